using ConcreteSiloFE.Documents;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

internal sealed class InitCommandTests
{
    [Test]
    public void Both_forms_hold_the_same_starter([Values("silo.yaml", "new folder/silo.XLSX")] string name)
    {
        using var folder = new ScratchFolder();

        Silofe init = Silofe.Run("init", folder.PathOf(name));

        Assert.That((init.ExitCode, init.Out), Is.EqualTo((0, "")));
        Assert.That(init.Error, Does.Contain("silofe run"));
        Assert.That(ProjectFile.Load(folder.PathOf(name)).Cells.InnerDiameter, Is.EqualTo(6));
    }

    [Test]
    public void The_starter_passes_as_it_stands_and_has_drawings()
    {
        using var folder = new ScratchFolder();
        Silofe.Run("init", folder.PathOf("silo.yaml"));

        Silofe run = Silofe.Run("run", folder.PathOf("silo.yaml"), "--out", folder.PathOf("out"));

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(Directory.GetFiles(folder.PathOf("out/drawings"), "*.dxf"), Is.Not.Empty);
    }

    [Test]
    public void A_file_that_exists_is_left_as_it_is()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("silo.yaml", "a day's work");

        Assert.That(Silofe.Run("init", path).ExitCode, Is.EqualTo(2));
        Assert.That(File.ReadAllText(path), Is.EqualTo("a day's work"));
    }

    [TestCase("silo.docx")]
    [TestCase("annex.yaml", "--annex", "XX")]
    [TestCase("silo.xlsx", "--from", "no such file.yaml")]
    public void A_refusal_writes_nothing(string name, params string[] options)
    {
        using var folder = new ScratchFolder();

        Assert.That(Silofe.Run(["init", folder.PathOf(name), .. options]).ExitCode, Is.EqualTo(2));
        Assert.That(Directory.GetFileSystemEntries(folder.Root), Is.Empty);
    }

    [Test]
    public void A_project_is_copied_with_a_copy_of_an_annex()
    {
        using var folder = new ScratchFolder();
        string braganca = File.ReadAllText(Repository.PathOf("examples/braganca.yaml"));
        string source = folder.Write(
            "a.yaml",
            braganca.Replace("annex: PT", "annex: mine.yaml", StringComparison.Ordinal)
        );

        Silofe.Run("init", folder.PathOf("mine.yaml"), "--annex", "pt");
        Silofe.Run("init", folder.PathOf("b.yaml"), "--from", source);

        Projects.Project copy = ProjectFile.Load(folder.PathOf("b.yaml"));
        Assert.That(
            (copy.Cells.Columns, copy.Snow!.Zone, copy.NationalAnnex.Name),
            Is.EqualTo((7, "Z2", "My annex, from PT"))
        );
    }
}
