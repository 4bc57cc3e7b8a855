using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConcreteSiloFE.Combinations;

/// <summary>
/// Finds the worst combination for linear effects without listing the combinations: the largest sum of independent
/// choices is the sum of the largest of each. It holds work arrays, so each thread needs its own.
/// </summary>
internal sealed class EnvelopeSearch
{
    private const int Width = EffectSet.MostLanes;

    private readonly Envelope _envelope;
    private readonly EnvelopePasses _passes;
    private readonly ChoiceTrail _trail;
    private readonly float[] _weights = new float[Resultants.Count * Width];
    private readonly float[] _sums = new float[Resultants.Count * Width];
    private readonly CombinationBuilder _builder = new();

    private EnvelopeSearch(Envelope envelope, EnvelopePasses passes) =>
        (_envelope, _passes, _trail) = (envelope, passes, new ChoiceTrail(envelope));

    public static EnvelopeSearch For(Envelope envelope) => For(envelope, Vector512.IsHardwareAccelerated);

    /// <param name="isWide">It takes 16 effects at once, which is slow where the processor cannot.</param>
    public static EnvelopeSearch For(Envelope envelope, bool isWide) =>
        new(
            envelope,
            isWide
                ? new EnvelopePasses<WideFloats, Vector512<float>>(envelope)
                : new EnvelopePasses<NarrowFloats, Vector256<float>>(envelope)
        );

    /// <summary>For each effect, the values that act together when it is largest.</summary>
    public void Maximise(Response response, EffectSet fan, Span<Resultants> concurrent)
    {
        for (int first = 0; first < fan.Count; first += _passes.Lanes)
        {
            _passes.Evaluate(response.Values, fan.Weights.AsSpan(first), fan.Width);
            _passes.Gather(response.Values, _sums, Width);
            for (int lane = 0; lane < Math.Min(_passes.Lanes, fan.Count - first); lane++)
            {
                concurrent[first + lane] = Resultants.From(_sums.AsSpan(lane), Width);
            }
        }
    }

    /// <summary>The same, laid out as the weights of the effects are, with the largest value of each.</summary>
    public void Maximise(Response response, EffectSet fan, Span<float> concurrent, Span<float> largest)
    {
        for (int first = 0; first < fan.Width; first += _passes.Lanes)
        {
            _passes.Evaluate(response.Values, fan.Weights.AsSpan(first), fan.Width);
            _passes.Top(largest[first..]);
            _passes.Gather(response.Values, concurrent[first..], fan.Width);
        }
    }

    /// <summary>The largest value of each effect alone, which is cheaper than the concurrent values.</summary>
    public void Largest(Response response, EffectSet fan, Span<float> largest)
    {
        for (int first = 0; first < fan.Count; first += _passes.Lanes)
        {
            _passes.Evaluate(response.Values, fan.Weights.AsSpan(first), fan.Width);
            _passes.Top(_sums);
            _sums.AsSpan(0, Math.Min(_passes.Lanes, fan.Count - first)).CopyTo(largest[first..]);
        }
    }

    public Resultants Maximise(Response response, in Resultants effect)
    {
        Evaluate(response, effect);
        return _trail.Gather(response.Values, _passes.Values, _passes.Lanes);
    }

    /// <summary>The combination under which the effect is largest.</summary>
    public Combination Governing(Response response, in Resultants effect)
    {
        Evaluate(response, effect);
        return ChosenIn(0);
    }

    /// <summary>The same for each of several effects.</summary>
    public Combination[] GoverningEach(Response response, EffectSet fan)
    {
        var combinations = new Combination[fan.Count];
        for (int effect = 0; effect < fan.Count; effect++)
        {
            if (effect % _passes.Lanes == 0)
            {
                _passes.Evaluate(response.Values, fan.Weights.AsSpan(effect), fan.Width);
            }

            combinations[effect] = ChosenIn(effect % _passes.Lanes);
        }

        return combinations;
    }

    private Combination ChosenIn(int lane)
    {
        _builder.Clear();
        Follow(_envelope.Top, 1, _passes.Values[lane..]);
        return _builder.Build();
    }

    private void Evaluate(Response response, in Resultants effect)
    {
        for (int component = 0; component < Resultants.Count; component++)
        {
            _weights[component * Width] = (float)effect[component];
        }

        _passes.Evaluate(response.Values, _weights, Width);
    }

    /// <summary>Takes the choices of the lane that the values start with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(Envelope.Branch branch, double factor, ReadOnlySpan<float> values)
    {
        factor *= branch.Term.Factor;
        _builder.Take(branch.Term, factor);
        if (branch.Term.Kind != TermKind.OneOf)
        {
            foreach (Envelope.Branch child in branch.Children)
            {
                Follow(child, factor, values);
            }

            return;
        }

        (Envelope.Branch chosen, float largest) = (branch.Children[0], float.NegativeInfinity);
        foreach (Envelope.Branch option in branch.Children)
        {
            float value = option.Value.Factor * values[option.Value.Slot * _passes.Lanes];
            (chosen, largest) = value > largest ? (option, value) : (chosen, largest);
        }

        Follow(chosen, factor, values);
    }
}
