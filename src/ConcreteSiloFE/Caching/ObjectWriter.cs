using System.Collections;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.InteropServices;

namespace ConcreteSiloFE.Caching;

/// <summary>
/// Writes records and all that they hold, for <see cref="ObjectReader"/> of the same build. An object that has been met
/// before is written as its number, and so is a type.
/// </summary>
internal sealed class ObjectWriter
{
    public const int Nothing = -1;
    public const int New = -2;

    private readonly BinaryWriter _writer;
    private readonly SharedObjects _shared;
    private readonly Dictionary<object, int> _objects = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Type, int> _types = [];
    private int _count;

    private ObjectWriter(BinaryWriter writer, SharedObjects shared)
    {
        (_writer, _shared) = (writer, shared);
        foreach (object item in shared.Items)
        {
            _objects[item] = _count++;
        }
    }

    /// <exception cref="NotSupportedException">It holds something that cannot be stored.</exception>
    public static void Write(object value, SharedObjects shared, Stream stream)
    {
        using var writer = new BinaryWriter(stream, System.Text.Encoding.UTF8, leaveOpen: true);
        new ObjectWriter(writer, shared).WriteReference(value);
    }

    private void Write(Type declared, object? value)
    {
        if (declared.IsValueType)
        {
            WriteContents(StoredType.Of(declared), value);
        }
        else
        {
            WriteReference(value);
        }
    }

    private void WriteReference(object? value)
    {
        int number = value is null ? Nothing : _objects.GetValueOrDefault(value, New);
        _writer.Write(number);
        if (number == New)
        {
            Type type = value is LambdaExpression ? typeof(LambdaExpression) : value!.GetType();
            WriteType(type);
            _objects[value] = _count++;
            WriteContents(StoredType.Of(type), value);
        }
    }

    private void WriteType(Type type)
    {
        _writer.Write(_types.GetValueOrDefault(type, New));
        if (_types.TryAdd(type, _types.Count))
        {
            WriteSpan<char>(_shared.IsOthers(type) ? throw Refusal(type) : type.AssemblyQualifiedName!);
        }
    }

    private static NotSupportedException Refusal(Type type) => new($"A {type} cannot be stored.");

    private void WriteContents(StoredType type, object? value)
    {
        switch (type.Form)
        {
            case StoredForm.Plain:
                _writer.Write(type.BytesOfBoxed(value!));
                break;
            case StoredForm.Text:
                WriteSpan(((string)value!).AsSpan());
                break;
            case StoredForm.Floats:
                WriteSpan(((ReadOnlyMemory<float>)value!).Span);
                break;
            case StoredForm.Optional:
                _writer.Write(value is not null);
                if (value is not null)
                {
                    WriteContents(StoredType.Of(value.GetType()), value);
                }

                break;
            case StoredForm.Array:
                WriteArray((Array)value!, StoredType.Of(type.Type.GetElementType()!));
                break;
            case StoredForm.Dictionary:
                WriteDictionary((IDictionary)value!, type.Type.GenericTypeArguments);
                break;
            case StoredForm.Formula:
                WriteReference(StoredFormula.Of((LambdaExpression)value!));
                break;
            case StoredForm.Fields:
                foreach (FieldInfo field in type.Fields)
                {
                    Write(field.FieldType, field.GetValue(value));
                }

                break;
            default:
                throw Refusal(type.Type);
        }
    }

    private void WriteSpan<T>(ReadOnlySpan<T> values)
        where T : struct
    {
        _writer.Write(values.Length);
        _writer.Write(MemoryMarshal.AsBytes(values));
    }

    private void WriteArray(Array array, StoredType element)
    {
        _writer.Write(array.Length);
        if (element.Form == StoredForm.Plain)
        {
            _writer.Write(element.BytesOf(array));
            return;
        }

        foreach (object? item in array)
        {
            Write(element.Type, item);
        }
    }

    private void WriteDictionary(IDictionary dictionary, Type[] types)
    {
        _writer.Write(dictionary.Count);
        foreach (DictionaryEntry entry in dictionary)
        {
            Write(types[0], entry.Key);
            Write(types[1], entry.Value);
        }
    }
}
