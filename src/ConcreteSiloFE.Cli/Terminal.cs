using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;
using Spectre.Console;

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
    /// <summary>Null with <c>--no-cache</c>.</summary>
    public SiloCache? Cache { get; set; }

    /// <summary>Writes a table and its messages, and returns the exit code that goes with it.</summary>
    public int Print(Printout printout, TableFormat? format)
    {
        printout.WriteTo(Out, format);
        return Conclude(printout);
    }

    /// <summary>The same, without the table.</summary>
    public int Conclude(Printout printout)
    {
        Say(printout.Messages);
        return printout.Passes ? ExitCode.Pass : ExitCode.Fail;
    }

    public void Say(params IEnumerable<string> messages)
    {
        foreach (string message in messages)
        {
            Error.WriteLine(message);
        }
    }

    public void Warn(IEnumerable<string> warnings) => Say(warnings.Select(warning => $"warning: {warning}"));

    /// <summary>Reads a project for a command that gives no verdict, and warns of what it may have misread.</summary>
    public SiloModel Load(string path)
    {
        Project project = ProjectFile.Load(path);
        Warn(ProjectFile.Doubts(project));
        return Model(project);
    }

    public SiloModel Model(Project project) => SiloModel.Of(project, Cache);

    /// <summary>Runs a long job, with a bar for each of its stages.</summary>
    public T WithProgress<T>(Func<IProgress<SiloProgress>?, T> job)
    {
        if (!IsLive)
        {
            return job(null);
        }

        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) }
        );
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
