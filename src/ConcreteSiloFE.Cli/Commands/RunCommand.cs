using System.CommandLine;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary><c>silofe run</c>: analyses, designs, details, and writes every output.</summary>
internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new OutputOptions("results");
        var bars = new Option<string>("--bars")
        {
            HelpName = "FILE",
            Description =
                "Check, detail and draw the bars in this file's existing section, such as an edited bars.yaml.",
        };
        var previous = new Option<string>("--previous")
        {
            HelpName = "DIR",
            Description =
                "Keep the bar marks of the issue in this folder. Left out: of the output folder, if it holds one.",
        };
        var newMarks = new Option<bool>("--new-marks") { Description = "Number the bar marks from 1 again." };
        Command command = options.NewCommand(
            "run",
            "Analyse and design a silo, and write its report, drawings and schedules."
        );
        foreach (Option option in new Option[] { bars, previous, newMarks })
        {
            command.Add(option);
        }

        command.SetAction(parsed =>
        {
            Project project = options.Load(parsed);
            string? own = parsed.GetValue(bars);
            project = own is null ? project : ProjectFile.WithBars(project, own);
            PreviousIssue IssueFor(string folder) =>
                (parsed.GetValue(previous), parsed.GetValue(newMarks)) switch
                {
                    (null, false) => PreviousIssue.InOutput(folder, project),
                    (null, true) => PreviousIssue.None,
                    ({ } other, false) => PreviousIssue.In(other, project),
                    _ => throw new InputException(new InputError(newMarks.Name, "Give it or --previous, not both.")),
                };
            SiloResult Job(IProgress<SiloProgress>? progress) =>
                own is null
                    ? terminal
                        .Model(project)
                        .Analyse(progress, terminal.Cancellation)
                        .Design(progress, terminal.Cancellation)
                    : terminal.Model(project).Detail(project.Existing!, progress, terminal.Cancellation);
            return VerdictPrinter.ExitCodeOf(options.Produce(parsed, project, terminal, Job, IssueFor));
        });
        return command;
    }
}
