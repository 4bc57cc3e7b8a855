using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Report.Plots;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Report;

internal sealed class PageTests
{
    private const string Awkward = "</script><b>{0}&amp;";

    private static readonly Phrase Name = Language.Verbatim(Awkward);

    private static Block[] EveryKindOfBlock =>
        [
            new Heading(Name),
            new Paragraph(Name),
            new Bullets([Name]),
            new Fold(
                Name,
                [
                    new Grid(
                        Name,
                        [new Head("Name"), new Head("$p_h", "kPa", 1)],
                        [new Row(Awkward, -0.04), new Row(Name, 2.26)]
                    ),
                ]
            ),
            new Gallery([
                new Plot(Name, new Axis("Pressure", "kPa"), new Axis("Ratio", ""), [new Series(Name, [(0, 0), (7, 3)])])
                {
                    Labels = [new Label(Name, 1, 1)],
                },
            ]),
            new Calculation(
                Name,
                [new Step(new Clause("EN 1991-4", "5.2", Standing.C), "Depth", "z_0", 8.22489, "m", null, [])]
            ),
            new Picture(Name, "<svg xmlns=\"http://www.w3.org/2000/svg\"/>"),
        ];

    [Test]
    public void Text_stays_text_in_every_block()
    {
        string page = new PageWriter().Page(Name, EveryKindOfBlock);

        Assert.That(page, Does.Not.Contain("<b>"));
        Assert.That(page.Split("&lt;/script&gt;&lt;b&gt;{0}&amp;amp;"), Has.Length.EqualTo(17));
    }

    [Test]
    public void Axes_have_units_and_a_rule_that_is_not_corroborated_says_so()
    {
        string page = new PageWriter().Page(Name, EveryKindOfBlock);

        Assert.That(page, Does.Contain(">Pressure (kPa)<").And.Contain(">Ratio (–)<").And.Contain("not corroborated"));
        Assert.That(page, Does.Contain(">0.0<").And.Contain(">2.3<"));
    }

    [Test]
    public void An_office_overrides_a_template_a_style_and_a_word()
    {
        using var folder = new ScratchFolder();
        folder.Write("blocks/paragraph.liquid", "<p class=\"ours\">{{ text }}</p>");
        folder.Write("office.css", "h1 { color: teal }");
        folder.Write("words/en.yaml", "Depth: Janssen's depth");

        string page = new PageWriter("en", folder.Root).Page(Name, EveryKindOfBlock);

        Assert.That(
            page,
            Does.Contain("<p class=\"ours\">").And.Contain("color: teal").And.Contain("s depth").And.Contain("<table>")
        );
    }

    [TestCase("page.liquid", "{% if %}", "page.liquid is not valid Liquid")]
    [TestCase("page.liquid", "{{ title | shout }}", "shout")]
    [TestCase("page.liquid", "{% include 'logo' %}", "no template 'logo.liquid'")]
    [TestCase("page.liquid", "{% include 'page' %}", "cannot be filled")]
    [TestCase("words/en.yaml", "- a list", "line 1")]
    [TestCase("words/en.yaml", "a: b\n\"Cell {0}\": \"Cell {1}\"", "line 2: the translation must keep the fields")]
    public void A_faulty_template_is_refused_by_name(string file, string text, string message)
    {
        using var folder = new ScratchFolder();
        folder.Write(file, text);

        Assert.That(
            () => new PageWriter("en", folder.Root).Page(Name, []),
            Throws.TypeOf<InputException>().With.Message.Contains(message)
        );
    }

    [Test]
    public void An_unknown_language_is_refused() =>
        Assert.That(() => new PageWriter("de"), Throws.TypeOf<InputException>().With.Message.Contains("words/de.yaml"));
}
