using ConcreteSiloFE.Eurocodes.En1998;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Actions.Earthquake;

/// <summary>A mode's period in seconds, and its effective masses as shares of the total.</summary>
internal readonly record struct ModeSummary(double Period, double MassX, double MassY);

/// <summary>How the silo responds to an earthquake in one fill pattern.</summary>
/// <param name="ModalMass">The horizontal mass of the modal model, in tonnes.</param>
internal sealed record SeismicResponse(
    string Pattern,
    SeismicMasses Masses,
    double ModalMass,
    ImmutableArray<ModeSummary> Modes,
    Sway X,
    Sway Y
)
{
    private const int FirstModes = 12;
    private const int MostModes = 48;

    /// <summary>
    /// A larger model keeps to the first modes, and leaves the rest to the correction for missing mass.
    /// </summary>
    private const int SmallModel = 12_000;

    public static SeismicResponse Of(
        string pattern,
        SeismicMasses masses,
        FactorisedModel solver,
        ImmutableArray<DesignSpectrum> spectra,
        RunControl work
    )
    {
        ImmutableArray<Vec3> nodes = solver.Model.Nodes;
        Vec3[] modal = masses.ForModes();
        Modes modes = ModalAnalysis.Solve(solver, modal, FirstModes, work.Cancellation);
        ImmutableArray<ModeSummary> found = Summarise(modes);
        if (nodes.Length <= SmallModel && Math.Min(found.Sum(mode => mode.MassX), found.Sum(mode => mode.MassY)) < 0.6)
        {
            modes = ModalAnalysis.Solve(solver, modal, MostModes, work.Cancellation);
        }

        var storeys = new Storeys(nodes, modal);
        return new SeismicResponse(
            pattern,
            masses,
            modes.TotalMass.X,
            Summarise(modes),
            new Sway(nodes, storeys, modes, spectra, Vec3.UnitX),
            new Sway(nodes, storeys, modes, spectra, Vec3.UnitY)
        );
    }

    private static ImmutableArray<ModeSummary> Summarise(Modes modes) =>
        [
            .. modes.Items.Select(mode => new ModeSummary(
                mode.Period,
                mode.EffectiveMass.X / modes.TotalMass.X,
                mode.EffectiveMass.Y / modes.TotalMass.Y
            )),
        ];
}
