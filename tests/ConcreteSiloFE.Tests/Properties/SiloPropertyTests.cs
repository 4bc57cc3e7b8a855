using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Tests.Design;

namespace ConcreteSiloFE.Tests.Properties;

/// <summary>What must hold for any silo. SILOFE_SEEDS=1-200 tries that range in place of the quick share.</summary>
[TestFixtureSource(nameof(Seeds))]
internal sealed class SiloPropertyTests(int seed)
{
    /// <summary>The search finds the worst combination to about this share, so results may differ by it.</summary>
    private const double SearchTolerance = 0.02;

    /// <summary>A check governs its part where it reaches this share of the highest there, and of 1.</summary>
    private const double GoverningShare = 0.8;

    private SiloTrial? _trial;

    private SiloTrial Trial => _trial ??= new SiloTrial(seed);

    [OneTimeTearDown]
    public void Forget() => _trial = null;

    [Test]
    public void Every_check_can_be_recomputed_from_its_working() =>
        Assert.That(
            Trial.Design.AllChecks.Concat(Trial.WithPlainBars.AllChecks).SelectMany(Workings.Faults).Take(8).ToList(),
            Is.Empty
        );

    [Test]
    public void More_steel_never_raises_a_utilisation()
    {
        var random = new Random(seed);
        Existing plain = Trial.PlainBars;
        Existing more = plain with
        {
            Bars =
            [
                .. plain.Bars.Select(bars => bars with { SectionLoss = random.Next(2) == 0 ? 0 : bars.SectionLoss }),
            ],
            Columns = [.. plain.Columns.Select(bars => bars with { SectionLoss = 0 })],
            Beams = [.. plain.Beams.Select(bars => bars with { SectionLoss = 0 })],
        };

        // More steel at one face does make a slab warp more as it shrinks, by EN 1992-1-1 (7.21).
        List<string> rises = Rises(Trial.WithPlainBars, SiloTrial.Check(Trial.Analysis, more));
        Assert.That(rises.Where(rise => !rise.StartsWith("Deflection", StringComparison.Ordinal)).ToList(), Is.Empty);
    }

    [Test]
    public void A_lower_allowed_fill_never_raises_a_utilisation()
    {
        double height = Math.Round(
            Trial.Project.Cells.WallHeight * double.Lerp(0.3, 0.8, new Random(seed).NextDouble()),
            2
        );
        Project lower = Trial.Project with { Product = Trial.Project.Product! with { FillHeight = height } };
        Assert.That(Rises(Trial.WithPlainBars, SiloTrial.Check(SiloAnalysis.Run(lower), Trial.PlainBars)), Is.Empty);
    }

    [Test]
    public void A_mirrored_silo_gives_mirrored_results()
    {
        SiloResult mirrored = SiloTrial.Check(SiloAnalysis.Run(Trial.Mirrored()), Trial.PlainBars);
        Assert.That(
            Rises(Trial.WithPlainBars, mirrored).Concat(Rises(mirrored, Trial.WithPlainBars)).ToList(),
            Is.Empty
        );
    }

    [Test]
    public void A_check_passes_the_bars_that_the_design_passed()
    {
        var designed = SiloTrial.Governing(Trial.Design);
        IEnumerable<string> failures =
            from entry in SiloTrial.Governing(SiloTrial.Check(Trial.Analysis, Trial.Design.DesignedBars!))
            where entry.Value.Fails && designed.GetValueOrDefault(entry.Key)?.Fails != true
            select $"{entry.Value.Title}: {entry.Value.Utilisation:0.000} at {entry.Value.Place}";

        Assert.That(failures.ToList(), Is.Empty);
    }

    [Test]
    public void Half_the_mesh_size_passes_the_same_bars_and_moves_no_governing_utilisation_by_over_5_percent()
    {
        Project finer = Trial.Project with { Mesh = new MeshOptions { Size = Trial.Project.Mesh.Size / 2 } };
        var coarse = SiloTrial.Governing(Trial.Design);
        var fine = SiloTrial.Governing(SiloTrial.Check(SiloAnalysis.Run(finer), Trial.Design.DesignedBars!));
        bool Governs(Check check) =>
            check.Utilisation
            >= GoverningShare
                * Math.Max(
                    1,
                    coarse.Values.Where(other => other.Place.Part == check.Place.Part).Max(other => other.Utilisation)
                );
        (Check Coarse, Check Fine)[] pairs =
        [
            .. coarse.Where(entry => fine.ContainsKey(entry.Key)).Select(entry => (entry.Value, fine[entry.Key])),
        ];
        Assert.Multiple(() =>
        {
            Assert.That(
                pairs
                    .Where(pair => Governs(pair.Coarse) || Governs(pair.Fine))
                    .Where(pair => Math.Abs((pair.Fine.Utilisation / pair.Coarse.Utilisation) - 1) > 0.05)
                    .Select(pair => Describe(pair.Coarse, pair.Fine))
                    .ToList(),
                Is.Empty,
                "moved"
            );
            Assert.That(
                pairs
                    .Where(pair => pair.Fine.Fails && !pair.Coarse.Fails)
                    .Select(pair => Describe(pair.Coarse, pair.Fine))
                    .ToList(),
                Is.Empty,
                "newly fails"
            );
        });
    }

    [Test]
    public void The_envelope_equals_plain_enumeration()
    {
        var misses = Trial
            .Analysis.Silo.Envelopes.Keys.Intersect(SearchAudit.Situations)
            .SelectMany(situation =>
                SearchAudit.Misses(Trial.Analysis.Silo, Trial.Design.Shells, situation, 6, 400, 0)
            );
        Assert.That(misses.Where(miss => miss.Share > 1).Select(miss => miss.Where).ToList(), Is.Empty);
    }

    /// <summary>In silo 109, large extra bars would leave too little depth for the spacing of the links.</summary>
    private static int[] Seeds() => SeedRange.Or(1, 2, 3, 109);

    private static List<string> Rises(SiloResult before, SiloResult after)
    {
        var was = SiloTrial.Governing(before);
        return
        [
            .. from entry in SiloTrial.Governing(after)
            where was.ContainsKey(entry.Key)
            where entry.Value.Utilisation > ((1 + SearchTolerance) * was[entry.Key].Utilisation) + 0.005
            select Describe(was[entry.Key], entry.Value),
        ];
    }

    private static string Describe(Check before, Check after) =>
        $"{before.Title}: {before.Utilisation:F3} at {before.Place}, then {after.Utilisation:F3} at {after.Place}";
}
