using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>The mats of the roof, the suspended slabs and the raft. The views are plans, with u along x.</summary>
internal sealed class SlabBars(DetailingJob job, Part part, SlabOutline outline, BarRegion[] regions, string place)
{
    /// <summary>The top bars of a thicker slab are in poor bond (EN 1992-1-1, Figure 8.2).</summary>
    public const double ThickestInGoodBond = 0.25;

    /// <summary>How far the slab of an interstice reaches into each joint, at most.</summary>
    private const double IntoJoint = 0.4;

    /// <summary>The anchorage of extra bars goes up in steps of this, in m.</summary>
    private const double ExtraStep = 0.125;

    private readonly Band _band = OnSlope(
        job.Covering(regions[0].FromLevel, regions[0].ToLevel, regions),
        part == Part.Roof ? job.Silo.RoofCone : null
    );

    private Place Place => new(part.ToComponent(), place == part.Key() ? "" : place);

    private ImmutableArray<(int? Entry, ViewBox Box)> Openings { get; init; } = [];

    private ImmutableArray<ImmutableArray<ViewPoint>> Guides { get; init; } = [];

    /// <summary>Where the view's origin lies in the silo's plan.</summary>
    private Vec3 Origin { get; init; }

    public static IEnumerable<Member> Raft(DetailingJob job)
    {
        if (job.Silo.Raft is not { } raft || job.RegionsOf(panel => panel.Part == Part.Raft) is not [_, ..] regions)
        {
            return [];
        }

        SlabOutline outline = raft.IsRound
            ? SlabOutline.Disc(raft.Box.Centre, raft.Box.SizeX / 2)
            : SlabOutline.Box(raft.Box);
        ImmutableArray<ImmutableArray<ViewPoint>> guides =
        [
            .. job.Silo.WallBaseLevel == 0 ? CellGuides(job.Silo) : [],
            .. job.Silo.Columns.Select(PunchingBars.Outline),
            .. SlabOutline.OfPiles(raft.Piles),
        ];
        return
        [
            new SlabBars(job, Part.Raft, outline, regions, "raft") { Guides = guides }.Build("Raft", MemberKind.Raft),
        ];
    }

    public static IEnumerable<Member> Roof(DetailingJob job)
    {
        SiloGeometry silo = job.Silo;
        if (job.RegionsOf(panel => panel.Part == Part.Roof) is not [_, ..] regions)
        {
            return [];
        }

        var bars = new SlabBars(
            job,
            Part.Roof,
            silo.RoofCone is { } cone
                ? SlabOutline.Disc(
                    cone.Centre,
                    cone.CrownRadius + cone.Slant + (silo.WallThicknessAt(silo.TopLevel) / 2)
                )
                : SlabOutline.OfBlock(silo, silo.WallThicknessAt(silo.TopLevel)),
            regions,
            "roof"
        )
        {
            Guides = silo.RoofCone is { } crown
                ? SlabOutline.Disc(crown.Centre, crown.CrownRadius).Rings
                : [.. CellGuides(silo), .. SlabOutline.OfBeams(silo.RoofBeams)],
            Openings = [.. silo.RoofOpenings.Select(hole => ((int?)hole.Entry, BoxOf(hole.Box)))],
        };
        return [bars.Build("Roof", MemberKind.Roof)];
    }

    /// <summary>One mat through the whole block where the cells have slabs; else one for each interstice.</summary>
    public static IEnumerable<Member> Bottoms(DetailingJob job)
    {
        SiloGeometry silo = job.Silo;
        if (!silo.HasBottomMat)
        {
            return
            [
                .. silo.Interstices.SelectMany(interstice => OfInterstice(job, interstice)),
                .. silo.SlabCells.SelectMany(cell => OfCell(job, cell)),
            ];
        }

        SlabOutline outline = SlabOutline.OfBlock(silo, silo.WallThickness).Without(SlabOutline.UnderCones(silo));
        var bars = new SlabBars(job, Part.Slab, outline, job.RegionsOf(panel => panel.Part == Part.Slab), "slab")
        {
            Guides = [.. CellGuides(silo), .. silo.Columns.Select(PunchingBars.Outline)],
            Openings = [.. silo.Compartments.SelectMany(space => Mouths(space, default))],
        };
        return [bars.Build("Slab", MemberKind.Slab)];
    }

    private static IEnumerable<Member> OfCell(DetailingJob job, Cell cell)
    {
        if (job.RegionsOf(panel => panel.Part == Part.Slab && panel.Owner?.Index == cell.Index) is not [_, ..] regions)
        {
            return [];
        }

        var bars = new SlabBars(
            job,
            Part.Slab,
            SlabOutline.Under(job.Silo, cell).About(cell.Centre),
            regions,
            cell.Name
        )
        {
            Guides = SlabOutline.InsideOf(job.Silo, cell).About(cell.Centre).Rings,
            Origin = cell.Centre,
            Openings = [.. Mouths(job.Silo.Compartments[cell.Index], cell.Centre)],
        };
        return [bars.Build("Slab", MemberKind.Slab)];
    }

