using System.Globalization;
using System.Text.RegularExpressions;

namespace ConcreteSiloFE.Eurocodes.En1992;

/// <summary>Reinforcing steel, with a horizontal top branch. Stresses are in MPa.</summary>
internal sealed partial record SteelMaterial(string Name, double Fyk, bool Smooth)
{
    public const double Es = 200_000;

    /// <summary>Bars this weak were rolled smooth, unless their name says otherwise.</summary>
    private const double StrongestMildSteel = 320;

    /// <summary>Grades whose names do not hold the yield strength in MPa.</summary>
    private static readonly ImmutableArray<SteelMaterial> OldGrades =
    [
        new("A24", 235, true),
        new("A40", 390, false),
        new("A50", 490, false),
        new("BStI", 220, true),
        new("BStIII", 420, false),
        new("BStIV", 500, false),
        new("FeB22k", 215, true),
        new("FeB32k", 315, true),
        new("FeB38k", 375, false),
        new("FeB44k", 430, false),
    ];

    /// <summary>Of ductility class A, such as B500A, or cold worked, such as A500ER.</summary>
    public bool HasLowDuctility =>
        GradeName().Match(Name.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant()).Groups[2].Value
            is "A"
                or "EL"
                or "ER";

    public static string KnownGrades =>
        "a name with the yield strength from 200 to 600 MPa (B500B, B450C, A400NR, A235NL, S220), or "
        + string.Join(", ", OldGrades.Select(grade => grade.Name));

    /// <summary>The grade of that name; null if there is none.</summary>
    public static SteelMaterial? Find(string name)
    {
        string wanted = name.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();
        if (OldGrades.FirstOrDefault(grade => grade.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is { } old)
        {
            return old;
        }

        Match match = GradeName().Match(wanted);
        double fyk = match.Success ? double.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : 0;
        if (fyk is < 200 or > 600)
        {
            return null;
        }

        bool smooth = match.Groups[2].Value switch
        {
            "NL" or "EL" => true,
            "NR" or "ER" => false,
            _ => fyk <= StrongestMildSteel,
        };
        return new SteelMaterial(name.Trim(), fyk, smooth);
    }

    /// <summary>Area of one bar in mm².</summary>
    public static double BarArea(double diameter) => Math.PI / 4 * diameter * diameter;

    [GeneratedRegex("^(?:B|A|S|R|BST|FEE|FEB)([0-9]{3})(A|B|C|S|NL|NR|EL|ER)?(?:SD)?$", RegexOptions.CultureInvariant)]
    private static partial Regex GradeName();
}
