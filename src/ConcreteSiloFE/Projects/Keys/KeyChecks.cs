using System.Collections;

namespace ConcreteSiloFE.Projects.Keys;

/// <summary>The rules that each key has by itself: presence, range and choices.</summary>
internal static class KeyChecks
{
    /// <summary>Every key of a record, and of the records in it, that breaks its own rules.</summary>
    public static IEnumerable<InputError> Check(object record, string path = "")
    {
        foreach (KeyInfo key in KeyInfo.AllOf(record.GetType()))
        {
            object? value = key.ValueIn(record);
            if (value is not null || key.Required || key.Default is not null)
            {
                foreach (InputError error in Check(key, key.Shape, value, KeyInfo.Join(path, key.Name)))
                {
                    yield return error;
                }
            }
        }
    }

    /// <summary>What is wrong with a number for this key, or null.</summary>
    public static string? NumberProblem(KeyInfo key, double value)
    {
        if (!double.IsFinite(value))
        {
            return $"This is not a finite number. Allowed: {Allowed(key)}.";
        }

        return InRange(key, value)
            ? null
            : $"{UnitSymbols.Quantity(value, key.Rules.Unit)} is out of range. Allowed: "
                + $"{Allowed(key)}.{UnitSlip(key, value)}";
    }

    public static bool InRange(KeyInfo key, double value) => value >= key.Rules.Min && value <= key.Rules.Max;

    public static string UnknownChoice(string found, IReadOnlyCollection<string> choices) =>
        $"{Spelling.Quote(found)} is not known.{Spelling.Suggestion(found, choices)} Allowed: "
        + $"{string.Join(", ", choices)}.";

    public static string Missing(KeyInfo key) =>
        key.Shape.IsScalar
            ? $"This is missing. {key.Rules.Help} Allowed: {Allowed(key)}.".Replace("  ", " ", StringComparison.Ordinal)
            : $"This is missing. {key.Rules.Help}".TrimEnd();

    /// <summary>The values that a key takes, in words.</summary>
    public static string Allowed(KeyInfo key)
    {
        if (!key.Choices.IsEmpty)
        {
            return string.Join(", ", key.Choices);
        }

        (double min, double max, Unit unit) = (key.Rules.Min, key.Rules.Max, key.Rules.Unit);
        return (key.Shape.Item ?? key.Shape).Kind switch
        {
            ValueKind.Flag => "true, false",
            ValueKind.Text => "text",
            _ when min == max => UnitSymbols.Quantity(max, unit),
            _ when double.IsFinite(min) && double.IsFinite(max) =>
                $"{KeyValues.Format(min)} to {UnitSymbols.Quantity(max, unit)}",
            _ when double.IsFinite(min) => $"{UnitSymbols.Quantity(min, unit)} or more",
            _ when double.IsFinite(max) => $"up to {UnitSymbols.Quantity(max, unit)}",
            _ => unit == Unit.None ? "a number" : $"a number in {key.UnitSymbol}",
        };
    }

    private static IEnumerable<InputError> Check(KeyInfo key, ValueShape shape, object? value, string path)
    {
        if (value is null)
        {
            return [new InputError(path, Missing(key))];
        }

        return shape.Kind switch
        {
            ValueKind.Section => Check(value, path),
            ValueKind.List => ((IEnumerable)value)
                .Cast<object?>()
                .SelectMany((item, index) => Check(key, shape.Item!, item, KeyInfo.Entry(path, index))),
            ValueKind.Map => ValueShape
                .EntriesOf(value)
                .SelectMany(entry => Check(key, shape.Item!, entry.Value, KeyInfo.Join(path, entry.Name))),
            _ => ScalarProblem(key, value) is { } problem ? [new InputError(path, problem)] : [],
        };
    }

    private static string? ScalarProblem(KeyInfo key, object value) =>
        value switch
        {
            double number => NumberProblem(key, number),
            int number => NumberProblem(key, number),
            string or Enum when !key.Choices.IsEmpty && !key.Choices.Contains(KeyValues.Format(value)) => UnknownChoice(
                KeyValues.Format(value),
                key.Choices
            ),
            _ => null,
        };

    // A value that fits in the neighbouring unit was most likely meant in it.
    private static string UnitSlip(KeyInfo key, double value)
    {
        (string Symbol, double Factor)? other = key.Rules.Unit switch
        {
            Unit.Metre when Math.Abs(value) >= 10 => ("mm", 0.001),
            Unit.Millimetre when value < 1 => ("m", 1000),
            Unit.Kilopascal when value >= 1000 => ("Pa", 0.001),
            Unit.Megapascal when value < 1000 => ("GPa", 1000),
            Unit.KilonewtonPerCubicMetre when value > 0 && value < key.Rules.Min => ("MN/m³", 1000),
            Unit.MetrePerSecond => ("km/h", 1 / 3.6),
            _ => null,
        };
        return other is var (symbol, factor) && InRange(key, value * factor)
            ? $" If you meant {symbol}, write '{KeyValues.Format(value)} {symbol}'."
            : "";
    }
}
