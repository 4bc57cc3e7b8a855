namespace ConcreteSiloFE.Caching;

/// <summary>The place in a cache for the result of one stage of one project.</summary>
/// <param name="folder">Null where nothing is cached.</param>
/// <param name="key">Stands for all that the stage depends on.</param>
internal sealed class Stage(CacheFolder? folder, string key)
{
    /// <summary>The block that holds the objects of a stage.</summary>
    private const long ValueBlock = -1;

    public static Stage Uncached { get; } = new(null, "");

    public string Key => key;

    /// <summary>The objects of a stage; null where they are missing or damaged.</summary>
    public static T? ValueIn<T>(Blocks? blocks, SharedObjects shared)
        where T : class
    {
        if (blocks?[ValueBlock] is not { } block)
        {
            return null;
        }

        T value = new ObjectReader(block, shared).Read<T>();
        GC.KeepAlive(block);
        return value;
    }

    /// <summary>Adds the objects of a stage, unless they hold something that cannot be stored.</summary>
    public static void AddValue<T>(BlockWriter writer, T value, SharedObjects shared)
        where T : class => writer.AddForLater(ValueBlock, stream => ObjectWriter.Write(value, shared, stream));

    public Blocks? Find() => folder?.Find(key);

    public BlockWriter Begin() => new(folder, key);

    /// <summary>Takes a result from the cache, or else works it out and keeps it.</summary>
    public T Value<T>(Func<SharedObjects> shared, Func<T> workOut)
        where T : class
    {
        if (folder is null)
        {
            return workOut();
        }

        if (Find() is { } blocks && ValueIn<T>(blocks, shared()) is { } kept)
        {
            return kept;
        }

        T value = workOut();
        using BlockWriter writer = Begin();
        AddValue(writer, value, shared());
        writer.Finish();
        return value;
    }
}

/// <summary>What a stored result points to and does not own. Every run makes these again, in the same order.</summary>
/// <param name="IsOthers">Types of which a copy would be wrong, since they are told apart by their identity.</param>
internal sealed record SharedObjects(IReadOnlyList<object> Items, Func<Type, bool> IsOthers)
{
    public static SharedObjects None { get; } = new([], _ => false);
}
