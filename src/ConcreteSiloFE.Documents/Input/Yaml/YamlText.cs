using System.Text.RegularExpressions;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Yaml;

/// <summary>Mends what editors do to YAML without changing its meaning, and explains what cannot be mended.</summary>
internal static partial class YamlText
{
    /// <summary>The lines, with their numbers kept: no title, and only spaces as indentation.</summary>
    public static string[] Tidy(string path, string text, Type root)
    {
        string[] lines = text.Replace('\u00A0', ' ').Replace('\u202F', ' ').Split('\n');
        string tab = new(' ', TabWidth(lines));
        int spacesAbove = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            string typed = Indentation().Match(lines[i]).Value;
            string indent = typed.Replace("\t", tab, StringComparison.Ordinal);
            if (!IsComment(lines[i]))
            {
                // Under a deeper line, a tab could stand for that level or an outer one.
                if (typed != indent && indent.Length < spacesAbove)
                {
                    throw InputFile.Refusal(
                        InputFile.Line(path, i + 1),
                        "This line is indented with a tab, and the one above with spaces. Use spaces in both."
                    );
                }

                bool opensSection = lines[i].Split(" #")[0].TrimEnd().EndsWith(':');
                spacesAbove = typed == indent ? indent.Length + (opensSection ? 1 : 0) : 0;
            }

            lines[i] = TabAfterDash().Replace((indent + lines[i][typed.Length..]).TrimEnd(), "$1 ");
        }

        for (int i = 0; i < lines.Length && (IsComment(lines[i]) || IsTitle(lines[i], root)); i++)
        {
            lines[i] = "";
        }

        return lines;
    }

    /// <summary>
    /// The line to show for a syntax error, and what to do. A parser often notices only on the line after.
    /// </summary>
    public static (int Line, string Advice) Diagnose(string[] lines, int line, string? parserMessage)
    {
        int previous = Array.FindLastIndex(lines, Math.Max(0, line - 2), text => !IsComment(text)) + 1;
        foreach (int suspect in new[] { line, previous }.Where(number => number > 0))
        {
            string text = lines[suspect - 1].Split(" #")[0].Trim();
            string? advice = text switch
            {
                _ when NoSpaceAfterColon().IsMatch(text) => "Put a space after the colon.",
                _ when SecondColon().IsMatch(text) =>
                    "Put a value that has a colon in quotes, and each key on a line of its own.",
                [not ('-' or '#' or '[' or ']' or '{' or '}'), ..] when !text.Contains(':') =>
                    "Write each key as 'key: value'.",
                _ => null,
            };
            if (advice is not null)
            {
                return (suspect, advice);
            }
        }

        return (
            line,
            (
                $"{parserMessage} Check that the keys of a section are indented alike, "
                + "and that quotes and brackets are closed."
            ).TrimStart()
        );
    }

    // A tab stands for one level, which is as wide as the lines that use spaces make it.
    private static int TabWidth(string[] lines) =>
        lines
            .Where(line => line.StartsWith(' ') && !IsComment(line))
            .Select(line => line.Length - line.TrimStart(' ').Length)
            .DefaultIfEmpty(2)
            .Min()
            is var narrowest
                and <= 8
            ? narrowest
            : 8;

    private static bool IsComment(string line) => line.TrimStart() is "" or ['#', ..];

    // A key that has lost its colon must not pass for a title, or its value would be dropped.
    private static bool IsTitle(string line, Type root) =>
        char.IsLetterOrDigit(line[0])
        && !line.Contains(':')
        && !line.Contains('=')
        && Spelling.Nearest(line.Split(' ', '\t')[0], KeyInfo.AllOf(root).Select(key => key.Name)) is null;

    [GeneratedRegex(@"^[ \t]*")]
    private static partial Regex Indentation();

    [GeneratedRegex(@"^( *-)\t")]
    private static partial Regex TabAfterDash();

    [GeneratedRegex(@"^(- )?\w+:\S")]
    private static partial Regex NoSpaceAfterColon();

    [GeneratedRegex(@"^(- )?\w+:\s+[^\s""'{\[].*:(\s|$)")]
    private static partial Regex SecondColon();
}
