using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>
/// The inner face of a hopper in section: from the outlet up to the transition, each so far from the cell's centre.
/// </summary>
internal readonly record struct Slope(double Top, double Outlet, double Depth, double TopLevel)
{
    public double Length => double.Hypot(Top - Outlet, Depth);

    /// <summary>To the vertical.</summary>
    public double Angle => Degrees.Atan2(Top - Outlet, Depth);

    public double Sin => (Top - Outlet) / Length;

    public double Cos => Depth / Length;

    /// <summary>Distance from the centre and level, so far up the slope and so deep in the concrete.</summary>
    public ViewPoint At(double along, double depth) =>
        new(Outlet + (along * Sin) + (depth * Cos), TopLevel - Depth + (along * Cos) - (depth * Sin));

    /// <summary>
    /// How far up the slope a bar at a depth reaches a distance from the centre. One that is nearly upright would take
    /// far too long, and turns up soon after it has entered the wall.
    /// </summary>
    public double Meets(double distance, double depth) =>
        Math.Clamp((distance - Outlet - (depth * Cos)) / Sin, 0.5 * Length, Length + (3 * (distance - Top)));
}

/// <summary>A cone, or one face of a pyramid or wedge.</summary>
/// <param name="Under">The first of the compartments that have it.</param>
/// <param name="WallBars">How far from the centre level bars may lie.</param>
/// <param name="Section">The outline of the concrete, as distance from the centre and level.</param>
internal sealed record HopperSide(
    Hopper Form,
    Compartment Under,
    Slope Slope,
    double WallBars,
    ImmutableArray<ViewPoint> Section
)
{
    /// <summary>From the centre to the inner face of the wall below, or else of the one above.</summary>
    public double WallFace => Math.Min(Slope.Top, Section[^1].U);
}

/// <summary>What cones, pyramids and wedges have in common.</summary>
internal static class HopperBars
{
    /// <summary>So much of the wall is drawn over a hopper.</summary>
    private const double WallShown = 1.2;

    public static IEnumerable<Member> Of(DetailingJob job) =>
        from compartment in job.Silo.Compartments
        where compartment.Hopper is { IsSteel: false }
        let hopper = compartment.Hopper!
        from member in hopper.Shape == HopperShape.Cone
            ? [new ConeBars(job, compartment, hopper).Build()]
            : new PyramidBars(job, compartment, hopper).Build()
        select member;

    /// <summary>The lowest band of the storage wall that a hopper hangs from.</summary>
    public static Band WallOver(DetailingJob job, Compartment compartment) =>
        job.BandsOf(panel =>
            panel.Part == Part.Wall
            && (
                compartment.Hopper!.HangsFromSlab
                || panel.Wall!.OwnThickness == job.Silo.Cells[compartment.Index].OwnThickness
            )
            && (compartment.Shape != CompartmentShape.Circular || panel.Owner?.Index == compartment.Index)
        )[0];

    /// <summary>
    /// Hopper bars cross the wall and turn up beside its far vertical bars, where no inner corner can let them pull
    /// out.
    /// </summary>
    public static double WallBarsAt(Slope slope, Band wall) => slope.Top + wall.VerticalDepth(Face.Outer);

    /// <summary>
    /// The size of the bars that lie inside the bends at the transition: no smaller than any bar there.
    /// </summary>
    public static int TransitionBar(Band top) =>
        Band.Faces.Max(face => Math.Max(top.Hoop(face).Diameter, top.Vertical(face).Diameter));

    public static ViewPoint InsideBend(Slope slope, Band wall, Band top, Face face)
    {
        double clear = (top.Vertical(face).Size + TransitionBar(top).ToMetres()) / 2;
        double depth = top.VerticalDepth(face) - clear;
        return slope.At(slope.Meets(WallBarsAt(slope, wall) - clear, depth), depth);
    }

    /// <summary>Bars within 45° of the vertical are in good bond (EN 1992-1-1, Figure 8.2).</summary>
    public static bool IsGoodBond(Slope slope) => slope.Angle <= 45;

    /// <summary>The bands, measured up a slope instead of by level.</summary>
    public static ImmutableArray<Band> AlongSlope(ImmutableArray<Band> bands, double length)
    {
        double Along(double level) => length * (level - bands[0].From) / (bands[^1].To - bands[0].From);
        return [.. bands.Select(band => band with { From = Along(band.From), To = Along(band.To) })];
    }

    /// <summary>The places of a band's level bars, clear of the outlet's cover.</summary>
    public static IEnumerable<double> Places(Band band, Spaced bars) =>
        Spaced.Evenly(Math.Max(band.From, band.Cover + (bars.Size / 2)), band.To, bars.CountIn(band.To - band.From));

    /// <summary>
    /// Where a level bar lies. Where the hopper's underside runs out of the wall, the bars follow the wall instead.
    /// </summary>
    public static ViewPoint LevelBar(Slope slope, double wallBars, double along, double depth)
    {
        ViewPoint point = slope.At(along, depth);
        return point with { U = Math.Min(point.U, wallBars) };
    }

    /// <summary>The leg that goes up the wall from a bend, to a lap above the transition or above the bend.</summary>
    public static double LegUp(DetailingJob job, Slope slope, double bend, double depth, int diameter) =>
        job.Lap(diameter, goodBond: true) + Cutter.Up(Math.Max(0, slope.TopLevel - slope.At(bend, depth).V), 0.1);

    /// <summary>One side of the hopper with the foot of its wall.</summary>
    public static ImmutableArray<ViewPoint> Section(DetailingJob job, Slope slope, Hopper hopper, Band wall)
    {
        double outer = slope.Top + wall.Thickness;
        ViewPoint Underside(double distance) =>
            slope.At((distance - slope.At(0, hopper.Thickness).U) / slope.Sin, hopper.Thickness);
        ViewPoint[] over =
        [
            slope.At(0, hopper.Thickness),
            slope.At(0, 0),
            new(slope.Top, slope.TopLevel),
            new(slope.Top, slope.TopLevel + WallShown),
        ];
        ViewPoint corner = new(outer, slope.TopLevel + WallShown);
        if (!job.Silo.HasSupportWalls || slope.At(0, hopper.Thickness).U >= slope.Top)
        {
            double level = Math.Clamp(Underside(outer).V, slope.At(0, hopper.Thickness).V, slope.TopLevel);
            return [.. over, corner, new(outer, level)];
        }

        // The wall below is centred on the one above.
        double step = (job.Silo.WallThicknessAt(0) - wall.Thickness) / 2;
        ViewPoint armpit = Underside(slope.Top - step);
        double bottom = Math.Max(0, armpit.V - (WallShown / 2));
        ViewPoint[] ledge =
            Math.Abs(step) > 1e-6 ? [new(outer, slope.TopLevel), new(outer + step, slope.TopLevel)] : [];
        return [.. over, corner, .. ledge, new(outer + step, bottom), new(armpit.U, bottom), armpit];
    }
}
