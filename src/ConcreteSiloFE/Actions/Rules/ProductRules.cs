using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;
using static ConcreteSiloFE.Actions.Rules.RuleText;

namespace ConcreteSiloFE.Actions.Rules;

/// <summary>The rules for <c>product</c> and <c>compartments</c>.</summary>
internal sealed class ProductRules(Project project, SiloGeometry? silo)
{
    /// <summary>In kPa. Vents open at about 10, and the reduced pressure in bar is seldom above 2.</summary>
    private const double LeastExplosion = 2.5;

    private bool HasHopper =>
        project.Bottom is { Type: BottomType.Hopper or BottomType.InvertedCone } or { IntersticeHopper: not null };

    /// <summary>The rules that need each compartment's solids, and so a project that keeps the others.</summary>
    public static IEnumerable<InputError> CheckSolids(Project project, SiloGeometry silo)
    {
        HashSet<string> named = [];
        foreach (CompartmentUse use in CompartmentUse.Of(project, silo))
        {
            string KeyOf(string name, Func<CompartmentOptions, object?> value)
            {
                int index = project
                    .Compartments.ToList()
                    .FindLastIndex(entry =>
                        CompartmentUse.Names(entry.Name, use.Compartment) && value(entry) is not null
                    );
                return $"{(index < 0 ? "product" : Entry("compartments", index))}.{name}";
            }

            string classKey = KeyOf("action_class", entry => entry.ActionClass);
            if (
                use.Solids.FirstOrDefault(stored => stored.AskedClass < stored.LowestClass) is { } low
                && named.Add(classKey)
            )
            {
                yield return Error(
                    classKey,
                    $"""
                    Class {low.AskedClass} is too low: {use.Compartment.Name} holds {low.Capacity:0} t of
                    {low.Solid.Name}, for which EN 1991-4 asks for class {low.LowestClass} at least.
                    """
                );
            }

            string eccentricityKey = KeyOf("filling_eccentricity", entry => entry.FillingEccentricity);
            double reach = Math.Max(use.Compartment.SizeX, use.Compartment.SizeY) / 2;
            if (use.Solids is [var first, ..] && first.Column.FillingEccentricity > reach && named.Add(eccentricityKey))
            {
                yield return Error(
                    eccentricityKey,
                    $"""
                    {first.Column.FillingEccentricity} m lies outside {use.Compartment.Name};
                    at most {reach:0.###} m.
                    """
                );
            }
        }
    }

    public IEnumerable<InputError> Check()
    {
        if (project.Product is not { } product)
        {
            return project.Compartments.Count > 0
                ? [Error("compartments", $"It changes the product section, which is missing.")]
                : [];
        }

        return
        [
            .. Solid(product, "product.name", product.Name),
            .. product.Alternatives.SelectMany(
                (name, index) => Solid(product, Entry("product.alternatives", index), name)
            ),
            .. FillHeight("product", product.FillHeight),
            .. Dust(product),
            .. product.Solids.SelectMany((own, index) => Own(product, own, index)),
            .. product
                .Solids.Index()
                .Where(entry => HasHopper && HopperLining.IsUnknown(project, entry.Item))
                .Select(entry =>
                    Error(
                        Entry("product.solids", entry.Index) + ".hopper_friction",
                        $"""
                        It is missing, and bottom.wall_surface differs from the wall's.
                        Give it, or name a solid under like.
                        """
                    )
                ),
            .. project.Compartments.SelectMany((entry, index) => Options(product, entry, Entry("compartments", index))),
        ];
    }

    private static IEnumerable<InputError> Dust(Product product)
    {
        if (product.ExplosionPressure is < LeastExplosion and var pressure)
        {
            yield return Error(
                "product.explosion_pressure",
                $"""
                {pressure} kPa is too low for an explosion, and looks like a value in bar.
                Write '{pressure} bar', or {100 * pressure:0.###} for kPa.
                """
            );
        }

        if (product is { Fluidised: true, Powder: false })
        {
            yield return Error("product.fluidised", $"Only a powder is fluidised, and product.powder is false.");
        }
    }

    private static IEnumerable<InputError> Solid(Product product, string key, string name) =>
        SolidCatalogue.Has(product, name)
            ? []
            : [Error(key, $"{Unknown(name, SolidCatalogue.Names(product))} Describe any other under product.solids.")];

