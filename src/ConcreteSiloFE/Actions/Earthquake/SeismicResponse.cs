using ConcreteSiloFE.Eurocodes.En1998;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;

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
    public static SeismicResponse Of(
        string pattern,
        SeismicMasses masses,
        ImmutableArray<Vec3> nodes,
        Modes modes,
        ImmutableArray<DesignSpectrum> spectra
    )
    {
        var storeys = new Storeys(nodes, masses.ForModes());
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
