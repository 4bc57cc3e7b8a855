using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>
/// The shear links that a design may choose, the lightest first. In a wall or hopper each link hooks over a hoop at
/// both faces, so its rows have the spacing of the hoops.
/// </summary>
internal static class LinkGrids
{
    // Spacings are tried in whole centimetres, from the closest that can be fixed.
    private const double Step = 10;
    private const double Closest = 80;
    private const double Widest = 600;

    public static Links[] Square(DesignBasis basis) => Of(basis, spacing => spacing);

    /// <summary>One list for each spacing of the hoops that is close enough for links. A slab has none.</summary>
    public static IEnumerable<Links[]> OnHoops(DesignBasis basis, ShellSection section)
    {
        double widest = ShellLimits.WidestLinks(section);
        IEnumerable<Links[]> lists =
            from rows in basis.ListsFor(alongX: true).Spacings
            where !basis.Part.IsFlat() && rows <= widest
            let grids = Array.FindAll(Of(basis, _ => rows), links => links.Spacing <= widest)
            where grids.Length > 0
            select grids;
        return lists;
    }

    /// <summary>9.3.2(4), both ways. Larger bars lie deeper, and so need closer links.</summary>
    public static bool Fit(SectionBars bars) =>
        bars.Links is not { } links
        || Math.Max(links.Spacing, links.CrossSpacing) <= ShellLimits.WidestLinks(bars.Section);

    public static bool AreOnHoops(DesignBasis basis, SectionBars bars) =>
        !basis.Part.IsFlat()
        && bars.Links?.CrossSpacing is { } rows
        && bars.Section[0].Spacing == rows
        && bars.Section[1].Spacing == rows;

    private static Links[] Of(DesignBasis basis, Func<double, double> rows) =>
        [
            .. from diameter in basis.Options.LinkDiameters
            from step in Enumerable.Range(0, (int)((Widest - Closest) / Step) + 1)
            let spacing = Closest + (step * Step)
            let links = new Links(diameter, spacing, rows(spacing))
            where links.Area >= ShellShear.MinimumLinks(basis.Materials.Persistent)
            orderby links.Area
            select links,
        ];
}
