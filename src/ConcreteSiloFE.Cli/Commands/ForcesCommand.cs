using System.CommandLine;
using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Results;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;
using ConcreteSiloFE.Regions;
using static System.FormattableString;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary><c>silofe forces</c>: prints wall forces at points, or along a cut.</summary>
internal static class ForcesCommand
{
    private const string EveryCase = "all";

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
                throw Refusal("", "Give either --case or --envelope.");
            }

            SiloGeometry silo = GeometryBuilder.Build(terminal.Load(parsed.GetRequiredValue(project)));
            ActionSet unsolved = ActionSet.Build(silo);
            Situation? situation = situationName is null ? null : SituationOf(situationName, unsolved.Loads);
            int? only = caseName is null ? null : CaseOf(caseName, unsolved.Loads);
            SiloMesh mesh = Structure.MeshOf(silo);
            List<(double Level, double Angle, Gauge Gauge)> places = Places(
                mesh,
                parsed.GetRequiredValue(cell),
                parsed.GetValue(levels) ?? [],
                parsed.GetValue(angles) ?? []
            );
            bool needsModes =
                situation == Situation.Seismic
                || (situation is null && (only is not { } n || unsolved.Loads.Cases[n].Action == ActionKind.Seismic));

            terminal.Warn([.. unsolved.Notices, .. ModelNotices.Of(mesh)]);
            terminal.Print(
                terminal.WithControl(work =>
                {
                    using var structure = Structure.Create(mesh, work);
                    LoadPlan loads = needsModes
                        ? structure.ActionsOf(silo.Project, work).Loads
                        : WithoutEarthquake(unsolved);
                    loads = only is { } index ? loads with { Cases = [loads.Cases[index]] } : loads;
                    ImmutableArray<Response> forces = structure.Read(
                        loads,
                        [.. places.Select(place => place.Gauge)],
                        work
                    );
                    List<WallPoint> points =
                    [
                        .. places.Zip(forces, (place, response) => new WallPoint(place.Level, place.Angle, response)),
                    ];
                    return situation is { } chosen
                        ? WallForceTables.Envelope(loads, loads.Combinations[chosen], points)
                        : WallForceTables.ByCase(loads, points);
                }),
                parsed.GetValue(format)
            );
            return ExitCode.Pass;
        });
        return command;
    }

    /// <summary>
    /// The modes take longer than all the other cases together, so they are found only when asked for.
    /// </summary>
    private static LoadPlan WithoutEarthquake(ActionSet actions) =>
        actions.Loads with
        {
            Cases =
            [
                .. actions.Loads.Cases.Select(loadCase =>
                    loadCase.Action == ActionKind.Seismic ? loadCase with { Apply = _ => { } } : loadCase
                ),
            ],
        };

    private static Situation SituationOf(string typed, LoadPlan loads)
    {
        Dictionary<string, Situation> known = loads
            .Combinations.Keys.Order()
            .ToDictionary(Extremes.Key, StringComparer.OrdinalIgnoreCase);
        return known.TryGetValue(typed, out Situation situation)
            ? situation
            : throw Refusal("--envelope", KeyChecks.UnknownChoice(typed, known.Keys));
    }

    /// <summary>Null for every case.</summary>
    private static int? CaseOf(string typed, LoadPlan loads)
    {
        List<string> names = [.. loads.Cases.Select(loadCase => loadCase.Name)];
        int index = names.FindIndex(name => name.Equals(typed, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? index
            : typed.Equals(EveryCase, StringComparison.OrdinalIgnoreCase) ? null
            : throw Refusal(
                "--case",
                $"{Spelling.Quote(typed)} is no load case of this project.{Spelling.Suggestion(typed, names)} "
                    + "See silofe loads --table cases."
            );
    }

    private static List<(double, double, Gauge)> Places(SiloMesh mesh, string name, double[] levels, double[] angles)
    {
        SiloGeometry silo = mesh.Geometry;
        Cell cell = silo.FindCell(name)
            ?? throw Refusal("--cell", KeyChecks.UnknownChoice(name, [.. silo.Cells.Select(known => known.Name)]));
        foreach (
            double level in levels.Where(level => level < silo.WallBaseLevel - 1e-6 || level > silo.TopLevel + 1e-6)
        )
        {
            throw Refusal(
                "--level",
                Invariant(
                    $"found {level} m; the walls run from level {silo.WallBaseLevel:0.###} to {silo.TopLevel:0.###} m."
                )
            );
        }

        var walls = new WallGauges(mesh, cell);
        double[] round = angles.Length > 0 ? angles : [.. walls.Angles];
        List<(double, double, Gauge)> places = [];
        foreach (
            (double level, double angle) in (levels.Length > 0 ? levels : walls.Levels).SelectMany(
                _ => round,
                (level, angle) => (level, angle)
            )
        )
        {
            if (walls.At(level, angle) is { } gauge)
            {
                places.Add((level, angle, gauge));
            }
            else if (levels.Length > 0 && angles.Length > 0)
            {
                throw Refusal("--angle", Invariant($"at level {level} m and {angle}°, {cell.Name} has an opening."));
            }
        }

        return places;
    }

    private static InputException Refusal(string option, string message) => new(new InputError(option, message));
}
