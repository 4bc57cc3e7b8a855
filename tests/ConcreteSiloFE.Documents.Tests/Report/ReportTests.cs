using System.Globalization;
using System.Text.RegularExpressions;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Report.Typesetting;

namespace ConcreteSiloFE.Documents.Tests.Report;

internal sealed partial class ReportTests
{
    [Test]
    public void It_opens_with_the_verdict_and_goes_on_in_the_order_of_the_calculation()
    {
        string[] sections = [.. SectionId().Matches(Reports.English).Select(match => match.Groups[1].Value)];

        Assert.That(
            string.Join(' ', sections),
            Is.EqualTo("verdict input model actions combinations reactions forces view design solids clauses drawings")
        );
    }

    [Test]
    public void The_verdict_holds_every_notice_and_the_highest_utilisation()
    {
        string verdict = System.Net.WebUtility.HtmlDecode(
            Reports.English[..Reports.English.IndexOf("<section id=\"input\"", StringComparison.Ordinal)]
        );

        Assert.That(
            verdict,
            Does.Contain(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"Highest utilisation: {Reports.Design.MaxUtilisation:0.00}"
                )
            )
        );
        Assert.That(verdict, Does.Contain("<td><code>roof.imposed</code></td>"));
        Assert.That(Reports.Design.NotChecked, Is.Not.Empty);
        Assert.That(
            Reports
                .Design.Notices.Select(notice => notice.Text.ToString())
                .Where(text => !verdict.Contains(text, StringComparison.Ordinal)),
            Is.Empty
        );
    }

    [Test]
    public void Every_substitution_on_the_page_gives_the_result_beside_it()
    {
        MatchCollection lines = Substitution().Matches(Reports.English);

        Assert.That(lines, Has.Count.GreaterThan(200));
        foreach (Match line in lines)
        {
            double recomputed = Figures.Round(MathReader.Substitution(line.Groups[1].Value));
            Assert.That(
                recomputed,
                Is.EqualTo(MathReader.Result(line.Groups[2].Value)).Within(1e-10).Percent,
                line.Value
            );
        }
    }

    [Test]
    public void Every_axis_has_a_unit_and_no_value_is_lost()
    {
        string text = Packed().Replace(Reports.English, "");

        Assert.That(
            AxisCaption().Matches(text).Select(axis => axis.Groups[1].Value),
            Is.Not.Empty.And.All.Match(@"\S \(.+\)$")
        );
        Assert.That(text, Does.Not.Contain("NaN").And.Not.Contain("System.").And.Not.Contain("ConcreteSiloFE."));
    }

    [TestCase(6, 300, "fail", "What fails")]
    [TestCase(20, 100, "incomplete", "What was not checked")]
    public void The_check_of_given_bars_has_a_verdict_of_its_own(
        double diameter,
        double spacing,
        string status,
        string heading
    )
    {
        string page = Reports.Write(Reports.CheckedWith(diameter, spacing), new PageWriter());

        Assert.That(
            page,
            Does.Contain($"class=\"verdict {status}\"")
                .And.Contain(heading)
                .And.Contain("Assessment of an existing silo")
        );
        Assert.That(page, Does.Not.Contain("id=\"drawings\""));
    }

    [Test]
    public void The_page_is_the_same_under_a_decimal_comma()
    {
        string expected = Reports.English;
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("sv-SE");
            Assert.That(Reports.Write(Reports.Design, new PageWriter()), Is.EqualTo(expected));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [GeneratedRegex("<section id=\"([a-z]+)\"")]
    private static partial Regex SectionId();

    [GeneratedRegex("(<math[^>]* class=\"numbers\".*?</math>)(<math[^>]* class=\"result\".*?</math>)")]
    private static partial Regex Substitution();

    [GeneratedRegex("<text class=\"axis\"[^>]*>([^<]*)<")]
    private static partial Regex AxisCaption();

    [GeneratedRegex("base64,[^\"]*|octet-stream\">[^<]*")]
    private static partial Regex Packed();
}
