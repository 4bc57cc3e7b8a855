using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>The bytes that each number of a factor takes. Five hold 9 digits, and six hold 12.</summary>
internal enum FactorPrecision
{
    FiveBytes = 5,
    SixBytes = 6,
    Full = 8,
}

/// <summary>
/// The numbers of a factor. The triangles are always doubles. In a compact factor each number of a sliver is a float
/// and one or two more bytes of fraction. A sliver holds its floats, and then those bytes.
/// </summary>
internal sealed unsafe class FactorValues : IDisposable
{
    /// <summary>The doubles that a caller must have room for, to read slivers.</summary>
    public const int Room = (36 * SymbolicFactor.MaxWidth * FewestAtOnce) + Lanes.Widest;

    private const int FewestAtOnce = 12;
    private const int DoublesAhead = 768;

    /// <summary>The bits of a double's fraction that a float lacks.</summary>
    private const int BeyondFloat = 52 - 23;

    private readonly SymbolicFactor shape;
    private readonly NativeBuffer triangleBuffer;
    private readonly NativeBuffer sliverBuffer;
    private readonly double* triangles;
    private readonly byte* slivers;
    private readonly int bytes;

    /// <param name="firstPanel">It has no room for those before.</param>
    public FactorValues(SymbolicFactor shape, FactorPrecision precision, int firstPanel = 0)
    {
        (this.shape, Precision, bytes) = (shape, precision, (int)precision);
        (long triangleStart, long sliverStart) = (shape.TriangleOffset(firstPanel), shape.SliverOffset(firstPanel));
        long sliverBytes = (shape.SliverOffset(shape.Panels) - sliverStart) * bytes;
        triangleBuffer = new NativeBuffer(shape.TriangleOffset(shape.Panels) - triangleStart);
        sliverBuffer = new NativeBuffer((sliverBytes / sizeof(double)) + Lanes.Widest);
        triangles = triangleBuffer.Values - triangleStart;
        slivers = (byte*)sliverBuffer.Values - (sliverStart * bytes);
    }

    public FactorPrecision Precision { get; }

    public bool IsCompact => Precision != FactorPrecision.Full;

    public bool IsDisposed => sliverBuffer.IsClosed;

    public double* Triangle(int panel) => triangles + shape.TriangleOffset(panel);

    /// <summary>
    /// The slivers of a panel from one on: all up to the end, or as many of a compact factor as suit the cache.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Slivers Read(int panel, int first, int end, double* room)
    {
        int width = shape.Width(panel);
        byte* source = SliverAt(panel, first);
        if (!IsCompact)
        {
            return new Slivers((double*)source, end - first, width, (double*)source + DoublesAhead)
            {
                IsInPlace = true,
            };
        }

        int count = Math.Min(end - first, FewestAtOnce * Math.Max(1, 8 / width));
        nint length = 36 * width;
        for (double* target = room; target < room + (count * length); target += length, source += length * bytes)
        {
            Widen((float*)source, length, target);
        }

        return new Slivers(room, count, width, (double*)source);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(int panel, int index, double* sliver)
    {
        byte* target = SliverAt(panel, index);
        int length = 36 * shape.Width(panel);
        if (!IsCompact)
        {
            new ReadOnlySpan<double>(sliver, length).CopyTo(new Span<double>(target, length));
            return;
        }

        byte* more = target + (length * sizeof(float));
        int lost = BeyondFloat - (8 * (bytes - sizeof(float)));
        for (int n = 0; n < length; n += Vector256<double>.Count)
        {
            // Numbers too small for a float are nothing beside the rest.
            Vector256<double> values = Vector256.Load(sliver + n);
            values &= ~Vector256.LessThan(Vector256.Abs(values), Vector256.Create(1e-30));
            Vector256<ulong> rounded = values.AsUInt64() + Vector256.Create(1UL << (lost - 1));
            Vector256<double> rough = (rounded >>> BeyondFloat << BeyondFloat).AsDouble();
            Vector256.Narrow(rough, rough).GetLower().Store((float*)target + n);
            Vector128<uint> bits = Vector256.Narrow(rounded >>> lost, default).GetLower();
            Vector128<ushort> pairs = Vector128.Narrow(bits, bits);
            if (Precision == FactorPrecision.FiveBytes)
            {
                *(uint*)(more + n) = Vector128.Narrow(pairs, pairs).AsUInt32().ToScalar();
            }
            else
            {
                *(ulong*)(more + (2 * n)) = pairs.AsUInt64().ToScalar();
            }
        }
    }

    /// <summary>Asks for the start of a panel ahead of its use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int panel)
    {
        const int MostBytes = 32_768;
        byte* start = SliverAt(panel, 0);
        long length = Math.Min(MostBytes, (shape.SliverOffset(panel + 1) - shape.SliverOffset(panel)) * bytes);
        for (double* line = (double*)start; line < start + length; line += Lanes.Widest)
        {
            Lanes.Prefetch(line);
        }

        for (double* line = Triangle(panel); line < Triangle(panel + 1); line += Lanes.Widest)
        {
            Lanes.Prefetch(line);
        }
    }

    public void Dispose()
    {
        triangleBuffer.Dispose();
        sliverBuffer.Dispose();
    }

    /// <summary>Puts each of four bytes in its place in the fraction of a double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> FourOfOneByte(byte* four)
    {
        // An index of 0xFF takes no byte. The upper half takes its own copy of the four, which is the faster.
        const ulong Only = 0xFFFF_FFFF_FFFF_FF00;
        Vector256<byte> picks = Vector256.Create(Only, Only + 1, Only + 18, Only + 19).AsByte();
        return (
            Vector256.Shuffle(Vector256.Create(*(uint*)four).AsByte(), picks).AsUInt64() << (BeyondFloat - 8)
        ).AsDouble();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> FourOfTwoBytes(byte* four)
    {
        const ulong Only = 0xFFFF_FFFF_FFFF_0000;
        Vector256<byte> picks = Vector256.Create(Only + 0x0100, Only + 0x0302, Only + 0x1514, Only + 0x1716).AsByte();
        return (
            Vector256.Shuffle(Vector256.Create(*(ulong*)four).AsByte(), picks).AsUInt64() << (BeyondFloat - 16)
        ).AsDouble();
    }

    /// <summary>Turns a compact sliver into doubles. It may run a few numbers past the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Widen(float* sliver, nint length, double* target)
    {
        byte* more = (byte*)(sliver + length);
        bool isFive = bytes == (int)FactorPrecision.FiveBytes;
        if (Avx512F.IsSupported)
        {
            for (nint n = 0; n < length; n += Vector512<double>.Count)
            {
                Vector512<ulong> bits = isFive
                    ? Avx512F.ConvertToVector512UInt64(Vector128.Load(more + n)) << (BeyondFloat - 8)
                    : Avx512F.ConvertToVector512UInt64(Vector128.Load((ushort*)more + n)) << (BeyondFloat - 16);
                (Avx512F.ConvertToVector512Double(Vector256.Load(sliver + n)) | bits.AsDouble()).Store(target + n);
            }

            return;
        }

        for (nint n = 0; n < length; n += Vector256<double>.Count)
        {
            Vector256<double> rough = Vector256.WidenLower(Vector128.Load(sliver + n).ToVector256Unsafe());
            (rough | (isFive ? FourOfOneByte(more + n) : FourOfTwoBytes(more + (2 * n)))).Store(target + n);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte* SliverAt(int panel, int index) =>
        slivers + ((shape.SliverOffset(panel) + (36L * shape.Width(panel) * index)) * bytes);
}
