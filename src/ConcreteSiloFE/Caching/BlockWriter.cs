using System.Collections.Concurrent;
using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace ConcreteSiloFE.Caching;

/// <summary>
/// Takes the blocks of a stage from any thread. They go straight to the cache, which spares the memory. Without a
/// cache, or once its disk is full, they stay in memory.
/// </summary>
internal sealed class BlockWriter(CacheFolder? folder, string key) : IDisposable
{
    private const int CacheLine = 64;

    private readonly FileStream? _file = folder?.Begin();
    private readonly ConcurrentBag<BlockEntry> _written = [];
    private readonly ConcurrentDictionary<long, StoredBlock> _blocks = new();
    private long _end;
    private bool _isSpoilt;

    /// <summary>Whether a later run may find what is added.</summary>
    private bool IsKept => _file is not null && _blocks.IsEmpty && !_isSpoilt;

    public void Add(long id, ReadOnlySpan<byte> bytes)
    {
        if (IsKept && Write(id, bytes) is { } entry)
        {
            _written.Add(entry);
            return;
        }

        _blocks[id] = new StoredBlock(bytes.ToArray(), null, default);
    }

    /// <summary>
    /// Adds a block that only a later run needs, after all the others. It is left out if it cannot be written.
    /// </summary>
    public void AddForLater(long id, Action<Stream> write)
    {
        try
        {
            if (IsKept)
            {
                _file!.Position = _end;
                var buffered = new BufferedStream(_file, 1 << 16);
                write(buffered);
                buffered.Flush();
                int length = checked((int)(_file.Position - _end));
                var map = new MappedFile(_file);
                _written.Add(new BlockEntry(id, _end, length, XxHash3.HashToUInt64(map.Slice(_end, length))));
                GC.KeepAlive(map);
                _end = _file.Position;
            }
        }
        catch (Exception error) when (CacheFolder.IsDiskError(error) || error is OverflowException)
        {
            _isSpoilt = true;
        }
    }

    /// <summary>Puts a whole stage in the cache, and gives its blocks back for this run.</summary>
    public Blocks Finish()
    {
        BlockEntry[] entries = [.. _written];
        bool isWhole =
            IsKept
            && Write(Blocks.IdOf(key), MemoryMarshal.AsBytes(entries.AsSpan())) is { } index
            && Write(0, MemoryMarshal.AsBytes([index])) is not null;
        MappedFile? map = entries.Length == 0 ? null : Map();
        foreach (BlockEntry entry in entries)
        {
            _blocks[entry.Id] = new StoredBlock(map is null ? Read(entry) : null, map, entry);
        }

        if (isWhole)
        {
            folder!.Keep(_file!.Name, key);
        }

        return new Blocks(_blocks, isFresh: true);
    }

    public void Dispose()
    {
        if (_file is not null)
        {
            _file.Dispose();
            CacheFolder.Drop(_file.Name);
        }
    }

    private BlockEntry? Write(long id, ReadOnlySpan<byte> bytes)
    {
        long room = (bytes.Length + CacheLine - 1L) / CacheLine * CacheLine;
        long offset = Interlocked.Add(ref _end, room) - room;
        try
        {
            RandomAccess.Write(_file!.SafeFileHandle, bytes, offset);
            return new BlockEntry(id, offset, bytes.Length, XxHash3.HashToUInt64(bytes));
        }
        catch (Exception error) when (CacheFolder.IsDiskError(error))
        {
            return null;
        }
    }

    /// <summary>Null on a file system that cannot map files.</summary>
    private MappedFile? Map()
    {
        try
        {
            return new MappedFile(_file!);
        }
        catch (Exception error) when (CacheFolder.IsDiskError(error))
        {
            return null;
        }
    }

    private byte[] Read(BlockEntry entry)
    {
        byte[] bytes = new byte[entry.Length];
        _file!.Position = entry.Offset;
        _file.ReadExactly(bytes);
        return bytes;
    }
}
