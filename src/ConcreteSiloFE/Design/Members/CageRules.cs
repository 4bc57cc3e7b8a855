using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Design.Members;

/// <summary>A rule of detailing: the first value must not exceed the second.</summary>
internal readonly record struct Limit(CheckKind Kind, Clause Clause, double Needed, double Available, string Unit)
{
    public bool Holds => Needed <= Available;
}

/// <summary>
/// The detailing rules for the bars of a column (9.5) or beam (9.2), and the cages that can be built within them.
/// </summary>
/// <param name="compression">The largest design compression, in kN.</param>
internal sealed class CageRules(MemberStage stage, bool isColumn, double compression)
{
    // 9.2.3(4) for torsion; columns are held to the same.
    private const double LargestPitch = 350;

    // 9.5.3(6): no bar in compression lies further than this from one that a link holds.
    private const double HeldDistance = 150;
    private const double SmallestMainBar = 12;
    private const double LargestLink = 16;

    private DesignStrengths Strengths => stage.Materials.Persistent;

    private Clause Clause => isColumn ? MemberClauses.ColumnDetailing : MemberClauses.BeamDetailing;

    /// <summary>The longitudinal bars that fit, lightest first, each with its lightest links.</summary>
    public List<Cage> Candidates(double width, double depth)
    {
        IReadOnlyList<double> sizes = stage.Silo.Project.Design.Diameters;
        List<Cage> all =
        [
            .. from diameter in sizes.Where(size => size >= Math.Min(SmallestMainBar, sizes.Max()))
            from across in Counts(width, diameter)
            from down in isColumn ? [across] : Counts(depth, diameter)
            let cover = Math.Max(stage.Materials.Cover, stage.Materials.CoverTo(diameter) - LinkSizes().Min())
            let cage = WithLinks(new Cage(width, depth, cover, diameter, across, down)).First()
            orderby cage.SteelArea, cage.Count
            select cage,
        ];
        List<Cage> allowed = [.. all.Where(cage => BarLimits(cage).All(limit => limit.Holds))];
        return allowed.Count > 0
            ? allowed
            : [all.MinBy(cage => BarLimits(cage).Max(limit => limit.Needed / limit.Available))!];
    }

    /// <summary>
    /// The cage with each set of links that the rules allow, lightest first; or with the heaviest, if they allow none.
    /// </summary>
    public List<Cage> WithLinks(Cage bars)
    {
        List<Cage> all =
        [
            .. from size in LinkSizes()
            from spacing in stage.Silo.Project.Design.Spacings
            let outer = bars with
            {
                LinkDiameter = size,
                LinkSpacing = spacing,
            }
            from legs in Enumerable.Range(2, bars.BarsAcross - 1)
            let cage = outer with
            {
                LegsAcross = legs,
                LegsDown = isColumn ? legs : 2,
            }
            orderby cage.LegArea * ((cage.LegsAcross * cage.Depth) + (cage.LegsDown * cage.Width)), spacing descending
            select cage,
        ];
        List<Cage> allowed = [.. all.Where(cage => LinkLimits(cage).All(limit => limit.Holds))];
        return allowed.Count > 0 ? allowed : [all[^1]];
    }

    public bool BarsFit(Cage cage) => BarLimits(cage).All(limit => limit.Holds);

    public void Record(Cage cage, Place place)
    {
        foreach (Limit limit in BarLimits(cage).Concat(LinkLimits(cage)))
        {
            stage.Detail(limit.Kind, limit.Clause, place, limit.Needed, limit.Available, limit.Unit);
        }
    }

    private IEnumerable<double> LinkSizes()
    {
        Projects.DesignOptions options = stage.Silo.Project.Design;
        return options
            .LinkDiameters.Union(options.Diameters.Where(size => size <= LargestLink))
            .DefaultIfEmpty(options.Diameters.Min());
    }

    private static IEnumerable<int> Counts(double side, double diameter) =>
        Enumerable
            .Range(2, Math.Max(1, (int)(side / (diameter + 60)) - 1))
            .Where(count => count * 2 * LargestPitch > side || count == 2);

