using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Eurocodes.En1991Part4;

namespace ConcreteSiloFE.Documents.Actions;

/// <summary>The loads and their combinations as tables.</summary>
internal static class ActionTables
{
    private static readonly ImmutableArray<Column> StateColumns = [new("compartment"), new("state"), new("purpose")];

    public static Table Wall(ActionSet actions) =>
        ByState(
            "Symmetric loads on the walls",
            actions,
            [new("z", "m"), Stress("ph"), Stress("pw"), Stress("pv")],
            (stored, state) =>
                WholeMetres(stored.Column.Hc)
                    .Select(z => new[] { z, state.Normal(z), state.Friction(z), state.Vertical(z) })
        );

    /// <summary>The pressures in the channel, beside it and beyond, with the angles that they reach.</summary>
    public static Table Channel(ActionSet actions) =>
        new(
            "Eccentric discharge: phce within theta_c of the channel, phae out to theta_edge, and phse beyond",
            [
                new("compartment"),
                new("size"),
                new("theta_c", "°"),
                new("theta_edge", "°"),
                new("z", "m"),
                Stress("phce"),
                Stress("phae"),
                Stress("phse"),
                Stress("pwce"),
                Stress("pwae"),
                Stress("pwse"),
                new("product"),
            ],
            [
                .. from use in actions.Uses
                from stored in use.Solids
                from channel in stored.FlowChannels().Select(entry => entry.Channel)
                from z in WholeMetres(stored.Column.Hc)
                let pressures = new[] { channel.InChannel(z), channel.AtEdge(z), channel.Beyond(z) }
                select (object?[])
                    [
                        use.Compartment.Name,
                        channel.Size,
                        channel.HalfAngle,
                        2 * channel.HalfAngle,
                        z,
                        .. pressures.Cast<object>(),
                        .. pressures.Select(pressure => (object)(channel.Mu * pressure)),
                        stored.Solid.Name,
                    ],
            ]
        );

    /// <summary>At the outlet, and at each tenth of the height from the apex that lies above it.</summary>
    public static Table Hopper(ActionSet actions) =>
        ByState(
            "Loads on the hoppers",
            actions,
            [new("x", "m", 3), Stress("pv"), Stress("pn"), Stress("pt")],
            (stored, state) =>
                stored.Cone is { } cone ? Curve.Steps(0, cone.Rise, 10).Select(x => OnCone(state, x))
                : stored.Hopper is not { } hopper ? []
                :
                [
                    .. from x in Curve
                        .Steps(0, hopper.Height, 10)
                        .Where(x => x > hopper.OutletAboveApex + 1e-9)
                        .Prepend(hopper.OutletAboveApex)
                    let stress = state.OnHopper!(x)
                    select new[] { x, stress.Pv, stress.Pn, stress.Pt },
                ]
        );

    public static Table Bottom(ActionSet actions) =>
        ByState("Loads on the flat bottoms", actions, [Stress("pv")], (stored, state) => stored.Hopper?.Polygon is null
            && stored.Column.Area - (stored.Hopper?.TopArea ?? stored.Cone?.LoadedArea ?? 0) > 1e-6
                ?
                [
                    [state.OnFlat],
                ]
                : []);

    public static Table Wind(ActionSet actions) =>
        new(
            "Peak velocity pressure",
            [new("direction"), new("level", "m"), new("qp", "kPa", 3), new("qp_windward", "kPa", 3)],
            [
                .. from wind in actions.Winds
                from level in WholeMetres(wind.Height)
                select new object?[] { wind.Name, level, wind.Profile.PeakPressure(level), wind.PressureAt(level) },
            ]
        );

    public static Table Parameters(ActionSet actions) =>
        new(
            "Parameters of the actions",
            [new("subject"), new("name"), new("value", Decimals: 5), new("unit"), new("clause"), new("standing")],
            [
                .. actions.Parameters.Select(row =>
                    new object?[]
                    {
                        row.Subject,
                        row.Name,
                        row.Value,
                        row.Unit,
                        row.Clause.ToString(),
                        row.Clause.Standing.ToString(),
                    }
                ),
            ]
        );

    public static Table Cases(ActionSet actions) =>
        new(
            "Load cases",
            [new("case"), new("action")],
            [.. actions.Loads.Cases.Select(loadCase => new object?[] { loadCase.Name, loadCase.Action.Key() })]
        );

    /// <param name="actions">The actions.</param>
    /// <param name="withZeros">Every row lists the same actions, as a script expects.</param>
    public static Table Combinations(ActionSet actions, bool withZeros = false) =>
        new(
            "Combinations",
            [new("name"), new("situation"), new("leading"), new("factors", Decimals: 4)],
            [
                .. actions.Combinations.Select(rule =>
                    new object?[]
                    {
                        rule.Name,
                        rule.Situation.Key(),
                        rule.Leading?.Key(),
                        Enum.GetValues<ActionKind>()
                            .Where(action =>
                                rule.FactorOf(action) != 0
                                || (withZeros && action is not (ActionKind.Accidental or ActionKind.Prestress))
                            )
                            .Select(action => KeyValuePair.Create(action.Key(), rule.FactorOf(action)))
                            .ToList(),
                    }
                ),
            ]
        );

    /// <summary>On an inverted cone, x is the height above its base.</summary>
    private static double[] OnCone(SymmetricState state, double x)
    {
        BottomStress stress = state.OnHopper!(x);
        return [x, stress.Pv, stress.Pn, stress.Pt];
    }

    private static Column Stress(string key) => new(key, "kPa", 3);

    private static IEnumerable<double> WholeMetres(double end) =>
        Enumerable.Range(0, (int)Math.Ceiling(end - 1e-9)).Select(metre => (double)metre).Append(Math.Round(end, 9));

    private static Table ByState(
        string title,
        ActionSet actions,
        Column[] columns,
        Func<StoredSolid, SymmetricState, IEnumerable<double[]>> rowsOf
    ) =>
        new(
            title,
            [.. StateColumns, .. columns, new("product")],
            [
                .. from use in actions.Uses
                from stored in use.Solids
                from state in stored.States.Select(SymmetricState.Of).Concat(SymmetricState.Fluidised(stored))
                from row in rowsOf(stored, state)
                select (object?[])
                    [
                        use.Compartment.Name,
                        state.StateName,
                        state.PurposeName,
                        .. row.Cast<object>(),
                        stored.Solid.Name,
                    ],
            ]
        );

    /// <summary>What the tables show of a state, be it of a solid or of a fluidised powder.</summary>
    private sealed record SymmetricState(
        string StateName,
        string PurposeName,
        Func<double, double> Normal,
        Func<double, double> Friction,
        Func<double, double> Vertical,
        Func<double, BottomStress>? OnHopper,
        double OnFlat
    )
    {
        public static SymmetricState Of(ProductState state) =>
            new(
                state.StateName,
                state.PurposeName,
                state.Normal,
                state.Friction,
                z => state.Filling.Vertical(z),
                state.OnHopper ?? state.OnCone,
                state.OnFlat
            );

        public static SymmetricState[] Fluidised(StoredSolid stored)
        {
            double At(double z) => FluidisedPowder.Pressure(stored.Solid.UnitWeight, z);
            BottomStress InHopper(double x) => new(At(stored.Hb - x), At(stored.Hb - x), 0);
            return stored.IsFluidised
                ? [new(FluidLoad.Name, "max-normal", At, _ => 0, At, InHopper, At(stored.Column.Hc))]
                : [];
        }
    }
}
