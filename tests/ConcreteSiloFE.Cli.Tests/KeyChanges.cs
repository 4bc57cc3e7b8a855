using System.Collections;
using System.Globalization;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>
/// Copies of a project with one key changed in each. A section or an entry is added where a key needs it.
/// </summary>
internal static class KeyChanges
{
    public static IEnumerable<(string Path, Project Changed)> Of(Project project) =>
        Within(project, "").Select(change => (change.Path, (Project)change.Value));

    private static IEnumerable<(string Path, object Value)> Within(object record, string path) =>
        from key in KeyInfo.AllOf(record.GetType())
        from change in Others(key, key.Shape, key.ValueIn(record), KeyInfo.Join(path, key.Name))
        select (change.Path, With(record, key, change.Value));

    private static IEnumerable<(string Path, object Value)> Others(
        KeyInfo key,
        ValueShape shape,
        object? now,
        string path
    ) =>
        shape.Kind switch
        {
            ValueKind.Section => Within(now ?? KeyInfo.Blank(shape.Type), path),
            ValueKind.List => Others(key, shape.Item!, null, path)
                .Select(entry => (entry.Path, (object)Longer(now, shape.Item!.Type, entry.Value))),
            ValueKind.Map => [],
            _ => [(path, OtherScalar(key, shape, now))],
        };

    private static object OtherScalar(KeyInfo key, ValueShape shape, object? now) =>
        shape.Kind switch
        {
            ValueKind.Flag => now is not true,
            ValueKind.Word => Enum.GetValues(shape.Type).Cast<object>().First(word => !word.Equals(now)),
            ValueKind.Text => key.Choices.FirstOrDefault(word => !word.Equals(now)) ?? $"{now}x",
            ValueKind.Integer => (int)OtherNumber(key, now, step: 1),
            _ => OtherNumber(key, now, step: now is double and not 0 and var size ? 0.1 * size : 1),
        };

    private static double OtherNumber(KeyInfo key, object? now, double step)
    {
        double from = Convert.ToDouble(now ?? 0, CultureInfo.InvariantCulture);
        double larger = Math.Clamp(from + step, key.Rules.Min, key.Rules.Max);
        return now is null || larger != from ? larger : from - step;
    }

    private static Array Longer(object? list, Type item, object entry)
    {
        var entries = new ArrayList(
            ((IEnumerable?)list ?? Array.Empty<object>()).Cast<object>().Append(entry).ToArray()
        );
        return entries.ToArray(item);
    }

    private static object With(object record, KeyInfo key, object value)
    {
        object copy = record.GetType().GetMethod("<Clone>$")!.Invoke(record, null)!;
        key.Property.SetValue(copy, value);
        return copy;
    }
}
