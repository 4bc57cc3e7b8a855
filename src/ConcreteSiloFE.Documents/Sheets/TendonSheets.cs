using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Loading.Prestress;
using ConcreteSiloFE.Materials;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>
/// The sheets that tendons are laid and stressed from: one for each set of cells with the same tendons.
/// </summary>
internal sealed class TendonSheets(SheetSet sheets, SiloGeometry silo, SiloMaterials materials)
{
    /// <summary>The two rings in the plan are drawn so far outside the wall, in mm on paper.</summary>
    private const double RingOffset = 5;

    private const int RingsInTable = 48;

    private readonly Language _language = sheets.Language;

    public void Add(ImmutableArray<ScheduledTendon> tendons)
    {
        IEnumerable<IGrouping<string, IGrouping<string, ScheduledTendon>>> sets = tendons
            .GroupBy(tendon => tendon.Cell)
            .GroupBy(cell => string.Join(',', cell.Select(tendon => tendon.Band.Number).Distinct()));
        foreach (IGrouping<string, IGrouping<string, ScheduledTendon>> alike in sets)
        {
            ScheduledTendon[] own = [.. alike.First()];
            string[] cells = [.. alike.Select(cell => cell.Key)];
            TendonPath[] paths =
            [
                .. own.Select(tendon => tendon.Band.Path)
                    .DistinctBy(path => (path.Input.Type, path.Radius, path.Duct, path.Buttress, path.Arc)),
            ];
            View[] views =
            [
                Elevation(own),
                .. paths.Select(path => InPlan(path, silo.FindCell(cells[0])!)),
                .. paths.Where(path => !path.IsExternal).Select(new ButtressViews(_language).Anchors),
                .. paths.Select(Section),
                .. BandTable(own),
                .. RingTable(own),
            ];
            sheets.Add($"tendons-{cells[0]}", _language.Format($"Tendons of {cells[0]}"), views, Notes(own, cells));
        }
    }

    private View Elevation(ScheduledTendon[] tendons)
    {
        RingWall wall = tendons[0].Band.Path.Walls[0];
        double length = wall.Length;
        var view = new View(
            _language.Say("TENDONS ON THE WALL, ROLLED OUT"),
            Scales.Fit(length, silo.TopLevel - silo.WallBaseLevel, 340, 400, 25)
        );
        view.Rectangle(Layer.Concrete, (0, silo.WallBaseLevel), (length, silo.TopLevel));
        foreach (WallOpening hole in silo.WallOpenings.Where(hole => hole.Wall.Name == tendons[0].Cell))
        {
            view.Rectangle(
                Layer.Concrete,
                (Math.Max(hole.Along - (hole.Width / 2), 0), hole.Sill),
                (Math.Min(hole.Along + (hole.Width / 2), length), hole.Head)
            );
        }

        foreach (ScheduledTendon tendon in tendons)
        {
            if (tendon.Index == 0)
            {
                view.Line(Layer.Tendon, (0, tendon.Ring.Level), (length, tendon.Ring.Level));
            }

            view.Dot(Layer.Tendon, (wall.AlongAt(tendon.FromAngle), tendon.Ring.Level), view.Metres(1.3));
        }

        foreach (HoopTendons band in tendons.Select(tendon => tendon.Band).Distinct())
        {
            double half = (band.Path.Buttress?.Width ?? 0) / 2;
            foreach (double along in half > 0 ? band.Path.AnchorAngles.Select(wall.AlongAt) : [])
            {
                view.Rectangle(Layer.Concrete, (along - half, band.FromLevel), (along + half, band.ToLevel));
            }

            view.Label(
                (length, (band.FromLevel + band.ToLevel) / 2),
                _language.Format($"band {band.Number}: {band.Rings} rings at {band.Spacing.ToMillimetres():0}"),
                Align.Left,
                shift: (4, 0)
            );
        }

        foreach (
            double level in tendons
                .SelectMany(tendon => new[] { tendon.Band.FromLevel, tendon.Band.ToLevel })
                .Concat([silo.WallBaseLevel, silo.TopLevel])
                .Distinct()
        )
        {
            view.Line(Layer.Zone, (-view.Metres(10), level), (length + view.Metres(10), level));
            view.Level((-view.Metres(10), level), -1);
        }

        foreach (double angle in tendons.Select(tendon => tendon.FromAngle).Distinct())
        {
            view.Label((wall.AlongAt(angle), silo.WallBaseLevel), Invariant($"{angle:0.#}°"), shift: (0, -4));
        }

        view.Subtitle = _language.Say("Seen from outside. A dot is a pair of anchors.");
        return view;
    }

