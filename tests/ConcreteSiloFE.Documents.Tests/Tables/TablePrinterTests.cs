using System.Text.Json;
using ConcreteSiloFE.Documents.Tables;

namespace ConcreteSiloFE.Documents.Tests.Tables;

[SetCulture("sv-SE")]
internal sealed class TablePrinterTests
{
    private static readonly Table Sample = new(
        "Forces",
        [new Column("case"), new Column("nh", "kN/m", 1), new Column("factors")],
        [
            ["=A1, \"x\"\n", -1234.5678, new Dictionary<string, double> { ["self-weight"] = 1.35, ["wind"] = 0.9 }],
            ["-x", -0.00001, null],
            ["Süd", double.NaN, true],
        ]
    );

    [Test]
    public void Text_is_rounded_and_aligned() =>
        Assert.That(
            TablePrinter.ToText(Sample, TableFormat.Text),
            Is.EqualTo(
                """
                Forces

                case            nh  factors
                              kN/m
                ---------  -------  ----------------------------
                =A1, "x"   -1234.6  1.35 self-weight + 0.90 wind
                -x             0.0
                Süd                 true

                """
            )
        );

    [Test]
    public void CSV_keeps_text_from_becoming_a_formula() =>
        Assert.That(
            TablePrinter.ToText(Sample, TableFormat.Csv),
            Is.EqualTo(
                "case,nh,factors\n\"'=A1, \"\"x\"\"\n\",-1234.5678,1.35 self-weight + 0.9 wind\n-x,-1E-05,\nSüd,,true\n"
            )
        );

    [Test]
    public void JSON_is_an_array_of_rows_with_no_NaN()
    {
        JsonElement rows = JsonElement.Parse(TablePrinter.ToText(Sample, TableFormat.Json));

        Assert.That(rows[0].GetProperty("case").GetString(), Is.EqualTo("=A1, \"x\"\n"));
        Assert.That(rows[0].GetProperty("factors").GetProperty("wind").GetDouble(), Is.EqualTo(0.9));
        Assert.That(rows[1].GetProperty("nh").GetDouble(), Is.EqualTo(-0.00001));
        Assert.That(rows[2].GetProperty("nh").ValueKind, Is.EqualTo(JsonValueKind.Null));
    }
}
