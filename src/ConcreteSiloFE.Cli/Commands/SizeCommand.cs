using System.CommandLine;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary><c>silofe size</c>: writes the project with the cheapest thicknesses that pass.</summary>
internal static class SizeCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> project = CommonOptions.Project();
        Option<TableFormat> format = CommonOptions.Format();
        var output = new Option<string>("--out")
        {
            Description = "The project file to write: .yaml or .xlsx. It must not exist yet.",
            HelpName = "FILE",
            Required = true,
        };
        var command = new Command("size", "Find the cheapest thicknesses that pass.") { project, output, format };
        command.SetAction(parsed =>
            Run(parsed.GetRequiredValue(project), parsed.GetRequiredValue(output), parsed.GetValue(format), terminal)
        );
        return command;
    }

    private static int Run(string source, string path, TableFormat format, Terminal terminal)
    {
        Project project = terminal.Load(source).Project;
        ProjectCopy.CheckAhead(path);
        SizingOptions prices = project.Sizing;
        terminal.Say(
            Invariant($"Prices: concrete {prices.ConcretePrice} a m³, bars {prices.SteelPrice} a tonne, ")
                + Invariant($"tendons {prices.TendonPrice} a tonne. The section sizing changes them.")
        );
        SiloSizing sizing = terminal.WithProgress(progress => SiloSizing.Run(project, progress, terminal.Cancellation));
        terminal.Out.Write(SiloTables.Trials(sizing).ToText(format));
        if (sizing is not { Sized: { } sized, Cheapest: { } cheapest })
        {
            VerdictPrinter.TellFailures(sizing.Result, terminal);
            terminal.Say("FAIL: no thicknesses were found that pass, and nothing was written.");
            return ExitCode.Fail;
        }

        ProjectCopy.Write(sized, source, path);
        terminal.Warn(sizing.Result.Doubts);
        SizingTrial given = sizing.Trials[0];
        foreach ((int index, string key) in sizing.Keys.Index())
        {
            terminal.Say(Invariant($"{key}: {cheapest.Thicknesses[index]} m, was {given.Thicknesses[index]} m"));
        }

        string before = given.Passes ? Invariant($"{given.Cost:0} as given") : "a silo that fails as given";
        terminal.Say(Invariant($"PASS at a cost of {cheapest.Cost:0}, against {before}. Wrote {path}."));
        return ExitCode.Pass;
    }
}
