using System.Buffers;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Loading;

/// <summary>Turns the loads of one case, given on the silo's faces, into loads on its mesh.</summary>
internal sealed class LoadBuilder(SiloMesh mesh)
{
    private static readonly double[] GaussPoints = [0.5 - (0.5 / Math.Sqrt(3)), 0.5 + (0.5 / Math.Sqrt(3))];

    private readonly NodeForces _forces = new(mesh.Model.Nodes.Length);
    private readonly Dictionary<IReadOnlyCollection<NodeShare>, (Vec3 Force, Vec3 Moment)> _leftOnRims = [];
    private readonly List<ShellStrain> _shellStrains = [];
    private readonly List<FreeStrain> _beamStrains = [];
    private readonly List<FreeStrain> _coreStrains = [];
    private readonly List<GroundMovement> _movements = [];

    public SiloMesh Mesh => mesh;

    /// <summary>The sum of the forces so far.</summary>
    public Vec3 Total => _forces.Total;

    public static LoadSet Build(SiloMesh mesh, LoadCase loadCase) => Of(mesh, loadCase.Loads).Build();

    public static LoadBuilder Of(SiloMesh mesh, params IEnumerable<Load> loads)
    {
        var builder = new LoadBuilder(mesh);
        foreach (Load load in loads)
        {
            load.Apply(builder);
        }

        return builder;
    }

    public void OnNode(int node, Vec3 force)
    {
        if (force is not { X: 0, Y: 0, Z: 0 })
        {
            _forces.Add(node, force);
        }
    }

    /// <summary>Adds the forces of other loads, times a factor.</summary>
    public void Add(LoadBuilder other, double factor = 1) =>
        other._forces.Visit((node, force) => OnNode(node, factor * force));

    public void OnWalls(Compartment compartment, Func<SurfacePoint, Traction> load, Sampling? sampling = null) =>
        OnFaces(mesh.Wetted[compartment.Index].Walls, load, sampling);

    public void OnHopper(Compartment compartment, Func<SurfacePoint, Traction> load, Sampling? sampling = null) =>
        OnFaces(mesh.Wetted[compartment.Index].Hopper, load, sampling);

    /// <summary>On the slab or raft under the contents. On rigid ground there is nothing to load.</summary>
    public void OnFlatBottom(Compartment compartment, Func<SurfacePoint, Traction> load) =>
        OnFaces(mesh.Wetted[compartment.Index].Flat, load);

    /// <summary>The load on a closed outlet hangs from its rim.</summary>
    public void OnOutlet(Compartment compartment, double pressure)
    {
        if (compartment.Hopper is { IsSteel: true } steel)
        {
            double level = mesh.Geometry.FootLevel - steel.Depth + 1e-6;
            LoadedFace[] lowest = [.. mesh.Wetted[compartment.Index].Hopper.Where(face => face.MinLevel < level)];
            Vec3 traction = -pressure * steel.OutletArea / lowest.Sum(face => face.Area) * Vec3.UnitZ;
            OnFaces(lowest, _ => new Traction(0, 0, traction));
        }

        foreach ((int node, double share) in mesh.Wetted[compartment.Index].Rim)
        {
            OnNode(node, -pressure * compartment.Hopper!.OutletArea * share * Vec3.UnitZ);
        }
    }

    public void OnExterior(Func<SurfacePoint, Traction> load, Sampling? sampling = null) =>
        OnFaces(mesh.Exterior, load, sampling);

    public void OnRoof(Func<SurfacePoint, Traction> load, Sampling? sampling = null) =>
        OnFaces(mesh.Roof, load, sampling);

