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

    public static void Add(MeshDraft draft, RingDivision ring, Joint joint, ImmutableArray<WallRow> rows)
    {
        int middle = ring.PositionOf(joint.Side);
        (Vec3 Near, Vec3 Far)[] lines =
        [
            .. Enumerable
                .Range(middle - ring.JointElements, (2 * ring.JointElements) + 1)
                .Select(position =>
                    (ring.Point(joint.First, position), ring.Point(joint.Second, ring.Mirrored(position, joint.Side)))
                ),
        ];
        foreach (WallRow row in rows)
        {
            AddBricks(draft, joint, row, lines);
            AddFace(draft, ring, joint, row, middle - ring.JointElements, joint.Side.Opposite().Next());
            AddFace(draft, ring, joint, row, middle + ring.JointElements, joint.Side);
        }
    }

    private static void AddBricks(MeshDraft draft, Joint joint, WallRow row, (Vec3 Near, Vec3 Far)[] lines)
    {
        (Vec3 across, Vec3 along) = (joint.Side.Normal(), joint.Side.Next().Normal());
        double[] widths = [.. lines.Zip(lines.Skip(1), (a, b) => (b.Near - a.Near).Dot(along))];
        double[] depths =
        [
            .. lines.Zip(lines.Skip(1), (a, b) => ((a.Far - a.Near).Length + (b.Far - b.Near).Length) / 2),
        ];
        double infill = joint.InfillArea(joint.Radius + (row.Thickness / 2));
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

    /// <param name="quadrant">The side of the first cell after which the face lies.</param>
    private static void AddFace(
        MeshDraft draft,
        RingDivision ring,
        Joint joint,
        WallRow row,
        int position,
        Side quadrant
    )
    {
        int mirrored = ring.Mirrored(position, joint.Side);
        double outer = joint.Radius + (row.Thickness / 2);
        (Vec3 from, Vec3 to) = (
            joint.First.Centre + (outer * ring.Radial(position)),
            joint.Second.Centre + (outer * ring.Radial(mirrored))
        );
        double length = (to - from).Dot(joint.Side.Normal());
        if (length > 1e-6)
        {
            Quad<int> nodes = WallFace
                .Upright(ring.Point(joint.First, position), ring.Point(joint.Second, mirrored), row.Low, row.High)
                .Map(draft.Node);
            Compartment? beyond = draft.Silo.IntersticeAfter(joint.First, quadrant);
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
