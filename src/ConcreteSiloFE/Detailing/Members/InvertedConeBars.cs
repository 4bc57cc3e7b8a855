using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>
/// The bars of an inverted cone. The view is a section: u is the radius and v the level, with the rings on the right
/// and the meridional bars on the left. Bands are measured up the slope from the base.
/// </summary>
internal sealed class InvertedConeBars(DetailingJob job, Compartment cell, InvertedCone cone)
{
    /// <summary>Meridional bars are thinned out before they have closed up to this share of their spacing.</summary>
    private const double ClosingUp = 0.5;

    private readonly double _sin = Degrees.Sin(cone.HalfAngle);
    private readonly double _cos = Degrees.Cos(cone.HalfAngle);

    private readonly ImmutableArray<Band> _bands = HopperBars.AlongSlope(
        job.BandsOf(panel => panel.Part == Part.Hopper && panel.Owner?.Index == cell.Index),
        cone.Slant
    );

    private double WallRadius => job.Silo.Cells[cell.Index].SpanX / 2;

    /// <summary>No bar lies further from the axis than the outer bars of the wall.</summary>
    private double Furthest =>
        WallRadius + (job.Silo.ThicknessOf(cell, job.Silo.FootLevel) / 2) - _bands[0].Cover - _bands[0].HoopOuter.Size;

    public static IEnumerable<Member> Of(DetailingJob job) =>
        job
            .Silo.Compartments.Where(cell => cell.Cone is not null)
            .Select(cell => new InvertedConeBars(job, cell, cell.Cone!).Build());

    private static ViewPoint Mirrored(ViewPoint point) => point with { U = -point.U };

    private Member Build()
    {
        BarGroup[] groups =
        [
            .. Band.Faces.SelectMany(Rings),
            .. Band.Faces.SelectMany(Meridional),
            .. Crown(),
            .. ShearLinks(),
        ];
        ImmutableArray<ViewPoint> half = Outline();
        var view = new MemberView(
            Phrase.Of($"section"),
            [
                [.. half, .. half.Reverse().Select(Mirrored)],
            ],
            [.. groups]
        );
        return new Member("Inverted cone", MemberKind.Hopper, [cell.Name], [view]) { Bands = _bands, Cone = cone };
    }

    /// <summary>So far up the slope, and so far from the underside.</summary>
    private ViewPoint At(double along, double depth)
    {
        double outwards = depth - (cone.Thickness / 2);
        return new(cone.RadiusAt(along) + (outwards * _cos), job.Silo.FootLevel + (along * _cos) + (outwards * _sin));
    }

    private double AlongAtRadius(double radius, double depth) => (At(0, depth).U - radius) / _sin;

    private double AlongAtLevel(double level, double depth) => (level - At(0, depth).V) / _cos;

    /// <summary>From the top of the crown, down the outer face, round the support, and up to its underside.</summary>
    private ImmutableArray<ViewPoint> Outline()
    {
        (double t, double foot, double wall) = (
            cone.Thickness,
            job.Silo.FootLevel,
            job.Silo.ThicknessOf(cell, job.Silo.FootLevel) / 2
        );
        (double top, double under) = (foot + cone.Rise + (t / 2), foot + cone.Rise - (t / 2));
        ViewPoint OnLevel(double level, double depth) => At(AlongAtLevel(level, depth), depth);
        ViewPoint OnRadius(double radius, double depth) => At(AlongAtRadius(radius, depth), depth);
        double slab = (job.Silo.BottomThickness ?? 0) / 2;
        ViewPoint upper = cone.HasRingSlab ? OnLevel(foot + slab, t) : OnRadius(WallRadius - wall, t);
        ViewPoint lower = cone.HasRingSlab ? OnLevel(foot - slab, 0) : OnRadius(WallRadius - wall, 0);
        (double inner, double outer) = (WallRadius - wall, WallRadius + wall);
        double bottom = job.Silo.HasSupportWalls ? Math.Max(0, lower.V - 1) : Math.Min(lower.V, job.SoffitLevel);
        ViewPoint crown = OnLevel(under, 0);
        return
        [
            OnLevel(top, t) with
            {
                U = 0,
            },
            OnLevel(top, t),
            upper with
            {
                U = Math.Min(upper.U, inner),
            },
            new(inner, upper.V),
            new(inner, upper.V + 1),
            new(outer, upper.V + 1),
            new(outer, bottom),
            new(inner, bottom),
            new(inner, lower.V),
            lower,
            crown with
            {
                U = Math.Max(0, crown.U),
            },
            crown with
            {
                U = 0,
            },
        ];
    }

