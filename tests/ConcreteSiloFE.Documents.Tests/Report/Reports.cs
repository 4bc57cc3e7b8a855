using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Sheets;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Report;

/// <summary>One small silo under every action, designed once for all the tests of the report.</summary>
internal static class Reports
{
    public const string AwkwardName = "</script><b>";

    private const string Yaml = $$"""
        name: "{{AwkwardName}}"
        annex: PT
        title_block: { client: "{{AwkwardName}}" }
        concrete: { class: C30/37 }
        cells: { columns: 2, inner_diameter: 5, wall_thickness: 0.25, wall_height: 11, pitch: 5.6, joint_width: 1.5 }
        bottom: { type: hopper, half_angle: 35, outlet: 0.6, thickness: 0.25 }
        support: { type: walls, height: 4.5 }
        roof: { thickness: 0.2, permanent: 1, imposed: 2 }
        product: { name: wheat }
        wind: { basic_velocity: 27, terrain: II }
        snow: { zone: Z2, altitude: 600 }
        thermal: { product_temperature: 35, outside_temperature: 10 }
        seismic: { type1: 0.35, type2: 0.8, ground: B }
        loads:
          - { name: "{{AwkwardName}}", action: permanent, on: A1, pressure: 5 }
        mesh: { size: 1.3 }
        assumed: [roof.imposed]
        """;

    private static readonly Lazy<SiloResult> Designed = new(() =>
    {
        using var folder = new ScratchFolder();
        return SiloAnalysis.Run(ProjectFile.Load(folder.Write("silo.yaml", Yaml))).Design();
    });

    private static readonly Lazy<string> InEnglish = new(() => Write(Design, new PageWriter()));

    public static SiloResult Design => Designed.Value;

    public static string English => InEnglish.Value;

    /// <summary>The same silo as if it stood, with these bars in its wall and none elsewhere.</summary>
    public static SiloResult CheckedWith(double diameter, double spacing) =>
        Design.Analysis.Check(
            new Existing
            {
                Cover = 35,
                Bars =
                [
                    new()
                    {
                        Part = BarPart.Wall,
                        Direction = BarRun.Hoop,
                        Diameter = diameter,
                        Spacing = spacing,
                    },
                    new()
                    {
                        Part = BarPart.Wall,
                        Direction = BarRun.Vertical,
                        Diameter = diameter,
                        Spacing = spacing,
                    },
                ],
            }
        );

    public static string Write(SiloResult result, PageWriter pages)
    {
        pages.Language.KeepNamesOf(result.Analysis.Project);
        return ReportWriter.Write(result, DrawingSet.Of(result, pages.Language), pages);
    }
}