    private static IEnumerable<Member> OfInterstice(DetailingJob job, Compartment interstice)
    {
        SiloGeometry silo = job.Silo;
        if (
            job.RegionsOf(panel => panel.Part == Part.Slab && panel.Owner?.Index == interstice.Index)
            is not [_, ..] regions
        )
        {
            return [];
        }

        Joint joint = silo.FaceOf(interstice).Joint;
        double side = interstice.SizeX + (2 * Math.Min(IntoJoint, joint.Width / 2));
        ImmutableArray<Vec3> centres = PlanBox.Around(default, joint.Pitch, joint.Pitch).Corners;
        IEnumerable<SlabOutline> Cells(double radius) => centres.Select(centre => SlabOutline.Disc(centre, radius));
        SlabOutline outline = SlabOutline
            .Box(PlanBox.Around(default, side, side))
            .Without(Cells(joint.Near.InnerRadius));
        SlabOutline clear = SlabOutline
            .Box(PlanBox.Around(default, interstice.SizeX, interstice.SizeY))
            .Without(Cells(joint.Near.OuterRadius));
        var bars = new SlabBars(job, Part.Slab, outline, regions, interstice.Name)
        {
            Guides = clear.Rings,
            Origin = interstice.Centre,
            Openings = [.. Mouths(interstice, interstice.Centre)],
        };
        return [bars.Build("Slab", MemberKind.Slab)];
    }

    /// <summary>The holes over hoppers, about an origin. They are no entries of the project's openings.</summary>
    private static IEnumerable<(int? Entry, ViewBox Box)> Mouths(Compartment space, Vec3 origin) =>
        space.Mouths.Select(mouth =>
            ((int?)null, BoxOf(PlanBox.Around(mouth.Centre - origin, space.Hopper!.TopX, space.Hopper.TopY)))
        );

    /// <summary>
    /// On a cone, bars along x and y cross askew. Closing them up by the cosine of its slope makes up for that.
    /// </summary>
    private static Band OnSlope(Band band, RoofCone? cone)
    {
        Spaced Closer(Spaced bars) =>
            bars with
            {
                Spacing = Bending.Down(bars.Spacing * Degrees.Cos(cone?.Slope ?? 0), 5),
            };
        return cone is null
            ? band
            : band with
            {
                HoopOuter = Closer(band.HoopOuter),
                HoopInner = Closer(band.HoopInner),
                VerticalOuter = Closer(band.VerticalOuter),
                VerticalInner = Closer(band.VerticalInner),
            };
    }

    private static ViewBox BoxOf(PlanBox box) => new(box.MinX, box.MinY, box.MaxX, box.MaxY);

    private static ImmutableArray<ImmutableArray<ViewPoint>> CellGuides(SiloGeometry silo) =>
        [.. silo.Cells.SelectMany(cell => SlabOutline.InsideOf(silo, cell).Rings)];

    private Member Build(string name, MemberKind kind)
    {
        double largest = Band.Faces.Max(face => Math.Max(_band.Hoop(face).Size, _band.Vertical(face).Size));
        var concrete = new LayingArea(outline.Shrunk(_band.Cover + (largest / 2)).Rings, []);
        LayingArea region = concrete with
        {
            Openings = [.. Openings.Select(opening => opening.Box.Grown(_band.Cover + (largest / 2)))],
        };
        ImmutableArray<ImmutableArray<ViewPoint>> outlines =
        [
            .. outline.Rings,
            .. Openings.Select(opening => opening.Box.Outline(job.IsRound(opening.Entry))),
        ];

        List<MemberView> views = [];
        foreach (ViewAxis axis in new[] { ViewAxis.U, ViewAxis.V })
        {
            Phrase title = axis == ViewAxis.U ? Phrase.Of($"bars along x") : Phrase.Of($"bars along y");
            Phrase TitleOf(BarFace face) =>
                face == BarFace.Top ? Phrase.Of($"top {title}") : Phrase.Of($"bottom {title}");
            BarGroup[] groups = BarLayout.BothFacesOrNeither(
                [.. Mat(region, axis, Face.Inner)],
                [.. Mat(region, axis, Face.Outer)]
            );
            views.AddRange(
                groups.All(group => group.Face != BarFace.Each)
                    ? groups
                        .GroupBy(group => group.Face)
                        .Select(face => new MemberView(TitleOf(face.Key), outlines, [.. face]))
                    : [new MemberView(title, outlines, [.. groups])]
            );
        }

        foreach (
            (ViewAxis axis, Face face) in new[] { ViewAxis.U, ViewAxis.V }.SelectMany(
                _ => Band.Faces,
                (axis, face) => (axis, face)
            )
        )
        {
            Phrase title = (axis, face) switch
            {
                (ViewAxis.U, Face.Outer) => Phrase.Of($"extra top bars along x"),
                (ViewAxis.U, _) => Phrase.Of($"extra bottom bars along x"),
                (_, Face.Outer) => Phrase.Of($"extra top bars along y"),
                _ => Phrase.Of($"extra bottom bars along y"),
            };
            views.AddRange(
                Extras(region, axis, face).ToArray() is [_, ..] extras
                    ? [new MemberView(title, outlines, [.. extras])]
                    : []
            );
        }

        var trimmer = new OpeningBars(job, concrete, _band, Place);
        BarGroup[] others =
        [
            .. Openings.SelectMany(opening => trimmer.Round(opening.Entry, opening.Box)),
            .. ShearLinks(region),
            .. PunchingBars.Of(job, part, _band, region, Origin, Place),
        ];
        Phrase rest = Openings.IsEmpty ? Phrase.Of($"links") : Phrase.Of($"links and bars at openings");
        views.AddRange(others.Length > 0 ? [new MemberView(rest, outlines, [.. others])] : []);
        return new Member(name, kind, [place], [.. views.Select(view => view with { Guides = Guides })])
        {
            Bands = [_band],
        };
    }

