using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Tests.Forms;

internal sealed class RoofFormTests
{
    private const double Load = 10;

    // Membrane theory under a load on plan: nv = −p r / (2 sin α), and nh = −p r cos²α / sin α.
    [Test]
    public void A_thin_cone_carries_a_load_as_a_membrane()
    {
        Project project = Silos.Cylinder(19.7, 0.3, 1) with
        {
            Roof = new Roof
            {
                Type = RoofType.Cone,
                Thickness = 0.05,
                Slope = 25,
            },
            Mesh = new MeshOptions { Size = 0.5 },
        };
        (double sin, double cos) = double.SinCosPi(25.0 / 180);

        using Structure structure = Silos.Model(project).Factorise(RunControl.Quiet);
        var field = new PanelField(
            structure.Mesh.Panels.Single(panel => panel.Part == Part.Roof),
            structure.Mesh.Model
        );
        Gauge halfway = field.GaugeAt(field.Locator.Find(new Vec3(0, 5.5, 0))!.Value);
        Resultants forces = structure.Read(Loaded(), [halfway], RunControl.Quiet)[0][0];

        Assert.That(
            (forces.Nv, forces.Nh),
            Is.EqualTo((-Load * 5.5 / (2 * sin), -Load * 5.5 * cos * cos / sin)).Within(3).Percent
        );
    }

    // Whatever holds its ends, the moments at the middle and the ends of a beam add up to w l² / 8.
    [Test]
    public void A_beam_under_a_thin_slab_takes_the_load_of_its_bays()
    {
        var cells = new Cells
        {
            Shape = CellShape.Rectangular,
            InnerLength = 29.7,
            InnerWidth = 7.7,
            WallThickness = 0.3,
            WallHeight = 2,
        };
        Project project = Silos.OnGround(cells) with
        {
            Roof = new Roof
            {
                Type = RoofType.Beams,
                Thickness = 0.05,
                Beams = new()
                {
                    Spacing = 1,
                    Depth = 0.7,
                    Width = 0.25,
                },
            },
            Mesh = new MeshOptions { Size = 0.5 },
        };

        using Structure structure = Silos.Model(project).Factorise(RunControl.Quiet);
        AnalysisResults results = CaseSolver.Solve(structure, Loaded(), [], RunControl.Quiet);
        BeamRun middle = structure.Mesh.BeamRuns.Single(run => run.Name == "A1 roof 15");
        double MomentAt(int element) => SectionForces.From(results.Beams[middle.Beams[element]].Start[0]).My;

        Assert.That(structure.Mesh.BeamRuns, Has.Length.EqualTo(29));
        Assert.That(
            Math.Abs(MomentAt(middle.Beams.Length / 2) - MomentAt(0)),
            Is.EqualTo(Load * 8 * 8 / 8).Within(2).Percent
        );
    }

    private static LoadPlan Loaded() => Silos.PlanOf(loads => loads.OnRoof(_ => new Traction(Load)));
}
