using System.Text;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Workbench.Plans;

namespace ConcreteSiloFE.Workbench.Tests;

internal sealed class PlanImportTests
{
    [Test]
    public void Rings_of_arcs_mirrored_arcs_and_polylines_give_their_sizes_and_their_joint()
    {
        // Two of the Bragança cells, with the faces of their joint at y = ±0.9.
        string found = Found(
            """
            reach = (3.43**2 - 0.9**2) ** 0.5
            space.add_arc((0, 0), 3.43, 15, 345)
            space.add_lwpolyline([(3.23, 0, 1), (-3.23, 0, 1)], format="xyb", close=True)
            space.add_arc((-7.08, 0), 3.43, 15, 345, dxfattribs={"extrusion": (0, 0, -1)})
            space.add_polyline2d([(10.31, 0, -0.41421356), (7.08, -3.23, 0)], format="xyb")
            space.add_circle((7.08, 0), 0.9)
            for y in (0.9, -0.9):
                space.add_line((reach, y), (7.08 - reach, y))
            doc.layout().add_circle((50, 50), 20)
            """
        );

        Assert.That(
            found,
            Is.EqualTo("circular 2 1 inner_diameter=6.46 wall_thickness=0.2 pitch=7.08 joint_width=1.8")
        );
    }

    [Test]
    public void An_L_of_rectangles_is_read_from_the_faces_of_its_walls()
    {
        string found = Found(
            """
            doc.units = 4
            space.add_lwpolyline([(0, 0), (8750, 0), (8750, 3500), (4500, 3500), (4500, 6750), (0, 6750)], close=True)
            for x, y in [(250, 250), (4500, 250), (250, 3500)]:
                space.add_lwpolyline([(x, y), (x + 4000, y), (x + 4000, y + 3000), (x, y + 3000)], close=True)
            """
        );

        Assert.That(found, Is.EqualTo("rectangular 2 2 inner_length=4 inner_width=3 wall_thickness=0.25 omit=B2"));
    }

    [TestCase(
        "[space.add_line((x, 0), (x, 3)) for x in (0, 4, 8)]",
        "rectangular 2 1 inner_length=3.8 inner_width=2.8"
    )]
    [TestCase(
        "[space.add_line((x, 0), (x, 3)) for x in (0, 3, 8)]",
        "rectangular 2 1 inner_width=2.8 inner_lengths=2.8\",\"4.8"
    )]
    [TestCase("[space.add_line((x, 0), (x, 3)) for x in (0, 4)]", "Some lines close no cell")]
    [TestCase("space.add_line((0, 0), (8, 3))", "Some lines run along neither x nor y.")]
    [TestCase("[space.add_circle(at, 2) for at in [(0, 0), (5, 0), (2.5, 4.33)]]", "plan 0.2 1.2 circles=")]
    [TestCase("[space.add_circle(at, r) for at, r in [((0, 0), 2), ((9, 0), 3)]]", "cells.circles[2]: no wall or")]
    [TestCase("", "No cell was found.")]
    public void A_plan_is_described_as_it_is_drawn_or_not_at_all(string walls, string start)
    {
        string found = Found($"[space.add_line((0, y), (8, y)) for y in (0, 3)]\n{walls}");

        Assert.That(found, Does.StartWith(start));
    }

    [Test]
    public void Slanting_lines_and_arcs_become_the_walls_of_a_plan()
    {
        string found = Found(
            "space.add_lwpolyline([(0, 0, 0), (6, 0, 0.2), (5, 4, 0), (0, 4, 0)], format='xyb', close=True)"
        );

        // A bulge b on a chord c has the radius c (1 + b²) / 4b.
        Assert.That(
            found.Replace("\"", "", StringComparison.Ordinal),
            Does.StartWith("plan 0.2").And.Contain("{x:6,y:0,to_x:5,to_y:4,radius:5.36}")
        );
    }

    [TestCase("")]
    [TestCase("AutoCAD Binary DXF\r\n\u001a\0")]
    [TestCase("0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n10\n0\n20\n0\n40\n3\n0\nCIRC")]
    [TestCase("0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n10\nNaN\n0\nENDSEC\n0\nEOF\n")]
    public void A_file_that_is_no_whole_DXF_is_refused(string text) =>
        Assert.That(
            () => DxfPlan.Read(Encoding.UTF8.GetBytes(text)),
            Throws.TypeOf<InputException>().With.Message.Contains("ASCII DXF")
        );

    private static string Found(string drawing)
    {
        using var folder = new ScratchFolder();
        var plan = PlanImport.Of(
            DxfPlan.Read(File.ReadAllBytes(Drawn.With(folder, drawing))),
            unit: null,
            thickness: 0.2,
            hidden: []
        );
        IEnumerable<string> values = plan
            .Edits.Where(edit => edit.Value is not null)
            .Select(
                (edit, index) => (index < 3 ? "" : $"{edit.Path[1]}=") + edit.Value!.ToJsonString().Trim('"', '[', ']')
            );
        return plan.Problem ?? string.Join(' ', values);
    }
}
