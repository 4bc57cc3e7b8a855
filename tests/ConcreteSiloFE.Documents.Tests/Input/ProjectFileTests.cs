using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Documents.Input.Yaml;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;
using ConcreteSiloFE.TestSupport;
using static ConcreteSiloFE.Documents.Tests.Input.Samples;

namespace ConcreteSiloFE.Documents.Tests.Input;

internal sealed class ProjectFileTests
{
    [Test]
    public void Values_arrive_in_their_records_with_defaults_for_the_rest()
    {
        Project project = Load(Silo);

        Assert.That(project.Name, Is.EqualTo("Bragança test"));
        Assert.That(
            (project.Cells.InnerDiameter, project.Cells.WallThickness, project.Cells.Rows),
            Is.EqualTo((6.46, 0.2, 1))
        );
        Assert.That(project.Bottom.Type, Is.EqualTo(BottomType.Hopper));
        Assert.That(project.Wind, Is.Null);
        Assert.That(project.Locations["cells.wall_height"], Does.EndWith("silo.yaml, line 9"));
    }

    [Test]
    public void Each_key_is_listed_as_given_defaulted_or_assumed()
    {
        var keys = KeyValues.Of(Load(Silo + "assumed: [roof.imposed, support]")).ToDictionary(key => key.Path);

        Assert.That((keys["cells.shape"].Text, keys["cells.shape"].Source), Is.EqualTo(("circular", KeySource.Given)));
        Assert.That(
            (keys["concrete.poisson"].Text, keys["concrete.poisson"].Source),
            Is.EqualTo(("0.2", KeySource.Default))
        );
        Assert.That((keys["roof.imposed"].Unit, keys["roof.imposed"].Source), Is.EqualTo(("kPa", KeySource.Assumed)));
        Assert.That(keys["support.height"].Source, Is.EqualTo(KeySource.Assumed));
    }

    [Test]
    public void A_project_built_in_code_has_the_same_ranges()
    {
        Project project = Load(Silo);
        project = project with
        {
            Cells = project.Cells with
            {
                WallThickness = 200,
                WallSteps = [new WallStep { FromLevel = double.NaN, Thickness = 0.2 }],
            },
            Concrete = null!,
        };

        Assert.That(
            KeyChecks.Check(project).Select(error => error.Key),
            Is.EqualTo(new[] { "concrete", "cells.wall_thickness", "cells.wall_steps[1].from_level" })
        );
    }

    [Test]
    public void A_written_project_reads_back_the_same(
        [Values("Zelle 1/2: Süd\n\"#1\"", "=1+1", "null", "007", "a, [b]")] string name
    )
    {
        Project project = Load(Silo) with { Name = name };

        Project again = Load(YamlWriter.Document(project));

        Assert.That(again.Name, Is.EqualTo(name));
        Assert.That(Content(again), Is.EqualTo(Content(project)));
    }

    [Test]
    public void A_bars_file_holds_the_existing_section_alone()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write(
            "bars.yaml",
            """
            existing:
              cover: 3.5 cm
              bars:
                - { part: wall, direction: hoop, face: both, diameter: 12, spacing: 200 }
            """
        );

        Existing existing = KeyedFile.ReadSection<Existing>(path, "existing");
        Existing again = KeyedFile.ReadSection<Existing>(
            folder.Write("again.yaml", YamlWriter.Section("existing", existing)),
            "existing"
        );

        Assert.That(again.Cover, Is.EqualTo(35));
        Assert.That(again.Bars.Single().Spacing, Is.EqualTo(200));
    }

    [Test]
    public void A_copy_of_a_built_in_annex_reads_as_that_annex([Values("EN", "PT")] string name)
    {
        Project project = Load(Silo + @"annex: data\mine.yaml", ("data/mine.yaml", BuiltInAnnexes.Text(name)));

        Assert.That(Content(project.AnnexFile!), Is.EqualTo(Content(BuiltInAnnexes.Get(name))));
    }
}
