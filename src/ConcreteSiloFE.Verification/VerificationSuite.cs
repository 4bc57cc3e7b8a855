using ConcreteSiloFE.Verification.Elements;
using ConcreteSiloFE.Verification.Silos;

namespace ConcreteSiloFE.Verification;

/// <summary>The cases that both the tests and silofe verify run.</summary>
internal static class VerificationSuite
{
    public static IEnumerable<VerificationCase> Cases() =>
        [
            .. PatchTests.Cases(),
            .. ObstacleCourse.Cases(),
            .. PlateCases.Cases(),
            .. SiloShellCases.Cases(),
            .. BeamCases.Cases(),
            .. JointCases.Cases(),
            .. PressureCases.Cases(),
            .. ConcreteCases.Cases(),
        ];
}
