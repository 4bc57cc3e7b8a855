using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Meshing;

/// <summary>A disc as a rectangular block about its centre, and layers from it out to the ring.</summary>
internal static class DiscGrid
{
    /// <summary>Half the block's least side over the radius, in the order tried.</summary>
    private static readonly double[] BlockSizes = [0.5, 0.4, 0.3, 0.2, 0.1];

    /// <param name="lined">Rectangles whose sides must be lines of the grid. The block takes them all in.</param>
    public static IEnumerable<Quad<Vec3>> Quads(Vec3 centre, Vec3[] ring, PlanBox[] lined, Spacing spacing)
    {
        double radius = ring.Min(point => (point - centre).Length);
        Vec3[] corners = [.. lined.SelectMany(box => box.Corners).Select(corner => corner - centre)];
        IEnumerable<List<Quad<Vec3>>?> attempts =
            from size in BlockSizes
            let half = new Vec3(
                corners.Select(corner => Math.Abs(corner.X)).Append(size * radius).Max(),
                corners.Select(corner => Math.Abs(corner.Y)).Append(size * radius).Max(),
                0
            )
            where half.Length < 0.95 * radius
            from corner in Enumerable
                .Range(1, (ring.Length / 4) - 1)
                .OrderBy(position => Plan.Between(Plan.AngleOf(ring[position] - centre), Plan.AngleOf(half)))
                .Take(3)
            select TryQuads(PlanBox.Around(centre, 2 * half.X, 2 * half.Y), ring, corner, lined, spacing);
        return attempts.FirstOrDefault(quads => quads?.TrueForAll(Grids.IsConvex) == true)
            ?? throw new InputException(
                new InputError(
                    "openings",
                    "the roof openings of one cell cannot be meshed: "
                        + "a rectangle about its centre that takes them all in must lie inside the wall."
                )
            );
    }

    /// <param name="corner">The position on the ring that faces the block's north-east corner.</param>
    private static List<Quad<Vec3>>? TryQuads(PlanBox block, Vec3[] ring, int corner, PlanBox[] lined, Spacing spacing)
    {
        int ny = 2 * corner;
        int nx = (ring.Length / 2) - ny;
        double[] xs = Spacing.Shared(
            Spacing.Merged([block.MinX, block.MaxX, .. lined.SelectMany(box => new[] { box.MinX, box.MaxX })]),
            nx
        );
        double[] ys = Spacing.Shared(
            Spacing.Merged([block.MinY, block.MaxY, .. lined.SelectMany(box => new[] { box.MinY, box.MaxY })]),
            ny
        );
        if (xs.Length != nx + 1 || ys.Length != ny + 1)
        {
            return null;
        }

        Vec3 OnBlock(int position)
        {
            (int half, int k) = Math.DivRem((position + corner) % ring.Length, nx + ny);
            (int i, int j) = k < ny ? (nx, k) : (nx + ny - k, ny);
            return half == 0 ? new Vec3(xs[i], ys[j], 0) : new Vec3(xs[nx - i], ys[ny - j], 0);
        }

        return
        [
            .. Grids.Tensor(xs, ys),
            .. Grids.Between(ring, [.. Enumerable.Range(0, ring.Length).Select(OnBlock)], spacing),
        ];
    }
}
