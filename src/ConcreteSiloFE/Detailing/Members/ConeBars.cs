using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>
/// The bars of a cone. The view is a section: u is the radius and v the level, with the rings on the right and the
/// meridional bars on the left. Bands are measured up the longest slope from the outlet.
/// </summary>
internal sealed class ConeBars
{
    /// <summary>Meridional bars are thinned out before they have closed up to this share of their spacing.</summary>
    private const double ClosingUp = 0.5;

    private readonly DetailingJob _job;
    private readonly Hopper _hopper;
    private readonly Compartment _cell;
    private readonly Band _wall;
    private readonly ImmutableArray<Band> _bands;
    private readonly ImmutableArray<ExtraBars> _extras;
    private readonly Slope _slope;
    private readonly Slope _longest;

    public ConeBars(DetailingJob job, Compartment cell, Hopper hopper)
    {
        (_job, _hopper, _cell) = (job, hopper, cell);
        _wall = HopperBars.WallOver(job, cell);
        _slope = SlopeAt(90);
        _longest = SlopeAt(180);
        _bands = HopperBars.AlongSlope(job.BandsOf(IsOwn), _longest.Length);
        _extras = [.. job.RegionsOf(IsOwn).SelectMany(region => region.Extras)];
    }

    private bool HasCouplers => _job.Options.HopperCouplers ?? (_job.Design.Slipformed && _job.Silo.HasSupportWalls);

    private double WallHoops => _slope.Top + _wall.HoopDepth(Face.Outer);

    public Member Build()
    {
        BarGroup[] groups =
        [
            .. Band.Faces.SelectMany(Rings),
            .. Band.Faces.SelectMany(Meridional),
            Transition(),
            .. Outlet(),
            .. ShearLinks(),
        ];
        if (groups.Where(group => group.Role == BarRole.Coupled).Sum(group => group.Count) is > 0 and var couplers)
        {
            _job.Notices.Add(
                Notice.Assumption(
                    $"""
                    A cone is joined to its wall by {couplers} couplers of full strength.
                    The concrete is taken as one piece there, so the joint must be keyed and roughened.
                    """
                )
            );
        }

        ImmutableArray<ViewPoint> half = HopperBars.Section(_job, _slope, _hopper, _wall);
        var view = new MemberView(Phrase.Of($"section"), [half, [.. half.Select(Mirrored)]], [.. groups]);
        return new Member("Hopper", MemberKind.Hopper, [_cell.Name], [view])
        {
            Bands = _bands,
            Hopper = new(_hopper, _cell, _slope, WallHoops, half),
        };
    }

    private static ViewPoint Mirrored(ViewPoint point) => point with { U = -point.U };

    private bool IsOwn(Panel panel) => panel.Part == Part.Hopper && panel.Owner?.Index == _cell.Index;

    /// <summary>How far up the longest slope a level lies.</summary>
    private double Along(double level) => _longest.Length * (1 - ((_job.Silo.FootLevel - level) / _hopper.Depth));

    /// <summary>The meridian at an angle from the direction in which the outlet is off centre.</summary>
    private Slope SlopeAt(double angle) =>
        new(
            _hopper.TopX / 2,
            (_hopper.OutletX / 2) + (_hopper.Offset.Length * Degrees.Cos(angle)),
            _hopper.Depth,
            _job.Silo.FootLevel
        );

    /// <summary>The radius and level at a place up the longest slope, and a depth below the inner face.</summary>
    private ViewPoint At(double along, double depth) => _slope.At(along * _slope.Length / _longest.Length, depth);

    private IEnumerable<BarGroup> Rings(Face face) =>
        from run in _bands.Runs(band => band.Hoop(face))
        let bars = run[0].Hoop(face)
        let depth = run[0].HoopDepth(face)
        let rings = run.SelectMany(band => HopperBars.Places(band, bars))
            .Select(along => HopperBars.LevelBar(_slope, WallHoops, along * _slope.Length / _longest.Length, depth))
        from alike in ConeRings.Lay(_job, face, bars, [.. rings.Reverse()])
        select alike;

    private double Lap(int diameter) => _job.Lap(diameter, HopperBars.IsGoodBond(_longest));