    private IEnumerable<Limit> BarLimits(Cage cage)
    {
        Eurocodes.Annexes.SteelLimitValues limits = stage.Materials.Annex.Limits;
        Eurocodes.Annexes.ColumnValues columns = stage.Annex.Columns;
        double area = cage.Width * cage.Depth;
        if (isColumn)
        {
            double least = Math.Max(
                columns.LeastForceShare * compression * 1000 / Strengths.Fyd,
                columns.LeastRatio * area
            );
            yield return new(CheckKind.MinimumSteel, MemberClauses.ColumnSteel, least, cage.SteelArea, "mm²");
            yield return new(CheckKind.SmallestBar, Clause, columns.SmallestBar, cage.Diameter, "mm");
        }
        else
        {
            double ratio = Math.Max(
                limits.SlabFactor * Strengths.Concrete.Fctm / Strengths.Steel.Fyk,
                limits.SlabRatio
            );
            double least = ratio * cage.Width * cage.EffectiveDepth;
            yield return new(
                CheckKind.MinimumSteel,
                MemberClauses.BeamSteel,
                least,
                cage.BarsAcross * cage.BarArea,
                "mm²"
            );
        }

        yield return new(
            CheckKind.MaximumSteel,
            Clause,
            cage.SteelArea,
            (isColumn ? columns.MostRatio : limits.Maximum) * area,
            "mm²"
        );
        yield return new(
            CheckKind.LargestBarSpacing,
            Clause,
            Math.Max(cage.Pitch, cage.Turned.Pitch),
            LargestPitch,
            "mm"
        );

        // With room for a second bar beside each, where they lap.
        double clear = Math.Max(
            Math.Max(limits.ClearDiameters * cage.Diameter, 20),
            stage.Materials.Aggregate + limits.ClearOverAggregate
        );
        yield return new(
            CheckKind.RoomBetweenBars,
            En1992Clauses.BarSpacing,
            clear + (2 * cage.Diameter),
            Math.Max(1, Math.Min(cage.Pitch, cage.Turned.Pitch)),
            "mm"
        );
    }

    private IEnumerable<Limit> LinkLimits(Cage cage)
    {
        double thinnest = Math.Min(cage.Width, cage.Depth);

        // Legs stand at bars, so the widest gap between them is a whole number of pitches.
        double gap = Math.Ceiling((cage.BarsAcross - 1.0) / (cage.LegsAcross - 1));
        if (isColumn)
        {
            Eurocodes.Annexes.ColumnValues columns = stage.Annex.Columns;
            double widest = Math.Min(
                Math.Min(columns.LinkSpacingDiameters * cage.Diameter, thinnest),
                columns.LinkSpacing
            );
            yield return new(CheckKind.LinkSpacing, Clause, cage.LinkSpacing, widest, "mm");
            yield return new(CheckKind.LinkSize, Clause, Math.Max(6, cage.Diameter / 4), cage.LinkDiameter, "mm");
            yield return new(CheckKind.BarsHeld, Clause, Math.Floor(gap / 2) * cage.Pitch, HeldDistance, "mm");
            yield break;
        }

        double byDepth = stage.Annex.Beams.LinkSpacingDepths * cage.EffectiveDepth;
        double leastRatio =
            stage.Materials.Annex.Shear.MinimumLinkFactor * Math.Sqrt(Strengths.Concrete.Fck) / Strengths.Steel.Fyk;
        yield return new(
            CheckKind.LinkSpacing,
            Clause,
            cage.LinkSpacing,
            Math.Min(Math.Min(byDepth, thinnest), (cage.Width + cage.Depth) / 4),
            "mm"
        );
        yield return new(
            CheckKind.LegSpacing,
            Clause,
            gap * cage.Pitch,
            Math.Min(byDepth, stage.Annex.Beams.LegSpacing),
            "mm"
        );
        yield return new(
            CheckKind.MinimumLinks,
            Clause,
            leastRatio * cage.Width * 1000,
            cage.LegsAcross * cage.LegArea,
            "mm²/m"
        );
    }
}
