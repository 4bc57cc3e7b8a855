using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Eurocodes.Tests.En1992.Members;

/// <summary>
/// Where no source is named, the expected values were worked out apart from the code, as the comments show.
/// </summary>
public class MemberClauseTests
{
    private static readonly NationalAnnex Annex = BuiltInAnnexes.Get("EN");

    private static readonly DesignStrengths C30 = new(
        ConcreteMaterial.Find("C30/37")!,
        SteelMaterial.Find("B500B")!,
        Annex.Concrete,
        Annex.Concrete.Persistent
    );

    private static readonly Cage Beam = new(300, 600, 30, 20, 3, 2) { LinkDiameter = 10, LinkSpacing = 150 };

    [TestCase(700, 72.0)]
    [TestCase(0, 130.9)]
    [TestCase(-1500, 238.5)]
    public void Bending_resistance_under_axial_force(double force, double moment) =>
        Assert.That(
            new InteractionCurve(1000, 250, [new(45, 1608), new(205, 1608)], C30).MomentAt(force),
            Is.EqualTo(moment).Within(0.5).Percent
        );

    // 400² × 20 + 8 × 314.16 × 400, as the steel reaches only 0.002 Es.
    [Test]
    public void Axial_force_alone_is_measured_against_the_squash_load_or_the_bars()
    {
        var column = new BiaxialBending(new Cage(400, 400, 30, 20, 3, 3) { LinkDiameter = 10 }, C30);
        Assert.That(column.Utilisation(-8410.6, 0, 0), Is.EqualTo(2).Within(0.001));
        Assert.That(column.Utilisation(1092.7, 0, 0), Is.EqualTo(1).Within(0.001));
    }

    [Test]
    public void Biaxial_bending_is_safe_and_near_a_fibre_model_with_a_skew_neutral_axis(
        [Values(15, 45, 70)] double skew,
        [Values(150, 300, 450)] double zone
    )
    {
        var cage = new Cage(400, 500, 30, 25, 3, 4) { LinkDiameter = 10 };
        (double sin, double cos) = double.SinCosPi(skew / 180);
        double n = 0,
            my = 0,
            mz = 0;
        void Add(double y, double z, Func<double, double> force)
        {
            double value = force(0.0035 * (1 - ((((200 - y) * sin) + ((250 - z) * cos)) / zone)));
            (n, my, mz) = (n - (value / 1e3), my + (value * z / 1e6), mz + (value * y / 1e6));
        }

        for (int cell = 0; cell < 80 * 100; cell++)
        {
            Add((cell % 80 * 5) - 197.5, (cell / 80 * 5) - 247.5, strain =>
                25 * 20 * (1 - Math.Pow(1 - Math.Clamp(strain / 0.002, 0, 1), 2))
            );
        }

        foreach (int bar in Enumerable.Range(0, 12).Where(bar => bar is not (4 or 7)))
        {
            Add((bar % 3 * 147.5) - 147.5, (bar / 3 * 395.0 / 3) - 197.5, strain =>
                490.87 * Math.Clamp(2e5 * strain, -434.78, 434.78)
            );
        }

        Assert.That(new BiaxialBending(cage, C30).Utilisation(n, my, mz), Is.InRange(0.99, 1.3));
    }

    // λ = 52.0, n = 0.625, ω = 0.435, λlim = 20.2; Kr = 0.783, Kφ = 1.154; e2 = 0.783 × 1.154 × 0.002174/(0.45 × 0.35)
    // × 3.6.
    [Test]
    public void A_slender_column_gets_its_nominal_curvature_and_a_stocky_one_none()
    {
        var strut = new Strut(5, 6, 0.4, 0.4, 0.35, 0.02, 1);
        Assert.That(SecondOrder.Eccentricity(strut, 2000, C30, Annex.Members), Is.EqualTo(0.04486).Within(0.5).Percent);
        Assert.That(SecondOrder.Eccentricity(strut with { EffectiveLength = 2.3 }, 2000, C30, Annex.Members), Is.Zero);
        Assert.That(
            SecondOrder.Eccentricity(strut with { EffectiveLength = 2.4 }, 2000, C30, Annex.Members),
            Is.Positive
        );
        Assert.That(SecondOrder.ImperfectionEccentricity(strut, Annex.Members), Is.EqualTo(0.01342).Within(1e-5));
    }

    [Test]
    public void Effective_lengths_reach_the_cases_of_Euler_and_of_a_long_plate()
    {
        Assert.That(SecondOrder.SwayLength(4, 1e-9, 1e-9), Is.EqualTo(4).Within(1e-6));
        Assert.That(SecondOrder.SwayLength(4, 1e9, 1e-9), Is.EqualTo(8).Within(1e-6));
        Assert.That(SecondOrder.PanelLength(20, 4), Is.EqualTo(2));
        Assert.That(SecondOrder.PanelLength(3, 3000), Is.EqualTo(3).Within(1e-3));
    }