    private IEnumerable<BarGroup> Rings(Face face) =>
        from run in _bands.Runs(band => band.Hoop(face))
        let bars = run[0].Hoop(face)
        let rings = run.SelectMany(band => bars.Across(band.From, band.To))
            .Select(along => At(along, run[0].HoopDepth(face)))
            .Select(ring => ring with { U = Math.Min(ring.U, Furthest) })
        from alike in ConeRings.Lay(job, face, bars, [.. rings])
        select alike;

    private double Lap(int diameter) => job.Lap(diameter, goodBond: cone.HalfAngle <= 45);

    /// <summary>Each tier has its spacing at its lower end. The heavier of two tiers runs on by a lap.</summary>
    private List<BarGroup> Meridional(Face face)
    {
        Stretch[] tiers = [.. Stretch.Of(_bands, face, Lap).SelectMany(Tiers)];
        List<BarGroup> groups = [];
        double? start = null;
        foreach ((int index, Stretch tier) in tiers.Index())
        {
            (double end, double next) = index + 1 < tiers.Length ? LapBetween(tier, tiers[index + 1]) : (cone.Slant, 0);
            groups.AddRange(Tier(face, tier, start, Math.Min(end, cone.Slant), drawnApart: index % 2 == 1));
            start = Math.Max(0, next);
        }

        return groups;
    }

    /// <summary>Bars of equal size lap below the limit, where there is more room.</summary>
    private (double End, double NextStart) LapBetween(Stretch lower, Stretch upper)
    {
        double lap = Lap(Math.Max(lower.Bars.Diameter, upper.Bars.Diameter)) + (upper.Bars.Pitch / 2);
        return lower.Bars.Area > upper.Bars.Area ? (lower.To + lap, lower.To) : (lower.To, lower.To - lap);
    }

    /// <summary>
    /// Splits a stretch so that in each part the bars close up by the same ratio, and leave room for laps.
    /// </summary>
    private IEnumerable<Stretch> Tiers(Stretch stretch)
    {
        double room = (2 * stretch.Bars.Size) + job.ClearDistance(stretch.Bars.Diameter);
        double ratio = Math.Clamp(room / stretch.Bars.Pitch, ClosingUp, 0.85);
        (double bottom, double top) = (cone.RadiusAt(stretch.From), cone.RadiusAt(stretch.To));
        int count = Math.Max(1, Bending.Up(Math.Log(top / bottom) / Math.Log(ratio), 1));
        double Limit(int i) => (cone.Radius - (bottom * Math.Pow(top / bottom, (double)i / count))) / _sin;
        return Enumerable.Range(0, count).Select(i => stretch with { From = Limit(i), To = Limit(i + 1) });
    }

    /// <param name="from">Null for the lowest tier, which is anchored in what carries the cone.</param>
    private IEnumerable<BarGroup> Tier(Face face, Stretch tier, double? from, double to, bool drawnApart)
    {
        int diameter = tier.Bars.Diameter;
        double depth = tier.Band.VerticalDepth(face);
        int count = tier.Bars.CountIn(2 * Math.PI * cone.RadiusAt(tier.From));
        double gap = (2 * Math.PI * At(to, depth).U / count) - tier.Bars.Size;
        if (gap < job.ClearDistance(diameter))
        {
            job.Notices.Add(
                Notice.Warning(
                    $"""
                    The cone's {diameter} mm meridional bars close up towards their upper ends. Fix them in pairs
                    there.
                    """
                )
            );
        }

        (double start, BarEnd foot, ViewPoint way) = from is { } given
            ? (given, default, default)
            : Foot(depth, diameter);
        CutBar[] pieces = job.Cutter.Cut(
            new Run(start, Math.Max(to, start + Cutter.Up(to - start)), diameter, Lap(diameter)) { Start = foot }
        );
        return TierOf(
            pieces,
            face,
            count,
            depth + (drawnApart ? (face == Face.Inner ? 1 : -1) * cone.Thickness / 12 : 0),
            foot,
            way
        );
    }