    private View InPlan(TendonPath path, Cell cell)
    {
        double outer = path.MidRadius + (path.Thickness / 2);
        double furthest = outer + (path.Buttress?.Projection ?? 0);
        var view = new View(
            _language.Format($"PLAN OF {cell.Name}"),
            Scales.Fit(2 * furthest, 2 * furthest, 130, 130, 25)
        );
        view.Subtitle = _language.Say("Successive rings are drawn apart, outside the wall.");
        view.Circle(Layer.Cut, default, outer);
        view.Circle(Layer.Cut, default, outer - path.Thickness);
        double half = double.RadiansToDegrees((path.Buttress?.Width ?? 0) / 2 / outer);
        foreach (double angle in path.AnchorAngles)
        {
            view.Polyline(
                Layer.Cut,
                half == 0
                    ? []
                    :
                    [
                        Xy.Polar(outer, angle - half),
                        Xy.Polar(furthest, angle - half),
                        Xy.Polar(furthest, angle + half),
                        Xy.Polar(outer, angle + half),
                    ]
            );
            view.Line(Layer.Axis, default, Xy.Polar(furthest, angle));
            view.Label(
                Xy.Polar(furthest + view.Metres((RingOffset * path.Turns) + 7), angle),
                Invariant($"{angle:0.#}°")
            );
        }

        foreach (Joint joint in silo.Graph.JointsOf(cell))
        {
            double towards = Plan.AngleOf(joint.Centre - cell.Centre);
            view.Arc(
                Layer.Hidden,
                default,
                outer - path.Thickness - view.Metres(2),
                towards - joint.EndAt(cell).HalfAngle,
                towards + joint.EndAt(cell).HalfAngle
            );
            view.Label(Xy.Polar(outer - path.Thickness - view.Metres(9), towards), _language.Say("joint"));
        }

        for (int turn = 0; turn < path.Turns; turn++)
        {
            double radius = furthest + view.Metres(RingOffset * (turn + 1));
            view.Circle(Layer.Tendon, default, radius);
            foreach (double angle in path.AnchorAngles.Where((_, line) => line % path.Turns == turn))
            {
                view.Dot(Layer.Tendon, Xy.Polar(radius, angle), view.Metres(2));
            }
        }

        return view;
    }

    private View Section(TendonPath path)
    {
        (double half, double high) = (path.Thickness / 2, Math.Max(path.Thickness, 0.3));
        var view = new View(_language.Say("WALL AT A TENDON"), 10)
        {
            Subtitle = _language.Say("Outer face on the right"),
        };
        view.Line(Layer.Cut, (-half, -high), (-half, high));
        view.Line(Layer.Cut, (half, -high), (half, high));
        Xy centre = (path.Radius - path.MidRadius, 0);
        view.Circle(Layer.Tendon, centre, (path.Duct / 2).ToMetres());
        view.DimensionX((-half, high), (half, high), 6);
        view.DimensionX((Math.Min(centre.X, half), -high), (Math.Max(centre.X, half), -high), -6);
        view.Callout(centre, _language.Format($"{path.Area:0} mm² in Ø{path.Duct:0}"), 20);
        return view;
    }

