using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Svg;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>The compartments, the finite element model and the materials.</summary>
internal static class ModelSection
{
    public static TemplateData Build(SiloResult result, Language language)
    {
        AnalysedSilo silo = result.Analysis.Silo;
        SiloGeometry geometry = silo.Geometry;
        return new TemplateData
        {
            ["plan"] = new Gallery([
                .. GeneralArrangement
                    .Figures(geometry, language)
                    .Select(view => new Picture(Language.Words(""), SvgWriter.ToSvg(view))),
            ]),
            ["compartments"] = Compartments(geometry),
            ["foot_level"] = geometry.FootLevel,
            ["top_level"] = geometry.TopLevel,
            ["has_joints"] = !geometry.Joints.IsEmpty,
            ["has_beams"] = !silo.Mesh.Model.Beams.IsEmpty,
            ["foundation"] = silo.Project.Foundation.Type.ToString().ToLowerInvariant(),
            ["element_size"] = Math.Round(silo.Mesh.Size, 2),
            ["counts"] = Counts(silo),
            ["materials"] = Materials(result.Shells, isAssessment: result.Bars is null).ToArray(),
        };
    }

    /// <summary>An assessment shows the cover that its bars have, and not the one that new work would need.</summary>
    private static IEnumerable<Block> Materials(ShellDesign shells, bool isAssessment)
    {
        ImmutableArray<Step> steps = shells.Materials.Explain();
        yield return new Calculation(
            Language.Words(""),
            isAssessment ? steps.RemoveAll(step => step.Clause == En1992Clauses.Cover) : steps
        );
        if (isAssessment)
        {
            yield return Covers(shells);
        }
    }

    private static Grid Covers(ShellDesign shells) =>
        new(
            Language.Words("Cover to the given bars, as used in the checks"),
            [new("Part"), new("Layer"), new("Cover", "mm")],
            [
                .. from region in shells.Regions
                from layer in region.Layers
                let names = (region.Part, Direction: layer.DirectionKey(region.Part), Face: layer.FaceKey(region.Part))
                group Math.Round(layer.Cover, 1) by names into covers
                select new Row(
                    Language.Words(covers.Key.Part.Key()),
                    Phrase.Of($"{covers.Key.Direction}, {covers.Key.Face}"),
                    Phrase.Of($"{covers.Distinct().Order().ToArray()}")
                ),
            ]
        );

    private static Grid Compartments(SiloGeometry geometry) =>
        new(
            Language.Words("Compartments"),
            [
                new("Name"),
                new("Shape"),
                new("$A", "m²"),
                new("$U", "m"),
                new("$d_c", "m", 3),
                new("Hopper depth", "m"),
                new("$beta", "°", 1),
            ],
            [
                .. geometry
                    .Compartments.GroupBy(each => (each.Shape, Area: Math.Round(each.Area, 6), each.Hopper))
                    .Select(alike => (Names: alike.Select(each => each.Name).ToArray(), One: alike.First()))
                    .Select(alike => new Row(
                        alike.Names,
                        alike.One.Shape,
                        alike.One.Area,
                        alike.One.Perimeter,
                        alike.One.Dc,
                        alike.One.Hopper?.Depth,
                        alike.One.Hopper?.HalfAngle ?? alike.One.Cone?.HalfAngle
                    )),
            ]
        );

    private static Grid Counts(AnalysedSilo silo)
    {
        (string Name, int Count)[] counts =
        [
            ("Nodes", silo.Mesh.Model.Nodes.Length),
            ("Shell elements", silo.Mesh.Model.Shells.Length),
            ("Beam elements", silo.Mesh.Model.Beams.Length),
            ("Joint elements", silo.Mesh.Model.Cores.Length),
            ("Equations", silo.Dofs),
            ("Load cases", silo.Loads.Cases.Length),
            ("Design points", silo.Layout.Points.Length),
        ];
        return new Grid(
            Language.Words(""),
            [new Head("Size of the model"), new Head("Number")],
            [.. counts.Where(each => each.Count > 0).Select(each => new Row(Language.Words(each.Name), each.Count))]
        );
    }
}
