using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace ConcreteSiloFE.Projects.Keys;

/// <summary>One key of a record, as its property and <see cref="KeyAttribute"/> describe it.</summary>
internal sealed class KeyInfo
{
    private static readonly ConcurrentDictionary<Type, ImmutableArray<KeyInfo>> KeysByRecord = new();

    private KeyInfo(PropertyInfo property, object blank)
    {
        Property = property;
        Rules = property.GetCustomAttribute<KeyAttribute>() ?? new KeyAttribute("");
        Usual = property.GetCustomAttribute<UsualAttribute>();
        Name = Rules.Name ?? JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name);
        Shape = ValueShape.Of(property.PropertyType);
        Required = property.IsDefined(typeof(RequiredMemberAttribute));
        Default = Required ? null : property.GetValue(blank);

        ValueShape scalar = Shape.Item ?? Shape;
        Choices =
            scalar.Kind == ValueKind.Word
                ? [.. Enum.GetValues(scalar.Type).Cast<object>().Select(ValueShape.WordOf)]
                : [.. Rules.Choices];
    }

    public string Name { get; }

    public PropertyInfo Property { get; }

    public KeyAttribute Rules { get; }

    public UsualAttribute? Usual { get; }

    public ValueShape Shape { get; }

    public bool Required { get; }

    public object? Default { get; }

    /// <summary>The words that the value may be. Empty where it is free.</summary>
    public ImmutableArray<string> Choices { get; }

    public string UnitSymbol => UnitSymbols.Of(Rules.Unit);

    /// <summary>The keys of a record, in the order of its source: every public property that can be set.</summary>
    public static ImmutableArray<KeyInfo> AllOf(Type record) => KeysByRecord.GetOrAdd(record, Describe);

    /// <summary>The record with nothing given.</summary>
    public static object Blank(Type record) => Activator.CreateInstance(record, nonPublic: true)!;

    public static string Join(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";

    /// <summary>The path of a list's entry. Users count from 1.</summary>
    public static string Entry(string path, int index) => FormattableString.Invariant($"{path}[{index + 1}]");

    public object? ValueIn(object record) => Property.GetValue(record);

    private static ImmutableArray<KeyInfo> Describe(Type record)
    {
        object blank = Blank(record);
        return
        [
            .. record
                .GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Where(property => property.SetMethod is { IsPublic: true })
                .Where(property => !property.IsDefined(typeof(NoKeyAttribute)))
                .OrderBy(property => property.MetadataToken)
                .Select(property => new KeyInfo(property, blank)),
        ];
    }
}
