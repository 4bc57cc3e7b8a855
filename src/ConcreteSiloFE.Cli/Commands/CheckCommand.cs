using System.CommandLine;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary><c>silofe check</c>: verifies the bars of a silo that stands.</summary>
internal static class CheckCommand
{
    private const string Section = "existing";

    public static Command Create(Terminal terminal)
    {
        var options = new OutputOptions("check");
        var bars = new Option<string>("--bars")
        {
            HelpName = "FILE",
            Description = "A file whose existing section takes the place of the project's.",
        };
        var highestFill = new Option<bool>("--highest-fill")
        {
            Description = "Also find the highest fill that passes.",
        };
        var emptyInterstices = new Option<bool>("--empty-interstices")
        {
            Description = "Also try it with the interstices left empty.",
        };
        var products = new Option<string>("--products")
        {
            HelpName = "all|NAME,…",
            Description = "Also try it with other products.",
        };
        Command command = options.NewCommand("check", "Verify the bars of a silo that stands.");
        foreach (Option option in new Option[] { bars, highestFill, emptyInterstices, products })
        {
            command.Add(option);
        }

        command.SetAction(parsed =>
        {
            Project project = options.Load(parsed);
            project = parsed.GetValue(bars) is { } path ? ProjectFile.WithBars(project, path) : project;
            Existing existing = project.Existing
                ?? throw new InputException(
                    new InputError(
                        Section,
                        "missing; give the bars in that section of the project, or with --bars FILE."
                    )
                );
            string[] others = parsed
                .GetValue(products)
                ?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                ?? [];
            var asked = new OwnerQuestions
            {
                HighestFill = parsed.GetValue(highestFill),
                EmptyInterstices = parsed.GetValue(emptyInterstices),
                Products = others,
            };

            SiloResult result = options.Produce(parsed, project, terminal, progress =>
                SiloModel.Of(project).Assess(existing, asked, progress, terminal.Cancellation)
            );
            if (
                result.Status == SiloStatus.Fail
                && project.Product is not null
                && asked is { HighestFill: false, EmptyInterstices: false, Products: [] }
            )
            {
                terminal.Say("To find what it may hold, add --highest-fill, --empty-interstices or --products all.");
            }

            return VerdictPrinter.ExitCodeOf(result);
        });
        return command;
    }
}
