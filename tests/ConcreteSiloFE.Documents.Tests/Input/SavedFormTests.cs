using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;
using static ConcreteSiloFE.Documents.Tests.Input.Samples;

namespace ConcreteSiloFE.Documents.Tests.Input;

internal sealed class SavedFormTests
{
    [Test]
    public void A_project_reads_the_same_in_every_form(
        [ValueSource(typeof(SavedForms), nameof(SavedForms.OfYaml))] string form
    )
    {
        using var folder = new ScratchFolder();
        const string text = Silo + "loads:\n  - name: test\n    action: imposed\n    on: A1\n    pressure: 12.5\n";

        Project project = ProjectFile.Load(folder.Write("silo.yaml", SavedForms.Yaml(form, text)));

        Assert.That(Content(project), Is.EqualTo(Content(Load(text))));
    }

    [Test]
    public void An_annex_reads_the_same_in_every_form(
        [ValueSource(typeof(SavedForms), nameof(SavedForms.OfYaml))] string form
    )
    {
        using var folder = new ScratchFolder();

        NationalAnnex annex = AnnexFile.Read(
            folder.Write("annex.yaml", SavedForms.Yaml(form, BuiltInAnnexes.Text("PT")))
        );

        Assert.That(Content(annex), Is.EqualTo(Content(BuiltInAnnexes.Get("PT"))).IgnoreCase);
    }

    [Test]
    public void A_bars_file_reads_the_same_in_every_form(
        [ValueSource(typeof(SavedForms), nameof(SavedForms.OfYaml))] string form
    )
    {
        using var folder = new ScratchFolder();
        const string text =
            "existing: # Süd\n  bars:\n    - part: wall\n      direction: hoop\n      diameter: 12\n"
            + "      spacing: 200\n      to_level: 12.5\n";

        Existing existing = KeyedFile.ReadSection<Existing>(
            folder.Write("bars.yaml", SavedForms.Yaml(form, text)),
            "existing"
        );

        Assert.That(
            existing.Bars.Select(bars => (bars.Direction, bars.Diameter, bars.ToLevel)),
            Is.EqualTo(new[] { (BarRun.Hoop, 12.0, 12.5) })
        );
    }

    [Test]
    public void A_pressure_table_reads_the_same_in_every_form(
        [ValueSource(typeof(SavedForms), nameof(SavedForms.OfCsv))] string form
    )
    {
        using var folder = new ScratchFolder();
        folder.Write("p.csv", SavedForms.Csv(form, "depth,pressure[kN/m²],friction\n0,0,-0.5\n18,41.125,12.25\n"));

        Project project = ProjectFile.Load(folder.Write("silo.yaml", Silo + LoadFromTable));

        Assert.That(
            project.Loads[0].Table.Select(point => (point.Depth, point.Pressure, point.Friction)),
            Is.EqualTo(new[] { (0.0, 0.0, -0.5), (18, 41.125, 12.25) })
        );
    }

    [Test]
    public void A_table_of_forces_reads_the_same_in_every_form(
        [ValueSource(typeof(SavedForms), nameof(SavedForms.OfCsv))] string form
    )
    {
        using var folder = new ScratchFolder();

        TableRows<Forces> table = TableFile.Read<Forces>(
            folder.Write("f.csv", SavedForms.Csv(form, "id,nx,mx\nSüd,-120.5,1.125\n2,1500,0.25\n"))
        );

        Assert.That(
            table.Rows,
            Is.EqualTo(
                new[]
                {
                    new Forces
                    {
                        Id = "Süd",
                        Nx = -120.5,
                        Mx = 1.125,
                    },
                    new Forces
                    {
                        Id = "2",
                        Nx = 1500,
                        Mx = 0.25,
                    },
                }
            )
        );
    }

