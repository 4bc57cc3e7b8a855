using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;
using static System.FormattableString;

namespace ConcreteSiloFE.Verification.Silos;

/// <summary>
/// Four cells with 30 kPa in the interstice alone, through the program's own mesher at its default size.
/// </summary>
internal static class JointCases
{
    private const string Source = "CalculiX, solid model of 20-node bricks";

    public static IEnumerable<VerificationCase> Cases() =>
        [
            .. Joint(1.9, [(25, 31.1, 5.90), (30, 34.8, -6.53), (45, 39.6, -22.65), (135, -3.7, 1.23)]),
            .. Joint(0.3, [(30, 3.1, -23.84), (45, 5.8, -36.11)]),
        ];

    private static IEnumerable<VerificationCase> Joint(double width, (double Angle, double Nh, double Mh)[] points)
    {
        var forces = new Lazy<ImmutableArray<Response>>(() => AtMidHeight(width, points.Select(point => point.Angle)));
        double midArcMoment = points.Max(point => Math.Abs(point.Mh));
        foreach ((int i, (double angle, double nh, double mh)) in points.Index())
        {
            string name = Invariant($"Full interstice, {width} m joints, at {angle}°");
            yield return new(name + ": nh, kN/m", nh, 8, Source, () => forces.Value[i][0].Nh);
            yield return new(name + ": mh, kNm/m", mh, 0.1 * midArcMoment, Source, () => forces.Value[i][0].Mh);
        }
    }

    private static ImmutableArray<Response> AtMidHeight(double width, IEnumerable<double> angles)
    {
        var model = SiloModel.Of(
            new Project
            {
                Concrete = new Concrete { Class = "C30/37" },
                Cells = new Cells
                {
                    Rows = 2,
                    Columns = 2,
                    InnerDiameter = 6.46,
                    WallThickness = 0.2,
                    WallHeight = 27,
                    Pitch = 7.08,
                    JointWidth = width,
                },
                Bottom = new Bottom { Type = BottomType.Ground },
            }
        );
        SiloGeometry silo = model.Geometry;
        using Structure structure = model.Factorise(RunControl.Quiet);
        var pressure = new LoadCase(
            "pressure",
            ActionKind.Product,
            [new WallTraction(silo.FindCompartment("A1-B2")!, _ => new Traction(30))]
        );
        var wall = new WallGauges(structure.Mesh, silo.Cells[0]);
        return structure.Read(
            new LoadPlan([pressure], [], []),
            [.. angles.Select(angle => wall.At(13.5, angle)!)],
            RunControl.Quiet
        );
    }
}
