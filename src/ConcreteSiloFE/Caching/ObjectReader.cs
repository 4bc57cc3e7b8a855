using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ConcreteSiloFE.Caching;

/// <summary>Reads what <see cref="ObjectWriter"/> wrote. It makes only the types that may be stored.</summary>
internal sealed class ObjectReader(StoredBlock block, SharedObjects shared)
{
    private readonly List<object?> _objects = [.. shared.Items];
    private readonly List<StoredType> _types = [];
    private int _position;

    public T Read<T>() => (T)ReadReference()!;

    private ReadOnlySpan<byte> Take(int length)
    {
        _position += length;
        return block.Bytes.Slice(_position - length, length);
    }

    private int ReadInt() => MemoryMarshal.Read<int>(Take(sizeof(int)));

    private ReadOnlySpan<T> ReadSpan<T>()
        where T : struct => MemoryMarshal.Cast<byte, T>(Take(ReadInt() * Unsafe.SizeOf<T>()));

    private object? Read(Type declared) =>
        declared.IsValueType ? ReadContents(StoredType.Of(declared), -1) : ReadReference();

    private object? ReadReference()
    {
        int number = ReadInt();
        if (number != ObjectWriter.New)
        {
            return number == ObjectWriter.Nothing ? null : _objects[number];
        }

        StoredType type = ReadType();
        number = _objects.Count;
        _objects.Add(null);
        return _objects[number] = ReadContents(type, number);
    }

    private StoredType ReadType()
    {
        int number = ReadInt();
        if (number == ObjectWriter.New)
        {
            number = _types.Count;
            _types.Add(StoredType.Of(Type.GetType(new string(ReadSpan<char>()), throwOnError: true)!));
        }

        return _types[number];
    }

    /// <param name="number">Of the object, by which its own parts may point back to it; negative for a value.</param>
    private object? ReadContents(StoredType type, int number)
    {
        T Known<T>(T made)
        {
            if (number >= 0)
            {
                _objects[number] = made;
            }

            return made;
        }

        return type.Form switch
        {
            StoredForm.Plain => RuntimeHelpers.Box(
                ref MemoryMarshal.GetReference(Take(type.Size)),
                type.Type.TypeHandle
            ),
            StoredForm.Text => new string(ReadSpan<char>()),
            StoredForm.Floats => new ReadOnlyMemory<float>(ReadSpan<float>().ToArray()),
            StoredForm.Optional => Take(1)[0] == 0 ? null : Read(type.Type.GenericTypeArguments[0]),
            StoredForm.Array => Fill(Known(Array.CreateInstanceFromArrayType(type.Type, ReadInt())), type.Type),
            StoredForm.Dictionary => Fill(Known((IDictionary)Activator.CreateInstance(type.Type)!), type.Type),
            StoredForm.Formula => ((StoredFormula)ReadReference()!).ToLambda(),
            StoredForm.Fields => Fill(Known(RuntimeHelpers.GetUninitializedObject(type.Type)), type.Fields),
            _ => throw new InvalidDataException($"A {type.Type} cannot have been stored."),
        };
    }

    private object Fill(object made, FieldInfo[] fields)
    {
        foreach (FieldInfo field in fields)
        {
            field.SetValue(made, Read(field.FieldType));
        }

        return made;
    }

    private Array Fill(Array array, Type type)
    {
        var element = StoredType.Of(type.GetElementType()!);
        if (element.Form == StoredForm.Plain)
        {
            Take(array.Length * element.Size).CopyTo(element.BytesOf(array));
            return array;
        }

        for (int index = 0; index < array.Length; index++)
        {
            array.SetValue(Read(element.Type), index);
        }

        return array;
    }

    private IDictionary Fill(IDictionary dictionary, Type type)
    {
        for (int left = ReadInt(); left > 0; left--)
        {
            dictionary.Add(Read(type.GenericTypeArguments[0])!, Read(type.GenericTypeArguments[1]));
        }

        return dictionary;
    }
}
