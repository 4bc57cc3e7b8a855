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
    private readonly DetailingJob _job;
    private readonly Hopper _hopper;
    private readonly Compartment _cell;
    private readonly Band _wall;
    private readonly ImmutableArray<Band> _bands;
    private readonly ImmutableArray<ExtraBars> _extras;
    private readonly ConeShape _cone;

    public ConeBars(DetailingJob job, Compartment cell, Hopper hopper)
    {
        (_job, _hopper, _cell) = (job, hopper, cell);
        _wall = HopperBars.WallOver(job, cell);
        _cone = new ConeShape(hopper, job.Silo.FootLevel);
        _bands = HopperBars.AlongSlope(job.BandsOf(IsOwn), _cone.Longest.Length);
        _extras = [.. job.RegionsOf(IsOwn).SelectMany(region => region.Extras)];
    }

    private double WallHoops => _cone.Slope.Top + _wall.HoopDepth(Face.Outer);

    public Member Build()
    {
        BarGroup[] groups =
        [
            .. Band.Faces.SelectMany(Rings),
            .. Band.Faces.SelectMany(new ConeMeridians(_job, _cone, _wall, _bands, _extras).At),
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

        ImmutableArray<ViewPoint> half = HopperBars.Section(_job, _cone.Slope, _hopper, _wall);
        var view = new MemberView(Phrase.Of($"section"), [half, [.. half.Select(ConeShape.Mirrored)]], [.. groups]);
        return new Member("Hopper", MemberKind.Hopper, [_cell.Name], [view])
        {
            Bands = _bands,
            Hopper = new(_hopper, _cell, _cone.Slope, WallHoops, half),
        };
    }

    private bool IsOwn(Panel panel) => panel.Part == Part.Hopper && panel.Owner?.Index == _cell.Index;

    private IEnumerable<BarGroup> Rings(Face face) =>
        from run in _bands.Runs(band => band.Hoop(face))
        let bars = run[0].Hoop(face)
        let depth = run[0].HoopDepth(face)
        let rings = run.SelectMany(band => HopperBars.Places(band, bars))
            .Select(along =>
                HopperBars.LevelBar(_cone.Slope, WallHoops, along * _cone.Slope.Length / _cone.Longest.Length, depth)
            )
        from alike in ConeRings.Lay(_job, face, bars, [.. rings.Reverse()])
        select alike;

    /// <summary>A ring inside the bend of each face's meridional bars, to spread the force of the bend.</summary>
    private BarGroup Transition()
    {
        int diameter = _extras
            .Select(extra => Bending.Up(extra.Steel.Diameter, 1))
            .Append(HopperBars.TransitionBar(_bands[^1]))
            .Max();
        ViewPoint[] rings = [.. Band.Faces.Select(face => HopperBars.InsideBend(_cone.Slope, _wall, _bands[^1], face))];
        (int count, double length) = _job.Cutter.Ring(rings[0].U, diameter, _job.Lap(diameter, goodBond: false));
        IEnumerable<BarLine> lines = rings.SelectMany(ring => Enumerable.Repeat(new BarLine(ring, ring), count));
        return new BarGroup(Cutter.Arc(diameter, length, rings[0].U), BarRole.Transition, BarFace.None, [.. lines])
        {
            Pattern = new(
                [new Spread([.. rings.Select(ring => ImmutableArray.Create(ConeShape.Mirrored(ring)))], null, 2)],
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
            _cone.Slope.At(end, inner),
            _cone.Slope.At(band.Cover, inner),
            _cone.Slope.At(band.Cover, outer),
            _cone.Slope.At(end, outer),
        ];
        int count = bars.CountIn(2 * Math.PI * _cone.MidRadius(0));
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
                            [.. path.Select(ConeShape.Mirrored)],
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
                From: Math.Max(band.From, _cone.Along(extent.FromLevel)),
                To: Math.Min(band.To, _cone.Along(extent.ToLevel))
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
                        _cone.At(along, band.Thickness / 2),
                        Spaced.Of(links.Diameter, links.Spacing).CountIn(2 * Math.PI * _cone.MidRadius(along))
                    )
                ),
            ];
            IEnumerable<Spread> spreads = rows.Select(along => new Spread(
                [
                    [
                        ConeShape.Mirrored(_cone.At(along, band.Cover)),
                        ConeShape.Mirrored(_cone.At(along, band.Thickness - band.Cover)),
                    ],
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
