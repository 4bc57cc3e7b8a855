using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// A finished block of a basis. Long vectors are rounded to single precision, which halves their memory. The roundings
/// of so many rows cancel, and leave the blocks orthogonal to about nine digits.
/// </summary>
internal sealed unsafe class BasisBlock(int size) : IDisposable
{
    public const int FewestRowsToRound = 100_000;

    private const int Width = VectorBlock.Width;

    private readonly bool isRounded = size >= FewestRowsToRound;
    private readonly NativeBuffer buffer = new((long)size * Width / (size >= FewestRowsToRound ? 2 : 1));

    /// <summary>Keeps some rows, and leaves them as they will be read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Keep(int firstRow, Span<double> rows)
    {
        if (!isRounded)
        {
            rows.CopyTo(new Span<double>(buffer.Values + ((nint)firstRow * Width), rows.Length));
            return;
        }

        float* kept = (float*)buffer.Values + ((nint)firstRow * Width);
        for (int n = 0; n < rows.Length; n++)
        {
            rows[n] = kept[n] = (float)rows[n];
        }
    }

    /// <summary>As many rows as the room holds. They may be in the room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Read(int firstRow, Span<double> room)
    {
        if (!isRounded)
        {
            return new ReadOnlySpan<double>(buffer.Values + ((nint)firstRow * Width), room.Length);
        }

        var kept = new ReadOnlySpan<float>((float*)buffer.Values + ((nint)firstRow * Width), room.Length);
        ReadOnlySpan<Vector<float>> narrow = MemoryMarshal.Cast<float, Vector<float>>(kept);
        Span<Vector<double>> wide = MemoryMarshal.Cast<double, Vector<double>>(room);
        for (int n = 0; n < narrow.Length; n++)
        {
            Vector.Widen(narrow[n], out wide[2 * n], out wide[(2 * n) + 1]);
        }

        for (int n = narrow.Length * Vector<float>.Count; n < room.Length; n++)
        {
            room[n] = kept[n];
        }

        return room;
    }

    public void Dispose() => buffer.Dispose();
}
