using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.Tests.En1991Part4;

/// <summary>
/// Bragança values are from T. F. L. de Oliveira, MSc thesis, Instituto Politécnico de Bragança, 2019.
/// </summary>
internal sealed class PublishedValueTests
{
    private static readonly BulkSolid Wheat = SolidsTable.Find("wheat", "D2")!;
    private static readonly SolidColumn Braganca = Cylinder(6.46, 27.04);
    private static readonly HopperForm Cone = new(52.64, 3.23 / Degrees.Tan(52.64), 2);

    internal static SolidColumn Cylinder(double dc, double hc) =>
        new(Math.PI * dc * dc / 4, Math.PI * dc, dc, hc) { IsCircular = true };

    [Test]
    public void The_table_has_25_solids_on_three_surfaces()
    {
        Assert.That(SolidsTable.Names.Count(), Is.EqualTo(25));
        Assert.That(SolidsTable.Find("Soya-Beans", "d3")!.WallFriction, Is.EqualTo(new Scattered(0.48, 1.16)));
        Assert.That(SolidsTable.Find("gravel", "D2"), Is.Null);
    }

    [TestCase(Purpose.MaxNormal, 8.22489)]
    [TestCase(Purpose.MaxFriction, 6.11243)]
    [TestCase(Purpose.MaxVertical, 10.13389)]
    public void Braganca_characteristic_depths(Purpose purpose, double z0) =>
        Assert.That(new WallPressures(Braganca, Wheat.For(purpose)).Z0, Is.EqualTo(z0).Within(0.01).Percent);

    [Test]
    public void Braganca_patch_factors()
    {
        Assert.That(PatchLoads.Filling(Braganca, 2, Wheat.PatchFactor), Is.EqualTo(0.104117).Within(1e-6));
        Assert.That(PatchLoads.Discharge(Braganca, 2, Wheat.PatchFactor), Is.EqualTo(0.208234).Within(1e-6));
    }

    [Test]
    public void Braganca_shallow_hopper([Values] bool discharge)
    {
        double pvft = new WallPressures(Braganca, Wheat.For(Purpose.MaxVertical)).Vertical(27.04);
        var hopper = new HopperPressures(Cone, Wheat, discharge, pvft);

        Assert.That(HopperPressures.IsSteep(Cone, Wheat), Is.False);
        Assert.That(hopper.At(Cone.Height).Pv, Is.EqualTo(84.878).Within(0.01).Percent);
        Assert.That(hopper.At(Cone.Height).Pn, Is.EqualTo(82.668).Within(0.01).Percent);
        Assert.That(hopper.At(Cone.Height).Pt, Is.EqualTo(16.205).Within(0.01).Percent);
        Assert.That(hopper.At(Cone.Height / 2).Pn, Is.EqualTo(79.890).Within(0.01).Percent);
    }

    [Test]
    public void Braganca_Annex_G()
    {
        var hopper = new AnnexGPressures(
            Cone,
            Braganca,
            new SolidState(9, 0.486486, 0.4408, 30, 34),
            71.2597,
            1.2,
            massFlow: true
        );

        Assert.That(
            new[] { hopper.Pn1, hopper.Pn2, hopper.Pn3, hopper.Ps },
            Is.EqualTo(new[] { 80.2636, 54.0235, 11.7654, 69.3337 }).Within(0.01).Percent
        );
        Assert.That(hopper.At(Cone.Height).Pn, Is.EqualTo(80.2636 + 11.7654 + 69.3337).Within(0.01).Percent);
        Assert.That(
            hopper.At(Cone.Height / 2).Pn,
            Is.EqualTo(((80.2636 + 54.0235) / 2) + 11.7654).Within(0.01).Percent
        );
    }

    // Dlubal knowledge base 001450.
    [Test]
    public void Cement_in_an_intermediate_silo()
    {
        var wall = new WallPressures(Cylinder(5, 8), SolidsTable.Find("cement", "D3")!.For(Purpose.HopperFilling));

        Assert.That(wall.Solid.Mu, Is.EqualTo(0.458).Within(0.0005));
        Assert.That(wall.Z0, Is.EqualTo(6.07).Within(0.005));
        Assert.That(wall.Vertical(8), Is.EqualTo(69.27).Within(0.1).Percent);
    }

    // doi 10.2478/sgem-2018-0043.
    [Test]
    public void The_flow_channel_of_wheat_on_a_rough_wall()
    {
        var still = new WallPressures(Cylinder(10, 30), SolidsTable.Find("wheat", "D3")!.For(Purpose.FlowChannel));
        FlowChannel channel = FlowChannel.OfSize(still, 0.6);

        Assert.That(channel.HalfAngle, Is.EqualTo(22.3).Within(0.05));
        Assert.That(
            channel.Normal(20, 10) + channel.Normal(20, 30),
            Is.EqualTo(2 * channel.Normal(20, 90)).Within(1e-9)
        );
        Assert.That(channel.Normal(20, 10), Is.InRange(1, still.Normal(20) - 1));
    }

