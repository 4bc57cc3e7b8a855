using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry.Rules;

/// <summary>Refuses piles that miss the cap, overlap, or cannot hold it upright.</summary>
internal static class PileRules
{
    public static IEnumerable<InputError> Check(Raft? cap) =>
        cap?.Piles is { } piles && FaultOf(cap, piles) is { } fault ? [fault] : [];

    private static InputError? FaultOf(Raft cap, PileGroup piles)
    {
        Piles input = piles.Input;
        string key = input.Spacing is null ? "foundation.piles.positions" : "foundation.piles.spacing";
        if (input.Spacing < input.Diameter)
        {
            return new(key, Invariant($"found {input.Spacing} m, at which piles of {input.Diameter} m overlap."));
        }

        if (piles.Positions.Length > PileGroup.Most)
        {
            return new(key, Invariant($"it gives more than {PileGroup.Most} piles, which is the limit."));
        }

        foreach ((int index, Vec3 at) in input.Spacing is null ? piles.Positions.Index() : [])
        {
            string entry = Invariant($"{key}[{index + 1}]");
            string pile = Invariant($"pile {index + 1}, at x {at.X}, y {at.Y},");
            if (cap.DistanceToEdge(at) < (input.Diameter / 2) - PlanGraph.Tolerance)
            {
                return new(entry, $"{pile} is not wholly under the cap, {Extent(cap)}. See foundation.overhang.");
            }

            int other = Enumerable
                .Range(0, index)
                .FirstOrDefault(n => (piles.Positions[n] - at).Length < input.Diameter - PlanGraph.Tolerance, -1);
            if (other >= 0)
            {
                return new(entry, Invariant($"{pile} overlaps pile {other + 1}."));
            }
        }

        return piles.Positions.Length >= 3 && piles.LeastSecondMoment > input.Diameter * input.Diameter / 4
            ? null
            : new(
                key,
                Invariant($"it gives {piles.Positions.Length} piles under the cap, {Extent(cap)}. ")
                    + "At least three are needed, and not in one line."
            );
    }

    private static string Extent(Raft cap)
    {
        PlanBox box = cap.Box;
        return cap.IsRound
            ? Invariant($"which has a radius of {box.SizeX / 2:0.###} m about x {box.Centre.X:0.###}, ")
                + Invariant($"y {box.Centre.Y:0.###}")
            : Invariant($"which runs from x {box.MinX:0.###} to {box.MaxX:0.###} ")
                + Invariant($"and from y {box.MinY:0.###} to {box.MaxY:0.###}");
    }
}
