using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using static System.FormattableString;
using static ConcreteSiloFE.Documents.Arrangement.Pen;

namespace ConcreteSiloFE.Documents.Arrangement;

/// <summary>The plans of the general arrangement.</summary>
/// <param name="bounds">The concrete that these plans show, outside which their grid and dimensions stand.</param>
internal sealed class Plans(
    SiloSolid solid,
    IReadOnlyList<CuttingPlane> sections,
    Box bounds,
    double scale,
    Language language
)
{
    /// <summary>From the concrete to the first line of dimensions, mm. The section marks stand in between.</summary>
    private const double Margin = 24;

    private readonly SiloGeometry silo = solid.Silo;
    private readonly Xy[] centres =
    [
        .. solid.Silo.Rings.Select(ring => ring.Owner.Centre.InPlan()),
        .. solid.Silo.Walls.OfType<ArcWall>().Select(arc => arc.Curve.Centre.InPlan()).Distinct(),
    ];

    public static IEnumerable<View> All(SiloSolid solid, IReadOnlyList<CuttingPlane> sections, Language language)
    {
        SiloGeometry silo = solid.Silo;
        Box all = solid.PlanBounds;
        double scale = Scales.Fit(all.Width, all.Height, 560, all.Width > 2 * all.Height ? 175 : 230, largest: 50);
        var lower = new Plans(solid, sections, all, scale, language);
        var upper = new Plans(solid, sections, silo.Outline.InPlan(), scale, language);
        yield return (silo.FootLevel > 0 ? upper : lower).Cells();
        if (silo.FootLevel > 0)
        {
            yield return lower.Supports();
        }

        if (silo.Raft?.Piles is { } piles)
        {
            yield return lower.PilePlan(piles);
        }

        if (
            solid.Roof is { } roof
            && (!silo.RoofOpenings.IsEmpty || !silo.RoofBeams.IsEmpty || silo.RoofCone is not null)
        )
        {
            yield return upper.Roof(roof);
        }
    }

    public static View Joint(SiloSolid solid, Joint joint, Language language)
    {
        (JointEnd near, JointEnd far) = (joint.Near, joint.Far);
        (Xy centre, Xy along) = (joint.Centre.InPlan(), joint.Direction.InPlan());
        double half = Math.Min(
            (joint.Width / 2) + (3 * near.Thickness),
            0.6 * Math.Min(near.OuterRadius, far.OuterRadius)
        );
        double Reach(JointEnd end) =>
            end.ToPlane - Math.Sqrt(Math.Max(0, (end.InnerRadius * end.InnerRadius) - (half * half))) + 0.1;
        double reach = Math.Max(Reach(near), Reach(far));
        Box window = Box.Around(
            PlaneArea.Strip(centre - (reach * along), centre + (reach * along), 2 * half).Bounds.Corners
        );
        string[] alike =
        [
            .. solid.Silo.Joints.Where(other => other.Sizes.Equals(joint.Sizes)).Select(other => other.Name),
        ];
        string names = string.Join(", ", alike);
        var view = new View(
            language.Format($"JOINT {joint.Name}"),
            Scales.Fit(window.Width, window.Height, 140, 140, largest: 20)
        )
        {
            Subtitle =
                alike.Length == solid.Silo.Joints.Length
                    ? language.Say("In plan. All joints are alike, and run the full height of the walls.")
                    : language.Format($"In plan, for {names}. Joints run the full height of the walls."),
        };
        view.Cut(solid.Walls(joint.Thickness), [joint.First.Centre.InPlan(), joint.Second.Centre.InPlan()], window);
        Xy Inside(JointEnd end, double angle) =>
            end.Wall.Owner.Centre.InPlan() + Xy.Polar(end.InnerRadius, end.Facing + angle);
        view.Dimension(Inside(near, 0), Inside(far, 0), view.OnPaper((half, 0)).X + 8);
        Xy side = joint.Width / 2 * along.Left;
        view.Dimension(centre - side, centre + side, view.OnPaper((reach, 0)).X + 8);
        foreach (JointEnd end in new[] { near, far }.DistinctBy(end => end.InnerRadius))
        {
            view.Callout(Inside(end, -end.HalfAngle / 2), $"R{Mm(end.InnerRadius)}", end.Facing + 200);
        }

        return view;
    }

    public View Cells()
    {
        double level =
            silo.FootLevel == 0 && silo.WallOpenings.MinBy(opening => opening.Sill) is { } door
                ? (door.Sill + door.Head) / 2
                : (silo.FootLevel + silo.WallLevels.First(level => level > silo.FootLevel)) / 2;
        level = Math.Round(level, 2);
        View view = Begin(language.Say("PLAN OF CELLS"), level);
        solid.Hoppers.ToList().ForEach(hopper => Hopper(view, hopper, Layer.Concrete));
        Outlets(view);
        foreach (Compartment compartment in silo.Compartments)
        {
            bool isCell = compartment.Shape != CompartmentShape.Interstice && !silo.Cells[compartment.Index].IsRecess;
            Xy shift =
                compartment.Inside is not null ? (0, compartment.Hopper is null ? 0 : compartment.Dc / 4)
                : isCell ? (compartment.SizeX / 8, compartment.SizeY / 3)
                : (0, compartment.Hopper is { } hopper ? 0.3 * hopper.TopY : view.Metres(4));
            double height = isCell && view.Metres(25) < compartment.SizeY ? Text.Large : Text.Normal;
            view.Label(compartment.Centre.InPlan() + shift, compartment.Name, height: height);
        }

        double thickness = silo.WallThicknessAt(level);
        WallDimensions(view, thickness);
        Openings(view, level, silo.WallOpenings.Where(opening => opening.Head > silo.FootLevel));
        if (silo.FootLevel == 0)
        {
            Raft(view);
        }

        return view;
    }

    private View Supports()
    {
        double headroom = solid
            .Hoppers.Select(hopper => hopper.OutletLevel)
            .Concat(new[] { solid.Beams, solid.Bottom }.OfType<Prism>().Select(prism => prism.Bottom))
            .Append(silo.FootLevel)
            .Min();
        double level = Math.Min(1, Math.Floor(500 * headroom) / 1000);
        View view = Begin(language.Say("PLAN OF SUPPORTS"), level);
        solid.Hoppers.ToList().ForEach(hopper => Hopper(view, hopper, Layer.Hidden));
        if (silo.HasSupportWalls)
        {
            WallDimensions(view, silo.WallThicknessAt(level));
            view.Outline(Layer.Hidden, silo.FrameBeam is null ? PlaneArea.Empty : solid.Beams!.Plan, centres);
        }
        else
        {
            view.Outline(Layer.Hidden, solid.Beams?.Plan ?? solid.Walls(silo.WallThickness), centres);

            // The table sets out columns that stand in a ring; chains would be too crowded to read.
            Xy[] points =
                silo.Graph.HasPolygons || silo.Graph.IsFree
                    ? [.. PlanBox.Around(silo.Columns.Select(column => column.Position)).InPlan().Corners]
                : silo.Rings.Any(ring => ColumnsRound(ring.Owner) > 4) ? centres
                : [.. silo.Columns.Select(column => column.Position.InPlan())];
            Dimensions(view, points.Select(point => point.X), points.Select(point => point.Y));
        }

        foreach (SupportColumn column in silo.Columns)
        {
            view.Callout(solid.Columns[column.Index].Plan.Loops.Single(), language.ColumnName(column));
        }

        Openings(view, level, silo.WallOpenings.Where(opening => opening.Sill < silo.FootLevel));
        Raft(view);
        return view;
    }

    /// <summary>The crowns and feet of inverted cones, and the outlets of a list.</summary>
    private void Outlets(View view)
    {
        foreach (Compartment cell in silo.Compartments.Where(cell => cell.Hopper is null))
        {
            if (cell.Cone is { } cone)
            {
                view.Circle(Layer.Concrete, cell.Centre.InPlan(), cone.CrownRadius);
                view.Circle(Layer.Hidden, cell.Centre.InPlan(), cone.LoadedRadius);
            }

            foreach (OutletPlace outlet in cell.Outlets.Where(outlet => outlet.Size > 0))
            {
                view.Circle(Layer.Hidden, (cell.Centre + outlet.Offset).InPlan(), outlet.Size / 2);
            }
        }
    }

    private View PilePlan(PileGroup piles)
    {
        (int count, double diameter) = (piles.Positions.Length, piles.Input.Diameter);
        View view = Grid(
            new View(language.Say("PLAN OF PILES"), scale)
            {
                Subtitle = language.Format($"{count} piles of Ø{Mm(diameter)}, each for {piles.Input.Capacity:0} kN."),
            }
        );
        view.Outline(Layer.Hidden, solid.PlanAt(0.001), centres);
        foreach ((int index, Vec3 pile) in piles.Positions.Index())
        {
            view.Circle(Layer.Cut, pile.InPlan(), piles.Input.Diameter / 2);
            if (piles.Input.Diameter > view.Metres(8))
            {
                view.Label(pile.InPlan(), Invariant($"{index + 1}"), height: Text.Normal);
            }
        }

        // The table sets out piles that are not on a grid.
        IEnumerable<double> Lines(Func<Vec3, double> axis) =>
            piles.Input.Spacing > view.Metres(10)
                ? piles.Positions.Select(axis)
                : [piles.Positions.Min(axis), piles.Positions.Max(axis)];
        Dimensions(view, Lines(at => at.X), Lines(at => at.Y));
        Raft(view);
        return view;
    }

    private int ColumnsRound(Cell cell) =>
        silo.Columns.Count(column =>
            !column.UnderSlab && silo.Graph.BayOf(cell).Grown(PlanGraph.Tolerance).Contains(column.Position)
        );

    private View Roof(Prism roof)
    {
        View view = Grid(
            new View(language.Say("PLAN OF ROOF"), scale)
            {
                Subtitle = language.Format($"Slab {Mm(roof.Top - roof.Bottom)} thick."),
            }
        );
        double thickness = silo.WallThicknessAt(silo.TopLevel);
        view.Outline(Layer.Hidden, solid.Walls(thickness), centres);
        view.Outline(Layer.Cut, roof.Plan, centres);
        foreach ((RoofBeam beam, Prism prism) in silo.RoofBeams.Zip(solid.RoofBeams))
        {
            view.Outline(Layer.Hidden, prism.Plan, centres);
            if (beam.Number == 1)
            {
                view.Callout(beam.Line.Middle.InPlan(), language.Format($"BEAM {Mm(beam.Width)} x {Mm(beam.Depth)}"));
            }
        }

        if (silo.RoofCone is { } cone)
        {
            view.Circle(Layer.Concrete, cone.Centre.InPlan(), cone.CrownRadius);
            view.Callout(cone.Centre.InPlan() + Xy.Polar(cone.CrownRadius, 45), $"R{Mm(cone.CrownRadius)}", 45);
        }

        IEnumerable<double> BeamLines(Vec3 axis) =>
            silo
                .RoofBeams.Where(beam => Math.Abs(beam.Line.DirectionAt(0).Dot(axis)) < 0.5)
                .Select(beam => beam.Line.Middle.Dot(axis));
        foreach (RoofOpening opening in silo.RoofOpenings)
        {
            ImmutableArray<Xy> corners = opening.Box.InPlan().Corners;
            if (opening.IsRound)
            {
                Xy middle = opening.Box.Centre.InPlan();
                corners = [.. corners.Select(corner => middle + (Math.Sqrt(0.5) * (corner - middle)))];
            }

            view.Line(Layer.Rules, corners[0], corners[2]);
            view.Line(Layer.Rules, corners[1], corners[3]);
            view.Callout(corners, language.OpeningName(opening.Entry));
        }

        Dimensions(
            view,
            silo.MainCells.Select(cell => cell.X)
                .Concat(BeamLines(Vec3.UnitX))
                .Concat(silo.RoofOpenings.SelectMany(opening => new[] { opening.Box.MinX, opening.Box.MaxX })),
            silo.MainCells.Select(cell => cell.Y)
                .Concat(BeamLines(Vec3.UnitY))
                .Concat(silo.RoofOpenings.SelectMany(opening => new[] { opening.Box.MinY, opening.Box.MaxY }))
        );
        return view;
    }

    private View Begin(string title, double level)
    {
        View view = Grid(
            new View(title, scale) { Subtitle = language.Format($"Cut at level {View.LevelName(level)}.") }
        );
        view.Cut(solid.PlanAt(level), centres);
        return view;
    }

    private View Grid(View view)
    {
        Box near = bounds.Grown(view.Metres(2));
        Box far = bounds.Grown(view.Metres(Margin));
        foreach (GridLine line in silo.Graph.Grid)
        {
            (Xy from, Xy to) = line.IsAtX
                ? (new Xy(line.At, near.Bottom), new Xy(line.At, far.Top))
                : (new Xy(near.Right, line.At), new Xy(far.Left, line.At));
            view.GridLine(from, to, line.Label);
        }

        foreach (CuttingPlane plane in sections)
        {
            Xy End(Func<IEnumerable<double>, double> pick) =>
                plane.Origin + (pick(near.Corners.Select(plane.Station)) * plane.Along);
            view.SectionMark(End(Enumerable.Min), End(Enumerable.Max), plane.Name);
        }

        return view;
    }

    /// <summary>
    /// Circular cells are set out by their centres, and rectangular ones by the faces of their walls.
    /// </summary>
    private void WallDimensions(View view, double thickness)
    {
        IEnumerable<double> Stations(Vec3 axis)
        {
            if (silo.Graph.HasPolygons || silo.Graph.IsFree)
            {
                // The table of walls sets them out.
                double[] corners = [.. solid.Walls(thickness).Bounds.Corners.Select(axis.InPlan().Dot)];
                return [corners.Min(), corners.Max(), .. silo.Rings.Select(ring => ring.Owner.Centre.Dot(axis))];
            }

            double[] middles = [.. silo.Rings.Select(ring => ring.Owner.Centre.Dot(axis))];
            double[] walls = [.. silo.Cells.SelectMany(cell => cell.Box.Corners).Select(corner => corner.Dot(axis))];
            return middles.Length > 0
                ? [.. middles, walls.Min() - (thickness / 2), walls.Max() + (thickness / 2)]
                : walls.SelectMany(wall => new[] { wall - (thickness / 2), wall + (thickness / 2) });
        }

        Dimensions(view, Stations(Vec3.UnitX), Stations(Vec3.UnitY));
        foreach (RingWall ring in silo.Rings.DistinctBy(ring => (ring.Radius, ring.OwnThickness)))
        {
            double own = ring.OwnThickness ?? thickness;
            double inner = ring.Radius - (own / 2);
            IEnumerable<Xy> face = Enumerable
                .Range(0, 3)
                .Select(i => ring.Owner.Centre.InPlan() + Xy.Polar(inner + own, 200 + (25 * i)));
            view.Callout(face, language.Format($"WALL {Mm(own)}\nØ{Mm(2 * inner)} INSIDE"), 225);
        }
    }

    private void Dimensions(View view, IEnumerable<double> alongX, IEnumerable<double> alongY)
    {
        (double[] xs, double[] ys) = ([.. alongX], [.. alongY]);
        view.Chain(xs, bounds.Bottom, -Margin, alongX: true);
        view.Chain(ys, bounds.Right, Margin, alongX: false);
        if (xs.DistinctBy(x => Math.Round(x, 4)).Count() > 2)
        {
            view.Chain([xs.Min(), xs.Max()], bounds.Bottom, -Margin - 9, alongX: true);
        }

        if (ys.DistinctBy(y => Math.Round(y, 4)).Count() > 2)
        {
            view.Chain([ys.Min(), ys.Max()], bounds.Right, Margin + 9, alongX: false);
        }
    }

    private void Raft(View view)
    {
        if (solid.Raft is { } raft)
        {
            Box box = raft.Plan.Bounds;
            view.Outline(Layer.Concrete, raft.Plan, centres);
            view.Chain(
                [box.Left, silo.MainCells.Min(cell => cell.X), box.Right],
                bounds.Bottom,
                -Margin - 18,
                alongX: true
            );
            view.Chain(
                [box.Bottom, silo.MainCells.Min(cell => cell.Y), box.Top],
                bounds.Right,
                Margin + 18,
                alongX: false
            );
            string size = silo.Raft!.IsRound ? $"Ø{Mm(box.Width)}" : $"{Mm(box.Width)} x {Mm(box.Height)}";
            view.Callout(
                raft.Plan.Loops.Single().MaxBy(point => point.Y - point.X),
                silo.Raft.Piles is null
                    ? language.Format($"RAFT {size}\n{Mm(-raft.Bottom)} THICK")
                    : language.Format($"PILE CAP {size}\n{Mm(-raft.Bottom)} THICK"),
                135
            );
        }
    }

    private void Openings(View view, double level, IEnumerable<WallOpening> openings)
    {
        foreach (WallOpening opening in openings)
        {
            double thickness = silo.WallThicknessAt(opening.Sill);
            PlaneArea hole = SiloSolid.Through(opening, thickness).Within(solid.Walls(thickness));
            view.Outline(opening.Sill < level && level < opening.Head ? Layer.Hidden : Layer.Concrete, hole, centres);
            (Xy from, Xy to) = SiloSolid.Jambs(opening);
            view.Callout([from, to], language.OpeningName(opening.Entry), opening.Angle + 180);
        }
    }

    private static void Hopper(View view, HopperSolid hopper, Layer layer)
    {
        if (hopper.IsCone)
        {
            view.Circle(layer, hopper.OutletCentre, hopper.Hopper.OutletX / 2);
            return;
        }

        Xy[] CornersAt(double share) =>
            hopper.Hopper.Polygon is null
                ? [.. hopper.Outline(share).Bounds.Corners]
                :
                [
                    .. hopper
                        .Outline(share)
                        .Loops.Single()
                        .OrderBy(corner => Math.Round((corner - hopper.Centre).Angle + 360.5) % 360),
                ];
        (Xy[] top, Xy[] outlet) = (CornersAt(0), CornersAt(1));
        view.Polyline(layer, outlet, closed: true);
        if (layer != Layer.Hidden)
        {
            view.Polyline(layer, top, closed: true);
            top.Zip(outlet).ToList().ForEach(valley => view.Line(layer, valley.First, valley.Second));
        }
    }
}