    public void OnFaces(IEnumerable<LoadedFace> facets, Func<SurfacePoint, Traction> load, Sampling? sampling = null)
    {
        (int divisions, double fromLevel, double toLevel) = sampling ?? Sampling.Smooth;
        double[] points =
            divisions == 2 ? GaussPoints : [.. Enumerable.Range(0, divisions).Select(n => (n + 0.5) / divisions)];
        foreach (LoadedFace facet in facets)
        {
            if (facet.MaxLevel >= fromLevel && facet.MinLevel <= toLevel)
            {
                Integrate(facet, load, points);
            }
        }

        EmptyRims();
    }

    /// <summary>A force at a point of the roof. False if there is no roof there.</summary>
    public bool OnRoofAt(double x, double y, Vec3 force)
    {
        foreach (LoadedFace facet in mesh.Roof)
        {
            if (
                facet.Corners.Bounds().Grown(1e-9).Contains(new Vec3(x, y, 0))
                && facet.Corners.Invert(x, y) is var (s, t)
                && Bilinear.IsInside(s, t, 1e-9)
            )
            {
                Quad<double> weights = Bilinear.Weights(s, t);
                for (int corner = 0; corner < 4; corner++)
                {
                    OnCorner(facet, corner, weights[corner] * force);
                }

                EmptyRims();

                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Forces on the nodes that are statically equal to one force at a point, as on a rigid group of bolts.
    /// </summary>
    public void Spread(IReadOnlyCollection<NodeShare> nodes, Vec3 force, Vec3 point, Vec3 couple = default)
    {
        double total = nodes.Sum(node => node.Share);
        Vec3 Mean(Func<Vec3, Vec3> of) =>
            nodes.Aggregate(default(Vec3), (sum, node) => sum + (node.Share / total * of(mesh.Model.Nodes[node.Node])));
        Vec3 centroid = Mean(position => position);
        Vec3 MomentOfTurn(Vec3 axis) => Mean(position => (position - centroid).Cross(axis.Cross(position - centroid)));

        (Vec3 a, Vec3 b, Vec3 c) = (MomentOfTurn(Vec3.UnitX), MomentOfTurn(Vec3.UnitY), MomentOfTurn(Vec3.UnitZ));
        Vec3 moment = couple + (point - centroid).Cross(force);
        Vec3 turn =
            new Vec3(moment.Dot(b.Cross(c)), moment.Dot(c.Cross(a)), moment.Dot(a.Cross(b))) / a.Dot(b.Cross(c));
        foreach ((int node, double share) in nodes)
        {
            OnNode(node, share / total * (force + turn.Cross(mesh.Model.Nodes[node] - centroid)));
        }
    }

    /// <summary>
    /// A force on the concrete at each node, as a multiple of its weight: (0, 0, −1) is the self-weight.
    /// </summary>
    public void OnConcrete(Func<int, Vec3> multipleAtNode)
    {
        for (int node = 0; node < mesh.NodeVolumes.Length; node++)
        {
            OnNode(node, mesh.NodeVolumes[node] * mesh.UnitWeight * multipleAtNode(node));
        }
    }

    /// <summary>
    /// Warms each shell by its place and the position of its middle. Joints and beams follow their walls or roof.
    /// </summary>
    /// <param name="expansion">Strain per kelvin.</param>
    public void Warm(double expansion, Func<ShellPlace, Vec3, Warming> warming)
    {
        FeModel model = mesh.Model;
        (double Sum, int Count)[] atNode = ArrayPool<(double, int)>.Shared.Rent(model.Nodes.Length);
        Array.Clear(atNode, 0, model.Nodes.Length);
        for (int index = 0; index < model.Shells.Length; index++)
        {
            Shell shell = model.Shells[index];
            Warming change = warming(mesh.Places[index], model.CornersOf(index).At(0.5, 0.5));
            if (change != default)
            {
                _shellStrains.Add(
                    new ShellStrain(
                        index,
                        expansion * change.Mean,
                        -expansion * change.InnerLessOuter / shell.Thickness
                    )
                );
            }

            Part part = mesh.Places[index].Panel.Part;
            bool leads = part.IsWall() || (part == Part.Roof && !mesh.Geometry.RoofBeams.IsEmpty);
            for (int corner = 0; corner < 4 && leads; corner++)
            {
                ref (double Sum, int Count) node = ref atNode[shell[corner]];
                node = (node.Sum + change.Mean, node.Count + 1);
            }
        }

        Func<int, double> meanAt = node => atNode[node].Sum / Math.Max(1, atNode[node].Count);
        FreeStrain Strain(int element, IEnumerable<int> nodes) => new(element, expansion * nodes.Average(meanAt));
        _coreStrains.AddRange(
            model.Cores.Select((core, index) => Strain(index, core.Nodes)).Where(strain => strain.Strain != 0)
        );
        _beamStrains.AddRange(
            mesh.BeamRuns.SelectMany(run => run.Beams)
                .Select(beam => Strain(beam, [model.Beams[beam].N1, model.Beams[beam].N2]))
                .Where(strain => strain.Strain != 0)
        );
        ArrayPool<(double, int)>.Shared.Return(atNode);
    }

    /// <summary>Moves the ground down by an amount in metres that depends on the position.</summary>
    public void Settle(Func<Vec3, double> settlement) =>
        _movements.AddRange(
            mesh.Ground.Select(ground => new GroundMovement(
                ground.Node,
                -settlement(mesh.Model.Nodes[ground.Node]) * Vec3.UnitZ
            ))
        );

    public LoadSet Build() =>
        new()
        {
            Forces = _forces.ToLoads(),
            ShellStrains = [.. _shellStrains],
            BeamStrains = [.. _beamStrains],
            CoreStrains = [.. _coreStrains],
            Movements = [.. _movements],
        };

    private void Integrate(LoadedFace facet, Func<SurfacePoint, Traction> load, double[] points)
    {
        Span<Vec3> corners = stackalloc Vec3[4];
        foreach (double t in points)
        {
            Vec3 from = facet.Corners.A.Towards(facet.Corners.D, t);
            Vec3 to = facet.Corners.B.Towards(facet.Corners.C, t);
            Vec3 atFrom = default,
                atTo = default;
            foreach (double s in points)
            {
                Vec3 force = facet.Stretch(s, t) * load(new SurfacePoint(from.Towards(to, s), facet)).On(facet);
                (atFrom, atTo) = (atFrom + ((1 - s) * force), atTo + (s * force));
            }

            (corners[0], corners[3]) = (corners[0] + ((1 - t) * atFrom), corners[3] + (t * atFrom));
            (corners[1], corners[2]) = (corners[1] + ((1 - t) * atTo), corners[2] + (t * atTo));
        }

        for (int corner = 0; corner < corners.Length; corner++)
        {
            OnCorner(facet, corner, corners[corner] / (points.Length * points.Length));
        }
    }

    /// <summary>
    /// Steel takes a vertical force to the rim as a membrane, along its slope. Its hoops balance most of what that
    /// leaves, and the rest is kept for the whole rim.
    /// </summary>
    private void OnCorner(LoadedFace facet, int corner, Vec3 force)
    {
        int node = facet.Nodes[corner];
        if (facet.Rim is not { } rim)
        {
            OnNode(node, force);
            return;
        }

        Vec3 pull = force.Z * (facet.Downhill == default ? Vec3.UnitZ : facet.Downhill / facet.Downhill.Z);
        OnNode(node, pull);
        (Vec3 left, Vec3 moment) = _leftOnRims.GetValueOrDefault(rim);
        moment += facet.Corners[corner].Cross(force) - mesh.Model.Nodes[node].Cross(pull);
        _leftOnRims[rim] = (left + force - pull, moment);
    }

    private void EmptyRims()
    {
        foreach ((IReadOnlyCollection<NodeShare> rim, (Vec3 force, Vec3 moment)) in _leftOnRims)
        {
            Spread(rim, force, default, moment);
        }

        _leftOnRims.Clear();
    }
}
