using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Members;

/// <summary>
/// Diagonal bars across the inner corners of rectangular cells. A corner that the product opens splits before its walls
/// yield, unless such bars have half the area that the inner face needs.
/// </summary>
internal sealed class CornerChecks(MemberStage stage)
{
    private static readonly MemberCheck Subject = new(
        CheckKind.CornerBars,
        MemberClauses.OpeningCorners,
        [CaseTable.ShellColumns[0], CaseTable.ShellColumns[3]]
    );

    private static readonly Formula Diagonal = new(
        MemberClauses.Practice,
        "Diagonal bars across the corner, half of what the inner face needs",
        "a_s",
        "mm²/m",
        (double m_h, double z, double n_h, double f_yd) => 0.5 * 1000 * Math.Max(0, m_h / z + n_h / 2) / f_yd
    );

    public ImmutableArray<BarStack> Bars()
    {
        if (stage.Geometry.Graph.Corners.IsEmpty)
        {
            return [];
        }

        DesignPoint[] ends =
        [
            .. stage.Silo.Mesh.Panels.Where(panel => panel is { Part: Part.Wall, Wall: OpenWall }).SelectMany(Ends),
        ];
        Lift[] lifts =
        [
            .. BarStacks
                .Lifts(stage.Geometry)
                .Where(lift => lift.To > stage.Geometry.FootLevel + 1e-6)
                .Select(lift => new Lift(
                    lift.From,
                    lift.To,
                    [.. ends.Where(point => point.Level >= lift.From && point.Level <= lift.To).SelectMany(Opening)]
                )),
        ];
        var stacks = new BarStacks(stage, Subject, Required);
        ImmutableArray<BarStack> chosen = stage.Given is null ? stacks.Choose(lifts) : [];
        IReadOnlyList<ExistingLevelBars> entries = stage.Given?.CornerBars ?? [.. GivenMembers.From(chosen)];
        if (
            stacks
                .Check(
                    lifts.Select(lift => (lift, entries)),
                    Phrase.Of($"Add diagonal bars, or make the walls thicker.")
                )
                .Count > 0
        )
        {
            stage.Missing(
                Omission.CornerBars,
                $"""
                Opening corners without diagonal bars:
                they can fail well below the strength of the walls that they join.
                """
            );
        }

        return chosen;
    }

    private IEnumerable<DesignPoint> Ends(Panel panel)
    {
        DesignPoint[] points = [.. stage.PointsOf(panel)];
        double[] along = [.. points.Select(point => point.Chart.X).DefaultIfEmpty()];
        (double first, double last) = (along.Min(), along.Max());
        return points.Where(point => Math.Min(point.Chart.X - first, last - point.Chart.X) < point.Thickness / 2);
    }

    /// <summary>
    /// Tension in the inner face opens a corner. A shared wall is the inside of a cell on both faces.
    /// </summary>
    private IEnumerable<PeakEffect> Opening(DesignPoint point)
    {
        var place = Place.Of(point) with { Part = Component.Corner };
        double[] faces = point.Panel.Wall?.Other is null ? [-1] : [-1, 1];
        return faces
            .SelectMany(face =>
                MemberStage.Ultimate.Select(situation =>
                    stage.Largest(
                        place,
                        stage.Silo.ForcesAt(point),
                        new Resultants(Nh: 0.5, Mh: face / LeverArm(point)),
                        situation
                    )
                )
            )
            .OfType<PeakEffect>();
    }

    private double LeverArm(DesignPoint point) =>
        0.9 * Math.Max(point.Thickness / 2, point.Thickness - (stage.Materials.Cover + 10).ToMetres());

    private double Required(PeakEffect peak, Trace? trace)
    {
        double arm = 1 / Math.Abs(peak.Effect.Mh),
            opening = Math.Sign(peak.Effect.Mh) * peak.Values.Mh;
        trace?.Given(Clause.Own, "Lever arm, 0.9 d with the bars' axis 10 mm behind the cover", "z", arm, "m");
        return Diagonal.Of(trace, opening, arm, peak.Values.Nh, stage.Strengths(peak).Fyd);
    }
}
