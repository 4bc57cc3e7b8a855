using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;

namespace ConcreteSiloFE.Eurocodes.Tests.En1992;

internal sealed class MaterialTests
{
    // EN 1992-1-1 Table 3.1, which rounds to 0.1 MPa, 1 GPa and 0.1 per mille.
    [TestCase("C20/25", 2.2, 30, 3.5)]
    [TestCase("c30", 2.9, 33, 3.5)]
    [TestCase("C50/60", 4.1, 37, 3.5)]
    [TestCase("C70/85", 4.6, 41, 2.7)]
    public void Classes_have_the_tabulated_properties(string name, double fctm, double ecm, double ultimateStrain)
    {
        ConcreteMaterial concrete = ConcreteMaterial.Find(name)!;
        Assert.Multiple(() =>
        {
            Assert.That(concrete.Fctm, Is.EqualTo(fctm).Within(0.05));
            Assert.That(concrete.Ecm / 1000, Is.EqualTo(ecm).Within(0.5));
            Assert.That(concrete.EpsilonCu2 * 1000, Is.EqualTo(ultimateStrain).Within(0.05));
        });
    }

    [TestCase("B500B", 500, false)]
    [TestCase("A400 NR SD", 400, false)]
    [TestCase("A235NL", 235, true)]
    [TestCase("A235NR", 235, false)]
    [TestCase("S220", 220, true)]
    [TestCase("FeB32k", 315, true)]
    public void Grades_give_strength_and_surface(string name, double fyk, bool smooth) =>
        Assert.That(SteelMaterial.Find(name), Is.EqualTo(new SteelMaterial(name, fyk, smooth)));

    [Test]
    public void Unknown_names_are_not_found() =>
        Assert.Multiple(() =>
        {
            Assert.That(ConcreteMaterial.Find("C31/37"), Is.Null);
            Assert.That(SteelMaterial.Find("B900"), Is.Null);
            Assert.That(Exposure.Find("XF1", false, BuiltInAnnexes.Get("EN").Concrete), Is.Null);
            Assert.That(Exposure.Find("XC3, XC9", false, BuiltInAnnexes.Get("EN").Concrete), Is.Null);
        });

    // The first row is that of de Oliveira (2019) for the Bragança silos; the others follow Tables 4.4N and 7.1N.
    [TestCase("PT", "XC3", 12, 35, 0.3)]
    [TestCase("EN", "XC1", 25, 35, 0.4)]
    [TestCase("EN", "XC4, XS1, XF1", 12, 45, 0.3)]
    public void Exposure_sets_cover_and_crack_width(
        string annexName,
        string classes,
        double bar,
        double cover,
        double crack
    )
    {
        ConcreteValues annex = BuiltInAnnexes.Get(annexName).Concrete;
        Exposure exposure = Exposure.Find(classes, false, annex)!;
        Assert.That((exposure.NominalCover(bar, annex), exposure.CrackWidth), Is.EqualTo((cover, crack)));
    }
}
