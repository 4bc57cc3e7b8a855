using ConcreteSiloFE.Documents.Input.Text;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Binding;

/// <summary>A value, or the reason why there is none.</summary>
internal readonly record struct Reading(object? Value, string? Problem = null)
{
    /// <summary>Whether the user gave the unit of this number.</summary>
    public bool HasUnit { get; init; }

    public static Reading Refused(string problem) => new(null, problem);
}

/// <summary>Gives one typed value the meaning of its key.</summary>
/// <param name="marks">The decimal marks that the rest of the file uses.</param>
/// <param name="isTable">
/// Whether a program is likely to have written the file, with one decimal mark throughout.
/// </param>
internal sealed class ScalarReader(DecimalMarks marks, bool isTable)
{
    private static readonly string[] Yes = ["true", "yes", "on", "y", "1"];
    private static readonly string[] No = ["false", "no", "off", "n", "0"];

    public static DecimalMarks MarksIn(InputNode node) =>
        node switch
        {
            MapNode map => map.Entries.Aggregate(DecimalMarks.None, (seen, entry) => seen | MarksIn(entry.Value)),
            ListNode list => list.Items.Aggregate(DecimalMarks.None, (seen, item) => seen | MarksIn(item)),
            ScalarNode { Number: null } scalar
                when NumberText.Parse(scalar.Text) is { } number && UnitConversion.IsUnit(number.Unit) =>
                number.Evidence,
            _ => DecimalMarks.None,
        };

    public static bool? Flag(string text) =>
        Spelling.Match(text, Yes) is not null ? true
        : Spelling.Match(text, No) is not null ? false
        : null;

    public Reading Read(ScalarNode node, KeyInfo key, ValueShape shape)
    {
        if (node.Problem is not null)
        {
            return Reading.Refused(node.Problem);
        }

        if (node.IsBlank)
        {
            string advice = key.Required ? "Give one" : "Give one, or remove the key";
            return Reading.Refused($"This has no value. {advice}. Allowed: {KeyChecks.Allowed(key)}.");
        }

        if (node.Text.Length > InputLimits.TextLength)
        {
            return Reading.Refused($"This is longer than the limit of {InputLimits.TextLength} characters.");
        }

        return shape.Kind switch
        {
            ValueKind.Number or ValueKind.Integer => Number(node, key, shape.Kind == ValueKind.Integer),
            ValueKind.Flag => Flag(node.Text) is { } flag
                ? new(flag)
                : Reading.Refused(KeyChecks.UnknownChoice(node.Text, ["true", "false"])),
            ValueKind.Word => Word(node.Text, shape.Type),
            _ when !key.Choices.IsEmpty => Choice(WithPoint(node.Text), key.Choices),
            _ => new(key.Name.StartsWith("zone", StringComparison.Ordinal) ? WithPoint(node.Text) : node.Text),
        };
    }

    public static Reading Word(string text, Type type)
    {
        var members = Enum.GetValues(type).Cast<object>().ToDictionary(ValueShape.WordOf);
        Reading word = Choice(text, members.Keys);
        return word.Value is string name ? new(members[name]) : word;
    }

    // Some names look like numbers, and get typed with a decimal comma: the seismic zone 1,6 or the expression 6,10.
    private static string WithPoint(string name) => NumberText.Parse(name) is null ? name : name.Replace(',', '.');

    private static Reading Choice(string text, IReadOnlyCollection<string> choices) =>
        Spelling.Match(text.Trim('“', '”', '„', '‘', '’'), choices) is { } choice
            ? new(choice)
            : Reading.Refused(KeyChecks.UnknownChoice(text, choices));

    private Reading Number(ScalarNode node, KeyInfo key, bool whole)
    {
        string found = Spelling.Quote(node.Text);
        if (node.IsDate)
        {
            return Reading.Refused(
                $"The spreadsheet has turned this into the date {found}. "
                    + "Format the cell as a number, and type it again."
            );
        }

        NumberText? parsed = node.Number is { } stored
            ? new NumberText(stored, DecimalMarks.None, false, "")
            : NumberText.Parse(node.Text);
        if (parsed is not { } number)
        {
            return Reading.Refused($"{found} is not a number. Allowed: {KeyChecks.Allowed(key)}.");
        }

        string unit = number.Unit.Length > 0 ? number.Unit : node.Unit;
        if (UnitConversion.Convert(number.Value, unit, key.Rules.Unit) is not { } value)
        {
            return Reading.Refused(
                key.Rules.Unit == Unit.None
                    ? $"{found} is not a plain number, and this key has no unit. Allowed: {KeyChecks.Allowed(key)}."
                    : $"{found} has the unit {Spelling.Quote(unit)}, which does not fit. "
                        + $"Allowed: {string.Join(", ", UnitConversion.SymbolsFor(key.Rules.Unit))}."
            );
        }

        if (IsAmbiguous(number, node, key, value))
        {
            return Reading.Refused(
                $"{found} is ambiguous: its {(number.Mark == DecimalMarks.Comma ? "comma" : "point")} may mark "
                    + "decimals or thousands. "
                    + FormattableString.Invariant($"Write {number.Value:0.0000} or {number.Value * 1000:0}.")
            );
        }

        if (KeyChecks.NumberProblem(key, value) is { } problem)
        {
            return Reading.Refused(problem);
        }

        // A project's workbook comes with each key's own unit beside it, so that one is not the user's word.
        bool hasUnit = number.Unit.Length > 0 || (unit.Length > 0 && (isTable || unit != key.UnitSymbol));
        return !whole ? new(value) { HasUnit = hasUnit }
            : double.IsInteger(value) && Math.Abs(value) <= int.MaxValue ? new((int)value)
            : Reading.Refused($"{found} is not a whole number. Allowed: {KeyChecks.Allowed(key)}.");
    }

    // 1,200 is settled only by a table that has decimal commas throughout; 1.200 is in doubt only where commas are
    // likely.
    private bool IsAmbiguous(NumberText number, ScalarNode node, KeyInfo key, double value)
    {
        bool commasLikely =
            marks.HasFlag(DecimalMarks.Comma) || (marks == DecimalMarks.None && node.IsBetweenSemicolons);
        return number.MayBeThousands
            && (
                number.Mark == DecimalMarks.Comma
                    ? !(isTable && marks == DecimalMarks.Comma)
                    : commasLikely && KeyChecks.InRange(key, value * 1000)
            );
    }
}
