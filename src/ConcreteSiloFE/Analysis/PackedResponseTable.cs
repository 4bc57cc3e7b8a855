using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ConcreteSiloFE.Combinations;

namespace ConcreteSiloFE.Analysis;

/// <summary>
/// Holds responses in little memory until they are first read, by when the factor has been freed. Each value is rounded
/// to a given number of bits of the largest of its component among the cases of its block, at its place.
/// </summary>
internal sealed class PackedResponseTable : IResponseTable
{
    private const int PlacesInPage = 256;
    private const int WordBits = 32;

    private readonly int _cases;
    private readonly int _bits;
    private readonly int _blocks;
    private readonly int _wordsInRow;

    /// <summary>Each component has a lane, in which its values follow each other bit after bit.</summary>
    private readonly Vector256<uint>[]?[] _words;
    private readonly Vector256<float>[][] _steps;
    private readonly Lazy<float[]>[] _unpacked;

    public PackedResponseTable(int places, int cases, int bits)
    {
        (_cases, _bits, _blocks) = (cases, bits, (cases + CaseSolver.CasesInBlock - 1) / CaseSolver.CasesInBlock);
        _wordsInRow = ((cases * bits) + WordBits - 1) / WordBits;
        IEnumerable<int> pages = Enumerable.Range(0, (places + PlacesInPage - 1) / PlacesInPage);
        _words = [.. pages.Select(_ => new Vector256<uint>[PlacesInPage * _wordsInRow])];
        _steps = [.. pages.Select(_ => new Vector256<float>[PlacesInPage * _blocks])];
        _unpacked = [.. pages.Select(page => new Lazy<float[]>(() => Unpack(page)))];
    }

    public Response this[int place] =>
        new(
            _unpacked[place / PlacesInPage]
                .Value.AsMemory(place % PlacesInPage * _cases * Resultants.Count, _cases * Resultants.Count)
        );

    public void Store(int place, int firstCase, ReadOnlySpan<Vector256<float>> values)
    {
        var largest = Vector256.Create(1e-20f);
        foreach (Vector256<float> value in values)
        {
            largest = Vector256.Max(largest, Vector256.Abs(value));
        }

        (int page, int row) = Math.DivRem(place, PlacesInPage);
        Vector256<float> step = largest / ((1 << (_bits - 1)) - 1);
        _steps[page][(row * _blocks) + (firstCase / CaseSolver.CasesInBlock)] = step;
        Span<Vector256<uint>> words = _words[page].AsSpan(row * _wordsInRow, _wordsInRow);
        var mask = Vector256.Create((1u << _bits) - 1);
        for (int n = 0; n < values.Length; n++)
        {
            Vector256<uint> steps = Vector256.ConvertToInt32(Vector256.Round(values[n] / step)).AsUInt32() & mask;
            (int word, int bit) = Math.DivRem((firstCase + n) * _bits, WordBits);
            words[word] |= steps << bit;
            if (bit + _bits > WordBits)
            {
                words[word + 1] |= steps >> (WordBits - bit);
            }
        }
    }

    private float[] Unpack(int page)
    {
        float[] floats = GC.AllocateUninitializedArray<float>(PlacesInPage * _cases * Resultants.Count);
        Span<Vector256<float>> into = MemoryMarshal.Cast<float, Vector256<float>>(floats.AsSpan());
        for (int row = 0, n = 0; row < PlacesInPage; row++)
        {
            ReadOnlySpan<Vector256<uint>> words = _words[page].AsSpan(row * _wordsInRow, _wordsInRow);
            for (int loadCase = 0; loadCase < _cases; loadCase++, n++)
            {
                into[n] =
                    Vector256.ConvertToSingle(StepsOf(words, loadCase))
                    * _steps[page][(row * _blocks) + (loadCase / CaseSolver.CasesInBlock)];
            }
        }

        _words[page] = null;
        return floats;
    }

    private Vector256<int> StepsOf(ReadOnlySpan<Vector256<uint>> words, int loadCase)
    {
        (int word, int bit) = Math.DivRem(loadCase * _bits, WordBits);
        Vector256<uint> steps = words[word] >> bit;
        if (bit + _bits > WordBits)
        {
            steps |= words[word + 1] << (WordBits - bit);
        }

        // The two shifts drop the next value's bits and restore the sign.
        return (steps.AsInt32() << (WordBits - _bits)) >> (WordBits - _bits);
    }
}
