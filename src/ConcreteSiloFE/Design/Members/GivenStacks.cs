using System.Collections.Immutable;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Design.Members;

/// <summary>The given ties of joints and bars of corners, in the form that a design has them.</summary>
internal static class GivenStacks
{
    private const double SameLevel = 1e-3;

    public static ImmutableArray<JointTies> Ties(Existing given, SiloGeometry silo)
    {
        IEnumerable<JointTies> ties =
            from joint in silo.Joints
            let own = given.JointTies.Where(entry =>
                entry.Joints.Count == 0 || entry.Joints.Any(name => GivenMembers.Names(name, joint))
            )
            select new JointTies([joint], Of([.. own], silo));
        return [.. ties.Where(each => !each.Bands.IsEmpty)];
    }

    /// <summary>From the bottom up. Where entries overlap, the later one holds.</summary>
    public static ImmutableArray<BarStack> Of(IReadOnlyList<ExistingLevelBars> entries, SiloGeometry silo)
    {
        (double bottom, double top) = (silo.WallLevels[0], silo.WallLevels[^1]);
        double[] levels =
        [
            .. entries
                .SelectMany(entry => new[] { entry.FromLevel, entry.ToLevel })
                .OfType<double>()
                .Where(level => level > bottom + SameLevel && level < top - SameLevel)
                .Concat([bottom, top])
                .Distinct()
                .Order(),
        ];
        IEnumerable<BarStack> stacks =
            from pair in levels.Zip(levels.Skip(1))
            where pair.Second - pair.First > SameLevel
            let middle = (pair.First + pair.Second) / 2
            let bars = entries.LastOrDefault(entry => !(entry.FromLevel > middle) && !(entry.ToLevel < middle))
            where bars is not null
            select new BarStack(pair.First, pair.Second, bars.Diameter, bars.Spacing, 0);
        return [.. stacks];
    }
}
