using System.Text.RegularExpressions;
using ClosedXML.Excel;
using ConcreteSiloFE.Documents.Workbooks;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Schedule;

/// <summary>
/// A workbook with <c>{{fields}}</c> in its cells. The one row that holds <c>{{bar.…}}</c> fields is repeated for every
/// line.
/// </summary>
internal sealed partial class ScheduleTemplate : IDisposable
{
    public const string TotalMass = "total_mass";

    private const string Key = "title_block.schedule_template";
    private const string BarPrefix = "bar.";

    private static readonly Dictionary<string, Func<Project, string?>> ProjectFields = new()
    {
        ["project"] = project => project.Name,
        ["grade"] = project => project.Steel.Grade,
        ["office"] = project => project.TitleBlock.Office,
        ["client"] = project => project.TitleBlock.Client,
        ["site"] = project => project.TitleBlock.Site,
        ["job"] = project => project.TitleBlock.Job,
        ["revision"] = project => project.TitleBlock.Revision,
        ["date"] = project => project.TitleBlock.Date,
        ["status"] = project => project.TitleBlock.Status,
        ["drawn_by"] = project => project.TitleBlock.DrawnBy,
        ["checked_by"] = project => project.TitleBlock.CheckedBy,
        ["approved_by"] = project => project.TitleBlock.ApprovedBy,
    };

    private static readonly ImmutableArray<string> RequiredColumns =
    [
        "member",
        "mark",
        "diameter",
        "total",
        "length",
        "shape",
        "mass",
    ];
    private static readonly ImmutableArray<string> OtherColumns =
    [
        "members",
        "each",
        "a",
        "b",
        "c",
        "d",
        "e",
        "revision",
        "drawing",
    ];

    private readonly Dictionary<string, int> columns = [];
    private readonly List<IXLCell> projectCells = [];
    private readonly List<IXLCell> totalCells = [];
    private IXLRow? barRow;

    private ScheduleTemplate(XLWorkbook book) => Book = book;

    public XLWorkbook Book { get; }

    public IXLRow BarRow => barRow!;

    /// <summary>The column of each bar field, by its name without the prefix.</summary>
    public IReadOnlyDictionary<string, int> Columns => columns;

    public IReadOnlyList<IXLCell> TotalCells => totalCells;

    /// <summary>The cells that show the status of the issue.</summary>
    public List<IXLCell> StatusCells { get; } = [];

    /// <summary>Refuses a faulty template before any time is spent on the analysis.</summary>
    public static void Check(Project project)
    {
        if (project.TitleBlock.ScheduleTemplate is not null)
        {
            Open(project).Dispose();
        }
    }

    /// <summary>The office's template or the built-in one, with the project's fields filled in.</summary>
    public static ScheduleTemplate Open(Project project)
    {
        string? path = project.TitleBlock.ScheduleTemplate;
        var template = new ScheduleTemplate(Load(project, path));
        InputError[] errors =
        [
            .. template.FindFields().Select(fault => Error(project, $"{Path.GetFileName(path)}: {fault}")),
        ];
        if (errors.Length > 0)
        {
            template.Dispose();
            throw new InputException(errors);
        }

        template.projectCells.ForEach(cell =>
            cell.Value = SheetStyle.Words(
                Field().Replace(cell.GetText(), match => ProjectFields[match.Groups[1].Value](project) ?? "")
            )
        );
        return template;
    }

    /// <summary>Opens and saves the built-in template, for <see cref="Output.WarmUp"/>.</summary>
    public static void WarmUp()
    {
        using var book = new XLWorkbook(Copy(BuiltIn()));
        book.Worksheet(1).Cell(1, 1).FormulaA1 = "SUM(B2:B3)*2^2";
        book.SaveAs(new MemoryStream(), new SaveOptions { EvaluateFormulasBeforeSaving = true });
    }

    public void Dispose() => Book.Dispose();

    private static Stream BuiltIn() => typeof(ScheduleTemplate).Assembly.GetManifestResourceStream("schedule.xlsx")!;

    /// <summary>The workbook goes back to its stream when it is saved.</summary>
    private static MemoryStream Copy(Stream source)
    {
        using (source)
        {
            var copy = new MemoryStream();
            source.CopyTo(copy);
            return copy;
        }
    }

    private static XLWorkbook Load(Project project, string? path)
    {
        try
        {
            return new XLWorkbook(
                Copy(
                    path is null ? BuiltIn() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
                )
            );
        }
        catch (Exception fault) when (path is not null && fault is not OutOfMemoryException)
        {
            // A damaged workbook raises exceptions of many kinds, from three libraries.
            string cause = File.Exists(path)
                ? $"cannot be read as an .xlsx workbook ({fault.Message}). "
                    + "Save it as one, with no password and no cell comments"
                : "was not found";
            throw new InputException(Error(project, $"{path} {cause}."));
        }
    }

    private static InputError Error(Project project, string message) =>
        new(Key, message) { Location = project.Locations.GetValueOrDefault(Key) };

    [GeneratedRegex(@"\{\{\s*([^{}]*?)\s*\}\}")]
    private static partial Regex Field();

    /// <summary>Notes where each field stands, and returns what is wrong.</summary>
    private List<string> FindFields()
    {
        List<string> faults = [];
        foreach (
            IXLCell cell in Book.Worksheets.SelectMany(sheet =>
                sheet.CellsUsed(cell => !cell.HasFormula && cell.Value.IsText)
            )
        )
        {
            foreach (Match match in Field().Matches(cell.GetText()))
            {
                if (Note(cell, match.Groups[1].Value, isAlone: match.Value == cell.GetText().Trim()) is { } fault)
                {
                    faults.Add($"{cell.Worksheet.Name}!{cell.Address.ToStringRelative()}: {match.Value} {fault}.");
                }
            }
        }

        faults.AddRange(
            RequiredColumns.Except(columns.Keys).Select(name => "no cell holds {{" + BarPrefix + name + "}}.")
        );
        return faults;
    }

    private string? Note(IXLCell cell, string name, bool isAlone)
    {
        if (ProjectFields.ContainsKey(name))
        {
            if (name == "status")
            {
                StatusCells.Add(cell);
            }

            if (!projectCells.Contains(cell))
            {
                projectCells.Add(cell);
            }

            return null;
        }

        string[] numbers = [TotalMass, .. RequiredColumns.Concat(OtherColumns).Select(column => BarPrefix + column)];
        if (!numbers.Contains(name))
        {
            return "is not a field. The fields are "
                + $"{string.Join(", ", ProjectFields.Keys.Order(StringComparer.Ordinal).Concat(numbers))}";
        }

        if (!isAlone)
        {
            return "must stand alone in its cell";
        }

        if (name == TotalMass)
        {
            totalCells.Add(cell);
            return null;
        }

        barRow ??= cell.WorksheetRow();
        bool inRow = cell.Worksheet == barRow.Worksheet && cell.Address.RowNumber == barRow.RowNumber();
        return !inRow ? "is not in the row of the other bar fields"
            : columns.TryAdd(name[BarPrefix.Length..], cell.Address.ColumnNumber) ? null
            : "is used twice";
    }
}
