using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConcreteSiloFE.Combinations;

/// <summary>
/// The pass down an envelope for one effect, which visits only what was chosen. Its sums have the order of
/// <see cref="EnvelopePasses.Gather"/>, so the same combination gives the same bits. It is for one thread.
/// </summary>
internal sealed class ChoiceTrail(Envelope envelope)
{
    private const int Word = 64;

    private readonly float[] _factors = new float[envelope.Slots];

    /// <summary>A bit for each slot that has a factor.</summary>
    private readonly ulong[] _reached = new ulong[(envelope.Slots / Word) + 1];

    /// <param name="values">Of every slot, a stride apart, from the pass up.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Resultants Gather(ReadOnlySpan<float> response, ReadOnlySpan<float> values, int stride)
    {
        PassFactorsDown(values, stride);
        ReadOnlySpan<Vector256<float>> cases = MemoryMarshal.Cast<float, Vector256<float>>(response);
        (float[] factors, int[] caseOf) = (_factors, envelope.Cases);
        Vector256<float> sum = default;
        for (int word = 0; word <= caseOf.Length / Word; word++)
        {
            for (ulong bits = _reached[word]; bits != 0; bits &= bits - 1)
            {
                int slot = (word * Word) + BitOperations.TrailingZeroCount(bits);
                if (slot < caseOf.Length)
                {
                    sum = Vector256.MultiplyAddEstimate(Vector256.Create(factors[slot]), cases[caseOf[slot]], sum);
                }
            }
        }

        Array.Clear(factors);
        Array.Clear(_reached);
        return new Resultants(sum[0], sum[1], sum[2], sum[3], sum[4], sum[5], sum[6], sum[7]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PassFactorsDown(ReadOnlySpan<float> values, int stride)
    {
        (Envelope.Operation[] operations, int firstResult) = (envelope.Operations, envelope.ZeroSlot + 1);
        Pass(envelope.Top.Value, 1);
        for (int word = _reached.Length - 1; word >= 0; word--)
        {
            while (_reached[word] != 0)
            {
                int bit = BitOperations.Log2(_reached[word]);
                int slot = (word * Word) + bit;
                if (slot < firstResult)
                {
                    return;
                }

                _reached[word] ^= 1UL << bit;
                (Envelope.Operand first, Envelope.Operand second, bool isChoice) = operations[slot - firstResult];
                if (isChoice)
                {
                    bool isSecond =
                        values[second.Slot * stride] * second.Factor > values[first.Slot * stride] * first.Factor;
                    Pass(isSecond ? second : first, _factors[slot]);
                }
                else
                {
                    Pass(first, _factors[slot]);
                    Pass(second, _factors[slot]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pass(Envelope.Operand operand, float factor)
    {
        _factors[operand.Slot] = float.MultiplyAddEstimate(factor, operand.Factor, _factors[operand.Slot]);
        _reached[(uint)operand.Slot / Word] |= 1UL << operand.Slot;
    }
}
