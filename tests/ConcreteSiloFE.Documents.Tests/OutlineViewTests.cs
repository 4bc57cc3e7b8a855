using System.Text.Json.Nodes;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Tests;

internal sealed class OutlineViewTests
{
    private static readonly Project OnCones = new()
    {
        Concrete = new Concrete { Class = "C30/37" },
        Cells = new Cells
        {
            InnerDiameter = 6,
            WallThickness = 0.2,
            WallHeight = 10,
        },
        Bottom = new Bottom
        {
            Type = BottomType.InvertedCone,
            HalfAngle = 35,
            Thickness = 0.2,
        },
        Support = new Support { Height = 3 },
    };

    [Test]
    public void The_preview_shows_an_inverted_cone_and_a_conical_roof()
    {
        JsonNode view = Of(
            OnCones with
            {
                Roof = new Roof { Type = RoofType.Cone, Thickness = 0.15 },
            }
        );

        Assert.That(view["hoppers"]!.AsArray().Select(cone => (double)cone!["bottom"]!), Is.EqualTo([3.0, 13]));
    }

    [Test]
    public void The_preview_shows_the_outside_and_each_compartment_of_a_block_with_pockets()
    {
        Cells pair = OnCones.Cells with { Columns = 2, Pitch = 6.5, JointWidth = 1.5, Pockets = true };

        Assert.That(Of(OnCones with { Cells = pair })["plan"]!.AsArray(), Has.Count.EqualTo(1 + 2 + 2));
    }

    private static JsonNode Of(Project project) => JsonNode.Parse(SiloViews.Outline(SiloModel.Of(project), ""))!;
}
