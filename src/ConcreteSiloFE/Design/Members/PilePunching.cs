using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Members;

/// <summary>
/// Punching of the cap by each pile alone, with no links and no relief from the loads over it. Rows of piles are
/// covered by the cap's own check of shear, which goes on right over them.
/// </summary>
internal sealed class PilePunching(MemberStage stage, Raft cap, PileGroup piles)
{
    private static readonly EffectSet Effects = new(
        new PunchingForces(1).ToValues(),
        new PunchingForces(-1).ToValues()
    );
    private static readonly ImmutableArray<CaseColumn> Columns = [PunchingForces.Columns[0], PunchingForces.Columns[3]];

    // A wall or column nearer than 2 d takes the force by a steeper strut, as in 6.4.4(2) and 6.2.2(6).
    private static readonly Formula Distance = new(
        Clause.Own,
        "Distance of the perimeter: to the nearest wall or column, and from 0.5 d to 2 d",
        "a",
        "mm",
        (double a_v, double d) => Math.Min(Math.Max(a_v, d / 2), 2 * d)
    );

    private readonly Dictionary<PeakEffect, PileHead> _heads = new(ReferenceEqualityComparer.Instance);

    private PunchingValues Annex => stage.Annex.Punching;

    /// <summary>The push of the piles wholly within a column's perimeter, less the cap's weight.</summary>
    /// <param name="reach">From the column to the perimeter, in mm.</param>
    /// <param name="area">Within the perimeter, in m².</param>
    public static Func<int, double> Relief(MemberStage stage, SupportColumn column, double reach, double area)
    {
        PileGroup group = stage.Geometry.Raft!.Piles!;
        double furthest = reach.ToMetres() - (group.Input.Diameter / 2);
        Response[] inside =
        [
            .. Enumerable
                .Range(0, group.Positions.Length)
                .Where(pile => column.DistanceFrom(group.Positions[pile]) <= furthest)
                .Select(pile => PileChecks.ReactionOf(stage, pile)),
        ];
        double weight = area * stage.Silo.Project.Concrete.UnitWeight * stage.Geometry.Raft.Thickness;
        return loadCase =>
            inside.Sum(pile => pile[loadCase][FoundationChecks.Fz])
            - (stage.Silo.Loads.Cases[loadCase].Action == ActionKind.SelfWeight ? weight : 0);
    }

    public void Check(IReadOnlyList<Response> reactions)
    {
        DesignPoint[] points = [.. stage.Silo.Layout.Points.Where(point => point.Panel.Part == Part.Raft)];
        foreach ((int index, Vec3 position) in piles.Positions.Index())
        {
            DesignPoint nearest = points.MinBy(point => (point.Position - position).Length)!;
            if (stage.BarsAt(nearest)?.Section is not { } section)
            {
                continue;
            }

            // A square of the same perimeter stands for the pile.
            var square = new SupportColumn(index, position, Math.PI * piles.Input.Diameter / 4, Vec3.UnitX, false);
            double clear = Math.Max(0, nearest.Panel.Clearance(position) - (piles.Input.Diameter / 2));
            var head = new PileHead(
                PunchingZone.On(cap, square),
                section,
                Math.Min(clear, cap.Box.SizeX).ToMillimetres()
            );
            (Response reaction, Response slab) = (reactions[index], stage.Silo.ForcesAt(nearest));
            Response forces = stage.Derive(loadCase =>
                new PunchingForces(
                    reaction[loadCase][FoundationChecks.Fz],
                    InPlane: -(slab[loadCase].Nh + slab[loadCase].Nv) / 2 / section.Thickness
                ).ToValues()
            );
            stage
                .Peaks([(PileChecks.PlaceOf(piles, index), forces)], Effects, MemberStage.Ultimate)
                .ForEach(peak => _heads[peak] = head);
        }

        Record(CheckKind.PilePunching, MemberClauses.PunchingResistance, OnPerimeter);
        Record(CheckKind.PunchingAtPile, MemberClauses.PunchingLinks, AtFace);
    }

    private void Record(CheckKind kind, Clause clause, Func<PeakEffect, bool, Trace?, double> rule)
    {
        IEnumerable<Phrase> Bars(PeakEffect peak) =>
            BarNames
                .Describe(_heads[peak].Section, Part.Raft)
                .Prepend(
                    Phrase.Of($"Side of a square with the perimeter of the pile, c = {_heads[peak].Zone.Side:0} mm")
                );

        // Either face may be in tension: the bottom under a wall, and the top between walls.
        stage.Check(
            new MemberCheck(kind, clause, Columns) { Bars = Bars },
            _heads.Keys,
            (peak, trace) => rule(peak, rule(peak, true, null) > rule(peak, false, null), trace),
            (_, used) => MemberStage.Thicker(cap.Thickness, used)
        );
    }

    private double OnPerimeter(PeakEffect peak, bool top, Trace? trace)
    {
        PileHead head = _heads[peak];
        double d = Punching.Depth(head.Section, top, trace);
        trace?.Given(Clause.Mechanics, "From the pile's face to the nearest wall or column", "a_v", head.Clear, "mm");
        double a = Distance.Of(trace, head.Clear, d);
        double ratio = Punching.SteelRatio(head.Section, top, d, trace);
        double inPlane = PunchingForces.From(peak.Values).InPlane;
        double basic = Punching.Resistance(d, ratio, inPlane, stage.Strengths(peak), Annex, trace);
        double resistance = Punching.ResistanceAt(basic, d, a, trace);
        double acting = Stress(peak, head.Zone.LengthAt(a, trace), d, trace);
        return Utilisations.Ratio(trace, MemberClauses.PunchingResistance, ("v_Ed", acting), ("v_Rd", resistance));
    }

    private double AtFace(PeakEffect peak, bool top, Trace? trace)
    {
        double d = Punching.Depth(_heads[peak].Section, top, trace);
        double acting = Stress(peak, _heads[peak].Zone.FaceLength(d, trace), d, trace);
        double resistance = Punching.FaceResistance(stage.Strengths(peak), Annex, trace);
        return Utilisations.Ratio(trace, MemberClauses.PunchingLinks, ("v_Ed", acting), ("v_Rd_max", resistance));
    }

    private double Stress(PeakEffect peak, double perimeter, double depth, Trace? trace)
    {
        double beta = _heads[peak].Zone.At(2 * depth).Edges switch
        {
            0 => Annex.BetaInner,
            1 => Annex.BetaEdge,
            _ => Annex.BetaCorner,
        };
        trace?.Given(MemberClauses.PunchingStress, "Factor for the position of the pile", "beta", beta, "");
        return Punching.Stress(beta, Math.Abs(PunchingForces.From(peak.Values).Force), perimeter, depth, trace);
    }

    /// <param name="Clear">From its face to the nearest wall or column, in mm.</param>
    private sealed record PileHead(PunchingZone Zone, ShellSection Section, double Clear);
}
