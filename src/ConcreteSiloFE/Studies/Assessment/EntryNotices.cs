using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>Tells of the given bars and links of shells that are not checked as they were entered.</summary>
internal sealed class EntryNotices(SiloGeometry silo, Existing existing, IReadOnlyList<LaidPatch> patches)
{
    private readonly List<(string Key, ExistingRegion Region)> entries = [.. ExistingRules.Entries(existing)];

    // Two entries may be equal, and only one of them hold.
    private readonly HashSet<ExistingRegion> holding = new(
        patches.SelectMany(patch =>
            patch
                .Stacks.SelectMany(stack => stack.Layers)
                .Select(layer => layer.Entry)
                .Append<ExistingRegion?>(patch.Links)
                .OfType<ExistingRegion>()
        ),
        ReferenceEqualityComparer.Instance
    );

    public static Notice Nowhere(string key) =>
        Notice.Doubt($"{key} lies nowhere in the silo. Check its part, cells, side and levels.");

    public static Notice Overridden(string key) =>
        Notice.Doubt($"{key} counts nowhere, as later entries replace all of it. List the general ones first.");

    public IEnumerable<Notice> All() =>
        [.. Unused(), .. Replaced(), .. Moved().Distinct(), .. Merged(), .. OnSharedWalls()];

    /// <summary>A patch of other bars in the same layer is what overlaps are for. These are another layer.</summary>
    private static bool IsOtherLayer(LaidLayer old, LaidLayer laid) =>
        old.IsAtFace != laid.IsAtFace
        || (
            Math.Abs(old.Bars.Axis - laid.Bars.Axis) >= (old.Bars.Diameter + laid.Bars.Diameter) / 2
            && (old.Bars.Diameter, old.Bars.Spacing) != (laid.Bars.Diameter, laid.Bars.Spacing)
        );

    private string KeyOf(ExistingRegion entry) => entries.Find(known => ReferenceEquals(known.Region, entry)).Key;

    private string WithFace(ExistingBars entry) => $"{KeyOf(entry)} (face: {ValueShape.WordOf(entry.Face)})";

    private IEnumerable<Notice> Unused()
    {
        ILookup<object, string?> cellsOf = patches
            .SelectMany(laid => laid.Patch.Matches, (laid, match) => (laid.Patch.Zone, match.Entry))
            .SelectMany(
                found => new[] { found.Zone.Cell, found.Zone.Panel.Wall?.Other?.Name },
                (found, cell) => (found.Entry, Cell: cell)
            )
            .ToLookup(found => (object)found.Entry, found => found.Cell, ReferenceEqualityComparer.Instance);
        foreach ((string key, ExistingRegion entry) in entries)
        {
            string[] missed =
            [
                .. entry.Cells.Where(cell => !cellsOf[entry].Contains(silo.FindCompartment(cell)?.Name)),
            ];
            if (!cellsOf.Contains(entry))
            {
                yield return Nowhere(key);
            }
            else if (missed.Length > 0)
            {
                yield return Notice.Doubt(
                    $"{key} lies nowhere in {string.Join(", ", missed)}. Check its part, side and levels."
                );
            }
            else if (entry is ExistingLinks && !holding.Contains(entry))
            {
                yield return Overridden(key);
            }
        }
    }

    private IEnumerable<Notice> Replaced() =>
        from patch in patches
        from change in patch.Stacks.SelectMany(stack => stack.Replaced)
        where IsOtherLayer(change.Layer, change.By) || !holding.Contains(change.Layer.Entry)
        group WithFace(change.Layer.Entry) by WithFace(change.By.Entry) into changes
        let old = string.Join(", ", changes.Distinct())
        select Notice.Doubt(
            $"{changes.Key} replaces {old}. To count them all, as with three layers, give it adds: true."
        );

    private IEnumerable<Notice> Moved() =>
        from moved in patches.SelectMany(patch => patch.Stacks).SelectMany(stack => stack.Moved)
        let used = moved.Layer.Bars.Cover
        let key = KeyOf(moved.Layer.Entry)
        select Notice.Doubt(
            $"{key} is checked with {used:0} mm of cover, not {moved.Cover:0}. For bars that deep, use face: central."
        );

    private IEnumerable<Notice> Merged() =>
        patches
            .Where(patch => patch.Stacks.Any(stack => stack.IsMerged))
            .Take(1)
            .Select(_ =>
                Notice.NotChecked(
                    Omission.AddedLayers,
                    $"The service stress in each of the layers that add up: they are checked at their common centroid."
                )
            );

    private IEnumerable<Notice> OnSharedWalls() =>
        patches
            .Where(patch => patch.Patch.Zone.Panel.Wall?.Other is not null)
            .SelectMany(patch => patch.Patch.Matches)
            .Where(match => match.Entry is ExistingBars { Face: BarPosition.Outer, Cells.Count: 0, Side: null })
            .Take(1)
            .Select(_ =>
                Notice.Assumption(
                    $"""
                    A wall between two cells has its inner bars towards the first of them,
                    and its outer bars away from it.
                    """
                )
            );
}