    private ImmutableArray<View> BandTable(ScheduledTendon[] tendons) =>
        TableView.Of(
            _language,
            "TENDONS OF ONE CELL",
            [
                "Band",
                "Type",
                "Tendons",
                "Area, mm²",
                "Cut length, m",
                "At each jack, kN",
                "Elongation, mm",
                "Locked, kN",
                "Mass, kg",
            ],
            from band in tendons.GroupBy(tendon => tendon.Band)
            let one = band.First()
            select new[]
            {
                Invariant($"{band.Key.Number}"),
                _language.Say(band.Key.Path.Input.Type),
                Invariant($"{band.Count()}"),
                Invariant($"{band.Key.Path.Area:0}"),
                Invariant($"{one.CutLength:0.00}"),
                Invariant($"{band.Key.Profile.Jack:0}"),
                Invariant($"{one.Elongation:0}"),
                Invariant($"{band.Key.Profile.AtAnchor:0}"),
                Invariant($"{band.Sum(tendon => tendon.Mass):0}"),
            }
        );

    private IEnumerable<View> RingTable(ScheduledTendon[] tendons) =>
        tendons
            .GroupBy(tendon => tendon.Ring)
            .Select(ring =>
                new[]
                {
                    Invariant($"T{ring.Key.Index + 1}"),
                    View.LevelName(ring.Key.Level),
                    string.Join(", ", ring.Select(tendon => Invariant($"{tendon.FromAngle:0.#}°"))),
                    Invariant($"{ring.First().Order}"),
                }
            )
            .Chunk(EvenShare(tendons.DistinctBy(tendon => tendon.Ring).Count()))
            .SelectMany(rows => TableView.Of(_language, "RINGS", ["Ring", "Level", "Anchors", "Order"], rows));

    private IEnumerable<string> Notes(ScheduledTendon[] tendons, string[] cells)
    {
        TendonPath[] paths = [.. tendons.Select(tendon => tendon.Band.Path).Distinct()];
        double strength = paths.Max(path => materials.AtStrength(path.Input.ConcreteStrength).Concrete.Fck);
        yield return _language.Format($"These tendons go on each of: {cells}.");
        yield return _language.Format(
            $"Low-relaxation strand, fpk = {paths.Select(path => path.Strand.Fpk).Distinct().ToArray()} MPa."
        );
        yield return _language.Format(
            $"Stress with the silo empty, and only once the concrete has a cylinder strength of {strength:0.#} MPa."
        );
        yield return _language.Say(
            "Keep to the order in the table of rings. Stress all tendons of a ring together, from both ends."
        );
        if (paths.Max(path => path.Input.Steps) is > 1 and var steps)
        {
            yield return _language.Format(
                $"Reach the force in {steps} equal steps. Every ring takes one step before any takes the next."
            );
        }

        yield return _language.Say(
            "The elongation is that of both ends together, before lock-off. Report any that is 5 % off."
        );
        if (tendons.Select(tendon => Math.Round(tendon.Band.Profile.Jack)).Distinct().Count() > 1)
        {
            yield return _language.Say(
                "The force differs from band to band. Confirm with the maker that the wedges grip at the lowest."
            );
        }

        if (paths.Any(path => path.IsBonded))
        {
            yield return _language.Say("Tie the ducts behind the outer vertical bars, and grout them after stressing.");
        }

        if (paths.Any(path => path.IsExternal))
        {
            yield return _language.Say(
                "External tendons are greased and sheathed against the weather. Their two ends meet in a coupler."
            );
        }

        if (paths.Any(path => path.IsExternal) && !silo.Joints.IsEmpty)
        {
            yield return _language.Say(
                "Core the joints along the wall's face, and cut no bar. "
                    + "Set the rings of neighbours a sheath apart in level."
            );
            yield return _language.Say(
                "Where tendons run through an interstice, cover them with mortar against the product."
            );
        }

        yield return _language.Say("Dimensions are in mm, and levels in m above the top of the foundation.");
    }

    /// <summary>So that the last table is no stub.</summary>
    private static int EvenShare(double rings) => (int)Math.Ceiling(rings / Math.Ceiling(rings / RingsInTable));
}
