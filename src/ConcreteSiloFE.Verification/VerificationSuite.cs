using System.Runtime.InteropServices;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Fem.Solver;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Verification.Elements;
using ConcreteSiloFE.Verification.Silos;

namespace ConcreteSiloFE.Verification;

/// <summary>The cases that both the tests and silofe verify run.</summary>
public static class VerificationSuite
{
    /// <summary>Runs every case on this machine, and lists each result beside its reference.</summary>
    public static Printout Run(
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => Run([.. Cases()], SiloProgress.Control(progress, cancellationToken));

    internal static Printout Run(IReadOnlyList<VerificationCase> cases, RunControl run)
    {
        double[] results = new double[cases.Count];
        for (int index = 0; index < cases.Count; index++)
        {
            run.Report("Verifying", (double)index / cases.Count);
            results[index] = cases[index].Compute();
        }

        int passed = cases.Zip(results).Count(pair => pair.First.Accepts(pair.Second));
        string version = typeof(VerificationSuite).Assembly.GetName().Version!.ToString(3);
        string machine =
            $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}, {Lanes.Best} kernels";
        return new Printout(format => Write(cases, results, format ?? TableFormat.Text))
        {
            Messages =
            [
                FormattableString.Invariant(
                    $"{passed} of {cases.Count} cases pass with silofe {version} on {machine}."
                ),
            ],
            Passes = passed == cases.Count,
        };
    }

    internal static IEnumerable<VerificationCase> Cases() =>
        [
            .. PatchTests.Cases(),
            .. ObstacleCourse.Cases(),
            .. PlateCases.Cases(),
            .. SiloShellCases.Cases(),
            .. BeamCases.Cases(),
            .. JointCases.Cases(),
            .. PressureCases.Cases(),
            .. ConcreteCases.Cases(),
            .. SteelBinCases.Cases(),
            .. PrestressCases.Cases(),
            .. FormCases.Cases(),
            .. ParticleCases.Cases(),
        ];

    private static string Write(IReadOnlyList<VerificationCase> cases, double[] results, TableFormat format)
    {
        // The values span many orders of magnitude, so people are shown significant digits, not decimals.
        object? Cell(double value) =>
            !double.IsFinite(value) ? null
            : format == TableFormat.Text ? FormattableString.Invariant($"{value:G5}")
            : value;
        object?[] Row(VerificationCase c, double result) =>
            [c.Name, Cell(result), Cell(c.Reference), Cell(c.Tolerance), c.Accepts(result), c.Source];
        ImmutableArray<Column> columns =
        [
            new("case"),
            new("result"),
            new("reference"),
            new("tolerance"),
            new("passed"),
            new("source"),
        ];
        return TablePrinter.ToText(new Table("Verification", columns, [.. cases.Zip(results, Row)]), format);
    }
}
