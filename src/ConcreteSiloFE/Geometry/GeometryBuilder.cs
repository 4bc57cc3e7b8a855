using ConcreteSiloFE.Geometry.Generators;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Geometry.Rules;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>Turns a project that passes <see cref="FormRules"/> into its geometry.</summary>
internal static class GeometryBuilder
{
    /// <summary>
    /// The raft reaches at least this far, in m, beyond the bay of each cell, so that its border can be meshed.
    /// </summary>
    private const double LeastRaftBorder = 0.05;

    public static SiloGeometry Build(Project project) => Build(project, PlanGraphBuilder.Build(SketchOf(project)));

    /// <summary>The mesh of a lattice has no room for beams in its roof, or for several hoppers under a cell.</summary>
    public static bool OutgrowsLattice(Project project) =>
        project.Roof?.Type == RoofType.Beams || project.Bottom is { Type: BottomType.Hopper, Outlets.Count: > 1 };

    public static PlanSketch SketchOf(Project project)
    {
        PlanSketch sketch = SketchOf(project.Cells);
        return sketch with { IsLattice = sketch.IsLattice && !OutgrowsLattice(project) };
    }

    /// <summary>Raises any plan to the heights of a project, with its bottoms, supports, roof and openings.</summary>
    public static SiloGeometry Build(Project project, PlanGraph graph)
    {
        Support? support = project.Support;
        SupportBeam? frame = support is { InnerFrame: true } ? support.Beam : null;
        var silo = new SiloGeometry(graph)
        {
            FootLevel = support?.Height ?? 0,
            WallHeight = project.Cells.WallHeight,
            NamedPoints = project.Cells.Names,
            WallSteps = [.. project.Cells.WallSteps.OrderBy(step => step.FromLevel)],
            SupportWallThickness = support?.Type == SupportType.Walls ? support.Thickness ?? graph.Thickness : null,
            BottomType = project.Bottom.Type,

            RoofThickness = project.Roof is { Type: not RoofType.Steel } roof ? roof.Thickness : null,
            HasSteelRoof = project.Roof?.Type == RoofType.Steel,
            Beam = frame is null ? support?.Beam : null,
            FrameBeam = frame,
            IsPinned = project.Foundation.Type == FoundationType.Pinned,
            Compartments = [.. new CompartmentBuilder(graph, project.Bottom, frame?.Width ?? 0).Build()],
            Columns = ColumnLayout.Place(graph, support),
        };
        silo = silo with
        {
            BottomThickness = SlabThickness(project.Bottom, silo),
            RoofCone = RoofCone.Of(silo, project.Roof, project.Openings),
            RoofBeams = [.. RoofBeam.Under(silo, project.Roof)],
            KindOfCell = KindsOf(silo, project.Openings),
            WallOpenings = [.. OpeningLayout.InWalls(silo, project.Openings)],
            RoofOpenings = [.. OpeningLayout.InRoof(silo, project.Openings)],
            Raft = WithPiles(RaftOf(silo, project.Foundation), project.Foundation.Piles),
            Tendons = [.. TendonsOf(silo, project)],
            Liner = project.Liner is { } liner ? WallLiner.Of(liner, silo) : null,
        };
        IEnumerable<UserLoad> onRoof = project.Loads.Where(load => load.IsOnRoof && silo.HasRoof);
        return silo with { RoofPatches = [.. onRoof.Select(load => RoofPatch.Of(load, silo)).OfType<RoofPatch>()] };
    }

    private static PlanSketch SketchOf(Cells cells) =>
        cells.Shape switch
        {
            CellShape.Plan => new DrawnSketch(cells).Sketch(),
            CellShape.Circular when cells.Pockets => OuterPockets.AddTo(new RowsAndColumns(cells).Sketch()),
            CellShape.Hexagonal or CellShape.Octagonal => new PolygonPattern(cells).Sketch(),
            _ => new RowsAndColumns(cells).Sketch(),
        };

    private static double? SlabThickness(Bottom bottom, SiloGeometry silo) =>
        bottom.SlabThickness
        ?? (
            !bottom.IsSteel ? bottom.Thickness
            : silo.Interstices.Any() || silo.SlabCells.Any() ? silo.WallThickness
            : null
        );

    private static Raft? WithPiles(Raft? cap, Piles? piles) =>
        cap is null || piles is null ? cap : cap with { Piles = PileGroup.Under(cap, piles) };

    private static IEnumerable<TendonPath> TendonsOf(SiloGeometry silo, Project project) =>
        project.Prestress.Count == 0 || SiloMaterials.Validate(project).Any()
            ? []
            : new TendonLayout(silo, SiloMaterials.Of(project)).Of(project.Prestress);

    private static ImmutableArray<int> KindsOf(SiloGeometry silo, IReadOnlyList<Opening> openings)
    {
        List<string> likenesses = [.. silo.Cells.Select(cell => LikenessOf(silo, cell, openings))];
        List<string> kinds = [.. likenesses.Distinct()];
        return [.. likenesses.Select(likeness => kinds.IndexOf(likeness))];
    }

    private static string LikenessOf(SiloGeometry silo, Cell cell, IReadOnlyList<Opening> openings)
    {
        PlanGraph graph = silo.Graph;
        Side[] joined = [.. Sides.All.Where(side => !graph.IsFree && graph.Neighbour(cell, side) is not null)];
        int alongX = joined.Count(side => side.FacesX());
        int closedCorners = joined.Count(side =>
            joined.Contains(side.Next()) && graph.Neighbour(graph.Neighbour(cell, side)!, side.Next()) is not null
        );
        IEnumerable<int> entries = openings
            .Index()
            .Where(entry => OpeningLayout.CellsOf(silo, entry.Item).Contains(cell))
            .Select(entry => entry.Index);
        object free = graph.IsFree
            ? (cell.IsRound, cell.OwnThickness, graph.JointsOf(cell).Count(), graph.LoopOf(cell).Sides.Length)
            : "";
        return string.Join(
            '|',
            free,
            (cell.SpanX, cell.SpanY, joined.Length, alongX, closedCorners),
            string.Join(',', entries)
        );
    }

    private static Raft? RaftOf(SiloGeometry silo, Foundation foundation)
    {
        if (foundation is not { Type: FoundationType.Raft or FoundationType.Piles, Thickness: { } thickness })
        {
            return null;
        }

        double modulus = foundation.SubgradeModulus ?? 0;
        double supportWidth =
            silo.Columns.IsEmpty || silo.FrameBeam is not null ? silo.WallThicknessAt(0) : silo.Columns[0].Size;
        double reach = (supportWidth / 2) + (foundation.Overhang ?? thickness);
        if (silo.IsLoneCylinder)
        {
            return new Raft(thickness, silo.Cells[0].Box.Grown(reach), IsRound: true, modulus);
        }

        double bayBeyondWall = silo.Cells.Max(cell => silo.Graph.BayOf(cell).SizeX - cell.SpanX) / 2;
        reach = Math.Max(reach, bayBeyondWall + LeastRaftBorder);
        return new Raft(thickness, silo.Outline.Grown(reach - (silo.WallThickness / 2)), IsRound: false, modulus);
    }
}
