using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Actions.Earthquake;

/// <summary>Evenly spaced levels, to which each node gives its mass and forces by its nearness.</summary>
internal sealed class Storeys
{
    public const int Count = 21;

    private readonly (int Below, double OnBelow, double OnAbove)[] _shares;
    private readonly double _top;

    public Storeys(ImmutableArray<Vec3> nodes, Vec3[] masses)
    {
        _top = nodes.Max(node => node.Z);
        _shares = new (int, double, double)[nodes.Length];
        for (int node = 0; node < nodes.Length; node++)
        {
            (int below, double share) = Locate(nodes[node].Z);
            _shares[node] = (below, (1 - share) * masses[node].X, share * masses[node].X);
        }

        Masses = Gather(_ => 1);
        double total = Masses.Sum();
        Centre = new Vec3(Gather(node => nodes[node].X).Sum() / total, Gather(node => nodes[node].Y).Sum() / total, 0);
    }

    /// <summary>Horizontal mass by storey, from the bottom up.</summary>
    public double[] Masses { get; }

    /// <summary>The centre of all the mass in plan.</summary>
    public Vec3 Centre { get; }

    public double LevelOf(int storey) => _top * storey / (Count - 1);

    /// <summary>By storey, the sum of mass times a value at each node.</summary>
    public double[] Gather(Func<int, double> perUnitMass)
    {
        double[] sums = new double[Count];
        for (int node = 0; node < _shares.Length; node++)
        {
            (int below, double onBelow, double onAbove) = _shares[node];
            double value = perUnitMass(node);
            sums[below] += onBelow * value;
            sums[below + 1] += onAbove * value;
        }

        return sums;
    }

    public double Interpolate(double[] byStorey, double level)
    {
        (int below, double share) = Locate(level);
        return double.Lerp(byStorey[below], byStorey[below + 1], share);
    }

    private (int Below, double Share) Locate(double level)
    {
        double position = Math.Clamp(level / _top, 0, 1) * (Count - 1);
        int below = Math.Min((int)position, Count - 2);
        return (below, position - below);
    }
}
