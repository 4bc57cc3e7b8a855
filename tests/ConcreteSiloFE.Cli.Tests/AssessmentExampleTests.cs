using System.Text.Json;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>The examples do what docs/assessment.md and docs/design.md say of them.</summary>
internal sealed class AssessmentExampleTests
{
    private static readonly string OldSilo = Repository.PathOf("examples/silo-1960s.yaml");

    [Test]
    public void The_old_silo_fails_when_full_and_passes_with_its_interstice_empty()
    {
        using var folder = new ScratchFolder();
        Silofe check = Silofe.Run("check", OldSilo, "--out", folder.PathOf("out"), "--empty-interstices");
        Assert.That(check.ExitCode, Is.EqualTo(1), check.Error);
        Assert.That(
            check.Error + check.Out,
            Does.Contain("A1-B2 filled").And.Contain("With the interstices left empty, it passes")
        );
    }

    [Test]
    public void The_old_silo_passes_at_its_highest_fill_and_fails_one_step_above()
    {
        using var folder = new ScratchFolder();
        int ExitCodeAt(string fill) =>
            Silofe
                .Run(
                    "check",
                    folder.Write(
                        "filled.yaml",
                        File.ReadAllText(OldSilo).Replace("  name: wheat", $"  name: wheat\n  fill_height: {fill}")
                    ),
                    "--out",
                    folder.PathOf("filled")
                )
                .ExitCode;
        Silofe check = Silofe.Run("check", OldSilo, "--out", folder.PathOf("out"), "--highest-fill");
        Assert.That(check.Error + check.Out, Does.Contain("passes every check: 15.3 m"));
        Assert.That((ExitCodeAt("15.3"), ExitCodeAt("15.4")), Is.EqualTo((0, 1)));
    }
}
