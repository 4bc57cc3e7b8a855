using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.Tracing;
using static ConcreteSiloFE.Verification.VerificationCase;

namespace ConcreteSiloFE.Verification.Silos;

/// <summary>Pressures to EN 1991-4, against published calculations.</summary>
internal static class PressureCases
{
    private const string Thesis = "Oliveira (2019), Bragança silos";
    private const double Height = 27.04;

    public static IEnumerable<VerificationCase> Cases() =>
        [
            Percent("Wheat, filling: ph at 10 m, kPa", 31.21579, 0.1, Thesis, () => Wall(Purpose.MaxNormal).Normal(10)),
            Percent("Wheat, filling: pw at 10 m, kPa", 10.22586, 0.1, Thesis, () =>
                Wall(Purpose.MaxNormal).Friction(10)
            ),
            Percent("Wheat, filling: ph at the foot, kPa", 42.71304, 0.1, Thesis, () =>
                Wall(Purpose.MaxNormal).Normal(Height)
            ),
            Percent("Wheat, filling: pv at the foot, kPa", 84.87794, 0.1, Thesis, () =>
                Wall(Purpose.MaxVertical).Vertical(Height)
            ),
            Percent("Wheat, discharge: patch factor Cpe", 0.208234, 0.1, Thesis, () =>
                PatchLoads.Discharge(Cylinder(6.46, Height), 2, Wheat.PatchFactor)
            ),
            Percent("Wheat, shallow hopper: pn at the transition, kPa", 82.668, 0.1, Thesis, HopperPressure),
            Percent(
                "Cement, intermediate silo: pv at 8 m, kPa",
                69.27,
                0.1,
                "Dlubal knowledge base 001450",
                CementPressure
            ),
        ];

    private static BulkSolid Wheat => SolidsTable.Find("wheat", "D2")!;

    private static SolidColumn Cylinder(double dc, double hc) =>
        new(Math.PI * dc * dc / 4, Math.PI * dc, dc, hc) { IsCircular = true };

    private static WallPressures Wall(Purpose purpose) => new(Cylinder(6.46, Height), Wheat.For(purpose));

    private static double HopperPressure()
    {
        var cone = new HopperForm(52.64, 3.23 / Degrees.Tan(52.64), 2);
        return new HopperPressures(cone, Wheat, false, Wall(Purpose.MaxVertical).Vertical(Height)).At(cone.Height).Pn;
    }

    private static double CementPressure() =>
        new WallPressures(Cylinder(5, 8), SolidsTable.Find("cement", "D3")!.For(Purpose.HopperFilling)).Vertical(8);
}
