using ConcreteSiloFE.Caching;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Solver;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;
using static System.FormattableString;

namespace ConcreteSiloFE.Analysis;

/// <summary>A meshed silo that is ready for any number of load cases. It is factorised when it first must be.</summary>
internal sealed class Structure : IDisposable
{
    private readonly Lazy<DesignGauges> _gauges;
    private readonly Func<SolverOptions, FactorisedModel> _factorise;
    private Lazy<FactorisedModel> _solver;

    /// <param name="locate">Adds to a refusal the place in the file of the key that it names.</param>
    public Structure(
        SiloMesh mesh,
        RunControl control,
        Func<InputException, InputException> locate,
        FactorPrecision? precision = null
    )
    {
        Mesh = mesh;
        _gauges = new Lazy<DesignGauges>(() => DesignGauges.Of(mesh, control));
        _factorise = options =>
        {
            try
            {
                return Factorise(mesh, options, control);
            }
            catch (InputException refusal)
            {
                throw locate(refusal);
            }
        };
        _solver = new Lazy<FactorisedModel>(() => _factorise(new SolverOptions { Precision = precision }));
    }

    public SiloMesh Mesh { get; }

    public FactorisedModel Solver => _solver.Value;

    public Structure Factorised()
    {
        _ = Solver;
        return this;
    }

    /// <summary>
    /// Replaces a rounded factor, whose rounding may have upset the equilibrium. False if it is not one.
    /// </summary>
    public bool RaisePrecision()
    {
        if (Solver.Factor.Precision == FactorPrecision.Full)
        {
            return false;
        }

        Solver.Dispose();
        _solver = new Lazy<FactorisedModel>(() => _factorise(new SolverOptions { Precision = FactorPrecision.Full }));
        return true;
    }

    /// <summary>
    /// Places the design points meanwhile, on the core that the ordering of the equations leaves idle.
    /// </summary>
    public void PrepareToAnalyse() =>
        // A failure shows again when the points are asked for.
        _ = Task.Run(() => _gauges.Value).ContinueWith(task => task.Exception, TaskScheduler.Default);

    /// <summary>Solves the cases, and keeps the forces at every design point.</summary>
    public AnalysedSilo Analyse(Project project, LoadPlan loads, RunControl control, Stage? stage = null)
    {
        control.Report("Placing the design points");
        DesignGauges gauges = _gauges.Value;
        AnalysisResults results = CaseSolver.Solve(this, loads, gauges.Gauges, control, stage);
        return new AnalysedSilo(
            project,
            Mesh,
            loads,
            gauges.Layout,
            results with
            {
                Points = gauges.ByPoint(results.Points),
            }
        );
    }

    /// <summary>Solves the cases, and keeps the forces at these gauges alone.</summary>
    public ImmutableArray<Response> Read(LoadPlan loads, IReadOnlyList<Gauge> gauges, RunControl control) =>
        [.. CaseSolver.Solve(this, loads with { Shapes = [] }, gauges, control).Points];

    public void Dispose()
    {
        if (_solver.IsValueCreated)
        {
            Solver.Dispose();
        }
    }

    private static FactorisedModel Factorise(SiloMesh mesh, SolverOptions options, RunControl control)
    {
        control.Report("Factorising the stiffness");
        try
        {
            return FactorisedModel.Create(mesh.Model, options, control.Cancellation);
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
