using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using static ConcreteSiloFE.Verification.VerificationCase;

namespace ConcreteSiloFE.Verification.Silos;

/// <summary>
/// Design to EN 1992-1-1 with its recommended values, against other programs' published tests and worked clauses.
/// </summary>
internal static class ConcreteCases
{
    private const string Aster = "Code_Aster test ssls134a";
    private const string Xc = "Test suite of XC";

    public static IEnumerable<VerificationCase> Cases() =>
        [
            Percent("Shell steel, nx 1000: top, mm²/m", 1150, 5, Aster, () => Steel(1000, 0).XTop),
            Percent("Shell steel, mx 100: top, mm²/m", 1584, 5, Aster, () => Steel(0, 100).XTop),
            Percent("Shell steel, nx 2000, mx 100: top, mm²/m", 4217, 5, Aster, () => Steel(2000, 100).XTop),
            Percent("Shell steel, nx 2000, mx 100: bottom, mm²/m", 383, 5, Aster, () => Steel(2000, 100).XBottom),
            Percent("Crack width in bending, mm", 0.1517, 1, Xc, CrackWidth),
            Percent("VRd,c with compression, kN", 20.5, 1, "Test suite of fib structuralcodes", () =>
                Shear("C20/25", 300, 250, 2000, -500) / 10
            ),
            Percent("VRd,c with 700 kN/m of tension, kN/m", 54.7, 1, "Expression (6.2a), worked separately", () =>
                Shear("C30/37", 250, 200, 1608, 700)
            ),
            Percent(
                "Punching resistance vRd,c, MPa",
                0.706,
                1,
                "Expression (6.47), worked separately",
                PunchingResistance
            ),
            Percent("Anchorage of a 16 mm bar, mm", 600, 3, Xc, () => Anchorage.Length(Bar)),
            Percent("Lap of a 16 mm bar, mm", 840, 3, Xc, () => Anchorage.LapLength(Bar, 50)),
        ];

    private static NationalAnnex Annex => BuiltInAnnexes.Get("EN");

    private static BondedBar Bar => new(16, 500 / 1.15, 1.8 / 1.5, 25, GoodBond: true);

    private static DesignStrengths Strengths(string concrete) =>
        new(ConcreteMaterial.Find(concrete)!, SteelMaterial.Find("B500B")!, Annex.Concrete, Annex.Concrete.Persistent);

    private static SteelAreas Steel(double nx, double mx) =>
        SectionDesign
            .Of(
                new ShellForces(nx, 0, 0, mx, 0, 0, 0, 0),
                ShellSection.Of(200, _ => new BarLayer(0, 40)),
                Strengths("C35/45")
            )
            .Areas;

    private static double CrackWidth()
    {
        (_, double width) = Cracking.Width(
            new CrackState(BarLayer.Of(16, 400.0 / 3, 35), 175.74, 300, 42, 86, 0.5),
            Strengths("C25/30")
        );
        return width;
    }

    private static double Shear(string concrete, double h, double d, double steel, double tension) =>
        ShellShear.Resistance(h, d, steel, tension, Strengths(concrete));

    private static double PunchingResistance() =>
        Punching.Resistance(250, 0.01, 0, Strengths("C30/37"), Annex.Members.Punching);
}
