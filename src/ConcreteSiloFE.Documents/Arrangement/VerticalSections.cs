using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static ConcreteSiloFE.Documents.Arrangement.Pen;

namespace ConcreteSiloFE.Documents.Arrangement;

/// <summary>The vertical sections of the general arrangement.</summary>
internal sealed class VerticalSections(SiloSolid solid, Language language)
{
    /// <summary>Where along a part the leader that names it may start.</summary>
    private static readonly ImmutableArray<double> TargetShares = [0.3, 0.5, 0.7];

    private readonly SiloGeometry silo = solid.Silo;

    public View Whole(CuttingPlane plane, double scale)
    {
        var view = new View(language.Format($"SECTION {plane.Name}"), scale);
        PlaneArea cut = solid.Section(plane);
        Box box = Box.Around([
            .. solid.PlanBounds.Corners.Select(corner => new Xy(plane.Station(corner), 0)),
            .. cut.Bounds.Corners,
        ]);
        view.Cut(cut, []);
        Beyond(view, plane, cut, box.Grown(0.01));
        Ground(view, box);
        double lowest = box.Bottom;
        if (silo.Raft is { Piles: { } piles } cap)
        {
            FormSolids.DrawPiles(view, cap, piles, plane);
            lowest -= FormSolids.PileShown;
        }

        if (silo.HasSteelRoof)
        {
            SteelRoof(view, plane);
        }

        foreach (Cell cell in CellsOn(plane))
        {
            double station = plane.Station(cell.Centre.InPlan());
            view.GridLine((station, box.Bottom - view.Metres(2)), (station, box.Top + view.Metres(6)), cell.Name);
        }

        double[] outlets =
        [
            .. CellsOn(plane)
                .Select(cell => silo.FootLevel - silo.Compartments[cell.Index].Hopper?.Depth)
                .OfType<double>()
                .Order()
                .Take(1),
            .. silo.Compartments[0].Cone is { } cone
                ? [silo.FootLevel + cone.Rise + (cone.Thickness / 2)]
                : Array.Empty<double>(),
        ];
        double[] levels =
        [
            .. silo
                .WallLevels.Concat([box.Bottom, 0, box.Top])
                .Concat(outlets)
                .Where(level => solid.Roof is null || level != silo.TopLevel)
                .DistinctBy(level => Math.Round(level, 4))
                .Order(),
        ];
        Array.ForEach(levels, level => view.Level((box.Right, level)));
        view.Chain(levels.Append(solid.Roof?.Bottom ?? box.Top), box.Left, -10, alongX: false);
        if (levels.Count(level => level > 0) > 1 || solid.Roof is not null)
        {
            view.Chain([0, box.Top], box.Left, -20, alongX: false);
        }

        double[] faces =
        [
            .. plane.Cut(solid.Walls(silo.WallThickness)).SelectMany(span => new[] { span.From, span.To }),
        ];
        view.Chain(faces, lowest, -12, alongX: true);
        view.Chain([faces[0], faces[^1]], lowest, -21, alongX: true);
        NameParts(view, plane);
        return view;
    }

