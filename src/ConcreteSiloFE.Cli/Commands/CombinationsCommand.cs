using System.CommandLine;
using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Actions;
using ConcreteSiloFE.Documents.Report.Teaching;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;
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
        }.AcceptOnlyFromAmong([.. Resultants.Names]);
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
            string path = parsed.GetRequiredValue(project);
            TableFormat chosen = parsed.GetValue(format);
            WallPlace? probe = (
                parsed.GetValue(cell),
                parsed.GetValue(level),
                parsed.GetValue(angle),
                parsed.GetValue(force),
                parsed.GetValue(extreme)
            ) switch
            {
                (null, null, null, null, null) => null,
                ({ } name, { } z, { } theta, var component, var side) => new WallPlace(
                    name,
                    z,
                    theta,
                    component ?? "nh",
                    side
                ),
                _ => throw Refusal(
                    "",
                    "To carry a force through the combinations, give all of --cell, --level and --angle."
                ),
            };
            if (probe is not null)
            {
                Print(Carry(path, probe, terminal), chosen, terminal);
            }
            else if (parsed.GetValue(explain))
            {
                Print(new CombinationExplanation(LoadsCommand.Read(path, terminal)), chosen, terminal);
            }
            else
            {
                terminal.Print(
                    ActionTables.Combinations(LoadsCommand.Read(path, terminal), withZeros: chosen == TableFormat.Json),
                    chosen
                );
            }

            return ExitCode.Pass;
        });
        return command;
    }

    private static void Print(CombinationExplanation explanation, TableFormat format, Terminal terminal) =>
        terminal.Out.Write(
            format == TableFormat.Text ? explanation.ToText() : TablePrinter.ToText(explanation.ToTable(), format)
        );

    private static CombinationExplanation Carry(string path, WallPlace probe, Terminal terminal)
    {
        SiloGeometry geometry = GeometryBuilder.Build(terminal.Load(path));
        Cell cell = geometry.FindCell(probe.Cell)
            ?? throw Refusal(
                "--cell",
                $"found \"{probe.Cell}\"; the cells are {string.Join(", ", geometry.Cells.Select(each => each.Name))}."
            );
        string place = Invariant($"cell {cell.Name}, level {probe.Level} m, angle {probe.Angle}°");
        Meshing.SiloMesh mesh = Structure.MeshOf(geometry);
        Gauge gauge = new WallGauges(mesh, cell).At(probe.Level, Eurocodes.Tracing.Degrees.Normalise(probe.Angle))
            ?? throw Refusal(
                "--level",
                Invariant($"there is no wall at {place}. It runs from {geometry.WallBaseLevel:0.##} to ")
                    + Invariant($"{geometry.TopLevel:0.##} m, but for its openings.")
            );
        (ActionSet actions, Response response) = terminal.WithControl(work =>
        {
            using var structure = Structure.Create(mesh, work);
            var set = ActionSet.Build(geometry, () => (mesh, structure.Solver), work);
            return (set, structure.Read(set.Loads, [gauge], work)[0]);
        });
        terminal.Warn([.. actions.Notices, .. Meshing.ModelNotices.Of(mesh)]);
        bool? largest = probe.Extreme is null ? null : probe.Extreme == "max";
        return new CombinationExplanation(
            actions,
            new CarriedForce(actions, response, place, Resultants.Names.IndexOf(probe.Force), largest)
        );
    }

    private static InputException Refusal(string option, string message) => new(new InputError(option, message));

    private sealed record WallPlace(string Cell, double Level, double Angle, string Force, string? Extreme);
}
