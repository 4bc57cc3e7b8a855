using System.CommandLine;
using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli.Commands;

internal static class ModesCommand
{
    private const int FewestByDefault = 12;
    private const int MostByDefault = 96;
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
            SiloGeometry silo = GeometryBuilder.Build(terminal.Load(parsed.GetRequiredValue(project)));
            Modes modes = terminal.WithControl(work => Find(silo, parsed.GetValue(fill), wanted, work));
            terminal.Print(TableOf(modes), parsed.GetValue(format));
            Vec3 share = Share(modes, modes.Items);
            terminal.Say(
                FormattableString.Invariant($"These modes hold {100 * share.X:0} % in x and ")
                    + FormattableString.Invariant($"{100 * share.Y:0} % in y of the ")
                    + FormattableString.Invariant($"{modes.TotalMass.X:0} t that sway.")
            );
            return ExitCode.Pass;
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

    private static Modes Find(SiloGeometry silo, FillChoice fill, int? count, RunControl work)
    {
        var actions = ActionSet.Build(silo, null, work);
        using var structure = Structure.Create(silo, work);
        Vec3[] masses = actions.Masses(structure.Mesh, fill == FillChoice.Full).ForModes();
        work.Report("Finding the modes");

        // The lowest modes of a wide, open cell are ovalling, which holds no mass; its sway comes later.
        for (int trial = count ?? FewestByDefault; ; trial *= 2)
        {
            Modes modes = ModalAnalysis.Solve(structure.Solver, masses, trial, work.Cancellation);
            if (count is not null || trial >= MostByDefault || Share(modes, modes.Items) is { X: >= 0.5, Y: >= 0.5 })
            {
                return modes;
            }
        }
    }

    private static Vec3 Share(Modes modes, IEnumerable<Mode> some)
    {
        Vec3 mass = some.Aggregate(default(Vec3), (sum, mode) => sum + mode.EffectiveMass);
        return new Vec3(mass.X / modes.TotalMass.X, mass.Y / modes.TotalMass.Y, mass.Z / modes.TotalMass.Z);
    }

    private static Table TableOf(Modes modes) =>
        new(
            "Natural modes, with effective masses as shares of the total",
            [
                new("mode", "", 0),
                new("period", "s", 4),
                new("frequency", "Hz", 3),
                new("mass_x", "", 4),
                new("mass_y", "", 4),
                new("mass_z", "", 4),
            ],
            [
                .. from entry in modes.Items.Index()
                let share = Share(modes, [entry.Item])
                select new object?[]
                {
                    entry.Index + 1,
                    entry.Item.Period,
                    entry.Item.Frequency,
                    share.X,
                    share.Y,
                    share.Z,
                },
            ]
        );
}
