using System.CommandLine;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary>
/// <c>silofe combinations</c>: prints the combinations and their factors, or explains them term by term.
/// </summary>
internal static class CombinationsCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> project = CommonOptions.Project();
        Option<TableFormat> format = CommonOptions.Format();
        var explain = new Option<bool>("--explain")
        {
            Description = "Write out each term, with the table that its factors come from.",
        };
        var cell = new Option<string?>("--cell")
        {
            Description = "Carry a force in this cell's wall through every combination.",
        };
        Option<double?> level = CommonOptions.Number("--level", "Level of the point, in m.");
        Option<double?> angle = CommonOptions.Number(
            "--angle",
            "Angle of the point, in degrees anticlockwise from +x."
        );
        Option<string?> force = new Option<string?>("--force")
        {
            Description = "The force to carry. Left out: nh.",
        }.AcceptOnlyFromAmong("nh", "nv", "nhv", "mh", "mv", "mhv", "vh", "vv");
        Option<string?> extreme = new Option<string?>("--extreme")
        {
            Description = "Its extreme. Left out: the greater in size.",
        }.AcceptOnlyFromAmong("max", "min");
        var command = new Command("combinations", "Print the combinations and their factors.")
        {
            project,
            format,
            explain,
            cell,
            level,
            angle,
            force,
            extreme,
        };
        command.SetAction(parsed =>
        {
            (string? name, double? z, double? theta) = (
                parsed.GetValue(cell),
                parsed.GetValue(level),
                parsed.GetValue(angle)
            );
            (string? component, string? side) = (parsed.GetValue(force), parsed.GetValue(extreme));
            WallCut? point = (name, z, theta, component, side) switch
            {
                (null, null, null, null, null) => null,
                (not null, not null, not null, _, _) => new WallCut(name, [z.Value], [theta.Value]),
                _ => throw new InputException(
                    new InputError(
                        "",
                        "To carry a force through the combinations, give all of --cell, --level and --angle."
                    )
                ),
            };
            SiloModel silo = terminal.Load(parsed.GetRequiredValue(project));
            bool? largest = side is null ? null : side == "max";
            Printout combinations = point is null
                ? SiloTables.Combinations(silo, parsed.GetValue(explain))
                : terminal.WithProgress(progress =>
                    WallForces.Explain(silo, point, component ?? "nh", largest, progress, terminal.Cancellation)
                );
            return terminal.Print(combinations, parsed.GetValue(format));
        });
        return command;
    }
}