    // A ring buckles at 3 EI/r², and a cylinder at E t²/(r √3) when Poisson's ratio is zero (Timoshenko and Gere).
    [Test]
    public void Shell_buckling_starts_from_the_classical_loads()
    {
        Assert.That(
            ShellBuckling.HoopResistance(5000, 4, 0.2, 1e4, false),
            Is.EqualTo(0.65 * 3 * 5e6 * 0.008 / 12 / 16).Within(1e-6)
        );
        Assert.That(
            ShellBuckling.VerticalResistance(5000, 20, 0.2),
            Is.EqualTo(0.5813 * 5e6 * 0.04 / (20 * 1.73205)).Within(0.1).Percent
        );
    }

    // d = 550: VRd,s = 2 × 523.6 × 495 × 434.8 × 2.5 = 563.4 kN; VRd,max at 45° = 300 × 495 × 0.528 × 20/2 = 784.1 kN.
    [Test]
    public void Shear_alone()
    {
        var demand = new ShearAndTorsion(Beam, C30, Annex.Members, 0, 0, 400, 0);
        Assert.That(demand.Links(), Is.EqualTo(400 / 563.4).Within(0.001));
        Assert.That(demand.Struts(), Is.EqualTo(400 / 784.1).Within(0.001));
        Assert.That(new ShearAndTorsion(Beam, C30, Annex.Members, 0, 0, 800, 0).Struts(), Is.GreaterThan(1));
    }

    // 0.75 d is 412 mm. Beyond it heavy links count for nothing, and VRd,c is left.
    [Test]
    public void Links_too_far_apart_are_not_counted()
    {
        double Used(double spacing) =>
            new ShearAndTorsion(
                Beam with
                {
                    LinkSpacing = spacing,
                    LegsAcross = 4,
                },
                C30,
                Annex.Members,
                0,
                0,
                200,
                0
            ).Links();
        Assert.That(Used(400), Is.LessThan(1));
        Assert.That(
            Used(450),
            Is.EqualTo(200 / ShearAndTorsion.WithoutLinks(Beam, C30, 0)).Within(1e-9).And.GreaterThan(1)
        );
    }

    // tef = 100, Ak = 100,000, uk = 1400: TRd,max at 45° = 105.6 kNm; TRd,s = 113.8 kNm; the pull is 50 × 1.4 ×
    // 2.5/0.2.
    [Test]
    public void Torsion_alone()
    {
        var demand = new ShearAndTorsion(Beam, C30, Annex.Members, 0, 0, 0, 50);
        Assert.That(demand.Struts(), Is.EqualTo(50 / 105.6).Within(0.001));
        Assert.That(demand.Links(), Is.EqualTo(50 / 113.8).Within(0.001));
        Assert.That(demand.Pull(), Is.EqualTo(875).Within(0.1));
    }

    [Test]
    public void Tension_never_makes_the_shear_resistance_negative() =>
        Assert.That(ShearAndTorsion.WithoutLinks(Beam, C30, 5000), Is.Zero);

    [Test]
    public void Punching_at_an_inner_column()
    {
        Assert.That(Punching.Stress(1.15, 700, Punching.Perimeter(400, 500), 250), Is.EqualTo(0.679).Within(0.001));
        Assert.That(Punching.Resistance(250, 0.01, 0, C30, Annex.Members.Punching), Is.EqualTo(0.706).Within(0.001));
    }

    // αe = 18.27, x = 55.9, I = 2.206e8 cracked and 6.667e8 whole; Mcr = 19.31, so ζ = 0.793 at 30 kNm/m.
    [TestCase(10, 6.0, 1.76)]
    [TestCase(30, 15.62, 7.69)]
    public void Deflection_grows_with_creep_cracking_and_shrinkage(double moment, double load, double shrinkage) =>
        Assert.That(
            LongTermDeflection.Of(2, new SaggingStrip(200, 160, 820, 0, moment, 0, 5110), C30.Concrete, 2),
            Is.EqualTo(load + shrinkage).Within(1).Percent
        );

    // (5.26) gives 0.3/(1 + 0.5 × 2) × 32,837/1.2 = 4105 MPa. (5.22) with k2 = 0.05 gives 559, and the bars Es Is/Ic =
    // 691.
    [TestCase(1100, 4105)]
    [TestCase(320, 559 + 691)]
    public void A_wall_buckles_with_the_simplified_stiffness_only_from_1_percent_of_steel(double area, double modulus)
    {
        var bars = new BarPair(new BarLayer(area, 40), new BarLayer(area, 40));

        Assert.That(
            ShellBuckling.NominalModulus(200, bars, -100, Shells.Sections.Strengths("C30/37"), 1.2, 2),
            Is.EqualTo(modulus).Within(0.2).Percent
        );
    }
}
