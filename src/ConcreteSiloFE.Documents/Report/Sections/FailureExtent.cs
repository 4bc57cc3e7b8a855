using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Report.Plots;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>
/// How far a failure reaches: the cells, levels, sectors and area of the shells that are used above 1.
/// </summary>
internal sealed class FailureExtent
{
    private const int MostMaps = 4;
    private const int MostNames = 8;

    /// <summary>Stretches this close, in m or degrees, are one.</summary>
    private const double Touching = 0.02;

    private readonly Element[][] _parts;

    public FailureExtent(AnalysedSilo silo, ShellDesign design, ShownPoints shown)
    {
        _parts = !design.Points.Any(point => point.Utilisation > 1)
            ? []
            :
            [
                .. from shell in silo.Mesh.Model.Shells.Index()
                where shown[shell.Index] is not null
                let point = design.Points[shown[shell.Index]!.Value]
                let panel = silo.Mesh.Places[shell.Index].Panel
                group new Element(panel, CornersOf(shell.Item, silo), point) by panel.Part into part
                where part.Any(element => element.Fails)
                orderby part.Max(element => element.Point.Utilisation) descending
                select part.ToArray(),
            ];
    }

    /// <summary>A sentence for each part that fails.</summary>
    public IEnumerable<Phrase> Sentences() =>
        _parts.Select(part =>
        {
            Element[] failing = [.. part.Where(element => element.Fails)];
            string[] names = [.. FailingCells(part).Select(cell => cell.Key.Name)];
            Phrase cells = names.Length > MostNames ? Phrase.Of($"{names.Length} compartments") : Phrase.Of($"{names}");
            Phrase where = Wording.OfPart(part[0].Panel.Part.Key(), "");
            where = names.Length == 0 ? where : Phrase.Of($"{where} of {cells}");
            where = part[0].Panel.Part.IsFlat() ? where : Phrase.Of($"{where}, at levels {Levels(failing)} m");
            return Phrase.Of($"Extent: {where}; {AreaOf(failing):0.0} m², or {Share(part):0.0} % of that part.");
        });

    /// <summary>A table cell by cell, and maps of the walls that fail most.</summary>
    public IEnumerable<Block> Blocks()
    {
        IGrouping<Owner, Element>[] cells = [.. _parts.SelectMany(FailingCells)];
        if (cells.Length == 0)
        {
            yield break;
        }

        yield return new Grid(
            Language.Words("Extent of the failure"),
            [
                new("Where"),
                new("Levels", "m"),
                new("Sectors"),
                new("Area", "m²", 1),
                new("Share", "%", 1),
                new("Worst check"),
                new("Utilisation"),
            ],
            [.. cells.Select(RowOf)]
        );
        IEnumerable<IGrouping<Owner, Element>> walls = cells.Where(cell => cell.First().Panel.Part.IsWall());
        yield return new Gallery([.. walls.OrderByDescending(Share).Take(MostMaps).Select(Map)]);
    }

    private static Vec3[] CornersOf(Shell shell, AnalysedSilo silo) =>
        [.. new[] { shell.N1, shell.N2, shell.N3, shell.N4 }.Select(node => silo.Mesh.Model.Nodes[node])];

    /// <summary>A shared wall counts for the cells on both its sides.</summary>
    private static IEnumerable<Owner> BinsOf(Panel panel)
    {
        if (panel.Owner is { } owner)
        {
            yield return new Owner(owner.Index, owner.Name, owner.Centre);
        }

        if (panel.Wall?.Other is { } other)
        {
            yield return new Owner(other.Index, other.Name, other.Centre);
        }
    }

    private static IEnumerable<IGrouping<Owner, Element>> FailingCells(Element[] part) =>
        from element in part
        from owner in BinsOf(element.Panel)
        group element by owner into cell
        where cell.Any(element => element.Fails)
        orderby cell.Key.Index
        select cell;

    private static double AreaOf(IEnumerable<Element> elements) => elements.Sum(element => element.Area);

    /// <summary>In per cent, rounded up so that a failure never reads 0.0.</summary>
    private static double Share(IEnumerable<Element> all) =>
        Math.Ceiling((1000 * AreaOf(all.Where(element => element.Fails)) / AreaOf(all)) - 1e-9) / 10;

