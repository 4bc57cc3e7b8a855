using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Detailing.Members;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Sheets.Placing;

/// <summary>The tables that give the place of every bar of a cone, from the lowest up.</summary>
internal sealed class ConeTables(Language language, Member cone)
{
    private readonly PlacingWords _words = new(language, cone);
    private readonly bool _isEccentric = cone.Hopper?.Form.Offset.Length > 0;
    private readonly double _lowestRing = cone.Groups.Where(IsInRings).Min(Lowest);
    private readonly double _highestRing = cone.Groups.Where(IsInRings).Max(own => own.Lines.Max(line => line.To.V));

    /// <summary>A hopper has too many marks of rings to call them out on leaders, so its table does that.</summary>
    public ImmutableArray<View> Rings()
    {
        BarGroup[] groups = [.. cone.Groups.Where(IsInRings).OrderByDescending(group => group.Face).ThenBy(Lowest)];
        string[] headings =
        [
            language.Format($"Mark"),
            language.Format($"Bars"),
            language.Format($"Cover"),
            language.Format($"Rings"),
            language.Format($"In each"),
            language.Format($"Up the slope"),
            language.Format($"Pitch"),
            language.Format($"Level"),
            language.Format($"Radius"),
            language.Format($"Lap"),
            language.Format($"Bends"),
        ];
        string explanation =
            language.Format($"Rings are layer 1. Of two figures, the first is for the lowest ring of the entry.")
            + " "
            + language.Format($"Start the lowest ring at 0°, and each next one a third of the way on from lap to lap.")
            + " "
            + language.Format($"Links are spread evenly round their ring, and placed by their middles.");
        ImmutableArray<View> tables = TableView.OfEntries(
            language,
            language.Format($"Placing of {cone.Title}: rings and links").ToUpperInvariant(),
            headings,
            groups.Select(RingRows),
            explanation
        );
        foreach (View table in tables)
        {
            table.Member = cone.Name;
        }

        tables.FirstOrDefault()?.CallsOut(groups.Where(IsCalledOutHere).Select(group => BarMark.Label(group.Mark)));
        return tables;
    }

    public ImmutableArray<View> SlopingBars()
    {
        IEnumerable<BarGroup> groups = cone
            .Groups.Where(group => !IsInRings(group))
            .OrderByDescending(group => group.Face)
            .ThenBy(Lowest);
        string[] headings =
        [
            language.Format($"Mark"),
            language.Format($"Bars"),
            language.Format($"Number"),
            language.Format($"Cover"),
            language.Format($"Round the cone"),
            language.Format($"End"),
            language.Format($"Up the slope"),
            language.Format($"Level"),
            language.Format($"Radius"),
            language.Format($"Lap"),
            language.Format($"Bends"),
        ];
        string explanation =
            language.Format(
                $"Sloping bars are layer 2. The lap is that with the tier below; a bent bar ends at its bend."
            )
            + " "
            + (
                _isEccentric
                    ? language.Format(
                        $"Angles run each way from the steep side, and two figures go with the two angles."
                    )
                    : language.Format($"Angles run anticlockwise from +x, seen from above.")
            );
        return TableView.OfEntries(
            language,
            language.Format($"Placing of {cone.Title}: sloping bars").ToUpperInvariant(),
            headings,
            groups.SelectMany(SlopingRows),
            cone.Hopper is null
                ? explanation
                : $"{explanation} {language.Format($"Up the slope is measured from the edge of the outlet.")}"
        );
    }

    private static bool IsInRings(BarGroup group) => group.Lines[0].Length == 0;

    private static double Lowest(BarGroup group) => group.Lines.Min(line => line.From.V);

    /// <summary>The radius and the level. The section has its meridional bars on the left.</summary>
    private static Xy OnRight(BarGroup group, ViewPoint point) =>
        (group.Role is BarRole.Meridional or BarRole.Coupled ? -point.U : Math.Abs(point.U), point.V);

    private bool IsCalledOutHere(BarGroup group) => group.Role == BarRole.Ring && cone.Hopper is not null;

