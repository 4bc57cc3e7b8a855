using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>Gives each face of the plan its true area, perimeter and inscribed circle, and its hopper.</summary>
/// <param name="frameWidth">Of the ring beam of an inner frame, inside which the hoppers hang.</param>
internal sealed class CompartmentBuilder(PlanGraph graph, Bottom bottom, double frameWidth)
{
    /// <summary>In m, of a steel hopper for which none is given.</summary>
    public const double UsualPlate = 0.012;

    /// <summary>Round an inverted cone for which none are given.</summary>
    public const int UsualOutlets = 8;

    /// <summary>The ends of a wedge lean in by at least this, in m.</summary>
    private const double LeastLean = 0.05;

    /// <summary>Of a slab beside a hopper that hangs from it, in m.</summary>
    private const double LeastLedge = 0.2;

    private double? Thickness => bottom.Thickness ?? (bottom.IsSteel ? UsualPlate : null);

    public IEnumerable<Compartment> Build() =>
        graph.Cells.Select(Of).Concat(graph.Interstices.Select((face, n) => Of(face, graph.Cells.Length + n)));

    private Compartment Of(Cell cell, PlanPolygon middle)
    {
        PlanPolygon inside = graph.InsideOf(cell, graph.Thickness);
        static double Rounded(double size) => Math.Round(size, 6);
        double dc = Rounded(inside.Area > 0 ? inside.InscribedDiameter() : 0);
        ImmutableArray<OutletPlace> outlets = cell.IsBetween ? [default] : [.. OutletsOf(null, dc)];
        (Vec3 from, Vec3 to) = middle.Edges.First();
        int faces = middle.Corners.Length;
        bool isFilled = middle.IsRegular && graph.LoopOf(cell).IsPlain && outlets is [{ Eccentricity: 0 }];
        Hopper? hopper =
            !isFilled ? HungHopper(cell, point => -inside.DistanceFrom(point), outlets)
            : CellHopper(cell, dc, dc, default) is { } pyramid
                ? pyramid with
                {
                    Polygon = (faces, Math.Round(Plan.AngleOf((to - from).Cross(Vec3.UnitZ)), 2) % (360.0 / faces)),
                }
            : null;
        (double x, double y) = (Rounded(inside.Box.SizeX), Rounded(inside.Box.SizeY));
        return new(
            cell.Index,
            cell.Name,
            CompartmentShape.Polygonal,
            cell.X,
            cell.Y,
            Rounded(inside.Area),
            Rounded(inside.Perimeter),
            dc,
            x,
            y,
            hopper
        )
        {
            Bay = cell.Box,
            Inside = inside,
            IsBetween = cell.IsBetween,
            Outlets = outlets,
        };
    }

    private Compartment Of(Cell cell)
    {
        if (cell.Polygon is { } polygon)
        {
            return Of(cell, polygon);
        }

        double a = PlanGraph.Snapped(cell.SpanX - (cell.OwnThickness ?? graph.Thickness));
        double b = PlanGraph.Snapped(cell.SpanY - (cell.OwnThickness ?? graph.Thickness));
        (CompartmentShape shape, double area, double perimeter) = cell.IsRound
            ? (CompartmentShape.Circular, Math.PI * a * a / 4, Math.PI * a)
            : (CompartmentShape.Rectangular, a * b, 2 * (a + b));
        InvertedCone? cone = cell.IsRound ? ConeOf(cell, a) : null;
        ImmutableArray<OutletPlace> outlets = cell.IsBetween ? [default] : [.. OutletsOf(cone, a)];
        PlanBox box = PlanBox.Around(cell.Centre, a, b);
        double DepthAt(Vec3 point) => cell.IsRound ? (a / 2) - (point - cell.Centre).Length : -box.DistanceFrom(point);
        Hopper? hopper =
            outlets.Length > 1
                ? HungHopper(cell, DepthAt, outlets)
                : CellHopper(cell, a - (2 * frameWidth), b - (2 * frameWidth), outlets[0].Offset);
        return new Compartment(
            cell.Index,
            cell.Name,
            shape,
            cell.X,
            cell.Y,
            area,
            perimeter,
            Math.Min(a, b),
            a,
            b,
            hopper
        )
        {
            Bay = graph.BayOf(cell),
            Cone = cone,
            Outlets = outlets,
        };
    }

    private InvertedCone? ConeOf(Cell cell, double inner) =>
        bottom is { Type: BottomType.InvertedCone, HalfAngle: { } angle, Thickness: { } thickness }
            ? new(angle, thickness, (bottom.ConeDiameter ?? cell.SpanX) / 2, (bottom.ConeDiameter ?? inner) / 2)
            : null;

