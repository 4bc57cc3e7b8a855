using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;
using static System.FormattableString;

namespace ConcreteSiloFE.Analysis;

/// <summary>A silo that is meshed and factorised, ready for any number of load cases.</summary>
internal sealed class Structure : IDisposable
{
    private readonly Lazy<DesignGauges> _gauges;

    private Structure(SiloMesh mesh, FactorisedModel solver)
    {
        (Mesh, Solver) = (mesh, solver);
        _gauges = new Lazy<DesignGauges>(() => DesignGauges.Of(mesh));
    }

    public SiloMesh Mesh { get; }

    public FactorisedModel Solver { get; }

    public static Structure Create(SiloMesh mesh, RunControl control)
    {
        control.Report("Factorising the stiffness");
        try
        {
            return new Structure(mesh, FactorisedModel.Create(mesh.Model, null, control.Cancellation));
        }
        catch (MechanismException mechanism)
        {
            throw Refusal(
                mesh,
                mechanism.Node,
                $"the structure is a mechanism: nothing holds it in direction {mechanism.Direction}"
            );
        }
        catch (BadElementException bad)
        {
            throw Refusal(mesh, bad.Node, $"an element cannot be analysed: {bad.Reason}");
        }
        catch (ModelTooLargeException large)
        {
            throw SizeGuard.Refusal(mesh.Geometry, mesh.Size, large.Bytes, large.Limit);
        }
    }

    /// <summary>Solves the cases, and keeps the forces at every design point.</summary>
    public AnalysedSilo Analyse(Project project, LoadPlan loads, RunControl control)
    {
        control.Report("Placing the design points");
        DesignGauges gauges = _gauges.Value;
        AnalysisResults results = CaseSolver.Solve(this, loads, gauges.Gauges, control);
        return new AnalysedSilo(
            project,
            Mesh,
            loads,
            gauges.Layout,
            results with
            {
                Points = gauges.ByPoint(results.Points),
            },
            Solver.Freedoms
        );
    }

    /// <summary>Solves the cases, and keeps the forces at these gauges alone.</summary>
    public ImmutableArray<Response> Read(LoadPlan loads, IReadOnlyList<Gauge> gauges, RunControl control) =>
        [.. CaseSolver.Solve(this, loads with { Shapes = [] }, gauges, control).Points];

    public void Dispose() => Solver.Dispose();

    private static InputException Refusal(SiloMesh mesh, int node, string fault)
    {
        Vec3 at = mesh.Model.Nodes[node];
        Panel? panel = mesh
            .Places.Where((_, shell) => Enumerable.Range(0, 4).Any(corner => mesh.Model.Shells[shell][corner] == node))
            .Select(place => place.Panel)
            .FirstOrDefault();
        string part = panel is null ? "column" : $"{panel.Part.Key()} {panel.Owner?.Name}".Trim();
        return new InputException(
            new InputError("", Invariant($"{part}, at x {at.X:0.00}, y {at.Y:0.00}, level {at.Z:0.00} m: {fault}."))
        );
    }
}
