using System.CommandLine;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary><c>silofe forces</c>: prints wall forces at points, or along a cut.</summary>
internal static class ForcesCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> project = CommonOptions.Project();
        var cell = new Option<string>("--cell") { Description = "The cell, such as A1.", Required = true };
        Option<double[]> levels = CommonOptions.Numbers(
            "--level",
            "Levels in m, with commas between. Left out: right up the wall."
        );
        Option<double[]> angles = CommonOptions.Numbers(
            "--angle",
            "Angles from +x, with commas between. Left out: right round the cell."
        );
        var loadCase = new Option<string>("--case")
        {
            HelpName = "NAME|all",
            Description = "A load case: see silofe loads --table cases.",
        };
        var envelope = new Option<string>("--envelope")
        {
            HelpName = "uls",
            Description =
                "The extremes over all fill patterns: "
                + "uls, accidental, seismic, characteristic, frequent or quasi-permanent.",
        };
        Option<TableFormat> format = CommonOptions.Format();
        var command = new Command("forces", "Print wall forces at points, or along a cut.")
        {
            project,
            cell,
            levels,
            angles,
            loadCase,
            envelope,
            format,
        };
        command.SetAction(parsed =>
        {
            (string? caseName, string? situationName) = (parsed.GetValue(loadCase), parsed.GetValue(envelope));
            if ((caseName is null) == (situationName is null))
            {
                throw new InputException(new InputError("", "Give either --case or --envelope."));
            }

            SiloModel silo = terminal.Load(parsed.GetRequiredValue(project));
            var cut = new WallCut(
                parsed.GetRequiredValue(cell),
                parsed.GetValue(levels) ?? [],
                parsed.GetValue(angles) ?? []
            );
            Printout forces = terminal.WithProgress(progress =>
                caseName is null
                    ? WallForces.Envelope(silo, cut, situationName!, progress, terminal.Cancellation)
                    : WallForces.InCase(silo, cut, caseName, progress, terminal.Cancellation)
            );
            return terminal.Print(forces, parsed.GetValue(format));
        });
        return command;
    }
}
