using ConcreteSiloFE.Documents.Input.Binding;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Sheets;

/// <summary>
/// Reads a workbook as keys with values. A sheet with the columns Key and Value has one key to a row; a sheet that is
/// named after a list, such as <c>loads</c>, has one entry to a row. Other sheets are the user's own.
/// </summary>
internal static class KeyedWorkbook
{
    public const string KeyColumn = "Key";
    public const string ValueColumn = "Value";
    public const string UnitColumn = "Unit";

    public static MapNode Read(string path, IReadOnlyList<CellGrid> sheets, Type root, Findings findings)
    {
        var lists = KeyNames
            .AllPaths(root)
            .Where(item => item.Key.Shape.IsTable)
            .ToDictionary(item => item.Path, item => item.Key);
        var values = new List<(string Path, InputNode Value)>();
        bool recognised = false;
        foreach (CellGrid sheet in sheets)
        {
            if (Spelling.Match(sheet.Name, lists.Keys) is { } list)
            {
                recognised = true;
                var table = new GridTable(sheet, lists[list].Shape.Item!.Type);
                if (sheet.Rows.Count > 0 && findings.Include(list, () => table.Rows()) is { Items.Count: > 0 } rows)
                {
                    values.Add((list, rows));
                }
            }
            else if (sheet.Rows.Take(InputLimits.TitleRows).FirstOrDefault(IsHeader) is { } header)
            {
                recognised = true;
                values.AddRange(KeyRows(sheet, header, root, findings));
            }
            else if (MeantList(sheet, lists) is { } meant)
            {
                findings.Add(
                    sheet.Location,
                    meant,
                    $"This sheet has the columns of '{meant}', but not its name. Rename it, or remove it."
                );
            }
        }

        return recognised
            ? GridTable.Nest(path, WithSwitches(values, root))
            : throw InputFile.Refusal(
                path,
                $"No sheet has the columns {KeyColumn} and {ValueColumn}. 'silofe init silo.xlsx' writes one that has."
            );
    }

    private static bool IsHeader(GridRow row) => Column(row, KeyColumn) >= 0 && Column(row, ValueColumn) >= 0;

    private static int Column(GridRow header, string name) =>
        header.Cells.ToList().FindIndex(cell => Spelling.Match(cell.Text, [name]) is not null);

    // A renamed sheet would otherwise drop its loads or bars in silence.
    private static string? MeantList(CellGrid sheet, Dictionary<string, KeyInfo> lists) =>
        lists
            .Select(list =>
                (
                    Name: list.Key,
                    Row: list.Value.Shape.Item!.Type,
                    new GridTable(sheet, list.Value.Shape.Item!.Type).Score
                )
            )
            .Where(list => list.Score >= Math.Min(4, KeyInfo.AllOf(list.Row).Length))
            .OrderByDescending(list => list.Score)
            .Select(list => list.Name)
            .FirstOrDefault();

    private static IEnumerable<(string, InputNode)> KeyRows(
        CellGrid sheet,
        GridRow header,
        Type root,
        Findings findings
    )
    {
        (int keys, int cells, int units) = (
            Column(header, KeyColumn),
            Column(header, ValueColumn),
            Column(header, UnitColumn)
        );
        units = units >= 0 ? units : Column(header, "Units");
        foreach (
            GridRow row in sheet
                .Rows.SkipWhile(row => !ReferenceEquals(row, header))
                .Skip(1)
                .Where(row => !row[cells].IsBlank)
        )
        {
            string typed = row[keys].Text;
            if (KeyNames.FindPath(root, typed) is var (_, path))
            {
                yield return (path, GridTable.WithUnit(row[cells], row[units].Text));
            }
            else if (typed.Length == 0)
            {
                findings.Add(row[cells].Location, "", $"{Spelling.Quote(row[cells].Text)} has no key beside it.");
            }
            else if (typed.Count(letter => letter == '.') > InputLimits.YamlDepth)
            {
                findings.Add(row[keys].Location, "", $"{Spelling.Quote(typed)} is not a known key.");
            }
            else
            {
                // The binder names the part of the path that is unknown.
                yield return (typed.ToLowerInvariant(), row[cells]);
            }
        }
    }

    // "no" beside a section leaves it out with all that is typed in it; "yes" applies it even if nothing is.
    private static List<(string Path, InputNode Value)> WithSwitches(
        List<(string Path, InputNode Value)> values,
        Type root
    )
    {
        foreach ((string path, InputNode value) in values.ToList())
        {
            if (
                KeyNames.FindPath(root, path) is ({ Shape.Kind: ValueKind.Section }, _)
                && value is ScalarNode cell
                && ScalarReader.Flag(cell.Text) is { } applies
                && values.Remove((path, value))
            )
            {
                if (!applies)
                {
                    values.RemoveAll(item => KeyValues.Covers(path, item.Path));
                }
                else if (!values.Exists(item => KeyValues.Covers(path, item.Path)))
                {
                    values.Add((path, new MapNode(cell.Location, [])));
                }
            }
        }

        return values;
    }
}