    /// <summary>
    /// Bars cross a ring slab and turn outwards along its bottom. In a wall they cross to its far face, and
    /// turn down, or up where the wall ends.
    /// </summary>
    private (double Start, BarEnd End, ViewPoint Way) Foot(double depth, int diameter)
    {
        double leg = job.Lap(diameter, goodBond: true);
        if (cone.HasRingSlab)
        {
            double along = AlongAtLevel(
                job.Silo.FootLevel - (job.Silo.BottomThickness!.Value / 2) + (2 * _bands[0].Cover),
                depth
            );
            along = Math.Max(along, AlongAtRadius(Furthest - Bending.ShortestLeg(diameter).ToMetres(), depth));
            return (along, new BarEnd(Math.Min(leg, Furthest - At(along, depth).U), 90 - cone.HalfAngle), new(1, 0));
        }

        double atFarFace = AlongAtRadius(Furthest, depth);
        if (job.Silo.HasSupportWalls && At(atFarFace, depth).V > leg)
        {
            return (atFarFace, new BarEnd(leg, cone.HalfAngle), new(0, -1));
        }

        double lowest = job.Silo.HasSupportWalls ? 0 : job.SoffitLevel;
        return (
            Math.Max(atFarFace, AlongAtLevel(lowest + _bands[0].Cover, depth)),
            new BarEnd(leg, 180 - cone.HalfAngle),
            new(0, 1)
        );
    }

    private IEnumerable<BarGroup> TierOf(
        CutBar[] pieces,
        Face face,
        int count,
        double depth,
        BarEnd foot,
        ViewPoint way
    )
    {
        BarLine LineOf(CutBar piece) => new(Mirrored(At(piece.From, depth)), Mirrored(At(piece.To, depth)));
        ImmutableArray<ViewPoint> PathOf(CutBar piece)
        {
            BarLine line = LineOf(piece);
            var end = new ViewPoint(line.From.U - (foot.Leg * way.U), line.From.V + (foot.Leg * way.V));
            return piece.BentFrom ? [end, line.From, line.To] : [line.From, line.To];
        }

        Phrase note = Phrase.Of(
            $"{count} evenly round, from {Bending.Nearest(pieces[0].From.ToMillimetres(), 5)} up the slope"
        );
        var pattern = new BarPattern([new Spread([.. pieces.Select(PathOf)], null, count)], note);
        return pieces
            .GroupBy(piece => piece.Shape)
            .Select(same => new BarGroup(
                same.Key,
                BarRole.Meridional,
                BarLayout.WallFace(face),
                [.. same.SelectMany(piece => Enumerable.Repeat(LineOf(piece), count))]
            )
            {
                Pattern = pattern,
            });
    }

    /// <summary>Bars both ways over the crown, which lap down the slope with the outer meridional bars.</summary>
    private IEnumerable<BarGroup> Crown()
    {
        Band band = _bands[^1];
        Spaced bars = band.VerticalOuter;
        double depth = band.VerticalDepth(Face.Outer);
        double along = AlongAtLevel(
            job.Silo.FootLevel + cone.Rise + (cone.Thickness / 2) - band.Cover - bars.Size,
            depth
        );
        double leg = Math.Min(along, along - cone.Slant + Lap(bars.Diameter));
        (ViewPoint edge, ViewPoint end) = (At(along, depth), At(along - leg, depth));
        var down = new BarEnd(leg, 90 - cone.HalfAngle);
        int count = 2 * bars.CountIn(2 * edge.U);
        BarShape shape = Cutter.Shape(bars.Diameter, 2 * edge.U, down, down);
        yield return new BarGroup(
            shape,
            BarRole.Edge,
            BarFace.None,
            [.. Enumerable.Repeat(new BarLine(Mirrored(edge), edge), count)]
        )
        {
            Pattern = new(
                [
                    new Spread(
                        [
                            [Mirrored(end), Mirrored(edge), edge, end],
                        ],
                        null,
                        count
                    ),
                ],
                Phrase.Of($"over the crown, half each way")
            ),
        };
    }

    private IEnumerable<BarGroup> ShearLinks()
    {
        foreach (Band[] run in _bands.Runs(band => band.Links).Where(run => run[0].Links is not null))
        {
            (Band band, Links links) = (run[0], run[0].Links!);
            double[] rows = [.. Spaced.Of(links.Diameter, links.CrossSpacing).Across(band.From, run[^1].To)];
            int InRow(double along) =>
                Spaced.Of(links.Diameter, links.Spacing).CountIn(2 * Math.PI * cone.RadiusAt(along));
            ViewPoint[] points =
            [
                .. rows.SelectMany(along => Enumerable.Repeat(At(along, band.Thickness / 2), InRow(along))),
            ];
            IEnumerable<Spread> spreads = rows.Select(along => new Spread(
                [
                    [Mirrored(At(along, band.Cover)), Mirrored(At(along, band.Thickness - band.Cover))],
                ],
                null,
                1
            ));
            BarShape shape = SmallBars.Leg(job, links.Diameter, band.LinkWidth, new Place(Component.Hopper, cell.Name));
            yield return SmallBars.AtPoints(shape, BarRole.ShearLink, points, SmallBars.Grid(links), spreads);
        }
    }
}
