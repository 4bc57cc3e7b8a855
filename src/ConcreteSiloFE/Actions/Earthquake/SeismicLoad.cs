using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.En1998;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;

namespace ConcreteSiloFE.Actions.Earthquake;

/// <summary>A load of the earthquake on one fill pattern.</summary>
/// <param name="Response">Null until the modes have been found.</param>
internal abstract record PatternLoad(SeismicResponse? Response) : Load
{
    protected SeismicResponse Found =>
        Response ?? throw new InvalidOperationException("The modes have not been found.");
}

/// <summary>The inertia of one fill pattern as it sways one way.</summary>
/// <param name="Sign">1 along the axis, and −1 against it.</param>
/// <param name="StaticShare">The share of the filling pressure that a suction may cancel.</param>
internal sealed record SeismicLoad(SeismicResponse? Response, bool AlongX, double Sign, double StaticShare)
    : PatternLoad(Response)
{
    public override void Apply(LoadBuilder loads) =>
        new InertiaLoads(loads, Found.Accelerations(AlongX, Sign), StaticShare).Apply(Found.Masses);
}

/// <summary>The inertia of the vertical component. The contents add a share of their filling loads.</summary>
/// <param name="Upwards">In m/s², the way that the inertia forces act.</param>
/// <param name="Purpose">The state that parts the weight of the contents between wall and bottom.</param>
internal sealed record VerticalInertia(SeismicResponse? Response, double Upwards, Purpose Purpose)
    : PatternLoad(Response)
{
    public override void Apply(LoadBuilder loads)
    {
        foreach ((int node, double mass) in Found.Masses.Structure.Index())
        {
            loads.OnNode(node, mass * Upwards * Vec3.UnitZ);
        }

        loads.Add(
            LoadBuilder.Of(loads.Mesh, Found.Masses.Contents.SelectMany(Filling)),
            -Upwards / SeismicPressure.Gravity
        );
    }

    private Load[] Filling(ContentsMass contents)
    {
        (CompartmentUse use, StoredSolid stored, _) = contents;
        ProductState state = stored.State(Purpose, discharge: false);
        ProductState pressing = stored.State(Purpose.MaxNormal, discharge: false);
        var onWall = new ByLevel<Traction>(level =>
            new(pressing.Normal(use.SurfaceLevel - level), state.Friction(use.SurfaceLevel - level))
        );
        return
        [
            new WallTraction(use.Compartment, point => onWall[point.Level]),
            new BottomLoad(use.Compartment, state),
        ];
    }
}

/// <summary>
/// At each storey, its inertia force along one axis times an eccentricity, as a pure torque that turns anticlockwise.
/// </summary>
internal sealed record AccidentalTorque(SeismicResponse? Response, bool AlongX, double Eccentricity)
    : PatternLoad(Response)
{
    public override void Apply(LoadBuilder loads)
    {
        ImmutableArray<Vec3> nodes = loads.Mesh.Model.Nodes;
        double[] masses = Found.Masses.WithAllContents();
        var storeys = new Storeys(nodes, [.. masses.Select(mass => new Vec3(mass, mass, 0))]);
        Func<Vec3, Vec3> acceleration = Found.Accelerations(AlongX);
        double[] forces = storeys.Gather(node => acceleration(nodes[node]).Dot(AlongX ? Vec3.UnitX : Vec3.UnitY));
        double[] Mean(Func<Vec3, double> value) =>
            [
                .. storeys
                    .Gather(node => value(nodes[node]))
                    .Zip(storeys.Masses, (sum, mass) => mass > 0 ? sum / mass : 0),
            ];

        // Each storey turns about its own centre of mass, so that no force is left over.
        (double[] x, double[] y, double[] squares) = (Mean(at => at.X), Mean(at => at.Y), Mean(at => at.At(0).Dot(at)));
        double TurnOf(double force, int storey) =>
            storeys.Masses[storey] * (squares[storey] - (x[storey] * x[storey]) - (y[storey] * y[storey]))
                is > 1e-6
                    and var inertia
                ? Eccentricity * force / inertia
                : 0;
        double[] turn = [.. forces.Select(TurnOf)];
        (double[] turnX, double[] turnY) = ([.. turn.Zip(x, (a, b) => a * b)], [.. turn.Zip(y, (a, b) => a * b)]);
        foreach ((int node, Vec3 at) in nodes.Index())
        {
            var centre = new Vec3(storeys.Interpolate(turnX, at.Z), storeys.Interpolate(turnY, at.Z), 0);
            loads.OnNode(node, masses[node] * Vec3.UnitZ.Cross((storeys.Interpolate(turn, at.Z) * at) - centre));
        }
    }
}
