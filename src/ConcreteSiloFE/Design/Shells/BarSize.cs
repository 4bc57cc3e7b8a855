using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>A diameter and a spacing from the user's lists, in mm.</summary>
/// <param name="Mass">Its area, with an allowance for laps and for a spacing that is out of step.</param>
internal readonly record struct BarSize(double Diameter, double Spacing, double Mass)
{
    // What laps add to the mass, for each millimetre of diameter.
    /// <summary>60 diameters in a bar of 12 m.</summary>
    private const double LapsInSlab = 0.005;

    /// <summary>65 diameters in a bar of 8 m.</summary>
    private const double LapsOfHoops = 0.008;

    /// <summary>75 diameters in a lift of 4.5 m.</summary>
    private const double LapsOfVerticals = 0.017;

    /// <summary>A lap and a leg up the wall, on a tier of 2.5 m.</summary>
    private const double LapsOnSlope = 0.05;

    /// <summary>The end of a starter or a dowel, or each leg of a bar in a slab, takes so many diameters.</summary>
    private const double EndOfBar = 65;

    /// <summary>A further factor on hoops whose spacing is out of step with the bands above and below.</summary>
    private const double OutOfStep = 1.06;

    /// <summary>The axis of a layer stays within this share of the thickness from its own face.</summary>
    private const double DeepestAxis = 0.45;

    /// <summary>In mm²/m.</summary>
    public double Area => SteelMaterial.BarArea(Diameter) * 1000 / Spacing;

    public bool Matches(BarLayer bars) => Diameter == bars.Diameter && Spacing == bars.Spacing;

    /// <summary>All that a layer may have, the lightest first.</summary>
    public static BarSize[] AllFor(DesignBasis basis, int layer)
    {
        (IReadOnlyList<double> diameters, IReadOnlyList<double> spacings) = basis.ListsFor(ShellSection.IsX(layer));
        if (!ShellSection.IsX(layer) && basis.Preferences.VerticalSpacings is { } kept)
        {
            spacings = [ShellSection.IsTop(layer) ? kept.Outer : kept.Inner];
        }

        double laps = LapShare(basis, layer);
        (double? outer, double? inner) = basis.Preferences.HoopSpacings;
        double? steady =
            !ShellSection.IsX(layer) ? null
            : ShellSection.IsTop(layer) ? outer
            : inner;
        IEnumerable<BarSize> all =
            from size in diameters
            from spacing in spacings
            let unsteady = steady is { } own && own != spacing
                ? OutOfStep * SteadySpacings.CostOfChange(own, spacing)
                : 1
            let factor = (1 + (laps * size)) * unsteady
            select new BarSize(size, spacing, factor * SteelMaterial.BarArea(size) * 1000 / spacing);
        return [.. all.Distinct().OrderBy(size => size.Mass).ThenBy(size => size.Diameter)];
    }

    /// <summary>The four layers at their depths: links outermost, then the hoop or x bars, then the others.</summary>
    public static BarLayer[] Laid(DesignBasis basis, IReadOnlyList<BarSize> chosen, Links? links)
    {
        SiloMaterials materials = basis.Materials;
        double link = links?.Diameter ?? 0;
        double largest = Math.Max(chosen[0].Diameter, chosen[1].Diameter);
        double cover = Math.Max(materials.CoverTo(largest), materials.Cover + link);
        BarLayer Layer(BarSize size, int layer)
        {
            bool isOnGround = basis.Part == Part.Raft && !ShellSection.IsTop(layer);
            double face = isOnGround ? Math.Max(cover, materials.Annex.GroundCover + link) : cover;
            double own = ShellSection.IsX(layer)
                ? face
                : Math.Max(face + chosen[layer - 2].Diameter, materials.CoverTo(size.Diameter));

            // Bars that do not fit are kept on their own side, so that every rule still gives a number.
            double deepest = (DeepestAxis * basis.Thickness) - (size.Diameter / 2);
            return BarLayer.Of(size.Diameter, size.Spacing, Math.Min(own, deepest));
        }

        return [.. chosen.Select(Layer)];
    }

    private static double LapShare(DesignBasis basis, int layer) =>
        basis.Part.IsFlat() ? LapsInSlab + (2 * EndShare(basis))
        : ShellSection.IsX(layer) ? LapsOfHoops
        : basis.Part == Part.Hopper ? LapsOnSlope
        : LapsOfVerticals + EndShare(basis);

    private static double EndShare(DesignBasis basis) =>
        basis.Preferences.Span is { } span ? EndOfBar / span.ToMillimetres() : 0;
}