    /// <summary>The foot of one compartment at a larger scale.</summary>
    public View Bottom(Compartment compartment, CuttingPlane plane, string subtitle)
    {
        HopperSolid? hopper = solid.Hoppers.FirstOrDefault(own =>
            compartment.HopperCentres.Take(1).Any(centre => own.Centre == centre.InPlan())
        );
        double middle = plane.Station(compartment.Centre.InPlan());
        double size = Math.Abs(plane.Along.X) > 0.5 ? compartment.SizeX : compartment.SizeY;
        if (compartment.Inside is { } inside)
        {
            (middle, size) = SpanOf(plane, inside);
        }
        else if (compartment.Shape == CompartmentShape.Circular)
        {
            size = Math.Sqrt((size * size) - Math.Pow(2 * plane.Depth(compartment.Centre.InPlan()), 2));
        }

        double lowest = new[]
        {
            hopper?.OutletLevel - hopper?.Hopper.Thickness,
            solid.Bottom?.Bottom,
            solid.Beams?.Bottom,
        }.Min()
            ?? silo.FootLevel;
        double highest = new[] { solid.Bottom?.Top, solid.Beams?.Top }.Max() ?? silo.FootLevel;
        highest = Math.Max(
            highest,
            silo.FootLevel + (compartment.Cone is { } risen ? risen.Rise + risen.Thickness : 0)
        );
        lowest -= compartment.Cone is null ? 0 : 1;
        double between = silo.Joints.Select(joint => joint.Neck).DefaultIfEmpty(silo.WallThickness).Max();
        double reach = (size / 2) + Math.Max(between, silo.Beam?.Width ?? 0) + 0.5;
        var window = new Box(middle - reach, Math.Max(lowest - 0.4, 0), middle + reach, highest + 0.8);
        PlaneArea cut = solid.Section(plane);
        Box shown = cut.Within(PlaneArea.Of(window)).Bounds.Grown(0.001);
        window = window with { Left = Math.Max(window.Left, shown.Left), Right = Math.Min(window.Right, shown.Right) };
        double scale = Scales.Fit(window.Width, window.Height, 190, 170, largest: 20);
        var view = new View(language.Format($"BOTTOM OF {compartment.Name}"), scale) { Subtitle = subtitle };
        view.Cut(cut, [], window);
        view.Line(Layer.Axis, (middle, window.Bottom), (middle, window.Top));
        view.DimensionX((middle - (size / 2), window.Top), (middle + (size / 2), window.Top), 7);
        if (hopper is not null)
        {
            Hopper(view, plane, hopper, cut, window);
        }

        if (compartment.Cone is { } cone)
        {
            Cone(view, cone, middle, window);
        }

        if (
            solid.Bottom is { } slab
            && compartment.FlatArea > 1e-6
            && (silo.FrameBeam is null || compartment.Shape == CompartmentShape.Interstice)
        )
        {
            view.Level((window.Right, slab.Top), remark: language.Say("TOP OF SLAB"));
            view.DimensionY((window.Left, slab.Bottom), (window.Left, slab.Top), hopper is null ? -6 : -16);
        }

        if (solid.Beams is { } beams)
        {
            view.Level((window.Right, beams.Bottom), remark: language.Say("SOFFIT OF BEAM"));
        }

        return view;
    }

    private void Cone(View view, InvertedCone cone, double middle, Box window)
    {
        view.DimensionX(
            (middle - cone.Radius, window.Bottom),
            (middle + cone.Radius, window.Bottom),
            -8,
            language.Say("<> on the mid-surface")
        );
        view.Level((window.Right, silo.FootLevel + cone.Rise + (cone.Thickness / 2)), remark: language.Say("CROWN"));
        view.Level((window.Left, silo.FootLevel), -1);
        string slope = language.Format($"{cone.HalfAngle:0.0#}° TO VERTICAL");
        var halfway = new Xy(middle - cone.RadiusAt(cone.Slant / 2), silo.FootLevel + (cone.Rise / 2));
        view.Callout(halfway, language.Format($"{Mm(cone.Thickness)} THICK\n{slope}"), 140);
    }

    private void SteelRoof(View view, CuttingPlane plane)
    {
        (double From, double To)[] walls = [.. plane.Cut(solid.Walls(silo.WallThicknessAt(silo.TopLevel)))];
        double top = silo.TopLevel + view.Metres(2);
        view.Rectangle(Layer.Hidden, (walls[0].From, silo.TopLevel), (walls[^1].To, top));
        view.Callout(
            new Xy(double.Lerp(walls[0].From, walls[^1].To, 0.3), silo.TopLevel),
            language.Say("STEEL ROOF, BY OTHERS"),
            290
        );
    }

