using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Design.Members;

/// <summary>A stretch of wall about a metre high, and the demands on the level bars in it.</summary>
internal sealed record Lift(double From, double To, List<PeakEffect> Peaks);

/// <summary>Chooses or checks level bars that repeat up a joint or a corner.</summary>
/// <param name="required">The area that a demand needs, in mm² per metre of height.</param>
internal sealed class BarStacks(MemberStage stage, MemberCheck check, Func<PeakEffect, Trace?, double> required)
{
    private const double LiftHeight = 1;
    private const int LiftsInBand = 3;

    /// <summary>Missing steel outweighs any that is spared.</summary>
    private const double CostOfShortfall = 1e6;

    /// <summary>The walls cut into lifts, whatever the mesh.</summary>
    public static IEnumerable<(double From, double To)> Lifts(SiloGeometry silo) =>
        from stretch in silo.WallLevels.Zip(silo.WallLevels.Skip(1))
        let count = Math.Max(1, (int)Math.Round((stretch.Second - stretch.First) / LiftHeight))
        from lift in Enumerable.Range(0, count)
        select (
            double.Lerp(stretch.First, stretch.Second, (double)lift / count),
            double.Lerp(stretch.First, stretch.Second, (lift + 1.0) / count)
        );

    /// <summary>
    /// The lightest bars whose spacing changes steadily upwards. Neighbouring bands with the same bars are one.
    /// </summary>
    public ImmutableArray<BarStack> Choose(IEnumerable<Lift> lifts)
    {
        DesignOptions options = stage.Silo.Project.Design;
        BarStack[] needs =
        [
            .. lifts
                .Chunk(LiftsInBand)
                .Select(band => new BarStack(
                    Math.Round(band[0].From, 6),
                    Math.Round(band[^1].To, 6),
                    0,
                    0,
                    Need(band)
                )),
        ];
        BarStack Lightest(BarStack need, double spacing) =>
            options
                .Diameters.Order()
                .Select(diameter => need with { Diameter = diameter, Spacing = spacing })
                .First(stack => Shortfall(stack) == 0 || stack.Diameter == options.Diameters.Max());
        double Cost(BarStack stack) => stack.Provided + (CostOfShortfall * Shortfall(stack));
        IEnumerable<BarStack> best = needs.Zip(
            SteadySpacings.Of(needs.Length, [.. options.Spacings.Distinct().OrderDescending()], (band, spacing) =>
                Cost(Lightest(needs[band], spacing))
            ),
            Lightest
        );

        List<BarStack> bands = [];
        foreach (BarStack chosen in best)
        {
            if (bands is [.., var below] && (below.Diameter, below.Spacing) == (chosen.Diameter, chosen.Spacing))
            {
                bands[^1] = below with
                {
                    ToLevel = chosen.ToLevel,
                    Required = Math.Max(chosen.Required, below.Required),
                };
            }
            else
            {
                bands.Add(chosen);
            }
        }

        return [.. bands];
    }

    /// <summary>
    /// Checks each lift against the weakest bars in it, and returns those that the entries do not cover.
    /// </summary>
    public List<Lift> Check(IEnumerable<(Lift Lift, IReadOnlyList<ExistingLevelBars> Entries)> lifts, Phrase advice)
    {
        Dictionary<PeakEffect, ExistingLevelBars> provided = new(ReferenceEqualityComparer.Instance);
        List<Lift> bare = [];
        foreach ((Lift lift, IReadOnlyList<ExistingLevelBars> entries) in lifts)
        {
            if (Provided(lift, entries) is { } bars)
            {
                lift.Peaks.ForEach(peak => provided[peak] = bars);
            }
            else
            {
                bare.Add(lift);
            }
        }

        MemberCheck withBars = check with { Bars = peak => [.. check.Bars(peak), Describe(provided[peak])] };
        stage.Check(withBars, provided.Keys, Utilisation, advice);
        return bare;

        double Utilisation(PeakEffect peak, Trace? trace) =>
            Utilisations.Ratio(
                trace,
                check.Clause,
                ("a_s", required(peak, trace)),
                ("a_s_prov", AreaOf(provided[peak]))
            );
    }

    private static double Shortfall(BarStack stack) =>
        Math.Max(0, (MeshReserve.Factor * stack.Required) - stack.Provided);

    private static double AreaOf(ExistingLevelBars bars) =>
        SteelMaterial.BarArea(bars.Diameter) * (1 - bars.SectionLoss) * 1000 / bars.Spacing;

    private static Phrase Describe(ExistingLevelBars bars) =>
        Phrase.Of($"Ø{bars.Diameter:0.#} at {bars.Spacing:0.#} mm, A = {AreaOf(bars):0.#} mm²/m");

    private static ExistingLevelBars? Provided(Lift lift, IReadOnlyList<ExistingLevelBars> entries)
    {
        const double Tolerance = 1e-3;
        double[] levels =
        [
            .. entries
                .SelectMany(entry => new[] { entry.FromLevel, entry.ToLevel })
                .OfType<double>()
                .Where(level => level > lift.From + Tolerance && level < lift.To - Tolerance)
                .Concat([lift.From, lift.To])
                .Distinct()
                .Order(),
        ];
        ExistingLevelBars?[] holding =
        [
            .. levels
                .Zip(levels.Skip(1), (low, high) => (low + high) / 2)
                .Select(level =>
                    entries.LastOrDefault(entry => !(entry.FromLevel > level) && !(entry.ToLevel < level))
                ),
        ];
        return holding.Contains(null) ? null : holding.MinBy(bars => AreaOf(bars!));
    }

    private double Need(IEnumerable<Lift> lifts) =>
        lifts.SelectMany(lift => lift.Peaks).Select(peak => required(peak, null)).Append(0).Max();
}