    private static string Unknown(string name, IEnumerable<string> names) =>
        $"{Spelling.Quote(name)} is not a known solid.{Spelling.Suggestion(TableName(name), names)} The solids "
        + $"are {string.Join(", ", names)}.";

    /// <summary>
    /// Other words for solids of Table E.1. They are only suggested: in Britain, corn may be any grain.
    /// </summary>
    private static string TableName(string name) =>
        Spelling.Fold(name) switch
        {
            "corn" => "maize",
            "soy" or "soybean" => "soya beans",
            "gravel" => "aggregate",
            _ => name,
        };

    private static IEnumerable<InputError> Own(Product product, OwnSolid own, int index)
    {
        string key = Entry("product.solids", index);
        if (
            string.IsNullOrWhiteSpace(own.Name)
            || product.Solids.Take(index).Any(other => SolidsTable.SameName(other.Name, own.Name))
        )
        {
            return [Error($"{key}.name", $"{Spelling.Quote(own.Name)} is blank, or the name of an earlier entry.")];
        }

        if (SolidCatalogue.BaseOf(product, own) is not null)
        {
            return Possible(SolidCatalogue.Get(product, own.Name), own, key);
        }

        if (own.Like is { } like)
        {
            return [Error($"{key}.like", $"{Unknown(like, SolidsTable.Names)}")];
        }

        (string Name, double? Value)[] needed =
        [
            ("unit_weight", own.UnitWeight),
            ("repose_angle", own.ReposeAngle),
            ("internal_friction", own.InternalFriction),
            ("internal_friction_factor", own.InternalFrictionFactor),
            ("lateral_ratio", own.LateralRatio),
            ("lateral_ratio_factor", own.LateralRatioFactor),
            ("wall_friction", own.WallFriction),
            ("wall_friction_factor", own.WallFrictionFactor),
        ];
        List<InputError> missing =
        [
            .. needed
                .Where(entry => entry.Value is null)
                .Select(entry =>
                    Error($"{key}.{entry.Name}", $"It is missing. Give it, or name a solid of Table E.1 under like.")
                ),
        ];
        return missing.Count > 0 ? missing : Possible(SolidCatalogue.Get(product, own.Name), own, key);
    }

    private static IEnumerable<InputError> Possible(BulkSolid solid, OwnSolid own, string key)
    {
        SolidState upper = solid.For(Purpose.HopperDischarge);
        if (upper.PhiI > 75)
        {
            yield return Error(
                $"{key}.internal_friction",
                $"Times its factor it is {upper.PhiI:0.#}°, which no solid has; at most 75°."
            );
        }
        else if (own.WallFriction > Degrees.Tan(upper.PhiI))
        {
            yield return Error(
                $"{key}.wall_friction",
                $"""
                {own.WallFriction} is above the solid's own friction,
                tan {upper.PhiI:0.#}° = {Degrees.Tan(upper.PhiI):0.###}: it would shear inside itself first.
                """
            );
        }

        if (upper.K > 1)
        {
            yield return Error(
                $"{key}.lateral_ratio",
                $"Times its factor it is {upper.K:0.###}, more than a liquid's; at most 1."
            );
        }
    }

    private IEnumerable<InputError> Options(Product product, CompartmentOptions entry, string key) =>
        [
            .. Compartment(silo, $"{key}.name", entry.Name, CompartmentUse.AllCells, CompartmentUse.AllInterstices),
            .. entry.Products.SelectMany((name, index) => Solid(product, Entry($"{key}.products", index), name)),
            .. FillHeight(key, entry.FillHeight),
            .. entry.Empty && (entry.Products.Count > 0 || entry.FillHeight is not null)
                ? new[]
                {
                    Error($"{key}.empty", $"A compartment that is always empty has no products and no fill_height."),
                }
                : [],
        ];

    private IEnumerable<InputError> FillHeight(string section, double? height) =>
        height > silo?.WallHeight
            ?
            [
                Error(
                    $"{section}.fill_height",
                    $"""
                    {height} m is above the top of the wall;
                    at most {silo.WallHeight} m (cells.wall_height).
                    """
                ),
            ]
            : [];
}
