using ConcreteSiloFE.Loading;

namespace ConcreteSiloFE.Actions.Earthquake;

/// <summary>The inertia of one fill pattern as it sways one way.</summary>
/// <param name="Response">Null until the modes have been found.</param>
/// <param name="Sign">1 along the axis, and −1 against it.</param>
/// <param name="StaticShare">The share of the filling pressure that a suction may cancel.</param>
internal sealed record SeismicLoad(SeismicResponse? Response, bool AlongX, double Sign, double StaticShare) : Load
{
    public override void Apply(LoadBuilder loads)
    {
        SeismicResponse response = Response ?? throw new InvalidOperationException("The modes have not been found.");
        Sway sway = AlongX ? response.X : response.Y;
        new InertiaLoads(loads, point => Sign * sway.AccelerationAt(point), StaticShare).Apply(response.Masses);
    }
}
