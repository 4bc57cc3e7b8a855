using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>The bars of an entry in one half of a shell's thickness, measured from the face of that half.</summary>
internal sealed record LaidLayer(ExistingBars Entry, bool AtTop, BarLayer Bars)
{
    public bool IsAtFace => Entry.Face != BarPosition.Central;
}

/// <summary>The layers of one direction in a patch, once its entries are laid over each other in turn.</summary>
internal sealed class LayerStack
{
    /// <summary>The deepest that the axis of a face's own layer can lie, as a share of the thickness.</summary>
    private const double DeepestAtFace = 0.45;

    /// <summary>Bars deeper than this share of the thickness belong to both faces.</summary>
    private const double MidDepth = 0.46;

    private readonly double h;

    /// <param name="cover">The general cover, in mm.</param>
    /// <param name="inFront">The layers of the direction that lies outermost, unless this is that one.</param>
    public LayerStack(
        IEnumerable<EntryMatch> matches,
        double thickness,
        double cover,
        IReadOnlyList<LaidLayer> inFront,
        SurveyedLaps laps
    )
    {
        h = thickness;
        foreach (EntryMatch match in matches)
        {
            var entry = (ExistingBars)match.Entry;
            LaidLayer[] laid =
                entry.Face == BarPosition.Central
                    ? [Central(entry, match.FromBehind)]
                    : [.. Faces(entry, match.FromBehind).Select(top => AtFace(entry, top, cover, inFront))];
            Lay([.. laid.Select(layer => layer with { Bars = laps.Limited(entry, layer.Bars) })]);
        }
    }

    public List<LaidLayer> Layers { get; } = [];

    public List<(LaidLayer Layer, LaidLayer By)> Replaced { get; } = [];

    /// <summary>Layers that had to be put nearer to their face than their cover would have them.</summary>
    public List<(LaidLayer Layer, double Cover)> Moved { get; } = [];

    /// <summary>Whether <see cref="Pair"/> stands for more layers than it has.</summary>
    public bool IsMerged => Layers.Count > (Pair.IsSingle ? 1 : 2);

    /// <summary>
    /// A section has one layer for each face, so bars that add are joined at their common centroid. That holds them to
    /// one stress, which can only lower the plastic resistance.
    /// </summary>
    public BarPair Pair =>
        Layers switch
        {
            [] => default,
            [var only] => only.AtTop ? new BarPair(only.Bars, default) : new BarPair(default, only.Bars),
            _ when Layers.Where(layer => !IsAtMidDepth(layer)).DistinctBy(layer => layer.AtTop).Count() == 2 =>
                new BarPair(Half(top: true), Half(top: false)),
            _ => AsOneLayer(),
        };

    private static bool[] Faces(ExistingBars entry, bool fromBehind) =>
        entry.Face == BarPosition.Both
            ? [true, false]
            : [(entry.Face is BarPosition.Outer or BarPosition.Top) != fromBehind];

    private static BarLayer Bars(ExistingBars entry, double cover) =>
        BarLayer.Of(entry.Diameter, entry.Spacing, cover, entry.AreaLost);

    private bool IsAtMidDepth(LaidLayer layer) => layer.Bars.Axis > MidDepth * h;

    private BarLayer SeenFrom(bool top, LaidLayer layer) =>
        layer.AtTop == top ? layer.Bars : layer.Bars with { Axis = h - layer.Bars.Axis };

    private BarLayer Half(bool top) =>
        ExtraBars.Joined([
            .. Layers.Where(layer => layer.AtTop == top && !IsAtMidDepth(layer)).Select(layer => layer.Bars),
            .. Layers
                .Where(IsAtMidDepth)
                .Select(layer => SeenFrom(top, layer))
                .Select(bars => bars with { Area = bars.Area / 2, Spacing = 2 * bars.Spacing }),
        ]);

    private BarPair AsOneLayer()
    {
        BarLayer all = ExtraBars.Joined([.. Layers.Select(layer => SeenFrom(true, layer))]);
        return all.Axis <= h / 2 ? new BarPair(all, default) : new BarPair(default, all with { Axis = h - all.Axis });
    }

    /// <summary>A central layer replaces those at the faces, and they replace it.</summary>
    private void Lay(LaidLayer[] laid)
    {
        foreach (LaidLayer layer in laid.Where(layer => !layer.Entry.Adds))
        {
            bool IsInTheWay(LaidLayer old) => !layer.IsAtFace || old.AtTop == layer.AtTop || IsAtMidDepth(old);
            Replaced.AddRange(Layers.Where(IsInTheWay).Select(old => (old, layer)));
            Layers.RemoveAll(IsInTheWay);
        }

        Layers.AddRange(laid);
    }

    private LaidLayer Central(ExistingBars entry, bool fromBehind)
    {
        BarLayer bars = Bars(entry, entry.Cover ?? ((h - entry.Diameter) / 2));
        bool top = (bars.Axis > h / 2) == fromBehind;
        return new LaidLayer(entry, top, bars with { Axis = Math.Min(bars.Axis, h - bars.Axis) });
    }

    private LaidLayer AtFace(ExistingBars entry, bool top, double cover, IReadOnlyList<LaidLayer> inFront)
    {
        // These bars lie behind a central layer only where it leaves them no room in front.
        LaidLayer? front = inFront
            .Where(layer => layer.AtTop == top && (layer.IsAtFace || layer.Bars.Cover < cover + entry.Diameter))
            .MinBy(layer => layer.Bars.Cover);
        double wanted = entry.Cover ?? (front is null ? cover : front.Bars.Cover + front.Bars.Diameter);
        double deepest = (DeepestAtFace * h) - (entry.Diameter / 2);
        var laid = new LaidLayer(entry, top, Bars(entry, Math.Min(wanted, deepest)));
        if (wanted > deepest + 0.5)
        {
            Moved.Add((laid, wanted));
        }

        return laid;
    }
}