    private static Phrase NameOf(IGrouping<Owner, Element> cell) =>
        Wording.OfPart(cell.First().Panel.Part.Key(), cell.Key.Name);

    private static Row RowOf(IGrouping<Owner, Element> cell)
    {
        Element[] failing = [.. cell.Where(element => element.Fails)];
        PointDesign worst = failing.MaxBy(element => element.Point.Utilisation)!.Point;
        bool flat = failing[0].Panel.Part.IsFlat();
        Phrase[] sectors = [.. Sectors(failing, cell.Key).Select(sector => Wording.OfSector(sector.From, sector.To))];
        return new Row(
            NameOf(cell),
            flat ? null : Levels(failing),
            flat ? null : sectors,
            AreaOf(failing),
            Share(cell),
            Language.Words(worst.Governing?.Title ?? ""),
            Wording.OfUtilisation(worst.Utilisation)
        );
    }

    private static Phrase Levels(Element[] elements) =>
        Wording.Joined(
            ", ",
            Merged(elements.Select(element => element.Levels))
                .Select(run => Phrase.Of($"{run.From:0.00}–{run.To:0.00}"))
        );

    private static List<(double From, double To)> Sectors(IEnumerable<Element> elements, Owner cell) =>
        Merged(elements.SelectMany(element => element.AnglesAbout(cell.Centre)));

    private static List<(double From, double To)> Merged(IEnumerable<(double From, double To)> stretches)
    {
        List<(double From, double To)> runs = [];
        foreach ((double from, double to) in stretches.Order())
        {
            if (runs.Count > 0 && from <= runs[^1].To + Touching)
            {
                runs[^1] = (runs[^1].From, Math.Max(runs[^1].To, to));
            }
            else
            {
                runs.Add((from, to));
            }
        }

        return runs;
    }

    private static Plot Map(IGrouping<Owner, Element> cell)
    {
        IEnumerable<Series> patches =
            from row in cell.Where(element => element.Fails).GroupBy(element => element.Levels)
            from sector in Sectors(row, cell.Key)
            let low = row.Key.From
            let high = row.Key.To
            select new Series(
                Phrase.Of($"utilisation above 1"),
                [(sector.From, low), (sector.To, low), (sector.To, high), (sector.From, high)],
                Stroke.Area
            )
            {
                Colour = 1,
            };
        return new Plot(
            Phrase.Of($"Where it fails: {NameOf(cell)}, rolled out"),
            new Axis("Angle", "°")
            {
                Min = 0,
                Max = 360,
                Tick = 45,
            },
            new Axis("Level", "m")
            {
                Min = cell.Min(element => element.Levels.From),
                Max = cell.Max(element => element.Levels.To),
            },
            [.. patches]
        );
    }

    /// <summary>A cell or an interstice.</summary>
    private sealed record Owner(int Index, string Name, Vec3 Centre);

    private sealed record Element(Panel Panel, Vec3[] Corners, PointDesign Point)
    {
        public bool Fails => Point.Utilisation > 1;

        public double Area => (Corners[2] - Corners[0]).Cross(Corners[3] - Corners[1]).Length / 2;

        public (double From, double To) Levels =>
            (Math.Round(Corners.Min(corner => corner.Z), 3), Math.Round(Corners.Max(corner => corner.Z), 3));

        /// <summary>Within 0° to 360°, so in two pieces where it lies across 0°.</summary>
        public IEnumerable<(double From, double To)> AnglesAbout(Vec3 centre)
        {
            double middle = Plan.AngleOf((0.5 * (Corners[0] + Corners[2])) - centre);
            double[] angles =
            [
                .. Corners.Select(corner => middle + Math.IEEERemainder(Plan.AngleOf(corner - centre) - middle, 360)),
            ];
            return new[] { -360, 0, 360 }
                .Select(turn => (From: Math.Max(0, angles.Min() + turn), To: Math.Min(360, angles.Max() + turn)))
                .Where(piece => piece.To > piece.From + 1e-6);
        }
    }
}
