using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Templates;

/// <summary>What the templates, the schema and the reference say about a key, beside its help.</summary>
internal static class KeyHints
{
    /// <summary>Values to offer. Unlike the key's choices, they may not be all that it takes.</summary>
    public static ImmutableArray<string> Offered(KeyInfo key) =>
        (key.Property.DeclaringType!.Name, key.Property.Name) switch
        {
            _ when !key.Choices.IsEmpty => key.Choices,
            _ when key.Shape.Kind == ValueKind.Flag => ["true", "false"],
            (nameof(Project), nameof(Project.Annex)) => [.. BuiltInAnnexes.Names],
            (nameof(Concrete), nameof(Concrete.Class)) => ConcreteMaterial.Classes,
            (nameof(Concrete), nameof(Concrete.Exposure)) => FromAnnexes(annex =>
                annex.Concrete.Exposures.Select(exposure => exposure.Name)
            ),
            (nameof(Steel), nameof(Steel.Grade)) => ["B400B", "B450C", "B500A", "B500B", "B500C", "A400NR", "A500NR"],
            (nameof(Product), nameof(Product.Name)) or (nameof(OwnSolid), nameof(OwnSolid.Like)) =>
            [
                .. SolidsTable.Names,
            ],
            (nameof(Wind), nameof(Wind.Terrain)) => FromAnnexes(annex => annex.Actions.Wind.Terrains.Keys),
            (nameof(Seismic), nameof(Seismic.Ground)) => FromAnnexes(annex => annex.Actions.Seismic.Type1.Grounds.Keys),
            (nameof(Seismic), nameof(Seismic.Importance)) => FromAnnexes(annex =>
                annex.Actions.Seismic.Type1.Importance.Keys
            ),
            _ => [],
        };

    /// <summary>The default in words: "required", a value, or nothing.</summary>
    public static string Default(KeyInfo key) =>
        key.Required ? "required"
        : key.Shape.Kind == ValueKind.Section ? ""
        : KeyValues.Format(key.Default);

    /// <summary>The range or choices in words, or nothing where any text will do.</summary>
    public static string Allowed(KeyInfo key) =>
        key.Shape switch
        {
            { Kind: ValueKind.Section } or { IsTable: true } => "",
            { Kind: ValueKind.List } => $"a list: {KeyChecks.Allowed(key)}",
            { Kind: ValueKind.Text } when key.Choices.IsEmpty => "",
            _ => KeyChecks.Allowed(key),
        };

    private static ImmutableArray<string> FromAnnexes(Func<NationalAnnex, IEnumerable<string>> names) =>
        [.. BuiltInAnnexes.Names.Select(BuiltInAnnexes.Get).SelectMany(names).Distinct()];
}
