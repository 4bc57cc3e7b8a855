using System.Text.Json;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>One run or check of a project given as text, and its summary.json.</summary>
internal sealed record Trial(int ExitCode, string Messages, JsonElement Summary, string? Bars)
{
    public IEnumerable<JsonElement> Checks => Summary.GetProperty("checks").EnumerateArray();

    public double MaxUtilisation => Summary.GetProperty("max_utilisation").GetDouble();

    public static Trial Run(string project) => Of("run", project, null, []);

    public static Trial Check(string project, string? bars = null, params string[] options) =>
        Of("check", project, bars, options);

    /// <summary>The rows of one table of <c>silofe loads</c>.</summary>
    public static JsonElement[] Loads(string project, string table)
    {
        using var folder = new ScratchFolder();
        Silofe loads = Silofe.Run("loads", folder.Write("silo.yaml", project), "--table", table, "--format", "json");
        Assert.That(loads.ExitCode, Is.Zero, loads.Error);
        return loads.Rows;
    }

    /// <summary>The highest utilisation of the checks whose title starts so.</summary>
    public double Used(string title, string place = "") =>
        Checks
            .Where(check => check.GetProperty("check").GetString()!.StartsWith(title, StringComparison.Ordinal))
            .Where(check => check.GetProperty("place").GetString()!.StartsWith(place, StringComparison.Ordinal))
            .Max(check => check.GetProperty("utilisation").GetDouble());

    public IEnumerable<string> Texts(string list) =>
        Summary.GetProperty(list).EnumerateArray().Select(text => text.GetString()!);

    private static Trial Of(string command, string project, string? bars, string[] options)
    {
        using var folder = new ScratchFolder();
        string[] given = bars is null ? [] : ["--bars", folder.Write("given.yaml", bars)];
        Silofe call = Silofe.Run([
            command,
            folder.Write("silo.yaml", project),
            "--out",
            folder.PathOf("out"),
            .. given,
            .. options,
        ]);
        Assert.That(call.ExitCode, Is.AnyOf(0, 1, 3), call.Error);
        string designed = folder.PathOf("out/bars.yaml");
        return new Trial(
            call.ExitCode,
            call.Error + call.Out,
            JsonElement.Parse(File.ReadAllText(folder.PathOf("out/summary.json"))),
            File.Exists(designed) ? File.ReadAllText(designed) : null
        );
    }
}
