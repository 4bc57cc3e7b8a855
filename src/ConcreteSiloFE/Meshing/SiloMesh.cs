using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>The finite element model of a silo, and what each piece of it stands for.</summary>
internal sealed record SiloMesh
{
    public required SiloGeometry Geometry { get; init; }

    public required FeModel Model { get; init; }

    /// <summary>The element size that was aimed at.</summary>
    public required double Size { get; init; }

    /// <summary>Of the concrete, in kN/m³.</summary>
    public required double UnitWeight { get; init; }

    public required ImmutableArray<Panel> Panels { get; init; }

    /// <summary>By shell.</summary>
    public required ImmutableArray<ShellPlace> Places { get; init; }

    /// <summary>By compartment.</summary>
    public required ImmutableArray<WettedFaces> Wetted { get; init; }

    /// <summary>The faces of storage and support walls that the wind reaches.</summary>
    public required ImmutableArray<LoadedFace> Exterior { get; init; }

    /// <summary>The top of the roof, out to the outer face of the walls.</summary>
    public required ImmutableArray<LoadedFace> Roof { get; init; }

    /// <summary>The concrete lumped at each node, in m³.</summary>
    public required ImmutableArray<double> NodeVolumes { get; init; }

    public required ConcreteVolumes Volumes { get; init; }

    /// <summary>The nodes at the top of the walls, each with its length of wall.</summary>
    public required ImmutableArray<NodeShare> TopEdge { get; init; }

    /// <summary>The restrained or sprung nodes, each with its area of raft, or else of wall or column.</summary>
    public required ImmutableArray<NodeShare> Ground { get; init; }

    /// <summary>By column.</summary>
    public required ImmutableArray<ColumnMesh> Columns { get; init; }

    public required ImmutableArray<BeamRun> BeamRuns { get; init; }

    /// <summary>By pile, the ground nodes at its head, which share its stiffness.</summary>
    public required ImmutableArray<ImmutableArray<int>> Piles { get; init; }

    /// <summary>Joint by joint, from the bottom up.</summary>
    public required ImmutableArray<JointStrip> JointStrips { get; init; }

    public int Elements => Model.Shells.Length + Model.Beams.Length + Model.Cores.Length;
}

internal readonly record struct NodeShare(int Node, double Share);

/// <param name="Inner">The compartment at its inner face: inside a wall or hopper, or under a slab or roof.</param>
/// <param name="Outer">The compartment at its outer (top) face, or beyond the joint that it lies in.</param>
internal readonly record struct ShellPlace(Panel Panel, Compartment? Inner, Compartment? Outer, bool InJoint = false);

/// <summary>The faces that a compartment's contents touch. A bottom on rigid ground has none.</summary>
/// <param name="Flat">The flat bottom, and any inverted cone that stands on it.</param>
/// <param name="Rim">The nodes round the outlet, with shares that sum to one.</param>
internal sealed record WettedFaces(
    ImmutableArray<LoadedFace> Walls,
    ImmutableArray<LoadedFace> Hopper,
    ImmutableArray<LoadedFace> Flat,
    ImmutableArray<NodeShare> Rim
);

/// <summary>Concrete in m³, each piece counted once.</summary>
internal sealed record ConcreteVolumes(
    ImmutableSortedDictionary<Part, double> Shells,
    double Joints,
    double Columns,
    double Beams
)
{
    public double Total => Shells.Values.Sum() + Joints + Columns + Beams;
}

/// <param name="Beams">Its elements from the foot up. Their depth lies along the column's axis in plan.</param>
internal sealed record ColumnMesh(SupportColumn Column, ImmutableArray<int> Beams, int Foot, int Head);

/// <summary>
/// The ring beam of a cell or the edge beam of a wall, without the lengths over column heads. Its depth is vertical.
/// </summary>
/// <param name="Beams">Its elements, anticlockwise about the cell.</param>
internal sealed record BeamRun(PlanWall Wall, ImmutableArray<int> Beams)
{
    public Cell Cell => Wall.Owner;

    /// <summary>Null for a beam under the walls. Otherwise the wall is only the axis of this one.</summary>
    public RoofBeam? Roof { get; init; }

    /// <summary>In files and messages: its cell, and the side if it has one.</summary>
    public string Name => Roof?.Name ?? $"{Cell.Name} {Wall.OnSide?.Key()}".TrimEnd();
}

/// <summary>One row of a joint's bricks, in order along the joint's width.</summary>
internal sealed record JointStrip(
    Joint Joint,
    double FromLevel,
    double ToLevel,
    ImmutableArray<int> Cores,
    ImmutableArray<double> Widths
);