    private void Hopper(View view, CuttingPlane plane, HopperSolid hopper, PlaneArea cut, Box window)
    {
        (double From, double To) top = plane.Cut(hopper.Outline(0)).Single();
        (double From, double To) outlet = plane.Cut(hopper.Outline(1)).Single();
        (double high, double low) = (hopper.TopLevel, hopper.OutletLevel);
        cut.Outside((top.From, high), (top.To, high))
            .ToList()
            .ForEach(seen => view.Line(Layer.Concrete, seen.From, seen.To));
        view.Line(Layer.Concrete, (outlet.From, low), (outlet.To, low));
        view.Chain(
            [top.From, outlet.From, outlet.To, top.To],
            low,
            -view.OnPaper((low - window.Bottom, 0)).X - 8,
            alongX: true
        );
        view.DimensionY((window.Left, low), (window.Left, high), -6);
        view.Level((window.Right, high), remark: language.Say("TRANSITION"));
        view.Level((window.Right, low), remark: language.Say("OUTLET"));
        string Slope(double run) => language.Format($"{Degrees.Atan(run / (high - low)):0.0#}° TO VERTICAL");
        (string left, string right) = (Slope(outlet.From - top.From), Slope(top.To - outlet.To));
        view.Callout(
            new Xy((top.From + outlet.From) / 2, (high + low) / 2),
            hopper.Hopper.IsSteel
                ? language.Format($"STEEL HOPPER, BY OTHERS\n{left}")
                : language.Format($"{Mm(hopper.Hopper.Thickness)} THICK\n{left}"),
            50
        );
        if (left != right)
        {
            view.Callout(new Xy((top.To + outlet.To) / 2, (high + low) / 2), right, 130);
        }
    }

    private IEnumerable<Cell> CellsOn(CuttingPlane plane) =>
        silo.MainCells.Where(cell =>
            Math.Abs(plane.Depth(cell.Box.Centre.InPlan())) < SizeAcross(plane, cell.Box) / 2 - 1e-6
        );

    private static (double Middle, double Size) SpanOf(CuttingPlane plane, PlanPolygon polygon)
    {
        (double from, double to) = plane.Cut(PlaneArea.Of(polygon)).MaxBy(span => span.To - span.From);
        return ((from + to) / 2, to - from);
    }

    private static PlaneArea Oval(Box box) =>
        PlaneArea.Hull(
            Enumerable
                .Range(0, 36)
                .Select(step => Xy.Polar(0.5, 10 * step))
                .Select(at => new Xy(box.Left + (box.Width * (0.5 + at.X)), box.Bottom + (box.Height * (0.5 + at.Y))))
        );

    private static double SizeAlong(CuttingPlane plane, PlanBox box) =>
        Math.Abs(plane.Along.X) > 0.5 ? box.SizeX : box.SizeY;

    private static double SizeAcross(CuttingPlane plane, PlanBox box) =>
        Math.Abs(plane.Along.X) > 0.5 ? box.SizeY : box.SizeX;

    private void Ground(View view, Box box)
    {
        if (solid.Raft is null)
        {
            view.Line(Layer.Concrete, (box.Left, 0), (box.Right, 0));
            view.Shade([(box with { Bottom = -view.Metres(2), Top = 0 }).Corners], spacing: 3);
        }
    }

    /// <summary>The edges that are seen behind the plane, as far as the back of the cells that it cuts.</summary>
    private void Beyond(View view, CuttingPlane plane, PlaneArea cut, Box box)
    {
        double depth = CellsOn(plane).Max(cell => SizeAcross(plane, silo.Graph.BayOf(cell))) / 2;
        PlaneArea Span(Xy a, Xy b, double bottom, double top) =>
            PlaneArea.Of(Box.Around((plane.Station(a), bottom), (plane.Station(b), top)));
        bool Near(Xy point) => plane.Depth(point) > 1e-6 && plane.Depth(point) < depth + 1e-6;
        PlaneArea hidden = cut;
        void Show(IEnumerable<PlaneArea> regions)
        {
            PlaneArea all = PlaneArea.Union(regions).Within(PlaneArea.Of(box));
            IEnumerable<(Xy From, Xy To)> edges = all.Loops.SelectMany(loop =>
                loop.Select((from, i) => (from, loop[(i + 1) % loop.Length]))
            );
            edges
                .SelectMany(edge => hidden.Outside(edge.From, edge.To))
                .ToList()
                .ForEach(seen => view.Line(Layer.Concrete, seen.From, seen.To));
            hidden = PlaneArea.Union(hidden, all);
        }

        Show(
            solid
                .Hoppers.Where(hopper => Math.Abs(plane.Depth(hopper.Centre)) < 1e-6)
                .Select(hopper => hopper.Silhouette(plane))
        );
        foreach (WallOpening opening in silo.WallOpenings)
        {
            (Xy from, Xy to) = SiloSolid.Jambs(opening);
            if (Near(0.5 * (from + to)) && Math.Abs(plane.Station(to) - plane.Station(from)) > 0.01)
            {
                PlaneArea hole = Span(from, to, opening.Sill, opening.Head);
                Show([opening.IsRound ? Oval(hole.Bounds) : hole]);
            }

            if (Near(0.5 * (from + to)) || plane.Depth(from) * plane.Depth(to) <= 0)
            {
                view.Callout(
                    new Xy(plane.Station(0.5 * (from + to)), (opening.Sill + opening.Head) / 2),
                    language.OpeningName(opening.Entry)
                );
            }
        }

        IEnumerable<PlaneArea> Bands(double bottom, double top) =>
            CellsOn(plane)
                .Select(cell => Span(cell.Box.Corners[0].InPlan(), cell.Box.Corners[2].InPlan(), bottom, top));
        bool IsUnderCells(SupportColumn column) =>
            CellsOn(plane).Any(cell => silo.Graph.BayOf(cell).Grown(column.Size).Contains(column.Position));
        Show(solid.Beams is { } beams ? Bands(beams.Bottom, beams.Top) : []);
        Show(silo.WallLevels.Zip(silo.WallLevels.Skip(1)).SelectMany(band => Bands(band.First, band.Second)));
        foreach (
            SupportColumn column in silo
                .Columns.Where(column => Near(column.Position.InPlan()) && IsUnderCells(column))
                .OrderBy(column => plane.Depth(column.Position.InPlan()))
        )
        {
            Xy[] corners = [.. solid.Columns[column.Index].Plan.Loops.Single().OrderBy(plane.Station)];
            Show([Span(corners[0], corners[^1], 0, silo.FootLevel)]);
        }
    }

