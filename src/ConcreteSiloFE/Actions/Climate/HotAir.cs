using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Actions.Climate;

/// <summary>Where the wall of a compartment is against the air above its contents, rather than against them.</summary>
/// <remarks>
/// A fill between two of the fixed levels takes a blend of both. Its temperatures then lie between those of states that
/// every higher allowed fill has too, and so cannot be worse than theirs.
/// </remarks>
internal sealed class HotAir
{
    private readonly double _top;
    private readonly double _fade;
    private readonly double _below;
    private readonly double _above;
    private readonly double _blend;

    public HotAir(SiloGeometry silo, CompartmentUse use)
    {
        (_top, _below, _above) = (silo.TopLevel, use.SurfaceLevel, use.SurfaceLevel);

        // The pile meets the wall below its equivalent surface, and heat spreads down the concrete.
        _fade = Math.Min(1, use.Compartment.Dc / 6);
        if (use.Stores is not [{ Column: var column }, ..] || !FillLevels.AreStepped(silo))
        {
            return;
        }

        double[] heights = [.. FillLevels.Of(silo, column).Select(level => level.Height)];
        double below = heights.LastOrDefault(height => height <= column.Hc, column.Hc);
        double above = heights.FirstOrDefault(height => height > column.Hc, silo.Project.Cells.WallHeight);
        if (above > below && above - below <= column.Dc)
        {
            (_below, _above) = (silo.FootLevel + below, silo.FootLevel + above);
            _blend = (column.Hc - below) / (above - below);
        }
    }

    /// <summary>From 0 against the contents to 1 against the air.</summary>
    public double ShareAt(double level) => double.Lerp(Over(_below, level), Over(_above, level), _blend);

    private double Over(double surface, double level) =>
        surface >= _top - 1e-9 ? 0 : Math.Clamp(1 + ((level - surface) / _fade), 0, 1);
}
