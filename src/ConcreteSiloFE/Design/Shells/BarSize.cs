using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>A diameter and a spacing from the user's lists, in mm.</summary>
internal readonly record struct BarSize(double Diameter, double Spacing)
{
    /// <summary>Laps add about this share of the mass for each millimetre of diameter: 60 diameters in a bar of 12 m.</summary>
    private const double LapShare = 0.005;

    /// <summary>The axis of a layer stays within this share of the thickness from its own face.</summary>
    private const double DeepestAxis = 0.45;

    /// <summary>In mm²/m.</summary>
    public double Area => SteelMaterial.BarArea(Diameter) * 1000 / Spacing;

    /// <summary>The area, with an allowance for laps.</summary>
    public double Mass => Area * (1 + (LapShare * Diameter));

    public static BarSize Of(BarLayer bars) => new(bars.Diameter, bars.Spacing);

    /// <summary>All that a layer may have, the lightest first.</summary>
    public static BarSize[] AllFor(DesignBasis basis, int layer)
    {
        (IReadOnlyList<double> diameters, IReadOnlyList<double> spacings) = basis.ListsFor(ShellSection.IsX(layer));
        IEnumerable<BarSize> all = diameters.SelectMany(_ => spacings, (size, spacing) => new BarSize(size, spacing));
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
}