    [TestCase("wall_thickness: 0.2", "wall_thickness: 200 mm")]
    [TestCase("wall_thickness: 0.2", "wall_thickness: 20CM")]
    [TestCase("wall_thickness: 0.2", "wallThickness: .2 m")]
    [TestCase("inner_diameter: 6.46", "inner_diameter: 6 460 mm")]
    [TestCase("inner_diameter: 6.46", "inner_diameter: 6.460,0 mm")]
    [TestCase("inner_diameter: 6.46", "inner_diameter: 6,460.0 mm")]
    [TestCase("inner_diameter: 6.46", "inner_diameter: 646e-2")]
    [TestCase("half_angle: 35.5", "half_angle: 35,5º")]
    [TestCase("imposed: 2.5", "imposed: 2500 N/m^2")]
    [TestCase("  outlet:", "\toutlet:")]
    [TestCase("type: hopper", "type: “Hopper”")]
    [TestCase("wall_surface: D2", "wall_surface: d2")]
    [TestCase("roof:\n  thickness: 0.2\n  imposed: 2.5", "roof: {thickness: 0,2 m, imposed: 2,5}")]
    [TestCase("roof:\n  thickness: 0.2\n", "roof:\n  <<: {thickness: 0.2, imposed: 9}\n")]
    public void A_value_may_be_typed_in_other_ways(string plain, string typed) =>
        Assert.That(Content(Load(Silo.With(plain, typed))), Is.EqualTo(Content(Load(Silo))));

    [Test]
    public void A_name_that_looks_like_a_number_may_have_a_decimal_comma()
    {
        Project project = Load(
            Silo + "annex: PT\nseismic: { zone1: 1,6, ground: B }\ncombinations:\n  expression: 6,10"
        );

        Assert.That((project.Seismic!.Zone1, project.Combinations.Expression), Is.EqualTo(("1.6", "6.10")));
    }

    [Test]
    public void A_list_may_be_typed_on_one_line(
        [Values("10, 12.5, 16", "10; 12,5; 16", "[10 mm, 1.25 cm, 16]", "10,12.5,16")] string list
    ) => Assert.That(Load(Silo + $"design:\n  diameters: {list}").Design.Diameters, Is.EqualTo(new[] { 10, 12.5, 16 }));

    [TestCase("id,nx [MN/m],mx (Nm/m)\na,0.12,1500")]
    [TestCase("id,nx,mx\n-,MN/m,[Nm/m]\na,0.12,1500")]
    [TestCase("id,nx [MN/m],mx\n-,-,-\na,0.12,1.5")]
    [TestCase("id,nx MN/m,mx\na,0.12,1500 Nm/m")]
    [TestCase("mx,node x,ID,Nx\n1.5,7,a,120\n# checked")]
    public void A_table_may_give_units_in_its_header_under_it_or_after_numbers(string text)
    {
        using var folder = new ScratchFolder();

        Assert.That(
            TableFile.Read<Forces>(folder.Write("f.csv", text)).Rows,
            Is.EqualTo(
                new[]
                {
                    new Forces
                    {
                        Id = "a",
                        Nx = 120,
                        Mx = 1.5,
                    },
                }
            )
        );
    }

    [Test]
    public void A_project_s_table_may_have_remarks_but_no_other_column()
    {
        const string rows = "\n0,0,1\n18,40,1";

        Assert.That(
            Load(Silo + LoadFromTable, ("p.csv", "z,ph,Remarks" + rows)).Loads[0].Table[1].Pressure,
            Is.EqualTo(40)
        );
        Assert.That(
            Errors(Silo + LoadFromTable, ("p.csv", "z,ph,shear" + rows)).Single().Message,
            Does.StartWith("'shear' is not a known column")
        );
    }

    [Test]
    public void An_annex_may_give_only_what_differs_from_a_built_in_one()
    {
        const string annex = "based_on: en\nname: Mine\nconcrete:\n  Alpha_cc: 0,85\n  accidental: {gamma_c: 1.3}";

        NationalAnnex mine = Load(Silo + "annex: mine.yaml", ("mine.yaml", annex)).NationalAnnex;

        Assert.That((mine.Name, mine.Concrete.AlphaCc), Is.EqualTo(("Mine", 0.85)));
        Assert.That((mine.Concrete.Accidental.GammaC, mine.Concrete.Accidental.GammaS), Is.EqualTo((1.3, 1.0)));
        Assert.That(Content(mine.Actions), Is.EqualTo(Content(BuiltInAnnexes.Get("EN").Actions)));
    }

    [Test]
    [SetCulture("tr-TR")]
    public void The_culture_changes_nothing()
    {
        Project project = Load(Silo.With("inner_diameter", "INNER_DIAMETER").With("circular", "CIRCULAR"));

        Assert.That(project.Cells.InnerDiameter, Is.EqualTo(6.46));
        Assert.That(Content(project), Does.Contain("inner_diameter: 6.46"));
    }
}
