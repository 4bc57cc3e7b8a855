using System.Collections.Immutable;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Issues;

/// <summary>A mark that the project has used, in this issue or an earlier one.</summary>
/// <param name="Bar">What it means: see <see cref="MarkRegister.Meaning"/>.</param>
/// <param name="Total">The bars of it in the whole silo; 0 once it is retired.</param>
/// <param name="Before">The same in the issue that this one is compared with.</param>
internal sealed record RegisteredMark(int Mark, string Bar, int Total, int Before)
{
    /// <summary>As changes.csv has it; null if there is none.</summary>
    public string? Change =>
        Total == Before ? null
        : Before == 0 ? "added"
        : Total == 0 ? "removed"
        : "changed";
}

/// <summary>
/// Every mark that a project has used. A mark never means another bar, so that steel which was ordered from one issue
/// cannot be fixed by the drawings of the next in the wrong place.
/// </summary>
/// <param name="Name">Of the project; null where the issue does not say.</param>
/// <param name="Since">The revision that it is compared with; null for a first issue.</param>
internal sealed record MarkRegister(
    string? Name,
    string? Job,
    string Revision,
    string? Since,
    ImmutableArray<RegisteredMark> Marks
)
{
    public IEnumerable<RegisteredMark> Changes => Marks.Where(mark => mark.Change is not null);

    /// <summary>A bar as the schedule has it, such as <c>H12 shape 11 length 1500 (1200 325)</c>.</summary>
    public static string Describe(object diameter, object code, object length, IEnumerable<object?> sizes) =>
        FormattableString.Invariant($"H{diameter} shape {code} length {length} ({string.Join(' ', sizes).TrimEnd()})");

    /// <summary>
    /// All that tells one bar from another. The schedule's columns do not hold the angles of shape 99.
    /// </summary>
    public static string Meaning(BarShape shape)
    {
        object?[] sizes = [shape.A, shape.B, shape.C, shape.D, shape.EOrR];
        string bar = Describe(shape.Diameter, BarMark.Label(shape.Code), shape.Length, sizes);
        IEnumerable<string> turns = shape.Legs.SkipLast(1).Select(leg => FormattableString.Invariant($"{leg.Turn}"));
        return shape.Code == 99 ? $"{bar} bends {string.Join(' ', turns)}" : bar;
    }

    /// <summary>Marks the bars of a new issue.</summary>
    /// <param name="project">The project, for its name and revision.</param>
    /// <param name="bars">Marked in the order of first use.</param>
    /// <param name="previous">The issue whose marks are kept, if there is one.</param>
    /// <param name="isReplaced">That issue is in the output folder, and this one takes its place.</param>
    public static (MarkRegister Register, BarModel Bars) Next(
        Project project,
        BarModel bars,
        MarkRegister? previous,
        bool isReplaced
    )
    {
        string revision = project.TitleBlock.Revision;

        // A revision is often run several times before it is sent out, and is still compared with the one before it.
        bool isRerun =
            isReplaced && previous is { Since: { } since } && previous.Revision == revision && since != revision;
        List<RegisteredMark> marks =
        [
            .. (previous?.Marks ?? []).Select(old => old with { Total = 0, Before = isRerun ? old.Before : old.Total }),
        ];
        Dictionary<string, int> places = marks.Index().ToDictionary(entry => entry.Item.Bar, entry => entry.Index);
        int last = marks.Select(mark => mark.Mark).DefaultIfEmpty().Max();
        Dictionary<BarShape, int> numbers = [];
        foreach (ScheduleLine line in bars.Schedule.OrderBy(line => line.Mark))
        {
            string bar = Meaning(line.Shape);
            if (places.TryAdd(bar, marks.Count))
            {
                marks.Add(new RegisteredMark(++last, bar, 0, 0));
            }

            RegisteredMark known = marks[places[bar]];
            marks[places[bar]] = known with { Total = known.Total + line.Total };
            numbers[line.Shape] = known.Mark;
        }

        string? compared = isRerun ? previous!.Since : previous?.Revision;
        if (previous is null || (compared == revision && marks.TrueForAll(mark => mark.Change is null)))
        {
            (compared, marks) = (null, [.. marks.Select(mark => mark with { Before = mark.Total })]);
        }

        var register = new MarkRegister(project.Name, project.TitleBlock.Job, revision, compared, [.. marks]);
        return (register, bars.Remarked(numbers));
    }

    /// <summary>By its name, and by its job number where both have one.</summary>
    public bool IsOf(Project project) =>
        (Name is null || Name == project.Name)
        && (Job is null || project.TitleBlock.Job is null || Job == project.TitleBlock.Job);
}
