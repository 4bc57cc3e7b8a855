using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Elements;
using ConcreteSiloFE.Fem.Model;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace ConcreteSiloFE.Verification.Elements;

/// <summary>Constant stress on five distorted shells, and the rigid-body modes of a warped one.</summary>
internal static class PatchTests
{
    private const string Source = "Exact; the patch of MacNeal and Harder (1985)";

    public static IEnumerable<VerificationCase> Cases() =>
        [
            new("Membrane patch test: largest relative error", 0, 1e-9, Source, () =>
                LargestError(bending: false, 0.001)
            ),
            new("Bending patch test, thin: largest relative error", 0, 1e-9, Source, () =>
                LargestError(bending: true, 0.001)
            ),
            new("Bending patch test, thick: largest relative error", 0, 1e-9, Source, () =>
                LargestError(bending: true, 0.1)
            ),
            new("Zero-energy modes of a flat shell", 6, 0, "Exact", () => ZeroEnergyModes(0)),
            new("Zero-energy modes of a warped shell", 6, 0, "Exact", () => ZeroEnergyModes(0.3)),
        ];

    /// <summary>The outer nodes take the exact displacements, and the inner four are left to find them.</summary>
    private static double LargestError(bool bending, double thickness)
    {
        const double E = 1e6,
            Nu = 0.25;
        Shell Quad(int a, int b, int c, int d) =>
            new(a, b, c, d, thickness, new Material(E, Nu), Vec3.UnitX, Vec3.UnitZ);
        var model = new FeModel
        {
            Nodes =
            [
                new(0, 0, 0),
                new(0.24, 0, 0),
                new(0.24, 0.12, 0),
                new(0, 0.12, 0),
                new(0.04, 0.02, 0),
                new(0.18, 0.03, 0),
                new(0.16, 0.08, 0),
                new(0.08, 0.08, 0),
            ],
            Shells = [Quad(0, 1, 5, 4), Quad(1, 2, 6, 5), Quad(2, 3, 7, 6), Quad(3, 0, 4, 7), Quad(4, 5, 6, 7)],
        };
        Matrix<double> Gather(Shell shell) =>
            Matrix<double>.Build.Dense(24, 48, (i, j) => j == (6 * shell[i / 6]) + (i % 6) ? 1 : 0);
        Matrix<double> Rows(double[] values) => Matrix<double>.Build.DenseOfRowMajor(values.Length / 24, 24, values);
        Matrix<double> stiffness = model
            .Shells.Select(shell =>
                Gather(shell).Transpose() * Rows(ShellElement.Matrices(model, shell).Stiffness) * Gather(shell)
            )
            .Aggregate((sum, next) => sum + next);
        Vector<double> outer = Vector<double>.Build.DenseOfEnumerable(
            model.Nodes.Take(4).SelectMany(at => UnitField(at, bending))
        );
        Vector<double> inner = stiffness.SubMatrix(24, 24, 24, 24).Solve(-stiffness.SubMatrix(24, 24, 0, 24) * outer);
        Vector<double> all = Vector<double>.Build.DenseOfEnumerable(outer.Concat(inner));

        double normal = E / (1 - Nu) * (bending ? Math.Pow(thickness, 3) / 12 : thickness);
        double shear = (1 - Nu) / (2 * (1 + Nu));
        double[] exact = bending ? [0, 0, 0, 1, 1, shear, 0, 0] : [1, 1, shear, 0, 0, 0, 0, 0];
        return model
            .Shells.SelectMany(shell =>
                (Rows(ShellElement.Matrices(model, shell).Recovery) * Gather(shell) * all).EnumerateIndexed()
            )
            .Max(result => Math.Abs((result.Item2 / normal) - exact[result.Item1 % ShellElement.Resultants]));
    }

    /// <summary>
    /// The six displacements that give unit strains or unit curvatures, with the engineering shear or twist.
    /// </summary>
    private static double[] UnitField(Vec3 at, bool bending)
    {
        (double x, double y, _) = at;
        (double u, double v) = (x + (y / 2), y + (x / 2));
        return bending ? [0, 0, -((x * x) + (x * y) + (y * y)) / 2, -v, u, 0] : [u, v, 0, 0, 0, 0];
    }

    private static int ZeroEnergyModes(double warp)
    {
        var model = new FeModel { Nodes = [new(0, 0, 0), new(1.3, 0.1, 0), new(1.1, 0.9, warp), new(-0.2, 1.2, 0)] };
        var shell = new Shell(0, 1, 2, 3, 0.1, new Material(1, 0.3), Vec3.UnitX, Vec3.UnitZ);
        Matrix<double> stiffness = Matrix<double>.Build.DenseOfRowMajor(
            24,
            24,
            ShellElement.Matrices(model, shell).Stiffness
        );
        double[] energies = [.. stiffness.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real)];
        return energies.Count(energy => energy < 1e-9 * energies.Max());
    }
}
