using System.Collections;
using System.Text;
using ConcreteSiloFE.Documents.Input.Yaml;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Templates;

/// <summary>
/// The project that <c>silofe init</c> writes: a small silo that runs as it stands, and every other key as a comment.
/// </summary>
internal static class StarterProject
{
    private const int HelpColumn = 34;
    private const int LineWidth = 130;

    private const string Introduction = """
        # A ConcreteSiloFE project: one wheat cell on a hopper. Change it to your own silo, and run: silofe run FILE
        # Units are m, kN, kPa, °C and degrees, with mm for bars and cover.
        # A value may carry its own unit, as in 200 mm.
        # To use a key that is commented out, remove the '# ' before it and before its section.
        # 'silofe init keys.md' lists them all.

        """;

    // Wind, snow, temperature and earthquake depend on the site, so no made-up value of theirs is ever in force.
    private static readonly string[] InForce =
    [
        nameof(Project.Steel),
        nameof(Project.Support),
        nameof(Project.Foundation),
        nameof(Project.Roof),
        nameof(Project.Product),
    ];

    public static string Yaml()
    {
        var text = new StringBuilder(Introduction);
        IEnumerable<KeyInfo> keys = KeyInfo
            .AllOf(typeof(Project))
            .OrderBy(key =>
                IsInForce(key) ? 0
                : HasExample(key) ? 1
                : 2
            );
        foreach (KeyInfo key in keys)
        {
            text.Append(key.Shape.IsScalar && key.Name != "format" ? "" : "\n");
            foreach ((string code, string help) in IsInForce(key) ? Lines(key) : Commented(Lines(key)))
            {
                Append(text, code, help);
            }
        }

        return text.ToString();
    }

    public static Project Load() => ProjectFile.Load(new InputFile("starter.yaml", Encoding.UTF8.GetBytes(Yaml())));

    private static bool IsInForce(KeyInfo key) =>
        key.Required || key.Rules.Example is not null || InForce.Contains(key.Property.Name);

    private static bool HasExample(KeyInfo key) =>
        key.Shape.Kind == ValueKind.Section
        && KeyInfo.AllOf(key.Shape.Type).Any(inner => inner.Rules.Example is not null);

    private static List<(string Code, string Help)> Lines(KeyInfo key)
    {
        if (key.Shape.Kind != ValueKind.Section && !key.Shape.IsTable)
        {
            return [($"{key.Name}: {Value(key)}".TrimEnd(), Help(key))];
        }

        // The keys that are in force come first, so that the silo can be read at a glance. Only a section's first table
        // is spelt out.
        ImmutableArray<KeyInfo> keys = KeyInfo.AllOf((key.Shape.Item ?? key.Shape).Type);
        HashSet<KeyInfo> brief = [.. keys.Where(own => own.Shape.IsTable).Skip(1)];
        List<(string Code, string Help)> inner =
        [
            .. keys.Select(own => (Key: own, Used: own.Required || own.Rules.Example is not null))
                .OrderBy(own => !own.Used)
                .SelectMany(own =>
                    own.Used
                        ? Lines(own.Key)
                        : Commented(Lines(own.Key)).Take(brief.Contains(own.Key) ? 1 : int.MaxValue)
                ),
        ];
        string Indent(int index) =>
            !key.Shape.IsTable ? "  "
            : index == 0 ? "  - "
            : "    ";
        return
        [
            ($"{key.Name}:", key.Rules.Help),
            .. inner.Select((line, index) => (Indent(index) + line.Code, line.Help)),
        ];
    }

    private static List<(string Code, string Help)> Commented(List<(string Code, string Help)> lines) =>
        [.. lines.Select(line => ("# " + line.Code, line.Help))];

    private static string Value(KeyInfo key) =>
        key.Rules.Example
        ?? key.Default switch
        {
            null => "",
            IEnumerable items when key.Shape.Kind == ValueKind.List =>
                $"[{string.Join(", ", items.Cast<object>().Select(YamlWriter.Scalar))}]",
            { } value => YamlWriter.Scalar(value),
        };

    private static string Help(KeyInfo key)
    {
        string unit = key.UnitSymbol.Length > 0 ? $"[{key.UnitSymbol}] " : "";
        bool listed = key.Choices.All(choice => key.Rules.Help.Contains(choice, StringComparison.Ordinal));
        return unit + key.Rules.Help + (listed ? "" : $" One of: {string.Join(", ", key.Choices)}.");
    }

    private static void Append(StringBuilder text, string code, string help)
    {
        var line = new StringBuilder(code.PadRight(HelpColumn - 1) + " #");
        foreach (string word in help.Split(' '))
        {
            if (line.Length + word.Length >= LineWidth)
            {
                text.Append(line).Append('\n');
                line.Clear().Append(' ', HelpColumn).Append('#');
            }

            line.Append(' ').Append(word);
        }

        text.Append(line).Append('\n');
    }
}
