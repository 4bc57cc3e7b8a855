using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Assessment;

namespace ConcreteSiloFE.Studies.Remedies;

/// <summary>
/// Finds the thinnest and shortest liner with which a silo that stands passes, and its lightest bars.
/// </summary>
/// <param name="asItStands">The silo without it.</param>
/// <param name="withTrials">Builds and factorises a project, and runs a search on its trials.</param>
internal sealed class LinerRemedy(
    (AnalysedSilo Silo, Outcome Outcome) asItStands,
    Existing bars,
    Func<Project, Func<Trials, Remedied>, Remedied> withTrials
)
{
    private static readonly double[] Thicknesses = [0.08, 0.10, 0.12, 0.14, 0.16, 0.20, 0.25, 0.30];
    private static readonly double[] DowelSpacings = [600, 500, 400, 300, 250, 200];
    private static readonly double[] Diameters = [8, 10, 12, 16, 20, 25];
    private static readonly double[] Spacings = [200, 175, 150, 125, 100];

    private readonly Project _project = asItStands.Silo.Project;
    private readonly SiloGeometry _silo = asItStands.Silo.Geometry;
    private readonly ImmutableArray<double> _edges = BandLevels.OfStorageWalls(asItStands.Silo.Geometry);
    private int _count;

    /// <summary>Null where no circular wall fails.</summary>
    public Remedied? Find()
    {
        List<(Cell Cell, double Level)> weak = [.. Remedied.CurableIn(asItStands.Outcome, _silo)];
        Remedied? best = null;
        foreach (double thickness in weak.Count == 0 ? [] : Thicknesses.Where(each => each <= _silo.LeastSpan / 10))
        {
            // A liner draws force to its ends, so it grows over whatever then fails beside it.
            for (
                Liner? tried = null;
                Covering(weak, thickness) is var liner
                    && !IsSame(liner, tried)
                    && MeshesIn(liner) is { Length: > 0 } meshes;
                tried = liner
            )
            {
                Project lined = _project with { Liner = liner };
                Remedied found = withTrials(lined, trials => Search(trials, lined, meshes));
                if (!found.Fails)
                {
                    return found;
                }

                best = best is null || found.Utilisation < best.Utilisation ? found : best;
                weak.AddRange(Remedied.CurableIn(found.Outcome, _silo));
            }

            if (best is not null && !Remedied.CurableIn(best.Outcome, _silo).Any())
            {
                break;
            }
        }

        return best;
    }

    private static bool IsSame(Liner liner, Liner? other) =>
        (liner.FromLevel, liner.ToLevel, liner.Cells.Count) == (other?.FromLevel, other?.ToLevel, other?.Cells.Count);

    /// <summary>The hoops bear the blame where they are asked for more than the vertical bars.</summary>
    private static bool StrainsHoops(Resultants f, double thickness) =>
        f.Nh + (Math.Abs(f.Mh) / (0.35 * thickness)) >= f.Nv + (Math.Abs(f.Mv) / (0.35 * thickness));

    private Liner Covering(List<(Cell Cell, double Level)> weak, double thickness)
    {
        string[] cells =
        [
            .. weak.Select(found => found.Cell).Distinct().OrderBy(cell => cell.Index).Select(cell => cell.Name),
        ];
        return new Liner
        {
            Thickness = thickness,
            Cells = cells.Length < _silo.MainCells.Count() ? cells : [],
            FromLevel = _edges[Remedied.LiftAt(_edges, weak.Min(found => found.Level))],
            ToLevel = _edges[Remedied.LiftAt(_edges, weak.Max(found => found.Level)) + 1],
        };
    }

    /// <summary>The bars that fit the liner and give its least steel, the lightest first.</summary>
    private Spaced[] MeshesIn(Liner liner)
    {
        var materials = SiloMaterials.Of(SiloMaterials.OfLiner(_project, liner));
        double thickness = liner.Thickness.ToMillimetres();
        IEnumerable<Spaced> meshes = Diameters
            .Where(size => materials.Cover + (2 * size) + LinerSurvey.Gap <= thickness + 1e-6)
            .SelectMany(_ => Spacings, Spaced.Of);
        return [.. meshes.Where(mesh => mesh.Area >= Lining.Least(materials, thickness)).OrderBy(mesh => mesh.Area)];
    }

    /// <summary>The dials are the hoops of each lift, then the vertical bars, and last the dowels.</summary>
    private Remedied Search(Trials trials, Project lined, Spaced[] meshes)
    {
        Liner liner = lined.Liner!;
        ImmutableArray<double> edges = [.. _edges.Where(level => level >= liner.FromLevel && level <= liner.ToLevel)];
        int lifts = edges.Length - 1;
        ExistingBars Entry(BarRun direction, Spaced mesh) =>
            new()
            {
                Part = BarPart.Liner,
                Direction = direction,
                Face = BarPosition.Inner,
                Diameter = mesh.Diameter,
                Spacing = mesh.Spacing,
            };
        Project With(int[] settings)
        {
            int[] changes =
            [
                .. Enumerable.Range(0, lifts).Where(lift => lift == 0 || settings[lift] != settings[lift - 1]),
                lifts,
            ];
            IEnumerable<ExistingBars> hoops = changes.Zip(changes.Skip(1), (from, to) =>
                Entry(BarRun.Hoop, meshes[settings[from]]) with
                {
                    FromLevel = edges[from],
                    ToLevel = edges[to],
                }
            );
            return lined with
            {
                Liner = liner with { DowelSpacing = DowelSpacings[settings[^1]] },
                Existing = bars with
                {
                    Bars = [.. bars.Bars, .. hoops, Entry(BarRun.Vertical, meshes[settings[lifts]])],
                },
            };
        }

        bool isAnalysed = false;
        Outcome Check(int[] settings, bool inFull)
        {
            trials.Report(FormattableString.Invariant($"Trying a liner ({++_count})"));
            Project project = With(settings);
            if (!isAnalysed)
            {
                isAnalysed = true;
                return trials.InFull(project, project.Existing!);
            }

            AnalysedSilo silo = trials.First.Silo with { Project = project };
            return inFull
                ? trials.InFull(silo, project.Existing!)
                : trials.Guess(silo, project.Existing!, everywhere: true);
        }

        int? Blame(Check check, double? level) =>
            check.Kind == CheckKind.LinerInterface ? lifts + 1
            : check is not { Place.Part: Component.Wall, Forces: { } forces }
            || !(level > edges[0] && level < edges[^1])
                ? null
            : StrainsHoops(forces, _silo.WallThickness + liner.Thickness) ? Remedied.LiftAt(edges, level.Value)
            : lifts;
        int[] most = [.. Enumerable.Repeat(meshes.Length - 1, lifts + 1), DowelSpacings.Length - 1];
        (int[] found, Outcome outcome) = new DialSearch(most, Check, Blame).Run(new int[most.Length]);
        string cells = string.Join(
            ", ",
            liner.Cells.Count > 0 ? liner.Cells : _silo.MainCells.Select(cell => cell.Name)
        );
        var levels = Phrase.Of($"levels {liner.FromLevel:0.00} to {liner.ToLevel:0.00} m");
        return new Remedied(
            With(found),
            outcome,
            Phrase.Of($"{liner.Thickness.ToMillimetres():0} mm of {liner.Concrete} in {cells}, {levels}")
        );
    }
}
