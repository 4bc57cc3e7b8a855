using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using static ConcreteSiloFE.Verification.VerificationCase;

namespace ConcreteSiloFE.Verification.Elements;

/// <summary>The published problems that expose locking, warping and distortion in shell elements.</summary>
internal static class ObstacleCourse
{
    private const string MacNeal = "MacNeal and Harder (1985)";
    private const string Belytschko = "Belytschko et al. (1985)";
    private const Freedoms MirrorX = Freedoms.X | Freedoms.Ry | Freedoms.Rz;
    private const Freedoms MirrorY = Freedoms.Y | Freedoms.Rx | Freedoms.Rz;
    private const Freedoms MirrorZ = Freedoms.Z | Freedoms.Rx | Freedoms.Ry;

    public static IEnumerable<VerificationCase> Cases() =>
        [
            Percent("Scordelis-Lo roof, 16 × 16: deflection", 0.3024, 1, MacNeal, () => Roof(16)),
            Percent("Pinched cylinder, 16 × 16: deflection", 1.8248e-5, 7.5, Belytschko, () => PinchedCylinder(16)),
            Percent("Pinched cylinder, 32 × 32: deflection", 1.8248e-5, 2, Belytschko, () => PinchedCylinder(32)),
            Percent("Hemisphere, 16 × 16: deflection", 0.0935, 2, MacNeal + ", converged value", () =>
                Hemisphere(16, 1)
            ),
            Percent("Twisted beam, 2 × 12: deflection in plane", 0.005424, 2, MacNeal, () => TwistedBeam(Vec3.UnitZ)),
            Percent("Twisted beam, 2 × 12: deflection out of plane", 0.001754, 2, MacNeal, () =>
                TwistedBeam(Vec3.UnitY)
            ),
            Percent("Cook's membrane, 16 × 16: deflection", 23.97, 1, "Cook (1974), converged value", () =>
                CooksMembrane(16)
            ),
            Percent("Z-section in torsion: axial stress, MPa", -108, 4, "NAFEMS LE5", ZSection),
        ];

    public static double Hemisphere(int n, double drillingScale)
    {
        Vec3 Position(int i, int j)
        {
            double latitude = double.DegreesToRadians(72.0 * j / n);
            return ShellGrid.Polar(10 * Math.Cos(latitude), Math.PI / 2 * i / n, 10 * Math.Sin(latitude));
        }

        ShellGrid grid = new ShellGrid(n, n, Position, 0.04, new Material(6.825e7, 0.3))
            .Hold(MirrorY, (i, _) => i == 0)
            .Hold(MirrorX, (i, _) => i == n)
            .Hold(Freedoms.Z, (i, j) => i == n / 2 && j == 0);
        var options = new SolverOptions { DrillingScale = drillingScale };
        return grid.Solve([new(grid.Node(0, 0), Vec3.UnitX), new(grid.Node(n, 0), -Vec3.UnitY)], options)
            .Translation(0, 0)
            .X;
    }

    private static double Roof(int n)
    {
        Vec3 Position(int i, int j) => ShellGrid.Polar(25, double.DegreesToRadians(40.0 * i / n), 25.0 * j / n);
        ShellGrid grid = new ShellGrid(n, n, Position, 0.25, new Material(4.32e8, 0))
            .Hold(MirrorY, (i, _) => i == 0)
            .Hold(MirrorZ, (_, j) => j == 0)
            .Hold(Freedoms.X | Freedoms.Y | Freedoms.Rz, (_, j) => j == n);
        return -grid.Solve(grid.Traction((_, _) => -90 * Vec3.UnitX)).Translation(grid.Node(n, 0), 0).X;
    }

    private static double PinchedCylinder(int n)
    {
        ShellGrid grid = new ShellGrid(
            n,
            n,
            (i, j) => ShellGrid.Polar(300, Math.PI / 2 * i / n, 300.0 * j / n),
            3,
            new Material(3e6, 0.3)
        )
            .Hold(MirrorY, (i, _) => i == 0)
            .Hold(MirrorX, (i, _) => i == n)
            .Hold(MirrorZ, (_, j) => j == 0)
            .Hold(Freedoms.X | Freedoms.Y | Freedoms.Rz, (_, j) => j == n);
        return -grid.Solve([new NodalLoad(0, -0.25 * Vec3.UnitX)]).Translation(0, 0).X;
    }

    private static double TwistedBeam(Vec3 direction)
    {
        static Vec3 Position(int i, int j)
        {
            (double sin, double cos) = Math.SinCos(Math.PI / 2 * i / 12);
            return new Vec3(i, 0.55 * (j - 1) * cos, 0.55 * (j - 1) * sin);
        }

        ShellGrid grid = new ShellGrid(12, 2, Position, 0.32, new Material(2.9e7, 0.22)).Hold(Freedoms.All, (i, _) =>
            i == 0
        );
        return grid.Solve(grid.EndLoad(direction)).Translation(grid.Node(12, 1), 0).Dot(direction);
    }

    private static double CooksMembrane(int n)
    {
        Vec3 Position(int i, int j) => new(48.0 * i / n, (44.0 * i / n) + ((44 - (28.0 * i / n)) * j / n), 0);
        ShellGrid grid = new ShellGrid(n, n, Position, 1, new Material(1, 1.0 / 3)).Hold(Freedoms.All, (i, _) =>
            i == 0
        );
        return grid.Solve(grid.EndLoad(Vec3.UnitY)).Translation(grid.Node(n, n / 2), 0).Y;
    }

    /// <summary>
    /// The torque is a pair of shears along the flanges. The stress is at a flange's tip, a quarter of the way along.
    /// </summary>
    private static double ZSection()
    {
        const int Along = 32,
            Flange = 4;
        static Vec3 Position(int i, int j)
        {
            double s = ((double)j / Flange) - 2;
            return new Vec3(10.0 * i / Along, Math.Clamp(s, -1, 1), s - Math.Clamp(s, -1, 1));
        }

        ShellGrid grid = new ShellGrid(Along, 4 * Flange, Position, 0.1, new Material(210e3, 0.3)).Hold(
            Freedoms.Translations,
            (i, _) => i == 0
        );
        ImmutableArray<NodalLoad> loads =
        [
            .. from j in Enumerable.Range(0, Flange + 1)
            let force = (j is 0 or Flange ? 0.5 : 1) * 0.6 / Flange * Vec3.UnitZ
            from load in new NodalLoad[]
            {
                new(grid.Node(Along, j), -force),
                new(grid.Node(Along, (4 * Flange) - j), force),
            }
            select load,
        ];
        Solution solution = grid.Solve(loads);
        double before = grid.Result(solution, (Along / 4) - 1, 0, 1, Resultant.N11);
        double after = grid.Result(solution, Along / 4, 0, 0, Resultant.N11);
        return 0.5 * (before + after) / 0.1;
    }
}
