using ConcreteSiloFE.Documents.Input.Text;
using ConcreteSiloFE.Projects.Keys;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ConcreteSiloFE.Documents.Input.Yaml;

/// <summary>Parses YAML into input nodes. It builds no other objects, whatever tags the file has.</summary>
internal sealed class YamlReader
{
    private readonly string path;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, (InputNode Node, int Values)> anchors = [];
    private int values;
    private int aliases;
    private Mark lastEnd = Mark.Empty;

    private YamlReader(string path, string text)
    {
        this.path = path;
        parser = new Parser(new StringReader(text));
    }

    /// <summary>
    /// The document in <paramref name="text"/>, whose top-level keys are those of <paramref name="root"/>.
    /// </summary>
    public static InputNode Parse(string path, string text, Type root)
    {
        string[] lines = YamlText.Tidy(path, text, root);
        var reader = new YamlReader(path, string.Join('\n', lines));
        try
        {
            return reader.Document();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            long line = error is YamlException { Start.Line: > 0 } located ? located.Start.Line : reader.lastEnd.Line;
            (int shown, string advice) = YamlText.Diagnose(
                lines,
                (int)Math.Clamp(line, 1, lines.Length),
                (error as YamlException)?.Message
            );
            throw InputFile.Refusal(
                InputFile.Line(path, shown),
                $"{Spelling.Quote(lines[shown - 1].Trim())} is not valid YAML. {advice}"
            );
        }
    }

    private InputNode Document()
    {
        parser.Consume<StreamStart>();
        InputNode? document = null;
        while (parser.TryConsume<DocumentStart>(out DocumentStart? start))
        {
            InputNode node = Node(0);
            parser.Consume<DocumentEnd>();
            if (node is not ScalarNode { IsBlank: true })
            {
                document = document is null
                    ? node
                    : throw InputFile.Refusal(
                        At(start),
                        "A second YAML document starts here. A file holds one: remove the line '---'."
                    );
            }
        }

        return document switch
        {
            null => throw InputFile.Refusal(path, "The file is empty."),
            MapNode map => map with { Location = path },
            _ => document,
        };
    }

    private InputNode Node(int depth)
    {
        ParsingEvent next = parser.Consume<ParsingEvent>();
        lastEnd = next.End;
        if (depth > InputLimits.YamlDepth)
        {
            throw InputFile.Refusal(
                At(next),
                $"This is nested deeper than the limit of {InputLimits.YamlDepth} levels."
            );
        }

        if (next is AnchorAlias alias)
        {
            return Follow(alias);
        }

        int before = values;
        Count(1, next);
        InputNode node = next switch
        {
            Scalar scalar => new ScalarNode(At(scalar), scalar.Value.Trim())
            {
                IsNull = scalar is { Style: ScalarStyle.Plain, Value: "~" or "null" or "Null" or "NULL" },
            },
            SequenceStart start => List(start, depth),
            MappingStart start => Map(start, depth),
            _ => throw new YamlException(next.Start, next.End, "A value is missing."),
        };
        if (next is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor] = (node, values - before);
        }

        return node;
    }

    private InputNode Follow(AnchorAlias alias)
    {
        if (++aliases > InputLimits.YamlAliases)
        {
            throw InputFile.Refusal(
                At(alias),
                $"The file has more than the limit of {InputLimits.YamlAliases} aliases."
            );
        }

        if (!anchors.TryGetValue(alias.Value, out (InputNode Node, int Values) target))
        {
            throw InputFile.Refusal(
                At(alias),
                $"The alias {Spelling.Quote("*" + alias.Value)} has no anchor that ends above it."
            );
        }

        Count(target.Values, alias);
        return Depth(target.Node) <= InputLimits.YamlDepth
            ? target.Node
            : throw InputFile.Refusal(
                At(alias),
                $"This alias is nested deeper than the limit of {InputLimits.YamlDepth} levels."
            );
    }

    private ListNode List(SequenceStart start, int depth)
    {
        var items = new List<InputNode>();
        int tightCommas = 0;
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            tightCommas += items.Count > 0 && DigitsAfterTightComma(items[^1]) is not null ? 1 : 0;
            items.Add(Node(depth + 1));
        }

        if (tightCommas > 0 && tightCommas < items.Count - 1 && items.TrueForAll(item => item is ScalarNode))
        {
            throw InputFile.Refusal(At(start), ListText.Ambiguity);
        }

        return new ListNode(At(start), items);
    }

    private MapNode Map(MappingStart start, int depth)
    {
        var entries = new List<MapEntry>();
        var merged = new List<MapEntry>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            string? decimals = entries.Count > 0 ? DigitsAfterTightComma(entries[^1].Value) : null;
            InputNode name = Node(depth + 1);
            InputNode value = Node(depth + 1);
            if (name is not ScalarNode { Text: var text })
            {
                throw InputFile.Refusal(
                    name.Location,
                    "A key must be a plain name. Put text that has brackets or braces in quotes."
                );
            }

            if (decimals is not null && value is ScalarNode { IsBlank: true } && entries[^1].Value is ScalarNode whole)
            {
                // In {thickness: 0,25}, YAML sees a key 25 with no value.
                entries[^1] = entries[^1] with { Value = whole with { Text = $"{whole.Text},{decimals}" } };
            }
            else if (text == "<<" && value is MapNode inherited)
            {
                merged.AddRange(inherited.Entries);
            }
            else
            {
                entries.Add(new MapEntry(text, name.Location, value));
            }
        }

        HashSet<string> own = merged.Count == 0 ? [] : [.. entries.Select(entry => Spelling.Fold(entry.Name))];
        entries.AddRange(merged.Where(entry => own.Add(Spelling.Fold(entry.Name))));
        return new MapNode(At(start), entries);
    }

    /// <summary>
    /// The next scalar, if only a comma parts its first digit from the last digit of <paramref name="previous"/>.
    /// </summary>
    private string? DigitsAfterTightComma(InputNode previous) =>
        previous is ScalarNode { Text: [.., >= '0' and <= '9'] }
        && parser.Accept<Scalar>(out Scalar? next)
        && next is { Style: ScalarStyle.Plain, Value: [>= '0' and <= '9', ..] }
        && next.Start.Line == lastEnd.Line
        && next.Start.Index == lastEnd.Index + 1
            ? next.Value
            : null;

    private void Count(int more, ParsingEvent at)
    {
        values += more;
        if (values > InputLimits.YamlValues)
        {
            throw InputFile.Refusal(
                At(at),
                $"With its aliases expanded, the file has more than the limit of {InputLimits.YamlValues} values."
            );
        }
    }

    private static int Depth(InputNode node) =>
        node switch
        {
            ListNode list => 1 + list.Items.Select(Depth).DefaultIfEmpty().Max(),
            MapNode map => 1 + map.Entries.Select(entry => Depth(entry.Value)).DefaultIfEmpty().Max(),
            _ => 0,
        };

    private string At(ParsingEvent place) => InputFile.Line(path, place.Start.Line);
}
