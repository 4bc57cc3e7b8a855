using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Arrangement;

/// <summary>Concrete that has one plan between two levels.</summary>
internal sealed record Prism(PlaneArea Plan, double Bottom, double Top);

/// <summary>
/// All the concrete of a silo, to be cut in plan or section. Every form goes through the same two cuts.
/// </summary>
internal sealed class SiloSolid
{
    private readonly ImmutableArray<Prism> prisms;

    public SiloSolid(SiloGeometry silo)
    {
        Silo = silo;
        Hoppers = [.. silo.Compartments.SelectMany(compartment => compartment.HopperCentres, HopperOf)];
        Columns = [.. silo.Columns.Select(ColumnOf)];
        Beams =
            silo.Beam is { } beam
                ? new Prism(
                    silo.Graph.IsFree ? FreeWalls(_ => beam.Width) : Walls(beam.Width),
                    silo.FootLevel - (beam.Depth / 2),
                    silo.FootLevel + (beam.Depth / 2)
                )
            : silo.FrameBeam is { } frame ? FormSolids.FrameBeams(silo, frame)
            : null;
        Roof = silo.RoofThickness is { } roof ? Slab(RoofPlan(), silo.TopLevel, roof) : null;
        Raft = silo.Raft is { } raft ? new Prism(RaftPlan(raft), -raft.Thickness, 0) : null;
        Bottom = silo.BottomThickness is { } thickness ? Slab(BottomPlan(), silo.FootLevel, thickness) : null;
        RoofBeams =
        [
            .. silo.RoofBeams.Select(each => new Prism(
                PlaneArea.Strip(each.Line.Start.InPlan(), each.Line.End.InPlan(), each.Width),
                Roof!.Top - each.Depth,
                Roof.Top
            )),
        ];
        Prism? level = silo.RoofCone is null
            ? Roof
            : Roof! with
            {
                Plan = Walls(silo.WallThicknessAt(silo.TopLevel)),
                Top = silo.TopLevel,
            };
        prisms = [.. WallBands(), .. Columns, .. RoofBeams, .. new[] { Beams, level, Raft, Bottom }.OfType<Prism>()];
    }

    public SiloGeometry Silo { get; }

    /// <summary>Those of the cells, then those of the interstices.</summary>
    public ImmutableArray<HopperSolid> Hoppers { get; }

    public ImmutableArray<Prism> Columns { get; }

    public Prism? Beams { get; }

    /// <summary>For a cone, its plan alone holds.</summary>
    public Prism? Roof { get; }

    public ImmutableArray<Prism> RoofBeams { get; }

    public Prism? Raft { get; }

    /// <summary>The flat bottoms. Its plan is empty where hoppers take it all.</summary>
    public Prism? Bottom { get; }

    /// <summary>Everything but the hoppers.</summary>
    public ImmutableArray<Prism> Prisms => prisms;

    public Box PlanBounds =>
        Box.Around(prisms.Where(prism => prism.Plan.Area > 0).SelectMany(prism => prism.Plan.Bounds.Corners));

    /// <summary>The plan of what a level cuts, hoppers aside.</summary>
    public PlaneArea PlanAt(double level) =>
        PlaneArea.Union(prisms.Where(prism => prism.Bottom <= level && level < prism.Top).Select(prism => prism.Plan));

    /// <summary>What a plane cuts, by station and level.</summary>
    public PlaneArea Section(CuttingPlane plane) =>
        PlaneArea.Union(
            prisms
                .SelectMany(
                    prism => plane.Cut(prism.Plan),
                    (prism, span) => PlaneArea.Of(new Box(span.From, prism.Bottom, span.To, prism.Top))
                )
                .Concat(Hoppers.Select(hopper => hopper.Section(plane)))
                .Concat(
                    Silo.RoofCone is { } cone
                        ? plane.Cut(Roof!.Plan).Select(span => FormSolids.RoofSection(Silo, cone, plane, span))
                        : []
                )
                .Concat(Silo.Compartments.Select(cell => FormSolids.ConeSection(Silo, cell, plane)))
        );

    /// <summary>The plan of the walls and joints at a general thickness, with no openings.</summary>
    public PlaneArea Walls(double thickness) =>
        Silo.Graph.IsFree
            ? FreeWalls(edge => edge.OwnThickness ?? thickness)
            : Footprint(thickness).Without(Silo.Cells.Select(cell => CellPlan(cell, -thickness / 2)));

    /// <summary>The middles of an opening's two jambs, on the wall's mid-surface.</summary>
    public static (Xy From, Xy To) Jambs(WallOpening opening) =>
        (
            opening.Wall.At(opening.Along - (opening.Width / 2)).InPlan(),
            opening.Wall.At(opening.Along + (opening.Width / 2)).InPlan()
        );

    /// <summary>
    /// A region that covers an opening through a wall of some thickness. In a circular wall the jambs are radial.
    /// </summary>
    public static PlaneArea Through(WallOpening opening, double thickness)
    {
        (Xy from, Xy to) = Jambs(opening);
        thickness = opening.Wall.OwnThickness ?? thickness;
        if (opening.Wall is ArcWall arc)
        {
            IEnumerable<Vec3> Face(int side) =>
                arc.Curve.Points(
                    opening.Along - (opening.Width / 2),
                    opening.Along + (opening.Width / 2),
                    side * ((thickness / 2) + 0.005)
                );
            return PlaneArea.Of(new PlanPolygon([.. Face(-1), .. Face(1).Reverse()]));
        }

        if (opening.Wall is not RingWall ring)
        {
            return PlaneArea.Strip(from, to, thickness + 0.002);
        }

        Xy centre = opening.Cell.Centre.InPlan();
        double half = double.RadiansToDegrees(opening.Width / 2 / ring.Radius);
        double reach = 1.01 * (ring.Radius + (thickness / 2));
        return PlaneArea.Hull(
            Enumerable
                .Range(-10, 21)
                .Select(i => centre + Xy.Polar(reach, opening.Angle + (i * half / 10)))
                .Append(centre)
        );
    }