    private IEnumerable<BarGroup> Meridional(Face face)
    {
        Stretch[] tiers = [.. Stretch.Of(_bands, face, Lap).SelectMany(Tiers)];
        double start = _bands[0].Cover;
        List<BarGroup> groups = [];
        foreach ((int index, Stretch tier) in tiers.Index())
        {
            bool last = index == tiers.Length - 1;
            (double end, double next) = last ? (tier.To, tier.To) : LapBetween(tier, tiers[index + 1]);
            int count = tier.Bars.CountIn(2 * Math.PI * MidRadius(tier.To));
            if (last && ExtrasOf(face) is { } extras)
            {
                (count, int between) = SharedOut(face, tier.Bars, extras.Bars);
                groups.AddRange(Extras(face, extras, between, count));
            }

            WarnIfCongested(tier.Bars.Diameter, count, At(start, tier.Band.VerticalDepth(face)).U);
            groups.AddRange(
                Tier(face, tier, count, (start, last ? null : end), drawnApart: (tiers.Length - index) % 2 == 0)
            );
            start = Math.Max(next, _bands[0].Cover);
        }

        return groups;
    }

    private Stretch? ExtrasOf(Face face) =>
        _extras.Where(extra => extra.Steel.Face == face).ToArray() is [_, ..] own
            ? new Stretch(
                Along(own.Min(extra => extra.Extent.FromLevel)),
                _bands[^1].To,
                Spaced.Covering(own.Select(extra => Spaced.Of(extra.Steel.Diameter, extra.Steel.Spacing))),
                _bands[^1]
            )
            : null;

    /// <summary>
    /// How many bars the top tier has, and how many extra bars lie in each or every second of its gaps. The tier may
    /// be heavier than its band asks, where it runs on from below.
    /// </summary>
    private (int Tier, int Extra) SharedOut(Face face, Spaced tier, Spaced extra)
    {
        double round = 2 * Math.PI * MidRadius(_bands[^1].To);
        int gaps = tier.CountIn(round);
        bool halfWillDo =
            tier.Area + (extra with { Spacing = 2 * tier.Spacing }).Area >= _bands[^1].Vertical(face).Area + extra.Area;
        int most = Math.Max(gaps, extra.CountIn(round));
        return halfWillDo ? (gaps + (gaps % 2), (gaps + 1) / 2) : (most, most);
    }

    /// <summary>Between the bars of the top tier, from the wall down to an anchorage beyond their need.</summary>
    private IEnumerable<BarGroup> Extras(Face face, Stretch extras, int count, int gaps)
    {
        double anchorage = _job.AnchorageOf(extras.Bars.Diameter, HopperBars.IsGoodBond(_longest));
        double start = Math.Max(extras.Band.Cover, extras.From - anchorage);
        WarnIfCongested(Math.Max(extras.Bars.Diameter, extras.Band.Vertical(face).Diameter), 2 * gaps, At(start, 0).U);
        return Tier(face, extras, count, (start, null), drawnApart: true, isExtra: true);
    }