    [TestCase(10, 20, Slenderness.Slender, 1.15, 1.10)]
    [TestCase(10, 15, Slenderness.Intermediate, 1.075, 1.05)]
    [TestCase(10, 10, Slenderness.Squat, 1, 1)]
    [TestCase(10, 4, Slenderness.Retaining, 1, 1)]
    public void Slenderness_sets_the_discharge_factors(
        double dc,
        double hc,
        Slenderness slenderness,
        double ch,
        double cw
    )
    {
        SolidColumn column = Cylinder(dc, hc) with { HasFlatBottom = true };
        (double normal, double friction) = LoadFactors.Discharge(column, 2, 0.5);

        Assert.That(column.Slenderness, Is.EqualTo(slenderness));
        Assert.That(new[] { normal, friction }, Is.EqualTo(new[] { ch, cw }).Within(1e-12));
    }

    [TestCase(99, 30, 0, 0, 1)]
    [TestCase(5000, 30, 2.5, 0, 2)]
    [TestCase(5000, 30, 2.6, 0, 3)]
    [TestCase(900, 30, 2.6, 0, 2)]
    [TestCase(5000, 30, 0, 2.6, 2)]
    [TestCase(5000, 8, 0, 2.6, 3)]
    [TestCase(10001, 30, 0, 0, 3)]
    public void Capacity_and_eccentricity_set_the_action_class(
        double tonnes,
        double hc,
        double eo,
        double ef,
        int expected
    ) =>
        Assert.That(
            (Cylinder(10, hc) with { OutletEccentricity = eo, FillingEccentricity = ef }).LowestClass(tonnes),
            Is.EqualTo(expected)
        );

    // The values of the next tests are worked from the expressions on paper.
    [Test]
    public void Class_1_has_larger_factors_and_no_patch()
    {
        SolidColumn column = Cylinder(3, 9) with { OutletEccentricity = 0.75 };
        (double ch, double cw) = LoadFactors.Discharge(column, 1, 0.5);

        Assert.That(
            new[] { ch, cw, LoadFactors.Bottom(1, false), PatchLoads.Discharge(column, 1, 0.5) },
            Is.EqualTo(new[] { 1.975, 1.54, 1.3, 0 }).Within(1e-12)
        );
    }

    [TestCase(0.9, 0)]
    [TestCase(2.0, 0.0272)]
    public void A_squat_silo_has_a_patch_only_with_an_eccentric_outlet(double eo, double cpe) =>
        Assert.That(
            PatchLoads.Discharge(Cylinder(10, 8) with { OutletEccentricity = eo }, 2, 0.5),
            Is.EqualTo(cpe).Within(1e-12)
        );

    [Test]
    public void A_bottom_under_its_top_pile_alone_takes_the_weight_at_the_peak()
    {
        double pile = 5 * Degrees.Tan(34);
        double pressure = LoadFactors.OnFlatBottom(Cylinder(10, pile), Wheat.For(Purpose.MaxVertical), 9 * pile);

        Assert.That(pressure, Is.EqualTo(9 * (pile + (2 * pile / 3))).Within(1e-9));
    }

    [Test]
    public void A_steep_cone_discharges_with_the_switch_pressure()
    {
        // φi = 33.6°, φwh = 18.138°, ε = 52.370°, F = 1.3379/1.0229.
        var steep = new HopperForm(20, 8, 2);

        Assert.That(new HopperPressures(steep, Wheat, discharge: true, 100).At(8).Pn, Is.EqualTo(130.8).Within(0.05));
    }

    [Test]
    public void Temperatures_through_a_wall_and_its_cooling()
    {
        Assert.That(WallTemperature.AgainstProduct(90, 10, 0.25), Is.EqualTo(16).Within(1e-12));
        Assert.That(WallTemperature.AgainstAir(70, 10, 0.30), Is.EqualTo(30).Within(1e-12));
        Assert.That(WallTemperature.AfterHotFilling(100), Is.EqualTo((90.0, 72.0)));

        // EsU = 7 × 27 × 100 = 18,900 kPa, so phT = 3 × 1e-5 × 20 × 27e6/(20 + 1000).
        Assert.That(
            WallTemperature.CoolingPressure(Wheat, 100, new CoolingWall(4, 0.2, 27e6, 1e-5, 20)),
            Is.EqualTo(15.882).Within(0.001)
        );
    }
}
