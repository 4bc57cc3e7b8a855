using ConcreteSiloFE.Documents.Input.Text;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Binding;

/// <summary>Finds the bare numbers of a file that are usual only in another unit than that of their key.</summary>
internal sealed class UnitSlips
{
    // No angle in radians is above 2π. Any direction may be small, so all those of a list are judged together.
    private static readonly UsualAttribute Angles = new(6.3, 720, "rad") { Among = "angles" };

    private readonly List<Number> unusual = [];
    private readonly Dictionary<(string List, string Among), Number> largest = [];

    /// <param name="value">In the unit of the key.</param>
    /// <param name="hasUnit">Whether the user wrote a unit, which leaves no doubt.</param>
    public void Note(KeyInfo key, string path, double value, bool hasUnit)
    {
        if (UsualFor(key) is not { } usual)
        {
            return;
        }

        if (usual.Among is { } among)
        {
            (string, string) set = (ListOf(key, path), among);
            if (!largest.TryGetValue(set, out Number? known) || Math.Abs(value) > Math.Abs(known.Value))
            {
                largest[set] = new Number(key, path, value, hasUnit);
            }
        }
        else if (!hasUnit && !usual.Holds(value))
        {
            unusual.Add(new Number(key, path, value, hasUnit));
        }
    }

    /// <summary>One warning for each key, or for each key of a list's entries.</summary>
    public IEnumerable<InputDoubt> Doubts() =>
        from number in unusual.Concat(largest.Values)
        let unit = LikelyUnit(number)
        where unit is not null
        group number by (ListOf(number.Key, number.Path), number.Key, Unit: unit) into alike
        select new InputDoubt(alike.First().Path, Warning([.. alike], alike.Key.Unit));

    private static UsualAttribute? UsualFor(KeyInfo key) =>
        key.Usual ?? (key.Rules.Unit == Unit.Degree ? Angles : null);

    /// <summary>The path of the list or section that holds a key.</summary>
    private static string ListOf(KeyInfo key, string path)
    {
        string owner = path[..Math.Max(0, path.LastIndexOf(key.Name, StringComparison.Ordinal) - 1)];
        return owner.EndsWith(']') ? owner[..owner.LastIndexOf('[')] : owner;
    }

    private static string? LikelyUnit(Number number)
    {
        (KeyInfo key, UsualAttribute usual) = (number.Key, UsualFor(number.Key)!);
        bool isRoundAngle = usual.Among == Angles.Among && double.IsInteger(4 * number.Value);
        return number.HasUnit || isRoundAngle || usual.Holds(number.Value)
            ? null
            : usual.OtherUnits.FirstOrDefault(unit =>
                UnitConversion.Convert(number.Value, unit, key.Rules.Unit) is { } meant
                && usual.Holds(meant)
                && KeyChecks.InRange(key, meant)
            );
    }

    private static Notice Warning(Number[] alike, string unit)
    {
        (KeyInfo key, string path, double value, _) = alike[0];
        string typed = KeyValues.Format(value);
        string read = UnitSymbols.Quantity(value, key.Rules.Unit);
        string own = key.Rules.Unit == Unit.None ? $"{KeyValues.Format(UnitConversion.Scale(value, 100))} %" : read;
        string meant = $"{typed} {unit}";
        if (UsualFor(key)!.Among is { } among && among != Angles.Among)
        {
            return Notice.Doubt(
                $"The largest value, at {path}, was read as {read}. They all look like {unit}: write their units."
            );
        }

        var slip = Phrase.Of(
            $"{path} was read as {read}, but looks like a value in {unit}. Write '{meant}' or '{own}'."
        );
        return alike.Length == 1
            ? Notice.Doubt($"{slip}")
            : Notice.Doubt($"{slip} Values of this key that look so: {alike.Length:0}.");
    }

    private sealed record Number(KeyInfo Key, string Path, double Value, bool HasUnit);
}
