using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Report.Plots;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>Force diagrams up the wall and round the ring, and the extremes of each part.</summary>
internal sealed class ForcesSection(AnalysedSilo silo, ForceEnvelopes forces)
{
    private const int Nh = 0;
    private const int Nv = 1;
    private const int Mh = 3;
    private const int Mv = 4;

    private static readonly Dictionary<int, string> Labels = new()
    {
        [Nh] = "Hoop force nh",
        [Nv] = "Vertical force nv",
        [Mh] = "Hoop moment mh",
        [Mv] = "Vertical moment mv",
    };

    public static IEnumerable<Head> ForceHeads =>
        Resultants.Names.Select((name, component) => new Head(name, Extreme.UnitOf(component), 1) { IsKey = true });

    public static IEnumerable<object?> CellsOf(Resultants values) =>
        Enumerable.Range(0, Resultants.Count).Select(each => (object?)values[each]);

    public TemplateData Build() =>
        new()
        {
            ["walls"] = silo
                .Geometry.Cells.Where(cell => silo.Geometry.Graph.WallsOf(cell).Any())
                .GroupBy(cell => silo.Geometry.KindOfCell[cell.Index])
                .Select((kind, index) => Wall([.. kind], index == 0))
                .ToArray(),
            ["hoppers"] = silo
                .Layout.Families.Where(family => family.Part == Part.Hopper)
                .GroupBy(family => family.Panels[0].Owner!.Shape)
                .Select(alike => Hopper([.. alike.SelectMany(family => family.Panels)]))
                .ToArray(),
            ["extremes"] = silo
                .Layout.Points.GroupBy(point => point.Panel.Part)
                .OrderBy(part => part.Key)
                .Select(Extremes)
                .ToArray(),
        };

    private double Size(DesignPoint point, int component) =>
        Math.Max(
            forces[point.Index, new Extreme(component, true)],
            -forces[point.Index, new Extreme(component, false)]
        );

    /// <summary>The necks of joints are left out: their forces are those of a chord, at levels of their own.</summary>
    private DesignPoint[] WallOf(Cell cell) =>
        [
            .. silo
                .Layout.Points.Where(point =>
                    point.Panel.Owner?.Index == cell.Index || point.Panel.Wall?.Other?.Index == cell.Index
                )
                .Where(point => point.Panel.Part.IsWall() && !IsNeck(point)),
        ];

    private bool IsNeck(DesignPoint point) => silo.Mesh.Places[point.Shell].InJoint && point.Clearance == 0;

    /// <summary>A shared wall belongs to one cell; seen from the other, its moments change sign.</summary>
    private double Seen(Cell? cell, DesignPoint point, Extreme effect) =>
        cell is not null && point.Panel.Owner?.Index != cell.Index && effect.Component is Mh or Mv
            ? -forces[point.Index, effect with { IsLargest = !effect.IsLargest }]
            : forces[point.Index, effect];

    private Fold Wall(Cell[] alike, bool first)
    {
        (Cell cell, DesignPoint[] points) = alike
            .Select(cell => (cell, Points: WallOf(cell)))
            .MaxBy(wall => wall.Points.Max(point => Size(point, Mh)));
        DesignPoint[] storage = [.. points.Where(point => point.Panel.Part == Part.Wall)];

        // Rows near an opening or a support have few points, and would make a poor ring.
        DesignPoint[][] rows = [.. storage.GroupBy(point => Math.Round(point.Level, 3)).Select(row => row.ToArray())];
        int fullest = rows.Max(row => row.Length);
        DesignPoint[] ring = rows.Where(row => row.Length > 0.6 * fullest)
            .MaxBy(row => row.Max(point => Size(point, Mh)))!;
        Phrase title =
            alike.Length == 1
                ? Phrase.Of($"Wall of {cell.Name}")
                : Phrase.Of($"Wall of {cell.Name}, the most bent of {alike.Select(each => each.Name).ToArray()}");
        return new Fold(
            title,
            [
                new Gallery([
                    .. Labels.Keys.Select(component => Upwards(cell, points, component)),
                    Round(cell, ring, Nh),
                    Round(cell, ring, Mh),
                ]),
            ]
        )
        {
            StartsOpen = first,
        };
    }

