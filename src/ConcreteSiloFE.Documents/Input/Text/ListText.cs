using System.Text.RegularExpressions;

namespace ConcreteSiloFE.Documents.Input.Text;

/// <summary>A list that is typed on one line or in one cell, with commas or semicolons between its entries.</summary>
internal static partial class ListText
{
    public const string Ambiguity =
        "This list is ambiguous: a comma may mark decimals or separate entries. "
        + "Use decimal points, and a space after each comma.";

    /// <summary>The entries, or null if they cannot be told apart.</summary>
    public static List<InputNode>? Split(ScalarNode scalar, bool mayHaveDecimals)
    {
        if (scalar.Number is not null)
        {
            return [scalar];
        }

        string text = scalar.Text is ['[', .. var inner, ']'] ? inner : scalar.Text;
        int tightCommas = mayHaveDecimals ? TightComma().Count(text) : 0;
        string[]? parts = tightCommas switch
        {
            0 => text.Split([',', ';', '\n']),
            _ when text.Contains(';') => text.Split(';'),
            > 1 when tightCommas == text.Count(letter => letter == ',') => text.Split(','),
            _ => null,
        };
        return parts
            ?.Where(part => !string.IsNullOrWhiteSpace(part))
            .Select(InputNode (part) => scalar with { Text = part.Trim() })
            .ToList();
    }

    [GeneratedRegex("(?<=[0-9]),(?=[0-9])")]
    private static partial Regex TightComma();
}
