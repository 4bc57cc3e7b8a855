using System.Globalization;
using System.Security;
using System.Text;
using ConcreteSiloFE.Documents.Tables;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Workbooks;

/// <summary>
/// The XML of the worksheets of one <see cref="TableWorkbook"/>, and of the texts and styles that they share.
/// </summary>
internal sealed class TableWorksheets
{
    private const int WidestColumn = 90;
    private const int MostDecimals = 6;
    private const int HeadingStyle = 1;
    private const int FirstNumberStyle = 2;

    private readonly OrderedDictionary<string, int> texts = [];

    /// <summary>Plain text, headings, and then numbers with 0, 1, 2, … decimals.</summary>
    public static string Styles()
    {
        const int FirstOwnFormat = 164;
        const string Plain = "fontId='0' fillId='0' borderId='0' xfId='0'";
        int[] decimals = [.. Enumerable.Range(0, MostDecimals + 1)];
        static string Code(int decimals) => ("0." + new string('0', decimals)).TrimEnd('.');
        string formats = string.Concat(
            decimals.Select(n => Invariant($"""<numFmt numFmtId="{FirstOwnFormat + n}" formatCode="{Code(n)}"/>"""))
        );
        string numbers = string.Concat(
            decimals.Select(n => Invariant($"""<xf {Plain} numFmtId="{FirstOwnFormat + n}" applyNumberFormat="1"/>"""))
        );
        return $"""
            <styleSheet xmlns="{TableWorkbook.Main}"><numFmts>{formats}</numFmts>
            <fonts><font><sz val="10"/><name val="Arial"/></font>
            <font><b/><sz val="10"/><name val="Arial"/></font></fonts>
            <fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
            <fill><patternFill patternType="solid"><fgColor rgb="FFE4E8EC"/></patternFill></fill></fills>
            <borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>
            <cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs><xf {Plain} numFmtId="0"/>
            <xf numFmtId="0" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1" applyAlignment="1">
            <alignment horizontal="center"/></xf>{numbers}</cellXfs>
            <cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>
            """;
    }

    public static string Filters(Table table, string number)
    {
        string range = Invariant($"A1:{Letters(table.Columns.Length - 1)}{table.Rows.Length + 1}");
        string columns = string.Concat(
            table.Columns.Select(
                (column, i) => Invariant($"""<tableColumn id="{i + 1}" name="{Escape(Heading(column))}"/>""")
            )
        );
        return Invariant(
            $"""
            <table xmlns="{TableWorkbook.Main}" id="{number}" name="Results_{number}"
            displayName="Results_{number}" ref="{range}">
            <autoFilter ref="{range}"/><tableColumns count="{table.Columns.Length}">{columns}</tableColumns>
            <tableStyleInfo name="TableStyleLight1" showRowStripes="1"/></table>
            """
        );
    }

    public string Sheet(Table table)
    {
        string[] letters = [.. table.Columns.Select((_, i) => Letters(i))];
        int[] widths = [.. table.Columns.Select(column => Heading(column).Length + 3)];
        var rows = new StringBuilder();
        foreach ((int row, object?[] cells) in table.Rows.Prepend([.. table.Columns.Select(Heading)]).Index())
        {
            rows.Append(CultureInfo.InvariantCulture, $"""<row r="{row + 1}">""");
            for (int i = 0; i < cells.Length; i++)
            {
                if (cells[i] is not (null or ""))
                {
                    (char type, int style, string value, int width) = Cell(cells[i]!, table.Columns[i]);
                    widths[i] = Math.Max(widths[i], width);
                    style = row == 0 ? HeadingStyle : style;
                    rows.Append(
                        CultureInfo.InvariantCulture,
                        $"""<c r="{letters[i]}{row + 1}" s="{style}" t="{type}"><v>{value}</v></c>"""
                    );
                }
            }

            rows.Append("</row>");
        }

        string columns = string.Concat(
            widths.Select(
                (width, i) =>
                    Invariant($"""<col min="{i + 1}" max="{i + 1}" """)
                    + Invariant($"""width="{Math.Min(width + 2, WidestColumn)}" customWidth="1"/>""")
            )
        );
        return $"""
            <worksheet xmlns="{TableWorkbook.Main}" xmlns:r="{TableWorkbook.Related}">
            <sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
            <sheetViews><sheetView workbookViewId="0">
            <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView>
            </sheetViews><cols>{columns}</cols><sheetData>{rows}</sheetData>
            <pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>
            <headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>
            <tableParts count="1"><tablePart r:id="r1"/></tableParts></worksheet>
            """;
    }

    public string SharedStrings() =>
        $"""<sst xmlns="{TableWorkbook.Main}">"""
        + string.Concat(texts.Keys.Select(text => $"<si><t>{Escape(text)}</t></si>"))
        + "</sst>";

    private static string Heading(Column column) =>
        column.Unit.Length > 0 ? $"{column.Key} ({column.Unit})" : column.Key;

    private static string Letters(int column) =>
        (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    /// <summary>
    /// A spreadsheet reads _x0041_ as the letter A, unless its first character is written that way too.
    /// </summary>
    private static string Escape(string text) =>
        SecurityElement.Escape(SheetStyle.CellText(text)).Replace("_x", "_x005F_x", StringComparison.Ordinal);

    private static string Sum(IEnumerable<KeyValuePair<string, double>> factors) =>
        string.Join(
            "; ",
            factors.Select(pair =>
                string.Create(CultureInfo.InvariantCulture, $"{Math.Round(pair.Value, 4)} × {pair.Key}")
            )
        );

    private (char Type, int Style, string Value, int Width) Cell(object cell, Column column)
    {
        switch (cell)
        {
            case bool truth:
                return ('b', 0, truth ? "1" : "0", 6);
            case int whole:
                return ('n', 0, whole.ToString(CultureInfo.InvariantCulture), 9);
            case double number when !double.IsFinite(number):
                throw new InvalidOperationException($"A value of {column.Key} is not finite.");
            case double number:
                string figure = (Math.Round(number, 9) + 0.0).ToString(CultureInfo.InvariantCulture);
                return ('n', FirstNumberStyle + Math.Clamp(column.Decimals, 0, MostDecimals), figure, 10);
            default:
                string text = cell is IEnumerable<KeyValuePair<string, double>> factors
                    ? Sum(factors)
                    : Convert.ToString(cell, CultureInfo.InvariantCulture)!;
                texts.TryAdd(text, texts.Count);
                return ('s', 0, texts[text].ToString(CultureInfo.InvariantCulture), text.Length);
        }
    }
}