    private Fold Hopper(Meshing.Panel[] panels)
    {
        DesignPoint[] points = [.. silo.Layout.Points.Where(point => panels.Contains(point.Panel))];
        string[] names = [.. panels.Select(panel => panel.Owner!.Name).Distinct().Order(StringComparer.Ordinal)];
        return new Fold(
            Phrase.Of($"Hopper of {names}"),
            [new Gallery([.. Labels.Keys.Select(component => Upwards(null, points, component))])]
        );
    }

    private Plot Upwards(Cell? cell, DesignPoint[] points, int component)
    {
        // A level with few points says nothing of the rest of the ring, so it joins the nearest full one.
        var rows = points.GroupBy(point => (point.Panel.Part, Level: Math.Round(point.Level, 3))).ToList();
        var fullest = rows.GroupBy(row => row.Key.Part)
            .ToDictionary(part => part.Key, part => part.Max(row => row.Count()));
        (Part Part, double Level)[] full =
        [
            .. rows.Where(row => row.Count() > 0.4 * fullest[row.Key.Part]).Select(row => row.Key),
        ];
        var joined = rows.GroupBy(row =>
                full.Where(key => key.Part == row.Key.Part).MinBy(key => Math.Abs(key.Level - row.Key.Level))
            )
            .OrderBy(row => row.Key.Level)
            .ToList();
        Series Curve(Extreme effect) =>
            new(
                NameOf(effect),
                [
                    .. joined.Select(row =>
                        (
                            effect.Sign
                                * row.SelectMany(level => level).Max(point => effect.Sign * Seen(cell, point, effect)),
                            row.Key.Level
                        )
                    ),
                ]
            );
        return new Plot(
            Phrase.Of($"{Resultants.Names[component]} against level, at the worst angle"),
            new Axis(Labels[component], Extreme.UnitOf(component)),
            new Axis("Level", "m") { FromZero = false },
            [Curve(new Extreme(component, true)), Curve(new Extreme(component, false))]
        );
    }

    private Plot Round(Cell cell, DesignPoint[] ring, int component)
    {
        var arcs = new List<List<(double Angle, DesignPoint Point)>>();
        foreach (
            (double angle, DesignPoint point) in ring.Select(point =>
                    (Angle: Plan.AngleOf(point.Position - cell.Centre), point)
                )
                .OrderBy(at => at.Angle)
        )
        {
            // The line breaks at a joint, a corner or an opening.
            DesignPoint? last = arcs.LastOrDefault()?[^1].Point;
            if (
                last is null
                || last.Panel != point.Panel
                || (last.Position - point.Position).Length > 1.6 * silo.Mesh.Size
            )
            {
                arcs.Add([]);
            }

            arcs[^1].Add((angle, point));
        }

        IEnumerable<Series> Curves(Extreme effect) =>
            arcs.Select(arc => new Series(
                NameOf(effect),
                [.. arc.Select(at => (at.Angle, Seen(cell, at.Point, effect)))]
            ));
        return new Plot(
            Phrase.Of($"{Resultants.Names[component]} round the ring, at level {ring[0].Level:0.00} m"),
            new Axis("Angle", "°")
            {
                Min = 0,
                Max = 360,
                Tick = 45,
            },
            new Axis(Labels[component], Extreme.UnitOf(component)),
            [.. Curves(new Extreme(component, true)), .. Curves(new Extreme(component, false))]
        );
    }

    private static Phrase NameOf(Extreme effect) => Language.Words(effect.IsLargest ? "largest" : "smallest");

    private Fold Extremes(IGrouping<Part, DesignPoint> part)
    {
        Row RowOf(Extreme effect)
        {
            DesignPoint point = part.MaxBy(point => effect.Sign * forces[point.Index, effect])!;
            Combination combination = forces.Governing(point.Index, effect.Weights);
            Resultants concurrent = silo.ForcesAt(point).Under(combination);
            return new Row([
                effect.Name,
                point.Panel.Owner?.Name,
                point.Level,
                point.Angle,
                .. CellsOf(concurrent),
                Wording.OfCombination(combination.Name),
            ]);
        }

        Head[] heads =
        [
            new("Extreme"),
            new("Cell"),
            new("Level", "m"),
            new("Angle", "°", 0),
            .. ForceHeads,
            new("Combination"),
        ];
        var table = new Grid(Language.Words(""), [.. heads], [.. ForceEnvelopes.Effects.Select(RowOf)]);
        return new Fold(Language.Words(part.Key.Key()), [table]) { StartsOpen = part.Key == Part.Wall };
    }
}
