namespace ConcreteSiloFE.Projects.Keys;

/// <summary>Matches names as people type them, and finds the nearest to a misspelt one.</summary>
internal static class Spelling
{
    private const int LongestQuotation = 60;

    /// <summary>The name without letter case, spaces and the marks that join words. A sign, as in -x, stays.</summary>
    public static string Fold(string name)
    {
        string trimmed = name.Trim();
        return string.Concat(
            trimmed
                .Where((letter, index) => !char.IsWhiteSpace(letter) && letter != '_' && (letter != '-' || index == 0))
                .Select(char.ToLowerInvariant)
        );
    }

    public static string? Match(string typed, IEnumerable<string> names)
    {
        string folded = Fold(typed);
        return names.FirstOrDefault(name => Fold(name) == folded);
    }

    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        string folded = Fold(typed);
        if (folded.Length is 0 or > LongestQuotation)
        {
            return null;
        }

        List<string> candidates = [.. names];
        int allowed = Math.Min(folded.Length - 1, Math.Max(1, folded.Length / 3));
        return candidates
            .Where(name => Distance(folded, Fold(name)) <= allowed)
            .MinBy(name => Distance(folded, Fold(name)))
            ?? candidates.Find(name => OneHoldsTheOther(folded, Fold(name)));
    }

    /// <summary>A question that names the nearest spelling, with a space before it; empty if none is near.</summary>
    public static string Suggestion(string typed, IEnumerable<string> names) =>
        Nearest(typed, names) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>The user's text for a message: in quotes, on one line, and not too long.</summary>
    public static string Quote(string text)
    {
        string shown = string.Concat(
            text.Take(LongestQuotation).Select(letter => char.IsControl(letter) ? ' ' : letter)
        );
        return text.Length > LongestQuotation ? $"'{shown}...'" : $"'{shown}'";
    }

    private static bool OneHoldsTheOther(string a, string b) =>
        Math.Min(a.Length, b.Length) >= 4
        && (a.Contains(b, StringComparison.Ordinal) || b.Contains(a, StringComparison.Ordinal));

    // Edit distance in which two swapped neighbours count as one slip.
    private static int Distance(string a, string b)
    {
        int[,] cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int replaced = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(replaced, Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
