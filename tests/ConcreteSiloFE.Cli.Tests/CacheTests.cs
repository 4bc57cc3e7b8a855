using System.Collections.Concurrent;
using ConcreteSiloFE.Caching;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>What is expected is always the result of a run that has no cache.</summary>
internal sealed class CacheTests : IDisposable
{
    private const string Silo = """
        format: 1
        name: Two cells
        concrete: { class: C30/37, exposure: XC3 }
        cells: { columns: 2, inner_diameter: 4, wall_thickness: 0.2, wall_height: 6, pitch: 4.5, joint_width: 1.2 }
        bottom: { type: ground }
        roof: { thickness: 0.2, imposed: 2 }
        product: { name: wheat, wall_surface: D2, fill_steps: 2 }
        wind: { basic_velocity: 27, terrain: II }
        seismic: { type1: 1.0, ground: B }
        mesh: { size: 1.5 }
        """;

    private static readonly string[] Query = ["--cell", "A1", "--level", "1,4", "--angle", "90", "--format", "csv"];

    private readonly ScratchFolder _folder = new();
    private readonly string _project;
    private readonly string[] _cold;

    public CacheTests()
    {
        _project = _folder.Write("silo.yaml", Silo);
        _cold = Outputs(null);
        Outputs(Filled);
    }

    private SiloCache Filled => new(_folder.PathOf("filled"));

    public void Dispose() => _folder.Dispose();

    [Test]
    public void A_second_run_repeats_no_stage_and_writes_the_same_bytes()
    {
        Project retitled = ProjectFile.Load(_project) with { TitleBlock = new TitleBlock { Revision = "B" } };
        var stages = new Stages();

        SiloModel.Of(retitled, Filled).Analyse(stages).Design(stages);

        Assert.That(
            stages.Seen.Where(stage => stage.Split(' ')[0] is "Factorising" or "Finding" or "Solving" or "Designing"),
            Is.Empty
        );
        Assert.That(stages.Seen, Does.Contain("Meshing"));
        Assert.That(Outputs(Filled), Is.EqualTo(_cold));
    }

    [TestCase("--case", "all")]
    [TestCase("--case", "seismic/full/+x")]
    [TestCase("--case", "A1/discharge/max-normal")]
    [TestCase("--envelope", "uls")]
    [TestCase("--envelope", "seismic")]
    public void A_query_after_a_run_prints_the_same(string option, string value)
    {
        string[] arguments = ["forces", _project, .. Query, option, value];
        var cold = Silofe.Run(arguments);

        Assert.That(cold.ExitCode, Is.Zero, cold.Error);
        Assert.That(Silofe.RunWith(Filled, arguments), Is.EqualTo(cold));
    }

    [Test]
    public void A_query_after_a_run_factorises_nothing()
    {
        var stages = new Stages();

        WallForces.Envelope(
            SiloModel.Of(ProjectFile.Load(_project), Filled),
            new WallCut("A1", [2], []),
            "seismic",
            stages
        );

        Assert.That(stages.Seen, Is.Empty);
    }

    [Test]
    public void Whichever_key_is_changed_the_result_is_the_cold_one()
    {
        Project project = ProjectFile.Load(_project);
        SiloCache cache = Filled;
        string KeyOf(Project each) => new CachedStages(each, cache).Forces.Key;

        // Every stage rests on that of the forces, so a change that moves its key finds nothing in the cache.
        (string Path, Project Changed)[] changes = [.. KeyChanges.Of(project)];
        (string Path, Project Changed)[] reusing =
        [
            .. changes.Where(change =>
                KeyOf(change.Changed) == KeyOf(project) && SiloAnalysis.Validate(change.Changed).Count == 0
            ),
        ];
        Assert.That(changes, Has.Length.GreaterThan(250));
        Assert.That(
            reusing.Select(change => change.Path),
            Does.Contain("title_block.client").And.Contain("design.crack_width")
        );
        foreach ((string path, Project changed) in reusing)
        {
            Assert.That(Digest(changed, cache), Is.EqualTo(Digest(changed, null)), path);
        }
    }

