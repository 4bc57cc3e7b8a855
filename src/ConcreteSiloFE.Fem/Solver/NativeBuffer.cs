using System.Runtime.InteropServices;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// Uninitialised doubles on a cache line boundary. They live outside the managed heap, so disposing returns them at
/// once.
/// </summary>
internal sealed unsafe class NativeBuffer : SafeHandle
{
    private const uint CacheLine = 64;
    private const uint HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    public NativeBuffer(long length)
        : base(0, ownsHandle: true)
    {
        Length = length;
        nuint bytes = checked((nuint)(Math.Max(length, 1) * sizeof(double)));
        bool large = OperatingSystem.IsLinux() && bytes >= 2 * HugePage;
        SetHandle((nint)NativeMemory.AlignedAlloc(bytes, large ? HugePage : CacheLine));
        if (large && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint advise))
        {
            // Faulting a gigabyte in small pages takes as long as factorising it. A refusal changes nothing but the
            // speed.
            ((delegate* unmanaged<nint, nuint, int, int>)advise)(handle, bytes, AdviseHugePages);
        }
    }

    public long Length { get; }

    public override bool IsInvalid => handle == 0;

    public double* Values
    {
        get
        {
            ObjectDisposedException.ThrowIf(IsClosed, this);
            return (double*)handle;
        }
    }

    protected override bool ReleaseHandle()
    {
        NativeMemory.AlignedFree((void*)handle);
        return true;
    }
}
