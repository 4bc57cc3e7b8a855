using System.Text;

namespace ConcreteSiloFE.Documents.Report;

/// <summary>Keeps text as text in HTML, MathML and SVG.</summary>
internal static class Html
{
    public static string Encode(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal)
            .Replace("\"", "&quot;", StringComparison.Ordinal);

    /// <summary>A quoted CSS string. All but letters and digits are escaped, so no text can close it.</summary>
    public static string CssString(string text) =>
        "\""
        + string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    Rune.IsLetterOrDigit(rune)
                        ? rune.ToString()
                        : FormattableString.Invariant($"\\{(Rune.IsControl(rune) ? ' ' : rune.Value):x} ")
                )
        )
        + "\"";
}
