using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Eurocodes.En1998;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Actions.Earthquake;

/// <summary>
/// The static loads of a field of accelerations. The contents' inertia enters once, through their pressures.
/// </summary>
/// <param name="loads">The load case.</param>
/// <param name="accelerationAt">In m/s², the way that the inertia forces act.</param>
/// <param name="staticShare">The share of the filling pressure that a suction in this case may cancel.</param>
internal sealed class InertiaLoads(LoadBuilder loads, Func<Vec3, Vec3> accelerationAt, double staticShare)
{
    private readonly SiloMesh _mesh = loads.Mesh;

    /// <summary>The inside size along x and y. That of an interstice makes its pressures sum to its inertia.</summary>
    public static (double X, double Y) WidthsOf(Compartment compartment) =>
        compartment.Inside is { } inside ? (WidthOf(inside, Vec3.UnitX), WidthOf(inside, Vec3.UnitY))
        : compartment.Shape == CompartmentShape.Interstice
            ? (4 * compartment.Area / compartment.Perimeter, 4 * compartment.Area / compartment.Perimeter)
        : (compartment.SizeX, compartment.SizeY);

    public void Apply(SeismicMasses masses)
    {
        for (int node = 0; node < masses.Structure.Length; node++)
        {
            loads.OnNode(node, masses.Structure[node] * accelerationAt(_mesh.Model.Nodes[node]));
        }

        foreach (ContentsMass contents in masses.Contents)
        {
            Apply(contents);
        }
    }

    /// <summary>
    /// The width with which the pressures on a polygon sum to its inertia. It is true of a rectangle too.
    /// </summary>
    private static double WidthOf(PlanPolygon inside, Vec3 axis) =>
        2
        * inside.Area
        / inside.Edges.Select(edge => edge.To - edge.From).Sum(side => Math.Pow(side.Cross(axis).Z, 2) / side.Length);

    private void Apply(ContentsMass contents)
    {
        CompartmentUse use = contents.Use;
        Compartment compartment = use.Compartment;
        List<ProductState> fillings =
        [
            .. use.Solids.SelectMany(stored =>
                stored.Purposes.Select(purpose => stored.State(purpose, discharge: false))
            ),
        ];
        double apex = _mesh.Geometry.FootLevel - (compartment.Hopper?.Height ?? 0);
        var pressures = new LoadBuilder(_mesh);
        var onWall = new ByLevel<double>(level => fillings.Min(state => state.Normal(use.SurfaceLevel - level)));
        var onHopper = new ByLevel<double>(level => fillings.Min(state => state.OnHopper!(level - apex).Pn));
        pressures.OnWalls(compartment, point =>
            point.Level < use.SurfaceLevel
                ? Pressure(contents, point, point.Level - apex, onWall[point.Level])
                : default
        );
        pressures.OnHopper(compartment, point => Pressure(contents, point, point.Level - apex, onHopper[point.Level]));
        loads.Add(pressures);

        // What the pressures leave out goes into the bottom, or straight into rigid ground.
        Vec3 inertia = contents.Nodes.Aggregate(default(Vec3), (sum, node) =>
            sum + (node.Share * accelerationAt(_mesh.Model.Nodes[node.Node]))
        );
        WettedFaces faces = _mesh.Wetted[compartment.Index];
        ImmutableArray<LoadedFace> bottom = faces.Hopper.AddRange(faces.Flat);
        Vec3 traction = (inertia - pressures.Total).At(0) / bottom.Sum(facet => facet.Area);
        loads.OnFaces(bottom, _ => new Traction(0, 0, traction));
    }

    private Traction Pressure(ContentsMass contents, SurfacePoint point, double aboveBottom, double filling)
    {
        Vec3 acceleration = accelerationAt(point.Face.Centre.At(point.Level));
        Vec3 normal = point.Normal.At(0);
        (double widthX, double widthY) = WidthsOf(contents.Use.Compartment);
        double Reference(double component, double width) =>
            SeismicPressure.OnWall(
                component,
                contents.Contents.Solid.UnitWeight,
                contents.Contents.Hb,
                width,
                aboveBottom
            );

        // The horizontal part of a face's normal has the length cos β.
        double added =
            ((Reference(acceleration.X, widthX) * normal.X) + (Reference(acceleration.Y, widthY) * normal.Y))
            / normal.Dot(normal);
        return new Traction(SeismicPressure.WithoutSuction(added, staticShare * filling));
    }
}
