using System.Globalization;
using System.Text.Json;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>
/// The published values are from T. F. L. de Oliveira, MSc thesis, Instituto Politécnico de Bragança, 2019.
/// </summary>
internal sealed class LoadsCommandTests
{
    private static readonly string Braganca = Repository.PathOf("examples/braganca.yaml");

    [Test]
    public void All_145_published_wall_pressures_are_reproduced()
    {
        var printed = Rows("wall")
            .Where(row => Text(row, "compartment") == "B4")
            .ToDictionary(row => (Text(row, "state"), Text(row, "purpose"), Number(row, "z")));
        string[][] published =
        [
            .. File.ReadLines(Repository.PathOf("tests/Support/braganca-wall-pressures.csv"))
                .Skip(1)
                .Select(line => line.Split(',')),
        ];

        Assert.That(published, Has.Length.EqualTo(145));
        foreach (string[] cells in published)
        {
            JsonElement row = printed[(cells[0], cells[1], double.Parse(cells[2], CultureInfo.InvariantCulture))];
            foreach (
                (string key, string cell) in new[] { "ph", "pw", "pv" }
                    .Zip(cells[3..])
                    .Where(pair => pair.Second.Length > 0)
            )
            {
                Assert.That(
                    Number(row, key),
                    Is.EqualTo(double.Parse(cell, CultureInfo.InvariantCulture)).Within(0.01).Percent,
                    string.Join(' ', cells)
                );
            }
        }
    }

    [Test]
    public void The_hopper_runs_from_the_outlet_to_the_transition()
    {
        JsonElement[] rows =
        [
            .. Rows("hopper")
                .Where(row =>
                    (Text(row, "compartment"), Text(row, "state"), Text(row, "purpose"))
                    == ("A1", "filling", "max-vertical")
                ),
        ];

        Assert.That(Number(rows[^1], "x") - Number(rows[0], "x"), Is.EqualTo(2.13).Within(0.005));
        Assert.That(
            new[] { "pv", "pn", "pt" }.Select(key => Number(rows[^1], key)),
            Is.EqualTo(new[] { 84.878, 82.668, 16.205 }).Within(0.01).Percent
        );
        Assert.That(Number(rows[^6], "pn"), Is.EqualTo(79.890).Within(0.01).Percent);
    }

    [Test]
    public void Parameters_name_their_subjects()
    {
        var values = Rows("parameters")
            .ToDictionary(row => $"{Text(row, "subject")} {Text(row, "name")}", row => Number(row, "value"));
        Dictionary<string, double> expected = new()
        {
            ["A1-B2 area"] = 11.99,
            ["A1-B2 perimeter"] = 15.80,
            ["A1-B2 dc"] = 3.153,
            ["A1 action_class"] = 2,
            ["A1 Cpf"] = 0.104117,
            ["A1 Cpe"] = 0.208234,
            ["A1 Ch"] = 1.15,
            ["A1 Cw"] = 1.10,
            ["A1 Cb"] = 1,
            ["snow sk"] = 0.57977,
            ["snow s"] = 0.463816,
        };

        Assert.That(expected.Keys.Select(key => values[key]), Is.EqualTo(expected.Values).Within(0.1).Percent);
    }

    [Test]
    public void The_wind_is_listed_for_four_directions_up_to_the_top()
    {
        JsonElement[] tops = [.. Rows("wind").Where(row => Number(row, "level") == 37.65)];

        Assert.That(tops.Select(row => Text(row, "direction")), Is.EqualTo(new[] { "+x", "+y", "-x", "-y" }));
        Assert.That(tops.Select(row => Number(row, "qp")), Is.All.EqualTo(1.49209).Within(1e-5));
    }

    [Test]
    public void Braganca_has_every_action_in_its_combinations()
    {
        JsonElement[] rows = Silofe.Run("combinations", Braganca, "--format", "json").Rows;
        double Factor(string situation, string leading, string action) =>
            Number(
                rows.First(row => Text(row, "situation") == situation && Text(row, "leading") == leading)
                    .GetProperty("factors"),
                action
            );

        Assert.That(
            new[] { "self-weight", "permanent", "product", "imposed", "wind", "snow", "thermal", "seismic" }.Select(
                action => Factor("uls", "wind", action)
            ),
            Is.EqualTo(new[] { 1.35, 1.35, 1.5, 1.05, 1.5, 0.9, 0.9, 0 })
        );
        Assert.That(Factor("frequent", "product", "product"), Is.EqualTo(0.9));
        Assert.That(Factor("seismic", "seismic", "product"), Is.EqualTo(0.8));
    }

    [Test]
    public void A_silo_outside_the_scope_is_warned_of_by_its_limit()
    {
        using var folder = new ScratchFolder();
        string tall = File.ReadAllText(Braganca).Replace("27.04", "31.6", StringComparison.Ordinal);
        Silofe call = Silofe.Run("loads", folder.Write("tall.yaml", tall));

        Assert.That(call.ExitCode, Is.Zero);
        Assert.That(call.Error, Does.Contain("A1-B2").And.Contain("hb/dc < 10"));
        Assert.That(call.Error, Does.Contain("38.03 m is used instead"));
    }

    private static JsonElement[] Rows(string table) =>
        Silofe.Run("loads", Braganca, "--table", table, "--format", "json").Rows;

    private static string? Text(JsonElement row, string key) => row.GetProperty(key).GetString();

    private static double Number(JsonElement row, string key) => row.GetProperty(key).GetDouble();
}
