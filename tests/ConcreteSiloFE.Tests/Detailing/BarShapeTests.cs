using ConcreteSiloFE.Detailing;

namespace ConcreteSiloFE.Tests.Detailing;

/// <summary>Expected lengths are worked from the formulas of BS 8666:2005, or from the centre line.</summary>
internal sealed class BarShapeTests
{
    [Test]
    public void An_L_bar_is_A_plus_B_less_its_bend() => Assert.That(BarShape.L(16, 600, 400).Length, Is.EqualTo(975));

    [Test]
    public void A_U_bar_loses_two_bends() => Assert.That(BarShape.U(12, 800, 200, 800).Length, Is.EqualTo(1775));

    [Test]
    public void A_closed_link_loses_five_bends()
    {
        // 2 (400 + 300 + 130) - 2.5 × 20 - 5 × 10 = 1560
        BarShape link = BarShape.Link(10, 303, 404);
        Assert.That((link.A, link.B, link.C, link.Length), Is.EqualTo((400, 300, 130, 1575)));
    }

    [Test]
    public void A_shallow_bend_gives_its_offset()
    {
        BarShape bar = BarShape.Bent(12, 800, 30, 1500);
        Assert.That((bar.Code, bar.B, bar.Length), Is.EqualTo((15, 400, 2300)));
    }

    [Test]
    public void Another_shape_is_as_long_as_its_centre_line()
    {
        // Two straights of 1000 - 90, and half a circle of radius 80: 2071.
        Assert.That(BarShape.Other(20, new BarLeg(1000, 180), new BarLeg(1000, 0)).Length, Is.EqualTo(2075));
    }

    [TestCase(8, 16)]
    [TestCase(16, 32)]
    [TestCase(20, 70)]
    [TestCase(25, 87)]
    [TestCase(32, 112)]
    public void Bends_have_the_standard_radius(int diameter, int radius) =>
        Assert.That(BarShape.L(diameter, 900, 900).BendRadius, Is.EqualTo(radius));

    [TestCase(8, 0)]
    [TestCase(10, 67)]
    public void A_thin_hoop_is_supplied_straight(int diameter, int code) =>
        Assert.That(BarShape.Arc(diameter, 8000, 3300).Code, Is.EqualTo(code));

    [Test]
    public void A_ring_that_laps_with_itself_is_shape_75()
    {
        // π (825 - 12) = 2554, which leaves 445 of the 3000.
        BarShape ring = BarShape.Arc(12, 3000, 400);
        Assert.That((ring.Code, ring.A, ring.B, ring.Length), Is.EqualTo((75, 825, 445, 3000)));
    }

    [Test]
    public void Bars_that_round_to_the_same_dimensions_are_identical()
    {
        Assert.That(BarShape.U(12, 796, 204, 600), Is.EqualTo(BarShape.U(12, 600, 200, 800)));
        Assert.That(BarShape.Arc(16, 8000, 3300), Is.Not.EqualTo(BarShape.Arc(16, 8000, 3400)));
    }
}
