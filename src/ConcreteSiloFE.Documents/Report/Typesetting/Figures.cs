using System.Globalization;

namespace ConcreteSiloFE.Documents.Report.Typesetting;

/// <summary>
/// Numbers as the report shows them: with a decimal point in every language, as in the drawings and the data files.
/// </summary>
internal static class Figures
{
    /// <summary>Significant digits of a result.</summary>
    public const int ResultDigits = 4;

    /// <summary>Anything smaller is what rounding left of a zero.</summary>
    private const double Noise = 1e-12;

    /// <summary>The value to so many significant digits. Whole digits are never rounded away.</summary>
    public static double Round(double value, int digits = ResultDigits)
    {
        if (!double.IsFinite(value))
        {
            return value;
        }

        if (Math.Abs(value) < Noise)
        {
            return 0;
        }

        int wholeDigits = Math.Abs(value) < 1e7 ? (int)Math.Floor(Math.Log10(Math.Abs(value))) + 1 : 0;
        int kept = Math.Min(17, Math.Max(digits, wholeDigits));
        return double.Parse(value.ToString($"E{kept - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// The digits of the value without its sign, and the power of ten for one that is very large or very small.
    /// </summary>
    public static (string Digits, int Exponent) Split(double value)
    {
        double size = Math.Abs(value);
        if (size == 0 || size is >= 1e-4 and < 1e7 and not 1e6)
        {
            return (size.ToString("0.####################", CultureInfo.InvariantCulture), 0);
        }

        string[] parts = size.ToString("0.################E0", CultureInfo.InvariantCulture).Split('E');
        return (parts[0], int.Parse(parts[1], CultureInfo.InvariantCulture));
    }

    /// <summary>A value in running text.</summary>
    public static string Significant(double value, int digits = ResultDigits)
    {
        if (!double.IsFinite(value))
        {
            return Unbounded(value);
        }

        double rounded = Round(value, digits);
        (string mantissa, int exponent) = Split(rounded);
        string text = exponent == 0 ? mantissa : string.Create(CultureInfo.InvariantCulture, $"{mantissa}e{exponent}");
        return rounded < 0 ? "−" + text : text;
    }

    /// <summary>A value in a column.</summary>
    public static string Fixed(double value, int decimals)
    {
        if (!double.IsFinite(value))
        {
            return Unbounded(value);
        }

        string text = Math.Abs(value).ToString($"F{decimals}", CultureInfo.InvariantCulture);
        return value < 0 && text.Any(digit => digit is >= '1' and <= '9') ? "−" + text : text;
    }

    private static string Unbounded(double value) =>
        value switch
        {
            > 0 => "∞",
            < 0 => "−∞",
            _ => throw new ArgumentException("A value for the report is not a number.", nameof(value)),
        };
}
