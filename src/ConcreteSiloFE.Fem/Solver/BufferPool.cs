namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// Keeps the buffers of finished solves for the next, as fresh memory is slow to touch. Threads may share it.
/// </summary>
internal sealed class BufferPool : IDisposable
{
    private readonly List<NativeBuffer> spare = [];
    private bool isClosed;

    /// <summary>A buffer of at least this length.</summary>
    public NativeBuffer Take(long length)
    {
        lock (spare)
        {
            if (spare.Find(buffer => buffer.Length >= length) is { } found)
            {
                spare.Remove(found);
                return found;
            }

            FreeSpare();
        }

        return new NativeBuffer(length);
    }

    public void GiveBack(NativeBuffer buffer)
    {
        lock (spare)
        {
            spare.Add(buffer);
            if (isClosed)
            {
                FreeSpare();
            }
        }
    }

    public void Dispose()
    {
        lock (spare)
        {
            isClosed = true;
            FreeSpare();
        }
    }

    private void FreeSpare()
    {
        spare.ForEach(buffer => buffer.Dispose());
        spare.Clear();
    }
}
