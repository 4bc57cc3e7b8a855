using System.CommandLine;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary><c>silofe run</c>: analyses, designs, details, and writes every output.</summary>
internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new OutputOptions("results");
        Command command = options.NewCommand(
            "run",
            "Analyse and design a silo, and write its report, drawings and schedules."
        );
        command.SetAction(parsed =>
        {
            Project project = options.Load(parsed);
            return VerdictPrinter.ExitCodeOf(
                options.Produce(parsed, project, terminal, progress =>
                    SiloAnalysis.Run(project, progress, terminal.Cancellation).Design(progress, terminal.Cancellation)
                )
            );
        });
        return command;
    }
}
