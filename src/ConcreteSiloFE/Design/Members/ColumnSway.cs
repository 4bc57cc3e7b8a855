using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Design.Members;

/// <summary>
/// The effective length of the columns, from how stiff their storey proved to be under a horizontal load case.
/// </summary>
internal static class ColumnSway
{
    // 5.8.3.2(3): no end is fully fixed.
    private const double StiffEnd = 0.1;
    private const double FlexibleEnd = 1;
    private const double PinnedEnd = 1e3;

    // Exact for a column fixed at both ends and for a cantilever, and on the safe side of (5.16) between them.
    private static readonly Formula FromStiffness = new(
        Clause.Own,
        "Effective length from the sway stiffness of the model",
        "l_0",
        "m",
        (double l, double n, double EI, double u, double V) => l * Math.Sqrt(12 * n * EI * u / (V * Math.Pow(l, 3)))
    );

    public static ColumnLengths Lengths(MemberStage stage)
    {
        SiloMesh mesh = stage.Silo.Mesh;
        double length = stage.Geometry.BeamLevel;
        var trace = new Trace();
        if (stage.Geometry is { HasSupportWalls: true, FrameBeam: null })
        {
            trace.Given(
                MemberClauses.EffectiveLength,
                "Effective length of a column that the walls brace",
                "l_0",
                length,
                "m"
            );
            return new ColumnLengths(length, length, trace.Steps);
        }

        double foot = stage.Silo.Project.Foundation.Type == FoundationType.Pinned ? PinnedEnd : StiffEnd;
        trace.Given(Clause.Mechanics, "Clear length", "l", length, "m");
        trace.Given(Clause.Own, "Flexibility of the foot: 0.1 if it is fixed, and 1000 if pinned", "k_1", foot, "");
        if (stage.Geometry.FrameBeam is { } ring)
        {
            double head = HeadOfFrame(stage.Geometry, ring, length);
            trace.Given(
                Clause.Own,
                "Flexibility of the head in a frame that stands free, and at least 1",
                "k_2",
                head,
                ""
            );
            return new ColumnLengths(length, SecondOrder.SwayLength(length, foot, head, trace), trace.Steps);
        }

        (double Drift, double Shear)[] sways = [.. Sways(stage, Vec3.UnitX), .. Sways(stage, Vec3.UnitY)];
        if (sways.Length == 0)
        {
            trace.Given(Clause.Own, "Flexibility of the head, where no load case shows it", "k_2", FlexibleEnd, "");
            double l0 = SecondOrder.SwayLength(length, foot, FlexibleEnd, trace);
            stage.Notices.Add(
                Notice.Assumption(
                    $"""
                    No load sways the columns, so their heads are taken as no stiffer than they are:
                    the effective length is {l0:0.00} m.
                    """
                )
            );
            return new ColumnLengths(length, l0, trace.Steps);
        }

        (double drift, double shear) = sways.MaxBy(sway => sway.Drift / sway.Shear);
        Beam beam = mesh.Model.Beams[mesh.Columns[0].Beams[0]];
        double stiffness = beam.Material.E * beam.Width * Math.Pow(beam.Depth, 3) / 12;
        trace.Given(Clause.Mechanics, "Number of columns", "n", mesh.Columns.Length, "");
        trace.Given(Clause.Mechanics, "Stiffness of each", "EI", stiffness, "kNm²");
        trace.Given(Clause.Mechanics, "Horizontal force of the load case that sways them most", "V", shear, "kN");
        trace.Given(Clause.Mechanics, "Their mean sway under it", "u", drift, "m");
        trace.Given(MemberClauses.EffectiveLength, "Least flexibility of the head", "k_2", StiffEnd, "");
        double effective = Math.Max(
            SecondOrder.SwayLength(length, foot, StiffEnd, trace),
            FromStiffness.Of(trace, length, mesh.Columns.Length, stiffness, drift, shear)
        );
        return new ColumnLengths(length, effective, trace.Steps);
    }

    /// <summary>One span of the ring beam, with half of its stiffness for cracking, holds each head.</summary>
    private static double HeadOfFrame(SiloGeometry silo, SupportBeam ring, double length)
    {
        double round = silo.Cells.Sum(cell => 2 * Math.PI * ColumnLayout.FrameRadius(silo.Graph, cell, ring));
        double beam = ring.Width * Math.Pow(ring.Depth, 3) / 2 / (round / silo.Columns.Length);
        return Math.Max(FlexibleEnd, Math.Pow(silo.Columns[0].Size, 4) / length / beam);
    }

    /// <summary>
    /// The mean drift of the heads under the load case that pushes hardest along a direction, if any does.
    /// </summary>
    private static IEnumerable<(double Drift, double Shear)> Sways(MemberStage stage, Vec3 along)
    {
        Analysis.AnalysisResults results = stage.Silo.Results;
        double Along(Resultants values) => new Vec3(values[0], values[1], 0).Dot(along);
        double Moved(int node, int loadCase) =>
            results.Displacements.TryGetValue(node, out Response moved) ? Along(moved[loadCase]) : 0;
        return results
            .Equilibrium.Select(
                (sums, loadCase) => (Case: loadCase, Force: new Vec3(sums.Applied[0], sums.Applied[1], sums.Applied[2]))
            )
            .Where(push => Math.Abs(push.Force.Dot(along)) > Math.Max(1, 0.7 * push.Force.Length))
            .OrderByDescending(push => Math.Abs(push.Force.Dot(along)))
            .Take(1)
            .Select(push =>
                (
                    Math.Abs(
                        stage.Silo.Mesh.Columns.Average(column =>
                            Moved(column.Head, push.Case) - Moved(column.Foot, push.Case)
                        )
                    ),
                    Math.Abs(push.Force.Dot(along))
                )
            );
    }
}
