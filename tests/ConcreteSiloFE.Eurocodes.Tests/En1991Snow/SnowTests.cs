using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1991Snow;

namespace ConcreteSiloFE.Eurocodes.Tests.En1991Snow;

internal sealed class SnowTests
{
    private static readonly SnowValues Portugal = BuiltInAnnexes.Get("PT").Actions.Snow;

    // Oliveira (2019).
    [Test]
    public void Braganca_snow()
    {
        double sk = SnowLoads.OnGround(Portugal.Zones["Z2"], 689);

        Assert.That(sk, Is.EqualTo(0.57977).Within(1e-5));
        Assert.That(SnowLoads.OnRoof(Portugal, Portugal.Normal, sk), Is.EqualTo(0.463816).Within(1e-5));
        Assert.That(SnowLoads.Drift(Portugal, 0.36, sk).Shape, Is.EqualTo(1.24).Within(0.005));
    }

    [Test]
    public void Zone_1_has_the_most_snow() =>
        Assert.That(SnowLoads.OnGround(Portugal.Zones["Z1"], 500), Is.EqualTo(0.6).Within(1e-12));

    [TestCase(0.1, 0.8, 5)]
    [TestCase(4, 2, 8)]
    [TestCase(10, 2, 15)]
    public void A_drift_keeps_within_its_limits(double height, double shape, double length) =>
        Assert.That(SnowLoads.Drift(Portugal, height, 1), Is.EqualTo((shape, length)));

    // (5.8): μw = (b1 + b2)/(2 h), up to γ h/sk and 4; never less than the 2 of an obstacle.
    [TestCase(18, 3)]
    [TestCase(60, 4)]
    [TestCase(6, 2)]
    public void A_building_gathers_the_snow_of_the_roof(double fetch, double shape) =>
        Assert.That(SnowLoads.Drift(Portugal, 3, 1, fetch).Shape, Is.EqualTo(shape));
}
