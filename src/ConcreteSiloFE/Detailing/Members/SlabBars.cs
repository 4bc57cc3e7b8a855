using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>The mats of the roof, the suspended slabs and the raft. The views are plans, with u along x.</summary>
internal sealed class SlabBars(DetailingJob job, Part part, SlabOutline outline, BarRegion[] regions, string place)
{
    /// <summary>The top bars of a thicker slab are in poor bond (EN 1992-1-1, Figure 8.2).</summary>
    public const double ThickestInGoodBond = 0.25;

    /// <summary>How far the slab of an interstice reaches into each joint, at most.</summary>
    private const double IntoJoint = 0.4;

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
        bool goodBond = face == Face.Inner || _band.Thickness <= ThickestInGoodBond;
        BarEnd end = EdgeOf(bars, axis == ViewAxis.U ? _band.Core : _band.InnerCore, goodBond);

        // Counted over the concrete, and spread over what its cover leaves.
        Reach room = region.Bounds.Across(axis);
        IEnumerable<double> places = Spaced.Evenly(room.From, room.To, bars.CountIn(room.Length + (4 * _band.Cover)));
        var layer = new BarLayout(
            axis,
            axis == ViewAxis.U ? BarRole.AlongX : BarRole.AlongY,
            face == Face.Outer ? BarFace.Top : BarFace.Bottom,
            bars
        );
        return (layer with { RangeAt = 0.5, DrawnAt = 0.4 }).Lay(
            job.Cutter,
            region,
            places,
            job.Lap(bars.Diameter, goodBond),
            end,
            end
        );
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

        return SmallBars.ShearLinks(
            job,
            _band,
            region.Bounds.Grown(2 * _band.Cover),
            point => Needs(point) && region.Contains(point),
            Place
        );
    }
}
