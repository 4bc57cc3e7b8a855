using System.Text.Json;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

internal sealed class SectionCommandTests
{
    private const string Header = "id,nx,ny,nxy,mx,my,mxy,vx,vy\n";

    [Test]
    public void Rows_get_the_steel_of_Code_Aster_test_ssls134a()
    {
        Silofe run = Run(Header + "tie,1000,0,0,0,0,0,0,0\nboth,2000,0,0,100,0,0,0,0\nunder,0,0,0,0,-100,0,0,0\n");
        string[] keys = ["as_x_top", "as_x_bottom", "as_y_top", "as_y_bottom", "asw"];
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(
            run.Rows.SelectMany(row => keys.Select(key => row.GetProperty(key).GetDouble())),
            Is.EqualTo(new[] { 1150, 1150, 0, 0, 0, 4217, 383, 0, 0, 0, 0, 0, 0, 1584, 0 }).Within(2)
        );
    }

    // (6.8) with d = 160 and struts at 45°: asw = v/(0.9 d fyd). vmin d is 94 kN/m, so 60 needs no links.
    [TestCase(60, 150, 2396)]
    [TestCase(-60, 250, 3993)]
    [TestCase(5, 60, 0)]
    public void Shear_has_the_full_depth_where_one_face_needs_no_steel(int mx, int vx, double links)
    {
        Silofe run = Run(Header + FormattableString.Invariant($"a,0,0,0,{mx},0,0,{vx},0\n"));
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(run.Rows.Single().GetProperty("asw").GetDouble(), Is.EqualTo(links).Within(1));
    }

    [Test]
    public void A_row_that_cannot_be_met_fails_with_the_thickness_that_would_pass()
    {
        // 2 × 1500 kN/m on ν·fcd = 12.04 MPa needs 249 mm.
        Silofe run = Run(Header + "fine,0,0,100,0,0,0,0,0\ncrushed,0,0,1500,0,0,0,0,0\n");
        Assert.That(run.ExitCode, Is.EqualTo(1));
        Assert.That(
            run.Rows.Select((JsonElement row) => row.GetProperty("status").GetString()),
            Is.EqualTo(new[] { "pass", "fail" })
        );
        Assert.That(run.Error, Does.Contain("0.25 m"));
    }

    [TestCase("id,nx,ny,nxy,mx,my,vx,vy\na,0,0,0,0,0,0,0\n", "0.2", "mxy")]
    [TestCase(Header + "a,0,0,0,0,0,0,0,0\nb,0,ten,0,0,0,0,0,0\n", "0.2", "3")]
    [TestCase(Header + "a,NaN,0,0,0,0,0,0,0\n", "0.2", "nx")]
    [TestCase(Header + "a,0,0,0,0,0,0,0,0\n", "200", "--thickness")]
    [TestCase(Header + "a,0,0,0,0,0,0,0,0\n", "0.08", "--axis-distance")]
    public void Bad_input_is_refused_by_name(string csv, string thickness, string named)
    {
        Silofe run = Run(csv, thickness);
        Assert.That((run.ExitCode, run.Out), Is.EqualTo((2, "")));
        Assert.That(run.Error[(run.Error.IndexOf("forces.csv", StringComparison.Ordinal) + 1)..], Does.Contain(named));
    }

    [TestCase("5", true)]
    [TestCase("5 mm", false)]
    [TestCase("5cm", false)]
    public void An_axis_distance_that_looks_like_centimetres_is_doubted(string axis, bool isDoubted)
    {
        Silofe run = Run(Header + "tie,1000,0,0,0,0,0,0,0\n", "200 mm", axis);
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(run.Error.Contains("'5 cm'", StringComparison.Ordinal), Is.EqualTo(isDoubted));
    }

    private static Silofe Run(string csv, string thickness = "0.2", string axis = "40")
    {
        using var folder = new ScratchFolder();
        return Silofe.Run(
            "section",
            folder.Write("forces.csv", csv),
            "--thickness",
            thickness,
            "--concrete",
            "C35/45",
            "--steel",
            "B500B",
            "--axis-distance",
            axis,
            "--format",
            "json"
        );
    }
}
