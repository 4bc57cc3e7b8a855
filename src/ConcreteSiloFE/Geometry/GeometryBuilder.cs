using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>Turns a project that passes <see cref="FormRules"/> into its geometry.</summary>
internal static class GeometryBuilder
{
    public static SiloGeometry Build(Project project)
    {
        var silo = new SiloGeometry(project);
        silo = silo with { Cells = [.. CellsOf(silo)] };
        silo = silo with { Cells = SortedIntoKinds(silo) };
        silo = silo.IsCircular ? silo with { Joints = [.. JointsOf(silo)] } : silo with { Walls = [.. WallsOf(silo)] };
        silo = silo with
        {
            Compartments = [.. CompartmentBuilder.Build(silo)],
            Columns = ColumnLayout.Place(silo),
            WallOpenings = [.. OpeningLayout.InWalls(silo)],
            RoofOpenings = [.. OpeningLayout.InRoof(silo)],
        };
        return silo with { Raft = RaftOf(silo) };
    }

    private static IEnumerable<Cell> CellsOf(SiloGeometry silo)
    {
        Cells cells = silo.Project.Cells;
        int index = 0;
        for (int row = 0; row < cells.Rows; row++)
        {
            for (int column = 0; column < cells.Columns; column++)
            {
                string name = Cell.NameOf(row, column);
                if (!cells.Omit.Contains(name, StringComparer.OrdinalIgnoreCase))
                {
                    yield return new Cell(index++, name, row, column, column * silo.PitchX, row * silo.PitchY);
                }
            }
        }
    }

    private static ImmutableArray<Cell> SortedIntoKinds(SiloGeometry silo)
    {
        List<string> signatures = [.. silo.Cells.Select(cell => Signature(silo, cell))];
        List<string> kinds = [.. signatures.Distinct()];
        return [.. silo.Cells.Select(cell => cell with { Kind = kinds.IndexOf(signatures[cell.Index]) })];
    }

    private static string Signature(SiloGeometry silo, Cell cell)
    {
        int alongX = Sides.All.Count(side => side.FacesX() && silo.Neighbour(cell, side) is not null);
        int alongY = Sides.All.Count(side => !side.FacesX() && silo.Neighbour(cell, side) is not null);
        int closedCorners = Sides.All.Count(side =>
            silo.Neighbour(cell, side) is { } next
            && silo.Neighbour(cell, side.Next()) is not null
            && silo.Neighbour(next, side.Next()) is not null
        );
        IEnumerable<int> openings = silo
            .Project.Openings.Index()
            .Where(entry => OpeningLayout.CellsOf(silo, entry.Item).Contains(cell))
            .Select(entry => entry.Index);
        return FormattableString.Invariant($"{alongX} {alongY} {closedCorners} {string.Join(',', openings)}");
    }

    private static IEnumerable<Joint> JointsOf(SiloGeometry silo)
    {
        double outer = silo.MidRadius + (silo.Project.Cells.WallThickness / 2);
        double width = Math.Max(silo.Project.Cells.JointWidth ?? 0, Joint.OverlapWidth(silo.PitchX, outer));
        int index = 0;
        foreach (Cell cell in silo.Cells)
        {
            foreach (Side side in new[] { Side.East, Side.North })
            {
                if (silo.Neighbour(cell, side) is { } other)
                {
                    yield return new Joint(
                        index++,
                        cell,
                        other,
                        side,
                        width,
                        Degrees.Asin(Math.Min(1, width / 2 / outer))
                    );
                }
            }
        }
    }

    private static IEnumerable<StraightWall> WallsOf(SiloGeometry silo)
    {
        int index = 0;
        foreach (Cell cell in silo.Cells)
        {
            foreach (Side side in Sides.All)
            {
                Cell? other = silo.Neighbour(cell, side);
                if (other is null || other.Index > cell.Index)
                {
                    (double across, double along) = side.FacesX() ? (silo.SpanX, silo.SpanY) : (silo.SpanY, silo.SpanX);
                    Vec3 middle = cell.Centre + (across / 2 * side.Normal());
                    Vec3 half = along / 2 * side.Next().Normal();
                    yield return new StraightWall(index++, cell, side, other, middle - half, middle + half);
                }
            }
        }
    }

    private static Raft? RaftOf(SiloGeometry silo)
    {
        if (silo.Project.Foundation is not { Type: FoundationType.Raft, Thickness: { } thickness } foundation)
        {
            return null;
        }

        double supportWidth = silo.Columns.IsEmpty ? silo.WallThicknessAt(0) : silo.Columns[0].Size;
        double reach = (supportWidth / 2) + (foundation.Overhang ?? thickness);
        if (silo.IsCircular && silo.Cells.Length == 1)
        {
            return new Raft(
                thickness,
                PlanBox.Around(silo.Cells[0].Centre, silo.SpanX, silo.SpanY).Grown(reach),
                IsRound: true
            );
        }

        // A circular block's raft covers at least a square of the pitch round each cell.
        reach = Math.Max(reach, ((silo.PitchX - silo.SpanX) / 2) + 0.05);
        return new Raft(thickness, silo.Outline.Grown(reach - (silo.Project.Cells.WallThickness / 2)), IsRound: false);
    }
}
