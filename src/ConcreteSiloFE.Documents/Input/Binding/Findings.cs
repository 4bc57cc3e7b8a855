using System.Globalization;
using System.Text.RegularExpressions;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Binding;

/// <summary>What reading has found so far: the mistakes, and where each key stands.</summary>
internal sealed partial class Findings
{
    private readonly List<InputError> errors = [];

    public IReadOnlyList<InputError> Errors => errors;

    public Dictionary<string, string> Locations { get; } = [];

    /// <summary>Keys whose value in the record is only a stand-in, because theirs could not be read.</summary>
    public List<string> StandIns { get; } = [];

    public UnitSlips Slips { get; } = new();

    /// <summary>Doubts that come with the tables and the other files that this one names.</summary>
    public List<InputDoubt> IncludedDoubts { get; } = [];

    public ImmutableArray<InputDoubt> Doubts => [.. IncludedDoubts, .. Slips.Doubts()];

    public void Add(string location, string key, string message) =>
        Add(new InputError(key, message) { Location = location });

    public void Add(InputError error)
    {
        if (errors.Count == InputLimits.Errors)
        {
            throw new InputException([
                .. errors,
                new InputError("", $"Reading stopped after {InputLimits.Errors} mistakes."),
            ]);
        }

        errors.Add(KeyValues.Locate(Locations, error));
    }

    /// <summary>
    /// Reads another file, and keeps its mistakes beside ours. One that has no key gets the key that named the file.
    /// </summary>
    public T? Include<T>(string key, Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException refusal)
        {
            foreach (InputError error in refusal.Errors)
            {
                Add(error.Key.Length == 0 ? error with { Key = key } : error);
            }

            return null;
        }
    }

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
        {
            throw new InputException(
                errors
                    .GroupBy(error => FileAndLine(error).File)
                    .SelectMany(file => file.OrderBy(error => FileAndLine(error).Line))
            );
        }
    }

    private static (string File, int Line) FileAndLine(InputError error) =>
        LineAtEnd().Match(error.Location ?? "") is { Success: true } line
            ? (error.Location![..line.Index], int.Parse(line.Groups[1].ValueSpan, CultureInfo.InvariantCulture))
            : (error.Location ?? "", 0);

    [GeneratedRegex(", (?:line |row |cell [A-Z]+)([0-9]{1,9})$")]
    private static partial Regex LineAtEnd();
}
