using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using static System.FormattableString;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>
/// The bars of a pyramid or a wedge. Each face is a view in its own plane, from outside, with v up the slope from the
/// outlet.
/// </summary>
internal sealed class PyramidBars(DetailingJob job, Compartment compartment, Hopper hopper)
{
    /// <summary>Room for the two layers at the top of a slab.</summary>
    private const double TopBars = 0.04;

    private readonly Band _wall = HopperBars.WallOver(job, compartment);

    private static Slope SlopeOf(Hopper hopper, Side side, double footLevel)
    {
        (double top, double outlet) = side.FacesX() ? (hopper.TopX, hopper.OutletX) : (hopper.TopY, hopper.OutletY);
        return new Slope(top / 2, (outlet / 2) + hopper.Offset.Dot(side.Normal()), hopper.Depth, footLevel);
    }

    /// <summary>Each face is a member, so that like faces are drawn once.</summary>
    public IEnumerable<Member> Build() =>
        Sides
            .All.Take(hopper.Polygon is null ? 4 : 1)
            .Select(side => new Member("Hopper face", MemberKind.Hopper, PlacesOf(side), [FaceView(side)])
            {
                Bands = BandsOf(side),
                Hopper = new(hopper, compartment, SlopeOf(side), WallBarsOf(side), SectionOf(SlopeOf(side))),
            });

    /// <summary>The faces under a regular polygon are all alike.</summary>
    private ImmutableArray<string> PlacesOf(Side side) =>
        hopper.Polygon is (int faces, double angle)
            ?
            [
                .. Enumerable
                    .Range(0, faces)
                    .Select(n => Invariant($"{compartment.Name} {angle + (n * hopper.Turn):0}°")),
            ]
            :
            [
                .. Enumerable
                    .Range(1, hopper.Count)
                    .Select(n =>
                        $"{compartment.Name} {side.ToString()[0]}" + (hopper.Count > 1 ? Invariant($"{n}") : "")
                    ),
            ];

    private Slope SlopeOf(Side side) => SlopeOf(hopper, side, job.Silo.FootLevel);

    private double WallBarsOf(Side side) =>
        HangsFromSlab ? double.MaxValue : SlopeOf(side).Top + _wall.HoopDepth(Face.Outer);

    private bool HangsFromSlab => hopper.HangsFromSlab;

    private double HalfSlab => job.Silo.BottomThickness!.Value / 2;

    /// <summary>
    /// How far up the slope a bar turns: into the far side of the wall, or under the top bars of an interstice's slab.
    /// </summary>
    private double BendAt(Slope slope, double depth) =>
        HangsFromSlab
            ? slope.Length + ((HalfSlab - _wall.Cover - TopBars + (depth * slope.Sin)) / slope.Cos)
            : slope.Meets(HopperBars.WallBarsAt(slope, _wall), depth);

    private ImmutableArray<ViewPoint> SectionOf(Slope slope)
    {
        if (!HangsFromSlab)
        {
            return HopperBars.Section(job, slope, hopper, _wall);
        }

        double half = HalfSlab;
        ViewPoint top = slope.At(slope.Length + (half / slope.Cos), 0);
        ViewPoint under = slope.At(
            slope.Length + (((hopper.Thickness * slope.Sin) - half) / slope.Cos),
            hopper.Thickness
        );
        return
        [
            slope.At(0, hopper.Thickness),
            slope.At(0, 0),
            top,
            top with
            {
                U = under.U + 1,
            },
            under with
            {
                U = under.U + 1,
            },
            under,
        ];
    }

    private ImmutableArray<Band> BandsOf(Side side) =>
        HopperBars.AlongSlope(
            job.BandsOf(panel =>
                panel.Part == Part.Hopper
                && panel.Owner?.Index == compartment.Index
                && (hopper.Polygon is not null || (panel.Side ?? side) == side)
            ),
            SlopeOf(side).Length
        );

    private MemberView FaceView(Side side)
    {
        ImmutableArray<Band> bands = BandsOf(side);
        Slope slope = SlopeOf(side);
        (Slope left, Slope right) = (SlopeOf(side.Next().Opposite()), SlopeOf(side.Next()));
        ImmutableArray<ViewPoint> outline =
        [
            new(-left.Outlet * hopper.Spread, 0),
            new(right.Outlet * hopper.Spread, 0),
            new(right.Top * hopper.Spread, slope.Length),
            new(-left.Top * hopper.Spread, slope.Length),
        ];
        LayingArea middle = RegionOf(side, bands[0], bands[0].Thickness / 2, slope.Length);
        IEnumerable<BarGroup> links = bands
            .Runs(band => band.Links)
            .SelectMany(run =>
                SmallBars.ShearLinks(
                    job,
                    run[0],
                    middle.Bounds with
                    {
                        MinV = run[0].From,
                        MaxV = run[^1].To,
                    },
                    middle.Contains,
                    new Place(Component.Hopper, compartment.Name)
                )
            );

        BarGroup[] groups =
        [
            .. BarLayout.BothFacesOrNeither([.. Level(side, bands, Face.Outer)], [.. Level(side, bands, Face.Inner)]),
            .. Band.Faces.SelectMany(face => Sloping(side, bands, face)),
            .. Outlet(bands[0], outline[0].U, outline[1].U),
            .. Transition(slope, bands[^1], (right.Top + _wall.Thickness - _wall.Cover) * hopper.Spread),
            .. links,
        ];
        return new MemberView(Phrase.Of($"true shape"), [outline], [.. groups]);
    }

