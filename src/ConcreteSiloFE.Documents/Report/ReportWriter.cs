using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Documents.Clauses;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Drawing.Svg;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Report.Sections;
using ConcreteSiloFE.Documents.Report.Viewer;
using ConcreteSiloFE.Documents.Solids;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Report;

/// <summary>Gathers the sections, and fills report.liquid with them.</summary>
internal static class ReportWriter
{
    public static string Write(SiloResult result, IEnumerable<Sheet> sheets, PageWriter pages) =>
        pages.Render("report.liquid", Gather(result, sheets, pages)) + Untranslated(pages.Language);

    public static TemplateData Gather(SiloResult result, IEnumerable<Sheet> sheets, PageWriter pages)
    {
        (AnalysedSilo silo, ActionSet actions) = (result.Analysis.Silo, result.Analysis.Actions);
        pages.Marks = OfficeMarks.Of(silo.Project);
        var shown = new ShownPoints(silo, result.Shells);
        var forces = new ForceEnvelopes(silo);
        var checks = new CheckBlocks(silo, result.AllChecks);
        TemplateData viewer = new SceneWriter(SiloScene.Of(silo, result.Shells, shown, forces), pages.Language).Write();
        viewer["plan"] = new FillPlan(silo.Geometry, [], default(Vec3));
        var report = new TemplateData
        {
            ["project"] = Heading(silo.Project, result.StampPhrase, pages.Language),
            ["version"] = typeof(ReportWriter).Assembly.GetName().Version!.ToString(3),
            ["is_assessment"] = result.Bars is null,
            ["verdict"] = VerdictSection.Build(result, checks, new FailureExtent(silo, result.Shells, shown)),
            ["owner"] = new TemplateData { ["blocks"] = OwnerSection.InReport(result) },
            ["input"] = InputSection.Build(silo.Project),
            ["model"] = ModelSection.Build(result, pages.Language),
            ["actions"] = new TemplateData { ["each"] = new ActionsSection(silo, actions).Build() },
            ["combinations"] = CombinationsSection.Build(actions.Combinations),
            ["reactions"] = ReactionsSection.Build(silo),
            ["forces"] = new ForcesSection(silo, forces).Build(),
            ["viewer"] = viewer,
            ["design"] = DesignSection.Build(result.Shells, result.Members, checks),
            ["solids"] = new TemplateData { ["blocks"] = SolidsBlocks.Of(silo.Project, silo.Geometry).ToArray() },
            ["drawings"] = Drawings([.. sheets]),
        };
        report["clauses"] = ClausesSection.Build(report, pages.Marks);
        return report;
    }

    /// <summary>Whoever writes a catalogue finds what it still lacks in a comment at the end of the page.</summary>
    private static string Untranslated(Language language) =>
        language.Missing.Any()
            ? $"<!-- Left in English:\n{Html.Encode(string.Join('\n', language.Missing))}\n-->\n"
            : "";

    private static Picture PictureOf(Sheet sheet) =>
        new(Language.Verbatim($"{sheet.Number} {sheet.Title}"), SvgWriter.ToSvg(sheet)) { Paper = sheet.Paper.Name };

    public static TemplateData Drawings(Sheet[] sheets) =>
        new()
        {
            ["list"] = new Grid(
                Language.Words(""),
                [new Head("Drawing"), new Head("Title"), new Head("Paper")],
                [.. sheets.Select(sheet => new Row(sheet.Number, sheet.Title, Language.Words(sheet.Paper.Name)))]
            ),
            ["sheets"] = sheets.Select(PictureOf).ToArray(),
        };

    public static TemplateData Heading(Project project, Phrase? stamp, Language language)
    {
        TitleBlock block = project.TitleBlock;
        (string Label, string? Value)[] lines =
        [
            ("Office", block.Office),
            ("Client", block.Client),
            ("Site", block.Site),
            ("Job", block.Job),
            ("Date", block.Date),
            ("Revision", block.Revision),
            ("Checked by", block.CheckedBy),
            ("Approved by", block.ApprovedBy),
        ];
        return new TemplateData
        {
            ["name"] = project.Name,
            ["status"] = language.StatusOf(block, stamp),
            ["is_stamped"] = stamp is not null,
            ["annex"] = Path.GetFileName(project.Annex),
            ["lines"] = lines
                .Where(line => !string.IsNullOrEmpty(line.Value))
                .Select(line => new TemplateData { ["label"] = line.Label, ["value"] = line.Value })
                .ToArray(),
        };
    }
}
