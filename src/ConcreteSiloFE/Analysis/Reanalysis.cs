using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Analysis;

/// <summary>Analyses changed actions on the same structure, and solves only the load cases that have changed.</summary>
internal static class Reanalysis
{
    /// <param name="known">An analysis on the same structure.</param>
    /// <param name="isSame">Whether a case loads the silo as the known one of its name did.</param>
    public static AnalysedSilo Of(
        Structure structure,
        AnalysedSilo known,
        Project project,
        LoadPlan plan,
        Func<LoadCase, bool> isSame,
        RunControl control
    )
    {
        var indices = known.Loads.Cases.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index);
        List<LoadCase> changed = [];
        (bool IsKnown, int Index) SourceOf(LoadCase loadCase)
        {
            if (isSame(loadCase) && indices.TryGetValue(loadCase.Name, out int index))
            {
                return (true, index);
            }

            changed.Add(loadCase);
            return (false, changed.Count - 1);
        }

        (bool IsKnown, int Index)[] sources = [.. plan.Cases.Select(SourceOf)];
        AnalysisResults old = known.Results;
        AnalysisResults fresh =
            changed.Count == 0 ? old : structure.Analyse(project, new LoadPlan([.. changed], [], []), control).Results;
        Response Merged(Response before, Response now)
        {
            float[] values = new float[sources.Length * Resultants.Count];
            foreach ((int n, (bool isKnown, int index)) in sources.Index())
            {
                (isKnown ? before : now)
                    .Values.Slice(index * Resultants.Count, Resultants.Count)
                    .CopyTo(values.AsSpan(n * Resultants.Count));
            }

            return new Response(values);
        }

        Dictionary<int, Response> ByNode(
            IReadOnlyDictionary<int, Response> before,
            IReadOnlyDictionary<int, Response> now
        ) => before.ToDictionary(entry => entry.Key, entry => Merged(entry.Value, now[entry.Key]));
        var results = new AnalysisResults
        {
            Points = new ResponseList(old.Points.Count, (point, _) => Merged(old.Points[point], fresh.Points[point])),
            Beams =
            [
                .. old.Beams.Zip(fresh.Beams, (before, now) =>
                    (Merged(before.Start, now.Start), Merged(before.End, now.End))
                ),
            ],
            JointStrips = [.. old.JointStrips.Zip(fresh.JointStrips, Merged)],
            Displacements = ByNode(old.Displacements, fresh.Displacements),
            Reactions = ByNode(old.Reactions, fresh.Reactions),
            Equilibrium = [.. sources.Select(source => (source.IsKnown ? old : fresh).Equilibrium[source.Index])],
            Shapes = [],
            Dofs = old.Dofs,
        };
        return new AnalysedSilo(project, known.Mesh, plan, known.Layout, results);
    }
}
