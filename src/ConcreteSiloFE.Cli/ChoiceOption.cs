using System.CommandLine;

namespace ConcreteSiloFE.Cli;

/// <summary>An option that takes one of an enum's names in any letter case, and never its number.</summary>
internal static class ChoiceOption
{
    public static Option<T> Of<T>(string name, string description)
        where T : struct, Enum
    {
        string[] words = [.. Enum.GetNames<T>().Select(word => word.ToLowerInvariant())];
        return new Option<T>(name)
        {
            Description = description,
            HelpName = string.Join('|', words),
            CustomParser = result =>
            {
                string typed = result.Tokens[0].Value;
                if (
                    Array.Find(words, word => word.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase)) is { } word
                )
                {
                    return Enum.Parse<T>(word, ignoreCase: true);
                }

                result.AddError($"{name}: found \"{typed}\"; give one of {string.Join(", ", words)}.");
                return default;
            },
        };
    }
}
