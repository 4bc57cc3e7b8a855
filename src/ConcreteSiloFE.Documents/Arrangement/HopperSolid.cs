using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Arrangement;

/// <summary>The concrete of a hopper, whose rim is square to its face.</summary>
/// <param name="Limit">In plan: what would stick out beyond it, through the walls, is cut off.</param>
internal sealed record HopperSolid(Hopper Hopper, Xy Centre, double TopLevel, PlaneArea Limit)
{
    public double OutletLevel => TopLevel - Hopper.Depth;

    public Xy OutletCentre => Centre + Offset;

    public bool IsCone => Hopper.Shape == HopperShape.Cone;

    private Xy Offset => Hopper.Offset.InPlan();

    /// <summary>The plan of the inner face at a share of the depth.</summary>
    public PlaneArea Outline(double share) => Outline(share, _ => 0);

    /// <summary>What is seen of it on and behind a plane that cuts it.</summary>
    public PlaneArea Silhouette(CuttingPlane plane)
    {
        IEnumerable<Xy> outlet = Outline(1, ToOuterFace)
            .Loops.Single()
            .Where(point => plane.Depth(point) > 0)
            .Select(point => new Xy(plane.Station(point), OutletLevel));
        return PlaneArea.Hull(Section(plane).Loops.SelectMany(loop => loop).Concat(outlet));
    }

    public PlaneArea Section(CuttingPlane plane)
    {
        if (Math.Abs(plane.Depth(Centre)) >= (Math.Abs(plane.Along.X) > 0.5 ? Hopper.TopY : Hopper.TopX) / 2)
        {
            return PlaneArea.Empty;
        }

        // A plane that misses the middle of the outlet cuts a curve.
        int steps = Math.Abs(plane.Depth(OutletCentre)) + Math.Abs(plane.Depth(Centre)) < 1e-6 ? 1 : 40;
        PlaneArea Body(Func<double, PlaneArea> outline, double top, double height)
        {
            Xy[] points =
            [
                .. from step in Enumerable.Range(0, steps + 1)
                let down = height * step / steps
                from span in plane.Cut(outline(down))
                from station in new[] { span.From, span.To }
                select new Xy(station, top - down),
            ];
            return points.Length > 2 ? PlaneArea.Hull(points) : PlaneArea.Empty;
        }

        PlaneArea outer = Body(
            down => Outline(down / Hopper.Depth, ToOuterFace),
            TopLevel,
            Hopper.Depth + Hopper.Thickness
        );
        PlaneArea inner = Body(down => Outline(down / Hopper.Depth), TopLevel, Hopper.Depth);
        PlaneArea underRim = Body(down => Outline(1, slope => down / slope), OutletLevel, Hopper.Thickness + 0.01);
        return outer
            .Without(inner, underRim)
            .Within(
                PlaneArea.Union(
                    plane.Cut(Limit).Select(span => PlaneArea.Of(new Box(span.From, 0, span.To, TopLevel + 1)))
                )
            );
    }

    private double ToOuterFace(double slope) => Hopper.Thickness * double.Hypot(slope, 1);

    /// <param name="beyond">
    /// How far outside the inner face it lies in plan, from the tangent of that face's angle to the vertical.
    /// </param>
    private PlaneArea Outline(double share, Func<double, double> beyond)
    {
        if (Hopper.Polygon is (int faces, double first))
        {
            double run = (Hopper.TopX - Hopper.OutletX) / 2;
            double radius =
                ((Hopper.TopX / 2) - (share * run) + beyond(run / Hopper.Depth)) * double.Hypot(1, Hopper.Spread);
            return PlaneArea.Hull(
                Enumerable.Range(0, faces).Select(n => Centre + Xy.Polar(radius, first + ((n + 0.5) * Hopper.Turn)))
            );
        }

        double angle = IsCone && Offset.Length > 0 ? Offset.Angle : 0;
        Xy offset = Offset.Rotated(-angle);
        double Reach(double top, double outlet, double shift)
        {
            double run = ((top - outlet) / 2) - shift;
            return (top / 2) - (share * run) + beyond(run / Hopper.Depth);
        }

        (double left, double right) = (
            Reach(Hopper.TopX, Hopper.OutletX, -offset.X),
            Reach(Hopper.TopX, Hopper.OutletX, offset.X)
        );
        (double below, double above) = (
            Reach(Hopper.TopY, Hopper.OutletY, -offset.Y),
            Reach(Hopper.TopY, Hopper.OutletY, offset.Y)
        );
        return IsCone
            ? PlaneArea.Disc(Centre + Xy.Polar((right - left) / 2, angle), (left + right) / 2, angle)
            : PlaneArea.Of(new Box(Centre.X - left, Centre.Y - below, Centre.X + right, Centre.Y + above));
    }
}
