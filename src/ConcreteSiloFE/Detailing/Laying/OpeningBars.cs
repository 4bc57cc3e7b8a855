using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Detailing.Laying;

/// <summary>
/// The bars round a rectangular opening: trimming bars at each face, and U-bars on the bars that it stops.
/// </summary>
/// <param name="concrete">Where bars may lie, as if there were no opening.</param>
/// <param name="radius">Of a wall that curves along u.</param>
internal sealed class OpeningBars(DetailingJob job, LayingArea concrete, Band band, Place member, double? radius = null)
{
    public IEnumerable<BarGroup> Round(int? entry, ViewBox opening)
    {
        ViewBox edge = opening.Grown(band.Cover);
        IEnumerable<BarGroup> groups = [.. EdgeBars(edge, ViewAxis.U), .. EdgeBars(edge, ViewAxis.V)];
        return job.Members.Trimming.FirstOrDefault(bars => bars.Entry == entry) is { } trimming
            ?
            [
                .. groups,
                .. Trim(edge, ViewAxis.U, trimming.AlongWidth),
                .. Trim(edge, ViewAxis.V, trimming.AlongHeight),
                .. Diagonals(job.IsRound(entry) ? InCircle(edge) : edge, trimming.Diagonal),
            ]
            : groups;
    }

    /// <summary>An edge that lies on the foundation or the roof has no bars of its own.</summary>
    public Func<double, bool> HasEdgeAt { get; init; } = _ => true;

    /// <summary>Of a wall, whose bars and covers change with the level.</summary>
    public ImmutableArray<Band> Bands { get; init; } = [];

    /// <summary>The levels of a wall's hoops, at the face where they are closer.</summary>
    public ImmutableArray<double> Hoops { get; init; } = [];

    /// <summary>Of an upright bar that enters a raft, and stands on its bottom bars.</summary>
    public BarEnd Foot { get; init; }

    /// <summary>The square whose corners lie on a round opening, so that bars across them pass close by it.</summary>
    private static ViewBox InCircle(ViewBox edge) => edge.Grown((edge.MaxU - edge.MinU) / 2 * (Math.Sqrt(0.5) - 1));

    private IEnumerable<(double At, int Side)> Edges(ViewBox edge, ViewAxis across) =>
        new[] { (At: edge.Along(across).From, Side: -1), (At: edge.Along(across).To, Side: 1) }.Where(side =>
            across == ViewAxis.U || HasEdgeAt(side.At)
        );

    private Band[] BandsOver(double one, double other) =>
        Bands.Where(own => own.From <= Math.Max(one, other) && own.To >= Math.Min(one, other)).ToArray() is [_, ..] some
            ? some
            : [band];

    private IEnumerable<BarGroup> EdgeBars(ViewBox edge, ViewAxis axis)
    {
        Spaced[] stopped =
        [
            .. from own in BandsOver(edge.MinV, edge.MaxV)
            from face in Band.Faces
            select axis == ViewAxis.U ? own.Hoop(face) : own.Vertical(face),
        ];
        Spaced bars =
            axis == ViewAxis.U && !Hoops.IsEmpty
                ? new(
                    stopped.Max(own => own.Diameter),
                    BandsOver(edge.MinV, edge.MaxV).Max(own => own.Hoop(own.CloserHoops).Spacing)
                )
                : Spaced.Covering(stopped);
        List<LaidRow> rows = [];
        foreach ((double at, int side) in Edges(edge, axis))
        {
            double middle = (edge.Across(axis).From + edge.Across(axis).To) / 2;
            double room = concrete
                .Reaches(axis, middle)
                .Where(reach => reach.From <= at && at <= reach.To)
                .Select(reach => side > 0 ? reach.To - at : at - reach.From)
                .DefaultIfEmpty()
                .Max();

            // A level U-bar lies in the layer of the hoops beside it, and an upright one within all that it passes.
            double WidthAt(double place) =>
                axis == ViewAxis.U
                    ? BandsOver(place, place).Min(own => own.Core - own.Setback.Outer - own.Setback.Inner)
                    : BandsOver(at, at + (side * job.Lap(bars.Diameter, goodBond: false))).Min(own => own.InnerCore);
            foreach (var alike in PlacesOf(bars, edge, axis).GroupBy(WidthAt))
            {
                BarShape? shape = SmallBars.EdgeBar(job, bars, alike.Key);
                double leg = Math.Min(shape?.A ?? 0, Cutter.Down(room).ToMillimetres());
                if (shape is not null && leg >= Bending.ShortestLeg(shape.Diameter))
                {
                    bool Fits(double place) =>
                        concrete.Contains(LayingArea.Point(axis, at + (side * leg.ToMetres()), place));
                    shape = BarShape.U(shape.Diameter, leg, shape.B!.Value, leg);
                    rows.AddRange(SmallBars.EdgeRows(shape, alike.Where(Fits), at, side));
                }
            }
        }

        return new BarLayout(axis, BarRole.Edge, BarFace.None, bars)
        {
            Note = Phrase.Of($"U-bars at the opening"),
            DrawnAt = 0.5,
        }.Gather(rows);
    }

