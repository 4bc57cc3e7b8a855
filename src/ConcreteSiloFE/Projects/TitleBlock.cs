namespace ConcreteSiloFE.Projects;

/// <summary>The <c>title_block</c> section: what the drawings and the bar schedule say about their origin.</summary>
public sealed record TitleBlock
{
    [Key("The design office.")]
    public string? Office { get; init; }

    [Key("The client.")]
    public string? Client { get; init; }

    [Key("Where the silo stands.")]
    public string? Site { get; init; }

    [Key("The office's number for the job.")]
    public string? Job { get; init; }

    [Key("What stands before each sheet's serial number.")]
    public string DrawingPrefix { get; init; } = "S-";

    [Key("Serial number of the first sheet.", Min = 0, Max = 99999)]
    public int FirstNumber { get; init; } = 1;

    [Key("Revision of the drawings and the schedule.")]
    public string Revision { get; init; } = "A";

    [Key("Date of issue, as it is to be printed. Left out: blank, so that a rerun changes nothing.")]
    public string? Date { get; init; }

    [Key("Purpose of the issue.")]
    public string Status { get; init; } = "Preliminary";

    [Key("Who prepared the drawings.")]
    public string? DrawnBy { get; init; }

    [Key("Who checked them.")]
    public string? CheckedBy { get; init; }

    [Key("Who approved them.")]
    public string? ApprovedBy { get; init; }

    [Key(
        "The office's own schedule workbook, relative to the project file. Left out: the built-in one.",
        IsPath = true
    )]
    public string? ScheduleTemplate { get; init; }
}
