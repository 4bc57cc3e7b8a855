using System.Text.Json.Nodes;
using ConcreteSiloFE.Workbench.Files;

namespace ConcreteSiloFE.Workbench.Plans;

/// <summary>Cells in rows and columns, as they were found in a drawing.</summary>
/// <param name="Sizes">In m, by key. Null leaves a key out.</param>
internal sealed record CellBlock(
    string Shape,
    HashSet<(int Row, int Column)> Places,
    (string Key, double? Size)[] Sizes,
    string? Remark
) : FoundPlan(Remark)
{
    /// <summary>In m. Lengths that differ by less are equal.</summary>
    public const double Tolerance = 0.005;

    private const int MostRows = 26;
    private const int MostColumns = 50;

    /// <summary>The sizes of unequal cells, by key.</summary>
    public (string Key, double[] Sizes)[] Lists { get; init; } = [];

    public static bool Near(double first, double second) => Math.Abs(first - second) <= Tolerance;

    /// <summary>The different values, in order.</summary>
    public static List<double> Unlike(IEnumerable<double> values)
    {
        List<double> found = [];
        foreach (double value in values.Order())
        {
            if (found is not [.., var last] || !Near(last, value))
            {
                found.Add(value);
            }
        }

        return found;
    }

    protected override IEnumerable<(string Key, JsonNode? Value)> Values()
    {
        (int rows, int columns) = (Places.Max(place => place.Row) + 1, Places.Max(place => place.Column) + 1);
        if (rows > MostRows || columns > MostColumns)
        {
            throw Refusals.Of("The cells lie too far apart for one block. Hide the layers that are not its walls.");
        }

        JsonNode?[] omitted =
        [
            .. from row in Enumerable.Range(0, rows)
            from column in Enumerable.Range(0, columns)
            where !Places.Contains((row, column))
            select JsonValue.Create(FormattableString.Invariant($"{(char)('A' + row)}{column + 1}")),
        ];
        (string Key, double? Size)[] numbers = [("columns", columns), ("rows", rows), .. Sizes];
        return
        [
            ("shape", Shape),
            .. numbers.Select(number => (number.Key, Metres(number.Size))),
            .. Lists.Select(list => (list.Key, (JsonNode?)ListOf(list.Sizes.Select(size => Metres(size))))),
            ("omit", ListOf(omitted)),
        ];
    }
}
