using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Design;

/// <summary>
/// The margin that chosen bars keep on every rule that depends on the forces, so that they also pass on a finer mesh.
/// It guides the choice only: a check fails above 1.
/// </summary>
internal static class MeshReserve
{
    public const double Factor = 1.05;

    /// <summary>The highest utilisation that bars are chosen for, where some bars of the lists can reach it.</summary>
    public const double Target = 1 / Factor;

    public static Notice Assumption =>
        Notice.Assumption(
            $"Bars are chosen for a utilisation of at most {Target:0.00}, so that they also pass on a finer mesh."
        );

    /// <summary>Warns of the worst check of each kind that chosen bars pass without the reserve.</summary>
    public static IEnumerable<Notice> Unreached(IEnumerable<Check> checks) =>
        from check in checks
        where check is { Counts: true, Combination: not null }
        group check by (check.Place.Part, check.Kind) into alike
        let worst = alike.MaxBy(check => check.Utilisation)!
        where worst.Utilisation is > Target and <= 1
        let title = new Phrase(worst.Title, [])
        select Notice.Warning(
            $"{title} passes at {worst.Utilisation:0.00} in {worst.Place}, and may fail on a finer mesh."
        );
}
