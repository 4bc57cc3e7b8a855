using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Assessment;
using ConcreteSiloFE.Studies.OwnBars;

namespace ConcreteSiloFE;

// A designer's own bars for a silo that is yet to be built.
public sealed partial class SiloModel
{
    /// <summary>
    /// Checks a designer's own bars by the rules for new work, and cuts and laps them. Where a shell lacks a layer of
    /// bars, nothing is detailed.
    /// </summary>
    /// <exception cref="InputException">
    /// The bars have mistakes, or pass but are of a kind that is not drawn.
    /// </exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public SiloResult Detail(
        Existing bars,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(bars);
        InputException.ThrowIfAny(Validate(bars));
        RunControl run = SiloProgress.Control(progress, cancellationToken);
        SiloAnalysis analysis = (WithTendonsOf(bars) ?? this).Analyse(progress, cancellationToken);
        ShellDesign shells = NewWork.Of(Assessor.Check(analysis.Silo, bars, run));
        bool canBeLaid = NewWork.HasEveryLayer(shells);
        MemberDesign members = canBeLaid
            ? MemberDesigner.Adopt(analysis.Silo, shells, bars, run)
            : MemberDesigner.Check(analysis.Silo, shells, bars, run);

        run.Report("Cutting and lapping the bars");
        BarModel model = canBeLaid
            ? Laid(analysis, bars, shells, members)
            : new BarModel([])
            {
                Notices = [Notice.Warning($"No bars are drawn, since every shell needs bars both ways at both faces.")],
            };
        var result = new SiloResult(analysis, shells, members, model, ownBars: bars);
        return canBeLaid || result.Status != SiloStatus.Pass
            ? result
            : throw InputException.For(
                "existing.bars",
                "a single layer of bars cannot be drawn. Give bars at both faces."
            );
    }

    private static BarModel Laid(SiloAnalysis analysis, Existing bars, ShellDesign assessed, MemberDesign members)
    {
        ShellDesign layout = new OwnLayout(analysis.Silo, bars, assessed.Materials).Design();
        BarModel model = Detailer.Detail(analysis.Project, analysis.Silo.Geometry, layout, members);
        return model with { Notices = [.. layout.Notices, .. model.Notices] };
    }
}
