using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Design.Members;

/// <summary>
/// The forces at the ends of a beam's elements, with shear and torsion as means over a length. A wall hands its load to
/// the beam ever nearer the column as the mesh gets finer, so their peak has no limit. Links and the pull of torsion
/// work over a whole inclined crack, which is longer than this length: EN 1992-1-1 6.2.3(5).
/// </summary>
internal static class BeamMeans
{
    /// <summary>The effective depth, on the low side.</summary>
    public static double Length(double depth) => 0.9 * depth;

    /// <summary>The start and the end of each element, in order.</summary>
    public static IEnumerable<Response> Along(MemberStage stage, ImmutableArray<int> elements, double length)
    {
        FeModel model = stage.Silo.Mesh.Model;
        List<BeamPiece> span = [];
        foreach ((int n, int element) in elements.Index())
        {
            Beam beam = model.Beams[element];
            double from = span.Count == 0 ? 0 : span[^1].To;
            (Response start, Response end) = stage.Silo.Results.Beams[element];
            span.Add(new BeamPiece(from, from + (model.Nodes[beam.N2] - model.Nodes[beam.N1]).Length, start, end));
            if (n + 1 < elements.Length && model.Beams[elements[n + 1]].N1 == beam.N2 && !IsHeld(model, beam.N2))
            {
                continue;
            }

            // The shear changes sign at mid-span, so the mean stays well short of it.
            double reach = Math.Min(length, span[^1].To / 4);
            foreach (BeamPiece piece in span)
            {
                yield return Mean(stage, span, piece.Start, piece.From, reach);
                yield return Mean(stage, span, piece.End, piece.To, reach);
            }

            span = [];
        }
    }

    private static bool IsHeld(FeModel model, int node) => model.Links.Any(link => link.Slave == node);

    private static Response Mean(MemberStage stage, List<BeamPiece> span, Response local, double at, double reach)
    {
        double start = Math.Clamp(at - (reach / 2), 0, span[^1].To - reach);
        (BeamPiece Piece, double Share)[] within =
        [
            .. from piece in span
            let share = (Math.Min(piece.To, start + reach) - Math.Max(piece.From, start)) / reach
            where share > 0
            select (piece, share),
        ];
        return stage.Derive(loadCase =>
        {
            Resultants sum = default;
            foreach ((BeamPiece piece, double share) in within)
            {
                sum += share / 2 * (piece.Start[loadCase] + piece.End[loadCase]);
            }

            (SectionForces mean, SectionForces own) = (SectionForces.From(sum), SectionForces.From(local[loadCase]));
            return new Resultants(own.N, mean.Vy, mean.Vz, mean.T, own.My, own.Mz);
        });
    }

    private sealed record BeamPiece(double From, double To, Response Start, Response End);
}
