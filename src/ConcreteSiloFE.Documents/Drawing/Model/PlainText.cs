using System.Text;

namespace ConcreteSiloFE.Documents.Drawing.Model;

/// <summary>Makes a user's words safe for formats that hold one line of text.</summary>
internal static class PlainText
{
    /// <summary>
    /// Line breaks and other control characters become spaces, and what XML cannot hold becomes a question mark.
    /// </summary>
    public static string OneLine(string text)
    {
        if (
            !text.AsSpan().ContainsAnyInRange('\0', '\u001F')
            && !text.AsSpan().ContainsAnyInRange('\u007F', '\u009F')
            && !text.AsSpan().ContainsAnyInRange('\u2028', '\uFFFF')
        )
        {
            return text.Trim();
        }

        var line = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool breaks = Rune.IsControl(rune) || rune.Value is 0x2028 or 0x2029;
            line.Append(
                breaks ? " "
                : rune.Value is >= 0xFFFD and <= 0xFFFF ? "?"
                : rune.ToString()
            );
        }

        return line.ToString().Trim();
    }

    /// <summary>
    /// Letters and digits of ASCII, with hyphens for all else: a name that any file system or CAD program takes.
    /// </summary>
    public static string Slug(string text)
    {
        string spaced = string.Concat(text.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' '));
        return string.Join('-', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }
}
