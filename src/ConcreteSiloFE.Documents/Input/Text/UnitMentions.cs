using System.Text.RegularExpressions;

namespace ConcreteSiloFE.Documents.Input.Text;

/// <summary>Finds units in free text, such as the title "Forces in MN and m". Those of "30 MPa" do not count.</summary>
internal static partial class UnitMentions
{
    // Units that are also words or labels count only in brackets, or after "in" or "units".
    private static readonly string[] AlsoWords = ["in", "bar", "m", "n", "t", "g", "d", "s", "c", "k", "rad", "ton"];

    public static IEnumerable<string> In(string text)
    {
        string[] words = [.. Word().Matches(text).Take(InputLimits.TextLength).Select(word => word.Value)];
        bool listsUnits = words.Any(word => word.StartsWith("unit", StringComparison.OrdinalIgnoreCase));
        foreach ((int index, string word) in words.Index())
        {
            string before = index > 0 ? words[index - 1].ToLowerInvariant() : "";
            bool isMarked = words.Length == 1 || before is "(" or "[" or "in" || (listsUnits && word != "in");
            bool isUnit = char.IsLetter(word[0]) && (UnitConversion.IsUnit(word) || Force().IsMatch(word));
            bool followsNumber = before.Length > 0 && char.IsAsciiDigit(before[0]);
            if (isUnit && !followsNumber && (isMarked || !AlsoWords.Contains(word.ToLowerInvariant())))
            {
                yield return word;
            }
        }
    }

    /// <summary>Whether a column would have other values if the mention were meant for it.</summary>
    public static bool WouldChange(string mention, Unit unit) =>
        UnitConversion.Convert(1, mention, unit) is { } factor
            ? factor != 1
            : IsOfForce(unit) && Force().IsMatch(mention) && !KilonewtonsAndMetres().IsMatch(mention);

    private static bool IsOfForce(Unit unit) =>
        unit
            is Unit.Kilonewton
                or Unit.KilonewtonPerMetre
                or Unit.KilonewtonMetre
                or Unit.KilonewtonMetrePerMetre
                or Unit.Kilopascal
                or Unit.KilonewtonPerCubicMetre;

    [GeneratedRegex(@"[(\[]|[0-9][0-9.]*|\p{L}[\p{L}0-9²³^/*·-]*")]
    private static partial Regex Word();

    // A force, alone or with lengths, in any system: MN, daN/m, kip-ft/ft, tonf, psi.
    [GeneratedRegex(
        @"^(?:(?:[kM]|da)?N|kips?|lbf?|kgf|tf?|tonf?|[pk]s[if]|[pk]lf)(?:[*·/-]?(?:[cm]?m|ft|in)\^?[23²³]?){0,2}$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Force();

    [GeneratedRegex(@"^kN(?:[*·-]?m)?(?:/m\^?[23²³]?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex KilonewtonsAndMetres();
}