    private void WarnIfCongested(int diameter, int count, double radius)
    {
        double gap = (2 * Math.PI * radius / count) - diameter.ToMetres();
        if (gap < _job.ClearDistance(diameter))
        {
            _job.Notices.Add(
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
            Math.Max(0, 1 - (lower.Bars.Area / upper.Bars.Area)) * MidRadius(upper.From) / MidRadius(upper.To);
        return (lower.To + lap, lower.To - (share * lap));
    }

    /// <summary>
    /// Splits a stretch so that in each part the bars close up by the same ratio, and leave room for laps.
    /// </summary>
    private IEnumerable<Stretch> Tiers(Stretch stretch)
    {
        double room = (2 * stretch.Bars.Size) + _job.ClearDistance(stretch.Bars.Diameter);
        double ratio = Math.Clamp(room / stretch.Bars.Pitch, ClosingUp, 0.85);
        (double bottom, double top) = (MidRadius(stretch.From), MidRadius(stretch.To));
        int count = Math.Max(1, Bending.Up(Math.Log(bottom / top) / Math.Log(ratio), 1));
        double Limit(int i) =>
            stretch.From + (stretch.Length * bottom * (Math.Pow(top / bottom, (double)i / count) - 1) / (top - bottom));
        return Enumerable.Range(0, count).Select(i => stretch with { From = Limit(i), To = Limit(i + 1) });
    }

    private double MidRadius(double along) => At(along, _hopper.Thickness / 2).U;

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
            new(Mirrored(slope.At(piece.From, at)), Mirrored(slope.At(piece.To, at)));
        ImmutableArray<ViewPoint> PathOf(CutBar piece)
        {
            BarLine line = LineOf(_slope, piece, depth + apart);
            return piece.BentTo
                ? [line.From, line.To, line.To with { V = line.To.V + piece.Shape.A.ToMetres() }]
                : [line.From, line.To];
        }

        CutBar[] shown = Meridian(_slope, tier, depth, from, to);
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
                    Shift = new(-apart * _slope.Cos, -apart * _slope.Sin),
                },
            ],
            note
        );
        return pattern
            .Spreads[0]
            .Angles.SelectMany(
                angle => Meridian(SlopeAt(angle), tier, depth, from, to),
                (angle, piece) => (Away: Plan.Between(angle, 0), Piece: piece)
            )
            .GroupBy(bar => bar.Piece.Shape)
            .Select(same => new BarGroup(
                same.Key,
                same.First().Piece.IsCoupled ? BarRole.Coupled : BarRole.Meridional,
                BarLayout.WallFace(face),
                [.. same.Select(bar => LineOf(SlopeAt(bar.Away), bar.Piece, depth))]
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
        bool central = _hopper.Offset.Length == 0;
        int diameter = tier.Bars.Diameter;
        double scale = slope.Length / _longest.Length;
        double meets = slope.Meets(HopperBars.WallBarsAt(slope, _wall), depth);

        // On a shorter meridian a lap still needs its whole length.
        double end = Math.Min(meets, to is { } top ? (tier.To * scale) + top - tier.To : meets);
        double needed = end - ((tier.From * scale) + from - tier.From);
        double length = central ? Cutter.Up(needed) : Cutter.Up(needed, _job.Options.LengthStep / 2);
        var intoWall = new BarEnd(
            HopperBars.LegUp(_job, slope, meets, depth, diameter),
            Math.Max(1, Bending.Nearest(slope.Angle, central ? 1 : 5))
        );

        // A bar that starts at the outlet cannot grow downwards.
        double start = Math.Max(end - length, tier.Band.Cover);
        var run = new Run(start, Math.Min(meets, start + length), diameter, Lap(diameter))
        {
            End = end >= meets ? intoWall : default,
        };
        return HasCouplers && run.End.IsBent ? Coupled(run, slope, depth) : _job.Cutter.Cut(run);
    }

    /// <summary>
    /// A bar that is parted where it leaves the wall, so that nothing stands in the way of the slipform.
    /// </summary>
    private CutBar[] Coupled(Run run, Slope slope, double depth)
    {
        double step = _job.Silo.HasSupportWalls ? (_job.Silo.WallThicknessAt(0) - _wall.Thickness) / 2 : 0;

        // The whole coupler lies behind the faces of both the wall above and the wall below.
        double inWall = run.To - slope.Meets(slope.Top - Math.Min(step, 0), depth) - run.Diameter.ToMetres();
        double stub = Math.Max(Cutter.Down(inWall), Cutter.Up(Bending.ShortestLeg(run.Diameter).ToMetres()));
        if (run.Length < 2 * stub)
        {
            return _job.Cutter.Cut(run);
        }

        // Bars are cut in whole steps, and what that takes from the straight one must not come out of its lap.
        double joint = run.To - stub;
        double from = Math.Max(joint - Cutter.Up(joint - run.From), Math.Min(run.From, _bands[0].Cover));
        return
        [
            .. _job.Cutter.Cut(new Run(joint - Cutter.Down(joint - from), joint, run.Diameter, run.Lap)),
            _job.Cutter.Cut(run with { From = joint })[0] with
            {
                IsCoupled = true,
            },
        ];
    }

    /// <summary>A ring inside the bend of each face's meridional bars, to spread the force of the bend.</summary>
    private BarGroup Transition()
    {
        int diameter = _extras
            .Select(extra => Bending.Up(extra.Steel.Diameter, 1))
            .Append(HopperBars.TransitionBar(_bands[^1]))
            .Max();
        ViewPoint[] rings = [.. Band.Faces.Select(face => HopperBars.InsideBend(_slope, _wall, _bands[^1], face))];
        (int count, double length) = _job.Cutter.Ring(rings[0].U, diameter, _job.Lap(diameter, goodBond: false));
        IEnumerable<BarLine> lines = rings.SelectMany(ring => Enumerable.Repeat(new BarLine(ring, ring), count));
        return new BarGroup(Cutter.Arc(diameter, length, rings[0].U), BarRole.Transition, BarFace.None, [.. lines])
        {
            Pattern = new(
                [new Spread([.. rings.Select(ring => ImmutableArray.Create(Mirrored(ring)))], null, 2)],
                Phrase.Of($"2 rings of {count}, inside the bends")
            ),
        };
    }

    /// <summary>U-bars that hang the load on the outlet from the meridional bars.</summary>
    private IEnumerable<BarGroup> Outlet()
    {
        Band band = _bands[0];
        Spaced bars = Spaced.Covering(Band.Faces.Select(band.Vertical));
        if (SmallBars.EdgeBar(_job, bars, band.InnerCore) is not { } shape)
        {
            yield break;
        }

        double end = band.Cover + shape.A.ToMetres();
        (double inner, double outer) = (
            band.VerticalDepth(Face.Inner) + bars.Size,
            band.VerticalDepth(Face.Outer) - bars.Size
        );
        ImmutableArray<ViewPoint> path =
        [
            _slope.At(end, inner),
            _slope.At(band.Cover, inner),
            _slope.At(band.Cover, outer),
            _slope.At(end, outer),
        ];
        int count = bars.CountIn(2 * Math.PI * MidRadius(0));
        yield return new BarGroup(
            shape,
            BarRole.Edge,
            BarFace.None,
            [.. Enumerable.Repeat(new BarLine(path[1], path[0]), count)]
        )
        {
            Pattern = new(
                [
                    new Spread(
                        [
                            [.. path.Select(Mirrored)],
                        ],
                        null,
                        count
                    ),
                ],
                Phrase.Of($"U-bars round the outlet")
            ),
        };
    }

    private IEnumerable<BarGroup> ShearLinks()
    {
        var stretches =
            from band in _bands
            where band.Links is not null
            from extent in _job.RegionsOf(IsOwn).SelectMany(region => region.Linked)
            let along = (
                From: Math.Max(band.From, Along(extent.FromLevel)),
                To: Math.Min(band.To, Along(extent.ToLevel))
            )
            where along.To > along.From + 1e-3
            group (Band: band, Along: along) by (band.Links, band.HasLinksOnHoops) into alike
            from along in Intervals.Joined(alike.Select(each => each.Along), 1e-3)
            select (alike.First().Band, along.From, along.To);
        foreach ((Band band, double start, double end) in stretches)
        {
            Links links = band.Links!;
            IEnumerable<double> rings = _bands
                .Where(own => own.From < end - 1e-3 && own.To > start + 1e-3)
                .SelectMany(own => HopperBars.Places(own, own.HoopOuter));
            double[] rows = SmallBars.LinkRows(band, start, end, rings);
            ViewPoint[] points =
            [
                .. rows.SelectMany(along =>
                    Enumerable.Repeat(
                        At(along, band.Thickness / 2),
                        Spaced.Of(links.Diameter, links.Spacing).CountIn(2 * Math.PI * MidRadius(along))
                    )
                ),
            ];
            IEnumerable<Spread> spreads = rows.Select(along => new Spread(
                [
                    [Mirrored(At(along, band.Cover)), Mirrored(At(along, band.Thickness - band.Cover))],
                ],
                null,
                1
            ));
            BarShape shape = SmallBars.Leg(
                _job,
                links.Diameter,
                band.LinkWidth,
                new Place(Component.Hopper, _cell.Name)
            );
            yield return SmallBars.AtPoints(shape, BarRole.ShearLink, points, SmallBars.Grid(links), spreads);
        }
    }
}
