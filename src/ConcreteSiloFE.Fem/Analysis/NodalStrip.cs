using System.Runtime.CompilerServices;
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

    /// <summary>
    /// Adds a force at a node in every column. The three rows hold x, y and z, each to be multiplied by its scale.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddForces(int node, Vec3 scale, ReadOnlySpan<double> rows)
    {
        int n = strip.Columns;
        (bool isSlave, int position) = (equations.IsSlave(node), equations.PositionOf(node));
        for (int column = 0; column < n; column++)
        {
            var force = new Vec3(scale.X * rows[column], scale.Y * rows[n + column], scale.Z * rows[(2 * n) + column]);
            if (isSlave)
            {
                AddLoad(node, column, force, default);
                continue;
            }

            At(position, 0, column) += force.X;
            At(position, 1, column) += force.Y;
            At(position, 2, column) += force.Z;
        }
    }

    /// <summary>Writes a node's translations in every column as three rows, each multiplied by its scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadTranslations(int node, Vec3 scale, Span<double> rows)
    {
        int n = strip.Columns;
        (bool isSlave, int position) = (equations.IsSlave(node), equations.PositionOf(node));
        for (int column = 0; column < n; column++)
        {
            Vec3 u = isSlave ? Translation(node, column) : Triple(position, 0, column);
            (rows[column], rows[n + column], rows[(2 * n) + column]) = (scale.X * u.X, scale.Y * u.Y, scale.Z * u.Z);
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
    private Vec3 Triple(int position, int first, int column) =>
        new(At(position, first, column), At(position, first + 1, column), At(position, first + 2, column));
}
