using System.CommandLine;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary><c>silofe strengthen</c>: finds the least tendons or liner with which a silo that stands passes.</summary>
internal static class StrengthenCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> source = CommonOptions.Project();
        var with = new Option<StrengtheningMethod>("--with")
        {
            HelpName = "tendons|liner",
            Description = "External tendons, or a concrete liner.",
            Required = true,
        };
        var target = new Option<string>("--out")
        {
            HelpName = "FILE",
            Description = "The strengthened project, as .yaml or .xlsx. It must not exist yet.",
            Required = true,
        };
        var results = new Option<string>("--results")
        {
            HelpName = "DIR",
            Description = "The folder for its check, sheets and schedule. Left out: beside FILE, as NAME-check.",
        };
        var language = new Option<string>("--language")
        {
            HelpName = "en|pt",
            Description = "The language of the reports.",
        };
        Option<string> bars = CheckCommand.BarsOption();
        var command = new Command("strengthen", "Find the least strengthening with which a silo that stands passes.")
        {
            source,
            with,
            target,
            results,
            bars,
            language,
        };
        command.SetAction(parsed =>
        {
            (string from, string file) = (parsed.GetRequiredValue(source), parsed.GetRequiredValue(target));
            (Project project, Existing existing) = CheckCommand.WithBars(ProjectFile.Load(from), parsed.GetValue(bars));
            project = project with
            {
                Report = project.Report with
                {
                    Language = parsed.GetValue(language)?.ToLowerInvariant() ?? project.Report.Language,
                },
            };
            ProjectCopy.CheckAhead(file);
            string folder = parsed.GetValue(results) ?? Path.ChangeExtension(file, null) + "-check";
            OutputFolder.CheckAhead(project, folder);
            SiloResult result = terminal.WithProgress(progress =>
                terminal.Model(project).Strengthen(existing, parsed.GetValue(with), progress, terminal.Cancellation)
            );
            if (result.Status == SiloStatus.Fail)
            {
                VerdictPrinter.TellFailures(result, terminal);
                terminal.Say("FAIL: no project was written.");
                return ExitCode.Fail;
            }

            terminal.Warn(
                terminal.WithProgress(progress => OutputFolder.Write(result, folder, progress, terminal.Cancellation))
            );
            ProjectCopy.Write(result.Analysis.Project, from, file);
            VerdictPrinter.Tell(result, folder, terminal);
            Project strengthened = result.Analysis.Project;
            bool isUnchanged =
                strengthened.Liner == project.Liner
                && strengthened.Prestress.Count == Math.Max(project.Prestress.Count, existing.Tendons.Count);
            terminal.Say(
                isUnchanged
                    ? $"Nothing fails, so {file} holds the silo as it is."
                    : $"The strengthened project is {file}"
            );
            return VerdictPrinter.ExitCodeOf(result);
        });
        return command;
    }
}
