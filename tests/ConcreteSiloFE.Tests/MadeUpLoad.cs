using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Loading;

namespace ConcreteSiloFE.Tests;

/// <summary>Any load that a test cares to put on the mesh.</summary>
internal sealed record MadeUpLoad(Action<LoadBuilder> Put) : Load
{
    public static LoadCase Case(string name, Action<LoadBuilder> put) =>
        new(name, ActionKind.Imposed, [new MadeUpLoad(put)]);

    public override void Apply(LoadBuilder loads) => Put(loads);
}
