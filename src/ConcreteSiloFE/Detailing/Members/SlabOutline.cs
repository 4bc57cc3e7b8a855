using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Union;
using Area = NetTopologySuite.Geometries.Geometry;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>The shape of a slab in plan.</summary>
internal sealed class SlabOutline
{
    /// <summary>A circle becomes a polygon that lies within it by no more than this.</summary>
    private const double Sagitta = 0.002;

    /// <summary>Lets pieces that only touch be joined.</summary>
    private const double Seam = 1e-4;

    private readonly Area _area;

    private SlabOutline(Area area) => _area = area;

    public ImmutableArray<ImmutableArray<ViewPoint>> Rings =>
        [
            .. from polygon in Enumerable.Range(0, _area.NumGeometries).Select(_area.GetGeometryN).OfType<Polygon>()
            where !polygon.IsEmpty
            from ring in polygon.InteriorRings.Prepend(polygon.ExteriorRing)
            select ring.Coordinates.SkipLast(1).Select(point => new ViewPoint(point.X, point.Y)).ToImmutableArray(),
        ];

    public static SlabOutline Box(PlanBox box) => Through(box.Corners);

    public static SlabOutline Disc(Vec3 centre, double radius)
    {
        int sides = 4 * (int)Math.Ceiling(45 / Degrees.Acos(1 - (Sagitta / radius)));
        return Through(Enumerable.Range(0, sides).Select(i => centre + (radius * Plan.Direction(360.0 * i / sides))));
    }

    /// <summary>A cell, out to so far beyond the mid-surface of its walls.</summary>
    public static SlabOutline OfCell(Cell cell, double beyond) =>
        cell.IsRound ? Disc(cell.Centre, (cell.SpanX / 2) + beyond)
        : cell.Polygon is { } polygon ? Through(polygon.Grown(beyond).Corners)
        : Box(cell.Box.Grown(beyond));

    /// <summary>The inner face of a cell, at the foot of the storage wall.</summary>
    public static SlabOutline InsideOf(SiloGeometry silo, Cell cell) =>
        silo.Compartments[cell.Index].Inside is { } inside
            ? Through(inside.Corners)
            : OfCell(cell, -(cell.OwnThickness ?? silo.WallThickness) / 2);

    /// <summary>The slab of one cell. It reaches the far faces of its walls, and as far into its joints.</summary>
    public static SlabOutline Under(SiloGeometry silo, Cell cell)
    {
        double Width(PlanEdge edge) => edge.OwnThickness ?? silo.WallThickness;
        Area concrete = PlanShapes.Block(silo.Graph, Width).Difference(PlanShapes.Insides(silo.Graph, Width));
        Area inside = InsideOf(silo, cell)._area;
        Area round = inside.Buffer(
            silo.ThickestRound(cell, silo.FootLevel),
            new BufferParameters { JoinStyle = JoinStyle.Mitre }
        );
        return new(concrete.Intersection(round).Union(inside.Buffer(Seam)));
    }

    /// <summary>All that the outer faces of the walls enclose.</summary>
    public static SlabOutline OfBlock(SiloGeometry silo, double wallThickness)
    {
        if (silo.Graph.IsFree)
        {
            return new(PlanShapes.Block(silo.Graph, edge => edge.OwnThickness ?? wallThickness));
        }

        IEnumerable<PlanBox> joints = silo.Joints.Select(joint => joint.Strip.Box);
        IEnumerable<PlanBox> interstices = silo.Interstices.Select(space => space.Bay.Grown(Seam));
        IEnumerable<SlabOutline> pieces = silo
            .Cells.Select(cell => OfCell(cell, wallThickness / 2))
            .Concat(joints.Concat(interstices).Select(Box));
        return new(UnaryUnionOp.Union(pieces.Select(piece => piece._area).ToList()));
    }

    /// <summary>The holes in a ring slab. It runs on under the cones, to their inner faces.</summary>
    public static IEnumerable<SlabOutline> UnderCones(SiloGeometry silo) =>
        from cell in silo.Compartments
        where cell.Cone is not null
        select Disc(cell.Centre, cell.Cone!.Radius - (cell.Cone.Thickness / 2 / Degrees.Cos(cell.Cone.HalfAngle)));

    public static IEnumerable<ImmutableArray<ViewPoint>> OfPiles(PileGroup? piles) =>
        piles?.Positions.SelectMany(at => Disc(at, piles.Input.Diameter / 2).Rings) ?? [];

    public static IEnumerable<ImmutableArray<ViewPoint>> OfBeams(IEnumerable<RoofBeam> beams) =>
        beams.SelectMany(beam =>
            Through([
                .. beam.Line.Points(0, beam.Line.Length, -beam.Width / 2),
                .. beam.Line.Points(beam.Line.Length, 0, beam.Width / 2),
            ]).Rings
        );

    public SlabOutline Without(IEnumerable<SlabOutline> others) =>
        new(others.Aggregate(_area, (rest, other) => rest.Difference(other._area)));

    /// <summary>With its origin moved to a point.</summary>
    public SlabOutline About(Vec3 origin) =>
        new(AffineTransformation.TranslationInstance(-origin.X, -origin.Y).Transform(_area));

    public SlabOutline Shrunk(double by) =>
        new(_area.Buffer(-by, new BufferParameters { JoinStyle = JoinStyle.Mitre, SimplifyFactor = 0 }));

    private static SlabOutline Through(IEnumerable<Vec3> corners)
    {
        Coordinate[] points = [.. corners.Select(corner => new Coordinate(corner.X, corner.Y))];
        return new(new Polygon(new LinearRing([.. points, points[0]])));
    }
}
