using System.Text.Json;
using System.Text.Json.Nodes;
using ConcreteSiloFE.Workbench.Editing;
using ConcreteSiloFE.Workbench.Files;

namespace ConcreteSiloFE.Workbench.Runs;

/// <summary>What is kept of a run. Its analysis is let go, because that may take gigabytes.</summary>
/// <param name="Folder">The name of its output folder.</param>
/// <param name="Summary">The text of its summary.json.</param>
internal sealed record FinishedRun(string Folder, string Summary, DateTime Time)
{
    /// <summary>The input that it ran. Null for results that were found on disk, whose input is not known.</summary>
    public string? Text { get; init; }

    public NamedFiles? Named { get; init; }

    public string? Outline { get; init; }

    /// <summary>By language.</summary>
    public ImmutableDictionary<string, string> Workings { get; init; } = [];

    /// <summary>What the run wrote beside its results, and messages on files that were in the way.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The file name of a project that the run wrote.</summary>
    public string? NewProject { get; init; }

    public FinishedRun? Before { get; init; }

    /// <summary>Null unless the folder holds a summary that can be read.</summary>
    public static FinishedRun? OnDisk(ProjectFolder project, string folder)
    {
        string path = Path.Combine(project.Root, folder, "summary.json");
        try
        {
            string? text = project.Holds(path) && File.Exists(path) ? File.ReadAllText(path) : null;
            return text is not null && JsonNode.Parse(text) is JsonObject summary && summary["checks"] is JsonArray
                ? new FinishedRun(folder, text, File.GetLastWriteTimeUtc(path))
                : null;
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public object Shown(string language) =>
        new
        {
            Folder,
            Time,
            Text,
            Notes,
            NewProject,
            Summary = JsonNode.Parse(Summary),
            Values = Text is null ? null : Draft.Of(Text, []).Values,
            Outline = JsonNode.Parse(Outline ?? "null"),
            Workings = JsonNode.Parse(Workings.GetValueOrDefault(language, "null")),
            Before = Before?.Shown(language),
        };
}

/// <summary>The data of a teaching page, and the input that it was made from.</summary>
internal sealed record PreparedLesson(string Text, NamedFiles Named, string Json, DateTime Time);
