using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>Every key of the project, and whether it was given, assumed or left to its default.</summary>
internal static class InputSection
{
    /// <summary>Keys that say how the results are presented, and not what they are.</summary>
    public static readonly ImmutableArray<string> Presentation =
    [
        "format",
        "report",
        "title_block",
        "assumed",
        "sizing",
    ];

    public static IEnumerable<KeyValue> Keys(Project project) =>
        KeyValues.Of(project).Where(key => !Presentation.Any(section => KeyValues.Covers(section, key.Path)));

    public static TemplateData Build(Project project)
    {
        ILookup<bool, KeyValue> inList = Keys(project)
            .ToLookup(key => key.Path.Contains("].", StringComparison.Ordinal));
        return new TemplateData
        {
            ["keys"] = Listing(Language.Words(""), inList[false]),
            ["lists"] = inList[true].GroupBy(key => key.Path[..key.Path.LastIndexOf('[')]).Select(Entries).ToArray(),
        };
    }

    public static Grid Listing(Phrase title, IEnumerable<KeyValue> keys) =>
        new(
            title,
            [new Head("Key"), new Head("Meaning"), new Head("Value"), new Head("Source")],
            [
                .. keys.Select(key => new Row(
                    new Typed(key.Path),
                    Meaning(key.Key),
                    new Typed(TextOf(key), key.Unit),
                    key.Source
                )
                {
                    Mark = key.Source == KeySource.Assumed ? Mark.Assumed : Mark.None,
                }),
            ]
        );

    /// <summary>A file is named without its folder, so that the report is the same wherever it is made.</summary>
    private static string TextOf(KeyValue key) =>
        key.Path != "name" && Path.IsPathFullyQualified(key.Text) ? Path.GetFileName(key.Text) : key.Text;

    /// <summary>The first sentence of the key's help; the rest is advice on filling it in.</summary>
    public static Phrase Meaning(KeyInfo key) => Language.Words(key.Rules.Help.Split(". ")[0].TrimEnd('.'));

    /// <summary>A list, such as the given bars, has a row for each entry.</summary>
    private static Grid Entries(IGrouping<string, KeyValue> list)
    {
        string NameOf(KeyValue key) => key.Path[(key.Path.LastIndexOf("].", StringComparison.Ordinal) + 2)..];
        Typed? ValueIn(IEnumerable<KeyValue> entry, KeyValue column) =>
            entry.Where(key => NameOf(key) == NameOf(column)).Select(key => new Typed(TextOf(key))).FirstOrDefault();
        KeyValue[] columns = [.. list.DistinctBy(NameOf)];
        IEnumerable<Row> rows = list.GroupBy(key => key.Path[list.Key.Length..(key.Path.LastIndexOf(']') + 1)])
            .Select(entry => new Row([entry.Key, .. columns.Select(column => ValueIn(entry, column))])
            {
                Mark = entry.Any(key => key.Source == KeySource.Assumed) ? Mark.Assumed : Mark.None,
            });
        return new Grid(
            Language.Verbatim(list.Key),
            [new Head(""), .. columns.Select(column => new Head(NameOf(column), column.Unit) { IsKey = true })],
            [.. rows]
        );
    }
}
