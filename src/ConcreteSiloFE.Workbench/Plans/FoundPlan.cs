using System.Globalization;
using System.Text.Json.Nodes;
using ConcreteSiloFE.Workbench.Editing;

namespace ConcreteSiloFE.Workbench.Plans;

/// <summary>Cells as they were found in a drawing.</summary>
/// <param name="Remark">What had to be assumed.</param>
internal abstract record FoundPlan(string? Remark)
{
    /// <summary>
    /// The keys of <c>cells</c> that describe a plan. Those that a new plan has no use for are taken out.
    /// </summary>
    private static readonly string[] Keys =
    [
        "shape",
        "columns",
        "rows",
        "inner_diameter",
        "inner_length",
        "inner_width",
        "inner_lengths",
        "inner_widths",
        "wall_thickness",
        "pitch",
        "joint_width",
        "layout",
        "pockets",
        "omit",
        "circles",
        "walls",
        "names",
    ];

    public IEnumerable<KeyEdit> Edits()
    {
        Dictionary<string, JsonNode?> values = Values().ToDictionary();
        return Keys.Select(key => new KeyEdit(["cells", key], values.GetValueOrDefault(key)));
    }

    protected static JsonNode? Metres(double? size) =>
        size is { } given ? (Math.Round(given, 3) + 0.0).ToString("0.###", CultureInfo.InvariantCulture) : null;

    protected static JsonArray? ListOf(IEnumerable<JsonNode?> items) =>
        items.ToArray() is [_, ..] all ? new JsonArray(all) : null;

    protected abstract IEnumerable<(string Key, JsonNode? Value)> Values();
}
