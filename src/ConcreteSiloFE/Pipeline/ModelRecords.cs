using ConcreteSiloFE.Actions.Combining;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE;

/// <summary>A position in m, or a force in kN, along x, y and upwards.</summary>
public readonly record struct SiloPoint(double X, double Y, double Z)
{
    internal static SiloPoint Of(Vec3 vector) => new(vector.X, vector.Y, vector.Z);
}

/// <summary>A four-node shell element.</summary>
/// <param name="Part">wall, support, hopper, slab, roof or raft.</param>
/// <param name="Compartment">The cell or interstice that it belongs to; empty if there is none.</param>
/// <param name="Thickness">In m.</param>
/// <param name="Nodes">Indices into <see cref="SiloModel.Nodes"/>, in order round it.</param>
public sealed record SiloShell(string Part, string Compartment, double Thickness, IReadOnlyList<int> Nodes)
{
    internal static SiloShell Of(Shell shell, ShellPlace place) =>
        new(place.Panel.Part.Key(), place.Panel.Owner?.Name ?? "", shell.Thickness, shell.Nodes().Corners());
}

/// <summary>A load case.</summary>
/// <param name="Id">Such as <c>A1/discharge/max-normal</c>.</param>
/// <param name="Action">Such as <c>product</c> or <c>wind</c>.</param>
public sealed record SiloLoadCase(string Id, string Action);

/// <summary>A combination of actions.</summary>
/// <param name="Id">Such as <c>ULS 6.10 product</c>.</param>
/// <param name="Situation">Such as <c>uls</c> or <c>quasi-permanent</c>.</param>
/// <param name="Factors">By action.</param>
public sealed record SiloCombination(string Id, string Situation, IReadOnlyDictionary<string, double> Factors)
{
    internal static SiloCombination Of(CombinationRule rule) =>
        new(
            rule.Name,
            rule.Situation.Key(),
            rule.Factors.ToDictionary(factor => factor.Action.Key(), factor => factor.Value)
        );
}
