using ConcreteSiloFE.Eurocodes.En1998;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;

namespace ConcreteSiloFE.Actions.Earthquake;

/// <summary>
/// The response to ground motion along one axis, as signed accelerations. At every storey they give the shear and the
/// torque that CQC gives, under the spectrum that is worse there. The mass that no mode carries is added as a rigid
/// body.
/// </summary>
internal sealed class Sway
{
    private readonly Storeys _storeys;
    private readonly Vec3 _direction;
    private readonly double[] _along;
    private readonly double[] _turning;

    public Sway(
        ImmutableArray<Vec3> nodes,
        Storeys storeys,
        Modes modes,
        ImmutableArray<DesignSpectrum> spectra,
        Vec3 direction
    )
    {
        (_storeys, _direction) = (storeys, direction);
        double[] periods = [.. modes.Items.Select(mode => mode.Period)];
        double[][] Modal(Func<int, Vec3> lever) =>
            [
                .. modes.Items.Select(mode =>
                    FromTop(
                        storeys.Gather(node => mode.Participation.Dot(direction) * mode.Shape[node].Dot(lever(node)))
                    )
                ),
            ];
        double[][] shears = Modal(_ => direction);
        double[][] torques = Modal(node => Tangent(nodes[node]));
        double[] above = FromTop(storeys.Masses);
        double[] missing = [.. above.Select((mass, storey) => mass - shears.Sum(shear => shear[storey]))];

        double Peak(DesignSpectrum spectrum, Func<int, double> ofMode, double missingMass = 0) =>
            ModalCombination.Combine(
                periods,
                [.. periods.Select((period, mode) => spectrum.At(period) * ofMode(mode))],
                missingMass * RigidAcceleration(spectrum, periods),
                spectrum.Ground.Tb
            );
        double Shear(DesignSpectrum spectrum, int storey) =>
            Peak(spectrum, mode => shears[mode][storey], missing[storey]);

        Governing = spectra.MaxBy(spectrum => Shear(spectrum, 0))!;
        ModalShear = Peak(Governing, mode => shears[mode][0]);
        BaseShear = Shear(Governing, 0);
        ModalShare = shears.Sum(shear => shear[0]) / above[0];
        _along = PerStorey(storey => spectra.Max(spectrum => Shear(spectrum, storey)), storeys.Masses);

        // The torque turns the way in which it is correlated with the shear.
        double Together(int sign) => Peak(Governing, mode => shears[mode][0] + (sign * torques[mode][0]));
        int sense = Together(1) >= Together(-1) ? 1 : -1;
        _turning = PerStorey(
            storey => sense * spectra.Max(spectrum => Peak(spectrum, mode => torques[mode][storey])),
            storeys.Gather(node => Math.Pow(Tangent(nodes[node]).Length, 2))
        );
    }

    /// <summary>The spectrum that gives the larger base shear.</summary>
    public DesignSpectrum Governing { get; }

    /// <summary>Of the modal model, in kN.</summary>
    public double BaseShear { get; }

    /// <summary>The part of the base shear that the modes give.</summary>
    public double ModalShear { get; }

    /// <summary>The modes' effective mass over the total.</summary>
    public double ModalShare { get; }

    public IEnumerable<(double Acceleration, double Level)> Profile =>
        _along.Select((value, storey) => (value, _storeys.LevelOf(storey)));

    /// <summary>In m/s².</summary>
    public Vec3 AccelerationAt(Vec3 point) =>
        (_storeys.Interpolate(_along, point.Z) * _direction)
        + (_storeys.Interpolate(_turning, point.Z) * Tangent(point));

    /// <summary>
    /// The modes that were not found may have any period below the last one that was. They move with the ground at
    /// least, unless the whole design spectrum lies below that.
    /// </summary>
    private static double RigidAcceleration(DesignSpectrum spectrum, double[] periods)
    {
        double highest = Math.Max(spectrum.At(0), spectrum.At(spectrum.Ground.Tb));
        double last = spectrum.At(Math.Min(periods.DefaultIfEmpty().Min(), spectrum.Ground.Tb));
        return Math.Max(last, Math.Min(spectrum.PeakGround, highest));
    }

    private static double[] FromTop(double[] byStorey) =>
        [.. byStorey.Select((_, storey) => byStorey.Skip(storey).Sum())];

    /// <summary>
    /// Each storey's step in a force that sums from the top, over its inertia. One without inertia passes its step
    /// down.
    /// </summary>
    private static double[] PerStorey(Func<int, double> fromTop, double[] inertias)
    {
        double[] values = new double[Storeys.Count];
        double above = 0;
        for (int storey = Storeys.Count - 1; storey >= 0; storey--)
        {
            if (inertias[storey] > 1e-9)
            {
                double here = fromTop(storey);
                (values[storey], above) = ((here - above) / inertias[storey], here);
            }
        }

        return values;
    }

    private Vec3 Tangent(Vec3 point) => Vec3.UnitZ.Cross(point - _storeys.Centre);
}