    [Test]
    public void A_damaged_entry_is_passed_over(
        [Values("a flipped bit", "its end", "cut short", "emptied", "swapped")] string damage
    )
    {
        string folder = Directory.CreateDirectory(_folder.PathOf(damage)).FullName;
        string[] files = Directory.GetFiles(_folder.PathOf("filled"));
        foreach ((int index, string file) in files.Index())
        {
            byte[] bytes = File.ReadAllBytes(damage == "swapped" ? files[(index + 1) % files.Length] : file);
            bytes[damage == "its end" ? ^20 : 40] ^= (byte)(damage == "swapped" ? 0 : 0x40);
            int length = damage switch
            {
                "cut short" => bytes.Length / 2,
                "emptied" => 0,
                _ => bytes.Length,
            };
            File.WriteAllBytes(Path.Combine(folder, Path.GetFileName(file)), bytes[..length]);
        }

        Assert.That(files, Has.Length.AtLeast(4));
        Assert.That(Outputs(new SiloCache(folder)), Is.EqualTo(_cold));
    }

    [Test]
    public void A_cache_that_cannot_be_written_fails_nothing() =>
        Assert.That(Outputs(new SiloCache(_folder.Write("a file", "in the way"))), Is.EqualTo(_cold));

    [Test]
    public void Two_runs_may_fill_one_cache_at_once()
    {
        var shared = new SiloCache(_folder.PathOf("shared"));
        Project project = ProjectFile.Load(_project);

        string[] results = [.. Enumerable.Range(0, 3).AsParallel().Select(_ => Digest(project, shared))];

        Assert.That(results, Is.All.EqualTo(Digest(project, null)));
        Assert.That(Directory.GetFiles(_folder.PathOf("shared"), "*-part"), Is.Empty);
    }

    [Test]
    public void It_keeps_to_its_limit_and_leaves_other_files_alone()
    {
        long whole = new DirectoryInfo(_folder.PathOf("filled")).GetFiles().Sum(file => file.Length);
        string own = _folder.Write("small/notes.txt", "mine");

        Assert.That(Outputs(new SiloCache(_folder.PathOf("small"), whole / 2)), Is.EqualTo(_cold));
        Assert.That(
            new DirectoryInfo(_folder.PathOf("small")).GetFiles("*-stage").Sum(file => file.Length),
            Is.InRange(1, whole / 2)
        );
        Assert.That(File.ReadAllText(own), Is.EqualTo("mine"));
    }

    [Test]
    public void With_no_cache_nothing_is_written()
    {
        var cache = new SiloCache(_folder.PathOf("unused"));

        Assert.That(Outputs(cache, "--no-cache"), Is.EqualTo(_cold));
        Assert.That(_folder.PathOf("unused"), Does.Not.Exist);
    }

    private static string Digest(Project project, SiloCache? cache)
    {
        SiloResult result = SiloModel.Of(project, cache).Analyse().Design();
        return Fingerprint.Of(
            result.AllChecks.Select(check =>
                (check.Kind, check.Utilisation, check.Combination, check.Steps.Select(step => step.Value).ToArray())
            ),
            result.Shells.Points,
            result.Schedule,
            result.Notices.Select(notice => notice.Text.ToString())
        );
    }

    /// <summary>The hash of each output file.</summary>
    private string[] Outputs(SiloCache? cache, params string[] more)
    {
        string output = _folder.PathOf(Guid.NewGuid().ToString("N"));
        var run = Silofe.RunWith(cache, ["run", _project, "--out", output, .. more]);
        Assert.That(run.ExitCode, Is.LessThan(2), run.Error);
        return File.ReadAllLines(Path.Combine(output, ".silofe-files"));
    }

    private sealed class Stages : IProgress<SiloProgress>
    {
        public ConcurrentBag<string> Seen { get; } = [];

        public void Report(SiloProgress value) => Seen.Add(value.Stage);
    }
}