    private string[][] RingRows(BarGroup group)
    {
        (Xy At, int Count)[] rings =
        [
            .. group
                .Lines.CountBy(line => OnRight(group, line.From))
                .Select(ring => (ring.Key, ring.Value))
                .OrderBy(ring => ring.Key.Y),
        ];
        IEnumerable<(Xy At, int Count)[]> series = rings
            .Runs(ring => ring.Count)
            .SelectMany(same => group.Role == BarRole.Ring ? EvenSteps.Of(same, ring => ring.At.Y) : same.Chunk(1));
        string[] Row((Xy At, int Count)[] even, int row)
        {
            (Xy low, Xy high) = (even[0].At, even[^1].At);
            string Both(Func<Xy, string> figure) => _words.Span(figure(low), figure(high));
            double Lap(Xy ring) => group.Shape.Length.ToMetres() - (2 * Math.PI * ring.X / even[0].Count);
            return
            [
                row > 0 ? "" : BarPen.Tag(group),
                row > 0 ? ""
                : IsCalledOutHere(group) ? language.Say(group.CallOut)
                : _words.Bars(group),
                Cover(group, low, (band, face) => band.CoverAt(face)),
                Invariant($"{even.Length}"),
                Invariant($"{even[0].Count}"),
                cone.Hopper is { } side && !_isEccentric
                    ? Both(ring => Datum.Millimetres(UpTheSlope(ring, (side.Slope.Sin, side.Slope.Cos))))
                    : "",
                even.Length > 1 ? Invariant($"{((high - low).Length / (even.Length - 1)).ToMillimetres():0}") : "",
                Both(ring => Datum.Level(ring.Y)),
                Both(ring => Datum.Millimetres(ring.X)),
                group.Role == BarRole.ShearLink ? "" : Both(ring => Datum.Millimetres(Lap(ring))),
                group.Role == BarRole.Transition ? language.Format($"inside the bends") : _words.Legs(group),
            ];
        }

        return [.. series.Select(Row)];
    }

    /// <summary>Bars that are alike round the cone, or change steadily over a sector of an eccentric one.</summary>
    private IEnumerable<(BarLine First, BarLine Last, int Count, string Round)> Sectors(BarGroup group)
    {
        double step = 360.0 / group.Pattern.Spreads[0].Lines;
        if (!_isEccentric || group.Role == BarRole.Edge)
        {
            string round =
                cone.Cone is not null && group.Role == BarRole.Edge
                    ? language.Format($"{group.Pattern.Note}")
                    : language.Format($"from {group.Pattern.Spreads[0].Angles.First():0.##}°, every {step:0.###}°");
            return group.Lines.CountBy(line => line).Select(same => (same.Key, same.Key, same.Value, round));
        }

        List<List<BarLine>> sectors = [];
        foreach (BarLine line in group.Lines.OrderBy(AngleOf))
        {
            bool Continues(List<BarLine> sector) =>
                AngleOf(line) - AngleOf(sector[^1]) < 1.5 * step
                && Math.Abs(line.Middle.V - sector[^1].Middle.V) < (line.To.V - line.From.V) / 2
                && sector.All(own => LiesBetween(own, sector[0], line));
            if (sectors.Find(Continues) is { } own)
            {
                own.Add(line);
            }
            else
            {
                sectors.Add([line]);
            }
        }

        string Round(BarLine first, BarLine last) =>
            language.Format($"{AngleOf(first):0.##}° to {AngleOf(last):0.##}° each way, every {step:0.###}°");
        return sectors.Select(sector => (sector[0], sector[^1], sector.Count, Round(sector[0], sector[^1])));
    }

    /// <summary>A table gives the first and last bars of a sector, so the rest must end between them.</summary>
    private static bool LiesBetween(BarLine line, BarLine first, BarLine last)
    {
        static bool Between(double level, double one, double other) =>
            level > Math.Min(one, other) - 0.004 && level < Math.Max(one, other) + 0.004;
        return Between(line.From.V, first.From.V, last.From.V) && Between(line.To.V, first.To.V, last.To.V);
    }

    /// <summary>From the steep side of an eccentric cone to a bar, which its own slope tells.</summary>
    private double AngleOf(BarLine line)
    {
        (Slope slope, Xy way) = (cone.Hopper!.Slope, WayOf(line));
        double outlet = slope.Top - (slope.Depth * way.X / way.Y);
        return Degrees.Acos(Math.Clamp((outlet - slope.Outlet) / cone.Hopper.Form.Offset.Length, -1, 1));
    }

