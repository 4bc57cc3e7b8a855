using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using Spectre.Console;
using Table = ConcreteSiloFE.Documents.Tables.Table;

namespace ConcreteSiloFE.Cli;

/// <summary>
/// Where a command writes: data to <paramref name="Out"/>, progress and messages to <paramref name="Error"/>.
/// </summary>
/// <param name="IsLive">A person is watching the messages, so progress is shown.</param>
internal sealed record Terminal(
    TextWriter Out,
    TextWriter Error,
    bool IsLive = false,
    CancellationToken Cancellation = default
)
{
    public void Print(Table table, TableFormat format) => Out.Write(TablePrinter.ToText(table, format));

    public void Say(string message) => Error.WriteLine(message);

    public void Warn(IEnumerable<Notice> notices)
    {
        foreach (Notice notice in notices.Where(notice => notice.Kind == NoticeKind.Warning))
        {
            Say($"warning: {notice.Text}");
        }
    }

    /// <summary>Reads a project for a command that gives no verdict, and warns of what it may have misread.</summary>
    public Project Load(string path)
    {
        Project project = ProjectFile.Load(path);
        Warn(project.Doubts.Select(doubt => doubt.Warning));
        return project;
    }

    /// <summary>Reads a table of another program's, and warns of what it left out or may have misread.</summary>
    public TableRows<T> LoadTable<T>(string path)
    {
        TableRows<T> table = TableFile.Read<T>(path);
        if (!table.OtherColumns.IsEmpty)
        {
            Say($"warning: these columns are not used: {string.Join(", ", table.OtherColumns)}.");
        }

        Warn(table.Doubts);
        return table;
    }

    public T WithControl<T>(Func<RunControl, T> job) =>
        WithProgress(progress => job(SiloProgress.Control(progress, Cancellation)));

    /// <summary>Runs a long job, with a bar for each of its stages.</summary>
    public T WithProgress<T>(Func<IProgress<SiloProgress>?, T> job)
    {
        if (!IsLive)
        {
            return job(null);
        }

        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Error) });
        return console
            .Progress()
            .AutoClear(true)
            .Columns(
                new TaskDescriptionColumn { Alignment = Justify.Left },
                new ProgressBarColumn(),
                new ElapsedTimeColumn()
            )
            .Start(context => job(new ProgressBars(context)));
    }

    private sealed class ProgressBars(ProgressContext context) : IProgress<SiloProgress>
    {
        private readonly Lock _gate = new();
        private (string Stage, ProgressTask Bar)? _current;

        public void Report(SiloProgress value)
        {
            lock (_gate)
            {
                if (_current?.Stage != value.Stage)
                {
                    _current?.Bar.IsIndeterminate(false).Value(1).StopTask();
                    _current = (value.Stage, context.AddTask(Markup.Escape(value.Stage), maxValue: 1));
                }

                _current.Value.Bar.IsIndeterminate(value.Fraction == 0).Value(Math.Min(value.Fraction, 0.999));
            }
        }
    }
}