    private IEnumerable<BarGroup> Mat(LayingArea region, ViewAxis axis, Face face)
    {
        Spaced bars = axis == ViewAxis.U ? _band.Hoop(face) : _band.Vertical(face);
        Reach room = region.Bounds.Across(axis);
        BarEnd end = EdgeOf(bars, axis == ViewAxis.U ? _band.Core : _band.InnerCore, IsGoodBond(face));
        var layer = new BarLayout(
            axis,
            axis == ViewAxis.U ? BarRole.AlongX : BarRole.AlongY,
            face == Face.Outer ? BarFace.Top : BarFace.Bottom,
            bars
        );
        return (layer with { RangeAt = 0.5, DrawnAt = 0.4 }).Lay(
            job.Cutter,
            region,
            Spaced.Evenly(room.From, room.To, LinesOf(region, axis, bars)),
            job.Lap(bars.Diameter, IsGoodBond(face)),
            end,
            end
        );
    }

    /// <summary>Counted over the concrete, and spread over what its cover leaves.</summary>
    private int LinesOf(LayingArea region, ViewAxis axis, Spaced bars) =>
        bars.CountIn(region.Bounds.Across(axis).Length + (4 * _band.Cover));

    private bool IsGoodBond(Face face) => face == Face.Inner || _band.Thickness <= ThickestInGoodBond;

    /// <summary>One in each gap of the mat that their rectangles take in, anchored beyond those.</summary>
    private IEnumerable<BarGroup> Extras(LayingArea region, ViewAxis axis, Face face)
    {
        Reach room = region.Bounds.Across(axis);
        int count = LinesOf(region, axis, axis == ViewAxis.U ? _band.Hoop(face) : _band.Vertical(face));
        double pitch = room.Length / count;
        var lines =
            from extra in regions.SelectMany(own => own.Extras)
            where extra.Steel.Face == face && extra.Steel.Direction == Direction.Hoop == (axis == ViewAxis.U)
            let box = BoxOf(extra.Extent.Box!.Value)
            let bars = Spaced.Of(extra.Steel.Diameter, extra.Steel.Spacing)
            let anchorage = Cutter.Up(job.AnchorageOf(bars.Diameter, IsGoodBond(face)), ExtraStep)
            from at in Enumerable.Range(1, count - 1).Select(gap => room.From + (gap * pitch))
            where at > box.Across(axis).From - (pitch / 2) && at < box.Across(axis).To + (pitch / 2)
            group (box.Along(axis).From - anchorage, box.Along(axis).To + anchorage) by (Bars: bars, At: at) into line
            from along in Intervals.Joined(line)
            group line.Key.At by (line.Key.Bars, Along: along);
        return lines.SelectMany(alike =>
            LayExtras(region, axis, face, alike.Key.Bars, alike.Key.Along, [.. alike.Order()])
        );
    }

