using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// Fills a joint with bricks between the two walls' mid-surfaces, like the core of a sandwich. Across the joint they
/// have the stiffness of solid concrete. Along it they stand only for the infill, since the walls are counted already.
/// </summary>
internal static class JointMesher
{
    /// <summary>The shear area of a rectangle is 5/6 of its area.</summary>
    private const double ShearFactor = 1.2;

    /// <param name="lines">From the right of the line of centres to its left.</param>
    /// <param name="beside">The compartments at its two faces.</param>
    public static void Add(
        MeshDraft draft,
        Joint joint,
        JointLine[] lines,
        ImmutableArray<WallRow> rows,
        (Compartment? Right, Compartment? Left) beside
    )
    {
        foreach (WallRow row in rows)
        {
            AddBricks(draft, joint, row, lines);
            AddFace(draft, joint, row, lines[0], beside.Right);
            AddFace(draft, joint, row, lines[^1], beside.Left);
        }
    }

    private static void AddBricks(MeshDraft draft, Joint joint, WallRow row, JointLine[] lines)
    {
        (Vec3 across, Vec3 along) = (joint.Direction, Vec3.UnitZ.Cross(joint.Direction));
        double[] widths = [.. lines.Zip(lines.Skip(1), (a, b) => (b.Near - a.Near + (b.Far - a.Far)).Dot(along) / 2)];
        double[] depths =
        [
            .. lines.Zip(lines.Skip(1), (a, b) => ((a.Far - a.Near).Length + (b.Far - b.Near).Length) / 2),
        ];
        double infill = joint.InfillArea(row.Thickness);
        double share = Math.Max(0, infill) / widths.Zip(depths, (width, depth) => width * depth).Sum();
        double e = draft.Material.E;
        double g = e / (2 * (1 + draft.Material.Poisson));
        int firstCore = draft.Cores.Count;
        for (int n = 0; n < widths.Length; n++)
        {
            Quad<int> near = WallFace.Upright(lines[n].Near, lines[n + 1].Near, row.Low, row.High).Map(draft.Node);
            Quad<int> far = WallFace.Upright(lines[n].Far, lines[n + 1].Far, row.Low, row.High).Map(draft.Node);
            ImmutableArray<int> nodes = [near.A, near.B, near.C, near.D, far.A, far.B, far.C, far.D];

            // One brick through the depth cannot bend in double curvature, so that flexibility is added to its shear.
            double sway = 1 / ((ShearFactor / g) + (Math.Pow(depths[n] / joint.Width, 2) / e));
            draft.Cores.Add(new Core(nodes, across, along, e, share * e, share * e, sway, g, share * g));

            double volume = share * widths[n] * depths[n] * (row.High - row.Low);
            draft.JointVolume += volume;
            foreach (int node in nodes)
            {
                draft.Lump(node, volume / 8);
            }
        }

        draft.JointStrips.Add(
            new JointStrip(joint, row.Low, row.High, [.. Enumerable.Range(firstCore, widths.Length)], [.. widths])
        );
    }

    private static void AddFace(MeshDraft draft, Joint joint, WallRow row, JointLine line, Compartment? beyond)
    {
        Vec3 OnFace(RingWall wall, Vec3 node) =>
            wall.Owner.Centre + (wall.OuterRadius(row.Thickness) * (node - wall.Owner.Centre).Unit);
        (Vec3 from, Vec3 to) = (OnFace(joint.FirstWall, line.Near), OnFace(joint.SecondWall, line.Far));
        double length = (to - from).Dot(joint.Direction);
        if (length > 1e-6)
        {
            Quad<int> nodes = WallFace.Upright(line.Near, line.Far, row.Low, row.High).Map(draft.Node);
            row.AddOuterFace(
                draft,
                new WallFace(from, to, length),
                nodes,
                joint.Centre - (0.5 * (from + to)),
                beyond,
                joint.First.Centre
            );
        }
    }
}

/// <summary>Two nodes that face each other across a joint, on its first and its second wall.</summary>
internal readonly record struct JointLine(Vec3 Near, Vec3 Far);