    private IEnumerable<string[][]> SlopingRows(BarGroup group)
    {
        foreach ((BarLine first, BarLine last, int count, string round) in Sectors(group))
        {
            string[] End(Func<BarLine, ViewPoint> end)
            {
                string Both(Func<BarLine, Xy, string> figure) =>
                    _words.Span(figure(first, OnRight(group, end(first))), figure(last, OnRight(group, end(last))));
                return
                [
                    cone.Hopper is null ? "" : Both((line, at) => Datum.Millimetres(UpTheSlope(at, WayOf(line)))),
                    Both((_, at) => Datum.Level(at.Y)),
                    _isEccentric ? "" : Both((_, at) => Datum.Millimetres(at.X)),
                ];
            }

            string cover =
                cone.Hopper is { } side && group.Face != BarFace.None
                    ? Invariant($"{CoverOf(side, group, first).ToMillimetres():0}")
                    : Cover(group, OnRight(group, first.Middle), (band, face) =>
                        band.CoverAt(face) + band.Hoop(face).Size
                    );
            string joint =
                group.Role == BarRole.Coupled ? language.Format($"coupler") : _words.Span(LapBelow(group, first));
            yield return
            [
                [
                    BarPen.Tag(group),
                    _words.Bars(group),
                    Invariant($"{count}"),
                    cover,
                    round,
                    language.Format($"lower"),
                    .. End(line => line.From),
                    joint,
                    _words.Legs(group),
                ],
                ["", "", "", "", "", language.Format($"upper"), .. End(line => line.To), "", ""],
            ];
        }
    }

    /// <summary>Of a sloping bar, which keeps one depth through all the bands that it passes.</summary>
    private static double CoverOf(HopperSide side, BarGroup group, BarLine line)
    {
        double depth = Math.Abs(
            (OnRight(group, line.From) - (side.Slope.Top, side.Slope.TopLevel)).Dot(WayOf(line).Left)
        );
        return (group.Face == BarFace.Inner ? depth : side.Form.Thickness - depth)
            - (group.Shape.Diameter.ToMetres() / 2);
    }

    /// <summary>Up the slope, on whichever side the section has the bar.</summary>
    private static Xy WayOf(BarLine line) => new Xy(Math.Abs(line.To.U - line.From.U), line.To.V - line.From.V).Unit;

    /// <summary>Every meridian ends at the same top, however far the outlet is off centre.</summary>
    private double UpTheSlope(Xy at, Xy way)
    {
        Slope slope = cone.Hopper!.Slope;
        return (slope.Depth / way.Y) + (at - (slope.Top, slope.TopLevel)).Dot(way);
    }

    /// <summary>Bands are measured up the slope, so a level finds its band by its share of the height.</summary>
    private string Cover(BarGroup group, Xy at, Func<Band, Face, double> cover)
    {
        double along = cone.Bands[^1].To * (at.Y - _lowestRing) / (_highestRing - _lowestRing);
        Band band = cone.Bands.At(along);
        return group.Role switch
        {
            BarRole.ShearLink => Invariant($"{band.NominalCover.ToMillimetres():0}"),
            _ when group.Face == BarFace.None => "",
            _ => Invariant($"{cover(band, BarLayers.FacesOf(group)[0]).ToMillimetres():0}"),
        };
    }

    private IEnumerable<double> LapBelow(BarGroup own, BarLine line)
    {
        double Along(ViewPoint point) =>
            (point.ToXy() - line.From.ToXy()).Dot((line.To.ToXy() - line.From.ToXy()).Unit);
        IEnumerable<double> laps =
            from other in cone.Groups
            where !_isEccentric && other.Role == BarRole.Meridional && other.Face == own.Face
            where other.Pattern.Spreads[0].StartsAtZero == own.Pattern.Spreads[0].StartsAtZero
            from bar in other.Lines.Distinct()
            where Along(bar.From) < -1e-3 && Along(bar.To) > 1e-3
            orderby Along(bar.From) descending
            select Math.Min(Along(bar.To), line.Length);

        // Between the rounded ends, so that the table and the section agree.
        double start = cone.Hopper is null ? 0 : UpTheSlope(OnRight(own, line.From), WayOf(line));
        return laps.Take(1).Select(lap => (Math.Round(200 * (start + lap)) - Math.Round(200 * start)) / 200);
    }
}
