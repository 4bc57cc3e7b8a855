using System.Text.Json;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

internal sealed class ForcesCommandTests
{
    private ScratchFolder _folder = null!;
    private string _project = null!;

    [OneTimeSetUp]
    public void WriteProject()
    {
        _folder = new ScratchFolder();
        _project = _folder.Write(
            "small.yaml",
            RunCommandTests.SmallSilo + "\nloads: [{ name: test, action: imposed, on: A1, pressure: 30 }]\n"
        );
    }

    [OneTimeTearDown]
    public void Remove() => _folder.Dispose();

    [Test]
    public void A_cut_round_the_cell_gives_the_pressure_times_the_inner_radius()
    {
        JsonElement[] rows = Forces("--level", "8.5", "--case", "test").Rows;

        Assert.That(rows, Has.Length.GreaterThanOrEqualTo(32));
        Assert.That(rows.Select(row => row.GetProperty("nh").GetDouble()), Is.All.EqualTo(30 * 2).Within(0.5).Percent);
    }

    [Test]
    public void An_envelope_is_the_sum_of_the_load_cases_that_it_lists()
    {
        string[] point = ["--level", "4.3", "--angle", "20"];
        Dictionary<string, JsonElement> cases = Forces([.. point, "--case", "all"])
            .Rows.ToDictionary(row => row.GetProperty("case").GetString()!);

        JsonElement[] envelope = Forces([.. point, "--envelope", "uls"]).Rows;

        Assert.That(
            envelope.Select(row => row.GetProperty("effect").GetString()),
            Is.Unique.And.SupersetOf(new[] { "max mh", "min nh" })
        );
        foreach (
            (JsonElement row, string force) in envelope.SelectMany(
                _ => new[] { "nh", "nv", "mv", "vv" },
                (row, force) => (row, force)
            )
        )
        {
            double sum = row.GetProperty("factors")
                .EnumerateObject()
                .Sum(term => term.Value.GetDouble() * cases[term.Name].GetProperty(force).GetDouble());
            Assert.That(row.GetProperty(force).GetDouble(), Is.EqualTo(sum).Within(1e-6));
        }
    }

    [TestCase("--level 14 --case test", "from level 0 to 13 m")]
    [TestCase("--level 5 --case tset", "test")]
    [TestCase("--level 5", "either --case or --envelope")]
    [TestCase("--level five --case test", "--level")]
    [TestCase("--level 5 --envelope sls", "quasi-permanent")]
    public void A_mistake_in_the_options_is_refused(string options, string words)
    {
        Silofe forces = Forces(options.Split(' '));

        Assert.That(forces.ExitCode, Is.EqualTo(2));
        Assert.That(forces.Error, Does.Contain(words));
        Assert.That(forces.Out, Is.Empty);
    }

    private Silofe Forces(params string[] options) =>
        Silofe.Run(["forces", _project, "--cell", "A1", "--format", "json", .. options]);
}
