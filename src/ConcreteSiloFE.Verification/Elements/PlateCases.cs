using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using static ConcreteSiloFE.Verification.VerificationCase;

namespace ConcreteSiloFE.Verification.Elements;

/// <summary>Flat plates: bending and shear, vibration, and a raft on springs.</summary>
internal static class PlateCases
{
    private const string Navier = "Navier's series; Timoshenko and Woinowsky-Krieger (1959)";

    public static IEnumerable<VerificationCase> Cases()
    {
        foreach (int slenderness in new[] { 100, 1000, 10_000 })
        {
            var plate = new Lazy<(double Deflection, double Moment, double Shear)>(() =>
                SimplySupported(16, slenderness)
            );
            string name = FormattableString.Invariant($"Simply supported plate, a/t = {slenderness}");
            yield return Percent(name + ": w·D/qa⁴", 0.0040624, 1, Navier, () => plate.Value.Deflection);
            yield return Percent(name + ": m/qa²", 0.0479, 1, Navier, () => plate.Value.Moment);
        }

        foreach (int slenderness in new[] { 10, 40, 1000 })
        {
            string name = FormattableString.Invariant($"Simply supported plate, a/t = {slenderness}: v/qa at the edge");
            yield return Percent(name, 0.338, 2, Navier, () => SimplySupported(16, slenderness).Shear);
        }

        yield return new(
            "Order of convergence of a plate's deflection",
            2,
            0.1,
            "Theory of four-node elements",
            ConvergenceOrder
        );

        var cantilever = new Lazy<Modes>(CantileverModes);
        foreach ((int mode, double frequency) in new[] { (1, 0.421), (2, 1.029), (3, 2.582) })
        {
            string name = FormattableString.Invariant($"Cantilever plate, mode {mode}: Hz");
            yield return Percent(name, frequency, 2, "NAFEMS FV16", () => cantilever.Value.Items[mode - 1].Frequency);
        }

        // 10 × 6 m, with 6000 kN and 5000 kNm: 100 ± 50 kPa.
        yield return Percent("Rigid raft: greatest pressure, kPa", 150, 0.5, "P/A + M/W", () =>
            RaftPressure(atLoadedEnd: true)
        );
        yield return Percent("Rigid raft: least pressure, kPa", 50, 0.5, "P/A − M/W", () =>
            RaftPressure(atLoadedEnd: false)
        );
    }

    /// <summary>A quarter of a unit square under unit load.</summary>
    private static (double Deflection, double Moment, double Shear) SimplySupported(int n, double slenderness)
    {
        var unitRigidity = new Material(12 * (1 - (0.3 * 0.3)) * Math.Pow(slenderness, 3), 0.3);
        ShellGrid grid = new ShellGrid(
            n,
            n,
            (i, j) => new Vec3(0.5 * i / n, 0.5 * j / n, 0),
            1 / slenderness,
            unitRigidity
        )
            .Hold(Freedoms.X | Freedoms.Ry | Freedoms.Rz, (i, _) => i == 0)
            .Hold(Freedoms.Y | Freedoms.Rx | Freedoms.Rz, (_, j) => j == 0)
            .Hold(Freedoms.Z | Freedoms.Rx, (i, _) => i == n)
            .Hold(Freedoms.Z | Freedoms.Ry, (_, j) => j == n);
        Solution solution = grid.Solve(grid.Traction((_, normal) => normal));

        // An element gives the shear at its middle, so the last two are extrapolated to the edge.
        double shear =
            (1.5 * grid.Result(solution, n - 1, 0, 1, Resultant.V1))
            - (0.5 * grid.Result(solution, n - 2, 0, 1, Resultant.V1));
        return (solution.Translation(0, 0).Z, grid.Result(solution, 0, 0, 0, Resultant.M11), -shear);
    }

    private static double ConvergenceOrder()
    {
        static double Error(int n) => SimplySupported(n, 10_000).Deflection - 0.00406235266;
        return Math.Log2(Error(8) / Error(16));
    }

    private static Modes CantileverModes()
    {
        const int N = 16;
        ShellGrid grid = new ShellGrid(
            N,
            N,
            (i, j) => new Vec3(10.0 * i / N, 10.0 * j / N, 0),
            0.05,
            new Material(200e9, 0.3)
        ).Hold(Freedoms.All, (i, _) => i == 0);
        var masses = new Vec3[grid.Nodes.Length];
        foreach (NodalLoad share in grid.Traction((_, _) => 8000 * 0.05 * new Vec3(1, 1, 1)))
        {
            masses[share.Node] += share.Force;
        }

        using var structure = FactorisedModel.Create(grid.Model);
        return ModalAnalysis.Solve(structure, masses, 3);
    }

    private static double RaftPressure(bool atLoadedEnd)
    {
        const int N = 40;
        const double Subgrade = 20_000;
        ShellGrid grid = new ShellGrid(
            N,
            4,
            (i, j) => new Vec3(10.0 * i / N, 1.5 * j, 0),
            3,
            new Material(3e10, 0.2)
        ).Hold(Freedoms.X | Freedoms.Y, (i, j) => i == N / 2 && j % 4 == 0);
        FeModel model = grid.Model with
        {
            Springs =
            [
                .. grid.Traction((_, normal) => Subgrade * normal).Select(share => new Spring(share.Node, share.Force)),
            ],
        };
        using var structure = FactorisedModel.Create(model);
        Solution solution = structure.Solve([
            new LoadSet { Forces = [new(grid.Node(N / 2, 2), -6000 * Vec3.UnitZ, 5000 * Vec3.UnitY)] },
        ]);
        return -Subgrade * solution.Translation(grid.Node(atLoadedEnd ? N : 0, 2), 0).Z;
    }
}
