using System.Collections;
using System.IO.Hashing;
using System.Reflection;
using System.Runtime.InteropServices;

namespace ConcreteSiloFE.Caching;

/// <summary>A name for some input, which changes whenever any value in it does.</summary>
internal sealed class Fingerprint
{
    private readonly XxHash128 _hash = new();

    /// <exception cref="NotSupportedException">It holds something whose value cannot be read.</exception>
    public static string Of(params object?[] values)
    {
        var print = new Fingerprint();
        print.Add(values);
        return Convert.ToHexStringLower(print._hash.GetCurrentHash());
    }

    private void AddText(string text)
    {
        _hash.Append(BitConverter.GetBytes(text.Length));
        _hash.Append(MemoryMarshal.AsBytes(text.AsSpan()));
    }

    private void Add(object? value)
    {
        if (value is null)
        {
            AddText("null");
            return;
        }

        var type = StoredType.Of(value.GetType());
        switch (value)
        {
            case string text:
                AddText("text");
                AddText(text);
                break;
            case IEnumerable items:
                AddText("list");
                foreach (object? item in items)
                {
                    Add(item);
                }

                AddText("end");
                break;
            case not null when type.Type.IsPrimitive || type.Type.IsEnum:
                AddText(type.Type.Name);
                _hash.Append(type.BytesOfBoxed(value));
                break;
            case not null when type.Type.IsValueType || type.Form == StoredForm.Fields:
                // A struct goes field by field too, since the bytes between its fields may hold anything.
                AddText(type.Type.Name);
                foreach (FieldInfo field in StoredType.FieldsOf(type.Type))
                {
                    Add(field.GetValue(value));
                }

                break;
            default:
                throw new NotSupportedException($"A {type.Type} has no fingerprint.");
        }
    }
}
