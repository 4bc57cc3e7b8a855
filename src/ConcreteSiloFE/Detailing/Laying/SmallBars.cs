using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Detailing.Laying;

/// <summary>The bars that pass through the thickness of a shell: shear links, and U-bars along free edges.</summary>
internal static class SmallBars
{
    /// <summary>
    /// A single leg with a bend round the bars of each face. It fails the check if it cannot be bent so narrow.
    /// </summary>
    public static BarShape Leg(DetailingJob job, double size, double width, Place member)
    {
        int diameter = Bending.Up(size, 1);
        if (width.ToMillimetres() < Bending.SmallestWidth(diameter) - 1e-6)
        {
            job.Fail(
                member,
                Bending.SmallestWidth(diameter),
                width.ToMillimetres(),
                $"""
                The {diameter} mm links cannot be bent to the {width.ToMillimetres():0} mm between the covers.
                Allow a smaller link, or thicken the concrete.
                """
            );
        }

        return BarShape.U(diameter, BarShape.LinkEnd(diameter), width.ToMillimetres(), BarShape.LinkEnd(diameter));
    }

    /// <summary>Bars that are seen end on at these points.</summary>
    public static BarGroup AtPoints(
        BarShape shape,
        BarRole role,
        ViewPoint[] points,
        Phrase note,
        IEnumerable<Spread> spreads
    ) =>
        new(shape, role, BarFace.None, [.. points.Select(point => new BarLine(point, point))])
        {
            Pattern = new([.. spreads], note),
        };

    /// <summary>The band's links over the part of a box that lies in a region.</summary>
    /// <param name="hoops">The levels of the hoops of a wall.</param>
    public static IEnumerable<BarGroup> ShearLinks(
        DetailingJob job,
        Band band,
        ViewBox box,
        Func<ViewPoint, bool> isInside,
        Place member,
        IEnumerable<double>? hoops = null
    )
    {
        if (band.Links is not { } links)
        {
            yield break;
        }

        ViewPoint[] points =
        [
            .. from v in LinkRows(band, box.MinV, box.MaxV, hoops)
            from u in Spaced.Of(links.Diameter, links.Spacing).Across(box.MinU, box.MaxU)
            where isInside(new ViewPoint(u, v))
            select new ViewPoint(u, v),
        ];
        if (points.Length > 0)
        {
            ViewPoint aim = new BarLine(box.MinU, box.MinV, box.MaxU, box.MaxV).At(0.8);
            ViewPoint shown = points.MinBy(point => new BarLine(point, aim).Length);

            // The outline of the links follows the ends of their rows.
            ViewPoint[][] rows = [.. points.GroupBy(point => point.V, (_, row) => row.ToArray())];
            ViewPoint[] edge = [.. rows.Select(row => row[0]), .. rows.Reverse().Select(row => row[^1])];
            ViewPoint[] column = [.. points.Where(point => point.U == shown.U)];
            var spread = new Spread(
                [
                    [shown],
                    [.. edge, edge[0]],
                ],
                new BarLine(column[0], column[^1]),
                points.Length
            );
            yield return AtPoints(
                Leg(job, links.Diameter, band.LinkWidth, member),
                BarRole.ShearLink,
                points,
                Grid(links),
                [spread]
            );
        }
    }

    /// <summary>On the hoops whose shares reach between two places, or else evenly between those.</summary>
    public static double[] LinkRows(Band band, double from, double to, IEnumerable<double>? hoops)
    {
        var rows = Spaced.Of(band.Links!.Diameter, band.Links.CrossSpacing);
        return band.HasLinksOnHoops && hoops is not null
            ? [.. hoops.Where(at => at > from - (rows.Pitch / 2) && at < to + (rows.Pitch / 2))]
            : [.. rows.Across(from, to)];
    }

    public static Phrase Grid(Links links) => Phrase.Of($"links at {links.Spacing:0} x {links.CrossSpacing:0}");

    /// <summary>
    /// The U-bar that closes a free edge (EN 1992-1-1, 9.3.1.4): as large as the bars that end there, or the largest
    /// that fits.
    /// </summary>
    public static BarShape? EdgeBar(DetailingJob job, Spaced ending, double width)
    {
        int diameter = job
            .Design.Diameters.Select(size => Bending.Up(size, 1))
            .Append(ending.Diameter)
            .Where(size => size <= ending.Diameter && Bending.SmallestWidth(size) <= width.ToMillimetres() + 1e-6)
            .DefaultIfEmpty()
            .Max();
        if (diameter == 0)
        {
            job.Notices.Add(
                Notice.Warning(
                    $"""
                    No U-bar can be bent to the {width.ToMillimetres():0} mm between the bars at a free edge,
                    so that edge has none.
                    """
                )
            );
            return null;
        }

        double leg = job.Lap(diameter, goodBond: false).ToMillimetres();
        return BarShape.U(diameter, leg, width.ToMillimetres(), leg);
    }

    /// <summary>
    /// U-bars along an edge at <paramref name="edge"/>, with their legs along the axis to one side (1 or -1) of it.
    /// </summary>
    public static IEnumerable<LaidRow> EdgeRows(BarShape? shape, IEnumerable<double> places, double edge, int side)
    {
        if (shape is null)
        {
            return [];
        }

        double end = edge + (side * shape.A.ToMetres());
        return places.Select(at => new LaidRow(at, [new CutBar(shape, Math.Min(edge, end), Math.Max(edge, end))]));
    }
}
