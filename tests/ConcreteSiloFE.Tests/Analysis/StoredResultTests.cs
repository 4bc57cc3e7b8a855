using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Caching;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Analysis;

/// <summary>What is read back from the store, against what the solver gives.</summary>
internal sealed class StoredResultTests
{
    [Test]
    public void Displacements_come_back_for_every_node_and_case_that_was_kept()
    {
        Project project = Silos.Block(4) with { Roof = new Roof { Thickness = 0.2 } };
        using Structure structure = Silos.Model(project).Factorise(RunControl.Quiet);
        LoadPlan plan = Silos.PlanOf(
            Enumerable.Range(1, CaseSolver.CasesInBlock + 3).Select(n => Silos.Pressure("A1", level => n + level))
        );

        AnalysedSilo silo = structure.Analyse(project, plan, RunControl.Quiet);

        using Solution solved = structure.Solver.Solve([
            .. plan.Cases.Select(each => LoadBuilder.Build(silo.Mesh, each)),
        ]);
        bool IsRight(int node, int loadCase, Resultants kept)
        {
            (Vec3 u, Vec3 r) = (solved.Translation(node, loadCase), solved.Rotation(node, loadCase));
            return kept == new Resultants((float)u.X, (float)u.Y, (float)u.Z, (float)r.X, (float)r.Y, (float)r.Z);
        }

        Assert.That(silo.Results.Displacements, Has.Count.GreaterThan(1024), "They must fill more than one block.");
        Assert.That(
            silo.Results.Displacements.Where(moved =>
                !Enumerable.Range(0, solved.Cases).All(n => IsRight(moved.Key, n, moved.Value[n]))
            ),
            Is.Empty
        );
    }

    [Test]
    public void A_mapped_file_reads_the_same_after_its_pages_are_let_go()
    {
        using var folder = new ScratchFolder();
        byte[] bytes = new byte[1 << 20];
        new Random(1).NextBytes(bytes);
        string path = folder.PathOf("mapped");
        File.WriteAllBytes(path, bytes);
        using FileStream stream = File.OpenRead(path);
        var file = new MappedFile(stream, mostHeld: 0);
        ReadOnlySpan<byte> heldMeanwhile = file.Slice(0, bytes.Length);

        byte[] read = new byte[bytes.Length];
        Parallel.For(0, bytes.Length / 16, n => file.Slice(16 * n, 16).CopyTo(read.AsSpan(16 * n)));

        Assert.That(read.AsSpan().SequenceEqual(bytes));
        Assert.That(heldMeanwhile.SequenceEqual(bytes));
        GC.KeepAlive(file);
    }
}
