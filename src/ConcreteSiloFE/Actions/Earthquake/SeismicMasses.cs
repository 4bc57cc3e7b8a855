using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Eurocodes.En1998;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Actions.Earthquake;

/// <summary>The masses that an earthquake moves, in tonnes by node.</summary>
/// <param name="Structure">The concrete, and the quasi-permanent loads on the roof.</param>
/// <param name="Contents">All of the contents of each compartment that is full, on the faces that they touch.</param>
internal sealed record SeismicMasses(ImmutableArray<double> Structure, ImmutableArray<ContentsMass> Contents)
{
    public static SeismicMasses Of(
        SiloMesh mesh,
        IEnumerable<(LoadCase Case, double Factor)> weights,
        IEnumerable<CompartmentUse> full
    )
    {
        double unitWeight = mesh.UnitWeight;
        double[] structure = [.. mesh.NodeVolumes.Select(volume => volume * unitWeight / SeismicPressure.Gravity)];
        foreach ((LoadCase weight, double factor) in weights)
        {
            foreach ((int node, double mass) in MassesOf(mesh, weight.Loads))
            {
                structure[node] += factor * Math.Max(0, mass);
            }
        }

        return new SeismicMasses(
            [.. structure],
            [.. full.AsParallel().AsOrdered().Select(use => ContentsOf(mesh, use))]
        );
    }

    /// <summary>The masses of the modal model. The contents sway with the walls, but do not bounce with them.</summary>
    public Vec3[] ForModes()
    {
        Vec3[] masses = [.. Structure.Select(mass => new Vec3(mass, mass, mass))];
        foreach ((int node, double mass) in Contents.SelectMany(contents => contents.Nodes))
        {
            masses[node] += SeismicPressure.EffectiveMass * new Vec3(mass, mass, 0);
        }

        return masses;
    }

    /// <summary>By node, with the whole of the contents.</summary>
    public double[] WithAllContents()
    {
        double[] masses = [.. Structure];
        foreach ((int node, double mass) in Contents.SelectMany(contents => contents.Nodes))
        {
            masses[node] += mass;
        }

        return masses;
    }

    private static ContentsMass ContentsOf(SiloMesh mesh, CompartmentUse use)
    {
        StoredSolid stored = use.Solids.MaxBy(candidate => candidate.Weight)!;
        Compartment compartment = use.Compartment;
        IEnumerable<NodeShare> Spread(double volume, Load unitLoad)
        {
            List<NodeShare> shares = [.. MassesOf(mesh, unitLoad)];
            double scale =
                stored.Solid.UnitWeight * volume / SeismicPressure.Gravity / shares.Sum(share => share.Share);
            return shares.Select(share => share with { Share = scale * share.Share });
        }

        var down = new Traction(0, 0, -Vec3.UnitZ);

        // The lowest elements take a fill that is too shallow to reach their sampling points.
        bool IsUnder(SurfacePoint point) =>
            point.Level < use.SurfaceLevel
            || (
                point.Face.MinLevel < mesh.Geometry.FootLevel + 1e-6
                && stored.Column.Hc < (point.Face.MaxLevel - point.Face.MinLevel) / 4
            );
        return new ContentsMass(
            use,
            stored,
            [
                .. Spread(
                    compartment.Area * stored.Column.Hc,
                    new WallTraction(compartment, point => IsUnder(point) ? down : default, new Sampling(4))
                ),
                .. Spread(compartment.Hopper?.Volume ?? 0, new HopperTraction(compartment, down)),
            ]
        );
    }

    private static IEnumerable<NodeShare> MassesOf(SiloMesh mesh, params IEnumerable<Load> weights)
    {
        LoadBuilder loads = LoadBuilder.Of(mesh, weights);
        return loads.Build().Forces.Select(load => new NodeShare(load.Node, -load.Force.Z / SeismicPressure.Gravity));
    }
}

/// <param name="Contents">The heaviest solid that the compartment may hold.</param>
internal sealed record ContentsMass(CompartmentUse Use, StoredSolid Contents, ImmutableArray<NodeShare> Nodes);
