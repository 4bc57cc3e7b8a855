using ConcreteSiloFE.Eurocodes.Keys;

namespace ConcreteSiloFE.Projects;

/// <summary>The <c>sizing</c> section. Only the ratios of the prices matter, so any currency will do.</summary>
public sealed record SizingOptions
{
    [Key("Price of a cubic metre of concrete, placed.", Min = 0.001, Max = 1e9)]
    public double ConcretePrice { get; init; } = 150;

    [Key("Price of a tonne of bars, cut, bent and fixed.", Min = 0.001, Max = 1e10)]
    public double SteelPrice { get; init; } = 1400;

    [Key("Price of a tonne of tendons, stressed.", Min = 0.001, Max = 1e10)]
    public double TendonPrice { get; init; } = 4500;

    [Key("Thicknesses are tried in multiples of this.", Unit.Metre, Min = 0.005, Max = 0.25)]
    public double Step { get; init; } = 0.025;

    [Key("No part is made thinner than this.", Unit.Metre, Min = 0.05, Max = 2)]
    public double LeastThickness { get; init; } = 0.15;

    [Key("Parts that keep their thickness: wall, support, hopper, slab, roof or raft.")]
    public IReadOnlyList<BarPart> Keep { get; init; } = [];
}
