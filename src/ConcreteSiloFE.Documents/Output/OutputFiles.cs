using System.Text;
using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Actions;
using ConcreteSiloFE.Documents.Drawing.Dxf;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Drawing.Pdf;
using ConcreteSiloFE.Documents.Input.Yaml;
using ConcreteSiloFE.Documents.Issues;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Report.Sections;
using ConcreteSiloFE.Documents.Results;
using ConcreteSiloFE.Documents.Schedule;
using ConcreteSiloFE.Documents.Sheets;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Documents.Workbooks;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Documents.Output;

/// <param name="Name">Its path in the output folder, with forward slashes.</param>
internal sealed record OutputFile(string Name, byte[] Contents);

/// <summary>
/// Makes every output of a result in memory, so that nothing on disk changes until all of them exist.
/// </summary>
internal static class OutputFiles
{
    public const string Drawings = "drawings";

    /// <summary>The files that both a design and a check write.</summary>
    public static readonly string[] OfEveryResult =
    [
        "report.html",
        "results.xlsx",
        "reinforcement.csv",
        "summary.json",
    ];

    public static OutputFile[] Of(SiloResult result, MarkRegister? marks, RunControl control)
    {
        AnalysedSilo silo = result.Analysis.Silo;
        control.Report("Drawing the sheets");
        var pages = new PageWriter(silo.Project.Report.Language, silo.Project.Report.Templates);
        pages.Language.KeepNamesOf(silo.Project);
        var sheets = new Lazy<ImmutableArray<Sheet>>(() => DrawingSet.Of(result, pages.Language, marks));
        // The report comes to the sheets last, so they are drawn meanwhile.
        IEnumerable<Sheet> whenDrawn = new[] { sheets }.SelectMany(drawn => drawn.Value);
        Func<IEnumerable<OutputFile>>[] jobs =
        [
            () => [Text("report.html", ReportWriter.Write(result, whenDrawn, pages)), .. ForOwner(result, pages)],
            () =>
                [
                    File("results.xlsx", stream => ResultsWorkbook.Write(result, Tables(result), stream)),
                    File("reinforcement.csv", stream =>
                        ReinforcementTables.WriteCsv(ReinforcementTables.Bars(result.Shells), result, stream)
                    ),
                    File("summary.json", stream => SummaryJson.Write(result, stream)),
                ],
            () => [.. ForBuilding(result, sheets.Value)],
            () => [.. ForIssue(result, marks, sheets.Value)],
        ];

        control.Report("Writing the outputs");
        Task<IEnumerable<OutputFile>>[] running =
        [
            .. jobs.Select(job =>
                Task.Factory.StartNew(job, control.Cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            ),
        ];

        // The jobs touch only memory, so a cancelled run need not wait for them.
        Task.WaitAll(running, control.Cancellation);
        return [.. running.SelectMany(job => job.Result)];
    }

    private static OutputFile[] ForOwner(SiloResult result, PageWriter pages) =>
        result.OwnerAnswers is null ? [] : [Text("owner.html", OwnerSection.Page(result, pages))];

    private static IEnumerable<OutputFile> ForBuilding(SiloResult result, ImmutableArray<Sheet> sheets)
    {
        foreach (Sheet sheet in sheets)
        {
            yield return File($"{Drawings}/{sheet.FileName}.dxf", stream => DxfWriter.Write(sheet, stream));
        }

        if (!result.Tendons.IsEmpty)
        {
            Table tendons = TendonTables.Stressing(result.Tendons);
            yield return File("tendons.csv", stream => ReinforcementTables.WriteCsv(tendons, result, stream));
        }

        if (result.Members.Piles is { } piles)
        {
            Table forces = PileTables.Forces(piles);
            yield return File("piles.csv", stream => ReinforcementTables.WriteCsv(forces, result, stream));
        }

        if (result.DesignedBars is { } designed)
        {
            string stamp = result.StampPhrase is null ? "" : $"# {result.StampPhrase}\n";
            yield return Text("bars.yaml", stamp + YamlWriter.Section("existing", designed));
        }

        if (result.Bars is null && result.LinerWork is null && result.Tendons.IsEmpty)
        {
            yield break;
        }

        // A check schedules only what strengthens the silo.
        BarSchedule schedule = result.Bars is { } bars
            ? BarSchedule.Of(result.Analysis.Project, bars, sheets, ConcretePart.Of(result.Analysis.Silo.Mesh.Volumes))
            : BarSchedule.Of(
                result.LinerWork?.Project ?? result.Analysis.Project,
                result.LinerWork?.Bars ?? new BarModel([]),
                sheets,
                [new ConcretePart("Liner", result.LinerWork?.Concrete ?? 0, [MemberKind.Liner])]
            );
        schedule = schedule with { Stamp = result.StampPhrase?.ToString(), Tendons = result.Tendons };
        yield return File("schedule.xlsx", stream => ScheduleWorkbook.Write(schedule, stream));
        yield return File("schedule.csv", stream => ScheduleCsv.Write(schedule, stream));
        yield return File("schedule.abs", stream => BvbsWriter.Write(schedule, stream));
    }

    private static IEnumerable<OutputFile> ForIssue(
        SiloResult result,
        MarkRegister? marks,
        ImmutableArray<Sheet> sheets
    )
    {
        if (!sheets.IsEmpty)
        {
            yield return File("drawings.pdf", stream => PdfWriter.Write(sheets, result.Analysis.Project.Name, stream));
        }

        if (marks is not null)
        {
            yield return File(RegisterFile.Name, stream => RegisterFile.Write(marks, stream));
            yield return Text("changes.csv", TablePrinter.ToText(IssueChanges.Table(marks), TableFormat.Csv));
        }
    }

    private static IEnumerable<Table> Tables(SiloResult result)
    {
        ActionSet actions = result.Analysis.Actions;
        Table[] loads =
        [
            ActionTables.Parameters(actions),
            ActionTables.Wall(actions),
            ActionTables.Hopper(actions),
            ActionTables.Bottom(actions),
            ActionTables.Wind(actions),
            ActionTables.Cases(actions),
            ActionTables.Combinations(actions),
        ];
        return ResultTables.Of(loads, result);
    }

    public static OutputFile Text(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    public static OutputFile File(string name, Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return new OutputFile(name, stream.ToArray());
    }
}
