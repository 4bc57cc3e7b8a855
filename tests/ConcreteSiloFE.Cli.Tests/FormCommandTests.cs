using System.Globalization;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>Piles, plans and the other forms, from the project file to the outputs.</summary>
internal sealed class FormCommandTests
{
    private const string Head = "concrete: { class: C35/45 }\n";
    private const string Round = "cells: { inner_diameter: 5, wall_thickness: 0.2, wall_height: 5 }\n";
    private const string Ground = "bottom: { type: ground }\n";
    private const string Support = "support: { height: 4 }\n";
    private const string Cap =
        Round
        + Ground
        + "foundation: { type: piles, thickness: 1.2, overhang: 0.6, piles: { diameter: 0.5, stiffness: 50000, ";
    private const string Plan = Ground + "cells: { shape: plan, wall_thickness: 0.2, wall_height: 5, ";
    private const string Open =
        Plan
        + "walls: [{ x: 0, y: 0, to_x: 6, to_y: 0 }, { x: 6, y: 0, to_x: 6, to_y: 4 }, "
        + "{ x: 6, y: 4, to_x: 0, to_y: 4 }";
    private const string Box = Open + ", { x: 0, y: 4, to_x: 0, to_y: 0 }";
    private const string Circle =
        Plan + "joint_width: 1.5, circles: [{ name: S1, x: 0, y: 0, inner_diameter: 6 }, { name: S2, ";

    private const string Pair = Circle + "x: 6.5, y: 0, inner_diameter: 6 }], walls: [{ ";

    [TestCase(Open + "] }", "x 0, y 0 meets no other wall")]
    [TestCase(Box + ", { x: 3, y: -1, to_x: 3, to_y: 4 }] }", "crosses cells.walls[1] at x 3, y 0")]
    [TestCase(Box + ", { x: 1, y: 0, to_x: 3, to_y: 0 }] }", "overlaps cells.walls[1] from x 1, y 0 to x 3, y 0")]
    [TestCase(Box + ", { x: 3, y: 0.05, to_x: 3, to_y: 4 }] }", "x 3, y 0.05 it nearly meets cells.walls[1]")]
    [TestCase(Box + "], names: [{ name: H1, x: 9, y: 2 }] }", "H1, at x 9, y 2, lies in no closed region")]
    [TestCase(Box + "], names: [{ name: <b>, x: 3, y: 2 }] }", "must be a letter")]
    [TestCase(Circle + "x: 5, y: 0, inner_diameter: 6 }] }", "S2, at x 5, y 0, crosses S1")]
    [TestCase(Circle + "x: 12, y: 0, inner_diameter: 8 }] }", "no wall or joint links S2, at x 12, y 0, to S1")]
    [TestCase(Circle + "x: 4.4, y: 0, inner_diameter: 2 }] }", "the joint S1/S2, at x 3.2, y 0, is 1.5 m wide")]
    [TestCase(Pair + "x: 0, y: 3.1, to_x: 6.5, to_y: 3.1 }] }", "at x 0, y 3.1 it meets S1 at 0°")]
    [TestCase(Pair + "x: 2, y: 2.8, to_x: 4.95, to_y: 2.685 }] }", "x 2, y 2.8 it nearly meets S1")]
    [TestCase(Pair + "x: 1.55, y: 2.685, to_x: 4.95, to_y: 2.685, radius: 1 }] }", "at least half its chord")]
    [TestCase(Pair + "x: 0, y: 5, to_x: 0, to_y: -5 }] }", "it crosses S1 at x 0")]
    [TestCase(
        Cap + "capacity: 900, positions: [{ x: 2, y: 2 }, { x: 4, y: 0 }] } }",
        "pile 2, at x 4, y 0, is not wholly under the cap"
    )]
    [TestCase(
        Cap + "capacity: 900, positions: [{ x: 2, y: 0 }, { x: 0, y: 0 }, { x: -2, y: 0 }] } }",
        "not in one line"
    )]
    [TestCase(Cap + "capacity: 900 } }", "either spacing or positions")]
    [TestCase(
        Round + "bottom: { type: ground, outlets: [{ x: 2.4, y: 0, size: 0.6 }] }",
        "x 2.4, y 0, of size 0.6 m, lies outside A1"
    )]
    [TestCase(
        Round + Support + "bottom: { type: inverted-cone, half_angle: 20, thickness: 0.2 }",
        "would reach the top of A1"
    )]
    [TestCase(
        Round + Support + "bottom: { type: hopper, half_angle: 40, outlet: 0.4, thickness: 0.01 }",
        "concrete is at least 0.05 m"
    )]
    [TestCase(Round + Ground + "roof: { type: beams, thickness: 0.17, beams: { depth: 0.3 } }", "at least 0.421 m")]
    [TestCase(Box + "] }\nroof: { type: cone, thickness: 0.2 }", "a cone covers a single circular cell")]
    [TestCase(Round + Ground + "roof: { imposed: 2 }", "needed for a roof slab")]
    public void A_fault_is_refused_with_its_place(string project, string message)
    {
        using var folder = new ScratchFolder();
        Silofe run = Silofe.Run("run", folder.Write("silo.yaml", Head + project), "--out", folder.PathOf("out"));

        Assert.That(run.ExitCode, Is.EqualTo(2), run.Error);
        Assert.That(run.Error, Does.Contain(message));
    }

