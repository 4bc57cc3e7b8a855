using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Actions.Rules;

/// <summary>The wording that the actions' rules share.</summary>
internal static class RuleText
{
    public static InputError Error(string key, FormattableString message) => new(key, Phrase.Of(message).ToString());

    public static string Entry(string list, int index) => FormattableString.Invariant($"{list}[{index + 1}]");

    /// <summary>An error unless the name is a compartment of the silo, or one of some other words.</summary>
    public static IEnumerable<InputError> Compartment(
        SiloGeometry? silo,
        string key,
        string name,
        params string[] others
    )
    {
        if (silo is null || silo.FindCompartment(name) is not null || Spelling.Match(name, others) is not null)
        {
            return [];
        }

        List<string> names = [.. silo.Compartments.Select(compartment => compartment.Name), .. others];
        string allowed = string.Join(", ", names.Count > 30 ? [.. names.Take(3), "…", .. names.TakeLast(4)] : names);
        return [Error(key, $"{Spelling.Quote(name)} is not in this silo, which has {allowed}.")];
    }

    /// <summary>An error unless the name is a key of one of the annex's tables.</summary>
    public static IEnumerable<InputError> InAnnex(
        string key,
        string? name,
        IReadOnlyCollection<string> names,
        string instead
    )
    {
        if (name is null || Spelling.Match(name, names) is not null)
        {
            return [];
        }

        return names.Count == 0
            ? [Error(key, $"This annex has no zones. Give {instead} instead.")]
            : [Error(key, $"{Spelling.Quote(name)} is not in this annex, which has {string.Join(", ", names)}.")];
    }
}
