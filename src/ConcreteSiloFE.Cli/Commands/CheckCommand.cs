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
        Option<string> bars = BarsOption();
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
        var owner = new Option<bool>("--owner")
        {
            Description = "Also find the fill of each compartment, rules of operation, and both ways of strengthening.",
        };
        Command command = options.NewCommand("check", "Verify the bars of a silo that stands.");
        foreach (Option option in new Option[] { bars, highestFill, emptyInterstices, products, owner })
        {
            command.Add(option);
        }

        command.SetAction(parsed =>
        {
            (Project project, Existing existing) = WithBars(options.Load(parsed), parsed.GetValue(bars));
            string[] others = parsed
                .GetValue(products)
                ?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                ?? [];
            var asked = new OwnerQuestions
            {
                HighestFill = parsed.GetValue(highestFill),
                EmptyInterstices = parsed.GetValue(emptyInterstices),
                Products = others,
                Remedies = parsed.GetValue(owner),
            };

            SiloResult result = options.Produce(parsed, project, terminal, progress =>
                terminal.Model(project).Assess(existing, asked, progress, terminal.Cancellation)
            );
            if (
                result.Status == SiloStatus.Fail
                && project.Product is not null
                && asked is { HighestFill: false, EmptyInterstices: false, Products: [], Remedies: false }
            )
            {
                terminal.Say("To find what it may hold, add --highest-fill. For the remedies too, add --owner.");
            }

            return VerdictPrinter.ExitCodeOf(result);
        });
        return command;
    }

    public static Option<string> BarsOption() =>
        new("--bars")
        {
            HelpName = "FILE",
            Description = "A file whose existing section takes the place of the project's.",
        };

    public static (Project Project, Existing Bars) WithBars(Project project, string? path)
    {
        project = path is null ? project : ProjectFile.WithBars(project, path);
        return (
            project,
            project.Existing
                ?? throw new InputException(
                    new InputError(
                        Section,
                        "missing; give the bars in that section of the project, or with --bars FILE."
                    )
                )
        );
    }
}