    /// <summary>
    /// A bar that ends at the edge is lengthened inwards to a round length, so that few marks are needed.
    /// </summary>
    private IEnumerable<BarGroup> LayExtras(
        LayingArea region,
        ViewAxis axis,
        Face face,
        Spaced bars,
        (double From, double To) along,
        double[] places
    )
    {
        BarEnd bent = EdgeOf(bars, axis == ViewAxis.U ? _band.Core : _band.InnerCore, IsGoodBond(face));
        double lap = job.Lap(bars.Diameter, IsGoodBond(face));
        IEnumerable<LaidRow> rows =
            from place in places.Index()
            from room in region.Reaches(axis, place.Item)
            let needed = Math.Min(along.To, room.To) - Math.Max(along.From, room.From)
            where needed > job.AnchorageOf(bars.Diameter, IsGoodBond(face)) / 2
            let length = room.From < along.From && along.To < room.To
                ? needed
                : Math.Min(Cutter.Up(needed, job.Options.LengthStep), room.Length)
            let start = Math.Min(Math.Max(along.From, room.From), room.To - length)
            let run = new Run(start, start + length, bars.Diameter, lap)
            {
                Start = start < room.From + 1e-6 && !room.FromHole ? bent : default,
                End = start + length > room.To - 1e-6 && !room.ToHole ? bent : default,
            }
            select new LaidRow(place.Item, job.Cutter.Cut(run, place.Index % 2 == 1));
        ViewBox box = ViewBox.Around([
            LayingArea.Point(axis, along.From, places[0]),
            LayingArea.Point(axis, along.To, places[^1]),
        ]);
        var layer = new BarLayout(axis, BarRole.Extra, face == Face.Outer ? BarFace.Top : BarFace.Bottom, bars)
        {
            Note = PlaceOf(box.Within(region.Bounds)),
            RangeAt = 0.5,
            DrawnAt = 0.4,
        };
        return layer.Gather(rows);
    }

    /// <summary>From the grid lines that the sheet names as its origin.</summary>
    private Phrase PlaceOf(ViewBox box)
    {
        (double x, double y) = (
            job.Silo.Graph.Grid.FirstOrDefault(line => line.IsAtX)?.At ?? 0,
            job.Silo.Graph.Grid.FirstOrDefault(line => !line.IsAtX)?.At ?? 0
        );
        static int Round(double metres) => Bending.Nearest(metres.ToMillimetres(), 10);
        (int left, int right, int low, int high) = (
            Round(box.MinU - x),
            Round(box.MaxU - x),
            Round(box.MinV - y),
            Round(box.MaxV - y)
        );
        return Phrase.Of($"within x {left} to {right}, y {low} to {high}");
    }

    /// <summary>
    /// A suspended slab is anchored up the wall. The others turn into their own thickness, where the bend fits.
    /// </summary>
    private BarEnd EdgeOf(Spaced bars, double room, bool goodBond)
    {
        double shortest = Bending.ShortestLeg(bars.Diameter).ToMetres();
        if (part == Part.Slab)
        {
            double inWall =
                job.Silo.Walls.Min(wall => wall.OwnThickness ?? job.Silo.WallThickness) - _band.Cover - bars.Size;
            return new BarEnd(Math.Max(shortest, Cutter.Up(job.AnchorageOf(bars.Diameter, goodBond) - inWall)));
        }

        return shortest <= room + 1e-9 ? new BarEnd(Math.Max(shortest, Cutter.Down(0.6 * room))) : default;
    }

    /// <summary>Links only in the compartments that need them.</summary>
    private IEnumerable<BarGroup> ShearLinks(LayingArea region)
    {
        Extent[] linked = [.. regions.SelectMany(own => own.Linked)];
        ViewBox whole = region.Bounds.Grown(2 * _band.Cover);
        if (linked.Length > 0 && linked.All(extent => extent.Box is not null))
        {
            return linked
                .Select(extent => BoxOf(extent.Box!.Value).Within(whole))
                .Distinct()
                .SelectMany(box =>
                    SmallBars
                        .ShearLinks(job, _band, box, region.Contains, Place)
                        .Select(group => group with { Where = PlaceOf(box) })
                );
        }

        SiloGeometry silo = job.Silo;
        HashSet<int?> owners =
        [
            .. regions
                .Where(own => own.Links is not null)
                .SelectMany(own => own.Zones)
                .Select(zone => zone.Panel.Owner?.Index),
        ];
        bool IsIn(Compartment space, Vec3 point) =>
            space.Shape == CompartmentShape.Interstice
                ? PlanBox.Around(space.Centre, space.SizeX, space.SizeY).Contains(point)
                    && !silo.Cells.Any(cell => cell.Contains(point))
                : silo.Cells[space.Index].Contains(point);
        bool Needs(ViewPoint point) =>
            owners.Contains(null)
            || silo.Compartments.Any(space =>
                owners.Contains(space.Index) && IsIn(space, Origin + new Vec3(point.U, point.V, 0))
            );

        return SmallBars.ShearLinks(job, _band, whole, point => Needs(point) && region.Contains(point), Place);
    }
}
