using ConcreteSiloFE.Documents.Input.Yaml;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Input;

/// <summary>A small valid project, and ways to read changed copies of it.</summary>
internal static class Samples
{
    public const string Silo = """
        format: 1
        name: Bragança test
        concrete:
          class: C30/37
        cells:
          shape: circular
          inner_diameter: 6.46
          wall_thickness: 0.2
          wall_height: 18
        bottom:
          type: hopper
          half_angle: 35.5
          outlet: 0.88
          thickness: 0.25
        support:
          height: 6.43
        roof:
          thickness: 0.2
          imposed: 2.5
        product:
          name: wheat
          wall_surface: D2

        """;

    public const string LoadFromTable = "loads:\n  - { name: measured, action: imposed, on: A1, table: p.csv }\n";

    public static string Write(this ScratchFolder folder, string name, byte[] bytes)
    {
        File.WriteAllBytes(folder.PathOf(name), bytes);
        return folder.PathOf(name);
    }

    public static Project Load(string yaml, params (string Name, string Text)[] others)
    {
        using var folder = new ScratchFolder();
        foreach ((string name, string text) in others)
        {
            folder.Write(name, text);
        }

        return ProjectFile.Load(folder.Write("silo.yaml", yaml));
    }

    public static IReadOnlyList<InputError> Errors(string yaml, params (string Name, string Text)[] others) =>
        Assert.Throws<InputException>(() => Load(yaml, others))!.Errors;

    /// <summary>Records compare their lists by reference, so they are compared as written out in full.</summary>
    public static string Content(object record) => YamlWriter.Document(record);

    public static string With(this string text, string old, string replacement)
    {
        Assert.That(text, Does.Contain(old));
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }
}

/// <summary>A row of a small table, with a text, a required number and an optional one.</summary>
internal sealed record Forces
{
    [Key("Name of the point.")]
    public required string Id { get; init; }

    [Key("Force.", Unit.KilonewtonPerMetre)]
    public required double Nx { get; init; }

    [Key("Moment.", Unit.KilonewtonMetrePerMetre)]
    public double Mx { get; init; }
}