    private static Prism Slab(PlaneArea plan, double middle, double thickness) =>
        new(plan, middle - (thickness / 2), middle + (thickness / 2));

    private static PlaneArea RaftPlan(Raft raft) =>
        raft.IsRound ? PlaneArea.Disc(raft.Box.Centre.InPlan(), raft.Box.SizeX / 2) : PlaneArea.Of(raft.Box.InPlan());

    private static PlaneArea CellPlan(Cell cell, double beyondMiddle) =>
        cell.IsRound ? PlaneArea.Disc(cell.Centre.InPlan(), (cell.SpanX / 2) + beyondMiddle)
        : cell.Polygon is { } polygon ? PlaneArea.Of(polygon.Grown(beyondMiddle))
        : PlaneArea.Of(cell.Box.Grown(beyondMiddle).InPlan());

    private PlaneArea Footprint(double thickness) =>
        PlaneArea.Union(
            Silo.Cells.Select(cell => CellPlan(cell, thickness / 2))
                .Concat(
                    Silo.Joints.Select(joint =>
                        PlaneArea.Strip(joint.First.Centre.InPlan(), joint.Second.Centre.InPlan(), joint.Width)
                    )
                )
        );

    private PlaneArea FreeWalls(Func<PlanEdge, double> widthOf) =>
        PlaneArea
            .Of(PlanShapes.Block(Silo.Graph, widthOf))
            .Without(PlaneArea.Of(PlanShapes.Insides(Silo.Graph, widthOf)));

    private PlaneArea Covered(double thickness) =>
        Silo.Graph.IsFree
            ? PlaneArea.Of(PlanShapes.Block(Silo.Graph, edge => edge.OwnThickness ?? thickness))
            : PlaneArea.Union(
                Silo.Interstices.Select(interstice => PlaneArea.Of(interstice.Bay.InPlan()))
                    .Append(Footprint(thickness))
            );

    private PlaneArea RoofPlan() =>
        Covered(Silo.WallThicknessAt(Silo.TopLevel))
            .Without(
                Silo.RoofOpenings.Select(opening =>
                    opening.IsRound
                        ? PlaneArea.Disc(opening.Box.Centre.InPlan(), opening.Box.SizeX / 2)
                        : PlaneArea.Of(opening.Box.InPlan())
                )
            );

    private PlaneArea BottomPlan()
    {
        double thickness = Silo.WallThickness;
        IEnumerable<PlaneArea> cones = Silo
            .Compartments.Where(cell => cell.Cone is not null)
            .Select(cell => PlaneArea.Disc(cell.Centre.InPlan(), cell.Cone!.Radius));
        return Silo.HasBottomMat ? Covered(thickness).Without(Hoppers.Select(hopper => hopper.Outline(0)).Concat(cones))
            : Silo.SlabCells.Any()
                ? PlaneArea
                    .Union(Silo.SlabCells.Select(cell => CellPlan(cell, 0)))
                    .Without(Hoppers.Select(hopper => hopper.Outline(0)))
            : PlaneArea
                .Union(Silo.Interstices.Select(interstice => PlaneArea.Of(interstice.Bay.InPlan())))
                .Without(Silo.Cells.Select(cell => CellPlan(cell, 0)))
                .Without(Hoppers.Select(hopper => hopper.Outline(0)));
    }

    private IEnumerable<Prism> WallBands()
    {
        double[] levels =
        [
            .. Silo
                .WallLevels.Concat(Silo.WallOpenings.SelectMany(opening => new[] { opening.Sill, opening.Head }))
                .Distinct()
                .Order(),
        ];
        var plans = new Dictionary<double, PlaneArea>();
        foreach ((double bottom, double top) in levels.Zip(levels.Skip(1)))
        {
            double middle = (bottom + top) / 2;
            double thickness = Silo.WallThicknessAt(middle);
            PlaneArea walls = plans[thickness] = plans.GetValueOrDefault(thickness) ?? Walls(thickness);
            IEnumerable<WallOpening> open = Silo.WallOpenings.Where(opening =>
                opening.Sill < middle && middle < opening.Head
            );
            yield return new Prism(walls.Without(open.Select(opening => Through(opening, thickness))), bottom, top);
        }
    }

    private Prism ColumnOf(SupportColumn column)
    {
        Xy half = column.Size / 2 * column.Axis.InPlan();
        return new Prism(
            PlaneArea.Strip(column.Position.InPlan() - half, column.Position.InPlan() + half, column.Size),
            0,
            Silo.FootLevel
        );
    }

    private HopperSolid HopperOf(Compartment compartment, Vec3 middle)
    {
        Xy centre = middle.InPlan();
        PlaneArea limit = compartment.Hopper!.HangsFromSlab
            ? PlaneArea.Of(compartment.Bay.InPlan())
            : CellPlan(
                Silo.Cells[compartment.Index],
                Silo.ThicknessOf(compartment, Silo.FootLevel - (Silo.HasSupportWalls ? 1e-6 : 0)) / 2
            );
        return new HopperSolid(compartment.Hopper!, centre, Silo.FootLevel, limit);
    }
}
