using ConcreteSiloFE.Particles.Input;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Particles.Tests;

internal sealed class ProjectOutletTests
{
    [TestCase(BottomType.Slab)]
    [TestCase(BottomType.Hopper)]
    public void Each_outlet_of_a_project_is_one_of_its_vessel(BottomType type)
    {
        var project = new Project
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
                Type = type,
                Thickness = 0.3,
                HalfAngle = type == BottomType.Hopper ? 30 : null,
                Outlets =
                [
                    new()
                    {
                        X = -1.4,
                        Y = 0,
                        Size = 0.4,
                    },
                    new()
                    {
                        X = 1.4,
                        Y = 0,
                        Size = 0.4,
                    },
                ],
            },
            Support = new Support { Height = 4 },
            Product = new Product { Name = "wheat" },
        };

        IEnumerable<double> places = ProjectVessel.Of(project, null).Form.Outlets.Select(outlet => outlet.Opening.X);

        Assert.That(places, Is.EqualTo([-1.4, 1.4]).Within(1e-9));
    }
}
