using ConcreteSiloFE.Eurocodes.En1992;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>Single legs through the thickness on a grid, in mm.</summary>
/// <param name="Spacing">In the hoop direction.</param>
internal sealed record Links(double Diameter, double Spacing, double CrossSpacing, double SectionLoss = 0)
{
    /// <summary>In mm²/m².</summary>
    public double Area => SteelMaterial.BarArea(Diameter) * 1e6 / (Spacing * CrossSpacing) * (1 - SectionLoss);
}
