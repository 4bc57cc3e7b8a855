using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Members;

/// <summary>A square cell on a 6 m raft so thick, and ground so soft, that the raft is rigid.</summary>
public class RaftTests
{
    private const double Area = 36;
    private const double SectionModulus = 36;
    private const double Subgrade = 2000;

    private static DesignedSilo Loaded(double force, LoadAction action) =>
        DesignedSilo.Of(
            Silos.OnGround(
                new Cells
                {
                    Shape = CellShape.Rectangular,
                    InnerLength = 3.6,
                    InnerWidth = 3.6,
                    WallThickness = 0.2,
                    WallHeight = 3,
                }
            ) with
            {
                Roof = new Roof { Thickness = 0.3 },
                Foundation = new Foundation
                {
                    Type = FoundationType.Raft,
                    Thickness = 2,
                    Overhang = 1,
                    SubgradeModulus = Subgrade,
                    AllowedPressure = 80,
                },
                Loads =
                [
                    new UserLoad
                    {
                        Name = "plant",
                        Action = action,
                        On = "roof",
                        Force = force,
                        X = 1.5,
                        Y = 0,
                    },
                ],
                Mesh = new MeshOptions { Size = 0.4 },
            }
        );

    [Test]
    public void A_rigid_raft_matches_P_over_A_plus_or_minus_M_over_W()
    {
        DesignedSilo design = Loaded(600, LoadAction.Permanent);
        double weight = 25 * design.Silo.Mesh.Volumes.Total;
        (double even, double bending) = ((weight + 600) / Area, 600 * 1.5 / SectionModulus);
        RaftBehaviour raft = design.Members.Raft!;
        Assert.That(raft.Pressure, Is.EqualTo(even + bending).Within(0.5).Percent);
        Assert.That(raft.Settlement, Is.EqualTo(1000 * (even + bending) / Subgrade).Within(0.5).Percent);
        Assert.That(raft.Tilt, Is.EqualTo(bending / Subgrade / 3).Within(2).Percent);
        Assert.That(design["Bearing pressure"].Utilisation, Is.EqualTo((even + bending) / 80).Within(0.5).Percent);
        Assert.That(design["Uplift of the raft"].Fails, Is.False);
    }

    // The lift of 1.5 × 800 kN acts 1.5 m from the middle, against 0.9 of the weight, and the far edge is 3 m away.
    [Test]
    public void Uplift_fails_before_the_silo_overturns()
    {
        DesignedSilo design = Loaded(-800, LoadAction.Imposed);
        double weight = 25 * design.Silo.Mesh.Volumes.Total;
        Assert.That(
            design.Members.Raft!.LeastPressure,
            Is.EqualTo(((weight - 1200) / Area) - (1800 / SectionModulus)).Within(1)
        );
        Assert.That(design["Uplift of the raft"].Fails);

        // Rocking on springs: the critical weight is k I/z, with I = 6⁴/12 and z = 1.5 m.
        double growth = 1 / (1 - (1.1 * weight / (Subgrade * 108 / 1.5)));
        Assert.That(
            design["Overturning"].Utilisation,
            Is.EqualTo(growth * 1800 / (((0.9 * weight) - 1200) * 3)).Within(0.5).Percent
        );
    }
}
