using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;

namespace ConcreteSiloFE.Caching;

/// <summary>Where a block lies in its file, and the hash of its bytes.</summary>
internal readonly record struct BlockEntry(long Id, long Offset, long Length, ulong Hash);

/// <summary>Some bytes, in memory or in a file.</summary>
internal sealed class StoredBlock(byte[]? array, MappedFile? file, BlockEntry entry)
{
    /// <summary>Valid while this object is alive.</summary>
    public ReadOnlySpan<byte> Bytes => array ?? file!.Slice(entry.Offset, (int)entry.Length);

    public bool IsSound()
    {
        bool isSound = XxHash3.HashToUInt64(Bytes) == entry.Hash;
        GC.KeepAlive(this);
        return isSound;
    }
}

/// <summary>
/// The numbered blocks of a stage. Its file holds them, then their index, then an entry for the index.
/// </summary>
/// <param name="isFresh">This run has just made them, so they need no check.</param>
internal sealed class Blocks(IReadOnlyDictionary<long, StoredBlock> blocks, bool isFresh)
{
    private static readonly int EntrySize = Marshal.SizeOf<BlockEntry>();

    /// <summary>Null where it is missing or damaged.</summary>
    public StoredBlock? this[long id] =>
        blocks.TryGetValue(id, out StoredBlock? block) && (isFresh || block.IsSound()) ? block : null;

    /// <summary>What stands for the key in the last entry, so that a file cannot pass for another stage.</summary>
    public static long IdOf(string key) => (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(key));

    /// <summary>Null where the index is damaged.</summary>
    public static Blocks? In(MappedFile file, string key)
    {
        if (file.Length < EntrySize)
        {
            return null;
        }

        BlockEntry last = MemoryMarshal.Read<BlockEntry>(file.Slice(file.Length - EntrySize, EntrySize));
        var index = new StoredBlock(null, file, last);
        if (last.Id != IdOf(key) || !Fits(last) || !index.IsSound())
        {
            return null;
        }

        BlockEntry[] entries = MemoryMarshal.Cast<byte, BlockEntry>(index.Bytes).ToArray();
        return entries.All(Fits)
            ? new Blocks(
                entries.ToDictionary(entry => entry.Id, entry => new StoredBlock(null, file, entry)),
                isFresh: false
            )
            : null;

        bool Fits(BlockEntry entry) => entry.Length <= int.MaxValue && file.Holds(entry.Offset, entry.Length);
    }
}
