using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Binding;

/// <summary>
/// Runs the rules between keys even on a project with mistakes, but says nothing that may only follow from one of
/// those.
/// </summary>
internal static class CrossKeyErrors
{
    private static readonly string[] FormSections = ["cells", "bottom", "support"];

    public static List<InputError> Of(Project project, Findings findings)
    {
        var errors = new List<InputError>();
        try
        {
            foreach (InputError error in KeyValues.CheckAssumed(project).Concat(ProjectValidator.Check(project)))
            {
                errors.Add(error);
            }
        }
        catch (Exception error) when (findings.Errors.Count > 0 && error is not OutOfMemoryException)
        {
            // A rule has tripped over a stand-in. It will have its turn once the mistakes found so far are mended.
        }

        if (errors.Count == 0 || findings.StandIns.Count == 0)
        {
            return [.. errors.Distinct()];
        }

        HashSet<string> numbers =
        [
            .. KeyValues.Walk(project, "").Where(key => key.Value is double).Select(key => key.Path),
        ];
        return
        [
            .. errors
                .Distinct()
                .Where(error => !findings.StandIns.Exists(standIn => MayFollow(error, standIn, numbers))),
        ];
    }

    private static bool MayFollow(InputError error, string standIn, HashSet<string> numbers)
    {
        string section = standIn.Split('.', '[')[0];
        bool sameSection = KeyValues.Covers(section, error.Key);
        return standIn.Length == 0
            || KeyValues.Covers(standIn, error.Key)
            || KeyValues.Covers(error.Key, standIn)
            || error.Message.Contains(standIn, StringComparison.Ordinal)
            || error.Message.Contains("NaN", StringComparison.Ordinal)
            || (numbers.Contains(error.Key) && (sameSection || FormSections.Contains(section)))
            || (
                FormSections.Contains(section)
                && error.Key.StartsWith("openings[", StringComparison.Ordinal)
                && error.Key.EndsWith(']')
            )
            || (!numbers.Contains(standIn) && FormSections.Contains(section) && DependsOnForm(error))
            || (!numbers.Contains(standIn) && sameSection && standIn.Split('.')[^1] is "type" or "on" or "part");
    }

    // These sections name cells and parts, or need keys, according to the kind of silo.
    private static bool DependsOnForm(InputError error) =>
        error.Key.Split('.', '[')[0]
            is "cells"
                or "bottom"
                or "support"
                or "openings"
                or "compartments"
                or "loads"
                or "existing";
}