    private IEnumerable<OutletPlace> OutletsOf(InvertedCone? cone, double inner)
    {
        if (bottom.Outlets.Count > 0)
        {
            return bottom.Outlets.Select(at => new OutletPlace(
                double.Hypot(at.X, at.Y),
                Plan.AngleOf(new Vec3(at.X, at.Y, 0)),
                at.Size
            ));
        }

        return cone is null
            ? [new OutletPlace(bottom.OutletEccentricity, bottom.OutletAngle)]
            : Enumerable
                .Range(0, UsualOutlets)
                .Select(n => bottom.OutletAngle + (360.0 * n / UsualOutlets))
                .Select(angle => new OutletPlace(((inner / 2) + cone.LoadedRadius) / 2, angle));
    }

    private Compartment Of(Interstice face, int index)
    {
        Joint joint = face.Joint;
        (double pitch, double outer) = (joint.Pitch, joint.Near.OuterRadius);
        double area = (pitch * pitch) - (Math.PI * outer * outer) - (2 * Joint.GapArea(pitch, outer, joint.Width));
        double arc = outer * double.DegreesToRadians(90 - (2 * joint.Near.HalfAngle));
        double jointFace = pitch - (2 * outer * Degrees.Cos(joint.Near.HalfAngle));
        double size = pitch - joint.Width;
        double dc = Math.Min(size, (Math.Sqrt(2) * pitch) - (2 * outer));
        Vec3 centre = face.Centre;
        return new Compartment(
            index,
            face.Name,
            CompartmentShape.Interstice,
            centre.X,
            centre.Y,
            area,
            4 * (arc + jointFace),
            dc,
            size,
            size,
            IntersticeHopper(joint)
        )
        {
            Bay = PlanBox.Around(centre, pitch, pitch),
            IsBetween = true,
        };
    }

    /// <summary>It hangs from the square whose corners are the middles of the four arcs.</summary>
    private Hopper? IntersticeHopper(Joint joint)
    {
        if (bottom.IntersticeHopper is not { } given || Thickness is not { } thickness)
        {
            return null;
        }

        double side = joint.Pitch - (Math.Sqrt(2) * joint.FirstWall.Radius);
        return Hung((side, side), given.HalfAngle, given.Outlet, thickness);
    }

    /// <summary>Where one hopper cannot fill a cell, a pyramid hangs from a slab at each outlet.</summary>
    private Hopper? HungHopper(Cell cell, Func<Vec3, double> depthAt, ImmutableArray<OutletPlace> outlets)
    {
        (double? angle, double? outlet) =
            cell.IsRecess ? (bottom.IntersticeHopper?.HalfAngle, bottom.IntersticeHopper?.Outlet)
            : bottom.Type == BottomType.Hopper ? (bottom.HalfAngle, bottom.LeastOutlet)
            : (null, null);
        if (angle is not { } slope || outlet is not { } size || Thickness is not { } thickness)
        {
            return null;
        }

        var mouths = new HopperMouths(
            depthAt,
            [.. outlets.Select(each => cell.Centre + each.Offset)],
            Math.Max(LeastLedge, thickness)
        );
        return Hung(mouths.Largest(maySpread: !cell.IsRecess), slope, size, thickness) with { Count = outlets.Length };
    }

    private Hopper Hung((double X, double Y) top, double angle, double outlet, double thickness)
    {
        double depth = (Math.Max(top.X, top.Y) - outlet) / 2 / Degrees.Tan(angle);
        return new Hopper(HopperShape.Pyramid, angle, thickness, depth, top.X, top.Y, outlet, outlet, default)
        {
            IsSteel = bottom.IsSteel,
            HangsFromSlab = true,
        };
    }

    private Hopper? CellHopper(Cell cell, double a, double b, Vec3 offset)
    {
        if (
            bottom is not { Type: BottomType.Hopper, HalfAngle: { } angle, LeastOutlet: { } outlet }
            || Thickness is not { } thickness
        )
        {
            return null;
        }

        HopperShape shape = bottom.Shape ?? (cell.IsRound ? HopperShape.Cone : HopperShape.Pyramid);
        double converging = shape == HopperShape.Wedge ? Math.Min(a, b) : Math.Max(a, b);
        (double outletX, double outletY) = (outlet, outlet);
        if (shape == HopperShape.Wedge)
        {
            // The ends lean in by their own thickness, so that they clear the next cell's hopper.
            double lean = Math.Max(thickness, LeastLean);
            (outletX, outletY) = a >= b ? (a - (2 * lean), outlet) : (outlet, b - (2 * lean));
        }

        return new Hopper(
            shape,
            angle,
            thickness,
            (converging - outlet) / 2 / Degrees.Tan(angle),
            a,
            b,
            outletX,
            outletY,
            offset
        )
        {
            IsSteel = bottom.IsSteel,
        };
    }
}
