using System.Xml.Linq;
using ConcreteSiloFE.Documents.Drawing.Dxf;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Drawing.Svg;

namespace ConcreteSiloFE.Documents.Tests.Drawing;

internal sealed class WriterTests
{
    private static readonly Sheet Sheet = SampleSheets.Everything();

    [Test]
    public void The_raw_tags_follow_every_rule() => DxfRules.AssertAll(Sheet);

    [Test]
    public void The_audit_of_ezdxf_finds_nothing_to_repair() => Assert.That(DxfFile.Audit([Sheet]), Is.Empty);

    [Test]
    public void The_main_view_is_full_size_in_millimetres()
    {
        var file = new DxfFile(Sheet);

        Assert.That(file["CIRCLE"].Single(circle => circle[8] == Layer.Cut.Name).Number(40), Is.EqualTo(3000));
        Assert.That(
            file["ARC"].Select(arc => (arc.Number(40), arc.Number(50), arc.Number(51))),
            Is.EqualTo(new[] { (2800.0, 300.0, 60.0) })
        );
    }

    [Test]
    public void Dimensions_measure_the_structure_at_either_scale() =>
        Assert.That(
            Sheet.Entities.OfType<Dimension>().Select(d => d.Label.Value),
            Is.EquivalentTo(new[] { "Ø6000", "500", "35" })
        );

    [TestCase("Süd", @"S\U+00FCd")]
    [TestCase("a\nb", "a b")]
    [TestCase("Ø12 at 45°, 50%", "%%c12 at 45%%d, 50%")]
    [TestCase("%%u %<x", @"\U+0025%u \U+0025<x")]
    [TestCase(@"\P ^J", @"\U+005CP ^ J")]
    [TestCase("\U0001F33E", "?")]
    public void A_users_text_holds_no_control_code(string text, string expected) =>
        Assert.That(DxfTags.Encode(text), Is.EqualTo(expected));

    [Test]
    public void A_number_that_is_not_finite_is_never_written() =>
        Assert.That(() => new DxfTags().Add(10, double.NaN), Throws.InvalidOperationException);

    [Test]
    public void The_svg_is_well_formed_and_has_the_same_text()
    {
        XElement svg = XElement.Parse(SvgWriter.ToSvg(Sheet));

        Assert.That(
            svg.Descendants(svg.Name.Namespace + "text").Select(text => text.Value),
            Is.EquivalentTo(Sheet.Texts.Select(text => text.Value))
        );
        Assert.That(svg.Attribute("viewBox")!.Value, Is.EqualTo("0 -297 420 297"));
    }

    [TestCase("de-DE")]
    [TestCase("sv-SE")]
    [TestCase("tr-TR")]
    public void The_bytes_do_not_depend_on_the_culture(string culture)
    {
        static void Write(Stream stream)
        {
            DxfWriter.Write(SampleSheets.Everything(), stream);
            SvgWriter.Write(SampleSheets.Everything(), stream);
        }

        Assert.That(SampleSheets.Bytes(Write, culture), Is.EqualTo(SampleSheets.Bytes(Write)));
    }
}
