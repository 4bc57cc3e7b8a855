using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>
/// A strip of the solver, addressed by the model's nodes. It holds loads before the solve and displacements after.
/// </summary>
internal readonly unsafe struct NodalStrip(Strip strip, Equations equations)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double At(int position, int freedom, int column) =>
        ref strip.Node(position)[(freedom * strip.Columns) + column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int position, int freedom) =>
        new(strip.Node(position) + (freedom * strip.Columns), strip.Columns);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddLoad(int node, int column, Vec3 force, Vec3 moment)
    {
        int position = equations.PositionOf(node);
        if (equations.IsSlave(node))
        {
            moment += equations.Arm(node).Cross(force);
        }

        At(position, 0, column) += force.X;
        At(position, 1, column) += force.Y;
        At(position, 2, column) += force.Z;
        At(position, 3, column) += moment.X;
        At(position, 4, column) += moment.Y;
        At(position, 5, column) += moment.Z;
    }

    /// <summary>Adds each list of loads to its column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddForces(ImmutableArray<NodalLoad>[] columns)
    {
        // Like cases list their nodes in a like order, so a few loads of each at a time keep those nodes' rows in the
        // cache.
        const int Batch = 128;
        int longest = columns.Max(loads => loads.Length);
        for (int first = 0; first < longest; first += Batch)
        {
            for (int column = 0; column < columns.Length; column++)
            {
                ImmutableArray<NodalLoad> loads = columns[column];
                for (int i = first; i < Math.Min(first + Batch, loads.Length); i++)
                {
                    AddLoad(loads[i].Node, column, loads[i].Force, loads[i].Moment);
                }
            }
        }
    }

    /// <summary>Adds a block of forces, three rows for each node, from a column on. Each node scales its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddForces(int firstColumn, Vec3[] scales, VectorBlock forces)
    {
        for (int node = 0; node < scales.Length; node++)
        {
            Vector512<double> x = scales[node].X * forces.Row(3 * node);
            Vector512<double> y = scales[node].Y * forces.Row((3 * node) + 1);
            Vector512<double> z = scales[node].Z * forces.Row((3 * node) + 2);
            int position = equations.PositionOf(node);
            Block(position, 0, firstColumn) += x;
            Block(position, 1, firstColumn) += y;
            Block(position, 2, firstColumn) += z;
            if (equations.IsSlave(node))
            {
                Vec3 arm = equations.Arm(node);
                Block(position, 3, firstColumn) += (arm.Y * z) - (arm.Z * y);
                Block(position, 4, firstColumn) += (arm.Z * x) - (arm.X * z);
                Block(position, 5, firstColumn) += (arm.X * y) - (arm.Y * x);
            }
        }
    }

    /// <summary>Writes the translations from a column on to a block, in the same way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadTranslations(int firstColumn, Vec3[] scales, VectorBlock into)
    {
        for (int node = 0; node < scales.Length; node++)
        {
            int position = equations.PositionOf(node);
            Vector512<double> x = Block(position, 0, firstColumn);
            Vector512<double> y = Block(position, 1, firstColumn);
            Vector512<double> z = Block(position, 2, firstColumn);
            if (equations.IsSlave(node))
            {
                Vec3 arm = equations.Arm(node);
                x += (arm.Z * Block(position, 4, firstColumn)) - (arm.Y * Block(position, 5, firstColumn));
                y += (arm.X * Block(position, 5, firstColumn)) - (arm.Z * Block(position, 3, firstColumn));
                z += (arm.Y * Block(position, 3, firstColumn)) - (arm.X * Block(position, 4, firstColumn));
            }

            into.Row(3 * node) = scales[node].X * x;
            into.Row((3 * node) + 1) = scales[node].Y * y;
            into.Row((3 * node) + 2) = scales[node].Z * z;
        }
    }

    /// <summary>Takes the loads off the held freedoms, which then stay at zero.</summary>
    public void ClearHeld(ImmutableArray<Restraint> restraints)
    {
        foreach (Restraint restraint in restraints)
        {
            for (int freedom = 0; freedom < 6; freedom++)
            {
                if (equations.IsHeld(restraint.Node, freedom))
                {
                    new Span<double>(
                        strip.Node(equations.PositionOf(restraint.Node)) + (freedom * strip.Columns),
                        strip.Columns
                    ).Clear();
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vec3 Translation(int node, int column)
    {
        int position = equations.PositionOf(node);
        Vec3 translation = Triple(position, 0, column);
        return equations.IsSlave(node)
            ? translation + Triple(position, 3, column).Cross(equations.Arm(node))
            : translation;
    }

    /// <summary>Writes the slaves' displacements to their own rows, which the strip must have.</summary>
    public void MoveSlaves()
    {
        foreach (int slave in equations.Slaves)
        {
            (int row, int master) = (equations.RowOf(slave), equations.PositionOf(slave));
            for (int column = 0; column < strip.Columns; column++)
            {
                (At(row, 0, column), At(row, 1, column), At(row, 2, column)) = Translation(slave, column);
                (At(row, 3, column), At(row, 4, column), At(row, 5, column)) = Triple(master, 3, column);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Vector512<double> Block(int position, int freedom, int firstColumn) =>
        ref Unsafe.As<double, Vector512<double>>(ref At(position, freedom, firstColumn));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vec3 Triple(int position, int first, int column) =>
        new(At(position, first, column), At(position, first + 1, column), At(position, first + 2, column));
}