    /// <summary>In a wall, each level U-bar lies on a hoop that the opening stops.</summary>
    private IEnumerable<double> PlacesOf(Spaced bars, ViewBox edge, ViewAxis axis) =>
        axis == ViewAxis.U && Hoops.Where(level => level > edge.MinV && level < edge.MaxV).ToArray() is [_, ..] stopped
            ? stopped.Select(level => level + bars.Size)
            : bars.Across(edge.Across(axis).From, edge.Across(axis).To);

    private IEnumerable<BarGroup> Trim(ViewBox edge, ViewAxis axis, BarBunch bunch)
    {
        int diameter = Bending.Up(bunch.Diameter, 1);
        if (bunch.Count == 0)
        {
            return [];
        }

        double anchorage = job.AnchorageOf(diameter, goodBond: false);
        var bars = new Spaced(diameter, PitchOf(diameter));
        (double from, double to) = (edge.Along(axis).From - anchorage, edge.Along(axis).To + anchorage);
        List<LaidRow> rows = [];
        foreach ((double side, int outwards) in Edges(edge, axis == ViewAxis.U ? ViewAxis.V : ViewAxis.U))
        {
            foreach (
                double at in Enumerable.Range(0, bunch.Count).Select(i => side + (outwards * (i + 0.5) * bars.Pitch))
            )
            {
                if (
                    concrete.Reaches(axis, at).Where(reach => reach.From < to && from < reach.To).ToArray()
                    is not [Reach room, ..]
                )
                {
                    double across = concrete
                        .Reaches(axis == ViewAxis.U ? ViewAxis.V : ViewAxis.U, (from + to) / 2)
                        .Where(reach => reach.From <= side && side <= reach.To)
                        .Select(reach => outwards > 0 ? reach.To - side : side - reach.From)
                        .DefaultIfEmpty()
                        .Max();
                    job.Fail(
                        member,
                        bunch.Count * bars.Pitch,
                        Math.Min(across, Math.Abs(at - side)),
                        $"""
                        There is no room beside an opening for its {bunch.Count} trimming bars of {diameter} mm.
                        Move it or make it smaller.
                        """
                    );
                    continue;
                }

                // What does not fit of the anchorage is bent round, into the part that adjoins.
                bool stands = axis == ViewAxis.V && from < 0 && Foot.IsBent;
                double first = stands ? Math.Min(from, room.From) : from;
                (double start, double end) = (
                    Math.Max(first, room.From),
                    Math.Min(first + Cutter.Up(to - first), room.To)
                );
                var run = new Run(start, end, diameter, job.Lap(diameter, goodBond: false))
                {
                    Start = new BarEnd(Math.Max(Cutter.Up(start - first, 0.1), stands ? Foot.Leg : 0)),
                    End = new BarEnd(Cutter.Up(to - end, 0.1)),
                    Radius = axis == ViewAxis.U ? radius : null,
                };
                rows.Add(new LaidRow(at, job.Cutter.Cut(run)));
            }
        }

        var layer = new BarLayout(axis, BarRole.Trimming, BarFace.Outer, bars)
        {
            Note = Phrase.Of($"trimming"),
            DrawnAt = 0.1,
            RangeAt = 0.05,
        };
        return BarLayout.BothFaces(layer.Gather(rows), layer.Gather(rows));
    }

    private IEnumerable<BarGroup> Diagonals(ViewBox edge, BarBunch bunch)
    {
        int diameter = Bending.Up(bunch.Diameter, 1);
        if (bunch.Count == 0)
        {
            yield break;
        }

        double half = job.AnchorageOf(diameter, goodBond: false);
        double pitch = PitchOf(diameter).ToMetres();
        List<BarLine[]> corners = [];
        foreach (
            ((double u, int right), (double v, int up)) in Edges(edge, ViewAxis.U)
                .SelectMany(_ => Edges(edge, ViewAxis.V), (u, v) => (u, v))
        )
        {
            ViewPoint At(double outwards, double along) =>
                new(u + (right * (outwards + along) / Math.Sqrt(2)), v + (up * (outwards - along) / Math.Sqrt(2)));
            BarLine[] lines =
            [
                .. Enumerable
                    .Range(0, bunch.Count)
                    .Select(i => new BarLine(At((i + 0.5) * pitch, -half), At((i + 0.5) * pitch, half))),
            ];
            if (lines.All(line => concrete.Contains(line.From) && concrete.Contains(line.To)))
            {
                corners.Add(lines);
            }
            else
            {
                job.Notices.Add(
                    Notice.Warning(
                        $"""
                        A corner of an opening at {member.Name} is too near an edge for its diagonal bars,
                        and has none.
                        """
                    )
                );
            }
        }

        if (corners.Count > 0)
        {
            BarLine[] oneFace = [.. corners.SelectMany(lines => lines)];
            yield return new BarGroup(
                BarShape.Straight(diameter, 2000 * half),
                BarRole.Trimming,
                BarFace.Each,
                [.. oneFace, .. oneFace]
            )
            {
                Pattern = new(
                    [
                        .. corners.Select(lines => new Spread(
                            [
                                [lines[0].From, lines[0].To],
                            ],
                            null,
                            lines.Length
                        )),
                    ],
                    Phrase.Of($"diagonal")
                ),
            };
        }
    }

    private int PitchOf(int diameter) =>
        Bending.Up(diameter + job.ClearDistance(diameter).ToMillimetres(), Bending.LengthStep);
}
