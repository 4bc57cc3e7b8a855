using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Studies.Solids;

internal enum OutletShape
{
    Round,
    Square,
    Slot,
}

internal enum Blockage
{
    Arching,
    Ratholing,
    Interlocking,
}

/// <summary>One way in which an outlet can block, and the size that avoids it: null where no size does.</summary>
/// <param name="FlowFactor">The slope σ1/σc of the line that meets the flow function, where one is used.</param>
/// <param name="Strength">The product's strength in the obstruction, in kPa.</param>
/// <param name="Smallest">The size at which the obstruction just fails, in m.</param>
/// <param name="Provided">The size that it is compared with: a rathole spans the outlet's diagonal.</param>
/// <param name="Extrapolated">The strength lies outside the tests.</param>
internal sealed record Obstruction(
    Blockage Cause,
    double? FlowFactor,
    double? Strength,
    double? Smallest,
    double? Provided,
    bool Extrapolated
)
{
    public Phrase Words => new(Cause.ToString().ToLowerInvariant(), []);

    public bool Blocks => Smallest is null || Provided < Smallest;
}

/// <summary>Jenike's procedure: the pattern of flow, and the outlet that no arch or rathole can block.</summary>
internal sealed record OutletStudy
{
    // Funnel flow has no hopper wall to slide on. Roberts takes this flow factor, and a channel at 30°, for its arches.
    private const double FunnelFlowFactor = 1.7;
    private const double ChannelAngle = 30;

    public required Friction Friction { get; init; }

    /// <summary>γ in kN/m³. The lower value gives the larger outlet.</summary>
    public required double UnitWeight { get; init; }

    public required OutletShape Shape { get; init; }

    /// <summary>To the vertical: along the valleys of a pyramid, and 90° for a flat bottom.</summary>
    public required double HalfAngle { get; init; }

    /// <summary>Diameter, side, or width of the slot.</summary>
    public double? Outlet { get; init; }

    public double? SlotLength { get; init; }

    public FlowFunction? Function { get; init; }

    /// <summary>In metres.</summary>
    public double? ParticleSize { get; init; }

    /// <summary>The vertical stress at the bottom after filling, which consolidates the wall of a rathole.</summary>
    public double? FillingStress { get; init; }

    public RadialField Field => new(Friction, HalfAngle, Shape == OutletShape.Slot);

    /// <summary>
    /// Why the pattern of flow cannot be found. Funnel flow is then taken, which needs the larger outlet.
    /// </summary>
    public Phrase? Fault => RadialField.Fault(Friction);

    public bool MassFlow => Fault is null && Field.IsMassFlow;

    public IEnumerable<Obstruction> Obstructions()
    {
        if (Function is not null)
        {
            RadialField field = MassFlow ? Field : Field with { HalfAngle = ChannelAngle };
            yield return Crossing(
                Function,
                Blockage.Arching,
                MassFlow ? field.FlowFactor : FunnelFlowFactor,
                field.H,
                Outlet
            );
            if (!MassFlow && Friction.InternalFault is null)
            {
                yield return Rathole(Function);
            }
        }

        if (ParticleSize is { } size)
        {
            int particles = Shape switch
            {
                OutletShape.Round => 8,
                OutletShape.Square => 9,
                _ => 4,
            };
            yield return new Obstruction(Blockage.Interlocking, null, null, particles * size, Outlet, false);
        }
    }

    /// <summary>
    /// The larger of Jenike's rathole, consolidated by flow alone, and of one consolidated by filling.
    /// </summary>
    private Obstruction Rathole(FlowFunction function)
    {
        // McLean's fit to Jenike's G. The effective angle stands for the static one, which is never larger.
        double g = 0.7502 * Math.Exp(0.0387 * Friction.Internal);
        double? diagonal = Shape switch
        {
            OutletShape.Round => Outlet,
            OutletShape.Square => Outlet * Math.Sqrt(2),
            _ => Outlet is { } width && SlotLength is { } length ? double.Hypot(width, length) : null,
        };
        double flowFactor = Math.Max(FunnelFlowFactor, g * (1 + Friction.Sin) / (4 * Friction.Sin));
        Obstruction byFlow = Crossing(function, Blockage.Ratholing, flowFactor, g, diagonal);
        if (FillingStress is not { } stress || byFlow.Strength is null || function.Strength(stress) <= byFlow.Strength)
        {
            return byFlow;
        }

        double strength = function.Strength(stress);
        return new Obstruction(
            byFlow.Cause,
            null,
            strength,
            g * strength / UnitWeight,
            diagonal,
            !function.Covers(stress)
        );
    }

    private Obstruction Crossing(
        FlowFunction function,
        Blockage cause,
        double flowFactor,
        double shapeFactor,
        double? provided
    )
    {
        double? strength = function.CriticalStrength(flowFactor);
        bool extrapolated = strength is not { } found || !function.Covers(found * flowFactor);
        return new Obstruction(
            cause,
            flowFactor,
            strength,
            shapeFactor * strength / UnitWeight,
            provided,
            extrapolated
        );
    }
}
