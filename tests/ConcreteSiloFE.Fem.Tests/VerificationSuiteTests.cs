using ConcreteSiloFE.Verification;

namespace ConcreteSiloFE.Fem.Tests;

internal sealed class VerificationSuiteTests
{
    [TestCaseSource(typeof(VerificationSuite), nameof(VerificationSuite.Cases))]
    public void The_result_meets_its_reference(VerificationCase verification)
    {
        double result = verification.Compute();

        TestContext.Out.WriteLine(
            FormattableString.Invariant($"{verification.Name}: {result:G6} for {verification.Reference:G6}")
        );
        Assert.That(result, Is.EqualTo(verification.Reference).Within(verification.Tolerance), verification.Source);
    }
}
