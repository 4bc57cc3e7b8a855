using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Meshing;

/// <summary>A line of the mesh beside which the elements have a given size.</summary>
/// <param name="Growth">What their size gains for each metre further away.</param>
internal readonly record struct FineLine(double At, double Size, double Growth = 0.25);

/// <summary>
/// Divides a length into elements: of one size in the open, and smaller towards edges, where bending changes fast.
/// A size above the default coarsens the open alone.
/// </summary>
internal sealed record Spacing(double Size, double Default)
{
    /// <summary>Lines nearer than this, in m, become one.</summary>
    public const double Snap = 0.02;

    private const int Steps = 200;

    /// <summary>An element may be a little over the size, rather than one more be added.</summary>
    private const double Slack = 0.1;

    /// <summary>The size that the elements at edges, supports and joints are scaled from.</summary>
    private double Detail => Math.Min(Size, Default);

    /// <summary>Eight elements to a straight wall, and on a ring at least 40, or two to the length √(rt).</summary>
    public static double DefaultSize(SiloGeometry silo) =>
        silo.MainCells.Min(cell =>
            cell.IsRound
                ? Math.Min(
                    0.5 * Math.Sqrt(cell.SpanX / 2 * (cell.OwnThickness ?? silo.WallThickness)),
                    Math.PI * cell.SpanX / 40
                )
            : cell.IsCurved ? cell.LeastSpan / 8
            : Math.Min(cell.LeastSpan, cell.Polygon?.Edges.Max(edge => (edge.To - edge.From).Length) ?? cell.LeastSpan)
                / 8
        );

    /// <summary>The keys in order, without any that is too near an earlier one in the list.</summary>
    public static double[] Merged(IEnumerable<double> keys)
    {
        List<double> kept = [];
        foreach (double key in keys)
        {
            if (kept.TrueForAll(other => Math.Abs(other - key) > Snap))
            {
                kept.Add(key);
            }
        }

        return [.. kept.Order()];
    }

    /// <summary>A fixed number of elements, shared among the gaps between the keys by their lengths.</summary>
    public static double[] Shared(double[] keys, int count)
    {
        int[] counts = [.. keys.Skip(1).Select(_ => 1)];
        for (int given = counts.Length; given < count; given++)
        {
            counts[
                Enumerable
                    .Range(0, counts.Length)
                    .MaxBy(gap => Math.Round((keys[gap + 1] - keys[gap]) / counts[gap], 9))
            ]++;
        }

        return
        [
            .. counts.SelectMany(
                (n, gap) => Enumerable.Range(0, n).Select(i => double.Lerp(keys[gap], keys[gap + 1], (double)i / n))
            ),
            keys[^1],
        ];
    }

    /// <summary>Where a wall or hopper starts, ends or changes its thickness.</summary>
    public FineLine Edge(double at) => new(at, 0.3 * Detail);

    /// <summary>The face of a column under a wall, where the whole load of a span crowds in.</summary>
    public FineLine ColumnFace(double at) => new(at, 0.35 * Detail, Growth: 0.5);

    /// <summary>A wall that holds a slab or another wall.</summary>
    public FineLine Support(double at) => new(at, 0.6 * Detail);

    /// <summary>The shear in a wall peaks where it leaves a joint, and falls off fast.</summary>
    /// <param name="isExposed">The joint ends at a free top or on a column, where the peak is sharper.</param>
    public FineLine JointFace(double at, bool isExposed) => new(at, (isExposed ? 0.25 : 0.5) * Detail, Growth: 0.7);

    /// <summary>The twisting moment turns into shear within half a thickness of a free edge.</summary>
    public FineLine FreeEdge(double at, double thickness) =>
        new(at, 0.3 * Math.Min(Detail, Scaled(thickness)), Growth: 0.5);

    /// <summary>A size that suits the default mesh, made smaller in step with a finer one.</summary>
    public double Scaled(double size) => size * Detail / Default;

    public int CountOver(double length) => Math.Max(1, (int)Math.Ceiling((length / Detail) - Slack));

    /// <summary>
    /// Lines from the least key to the greatest, with one at each key. Earlier keys win over later ones.
    /// </summary>
    public double[] Lines(IEnumerable<double> keys, params IReadOnlyCollection<FineLine> fine)
    {
        double[] merged = Merged(keys);
        List<double> lines = [merged[0]];
        foreach ((double from, double to) in merged.Zip(merged.Skip(1)))
        {
            lines.AddRange(Inside(from, to, fine));
            lines.Add(to);
        }

        return [.. lines];
    }

    /// <summary>Lines from 0 to 1 over a length that has a support at its start.</summary>
    public double[] SharesFromSupport(double length) =>
        length <= Snap
            ? [0, 1]
            : [.. Lines([0, length], new FineLine(0, 0.35 * Detail, Growth: 0.5)).Select(line => line / length)];

    private double SizeAt(double x, IReadOnlyCollection<FineLine> fine) =>
        fine.Select(line => line.Size + (line.Growth * (Math.Abs(line.At - x) - (line.Size / 2)))).Append(Size).Min();

    private IEnumerable<double> Inside(double from, double to, IReadOnlyCollection<FineLine> fine)
    {
        double step = (to - from) / Steps;
        double[] elementsUpTo = new double[Steps + 1];
        for (int n = 0; n < Steps; n++)
        {
            elementsUpTo[n + 1] = elementsUpTo[n] + (step / SizeAt(from + ((n + 0.5) * step), fine));
        }

        int count = Math.Max(1, (int)Math.Ceiling(Math.Round(elementsUpTo[Steps], 6) - Slack));
        for (int line = 1, n = 0; line < count; line++)
        {
            double wanted = elementsUpTo[Steps] * line / count;
            while (elementsUpTo[n + 1] < wanted)
            {
                n++;
            }

            yield return from + (step * (n + ((wanted - elementsUpTo[n]) / (elementsUpTo[n + 1] - elementsUpTo[n]))));
        }
    }
}
