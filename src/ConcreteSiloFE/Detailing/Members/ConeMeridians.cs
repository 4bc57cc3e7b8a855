using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>The sloping bars of a cone, in tiers from the outlet up into the wall.</summary>
/// <param name="wall">The band of the wall that the cone hangs from.</param>
internal sealed class ConeMeridians(
    DetailingJob job,
    ConeShape cone,
    Band wall,
    ImmutableArray<Band> bands,
    ImmutableArray<ExtraBars> local
)
{
    /// <summary>Meridional bars are thinned out before they have closed up to this share of their spacing.</summary>
    private const double ClosingUp = 0.5;

    private bool HasCouplers => job.Options.HopperCouplers ?? (job.Design.Slipformed && job.Silo.HasSupportWalls);

    private double Lap(int diameter) => job.Lap(diameter, HopperBars.IsGoodBond(cone.Longest));

    public IEnumerable<BarGroup> At(Face face)
    {
        Stretch[] tiers = [.. Stretch.Of(bands, face, Lap).SelectMany(Tiers)];
        double start = bands[0].Cover;
        List<BarGroup> groups = [];
        foreach ((int index, Stretch tier) in tiers.Index())
        {
            bool last = index == tiers.Length - 1;
            (double end, double next) = last ? (tier.To, tier.To) : LapBetween(tier, tiers[index + 1]);
            int count = tier.Bars.CountIn(2 * Math.PI * cone.MidRadius(tier.To));
            if (last && ExtrasOf(face) is { } extras)
            {
                (count, int between) = SharedOut(face, tier.Bars, extras.Bars);
                groups.AddRange(Extras(face, extras, between, count));
            }

            WarnIfCongested(tier.Bars.Diameter, count, cone.At(start, tier.Band.VerticalDepth(face)).U);
            groups.AddRange(
                Tier(face, tier, count, (start, last ? null : end), drawnApart: (tiers.Length - index) % 2 == 0)
            );
            start = Math.Max(next, bands[0].Cover);
        }

        return groups;
    }

    private Stretch? ExtrasOf(Face face) =>
        local.Where(extra => extra.Steel.Face == face).ToArray() is [_, ..] own
            ? new Stretch(
                cone.Along(own.Min(extra => extra.Extent.FromLevel)),
                bands[^1].To,
                Spaced.Covering(own.Select(extra => Spaced.Of(extra.Steel.Diameter, extra.Steel.Spacing))),
                bands[^1]
            )
            : null;

    /// <summary>
    /// How many bars the top tier has, and how many extra bars lie in each or every second of its gaps. The tier may
    /// be heavier than its band asks, where it runs on from below.
    /// </summary>
    private (int Tier, int Extra) SharedOut(Face face, Spaced tier, Spaced extra)
    {
        double round = 2 * Math.PI * cone.MidRadius(bands[^1].To);
        int gaps = tier.CountIn(round);
        bool halfWillDo =
            tier.Area + (extra with { Spacing = 2 * tier.Spacing }).Area >= bands[^1].Vertical(face).Area + extra.Area;
        int most = Math.Max(gaps, extra.CountIn(round));
        return halfWillDo ? (gaps + (gaps % 2), (gaps + 1) / 2) : (most, most);
    }

    /// <summary>Between the bars of the top tier, from the wall down to an anchorage beyond their need.</summary>
    private IEnumerable<BarGroup> Extras(Face face, Stretch extras, int count, int gaps)
    {
        double anchorage = job.AnchorageOf(extras.Bars.Diameter, HopperBars.IsGoodBond(cone.Longest));
        double start = Math.Max(extras.Band.Cover, extras.From - anchorage);
        WarnIfCongested(
            Math.Max(extras.Bars.Diameter, extras.Band.Vertical(face).Diameter),
            2 * gaps,
            cone.At(start, 0).U
        );
        return Tier(face, extras, count, (start, null), drawnApart: true, isExtra: true);
    }

    private void WarnIfCongested(int diameter, int count, double radius)
    {
        double gap = (2 * Math.PI * radius / count) - diameter.ToMetres();
        if (gap < job.ClearDistance(diameter))
        {
            job.Notices.Add(
                Notice.Warning(
                    $"""
                    The hopper's {diameter} mm meridional bars close up to a gap of {gap.ToMillimetres():0} mm at their
                    lower ends. Fix them in pairs there.
                    """
                )
            );
        }
    }

    /// <summary>
    /// The lower tier runs on for a lap, where there is more room. Heavier bars above it start lower by the share of a
    /// lap that anchors the force which the lower bars cannot take.
    /// </summary>
    private (double End, double NextStart) LapBetween(Stretch lower, Stretch upper)
    {
        double lap =
            Lap(Math.Max(lower.Bars.Diameter, upper.Bars.Diameter))
            + (Math.Min(lower.Bars.Pitch, upper.Bars.Pitch) / 2);
        double share =
            Math.Max(0, 1 - (lower.Bars.Area / upper.Bars.Area))
            * cone.MidRadius(upper.From)
            / cone.MidRadius(upper.To);
        return (lower.To + lap, lower.To - (share * lap));
    }

    /// <summary>
    /// Splits a stretch so that in each part the bars close up by the same ratio, and leave room for laps.
    /// </summary>
    private IEnumerable<Stretch> Tiers(Stretch stretch)
    {
        double room = (2 * stretch.Bars.Size) + job.ClearDistance(stretch.Bars.Diameter);
        double ratio = Math.Clamp(room / stretch.Bars.Pitch, ClosingUp, 0.85);
        (double bottom, double top) = (cone.MidRadius(stretch.From), cone.MidRadius(stretch.To));
        int count = Math.Max(1, Bending.Up(Math.Log(bottom / top) / Math.Log(ratio), 1));
        double Limit(int i) =>
            stretch.From + (stretch.Length * bottom * (Math.Pow(top / bottom, (double)i / count) - 1) / (top - bottom));
        return Enumerable.Range(0, count).Select(i => stretch with { From = Limit(i), To = Limit(i + 1) });
    }

    /// <summary>Bars from one place up the slope to another, or else up into the wall.</summary>
    private IEnumerable<BarGroup> Tier(
        Face face,
        Stretch tier,
        int count,
        (double From, double? To) ends,
        bool drawnApart,
        bool isExtra = false
    )
    {
        (double from, double? to) = ends;
        double depth = tier.Band.VerticalDepth(face);

        // The tier is drawn once, as it lies on the meridian of the section.
        double apart = drawnApart ? (face == Face.Inner ? 1 : -1) * tier.Band.Thickness / 10 : 0;
        BarLine LineOf(Slope slope, CutBar piece, double at) =>
            new(ConeShape.Mirrored(slope.At(piece.From, at)), ConeShape.Mirrored(slope.At(piece.To, at)));
        ImmutableArray<ViewPoint> PathOf(CutBar piece)
        {
            BarLine line = LineOf(cone.Slope, piece, depth + apart);
            return piece.BentTo
                ? [line.From, line.To, line.To with { V = line.To.V + piece.Shape.A.ToMetres() }]
                : [line.From, line.To];
        }

        CutBar[] shown = Meridian(cone.Slope, tier, depth, from, to);
        Phrase note = Phrase.Of(
            $"{count} evenly round, from {Bending.Nearest(shown[0].From.ToMillimetres(), 5)} up the slope"
        );
        note = isExtra ? Phrase.Of($"extra, between the top bars: {note}") : note;
        note = shown[^1].IsCoupled ? Phrase.Of($"{note}, coupled at the wall") : note;
        var pattern = new BarPattern(
            [
                new Spread([.. shown.Select(PathOf)], null, count)
                {
                    StartsAtZero = isExtra,
                    Shift = new(-apart * cone.Slope.Cos, -apart * cone.Slope.Sin),
                },
            ],
            note
        );
        return pattern
            .Spreads[0]
            .Angles.SelectMany(
                angle => Meridian(cone.SlopeAt(angle), tier, depth, from, to),
                (angle, piece) => (Away: Plan.Between(angle, 0), Piece: piece)
            )
            .GroupBy(bar => bar.Piece.Shape)
            .Select(same => new BarGroup(
                same.Key,
                same.First().Piece.IsCoupled ? BarRole.Coupled : BarRole.Meridional,
                BarLayout.WallFace(face),
                [.. same.Select(bar => LineOf(cone.SlopeAt(bar.Away), bar.Piece, depth))]
            )
            {
                Pattern = pattern,
                Where =
                    same.Count() % count == 0
                        ? null
                        : Phrase.Of($"{same.Min(bar => bar.Away):0}° to {same.Max(bar => bar.Away):0}°"),
            });
    }

    /// <summary>
    /// The bars of a tier on one meridian. Under an eccentric outlet their lengths and bends go in steps.
    /// </summary>
    private CutBar[] Meridian(Slope slope, Stretch tier, double depth, double from, double? to)
    {
        bool central = cone.Hopper.Offset.Length == 0;
        int diameter = tier.Bars.Diameter;
        double scale = slope.Length / cone.Longest.Length;
        double meets = slope.Meets(HopperBars.WallBarsAt(slope, wall), depth);

        // On a shorter meridian a lap still needs its whole length.
        double end = Math.Min(meets, to is { } top ? (tier.To * scale) + top - tier.To : meets);
        double needed = end - ((tier.From * scale) + from - tier.From);
        double length = central ? Cutter.Up(needed) : Cutter.Up(needed, job.Options.LengthStep / 2);
        var intoWall = new BarEnd(
            HopperBars.LegUp(job, slope, meets, depth, diameter),
            Math.Max(1, Bending.Nearest(slope.Angle, central ? 1 : 5))
        );

        // A bar that starts at the outlet cannot grow downwards.
        double start = Math.Max(end - length, tier.Band.Cover);
        var run = new Run(start, Math.Min(meets, start + length), diameter, Lap(diameter))
        {
            End = end >= meets ? intoWall : default,
        };
        return HasCouplers && run.End.IsBent ? Coupled(run, slope, depth) : job.Cutter.Cut(run);
    }

    /// <summary>
    /// A bar that is parted where it leaves the wall, so that nothing stands in the way of the slipform.
    /// </summary>
    private CutBar[] Coupled(Run run, Slope slope, double depth)
    {
        double step = job.Silo.HasSupportWalls ? (job.Silo.WallThicknessAt(0) - wall.Thickness) / 2 : 0;

        // The whole coupler lies behind the faces of both the wall above and the wall below.
        double inWall = run.To - slope.Meets(slope.Top - Math.Min(step, 0), depth) - run.Diameter.ToMetres();
        double stub = Math.Max(Cutter.Down(inWall), Cutter.Up(Bending.ShortestLeg(run.Diameter).ToMetres()));
        if (run.Length < 2 * stub)
        {
            return job.Cutter.Cut(run);
        }

        // Bars are cut in whole steps, and what that takes from the straight one must not come out of its lap.
        double joint = run.To - stub;
        double from = Math.Max(joint - Cutter.Up(joint - run.From), Math.Min(run.From, bands[0].Cover));
        return
        [
            .. job.Cutter.Cut(new Run(joint - Cutter.Down(joint - from), joint, run.Diameter, run.Lap)),
            job.Cutter.Cut(run with { From = joint })[0] with
            {
                IsCoupled = true,
            },
        ];
    }
}
