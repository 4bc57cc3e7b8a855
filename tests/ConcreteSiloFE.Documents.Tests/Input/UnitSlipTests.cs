using System.Reflection;
using ClosedXML.Excel;
using ConcreteSiloFE.Documents.Input.Templates;
using ConcreteSiloFE.Documents.Input.Text;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Input;

internal sealed class UnitSlipTests
{
    private const string Hoops = "part: wall, direction: hoop, diameter: 12";
    private const string OnRoof = "name: a, action: imposed, on: roof, x: 0, y: 0";

    [TestCase("seismic: { ground: B, type1: @ }", "0.16", "g", "m/s²")]
    [TestCase("seismic: { ground: B, type2: @ }", "0.35", "g", "m/s²")]
    [TestCase("  solids: [{ name: own, like: cement, unit_weight: @ }]", "1.6", "t/m³", "kN/m³")]
    [TestCase("loads: [{ name: a, action: permanent, on: base, settlement: @ }]", "-0.015", "m", "mm")]
    [TestCase("loads: [{ name: a, action: imposed, on: A1, pressure: @ }]", "0.04", "MPa", "kPa")]
    [TestCase($"loads: [{{ {OnRoof}, force: @ }}]", "0.12", "MN", "kN")]
    [TestCase("existing: { cover: @ }", "3", "cm", "mm")]
    [TestCase($"existing: {{ bars: [{{ {Hoops}, spacing: 150, cover: @ }}] }}", "0.03", "m", "mm")]
    [TestCase($"existing: {{ bars: [{{ {Hoops}, spacing: @ }}] }}", "30", "cm", "mm")]
    [TestCase("snow: { ground_load: @ }", "0.08", "t/m²", "kPa")]
    [TestCase("wind: { terrain: II, basic_velocity: @ }", "75", "km/h", "m/s")]
    [TestCase("openings: [{ width: 1, height: 2, angle: @ }]", "3.14", "rad", "°")]
    public void A_bare_number_that_is_usual_only_in_another_unit_is_doubted_until_it_has_one(
        string line,
        string number,
        string likely,
        string own
    )
    {
        string[] Typed(string value) => Doubts(Samples.Load(Samples.Silo + line.With("@", value)));

        Assert.That(Typed(number), Has.One.Items.And.All.Contains($"in {likely}. Write '{number} {likely}'"));
        Assert.That(Typed($"{number} {likely}"), Is.Empty);
        Assert.That(Typed($"{number} {own}"), Is.Empty);
    }

    [TestCase("annex: PT\nseismic: { ground: B, type1: 0.35 }")]
    [TestCase("existing: { cover: 0 }")]
    [TestCase("openings: [{ width: 1, height: 2, angle: 5 }]")]
    [TestCase("  solids: [{ name: chips, like: wheat, unit_weight: 3 }]")]
    public void Low_values_that_do_occur_are_not_doubted(string line) =>
        Assert.That(Doubts(Samples.Load(Samples.Silo + line)), Is.Empty);

    [Test]
    public void No_example_template_or_built_in_annex_is_doubted()
    {
        using var folder = new ScratchFolder();
        IEnumerable<string> withAnnexes = BuiltInAnnexes.Names.Select(name =>
            folder.Write(
                $"{name}.yaml",
                $"{Samples.Silo}annex: {folder.Write($"{name}-copy.yaml", BuiltInAnnexes.Text(name))}"
            )
        );
        string[] files =
        [
            .. Directory.GetFiles(Repository.PathOf("examples"), "*.yaml"),
            .. withAnnexes,
            Repository.PathOf("templates/silo.xlsx"),
            KeptProjectTests.PathOf("block.xlsx"),
        ];

        Assert.That(files.SelectMany(file => Doubts(ProjectFile.Load(file))), Is.Empty);
    }

    [TestCase("depth,pressure\n0,0\n1,0.004\n18,0.045", "MPa")]
    [TestCase("depth,pressure [MPa]\n0,0\n1,0.004\n18,0.045", null)]
    [TestCase("depth,pressure,friction\n0,0.01,0.004\n18,45,0.2", null)]
    public void A_table_is_judged_by_its_largest_value(string table, string? unit)
    {
        string[] doubts = Doubts(Samples.Load(Samples.Silo + Samples.LoadFromTable, ("p.csv", table)));

        Assert.That(doubts, unit is null ? Is.Empty : Has.One.Items.And.All.Contains($"like {unit}"));
    }

    [Test]
    public void An_annex_file_is_doubted_too()
    {
        Project project = Samples.Load(
            Samples.Silo + "annex: own.yaml",
            ("own.yaml", "based_on: EN\nname: Own\nconcrete: { cover_deviation: 0.01 }")
        );

        Assert.That(Doubts(project), Has.One.Items.And.All.Contains("annex file: concrete.cover_deviation"));
    }

    [Test]
    public void A_file_of_bars_brings_its_own_doubts_in_place_of_the_project_s()
    {
        using var folder = new ScratchFolder();
        Project project = Samples.Load(Samples.Silo + "existing: { cover: 3 }");

        project = ProjectFile.WithBars(project, folder.Write("bars.yaml", "existing: { cover: 0.04 }"));

        Assert.That(Doubts(project), Has.One.Items.And.All.Contains("'0.04 m'"));
    }

    [Test]
    public void The_units_that_a_workbook_comes_with_settle_nothing()
    {
        using var folder = new ScratchFolder();
        Project source = Samples.Load(
            Samples.Silo + $"seismic: {{ ground: B, type1: 0.2 }}\nexisting: {{ bars: [{{ {Hoops}, spacing: 25 }}] }}"
        );
        string path = folder.Write("silo.xlsx", ProjectWorkbook.Write(source));
        Assert.That(Doubts(ProjectFile.Load(path)), Is.EquivalentTo(Doubts(source)).And.Length.EqualTo(2));

        using (var book = new XLWorkbook(path))
        {
            book.Worksheet(1)
                .Column(1)
                .CellsUsed()
                .Single(cell => cell.GetText() == "seismic.type1")
                .CellRight()
                .Value = "0.2 m/s2";
            book.Save();
        }

        Assert.That(Doubts(ProjectFile.Load(path)), Has.One.Items.And.All.Contains("spacing"));
    }

    [Test]
    public void Every_unit_that_a_warning_may_name_can_be_typed()
    {
        IEnumerable<string> refused =
            from assembly in new[] { typeof(Project), typeof(NationalAnnex), typeof(ProjectFile) }
            from property in assembly.Assembly.GetTypes().SelectMany(type => type.GetProperties())
            from unit in property.GetCustomAttribute<UsualAttribute>()?.OtherUnits ?? []
            where UnitConversion.Convert(1, unit, property.GetCustomAttribute<KeyAttribute>()!.Unit) is null
            select $"{property.Name}: {unit}";

        Assert.That(refused, Is.Empty);
    }

    private static string[] Doubts(Project project) =>
        [.. project.Doubts.Select(doubt => doubt.Warning.Text.ToString())];
}
