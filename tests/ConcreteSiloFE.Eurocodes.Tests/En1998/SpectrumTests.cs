using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1998;

namespace ConcreteSiloFE.Eurocodes.Tests.En1998;

/// <summary>The expected values are worked from the expressions on paper.</summary>
internal sealed class SpectrumTests
{
    [TestCase(0, 1.6)]
    [TestCase(0.075, 2.8)]
    [TestCase(0.3, 4)]
    [TestCase(1, 2)]
    [TestCase(2.5, 0.64)]
    [TestCase(4, 0.4)]
    public void The_recommended_type_1_spectrum_on_ground_B(double period, double expected) =>
        Assert.That(Spectrum("EN", 1, 2, "II").At(period), Is.EqualTo(expected).Within(1e-12));

    [TestCase(0.8, "II", 1.35)]
    [TestCase(2.0, "III", 1.175)]
    [TestCase(3.0, "IV", 1.0)]
    public void The_Portuguese_soil_factor_falls_as_the_acceleration_rises(
        double agR,
        string importance,
        double soilFactor
    ) => Assert.That(Spectrum("PT", 2, agR, importance).Ground.S, Is.EqualTo(soilFactor).Within(1e-12));

    [Test]
    public void CQC_adds_modes_of_one_period_and_takes_the_root_of_distant_ones()
    {
        Assert.That(ModalCombination.Cqc([0.5, 0.5], [3, -4]), Is.EqualTo(1).Within(1e-9));
        Assert.That(ModalCombination.Cqc([2, 0.02], [3, 4]), Is.EqualTo(5).Within(1e-3));
        Assert.That(ModalCombination.Correlation(0.9, 1), Is.EqualTo(0.473).Within(1e-3));
    }

    [Test]
    public void The_missing_mass_is_in_phase_with_rigid_modes_alone()
    {
        Assert.That(
            ModalCombination.Combine([0.02, 0.005], [3, 1], missing: 3, plateauStart: 0.15),
            Is.EqualTo(7).Within(1e-12)
        );
        Assert.That(ModalCombination.Combine([0.4], [4], missing: 3, plateauStart: 0.15), Is.EqualTo(5).Within(1e-12));
    }

    // Oliveira (2019) has half of this, from taking the radius for the diameter.
    [Test]
    public void Braganca_added_pressure() =>
        Assert.That(SeismicPressure.OnWall(0.8, 9, 29.5, 6.46, 10), Is.EqualTo(2.371).Within(5e-4));

    [Test]
    public void A_suction_that_the_wall_cannot_take_goes_to_the_wall_opposite()
    {
        Assert.That(SeismicPressure.WithoutSuction(-5, 2), Is.EqualTo(-2));
        Assert.That(SeismicPressure.WithoutSuction(5, 2), Is.EqualTo(8));
    }

    private static DesignSpectrum Spectrum(string annex, int type, double agR, string importance) =>
        DesignSpectrum.Of(BuiltInAnnexes.Get(annex).Actions.Seismic, type, agR, new SeismicSite("B", importance, 1.5));
}
