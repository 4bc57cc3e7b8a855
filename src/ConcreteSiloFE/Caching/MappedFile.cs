using System.IO.MemoryMappedFiles;
using System.Runtime.InteropServices;

namespace ConcreteSiloFE.Caching;

/// <summary>
/// A file that is read as memory. It is released with this object, so whoever holds a span must keep that alive.
/// </summary>
internal sealed class MappedFile
{
    /// <summary>In bytes. The pages that have been read count as the program's memory until they are let go.</summary>
    private const long MostHeld = 600_000_000;

    private const int ReadsBetweenLooks = 4096;
    private const int AdviseNotNeeded = 4;

    private readonly Microsoft.Win32.SafeHandles.SafeMemoryMappedViewHandle _view;
    private readonly long _mostHeld;
    private readonly Lock _gate = new();
    private long _leastWorkingSet = long.MaxValue;
    private uint _reads;

    public MappedFile(FileStream stream, long mostHeld = MostHeld)
    {
        (Length, _mostHeld) = (stream.Length, mostHeld);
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

    public unsafe ReadOnlySpan<byte> Slice(long offset, int length)
    {
        if (Length > _mostHeld && Interlocked.Increment(ref _reads) % ReadsBetweenLooks == 0)
        {
            LetGoIfGrown();
        }

        return Holds(offset, length)
            ? new ReadOnlySpan<byte>((byte*)_view.DangerousGetHandle() + offset, length)
            : throw new ArgumentOutOfRangeException(nameof(offset));
    }

    /// <summary>Spans stay valid: the system maps a page again when it is next read.</summary>
    private unsafe void LetGoIfGrown()
    {
        lock (_gate)
        {
            long workingSet = Environment.WorkingSet;
            _leastWorkingSet = Math.Min(_leastWorkingSet, workingSet);
            if (
                workingSet - _leastWorkingSet >= _mostHeld
                && OperatingSystem.IsLinux()
                && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint advise)
            )
            {
                var letGo = (delegate* unmanaged<nint, nuint, int, int>)advise;
                letGo(_view.DangerousGetHandle(), (nuint)Length, AdviseNotNeeded);
                _leastWorkingSet = Environment.WorkingSet;
            }
        }
    }
}
