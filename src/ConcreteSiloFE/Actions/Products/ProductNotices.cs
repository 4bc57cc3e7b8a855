using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>What the user must be told about one solid in a group of like compartments.</summary>
internal sealed class ProductNotices(
    Project project,
    SiloGeometry silo,
    StoredSolid stored,
    string names,
    int placedPatches
)
{
    private readonly SolidColumn _column = stored.Column;

    public IEnumerable<Notice> All() => [.. Scope(), .. NotCovered(), .. Choices(), .. Patches(), .. Bottom()];

    private IEnumerable<Notice> Scope()
    {
        (string Symbol, double Value, double Limit, string Unit)[] limits =
        [
            ("hb/dc", stored.Hb / _column.Dc, 10, ""),
            ("hb", stored.Hb, 100, " m"),
            ("dc", _column.Dc, 60, " m"),
        ];
        foreach (
            (string symbol, double value, double limit, string unit) in limits.Where(entry =>
                entry.Value >= entry.Limit
            )
        )
        {
            yield return Notice.Doubt(
                $"""
                {names}: {symbol} = {value:0.0}{unit} is outside the scope of EN 1991-4,
                which needs {symbol} < {limit:0}{unit}. Its rules are used all the same.
                """
            );
        }

        if (project.Flow?.ParticleSize is { } size && size / 1000 > 0.03 * _column.Dc)
        {
            yield return Notice.Doubt(
                $"""
                {names}: particles of {size:0} mm are outside the scope of EN 1991-4, which ends at 0.03 dc.
                Its rules are used all the same.
                """
            );
        }

        if (stored.Hopper is { } hopper && hopper.HalfAngle > 70)
        {
            yield return Notice.Warning(
                $"{names}: a hopper at {hopper.HalfAngle:0.0}° to the vertical is nearly flat, and may not empty."
            );
        }
    }

    private IEnumerable<Notice> NotCovered()
    {
        string solid = stored.Solid.Name;
        if (
            stored.Options.ExplosionPressure is null
            && (stored.Solid.DustExplosion || IsUnknown(own => own.DustExplosion))
        )
        {
            yield return Notice.NotChecked(
                Omission.DustExplosion,
                $"Dust explosion of {solid} (EN 1991-4 Annex H). Give its pressure as product.explosion_pressure."
            );
        }

        if (
            _column is { HasEccentricTop: true, IsCircular: false, Slenderness: not Slenderness.Slender }
            && stored.ActionClass == 3
        )
        {
            yield return Notice.NotChecked(
                Omission.EccentricFilling,
                $"""
                {names}: the extra vertical force from eccentric filling.
                EN 1991-4 5.3.3 has a rule for circular cells only.
                """
            );
        }

        if (_column.HasFlowChannel && !_column.IsCircular)
        {
            yield return Notice.NotChecked(
                Omission.FlowChannel,
                $"{names}: an eccentric flow channel. EN 1991-4 5.2.4 has a rule for circular cells only."
            );
        }

        if (stored is { Solid.IsPowder: true, Options.Fluidised: null })
        {
            yield return Notice.NotChecked(
                Omission.Fluidised,
                $"The pressure of {solid} that is fluidised (EN 1991-4 5.5). Set product.fluidised to true or false."
            );
        }
    }

    /// <summary>Whether a property of a user's solid is neither given nor supplied by a solid of the table.</summary>
    private bool IsUnknown(Func<OwnSolid, object?> property) =>
        SolidCatalogue.Own(stored.Options, stored.Solid.Name) is { } own
        && property(own) is null
        && SolidCatalogue.BaseOf(stored.Options, own) is null;

    private IEnumerable<Notice> Choices()
    {
        string solid = stored.Solid.Name;
        if (stored.AskedClass is null && stored.ActionClass > Math.Max(2, stored.LowestClass))
        {
            yield return Notice.Assumption(
                $"""
                {names}: the action class is {stored.ActionClass:0},
                that of the compartment filled to the top (product.action_class).
                """
            );
        }

        if (IsUnknown(own => own.PatchFactor))
        {
            yield return Notice.Assumption(
                $"""
                Cop of {solid} is {stored.Solid.PatchFactor:0.00}:
                from its scatter, and at least 0.4, the least of Table E.1 (patch_factor).
                """
            );
        }

        if (stored.Options.Powder is null && IsUnknown(own => own.Powder))
        {
            yield return Notice.Assumption($"{solid} is not taken as a powder (product.powder).");
        }

        if (stored is { Solid.IsPowder: true, Options.Fluidised: false })
        {
            yield return Notice.Assumption(
                $"{solid} is never fluidised: it rises by 10 m/h at most, and is not homogenised (product.fluidised)."
            );
        }

        if (stored is { Solid.IsPowder: true, Options.AeratedBottom: false } && _column.Aspect < 2)
        {
            yield return Notice.Assumption($"The bottom is not aerated (product.aerated_bottom).");
        }

        if (stored is { Solid.IsPowder: false, IsFluidised: true })
        {
            yield return Notice.Warning($"{solid} is no powder, but is fluidised as the project says.");
        }

        if (stored.EccentricFilling() is not null)
        {
            yield return Notice.Assumption(
                $"""
                {names}: eccentric filling adds the force of EN 1991-4 5.3.3 all round the wall,
                by the larger of two readings. The bottom is not relieved of it.
                """
            );
        }
    }

    private IEnumerable<Notice> Patches()
    {
        if (PatchCases.ArePlaced(silo, stored))
        {
            (int angles, int bands, int sets) = PatchCases.Layout(stored, placedPatches);
            if (PatchCases.IsThin(silo, stored))
            {
                yield return Notice.Assumption(
                    $"{names}: where dc/t is over 200, the patch varies as cos θ round the wall, from any direction."
                );
            }

            yield return sets == bands
                ? Notice.Assumption(
                    $"{names}: the patch load is placed at {bands:0} levels and {angles:0} angles in turn."
                )
                : Notice.Assumption(
                    $"""
                    {names}: the patch load is placed at {bands:0} levels and {angles:0} angles.
                    Patches {sets:0} levels apart act together, which is on the safe side.
                    """
                );
        }
        else if (stored.Cpe() > 0)
        {
            yield return _column.IsCircular
                ? Notice.Assumption($"{names}: a uniform rise in pressure stands for the patch load (EN 1991-4 5.2.3).")
                : Notice.Assumption($"{names}: 0.36 of the patch pressure acts on the whole wall.");
        }
    }

    private IEnumerable<Notice> Bottom()
    {
        if (stored.Cone is not null)
        {
            yield return Notice.Warning(
                $"""
                EN 1991-4 does not cover inverted cones. The wall takes its loads for a flat bottom, with a flow channel
                over each outlet in turn. The cone takes the vertical stress at each level, resolved as in ACI 313 and
                changed by the channel as on the wall. Together they exceed the weight of the product.
                """
            );
        }

        if (project.Bottom.Outlets.Count > 1)
        {
            yield return Notice.Assumption(
                $"Each outlet may discharge alone. The patch loads take the one furthest from the centre."
            );
        }

        if (_column.Slenderness == Slenderness.Retaining)
        {
            yield return Notice.Assumption(
                $"{names}: the solid of this retaining silo touches the wall up to its equivalent surface."
            );
        }

        if (stored.Options.DynamicLoads is null && !stored.HasDynamicLoads)
        {
            yield return Notice.Assumption(
                $"""
                Dynamic loads on the bottom are taken as unlikely with {stored.Solid.Name}.
                Set product.dynamic_loads if it is cohesive.
                """
            );
        }

        if (stored.Hopper is not null && HopperLining.FlowShare(project) < 1)
        {
            yield return Notice.Assumption(
                $"""
                The hopper's loads take the smoother lining of flow.wall_friction:
                a mean friction of {stored.HopperFriction:0.000} for {stored.Solid.Name}.
                """
            );
        }

        if (stored is { UsesAnnexG: true, Options.MassFlow: null, HasSteepHopper: false })
        {
            yield return Notice.Assumption($"{names}: the shallow hopper takes no kick load (product.mass_flow).");
        }

        if (stored.Hopper is not { } hopper || stored.UsesAnnexG)
        {
            yield break;
        }

        if (!BottomLoad.IsRegular(hopper))
        {
            yield return Notice.Assumption(
                $"""
                {names}: all faces of the hopper take the pressure for {hopper.HalfAngle:0.0}°,
                and the friction that balances the weight on them.
                """
            );
        }

        bool longFaces = stored.DischargeOnLongFaces() is not null;
        if (longFaces)
        {
            yield return Notice.Assumption(
                $"{names}: in one more state of discharge, all faces take the pressure for the steeper long ones."
            );
        }

        if (longFaces || (stored.HasSteepHopper && stored.HopperForm is { S: < 2 }))
        {
            yield return Notice.Assumption(
                $"""
                {names}: discharge from the steep hopper follows expression 6.8 of EN 1991-4 as printed.
                For this shape its loads exceed equilibrium.
                """
            );
        }
    }
}
