using System.Text.Json;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>One small silo from its project file to its outputs.</summary>
internal sealed class RunCommandTests
{
    public const string SmallSilo = """
        name: Small
        concrete: { class: C30/37 }
        cells: { inner_diameter: 4, wall_thickness: 0.2, wall_height: 9 }
        bottom: { type: hopper, half_angle: 35, outlet: 0.5, thickness: 0.2 }
        support: { height: 4 }
        roof: { thickness: 0.2, imposed: 2 }
        product: { name: wheat }
        mesh: { size: 0.6 }
        """;

    private ScratchFolder _folder = null!;
    private string _project = null!;
    private Silofe _run = null!;

    [OneTimeSetUp]
    public void RunOnce()
    {
        _folder = new ScratchFolder();
        _project = _folder.Write("small.yaml", SmallSilo);
        _run = Silofe.Run("run", _project, "--out", _folder.PathOf("out"));
    }

    [OneTimeTearDown]
    public void Remove() => _folder.Dispose();

    [Test]
    public void A_run_writes_every_output_and_no_data_to_the_terminal()
    {
        Assert.That(_run.ExitCode, Is.Zero, _run.Error);
        Assert.That(_run.Out, Is.Empty);
        Assert.That(_run.Error, Does.Contain("PASS"));
        Assert.That(
            Directory.GetFileSystemEntries(_folder.PathOf("out")).Select(Path.GetFileName),
            Is.EquivalentTo(
                new[]
                {
                    "report.html",
                    "drawings",
                    "schedule.xlsx",
                    "schedule.csv",
                    "schedule.abs",
                    "results.xlsx",
                    "reinforcement.csv",
                    "bars.yaml",
                    "summary.json",
                    "drawings.pdf",
                    "marks.json",
                    "changes.csv",
                    ".silofe-files",
                }
            )
        );
    }

    [Test]
    public void The_summary_has_the_volume_by_hand_and_every_case_in_equilibrium()
    {
        JsonElement summary = Summary("out");
        double wall = Math.PI * 4.2 * 0.2 * 13;
        double roof = Math.PI * 2.2 * 2.2 * 0.2;
        double hopper = Math.PI * (2.1 + 0.35) * (1.75 / double.SinPi(35 / 180.0)) * 0.2;

        Assert.That(summary.GetProperty("status").GetString(), Is.EqualTo("pass"));
        Assert.That(
            summary.GetProperty("concrete_volume").GetDouble(),
            Is.EqualTo(wall + roof + hopper).Within(0.1).Percent
        );
        Assert.That(
            summary.GetProperty("equilibrium").GetArrayLength(),
            Is.EqualTo(summary.GetProperty("load_cases").GetInt32())
        );
        IEnumerable<double> misses =
            from sums in summary.GetProperty("equilibrium").EnumerateArray()
            from n in Enumerable.Range(0, 6)
            select sums.GetProperty("applied")[n].GetDouble() + sums.GetProperty("reaction")[n].GetDouble();
        Assert.That(misses, Is.All.Zero.Within(1e-6));
    }

    [Test]
    public void Its_own_bars_pass_a_check_and_a_part_without_bars_is_named()
    {
        string wallsOnly = _folder.Write(
            "walls.yaml",
            """
            existing:
              cover: 35
              bars:
                - { part: wall, direction: hoop, face: both, diameter: 12, spacing: 125 }
                - { part: wall, direction: vertical, face: both, diameter: 12, spacing: 150 }
            """
        );

        Silofe own = Silofe.Run(
            "check",
            _project,
            "--bars",
            _folder.PathOf("out/bars.yaml"),
            "--out",
            _folder.PathOf("own")
        );
        Silofe partial = Silofe.Run("check", _project, "--bars", wallsOnly, "--out", _folder.PathOf("partial"));

        Assert.That(own.ExitCode, Is.Zero, own.Error);
        Assert.That(partial.ExitCode, Is.EqualTo(3), partial.Error);
        Assert.That(
            Summary("partial").GetProperty("not_checked").ToString(),
            Does.Contain("hopper").And.Contain("roof")
        );
    }

    [Test]
    public void Bad_input_names_each_mistake_with_its_line_and_writes_nothing()
    {
        string bad = _folder.Write(
            "bad.yaml",
            SmallSilo
                .Replace("height: 4", "height: 2", StringComparison.Ordinal)
                .Replace("wheat", "weat", StringComparison.Ordinal)
        );

        Silofe run = Silofe.Run("run", bad, "--out", _folder.PathOf("bad"));

        Assert.That(run.ExitCode, Is.EqualTo(2));
        Assert.That(
            run.Error,
            Does.Match(@"bad\.yaml\D+5\b.*support\.height")
                .And.Match(@"bad\.yaml\D+7\b.*product\.name")
                .And.Not.Contain("   at ")
        );
        Assert.That(_folder.PathOf("bad"), Does.Not.Exist);
    }

    [Test]
    public void An_interrupted_run_leaves_the_earlier_results_whole()
    {
        string before = File.ReadAllText(_folder.PathOf("out/summary.json"));
        string other = _folder.Write("other.yaml", SmallSilo.Replace("Small", "Other", StringComparison.Ordinal));

        int exitCode = Tool.Run(
            ["run", other, "--out", _folder.PathOf("out")],
            new Terminal(TextWriter.Null, TextWriter.Null, false, new CancellationToken(true))
        );

        Assert.That(exitCode, Is.EqualTo(130));
        Assert.That(File.ReadAllText(_folder.PathOf("out/summary.json")), Is.EqualTo(before));
    }

    [Test]
    public void One_thread_in_another_locale_writes_the_same_bytes()
    {
        var start = new System.Diagnostics.ProcessStartInfo(
            "dotnet",
            [typeof(Tool).Assembly.Location, "run", _project, "--out", _folder.PathOf("other"), "--no-cache"]
        )
        {
            RedirectStandardError = true,
            Environment = { ["DOTNET_PROCESSOR_COUNT"] = "1", ["LC_ALL"] = "de_DE.UTF-8" },
        };
        using var process = System.Diagnostics.Process.Start(start)!;
        string messages = process.StandardError.ReadToEnd();
        process.WaitForExit();

        Assert.That(process.ExitCode, Is.Zero, messages);
        Assert.That(
            File.ReadAllLines(_folder.PathOf("other/.silofe-files")),
            Is.EqualTo(File.ReadAllLines(_folder.PathOf("out/.silofe-files")))
        );
    }

    private JsonElement Summary(string folder) =>
        JsonElement.Parse(File.ReadAllText(_folder.PathOf($"{folder}/summary.json")));
}
