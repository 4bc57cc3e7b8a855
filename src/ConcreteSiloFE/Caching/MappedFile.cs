using System.IO.MemoryMappedFiles;

namespace ConcreteSiloFE.Caching;

/// <summary>
/// A file that is read as memory. It is released with this object, so whoever holds a span must keep that alive.
/// </summary>
internal sealed class MappedFile
{
    private readonly Microsoft.Win32.SafeHandles.SafeMemoryMappedViewHandle _view;

    public MappedFile(FileStream stream)
    {
        Length = stream.Length;
        using var map = MemoryMappedFile.CreateFromFile(
            stream,
            null,
            0,
            MemoryMappedFileAccess.Read,
            HandleInheritability.None,
            leaveOpen: true
        );
        _view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read).SafeMemoryMappedViewHandle;
    }

    public long Length { get; }

    public bool Holds(long offset, long length) => offset >= 0 && length >= 0 && offset <= Length - length;

    public unsafe ReadOnlySpan<byte> Slice(long offset, int length) =>
        Holds(offset, length)
            ? new ReadOnlySpan<byte>((byte*)_view.DangerousGetHandle() + offset, length)
            : throw new ArgumentOutOfRangeException(nameof(offset));
}
