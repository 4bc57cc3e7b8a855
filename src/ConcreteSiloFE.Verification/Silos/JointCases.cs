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
/// Cells with 30 kPa in their interstice alone, through the program's own mesher at its default size.
/// </summary>
internal static class JointCases
{
    private const string Source = "CalculiX, solid model of 20-node bricks";

    public static IEnumerable<VerificationCase> Cases() =>
        [
            .. Joint(1.9, [(25, 31.1, 5.90), (30, 34.8, -6.53), (45, 39.6, -22.65), (135, -3.7, 1.23)]),
            .. Joint(0.3, [(30, 3.1, -23.84), (45, 5.8, -36.11)]),
            .. UnequalCircles(),
        ];

    /// <summary>Circles of 10, 6 and 7 m round one interstice, read in the middle of each of its three walls.</summary>
    private static IEnumerable<VerificationCase> UnequalCircles()
    {
        (DrawnCircle Circle, double Angle, double Nh, double Mh)[] walls =
        [
            (
                new()
                {
                    Name = "S1",
                    X = 0,
                    Y = 0,
                    InnerDiameter = 10,
                    WallThickness = 0.25,
                },
                24.91,
                13.88,
                -15.84
            ),
            (
                new()
                {
                    Name = "S2",
                    X = 8.75,
                    Y = 0,
                    InnerDiameter = 6,
                },
                146.28,
                34.30,
                -8.48
            ),
            (
                new()
                {
                    Name = "S3",
                    X = 5.865,
                    Y = 6.945,
                    InnerDiameter = 7,
                },
                261.19,
                27.15,
                -10.87
            ),
        ];
        var cells = new Cells
        {
            Shape = CellShape.Plan,
            WallThickness = 0.2,
            WallHeight = 27,
            JointWidth = 1.6,
            Circles = [.. walls.Select(wall => wall.Circle)],
        };
        var forces = new Lazy<ImmutableArray<Response>>(() =>
            AtMidHeight(cells, walls.Select((wall, cell) => (cell, wall.Angle)))
        );
        foreach ((int i, (DrawnCircle circle, _, double nh, double mh)) in walls.Index())
        {
            string name = Invariant($"Interstice of unequal circles, that of {circle.InnerDiameter} m");
            yield return VerificationCase.Percent(name + ": nh, kN/m", nh, 5, Source, () => forces.Value[i][0].Nh);
            yield return VerificationCase.Percent(name + ": mh, kNm/m", mh, 5, Source, () => forces.Value[i][0].Mh);
        }
    }

    private static IEnumerable<VerificationCase> Joint(double width, (double Angle, double Nh, double Mh)[] points)
    {
        var cells = new Cells
        {
            Rows = 2,
            Columns = 2,
            InnerDiameter = 6.46,
            WallThickness = 0.2,
            WallHeight = 27,
            Pitch = 7.08,
            JointWidth = width,
        };
        var forces = new Lazy<ImmutableArray<Response>>(() =>
            AtMidHeight(cells, points.Select(point => (0, point.Angle)))
        );
        double midArcMoment = points.Max(point => Math.Abs(point.Mh));
        foreach ((int i, (double angle, double nh, double mh)) in points.Index())
        {
            string name = Invariant($"Full interstice, {width} m joints, at {angle}°");
            yield return new(name + ": nh, kN/m", nh, 8, Source, () => forces.Value[i][0].Nh);
            yield return new(name + ": mh, kNm/m", mh, 0.1 * midArcMoment, Source, () => forces.Value[i][0].Mh);
        }
    }

    private static ImmutableArray<Response> AtMidHeight(Cells cells, IEnumerable<(int Cell, double Angle)> points)
    {
        var model = SiloModel.Of(
            new Project
            {
                Concrete = new Concrete { Class = "C30/37" },
                Cells = cells,
                Bottom = new Bottom { Type = BottomType.Ground },
            }
        );
        SiloGeometry silo = model.Geometry;
        using Structure structure = model.Factorise(RunControl.Quiet);
        var pressure = new LoadCase(
            "pressure",
            ActionKind.Product,
            [new WallTraction(silo.Compartments[^1], _ => new Traction(30))]
        );

        return structure.Read(
            new LoadPlan([pressure], [], []),
            [.. points.Select(at => new WallGauges(structure.Mesh, silo.Cells[at.Cell]).At(13.5, at.Angle)!)],
            RunControl.Quiet
        );
    }
}