    /// <summary>
    /// The plane at a depth in a face, out to the far bars of the faces on either side, or of the walls over them.
    /// </summary>
    private LayingArea RegionOf(Side side, Band band, double depth, double top)
    {
        Slope slope = SlopeOf(side);
        // Where the next face is not square to this one, a distance from the centre in its direction is reached sooner.
        double Sideways(double distance, double along) =>
            hopper.Polygon is null
                ? distance
                : (distance - (Math.Min(distance, slope.At(along, depth).U) * Degrees.Cos(hopper.Turn)))
                    / Degrees.Sin(hopper.Turn);

        IEnumerable<ViewPoint> Edge(Slope next, int sign)
        {
            // The level falls with the depth, and the next face widens with the level.
            double Reach(double along) =>
                next.Outlet
                + ((slope.At(along, depth).V - slope.At(0, 0).V) * next.Sin / next.Cos)
                + ((band.Thickness - band.Cover) / next.Cos);
            double limit = next.Top + _wall.Thickness - _wall.Cover;
            double knee = Math.Clamp((limit - Reach(0)) / (Reach(1) - Reach(0)), band.Cover, top);
            return new[] { band.Cover, knee, top }.Select(along => new ViewPoint(
                sign * Sideways(Math.Min(Reach(along), limit), along),
                along
            ));
        }

        return new LayingArea(
            [
                [.. Edge(SlopeOf(side.Next()), 1), .. Edge(SlopeOf(side.Next().Opposite()), -1).Reverse()],
            ],
            []
        );
    }

    /// <summary>They cross each hip to the far side of the next face, and turn along it.</summary>
    private IEnumerable<BarGroup> Level(Side side, ImmutableArray<Band> bands, Face face)
    {
        Slope slope = SlopeOf(side);
        double nextWidth = SlopeOf(side).Outlet + SlopeOf(side.Opposite()).Outlet + (2 * bands[0].Core);
        return bands
            .Runs(band => band.Hoop(face))
            .SelectMany(run =>
            {
                Spaced bars = run[0].Hoop(face);
                double depth = run[0].HoopDepth(face);
                double lap = job.Lap(bars.Diameter, goodBond: false);
                var end = new BarEnd(
                    Math.Min(
                        job.AnchorageOf(bars.Diameter, goodBond: false),
                        Cutter.Down(hopper.Spread * (nextWidth + (2 * run[0].From * slope.Sin)))
                    ),
                    hopper.Turn
                );
                IEnumerable<double> places = run.SelectMany(band => HopperBars.Places(band, bars));
                return new BarLayout(ViewAxis.U, BarRole.Hoop, BarLayout.WallFace(face), bars).Lay(
                    job.Cutter,
                    RegionOf(side, run[0], depth, slope.Length),
                    places,
                    lap,
                    end,
                    end
                );
            });
    }

    /// <summary>One size for the whole slope: its bars already vary in length along the hips.</summary>
    private IEnumerable<BarGroup> Sloping(Side side, ImmutableArray<Band> bands, Face face)
    {
        Slope slope = SlopeOf(side);
        Spaced bars = Spaced.Covering(bands.Select(band => band.Vertical(face)));
        double depth = bands[^1].VerticalDepth(face);
        LayingArea region = RegionOf(side, bands[^1], depth, BendAt(slope, depth));
        double half = hopper.Spread * (SlopeOf(side.Next()).Top + (_wall.Thickness / 2));
        double lap = job.Lap(bars.Diameter, HopperBars.IsGoodBond(slope));

        // Over an interstice there is no wall, and the bars turn outwards into the slab.
        BarEnd end = HangsFromSlab
            ? new(job.Lap(bars.Diameter, goodBond: false), 90 - slope.Angle)
            : new(HopperBars.LegUp(job, slope, BendAt(slope, depth), depth, bars.Diameter), Math.Max(1, slope.Angle));

        // A bar that stops at a hip keeps at least half of what it could run on beyond it.
        double beyond = new[] { side.Next(), side.Next().Opposite() }
            .Select(SlopeOf)
            .Min(next => bands[0].Core / (next.Sin * slope.Cos));
        double step = Math.Clamp(Cutter.Down(Math.Min(beyond / 2, job.Options.LengthStep), 0.1), 0.025, 0.2);
        return new BarLayout(ViewAxis.V, BarRole.Meridional, BarLayout.WallFace(face), bars) { FreeStart = step }.Lay(
            job.Cutter,
            region,
            bars.Across(-half, half),
            lap,
            default,
            end
        );
    }

    /// <summary>A bar inside the bend of each face's sloping bars, to spread the force of the bend.</summary>
    private IEnumerable<BarGroup> Transition(Slope slope, Band top, double half)
    {
        int diameter = HopperBars.TransitionBar(top);
        CutBar[] pieces = job.Cutter.Cut(new Run(-half, half, diameter, job.Lap(diameter, goodBond: false)));
        var row = new LaidRow(BendAt(slope, top.VerticalDepth(Face.Inner)), pieces);
        return new BarLayout(ViewAxis.U, BarRole.Transition, BarFace.None, new Spaced(diameter, 0))
        {
            Note = Phrase.Of($"inside the bends"),
        }.Gather([row, row]);
    }

    private IEnumerable<BarGroup> Outlet(Band band, double from, double to)
    {
        Spaced bars = Spaced.Covering(Band.Faces.Select(band.Vertical));
        BarShape? shape = SmallBars.EdgeBar(job, bars, band.InnerCore);
        return new BarLayout(ViewAxis.V, BarRole.Edge, BarFace.None, bars)
        {
            Note = Phrase.Of($"U-bars at the outlet"),
            DrawnAt = 0.5,
        }.Gather(SmallBars.EdgeRows(shape, bars.Across(from, to), band.Cover, 1));
    }
}
