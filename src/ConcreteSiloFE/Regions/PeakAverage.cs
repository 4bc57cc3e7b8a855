using System.Runtime.Intrinsics;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Regions;

/// <summary>
/// Averages each force over a fixed width across its own direction, so that peaks at corners and columns settle as the
/// mesh is refined. The width stops short at a support, an opening, a step or an edge.
/// </summary>
/// <param name="isLeftOut">Whether a place is inside a support, or is otherwise no part of the average.</param>
internal sealed class PeakAverage(PanelField field, Func<Vec3, bool> isLeftOut)
{
    /// <summary>The width of the average, in thicknesses.</summary>
    public const double Width = 3;

    /// <summary>
    /// The share of its width that an average square to a wall keeps when it is turned along the wall.
    /// </summary>
    private const double LeastAlongWall = 0.5;

    private const int Samples = 6;

    /// <summary>Fewer would hit or miss the narrow peak at a corner by chance.</summary>
    private const int SamplesAtCorner = 24;

    /// <summary>They find the end of a shortened width to a thousandth of the whole.</summary>
    private const int Bisections = 7;

    private readonly Panel _panel = field.Panel;

    /// <param name="alongY">The forces that are averaged along the chart's y, each with its weight.</param>
    public void Read(
        Vec3 chart,
        Spot spot,
        double thickness,
        Vector256<float> alongY,
        Vector256<float> alongX,
        List<Tap> taps
    )
    {
        double width = Width * thickness;
        double inChart = width / _panel.HoopScale(chart.Y);
        double widest = _panel.Period > 0 ? _panel.Period / 8 : double.PositiveInfinity;
        ReadAlong(chart, spot, width * Vec3.UnitY, alongY, taps);
        ReadAlong(chart, spot, Math.Min(inChart, widest) * Vec3.UnitX, alongX, taps);
    }

    /// <summary>How far the width runs from its middle towards one end, as a share of the whole.</summary>
    private static double Reach(Func<double, Spot?> at, double end)
    {
        const int Steps = 2;
        int clear = 0;
        while (clear < Steps && at(end * (clear + 1) / Steps) is not null)
        {
            clear++;
        }

        (double inside, double outside) = (end * clear / Steps, end * (clear + 1) / Steps);
        for (int n = 0; clear < Steps && n < Bisections; n++)
        {
            double middle = (inside + outside) / 2;
            (inside, outside) = at(middle) is null ? (inside, middle) : (middle, outside);
        }

        return inside;
    }

    public void ReadAlong(Vec3 chart, Spot spot, Vec3 width, Vector256<float> components, List<Tap> taps)
    {
        // Beside a wall the average follows its face, so that it does not take in the lesser moments further out.
        double clearance = _panel.WallClearance(chart);
        double toCorner = DistanceToCorner(chart);
        bool followsFace = clearance < Math.Min(width.Length, toCorner);
        if (followsFace && _panel.WallClearance.Slope(chart) is { Length: > 0.1 } away)
        {
            Vec3 tangent = Vec3.UnitZ.Cross(away.Unit);
            width = Math.Max(Math.Abs(width.Dot(tangent)), LeastAlongWall * width.Length) * tangent;
        }

        Spot? At(double share)
        {
            Vec3 sample = chart + (share * width);
            sample = followsFace ? _panel.WallClearance.MoveTo(sample, clearance) : sample;
            return
                !isLeftOut(sample)
                && field.Locator.Find(sample) is { } found
                && _panel.Cells[found.Cell].Patch == _panel.Cells[spot.Cell].Patch
                ? found
                : null;
        }

        (double from, double to) = (Reach(At, -0.5), Reach(At, 0.5));
        int samples = toCorner < width.Length ? SamplesAtCorner : Samples;
        for (int n = 0; n < samples; n++)
        {
            field.Read(At(double.Lerp(from, to, (n + 0.5) / samples)) ?? spot, components / samples, taps);
        }
    }

    private double DistanceToCorner(Vec3 chart)
    {
        double nearest = double.PositiveInfinity;
        foreach (Vec3 corner in field.InnerCorners)
        {
            nearest = Math.Min(nearest, (corner - chart).Length);
        }

        return nearest;
    }
}
