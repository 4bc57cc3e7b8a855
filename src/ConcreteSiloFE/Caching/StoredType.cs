using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ConcreteSiloFE.Caching;

internal enum StoredForm
{
    /// <summary>Its behaviour may hang on more than its fields, as that of a delegate or a hash table does.</summary>
    Refused,

    /// <summary>A struct without references, stored as its bytes.</summary>
    Plain,

    Text,
    Optional,
    Array,
    Floats,
    Dictionary,
    Formula,
    Fields,
}

/// <summary>How the objects of one type are stored. Every field is, so a new one cannot be forgotten.</summary>
internal sealed class StoredType
{
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, StoredType> Known = new();

    private StoredType(Type type)
    {
        Type = type;
        Form = FormOf(type);
        Size = Form == StoredForm.Plain ? RuntimeHelpers.SizeOf(type.TypeHandle) : 0;
        Fields = Form == StoredForm.Fields ? [.. FieldsOf(type)] : [];
    }

    public Type Type { get; }

    public StoredForm Form { get; }

    /// <summary>Of a plain value, in bytes.</summary>
    public int Size { get; }

    public FieldInfo[] Fields { get; }

    public static StoredType Of(Type type) => Known.GetOrAdd(type, each => new StoredType(each));

    public static bool IsOurs(Type type) =>
        type.Assembly.FullName!.StartsWith(nameof(ConcreteSiloFE), StringComparison.Ordinal);

    /// <summary>Of an array of this plain type.</summary>
    public Span<byte> BytesOf(Array array) =>
        MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(array), checked(array.Length * Size));

    /// <summary>Of a boxed value of this plain type.</summary>
    public Span<byte> BytesOfBoxed(object value) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<StrongBox<byte>>(value).Value, Size);

    public static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null
            ? []
            : FieldsOf(type.BaseType).Concat(type.GetFields(OwnFields).OrderBy(field => field.MetadataToken));

    private static bool IsPlain(Type type) =>
        type.IsPrimitive || type.IsEnum || (type.IsValueType && FieldsOf(type).All(field => IsPlain(field.FieldType)));

    private static StoredForm FormOf(Type type)
    {
        Type? generic = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        bool isFields =
            (IsOurs(type) && !type.IsSubclassOf(typeof(Delegate)))
            || generic == typeof(ImmutableArray<>)
            || generic == typeof(List<>)
            || type.IsAssignableTo(typeof(ITuple));
        return type switch
        {
            _ when generic == typeof(Nullable<>) => StoredForm.Optional,
            _ when IsPlain(type) => StoredForm.Plain,
            _ when type == typeof(string) => StoredForm.Text,
            { IsSZArray: true } => StoredForm.Array,
            _ when type == typeof(ReadOnlyMemory<float>) => StoredForm.Floats,
            _ when generic == typeof(Dictionary<,>) && IsPlain(type.GenericTypeArguments[0]) => StoredForm.Dictionary,
            _ when type.IsAssignableTo(typeof(LambdaExpression)) => StoredForm.Formula,
            _ => isFields && !type.IsArray ? StoredForm.Fields : StoredForm.Refused,
        };
    }
}
