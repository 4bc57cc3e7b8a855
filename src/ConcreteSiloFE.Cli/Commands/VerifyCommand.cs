using System.CommandLine;
using System.Runtime.InteropServices;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Fem.Solver;
using ConcreteSiloFE.Verification;

namespace ConcreteSiloFE.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        Option<TableFormat> format = CommonOptions.Format();
        var command = new Command("verify", "Run the verification cases on this machine.") { format };
        command.SetAction(parsed => Run([.. VerificationSuite.Cases()], parsed.GetValue(format), terminal));
        return command;
    }

    public static int Run(IReadOnlyList<VerificationCase> cases, TableFormat format, Terminal terminal)
    {
        double[] results = terminal.WithControl(work =>
            cases
                .Select(
                    (verification, index) =>
                    {
                        work.Report("Verifying", (double)index / cases.Count);
                        return verification.Compute();
                    }
                )
                .ToArray()
        );

        // The values span many orders of magnitude, so people are shown significant digits, not decimals.
        object? Cell(double value) =>
            !double.IsFinite(value) ? null
            : format == TableFormat.Text ? FormattableString.Invariant($"{value:G5}")
            : value;
        object?[] Row(VerificationCase c, double result) =>
            [c.Name, Cell(result), Cell(c.Reference), Cell(c.Tolerance), c.Accepts(result), c.Source];
        terminal.Print(
            new Table(
                "Verification",
                [new("case"), new("result"), new("reference"), new("tolerance"), new("passed"), new("source")],
                [.. cases.Zip(results, Row)]
            ),
            format
        );
        int passed = cases
            .Zip(results, (verification, result) => verification.Accepts(result))
            .Count(accepted => accepted);
        string version = typeof(VerifyCommand).Assembly.GetName().Version!.ToString(3);
        string machine =
            $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}, {Lanes.Best} kernels";
        terminal.Say(
            FormattableString.Invariant($"{passed} of {cases.Count} cases pass with silofe {version} on {machine}.")
        );
        return passed == cases.Count ? ExitCode.Pass : ExitCode.Fail;
    }
}
