using System.Runtime.CompilerServices;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>The stiffness of half a structure, against even and against odd movements about its mirror.</summary>
internal sealed class FoldedMatrix : IDisposable
{
    /// <summary>
    /// How far an entry may be from its image, over the root of its two diagonal entries. Like elements differ by a
    /// hundredth of this.
    /// </summary>
    private const double Tolerance = 1e-9;

    /// <summary>Holds a freedom in the plane, by making its own stiffness this many times as great.</summary>
    private const double Holding = 1e24;

    private readonly int[] signs;

    /// <summary>By position in the whole: that of its image, and that of the two in the half.</summary>
    private readonly (int Image, int InHalf)[] places;

    private FoldedMatrix(Folding fold, BlockMatrix whole)
    {
        Folding = fold;
        signs = [.. Enumerable.Range(0, 6).Select(fold.Mirror.SignOf)];
        places = new (int, int)[whole.Nodes];
        for (int position = 0; position < fold.Shape.Nodes; position++)
        {
            (int first, int last) = (fold.InWhole(position), fold.InWhole(position + 1) - 1);
            (places[first], places[last]) = ((last, position), (first, position));
        }

        Diagonal = whole.Diagonal();
        Even = new BlockMatrix(fold.Graph, fold.Shape.Order.Nodes);
        Odd = new BlockMatrix(fold.Graph, fold.Shape.Order.Nodes, fold.Shape.First(fold.SeamPanel));
    }

    public Folding Folding { get; }

    public BlockMatrix Even { get; }

    /// <summary>It has only the columns of the seam. The others are those of <see cref="Even"/>.</summary>
    public BlockMatrix Odd { get; }

    /// <summary>Of the whole matrix.</summary>
    public double[] Diagonal { get; }

    /// <summary>Null where the stiffness lacks the symmetry of the mesh.</summary>
    public static FoldedMatrix? Of(Folding fold, BlockMatrix whole, int threads, CancellationToken cancellation)
    {
        var folded = new FoldedMatrix(fold, whole);
        bool isSymmetric = true;
        Workers.For(fold.Shape.Nodes, threads, Take, cancellation);
        if (!isSymmetric)
        {
            folded.Dispose();
        }

        return isSymmetric ? folded : null;

        void Take(int column)
        {
            if (!folded.EqualsItsImage(whole, fold.InWhole(column)))
            {
                isSymmetric = false;
            }

            folded.Gather(whole, column, folded.Even, 1);
            if (column >= fold.Shape.First(fold.SeamPanel))
            {
                folded.Gather(whole, column, folded.Odd, -1);
            }
        }
    }

    public void Dispose()
    {
        Even.Dispose();
        Odd.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool EqualsItsImage(BlockMatrix whole, int column)
    {
        // Every block of the image's column is the image of one of this column, or of its transpose.
        ReadOnlySpan<int> rows = whole.Rows[column];
        for (int index = 0; index < rows.Length; index++)
        {
            (int imageRow, int imageColumn) = (places[rows[index]].Image, places[column].Image);
            ReadOnlySpan<double> own = whole.BlockAt(column, index);
            ReadOnlySpan<double> image = whole.Block(Math.Max(imageRow, imageColumn), Math.Min(imageRow, imageColumn));
            for (int entry = 0; entry < 36; entry++)
            {
                (int i, int j) = Math.DivRem(entry, 6);
                double gap = own[entry] - (signs[i] * signs[j] * image[imageRow < imageColumn ? (6 * j) + i : entry]);
                double scale = Diagonal[(6 * rows[index]) + i] * Diagonal[(6 * column) + j];
                if (!(gap * gap <= Tolerance * Tolerance * scale))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <param name="parity">1 for even movements, and −1 for odd ones.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(BlockMatrix whole, int column, BlockMatrix half, int parity)
    {
        int source = Folding.InWhole(column);
        bool isInPlane = Folding.IsInPlane(column);
        ReadOnlySpan<int> rows = whole.Rows[source];
        for (int index = 0; index < rows.Length; index++)
        {
            int row = places[rows[index]].InHalf;
            bool isAcross = rows[index] != Folding.InWhole(row);

            // The halves share what lies within the plane, and each has its own side of it.
            double share =
                !isInPlane ? 1
                : isAcross ? 0
                : Folding.IsInPlane(row) ? 0.5
                : 1;
            ReadOnlySpan<double> block = whole.BlockAt(source, index);
            Span<double> sum = half.Block(row, column);
            for (int entry = 0; entry < 36; entry++)
            {
                sum[entry] += share * (isAcross ? parity * signs[entry / 6] : 1) * block[entry];
            }
        }

        for (int freedom = 0; isInPlane && freedom < 6; freedom++)
        {
            half.BlockAt(column, 0)[7 * freedom] *= signs[freedom] == parity ? 1 : Holding;
        }
    }
}
