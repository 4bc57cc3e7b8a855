using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Actions.Climate;

/// <summary>The heat that reaches the wall of a compartment from its contents, or from the air above them.</summary>
/// <remarks>
/// A fill between two of the fixed levels takes a blend of both. Its temperatures then lie between those of states that
/// every higher allowed fill has too, and so cannot be worse than theirs.
/// </remarks>
internal sealed class HotAir
{
    private readonly double _top;
    private readonly double _diameter;
    private readonly double _hotness;
    private readonly double _fade;
    private readonly double _below;
    private readonly double _above;
    private readonly double _blend;

    /// <param name="silo">The silo.</param>
    /// <param name="use">The compartment at one fill.</param>
    /// <param name="hotness">See <see cref="WallTemperature.Hotness"/>.</param>
    public HotAir(SiloGeometry silo, CompartmentUse use, double hotness)
    {
        (_diameter, _hotness) = (use.Compartment.Dc, hotness);
        (_top, _below, _above) = (silo.TopLevel, use.SurfaceLevel, use.SurfaceLevel);

        // The pile meets the wall below its equivalent surface, and heat spreads down the concrete.
        _fade = Math.Min(1, use.Compartment.Dc / 6);
        if (use.Solids is not [{ Column: var column }, ..] || !FillLevels.AreStepped(silo))
        {
            return;
        }

        double[] heights = [.. FillLevels.Of(silo, column).Select(level => level.Height)];
        double below = heights.LastOrDefault(height => height <= column.Hc, column.Hc);
        double above = heights.FirstOrDefault(height => height > column.Hc, silo.WallHeight);
        if (above > below && above - below <= column.Dc)
        {
            (_below, _above) = (silo.FootLevel + below, silo.FootLevel + above);
            _blend = (column.Hc - below) / (above - below);
        }
    }

    /// <summary>The difference through a wall at a level, from those against the product and against hot air.</summary>
    public double InWall(double level, double product, double air)
    {
        double Under(double surface) => double.Lerp(product, Warmth(surface) * air, Over(surface, level));
        return double.Lerp(Under(_below), Under(_above), _blend);
    }

    public double InRoof(double air) => air * double.Lerp(Warmth(_below), Warmth(_above), _blend);

    private double Warmth(double surface) => WallTemperature.AirShare(_hotness, Math.Max(_top - surface, 0), _diameter);

    private double Over(double surface, double level) =>
        surface >= _top - 1e-9 ? 0 : Math.Clamp(1 + ((level - surface) / _fade), 0, 1);
}
