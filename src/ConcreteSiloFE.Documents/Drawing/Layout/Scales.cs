using System.Globalization;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>The scales of a scale rule. A scale is held as its denominator: 50 for 1:50.</summary>
internal static class Scales
{
    private static readonly ImmutableArray<double> Standard =
    [
        2,
        5,
        10,
        20,
        25,
        50,
        75,
        100,
        125,
        150,
        200,
        250,
        500,
        1000,
        2000,
        5000,
    ];

    /// <summary>
    /// The largest scale at which a thing (m) fits a space on paper (mm), but none larger than
    /// <paramref name="largest"/>.
    /// </summary>
    public static double Fit(double width, double height, double paperWidth, double paperHeight, double largest = 10)
    {
        double needed = Math.Max(largest, 1000 * Math.Max(width / paperWidth, height / paperHeight));
        return Standard.FirstOrDefault(scale => scale >= needed - 1e-9, Math.Ceiling(needed / 5000) * 5000);
    }

    public static string Name(double scale) => string.Create(CultureInfo.InvariantCulture, $"1:{scale}");
}
