using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Tests.Meshing;

internal sealed class RandomSiloTests
{
    // The later seeds have rafts under the closest pitch, and hatches near the wall.
    private static readonly IEnumerable<int> Seeds =
    [
        .. Enumerable.Range(1, 20),
        35,
        56,
        79,
        106,
        113,
        157,
        169,
        197,
        215,
        220,
    ];

    [TestCaseSource(nameof(Seeds))]
    public void A_random_silo_is_meshed_whole_and_is_in_equilibrium(int seed)
    {
        SiloModel model = Silos.Model(RandomSilos.Valid(seed));
        SiloGeometry silo = model.Geometry;
        using Structure structure = model.Factorise(RunControl.Quiet);
        SiloMesh mesh = structure.Mesh;
        Compartment last = silo.Compartments[^1];

        AnalysedSilo analysed = structure.Analyse(
            model.Project,
            Silos.PlanOf(
                loads => loads.OnConcrete(_ => -Vec3.UnitZ),
                loads => Pressurise(loads, last),
                loads => loads.OnExterior(_ => new Traction(1)),
                loads => loads.Warm(1e-5, (place, _) => new Warming(place.Inner == last ? 20 : 0, 10))
            ),
            RunControl.Quiet
        );

        using IDisposable all = Assert.EnterMultipleScope();
        AssertJoined(mesh);
        Assert.That(
            Enumerable.Range(0, mesh.Model.Shells.Length).Where(shell => IsInverted(mesh.Model.CornersOf(shell))),
            Is.Empty
        );
        ImmutableArray<EquilibriumSums> sums = analysed.Results.Equilibrium;
        Assert.That(sums.Select(sum => sum.Error), Is.All.LessThan(1e-6));
        Assert.That(sums[0].Reaction[2], Is.EqualTo(25 * mesh.Volumes.Total).Within(1e-4).Percent);

        // A uniform pressure on a closed face pushes nowhere but down, on the plan area.
        Assert.That(
            sums[1].Reaction[2],
            Is.EqualTo(silo.Raft is null && silo.FootLevel == 0 ? 0 : last.Area).Within(1e-6)
        );
        Assert.That(
            new[] { sums[1].Applied[0], sums[1].Applied[1], sums[2].Applied[0], sums[2].Applied[1] },
            Is.All.Zero.Within(0.02)
        );
        Assert.That(analysed.Layout.Zones.Where(zone => zone.Points.IsEmpty), Is.Empty);
        Assert.That(
            analysed
                .Layout.Points.Select(point => point.Index)
                .Except(analysed.Layout.Zones.SelectMany(zone => zone.Points)),
            Is.Empty
        );
        Assert.That(
            mesh.Panels.Where(panel => !panel.IsInfill).Except(analysed.Layout.Zones.Select(zone => zone.Panel)),
            Is.Empty
        );
        Assert.That(analysed.Results.Points.Count(response => !double.IsFinite(response[0].Dot(response[3]))), Is.Zero);
    }

    private static void Pressurise(LoadBuilder loads, Compartment compartment)
    {
        loads.OnWalls(compartment, _ => new Traction(1));
        loads.OnHopper(compartment, _ => new Traction(1));
        loads.OnFlatBottom(compartment, _ => new Traction(1));
        loads.OnOutlet(compartment, 1);
    }

    private static bool IsInverted(Quad<Vec3> corners) =>
        !(
            Math.Min(
                Math.Min(corners.Stretch(0, 0), corners.Stretch(1, 0)),
                Math.Min(corners.Stretch(1, 1), corners.Stretch(0, 1))
            ) > 0
        );

    /// <summary>
    /// Every node is in an element, and no flat part has a free edge but at its outline or an opening.
    /// </summary>
    private static void AssertJoined(SiloMesh mesh)
    {
        FeModel model = mesh.Model;
        IEnumerable<int> used = model
            .Shells.SelectMany(shell => new[] { shell.N1, shell.N2, shell.N3, shell.N4 })
            .Concat(model.Beams.SelectMany(beam => new[] { beam.N1, beam.N2 }));
        Assert.That(used.Distinct().Count(), Is.EqualTo(model.Nodes.Length), "loose nodes");

        SiloGeometry silo = mesh.Geometry;
        bool MayBeFree(Part part, Vec3 middle) =>
            part switch
            {
                Part.Raft => silo.Raft!.IsRound
                    ? middle.Length > 0.99 * silo.Raft.Box.SizeX / 2
                    : !silo.Raft.Box.Grown(-1e-6).Contains(middle),
                Part.Hopper => middle.Z < silo.FootLevel - 1e-6,
                _ => silo.RoofOpenings.Any(opening => opening.Box.Grown(0.03).Contains(middle)),
            };
        IEnumerable<Vec3> cracks =
            from shell in Enumerable.Range(0, model.Shells.Length)
            from n in Enumerable.Range(0, 4)
            let ends = (A: model.Shells[shell][n], B: model.Shells[shell][(n + 1) % 4])
            group mesh.Places[shell].Panel by (A: Math.Min(ends.A, ends.B), B: Math.Max(ends.A, ends.B)) into edge
            let middle = 0.5 * (model.Nodes[edge.Key.A] + model.Nodes[edge.Key.B])
            where
                edge.Count() == 1
                && !edge.First().Part.IsWall()
                && !edge.First().IsInfill
                && !MayBeFree(edge.First().Part, middle)
            select middle;
        Assert.That(cracks, Is.Empty, "unjoined edges");
        Assert.That(
            mesh.Columns.Where(column => model.Links.Count(link => link.Master == column.Head) < 2),
            Is.Empty,
            "column heads"
        );
    }
}
