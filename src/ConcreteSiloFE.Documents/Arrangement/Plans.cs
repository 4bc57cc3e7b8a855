using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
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
    private readonly Xy[] centres = [.. solid.Silo.Rings.Select(ring => ring.Owner.Centre.InPlan())];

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

        if (solid.Roof is { } roof && !silo.RoofOpenings.IsEmpty)
        {
            yield return upper.Roof(roof);
        }
    }

    public static View Joint(SiloSolid solid, Joint joint, Language language)
    {
        double thickness = joint.Thickness;
        double inner = joint.OuterRadius - thickness;
        (Xy centre, Xy along) = (joint.Centre.InPlan(), joint.Side.Normal().InPlan());
        double neck = joint.Neck;
        double outer = joint.OuterRadius;
        double half = Math.Min((joint.Width / 2) + (3 * thickness), 0.6 * outer);
        double reach = (joint.Pitch / 2) - Math.Sqrt(Math.Max(0, (inner * inner) - (half * half))) + 0.1;
        Box window = Box.Around(
            centre - (reach * along) - (half * along.Left),
            centre + (reach * along) + (half * along.Left)
        );
        var view = new View(
            language.Format($"JOINT {joint.Name}"),
            Scales.Fit(window.Width, window.Height, 140, 140, largest: 20)
        )
        {
            Subtitle = language.Say("In plan. All joints are alike, and run the full height of the walls."),
        };
        view.Cut(solid.Walls(thickness), [joint.First.Centre.InPlan(), joint.Second.Centre.InPlan()], window);
        view.Dimension(centre - (neck / 2 * along), centre + (neck / 2 * along), view.OnPaper((half, 0)).X + 8);
        Xy side = joint.Width / 2 * along.Left;
        view.Dimension(centre - side, centre + side, view.OnPaper((reach, 0)).X + 8);
        Xy first = joint.First.Centre.InPlan();
        view.Callout(first + Xy.Polar(inner, along.Angle - (joint.HalfAngle / 2)), $"R{Mm(inner)}", along.Angle + 200);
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
        foreach (Compartment compartment in silo.Compartments)
        {
            bool isCell = compartment.Shape != CompartmentShape.Interstice;
            Xy shift = isCell
                ? (compartment.SizeX / 8, compartment.SizeY / 3)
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
        }
        else
        {
            view.Outline(Layer.Hidden, solid.Beams?.Plan ?? solid.Walls(silo.WallThickness), centres);

            // The table sets out columns that stand in a ring; chains would be too crowded to read.
            Xy[] points = silo.Rings.Any(ring => ColumnsRound(ring.Owner) > 4)
                ? centres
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
        foreach (RoofOpening opening in silo.RoofOpenings)
        {
            ImmutableArray<Xy> corners = opening.Box.InPlan().Corners;
            view.Line(Layer.Rules, corners[0], corners[2]);
            view.Line(Layer.Rules, corners[1], corners[3]);
            view.Callout(corners, language.OpeningName(opening.Entry));
        }

        Dimensions(
            view,
            silo.Cells.Select(cell => cell.X)
                .Concat(silo.RoofOpenings.SelectMany(opening => new[] { opening.Box.MinX, opening.Box.MaxX })),
            silo.Cells.Select(cell => cell.Y)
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
            double[] middles = [.. silo.Rings.Select(ring => ring.Owner.Centre.Dot(axis))];
            double[] walls = [.. silo.Cells.SelectMany(cell => cell.Box.Corners).Select(corner => corner.Dot(axis))];
            return middles.Length > 0
                ? [.. middles, walls.Min() - (thickness / 2), walls.Max() + (thickness / 2)]
                : walls.SelectMany(wall => new[] { wall - (thickness / 2), wall + (thickness / 2) });
        }

        Dimensions(view, Stations(Vec3.UnitX), Stations(Vec3.UnitY));
        if (silo.Rings.FirstOrDefault() is { } first)
        {
            double inner = first.Radius - (thickness / 2);
            IEnumerable<Xy> face = Enumerable
                .Range(0, 3)
                .Select(i => centres[0] + Xy.Polar(inner + thickness, 200 + (25 * i)));
            view.Callout(face, language.Format($"WALL {Mm(thickness)}\nØ{Mm(2 * inner)} INSIDE"), 225);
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
                [box.Left, silo.Cells.Min(cell => cell.X), box.Right],
                bounds.Bottom,
                -Margin - 18,
                alongX: true
            );
            view.Chain([box.Bottom, silo.Cells.Min(cell => cell.Y), box.Top], bounds.Right, Margin + 18, alongX: false);
            string size = silo.Raft!.IsRound ? $"Ø{Mm(box.Width)}" : $"{Mm(box.Width)} x {Mm(box.Height)}";
            view.Callout(
                raft.Plan.Loops.Single().MaxBy(point => point.Y - point.X),
                language.Format($"RAFT {size}\n{Mm(-raft.Bottom)} THICK"),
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

        (Box top, Box outlet) = (hopper.Outline(0).Bounds, hopper.Outline(1).Bounds);
        view.Polyline(layer, outlet.Corners, closed: true);
        if (layer != Layer.Hidden)
        {
            view.Polyline(layer, top.Corners, closed: true);
            top.Corners.Zip(outlet.Corners).ToList().ForEach(valley => view.Line(layer, valley.First, valley.Second));
        }
    }
}
