using System.Globalization;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.TestSupport;
using ConcreteSiloFE.Verification;

namespace ConcreteSiloFE.Cli.Tests;

internal sealed class VerifyCommandTests
{
    [TestCase(1.05, 0)]
    [TestCase(1.2, 1)]
    [TestCase(double.NaN, 1)]
    public void The_exit_code_and_the_row_say_whether_a_case_is_within_its_tolerance(double result, int exitCode)
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        VerificationCase[] cases = [new("One", 1, 0.1, "Counting", () => result)];

        var run = new Silofe(
            new Terminal(output, TextWriter.Null).Print(
                VerificationSuite.Run(cases, RunControl.Quiet),
                TableFormat.Json
            ),
            output.ToString(),
            ""
        );

        Assert.That(run.ExitCode, Is.EqualTo(exitCode));
        Assert.That(run.Rows[0].GetProperty("passed").GetBoolean(), Is.EqualTo(exitCode == 0));
        Assert.That(
            run.Rows[0].EnumerateObject().Select(cell => cell.Name),
            Is.EqualTo(new[] { "case", "result", "reference", "tolerance", "passed", "source" })
        );
    }

    [Test]
    public void The_documentation_lists_every_case()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/verification.md"));

        Assert.That(
            VerificationSuite
                .Cases()
                .Select(verification => verification.Name)
                .Where(name => !page.Contains($"| {name} |")),
            Is.Empty
        );
    }
}
