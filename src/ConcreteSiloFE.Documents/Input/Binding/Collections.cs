using System.Collections;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Binding;

/// <summary>Makes the list or map that a property declares.</summary>
internal static class Collections
{
    public static object List(ValueShape shape, IReadOnlyList<object?> items)
    {
        Type itemType = shape.Type.GetElementType() ?? shape.Type.GenericTypeArguments[0];
        var array = Array.CreateInstance(itemType, items.Count);
        for (int i = 0; i < items.Count; i++)
        {
            array.SetValue(items[i], i);
        }

        return shape.Type.IsInstanceOfType(array)
            ? array
            : typeof(ImmutableArray)
                .GetMethod(nameof(ImmutableArray.Create), 1, [Type.MakeGenericMethodParameter(0).MakeArrayType()])!
                .MakeGenericMethod(itemType)
                .Invoke(null, [array])!;
    }

    public static IDictionary EmptyMap(ValueShape shape) =>
        (IDictionary)
            Activator.CreateInstance(
                typeof(Dictionary<,>).MakeGenericType(shape.Type.GenericTypeArguments),
                shape.Type.GenericTypeArguments[0] == typeof(string) ? [StringComparer.OrdinalIgnoreCase] : []
            )!;
}