    [Test]
    public void Four_piles_share_the_weight_empty_and_full_and_fail_above_their_capacity()
    {
        const string Piles =
            "capacity: 500, positions: [{ x: 2, y: 2 }, { x: -2, y: 2 }, { x: -2, y: -2 }, { x: 2, y: -2 }] } }\n";
        using var folder = new ScratchFolder();
        string project = Head + Cap + Piles + "product: { name: wheat }\nmesh: { size: 0.7 }";
        Silofe run = Silofe.Run("run", folder.Write("silo.yaml", project), "--out", folder.PathOf("out"));
        string[][] rows = [.. File.ReadAllLines(folder.PathOf("out/piles.csv")).Select(line => line.Split(','))];
        IEnumerable<double> Column(int index) =>
            rows.Skip(1).Select(row => double.Parse(row[index], CultureInfo.InvariantCulture));

        // On a squat silo's floor EN 1991-4 adds the top pile, so the full load is above the weight of the wheat.
        double empty = 25 * Math.PI * ((3.3 * 3.3 * 1.2) + (5.2 * 0.2 * 5)) / 4;
        double wheat = 9 * Math.PI * 2.5 * 2.5 * 5 / 4;
        Assert.That(rows[0][..4], Is.EqualTo(["x", "y", "min", "max"]));
        Assert.That(Column(2), Is.All.EqualTo(empty).Within(0.5).Percent);
        Assert.That(Column(3), Is.All.InRange(empty + wheat, empty + (1.25 * wheat)));
        Assert.That(
            (run.ExitCode, (run.Error + run.Out).Contains("Compression of a pile", StringComparison.Ordinal)),
            Is.EqualTo((1, true))
        );
    }

    [TestCase(
        "cells: { shape: hexagonal, columns: 2, inner_diameter: 3.5, wall_thickness: 0.2, wall_height: 4 }\n"
            + "bottom: { type: hopper, half_angle: 40, outlet: 0.5, thickness: 0.2 }\nsupport: { height: 3 }"
    )]
    [TestCase(
        Round
            + "bottom: "
            + "{ type: inverted-cone, half_angle: 35, thickness: 0.2, cone_diameter: 3.6, slab_thickness: 0.4,\n"
            + " outlets: [{ x: 2.1, y: 0, size: 0.4 }] }\nsupport: { height: 2 }"
    )]
    [TestCase(
        Plan
            + "joint_width: 1.1, circles: [{ name: S1, x: 0, y: 0, inner_diameter: 5, wall_thickness: 0.25 },\n"
            + "  { name: S2, x: 4.9, y: 0.5, inner_diameter: 3.8 }],\n"
            + "  walls: [{ x: 1.5, y: -2.15, to_x: 4.2, to_y: -1.37, radius: 3 }] }\nroof: { thickness: 0.2 }"
    )]
    [TestCase(
        Round
            + Support
            + "bottom: { type: hopper, half_angle: 35, thickness: 0.2, slab_thickness: 0.5,\n"
            + "  outlets: [{ x: -1.1, y: 0, size: 0.4 }, { x: 1.1, y: 0, size: 0.4 }] }\n"
            + "roof: { type: beams, thickness: 0.17 }"
    )]
    [TestCase(Round + Ground + "roof: { type: cone, thickness: 0.17 }")]
    public void Its_bars_check_as_they_were_chosen(string form)
    {
        string project = Head + form + "\nproduct: { name: wheat }\nmesh: { size: 0.8 }";
        var design = Trial.Run(project);
        var check = Trial.Check(project, design.Bars);

        Assert.That((design.ExitCode, check.ExitCode), Is.EqualTo((0, 0)), design.Messages + check.Messages);
        Assert.That(check.MaxUtilisation, Is.EqualTo(design.MaxUtilisation).Within(2).Percent);
    }
}
