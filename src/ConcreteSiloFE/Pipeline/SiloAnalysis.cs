using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;
using ConcreteSiloFE.Studies.Assessment;
using ConcreteSiloFE.Studies.Remedies;

namespace ConcreteSiloFE;

/// <summary>
/// A silo with every load case solved, ready to be designed or checked. It never changes, so threads may share it.
/// </summary>
public sealed class SiloAnalysis
{
    internal SiloAnalysis(SiloModel model, AnalysedSilo silo, ActionSet actions) =>
        (Model, Silo, Actions) = (model, silo, actions);

    /// <summary>The stage that it came from.</summary>
    public SiloModel Model { get; }

    /// <summary>The project that was analysed.</summary>
    public Project Project => Silo.Project;

    /// <summary>The number of finite elements.</summary>
    public int Elements => Silo.Mesh.Elements;

    /// <summary>The number of equations.</summary>
    public int Dofs => Silo.Dofs;

    /// <summary>The names of the load cases.</summary>
    public IReadOnlyList<string> LoadCases => [.. Silo.Loads.Cases.Select(loadCase => loadCase.Name)];

    /// <summary>The volume of concrete, in m³.</summary>
    public double ConcreteVolume => Silo.Mesh.Volumes.Total;

    /// <summary>The places where the shells are designed, with their forces.</summary>
    public IReadOnlyList<SiloDesignPoint> Points =>
        field ??= [.. Silo.Layout.Points.Select(point => new SiloDesignPoint(Silo, point))];

    internal AnalysedSilo Silo { get; }

    internal ActionSet Actions { get; }

    /// <summary>Lists the mistakes in a project; none if it can be analysed.</summary>
    public static IReadOnlyList<InputError> Validate(Project project)
    {
        ArgumentNullException.ThrowIfNull(project);
        List<InputError> errors = [.. KeyChecks.Check(project)];
        if (errors.Count == 0 && project.AnnexFile is null && !BuiltInAnnexes.Has(project.Annex))
        {
            errors.Add(
                new InputError(
                    "annex",
                    $"{KeyChecks.UnknownChoice(project.Annex, [.. BuiltInAnnexes.Names])} An annex file is "
                        + "read with its project file."
                )
            );
        }

        IEnumerable<InputError> all =
            errors.Count > 0 ? errors : KeyValues.CheckAssumed(project).Concat(ProjectValidator.Check(project));
        return [.. all.Select(project.Locate)];
    }

    /// <summary>Meshes the silo, applies its actions and solves every load case.</summary>
    /// <exception cref="InputException">The project has mistakes, or is too large for this machine.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static SiloAnalysis Run(
        Project project,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => SiloModel.Of(project).Analyse(progress, cancellationToken);

    /// <summary>
    /// The forces of one load case in kN, by the index of their node. Temperature and settlement have none.
    /// </summary>
    /// <exception cref="InputException">There is no such load case.</exception>
    public IReadOnlyDictionary<int, SiloPoint> NodalLoads(string loadCase) =>
        LoadBuilder
            .Build(Silo.Mesh, Silo.Loads.Cases[Silo.Loads.IndexOf(loadCase)])
            .Forces.ToDictionary(load => load.Node, load => SiloPoint.Of(load.Force));

    /// <summary>Chooses the lightest bars that pass every check, and cuts and laps them.</summary>
    public SiloResult Design(IProgress<SiloProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        if (Project.Liner is not null)
        {
            throw new InputException(
                Project.Locate(new InputError("liner", "A liner strengthens a silo that stands. Use silofe check."))
            );
        }

        var control = SiloProgress.Control(progress, cancellationToken);
        var materials = SiloMaterials.Of(Project);
        ShellDesign shells = Model.Stages.Shells.Value(
            () => CachedStages.SharedBy(Silo, materials),
            () => ShellDesigner.Design(Silo, materials, control)
        );
        MemberDesign members = MemberDesigner.Design(Silo, shells, control);
        if (ShellDesigner.Evened(Silo, shells, members.Checks, control) is { } even)
        {
            (shells, members) = (even, MemberDesigner.Design(Silo, even, control));
        }

        control.Report("Cutting and lapping the bars");
        return new SiloResult(this, shells, members, Detailer.Detail(Project, Silo.Geometry, shells, members));
    }

    /// <summary>Checks the bars of a silo that stands.</summary>
    /// <exception cref="InputException">The bars have mistakes.</exception>
    public SiloResult Check(
        Existing bars,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(bars);
        InputException.ThrowIfAny(Model.Validate(bars));

        // Tendons are loads as well as steel, so those of a survey need an analysis of their own.
        SiloAnalysis analysis = Model.WithTendonsOf(bars)?.Analyse(progress, cancellationToken) ?? this;
        return analysis.Check(bars, SiloProgress.Control(progress, cancellationToken));
    }

    internal SiloResult Check(Existing bars, RunControl control)
    {
        ShellDesign shells = Assessor.Check(Silo, bars, control);
        return new SiloResult(this, shells, MemberDesigner.Check(Silo, shells, bars, control), null)
        {
            LinerWork = LinerWork.Of(Project, Silo.Geometry, bars),
        };
    }
}
