using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ConcreteSiloFE.Combinations;

/// <summary>
/// The two passes through the operations of an envelope, with one effect in each lane of a vector. Weights and sums
/// are by component, a stride apart.
/// </summary>
internal abstract class EnvelopePasses
{
    public abstract int Lanes { get; }

    /// <summary>By slot, then lane.</summary>
    public abstract ReadOnlySpan<float> Values { get; }

    /// <summary>Upwards: finds the largest value of every slot.</summary>
    public abstract void Evaluate(ReadOnlySpan<float> response, ReadOnlySpan<float> weights, int stride);

    /// <summary>Writes the largest value of the whole tree.</summary>
    public abstract void Top(Span<float> largest);

    /// <summary>Downwards: sums the load cases along the choices that each lane made.</summary>
    public abstract void Gather(ReadOnlySpan<float> response, Span<float> sums, int stride);
}

/// <remarks>The envelope numbers the slots itself, so the inner loops do not check them against the arrays.</remarks>
internal sealed class EnvelopePasses<TFloats, TVector>(Envelope envelope) : EnvelopePasses
    where TFloats : struct, IFloats<TVector>
    where TVector : struct
{
    private readonly Memory<float> _values = Aligned(envelope.Slots);
    private readonly Memory<float> _factors = Aligned(envelope.Slots);
    private readonly int _responseLength = (envelope.Cases.LastOrDefault(-1) + 1) * Resultants.Count;

    public override int Lanes => TFloats.Count;

    public override ReadOnlySpan<float> Values => _values.Span;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(ReadOnlySpan<float> response, ReadOnlySpan<float> weights, int stride)
    {
        Span<TVector> values = Vectors(_values.Span);
        int[] cases = envelope.Cases;
        ref float first = ref MemoryMarshal.GetReference(response[.._responseLength]);
        (TVector w0, TVector w1) = (Load(weights), Load(weights[stride..]));
        (TVector w2, TVector w3) = (Load(weights[(2 * stride)..]), Load(weights[(3 * stride)..]));
        (TVector w4, TVector w5) = (Load(weights[(4 * stride)..]), Load(weights[(5 * stride)..]));
        (TVector w6, TVector w7) = (Load(weights[(6 * stride)..]), Load(weights[(7 * stride)..]));
        ref TVector slots = ref values[0];
        for (int slot = 0; slot < cases.Length; slot++)
        {
            ref float r = ref Unsafe.Add(ref first, cases[slot] * Resultants.Count);
            TVector sum = TFloats.AddTimes(TFloats.Times(w0, r), w1, Unsafe.Add(ref r, 1));
            sum = TFloats.AddTimes(TFloats.AddTimes(sum, w2, Unsafe.Add(ref r, 2)), w3, Unsafe.Add(ref r, 3));
            sum = TFloats.AddTimes(TFloats.AddTimes(sum, w4, Unsafe.Add(ref r, 4)), w5, Unsafe.Add(ref r, 5));
            sum = TFloats.AddTimes(TFloats.AddTimes(sum, w6, Unsafe.Add(ref r, 6)), w7, Unsafe.Add(ref r, 7));
            Unsafe.Add(ref slots, slot) = sum;
        }

        ref TVector result = ref values[envelope.ZeroSlot];
        foreach (ref readonly Envelope.Operation operation in envelope.Operations.AsSpan())
        {
            TVector a = ValueOf(ref slots, operation.First);
            TVector b = ValueOf(ref slots, operation.Second);
            result = ref Unsafe.Add(ref result, 1);
            if (operation.IsChoice)
            {
                result = TFloats.Max(a, b);
            }
            else
            {
                result = TFloats.Add(a, b);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Top(Span<float> largest) =>
        Vectors(largest)[0] = ValueOf(ref Vectors(_values.Span)[0], envelope.Top.Value);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Gather(ReadOnlySpan<float> response, Span<float> sums, int stride)
    {
        PassFactorsDown();
        int[] cases = envelope.Cases;
        ref TVector factors = ref Vectors(_factors.Span)[0];
        ref float first = ref MemoryMarshal.GetReference(response[.._responseLength]);
        TVector s0 = default,
            s1 = default,
            s2 = default,
            s3 = default;
        TVector s4 = default,
            s5 = default,
            s6 = default,
            s7 = default;
        for (int slot = 0; slot < cases.Length; slot++)
        {
            TVector f = Unsafe.Add(ref factors, slot);
            Unsafe.Add(ref factors, slot) = default;
            ref float r = ref Unsafe.Add(ref first, cases[slot] * Resultants.Count);
            s0 = TFloats.AddTimes(s0, f, r);
            s1 = TFloats.AddTimes(s1, f, Unsafe.Add(ref r, 1));
            s2 = TFloats.AddTimes(s2, f, Unsafe.Add(ref r, 2));
            s3 = TFloats.AddTimes(s3, f, Unsafe.Add(ref r, 3));
            s4 = TFloats.AddTimes(s4, f, Unsafe.Add(ref r, 4));
            s5 = TFloats.AddTimes(s5, f, Unsafe.Add(ref r, 5));
            s6 = TFloats.AddTimes(s6, f, Unsafe.Add(ref r, 6));
            s7 = TFloats.AddTimes(s7, f, Unsafe.Add(ref r, 7));
        }

        ReadOnlySpan<TVector> found = [s0, s1, s2, s3, s4, s5, s6, s7];
        for (int component = 0; component < found.Length; component++)
        {
            Vectors(sums[(component * stride)..])[0] = found[component];
        }
    }

    /// <summary>A vector that crosses a cache line takes twice as long to load and store.</summary>
    private static Memory<float> Aligned(int vectors)
    {
        const int Line = 64;
        float[] floats = GC.AllocateArray<float>((vectors * TFloats.Count) + (Line / sizeof(float)), pinned: true);
        int skipped = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(floats, 0) & (Line - 1)) / sizeof(float);
        return floats.AsMemory(skipped, vectors * TFloats.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<TVector> Vectors(Span<float> floats) => MemoryMarshal.Cast<float, TVector>(floats);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Load(ReadOnlySpan<float> floats) => MemoryMarshal.Cast<float, TVector>(floats)[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector ValueOf(ref TVector slots, in Envelope.Operand operand) =>
        TFloats.Times(Unsafe.Add(ref slots, operand.Slot), operand.Factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Pass(ref TVector factors, in Envelope.Operand operand, TVector factor)
    {
        ref TVector sum = ref Unsafe.Add(ref factors, operand.Slot);
        sum = TFloats.AddTimes(sum, factor, operand.Factor);
    }

    /// <summary>Leaves the factor on each load case. Those of the operations are zero again afterwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PassFactorsDown()
    {
        ref TVector values = ref Vectors(_values.Span)[0];
        ref TVector factors = ref Vectors(_factors.Span)[0];
        Envelope.Operation[] operations = envelope.Operations;
        _factors.Span.Slice(envelope.Top.Value.Slot * TFloats.Count, TFloats.Count).Fill(envelope.Top.Value.Factor);
        ref TVector results = ref Unsafe.Add(ref factors, envelope.ZeroSlot + 1);
        for (int n = operations.Length - 1; n >= 0; n--)
        {
            ref readonly Envelope.Operation operation = ref operations[n];
            TVector onFirst = Unsafe.Add(ref results, n);
            TVector onSecond = onFirst;
            Unsafe.Add(ref results, n) = default;
            if (operation.IsChoice)
            {
                TVector a = ValueOf(ref values, operation.First);
                onSecond = TFloats.WhereGreater(ValueOf(ref values, operation.Second), a, onFirst);
                onFirst = TFloats.Subtract(onFirst, onSecond);
            }

            Pass(ref factors, operation.First, onFirst);
            Pass(ref factors, operation.Second, onSecond);
        }

        Unsafe.Add(ref factors, envelope.ZeroSlot) = default;
    }
}