    private void NameParts(View view, CuttingPlane plane)
    {
        Cell first = CellsOn(plane).MinBy(cell => plane.Station(cell.Centre.InPlan()))!;
        double middle = plane.Station(first.Centre.InPlan());
        double half = SizeAlong(plane, first.Box) / 2;
        double offCentre = plane.Depth(first.Centre.InPlan());
        half = first.IsRound ? Math.Sqrt((half * half) - (offCentre * offCentre)) : half;
        if (first.Polygon is { } polygon)
        {
            double size;
            (middle, size) = SpanOf(plane, polygon);
            half = size / 2;
        }

        IEnumerable<Xy> Across(double level) =>
            TargetShares.Select(share => new Xy(middle + ((share - 1) * half), level));
        foreach ((double bottom, double top) in silo.WallLevels.Zip(silo.WallLevels.Skip(1)))
        {
            double thickness = silo.ThicknessOf(silo.Graph.WallAt(first, (-1 * plane.Along).Angle).Wall, bottom);
            IEnumerable<Xy> face = TargetShares.Select(share => new Xy(
                middle - half + (thickness / 2),
                double.Lerp(bottom, top, share)
            ));
            view.Callout(face, language.Format($"WALL {Mm(thickness)}"), 20);
        }

        if (solid.Roof is { } roof)
        {
            string name = language.Format($"ROOF {Mm(roof.Top - roof.Bottom)}");
            IEnumerable<Xy> soffit = Across(roof.Bottom)
                .Select(at => at + (0, silo.RoofCone?.RiseAt(new(first.X + at.X - middle, first.Y, 0)) ?? 0));
            view.Callout(
                soffit,
                silo.RoofCone is { } cone
                    ? name + "\n" + language.Format($"{90 - cone.Slope:0.0#}° TO VERTICAL")
                    : name,
                290
            );
        }

        if (solid.Bottom is { } slab && silo.BottomType == BottomType.Slab)
        {
            view.Callout(Across(slab.Top), language.Format($"SLAB {Mm(slab.Top - slab.Bottom)}"), 70);
        }

        if (solid.Raft is { } raft)
        {
            view.Callout(
                Across(0),
                silo.Raft!.Piles is null
                    ? language.Format($"RAFT {Mm(-raft.Bottom)}")
                    : language.Format($"PILE CAP {Mm(-raft.Bottom)}"),
                70
            );
        }

        if (solid.Beams is { } beams && silo.AnyBeam is { } beam)
        {
            view.Callout(
                new Xy(middle - half + (beam.Width / 2), beams.Top),
                language.Format($"BEAM {Mm(beam.Width)} x {Mm(beam.Depth)}"),
                40
            );
        }
    }
}
