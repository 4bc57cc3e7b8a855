using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Members;

/// <summary>
/// Trimming bars put back, along the edges of an opening, the steel that it cuts. They come on top of the design of the
/// shell, which has the opening in its model and so already carries the forces that flow round it.
/// </summary>
internal sealed class TrimmingDesign(MemberStage stage)
{
    private const double SmallestBar = 12;
    private const int MostSideBySide = 4;

    private static readonly Formula CutSteel = new(
        MemberClauses.Practice,
        "Steel to put back at each edge and face",
        "A_s_req",
        "mm²",
        (double a_s, double l, double n_e) => a_s * l / n_e
    );

    private static readonly Formula Provided = new(
        Clause.Mechanics,
        "Trimming bars at each edge and face",
        "A_s",
        "mm²",
        (double n, double phi) => n * Math.PI * Math.Pow(phi, 2) / 4
    );

    public ImmutableArray<TrimmingBars> Choose()
    {
        IReadOnlyList<Opening> openings = stage.Silo.Project.Openings;
        if (stage.IsNewWork)
        {
            return [.. openings.Select(Trim)];
        }

        if (openings.Count > 0)
        {
            stage.Notices.Add(
                Notice.NotChecked(
                    Omission.TrimmingBars,
                    $"Trimming bars round openings. The shell beside them is checked with its own bars alone."
                )
            );
        }

        return [];
    }

    private TrimmingBars Trim(Opening opening, int entry)
    {
        DesignPoint[] points = [.. stage.Silo.Layout.Points.Where(point => IsCutAcross(point, entry))];
        bool atFoot = opening.Part == OpeningPart.Wall && (opening.Level ?? 0) <= stage.Geometry.WallBaseLevel;

        // A door has no sill to share with its head.
        (Trace width, Trace height) = (new Trace(), new Trace());
        double alongWidth = Replaced(width, Cut(points, Direction.Hoop), opening.Height, atFoot ? 1 : 2);
        double alongHeight = Replaced(height, Cut(points, Direction.Vertical), opening.Width, 2);
        var bars = new TrimmingBars(
            entry,
            Bunch(alongWidth, 2),
            Bunch(alongHeight, 2),
            Bunch(Math.Min(alongWidth, alongHeight) / 2, 1)
        );
        var place = new Place(Component.Opening, FormattableString.Invariant($"{entry + 1}"));
        Record(CheckKind.TrimmingAlongWidth, width, place, alongWidth, bars.AlongWidth);
        Record(CheckKind.TrimmingAlongHeight, height, place, alongHeight, bars.AlongHeight);
        return bars;
    }

    private static double Replaced(Trace trace, double steel, double length, int sides)
    {
        const string Title =
            "Mean steel that the worse face needs in the band of the opening, and at least its minimum";
        trace.Given(Clause.Mechanics, Title, "a_s", steel, "mm²/m");
        trace.Given(Clause.Mechanics, "Length over which the opening cuts it", "l", length, "m");
        trace.Given(Clause.Mechanics, "Edges that share it", "n_e", sides, "");
        return CutSteel.Of(trace, steel, length, sides);
    }

    private void Record(CheckKind kind, Trace trace, Place place, double needed, BarBunch bars)
    {
        trace.Given(Clause.Mechanics, "Number of bars", "n", bars.Count, "");
        trace.Given(Clause.Mechanics, "Their diameter", "phi", bars.Diameter, "mm");
        double provided = Provided.Of(trace, bars.Count, bars.Diameter);
        stage.Detail(kind, MemberClauses.Practice, place, needed, provided, "mm²", trace);
    }

    private bool IsCutAcross(DesignPoint point, int entry) =>
        point.Panel.Part == Part.Roof
            ? stage.Geometry.RoofOpenings.Any(hole =>
                hole.Entry == entry && hole.Cell.Index == point.Panel.Owner?.Index
            )
            : point.Panel.Part.IsWall()
                && stage.Geometry.WallOpenings.Any(hole =>
                    hole.Entry == entry
                    && hole.Wall == point.Panel.Wall
                    && point.Level >= hole.Sill - point.Thickness
                    && point.Level <= hole.Head + point.Thickness
                );

    /// <summary>
    /// What the worse face needs on average over the band that the opening is in, and no less than the least steel.
    /// </summary>
    private double Cut(DesignPoint[] points, Direction direction)
    {
        int first = direction == Direction.Hoop ? 0 : 2;
        double Mean(int layer) =>
            points.Select(point => stage.Shells.Points[point.Index].Required[layer]).DefaultIfEmpty().Average();
        double least = points
            .Take(1)
            .Select(stage.BarsAt)
            .OfType<BarRegion>()
            .Select(bars => bars[direction, Face.Outer].Minimum)
            .DefaultIfEmpty()
            .Max();
        return Math.Max(least, Math.Max(Mean(first), Mean(first + 1)));
    }

    private BarBunch Bunch(double area, int fewest)
    {
        IReadOnlyList<double> sizes = stage.Silo.Project.Design.Diameters;
        BarBunch[] options =
        [
            .. sizes
                .Where(size => size >= Math.Min(SmallestBar, sizes.Max()))
                .Order()
                .Select(size => new BarBunch(
                    Math.Max(fewest, (int)Math.Ceiling(area / SteelMaterial.BarArea(size))),
                    size
                )),
        ];
        return options.FirstOrDefault(bunch => bunch.Count <= MostSideBySide, options[^1]);
    }
}
