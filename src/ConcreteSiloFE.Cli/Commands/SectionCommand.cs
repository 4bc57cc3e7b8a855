using System.CommandLine;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Documents.Sections;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary><c>silofe section</c>: designs shell forces that came from another program.</summary>
internal static class SectionCommand
{
    private const int FailuresListed = 10;

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FORCES")
        {
            Description = "A CSV file with id nx ny nxy mx my mxy vx vy, in kN/m and kNm/m.",
        };
        Option<string> thickness = SectionSizes.Option(nameof(SectionSizes.Thickness));
        var concrete = new Option<string>("--concrete")
        {
            Description = "Strength class, such as C30/37.",
            Required = true,
        };
        var steel = new Option<string>("--steel")
        {
            Description = "Grade of the bars.",
            DefaultValueFactory = _ => "B500B",
        };
        Option<string> axis = SectionSizes.Option(nameof(SectionSizes.AxisDistance));
        Option<string> axisY = SectionSizes.Option(nameof(SectionSizes.AxisDistanceY));
        var annex = new Option<string>("--annex")
        {
            Description = "National annex: EN or PT.",
            DefaultValueFactory = _ => "EN",
        };
        Option<TableFormat> format = CommonOptions.Format();
        var command = new Command("section", "Design shell forces that came from another program.")
        {
            file,
            thickness,
            concrete,
            steel,
            axis,
            axisY,
            annex,
            format,
        };
        command.SetAction(parsed =>
        {
            SectionSizes sizes = SectionSizes.Read(parsed, terminal);
            ShellSection section = Section(
                sizes.Thickness,
                sizes.AxisDistance,
                sizes.AxisDistanceY ?? sizes.AxisDistance
            );
            DesignStrengths strengths = Strengths(
                parsed.GetRequiredValue(concrete),
                parsed.GetValue(steel)!,
                parsed.GetValue(annex)!
            );
            TableRows<ForceRow> table = terminal.LoadTable<ForceRow>(parsed.GetRequiredValue(file));
            return Run(table, section, strengths, parsed.GetValue(format), terminal);
        });
        return command;
    }

    private static int Run(
        TableRows<ForceRow> table,
        ShellSection section,
        DesignStrengths strengths,
        TableFormat format,
        Terminal terminal
    )
    {
        (ForceRow Row, SectionDesign Design)[] results =
        [
            .. table
                .Rows.AsParallel()
                .AsOrdered()
                .WithCancellation(terminal.Cancellation)
                .Select(row => (row, SectionDesign.Of(row.ToForces(), section, strengths))),
        ];
        terminal.Print(SectionTable.Of(results), format);
        int[] failed =
        [
            .. Enumerable.Range(0, results.Length).Where(i => results[i].Design.Failure != SectionFailure.None),
        ];
        foreach (int i in failed.Take(FailuresListed))
        {
            bool Passes(double h) =>
                SectionDesign.Of(results[i].Row.ToForces(), section with { Thickness = h }, strengths).Failure
                == SectionFailure.None;
            string help = Remedy.LeastThickness(section.Thickness, Passes) is { } needed
                ? Invariant($"A thickness of {needed / 1000:0.00} m would pass.")
                : "Four times the thickness would not pass.";
            terminal.Say($"fails: {table.Locations[i]}: {SectionTable.Reason(results[i].Design.Failure)}. {help}");
        }

        if (failed.Length > FailuresListed)
        {
            terminal.Say(Invariant($"{failed.Length} rows fail in all."));
        }

        terminal.Say("not checked: minimum steel, and stresses and crack widths in service.");
        return failed.Length > 0 ? ExitCode.Fail : ExitCode.Pass;
    }

    private static ShellSection Section(double thickness, double axisX, double axisY)
    {
        double h = Math.Round(1000 * thickness, 6);
        foreach ((string key, double axis) in new[] { ("--axis-distance", axisX), ("--axis-distance-y", axisY) })
        {
            if (axis > 0.45 * h)
            {
                throw Refusal(
                    key,
                    Invariant($"Found {axis}; give it in millimetres, from 5 to {0.45 * h:0.#}, ")
                        + "so that each face has its own bars."
                );
            }
        }

        return ShellSection.Of(h, layer => new BarLayer(0, ShellSection.IsX(layer) ? axisX : axisY));
    }

    private static DesignStrengths Strengths(string concrete, string steel, string annex)
    {
        ConcreteValues values = BuiltInAnnexes.Has(annex)
            ? BuiltInAnnexes.Get(annex).Concrete
            : throw Refusal("--annex", $"'{annex}' is not an annex. Use {string.Join(" or ", BuiltInAnnexes.Names)}.");
        return new DesignStrengths(
            ConcreteMaterial.Find(concrete)
                ?? throw Refusal(
                    "--concrete",
                    $"'{concrete}' is not a strength class. Use {string.Join(", ", ConcreteMaterial.Classes)}."
                ),
            SteelMaterial.Find(steel)
                ?? throw Refusal("--steel", $"'{steel}' is not a known grade. Use {SteelMaterial.KnownGrades}."),
            values,
            values.Persistent
        );
    }

    private static InputException Refusal(string option, string message) => new(new InputError(option, message));
}
