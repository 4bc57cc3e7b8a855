using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Sheets;
using ConcreteSiloFE.Documents.Tests.Arrangement;
using ConcreteSiloFE.Tests.Detailing;
using ConcreteSiloFE.Tests.Meshing;

namespace ConcreteSiloFE.Documents.Tests.Sheets;

/// <summary>The text of the sheets alone places the bars.</summary>
internal sealed class PlacingTests
{
    private static IEnumerable<string> Names => Forms.All.Keys;

    [TestCaseSource(nameof(Names))]
    public void The_tables_put_every_bar_where_the_model_has_it(string form)
    {
        var design = new MadeUpDesign(Forms.All[form], seed: 2);
        SheetSet sheets = SheetsOf(design);

        Assert.That(PlacingFaults.In(design.Silo, design.Bars, sheets.Sheets), Is.Empty);
    }

    [Test]
    public void The_tables_place_the_bars_of_random_silos_too([Range(21, 40)] int seed)
    {
        var design = new MadeUpDesign(RandomSilos.Valid(seed), seed);
        SheetSet sheets = SheetsOf(design);

        Assert.That(PlacingFaults.In(design.Silo, design.Bars, sheets.Sheets), Is.Empty);
    }

    [Test]
    public void The_laps_of_hoops_follow_from_their_scheduled_length_and_their_radius()
    {
        var design = new MadeUpDesign(Forms.All["slab"]);
        SheetSet sheets = SheetsOf(design);
        ILookup<string, string>[] rings =
        [
            .. sheets
                .Sheets.SelectMany(PrintedTable.On)
                .Where(table => table.Title == "WALL: HOOPS")
                .SelectMany(table => table.Rows)
                .Where(row => row.Contains("Radius")),
        ];
        double Lap(ILookup<string, string> row)
        {
            string[] bars = row["Its bars, from end to end"].Single().Split('x', '(', ')');
            int length = design.Bars.Marks.Single(mark => mark.Number == Fixer.Number(bars[2])).Shape.Length;
            return length - (2 * Math.PI * Fixer.Number(row["Radius"].Single()) / Fixer.Number(bars[0]));
        }

        // The radius and the lap are each rounded to 5 mm, and a ring has at least two bars.
        Assert.That(rings, Is.Not.Empty);
        Assert.That(rings.Select(row => Fixer.Number(row["Lap"].Single())), Is.EqualTo(rings.Select(Lap)).Within(11));
    }

    [Test]
    public void A_bar_that_is_not_where_its_table_says_is_found()
    {
        var design = new MadeUpDesign(Forms.All["squat"]);
        SheetSet sheets = SheetsOf(design);
        Member wall = design.Bars.Members.Single(member => member.Kind == MemberKind.Wall);
        BarGroup lift = wall.Views[1].Groups[0];
        BarLine line = lift.Lines[7];
        BarGroup moved = lift with { Lines = lift.Lines.SetItem(7, line with { To = line.At(0.98) }) };
        MemberView verticals = wall.Views[1] with { Groups = wall.Views[1].Groups.SetItem(0, moved) };
        wall = wall with { Views = wall.Views.SetItem(1, verticals) };

        Assert.That(
            PlacingFaults.In(design.Silo, new BarModel([wall]), sheets.Sheets).ToArray(),
            Has.Length.EqualTo(2)
        );
    }

    private static SheetSet SheetsOf(MadeUpDesign design)
    {
        var sheets = new SheetSet(design.Project);
        ReinforcementSheets.Add(sheets, design.Project, design.Silo, design.Bars);
        return sheets;
    }
}
