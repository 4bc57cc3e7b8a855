using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using static ConcreteSiloFE.Verification.VerificationCase;

namespace ConcreteSiloFE.Verification.Elements;

/// <summary>
/// The shapes that silos are made of, against closed forms. A positive moment stretches the outer face.
/// </summary>
internal static class SiloShellCases
{
    private const string ShellTheory = "Bending theory of cylindrical shells";

    private static readonly Material Concrete = new(30e6, 0.2);

    public static IEnumerable<VerificationCase> Cases()
    {
        var tank = new Lazy<(double Moment, double Hoop)>(Tank);
        var ring = new Lazy<(double Hoop, double Moment)>(UnevenRing);
        var cone = new Lazy<(double Hoop, double Meridional)>(Cone);
        const string Thermal = "E·α·ΔT·t²/(12 (1 − ν))";
        const string Frame = "Closed frame: p (a³ + b³)/(12 (a + b))";
        return
        [
            Percent("Tank with a fixed base: base moment, kNm/m", -27.20, 5, ShellTheory, () => tank.Value.Moment),
            Percent("Tank with a fixed base: greatest hoop force, kN/m", 414.4, 1, ShellTheory, () => tank.Value.Hoop),
            Percent("Cylinder 20 K warmer inside: hoop moment, kNm/m", 25, 1, Thermal, () =>
                WarmCylinder(Resultant.M11)
            ),
            Percent("Cylinder 20 K warmer inside: vertical moment, kNm/m", 25, 1, Thermal, () =>
                WarmCylinder(Resultant.M22)
            ),
            Percent("Unevenly divided ring: least hoop force, kN/m", 500, 0.5, "p·r", () => ring.Value.Hoop),
            new("Unevenly divided ring: largest moment, kNm/m", 0, 0.1, "None, by membrane theory", () =>
                ring.Value.Moment
            ),
            Percent("Cone under pressure: hoop force, kN/m", 300 * Math.Sqrt(2), 1, "Membrane theory: p·r/cos β", () =>
                cone.Value.Hoop
            ),
            Percent(
                "Cone under pressure: meridional force, kN/m",
                400 * Math.Sqrt(2) / 3,
                1,
                "Membrane theory: p (r² − r₀²)/(2 r cos β)",
                () => cone.Value.Meridional
            ),
            Percent(
                "Rectangular cell 4 × 3 m: corner moment, kNm/m",
                -50.0 * (64 + 27) / (12 * 7),
                3,
                Frame,
                RectangularCell
            ),
        ];
    }

    private static (double Moment, double Hoop) Tank()
    {
        const int Around = 64,
            Up = 40;
        static Vec3 Position(int i, int j) =>
            ShellGrid.Polar(5, Math.Tau * i / Around, 10 * Math.Pow((double)j / Up, 1.5));
        ShellGrid grid = new ShellGrid(Around, Up, Position, 0.2, Concrete, closed: true).Hold(Freedoms.All, (_, j) =>
            j == 0
        );
        Solution solution = grid.Solve(grid.Traction((at, normal) => 10 * (10 - at.Z) * normal));
        double hoop = Enumerable.Range(0, Up).Max(j => grid.Result(solution, 0, j, 0, Resultant.N11));
        return (grid.Result(solution, 0, 0, 0, Resultant.M22), hoop);
    }

    private static double WarmCylinder(Resultant resultant)
    {
        ShellGrid grid = new ShellGrid(
            32,
            30,
            (i, j) => ShellGrid.Polar(5, Math.Tau * i / 32, 0.5 * j),
            0.2,
            Concrete,
            closed: true
        ).Hold(Freedoms.All, (_, j) => j == 0);
        var loads = new LoadSet
        {
            ShellStrains = [.. grid.Shells.Select((_, shell) => new ShellStrain(shell, 1e-5 * 10, -1e-5 * 20 / 0.2))],
        };
        return grid.Result(grid.Solve(loads), 0, 15, 0, resultant);
    }

    /// <summary>The facets range from 2° to 10°. The supports take only the rigid-body movements.</summary>
    private static (double Hoop, double Moment) UnevenRing()
    {
        const int Around = 60;
        static double Angle(int i) => (Math.Tau * i / Around) + (Math.Sin(2 * Math.Tau * i / Around) / 3);
        ShellGrid grid = new ShellGrid(
            Around,
            2,
            (i, j) => ShellGrid.Polar(5, Angle(i), 0.5 * j),
            0.2,
            Concrete,
            closed: true
        )
            .Hold(Freedoms.Z, (_, j) => j == 1)
            .Hold(Freedoms.Y, (i, j) => j == 1 && i % (Around / 2) == 0)
            .Hold(Freedoms.X, (i, j) => j == 1 && i == Around / 4);
        Solution solution = grid.Solve(grid.Traction((_, normal) => 100 * normal));
        IEnumerable<double> Round(Resultant resultant) =>
            Enumerable.Range(0, Around).Select(i => grid.Result(solution, i, 1, 0, resultant));
        return (Round(Resultant.N11).Min(), Round(Resultant.M11).Max(Math.Abs));
    }

    /// <summary>
    /// A 45° hopper from radius 1 to 5 m that hangs from its top, under 100 kPa. The forces are at radius 3 m.
    /// </summary>
    private static (double Hoop, double Meridional) Cone()
    {
        const int Around = 64,
            Up = 32;
        static Vec3 Position(int i, int j) => ShellGrid.Polar(1 + (4.0 * j / Up), Math.Tau * i / Around, 4.0 * j / Up);
        ShellGrid grid = new ShellGrid(Around, Up, Position, 0.1, Concrete, closed: true).Hold(
            Freedoms.Translations,
            (_, j) => j == Up
        );
        Solution solution = grid.Solve(grid.Traction((_, normal) => 100 * normal));
        double Mean(Resultant resultant) =>
            0.5
            * (grid.Result(solution, 0, Up / 2, 0, resultant) + grid.Result(solution, 0, (Up / 2) - 1, 3, resultant));
        return (Mean(Resultant.N11), Mean(Resultant.N22));
    }

    private static double RectangularCell()
    {
        const int PerSide = 12,
            Up = 24;
        Vec3[] corners = [new(0, 0, 0), new(4, 0, 0), new(4, 3, 0), new(0, 3, 0), new(0, 0, 0)];
        Vec3 Position(int i, int j) =>
            corners[i / PerSide]
            + (j * Vec3.UnitZ)
            + ((double)(i % PerSide) / PerSide * (corners[(i / PerSide) + 1] - corners[i / PerSide]));
        ShellGrid grid = new ShellGrid(4 * PerSide, Up, Position, 0.2, Concrete, closed: true).Hold(
            Freedoms.All,
            (_, j) => j == 0
        );
        return grid.Result(grid.Solve(grid.Traction((_, normal) => 50 * normal)), 0, Up / 2, 0, Resultant.M11);
    }
}
