using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Actions.Prestress;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Tendons;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading.Prestress;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE;

// How tendons enter the model: as given, as designed, or as surveyed.
public sealed partial class SiloModel
{
    /// <summary>Some bands have no spacing yet, so their loads are known only after an analysis.</summary>
    internal bool TendonsAreOpen => TendonDesigner.IsNeeded(Geometry);

    /// <summary>The actions with every band's rings chosen. That needs an analysis only where some are open.</summary>
    internal ActionSet ActionsWithTendons(RunControl run)
    {
        if (!TendonsAreOpen)
        {
            return Actions;
        }

        using Structure structure = Factorise(run);
        return ActionsOn(structure, run);
    }

    /// <summary>The model with the tendons of a survey in place of its own; null if the survey has none.</summary>
    internal SiloModel? WithTendonsOf(Existing bars)
    {
        Project asBuilt = Project with { Prestress = bars.Tendons };
        return bars.Tendons.Count == 0 ? null : new SiloModel(asBuilt, GeometryBuilder.Build(asBuilt), Cache);
    }

    private ActionSet WithTendons(ActionSet others) =>
        Geometry.Tendons.IsEmpty
            ? others
            : PrestressAction.AddTo(others, new TendonForces(Project, Geometry).AsGiven(), Project, Geometry);

    private ActionSet WithTendons(ActionSet others, Structure structure, RunControl run)
    {
        if (!TendonsAreOpen)
        {
            return WithTendons(others);
        }

        ActionSet With(ImmutableArray<HoopTendons> bands) => PrestressAction.AddTo(others, bands, Project, Geometry);
        AnalysedSilo Analysed(ImmutableArray<HoopTendons> bands)
        {
            run.Report("Choosing the tendons");
            return structure.Analyse(Project, With(bands).Loads, run with { OnProgress = null });
        }

        return With(new TendonDesigner(Project, Geometry, Analysed).Design());
    }

    /// <summary>A check takes the tendons as they are given, so none may be left to choose.</summary>
    private IEnumerable<InputError> TendonMistakes(Existing bars)
    {
        SiloModel? asBuilt = WithTendonsOf(bars);
        string section = asBuilt is null ? "prestress" : "existing.tendons";
        IEnumerable<InputError> open =
            from band in (asBuilt ?? this).Project.Prestress.Index()
            where band.Item.Spacing is null
            select new InputError(
                $"{KeyInfo.Entry(section, band.Index)}.spacing",
                "missing; a check takes the tendons as given. silofe run writes those that it designs to bars.yaml."
            );
        return asBuilt is null
            ? open
            : open.Concat(new PrestressRules(asBuilt.Project, asBuilt.Geometry, section).Check());
    }
}
