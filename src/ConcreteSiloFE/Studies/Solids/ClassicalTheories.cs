using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Studies.Solids;

/// <summary>Puts each classical theory together for one bin, and says where it does not apply.</summary>
internal sealed class ClassicalTheories(BinShape bin)
{
    public const string Filling = "filling";
    public const string Discharge = "discharge";

    // Jenike, and Carson and Jenkyn, take one K for every product, and a low one to load a mass-flow hopper.
    private const double UsualK = 0.4;
    private const double LowK = 0.25;

    private Friction Friction => bin.Friction;

    public ImmutableArray<PressureTheory> All() =>
        [
            new("janssen", Filling, Janssen(() => bin.K), null),
            new("rankine", Filling, Rankine(), null),
            new("airy", Filling, Wall(z => WallTheories.Airy(bin, z)), null),
            new("reimbert", Filling, Wall(z => WallTheories.Reimbert(bin, z)), null),
            WithHopper(
                "walker",
                Filling,
                Rankine(),
                _ => null,
                hopper => HopperTheories.WalkerFilling(Friction, hopper.HalfAngle)
            ),
            WithHopper("walker", Discharge, Janssen(() => LateralRatio.Walker.Of(Friction)), NeedsMassFlow, hopper =>
                HopperTheories.WalkerDischarge(Friction, hopper.HalfAngle)
            ),
            Walters(Filling, passive: false),
            Walters(Discharge, passive: true),
            WithHopper(
                "jenike",
                Filling,
                Janssen(() => UsualK),
                _ => null,
                hopper => HopperTheories.Hydrostatic(Friction, hopper.HalfAngle)
            ),
            WithHopper("jenike", Discharge, Janssen(() => UsualK), NeedsMassFlow, Radial),
            CarsonJenkynFilling(),
            CarsonJenkynDischarge(),
        ];

    private PressureTheory Walters(string state, bool passive) =>
        WithHopper(
            "walters",
            state,
            Janssen(() => HopperTheories.Walters(Friction, 0, plane: false, passive).Normal),
            hopper =>
                HopperTheories.WaltersLimit(Friction, passive) is var limit && hopper.HalfAngle >= limit
                    ? Phrase.Of(
                        $"The theory ends at a half angle of {limit:0.#}°; this hopper has {hopper.HalfAngle:0.#}°."
                    )
                    : null,
            hopper => HopperTheories.Walters(Friction, hopper.HalfAngle, hopper.Plane, passive)
        );

    private PressureTheory CarsonJenkynFilling() =>
        WithHopper("carson-jenkyn", Filling, Janssen(() => UsualK), _ => null, _ => WallRatios.Sliding(1, Friction));

    /// <summary>In funnel flow, with the channel clear of the wall, the filling pressures stay.</summary>
    private PressureTheory CarsonJenkynDischarge()
    {
        PressureTheory funnelFlow = CarsonJenkynFilling() with { State = Discharge };
        return bin.Hopper is null || NeedsMassFlow(bin.Hopper) is not null
            ? funnelFlow
            : funnelFlow with
            {
                Hopper = WithHopper(funnelFlow.Name, Discharge, Janssen(() => LowK), _ => null, Radial).Hopper,
            };
    }

    private WallRatios Radial(Funnel hopper) =>
        HopperTheories.JenikeDischarge(new RadialField(Friction, hopper.HalfAngle, hopper.Plane));

    private Phrase? NeedsMassFlow(Funnel hopper)
    {
        if (RadialField.Fault(Friction) is { } fault)
        {
            return fault;
        }

        (double angle, double limit) = (hopper.HalfAngle, RadialField.MassFlowLimit(Friction, hopper.Plane));
        return new RadialField(Friction, angle, hopper.Plane).IsMassFlow
            ? null
            : Phrase.Of(
                $"""
                The theory is for mass flow, which ends at a half angle of {limit:0.#}°;
                this hopper has {angle:0.#}°.
                """
            );
    }

    private Profile Rankine() =>
        Friction.InternalFault is { } fault ? Profile.Refused(fault) : Profile.Of(z => WallTheories.Rankine(bin, z));

    private Profile Janssen(Func<double> k) => Wall(z => WallTheories.Janssen(bin, k(), z));

    private Profile Wall(Func<double, Pressures> at) =>
        Friction.Fault is { } fault ? Profile.Refused(fault) : Profile.Of(at);

    private PressureTheory WithHopper(
        string name,
        string state,
        Profile wall,
        Func<Funnel, Phrase?> fault,
        Func<Funnel, WallRatios> ratios
    )
    {
        if (bin.Hopper is not { } hopper)
        {
            return new PressureTheory(name, state, wall, null);
        }

        Profile below = (Friction.Fault ?? fault(hopper)) is { } reason
            ? Profile.Refused(reason)
            : Profile.Of(x =>
                HopperTheories.Slice(bin.UnitWeight, hopper, ratios(hopper), wall.At!(bin.Depth).Vertical, x)
            );
        return new PressureTheory(name, state, wall, below);
    }
}
