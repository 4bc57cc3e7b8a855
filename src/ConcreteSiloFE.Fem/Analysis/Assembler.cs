using System.Runtime.CompilerServices;
using ConcreteSiloFE.Fem.Elements;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>
/// Adds up the stiffness matrix. One thread builds each column, from its elements in order, so the sums never vary.
/// </summary>
internal sealed class Assembler(ElementTable elements, ElementMatrices[] matrices, Equations equations)
{
    private delegate void BlockVisitor(int row, ReadOnlySpan<double> block);

    /// <summary>The matrix with the held freedoms cut off.</summary>
    public BlockMatrix Assemble(int threads, CancellationToken cancellation)
    {
        var matrix = new BlockMatrix(equations.Graph, equations.Order);
        Workers.For(matrix.Nodes, threads, column => AssembleColumn(matrix, column), cancellation);
        return matrix;
    }

    /// <summary>
    /// A node's whole column before anything is cut off: by position, the forces there from the node's movement.
    /// </summary>
    public ImmutableArray<(int Position, double[] Block)> Column(int node)
    {
        SortedDictionary<int, double[]> blocks = [];
        VisitColumn(equations.PositionOf(node), 0, (row, block) =>
        {
            blocks.TryAdd(row, new double[36]);
            Dense.AddScaled(blocks[row], 1, block);
        });
        return [.. blocks.Select(entry => (entry.Key, entry.Value))];
    }

    /// <summary>Moves the forces in each of a block's six rows or columns from a slave to its master.</summary>
    private static void MoveToMaster(Span<double> block, Vec3 arm, int freedomStep, int lineStep)
    {
        for (int first = 0; first < 6 * lineStep; first += lineStep)
        {
            Vec3 moment = arm.Cross(
                new Vec3(block[first], block[first + freedomStep], block[first + (2 * freedomStep)])
            );
            block[first + (3 * freedomStep)] += moment.X;
            block[first + (4 * freedomStep)] += moment.Y;
            block[first + (5 * freedomStep)] += moment.Z;
        }
    }

    private void AssembleColumn(BlockMatrix matrix, int column)
    {
        VisitColumn(column, column, (row, block) => Dense.AddScaled(matrix.Block(row, column), 1, block));
        int columnNode = equations.OwnerOf(column);
        ReadOnlySpan<int> rows = matrix.Rows[column];
        for (int index = 0; index < rows.Length; index++)
        {
            int rowNode = equations.OwnerOf(rows[index]);
            if ((equations.Held(rowNode) | equations.Held(columnNode)) == Freedoms.None)
            {
                continue;
            }

            Span<double> block = matrix.BlockAt(column, index);
            for (int entry = 0; entry < 36; entry++)
            {
                if (equations.IsHeld(rowNode, entry / 6) || equations.IsHeld(columnNode, entry % 6))
                {
                    block[entry] = index == 0 && entry % 7 == 0 ? 1 : 0;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void VisitColumn(int column, int firstRow, BlockVisitor visit)
    {
        Span<double> block = stackalloc double[36];
        foreach (int element in equations.ElementsAt(column))
        {
            ReadOnlySpan<int> nodes = elements.Nodes[element];
            for (int j = 0; j < nodes.Length; j++)
            {
                if (equations.PositionOf(nodes[j]) != column)
                {
                    continue;
                }

                for (int i = 0; i < nodes.Length; i++)
                {
                    int row = equations.PositionOf(nodes[i]);
                    if (row >= firstRow)
                    {
                        ElementBlock(matrices[element].Stiffness, nodes, i, j, block);
                        visit(row, block);
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ElementBlock(double[] stiffness, ReadOnlySpan<int> nodes, int i, int j, Span<double> block)
    {
        for (int row = 0; row < 6; row++)
        {
            stiffness.AsSpan((((6 * i) + row) * 6 * nodes.Length) + (6 * j), 6).CopyTo(block.Row(row, 6));
        }

        if (equations.IsSlave(nodes[i]))
        {
            MoveToMaster(block, equations.Arm(nodes[i]), 6, 1);
        }

        if (equations.IsSlave(nodes[j]))
        {
            MoveToMaster(block, equations.Arm(nodes[j]), 1, 6);
        }
    }
}
