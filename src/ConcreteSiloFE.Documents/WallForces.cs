using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Report.Teaching;
using ConcreteSiloFE.Documents.Results;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;
using ConcreteSiloFE.Regions;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents;

/// <summary>Points on the wall of one cell: each level with each angle.</summary>
/// <param name="Cell">Such as <c>A1</c>.</param>
/// <param name="Levels">In m. None means right up the wall.</param>
/// <param name="Angles">In degrees from +x. None means right round the cell.</param>
public sealed record WallCut(string Cell, IReadOnlyList<double> Levels, IReadOnlyList<double> Angles);

/// <summary>Tables of the forces in a wall. Each solves only the load cases that it needs.</summary>
public static class WallForces
{
    private const string EveryCase = "all";

    /// <summary>The forces in the load case of a name, or in each for <c>all</c>.</summary>
    /// <exception cref="InputException">The silo has no such place or load case.</exception>
    public static Printout InCase(
        SiloModel silo,
        WallCut cut,
        string loadCase,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(silo);
        LoadPlan loads = silo.Actions.Loads;
        int? only = CaseOf(loadCase, loads);
        bool IsWanted(LoadCase each) => only is not { } index || each.Name == loads.Cases[index].Name;
        List<WallPoint> points = Read(silo, cut, IsWanted, SiloProgress.Control(progress, cancellationToken));
        if (only is { } chosen)
        {
            loads = loads with { Cases = [loads.Cases[chosen]] };
            points = [.. points.Select(point => point with { Forces = Response.Of(1, _ => point.Forces[chosen]) })];
        }

        return new Printout(WallForceTables.ByCase(loads, points)) { Messages = WarningsOf(silo) };
    }

    /// <summary>The extremes over all fill patterns in one design situation, such as <c>uls</c>.</summary>
    /// <exception cref="InputException">The silo has no such place or situation.</exception>
    public static Printout Envelope(
        SiloModel silo,
        WallCut cut,
        string situation,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(silo);
        LoadPlan loads = silo.Actions.Loads;
        Situation chosen = loads.SituationOf(situation, "--envelope");
        bool IsWanted(LoadCase each) => chosen == Situation.Seismic || each.Action != ActionKind.Seismic;
        List<WallPoint> points = Read(silo, cut, IsWanted, SiloProgress.Control(progress, cancellationToken));
        return new Printout(WallForceTables.Envelope(loads, loads.Combinations[chosen], points))
        {
            Messages = WarningsOf(silo),
        };
    }

    /// <summary>Carries one force at one point through every combination, term by term.</summary>
    /// <param name="silo">The silo.</param>
    /// <param name="point">One level and one angle.</param>
    /// <param name="force">One of nh, nv, nhv, mh, mv, mhv, vh and vv.</param>
    /// <param name="largest">Which extreme; null for the greater in size.</param>
    /// <param name="progress">Told of each stage.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InputException">The silo has no such place, or the force has no such name.</exception>
    public static Printout Explain(
        SiloModel silo,
        WallCut point,
        string force,
        bool? largest = null,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(silo);
        if (point is not { Levels: [var level], Angles: [var angle] })
        {
            throw new ArgumentException("Give one level and one angle.", nameof(point));
        }

        int component = Resultants.Names.IndexOf(force) is >= 0 and var index
            ? index
            : throw new InputException(InputError.UnknownChoice("--force", force, Resultants.Names));
        SiloGeometry geometry = silo.Geometry;
        Cell cell = geometry.FindCell(point.Cell)
            ?? throw InputException.For(
                "--cell",
                $"found \"{point.Cell}\"; the cells are {string.Join(", ", geometry.Cells.Select(each => each.Name))}."
            );
        string place = Invariant($"cell {cell.Name}, level {level} m, angle {angle}°");
        string extent = Invariant($"{geometry.WallBaseLevel:0.##} to {geometry.TopLevel:0.##} m");
        Gauge gauge = new WallGauges(silo.FullMesh, cell).At(level, Degrees.Normalise(angle))
            ?? throw InputException.For(
                "--level",
                $"there is no wall at {place}. It runs from {extent}, but for its openings."
            );
        (ActionSet actions, ImmutableArray<Response> forces) = silo.Read(
            [gauge],
            _ => true,
            SiloProgress.Control(progress, cancellationToken)
        );
        var carried = new CarriedForce(actions, forces[0], place, component, largest);
        return SiloTables.Explained(new CombinationExplanation(actions, carried), WarningsOf(silo));
    }

    private static string[] WarningsOf(SiloModel silo) =>
        Printout.Warnings([.. silo.Actions.Notices, .. ModelNotices.Of(silo.Project, silo.FullMesh)]);

    private static List<WallPoint> Read(SiloModel silo, WallCut cut, Func<LoadCase, bool> isWanted, RunControl run)
    {
        List<(double Level, double Angle, Gauge Gauge)> places = Places(
            silo.FullMesh,
            cut.Cell,
            [.. cut.Levels],
            [.. cut.Angles]
        );
        ImmutableArray<Response> forces = silo.ReadForces([.. places.Select(place => place.Gauge)], isWanted, run);
        return [.. places.Zip(forces, (place, response) => new WallPoint(place.Level, place.Angle, response))];
    }

    /// <summary>Null for every case.</summary>
    private static int? CaseOf(string typed, LoadPlan loads)
    {
        bool Is(string name) => name.Equals(typed, StringComparison.OrdinalIgnoreCase);
        return Is(EveryCase) && !loads.Cases.Any(loadCase => Is(loadCase.Name)) ? null : loads.IndexOf(typed, "--case");
    }

    private static List<(double, double, Gauge)> Places(SiloMesh mesh, string name, double[] levels, double[] angles)
    {
        SiloGeometry silo = mesh.Geometry;
        Cell cell = silo.FindCell(name)
            ?? throw new InputException(
                InputError.UnknownChoice("--cell", name, silo.Cells.Select(known => known.Name))
            );
        foreach (
            double level in levels.Where(level => level < silo.WallBaseLevel - 1e-6 || level > silo.TopLevel + 1e-6)
        )
        {
            throw InputException.For(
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
                throw InputException.For(
                    "--angle",
                    Invariant($"at level {level} m and {angle}°, {cell.Name} has an opening.")
                );
            }
        }

        return places;
    }
}
