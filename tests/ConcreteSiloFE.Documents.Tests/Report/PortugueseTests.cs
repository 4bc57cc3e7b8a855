using System.Text.RegularExpressions;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Report;

/// <summary>A failure lists the sentences to add to templates/report/words/pt.yaml.</summary>
internal sealed partial class PortugueseTests
{
    [Test]
    public void A_design_and_a_check_leave_nothing_in_English()
    {
        var pages = new PageWriter("pt");

        string design = Reports.Write(Reports.Design, pages);
        Reports.Write(Reports.CheckedWith(6, 300), pages);

        Assert.That(
            design,
            Does.Contain("<html lang=\"pt\">").And.Contain("Memória de cálculo").And.Contain("ELU 6.10 produto")
        );
        Assert.That(string.Join('\n', pages.Language.Missing), Is.Empty);
    }

    [Test]
    public void Every_sentence_of_the_templates_and_the_source_has_a_translation()
    {
        var language = new PageWriter("pt").Language;
        string[] sentences =
        [
            .. Templates
                .BuiltInNames.SelectMany(name => Translated().Matches(Templates.BuiltIn(name)!))
                .Select(match => match.Groups[1].Value),
            .. TypesettingTests.EveryFormula().Select(formula => formula.Title),
            .. SourceSentences.All(),
        ];

        Assert.That(sentences.Select(language.Say).ToList(), Has.Count.GreaterThan(200));
        Assert.That(string.Join('\n', language.Missing), Is.Empty);
    }

    [Test]
    public void A_new_language_lists_what_it_lacks()
    {
        using var folder = new ScratchFolder();
        folder.Write("words/de.yaml", "Verdict: Ergebnis");

        string page = Reports.Write(Reports.Design, new PageWriter("de", folder.Root));

        Assert.That(page, Does.Contain("<h2>Ergebnis</h2>"));
        Assert.That(
            page[page.LastIndexOf("<!--", StringComparison.Ordinal)..],
            Does.Contain("\nCombinations\n").And.Not.Contain("\nVerdict\n")
        );
    }

    [GeneratedRegex("\"([^\"]+)\" \\| t\\b")]
    private static partial Regex Translated();
}
