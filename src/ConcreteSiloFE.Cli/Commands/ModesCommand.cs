using System.CommandLine;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli.Commands;

internal static class ModesCommand
{
    private const int Most = 200;

    private enum FillChoice
    {
        Full,
        Empty,
    }

    public static Command Create(Terminal terminal)
    {
        Argument<string> project = CommonOptions.Project();
        Option<FillChoice> fill = ChoiceOption.Of<FillChoice>(
            "--fill",
            "With every compartment full (the default), or with all empty."
        );
        Option<double?> count = CommonOptions.Number(
            "--count",
            "How many modes. Left out: 12, or more until they hold half the mass."
        );
        Option<TableFormat> format = CommonOptions.Format();
        var command = new Command("modes", "Print periods and effective masses.") { project, fill, count, format };
        command.SetAction(parsed =>
        {
            int? wanted = Count(parsed.GetValue(count));
            SiloModel silo = terminal.Load(parsed.GetRequiredValue(project));
            bool full = parsed.GetValue(fill) == FillChoice.Full;
            Printout modes = terminal.WithProgress(progress =>
                SiloTables.Modes(silo, full, wanted, progress, terminal.Cancellation)
            );
            return terminal.Print(modes, parsed.GetValue(format));
        });
        return command;
    }

    private static int? Count(double? given) =>
        given is not { } value || (value is >= 1 and <= Most && double.IsInteger(value))
            ? (int?)given
            : throw new InputException(
                new InputError(
                    "--count",
                    FormattableString.Invariant($"found {value}; give a whole number from 1 to {Most}.")
                )
            );
}
