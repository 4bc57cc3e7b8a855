using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>Places the columns. Neighbouring cells share those under a joint or a common wall.</summary>
internal static class ColumnLayout
{
    private const double LargestDefaultSpacing = 6.5;

    public static int CountPerCell(SiloGeometry silo) =>
        silo.Project.Support?.Count
        ?? (silo.IsCircular ? 4 * (int)Math.Ceiling(Math.PI * silo.InnerX / 4 / LargestDefaultSpacing) : 4);

    public static ImmutableArray<SupportColumn> Place(SiloGeometry silo)
    {
        if (silo.Project.Support is not { Size: { } size } support)
        {
            return [];
        }

        List<SupportColumn> columns = [];
        foreach (Cell cell in silo.Cells)
        {
            foreach ((Vec3 position, Vec3 axis) in support.Type == SupportType.Columns ? Round(silo, cell) : [])
            {
                if (!columns.Any(column => (column.Position - position).Length < 1e-6))
                {
                    columns.Add(new SupportColumn(columns.Count, position, size, axis, UnderSlab: false));
                }
            }

            if (support.CentreColumn)
            {
                columns.Add(new SupportColumn(columns.Count, cell.Centre, size, Vec3.UnitX, UnderSlab: true));
            }
        }

        return [.. columns];
    }

    private static IEnumerable<(Vec3 Position, Vec3 Axis)> Round(SiloGeometry silo, Cell cell)
    {
        int count = CountPerCell(silo);
        if (!silo.IsCircular)
        {
            ImmutableArray<Vec3> corners = PlanBox.Around(cell.Centre, silo.SpanX, silo.SpanY).Corners;
            IEnumerable<Vec3> middles =
                count == 8 ? corners.Select((corner, n) => 0.5 * (corner + corners[(n + 1) % 4])) : [];
            return corners.Concat(middles).Select(position => (position, Vec3.UnitX));
        }

        return Enumerable
            .Range(0, count)
            .Select(n =>
            {
                Vec3 radial = Plan.Direction(360.0 * n / count);
                bool underJoint = 4 * n % count == 0 && silo.Neighbour(cell, (Side)(4 * n / count)) is not null;
                return (cell.Centre + ((underJoint ? silo.PitchX / 2 : silo.MidRadius) * radial), radial);
            });
    }
}
