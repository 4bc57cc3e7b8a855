using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1991Wind;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.Tests.En1991Wind;

/// <summary>Bragança values are from Oliveira (2019), with the slips in that thesis put right.</summary>
internal sealed class WindTests
{
    private static readonly WindValues Portugal = BuiltInAnnexes.Get("PT").Actions.Wind;

    [TestCase(37.65, 1, 1.49209)]
    [TestCase(37.65, 1.010192, 1.51357)]
    [TestCase(13.52, 1, 1.07407)]
    public void Braganca_peak_pressure(double z, double co, double qp) =>
        Assert.That(Braganca(co).PeakPressure(z), Is.EqualTo(qp).Within(1e-5));

    [Test]
    public void Braganca_terrain_factors()
    {
        var trace = new Trace();
        Braganca(1).PeakPressure(37.65, trace);

        Assert.That(trace.Steps.Single(step => step.Symbol == "k_r").Value, Is.EqualTo(0.21539).Within(1e-5));
        Assert.That(trace.Steps.Single(step => step.Symbol == "c_r").Value, Is.EqualTo(1.040827).Within(1e-6));
    }

    [Test]
    public void Below_the_minimum_height_the_pressure_stays() =>
        Assert.That(Braganca(1).PeakPressure(4.35), Is.EqualTo(0.881).Within(5e-4));

    // The thesis reads s = 0.10 from the chart, so the second decimal of s is all that it fixes.
    [Test]
    public void Braganca_hill() =>
        Assert.That(
            new Hill(53, 1040, 1060, -886).OrographyFactor(37.65),
            Is.EqualTo(1.010192).Within(2 * 0.005 * 53 / 1040)
        );

    [TestCase(null)]
    [TestCase(300.0)]
    public void A_hill_speeds_the_wind_most_at_its_crest(double? downwind)
    {
        double At(double distance) => new Hill(60, 150, downwind, distance).OrographyFactor(20);

        Assert.That(At(1e-6), Is.EqualTo(At(0)).Within(1e-6));
        Assert.That(new[] { At(-300), At(-100), At(0) }, Is.Ordered.And.All.InRange(1, 1.6));
        Assert.That(new[] { At(0), At(200), At(800) }, Is.Ordered.Descending);
        Assert.That(At(800), Is.EqualTo(1));
    }

    [Test]
    public void The_Reynolds_number_comes_from_the_peak_velocity() =>
        Assert.That(new CylinderWind(6.86, 37.65, 1.49209, 1.25).Reynolds * 15e-6 / 6.86, Is.EqualTo(49).Within(0.5));

    [Test]
    public void The_pressure_round_a_cylinder_passes_through_the_table()
    {
        // At Re = 2e6, with λ = 10 and so ψλ = 0.7.
        var cylinder = new CylinderWind(1, 10, 1.25 * 30 * 30 / 2000, 1.25);

        Assert.That(
            new[] { 0.0, 80, 120, 180 }.Select(cylinder.PressureCoefficient),
            Is.EqualTo(new[] { 1, -1.9, -0.49, -0.49 }).Within(1e-9)
        );
    }

    [Test]
    public void The_zones_of_a_rectangle()
    {
        var wind = new RectangleWind(Portugal, breadth: 10, depth: 20, height: 60);

        Assert.That(new[] { wind.Windward, wind.Leeward }, Is.EqualTo(new[] { 0.8, -0.6 }).Within(1e-12));
        Assert.That(new[] { 1.0, 5, 15 }.Select(wind.Side), Is.EqualTo(new[] { -1.2, -0.8, -0.5 }));
        Assert.That(new[] { 3.0, 30, 52 }.Select(wind.ReferenceHeight), Is.EqualTo(new[] { 10.0, 30, 60 }));
        Assert.That(
            new[] { wind.Roof(0.5, 1), wind.Roof(0.5, 4), wind.Roof(3, 1), wind.Roof(8, 1) },
            Is.EqualTo(new[] { -1.8, -1.2, -0.7, -0.2 })
        );
    }

    // github.com/xcfem/xc, test_ec1_cylinder_force_coefficient.py: b 0.4 m, l 15 m.
    [Test]
    public void The_end_effect_matches_XC()
    {
        var trace = new Trace();
        _ = new CylinderWind(0.4, 15, 1, 1.25, trace);

        Assert.That(
            trace.Steps.Single(step => step.Symbol == "psi_lambda").Value,
            Is.EqualTo(0.8476).Within(0.5).Percent
        );
    }

    private static WindProfile Braganca(double co) =>
        new(Portugal, Portugal.Terrains["III"], Portugal.Zones["B"], (_, _) => co);
}
