using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ConcreteSiloFE.Combinations;

/// <summary>
/// Finds the worst combination for linear effects without listing the combinations: the largest sum of independent
/// choices is the sum of the largest of each. It holds work arrays, so each thread needs its own.
/// </summary>
internal sealed class EnvelopeSearch(Envelope envelope)
{
    private readonly Vector<float>[] _values = new Vector<float>[envelope.Cases.Length + envelope.Nodes.Length];
    private readonly Vector<float>[] _factors = new Vector<float>[envelope.Cases.Length + envelope.Nodes.Length];
    private readonly int[] _choices = new int[envelope.Nodes.Length * Vector<float>.Count];

    /// <summary>For each effect, the values that act together when it is largest.</summary>
    public void Maximise(Response response, EffectSet fan, Span<Resultants> concurrent)
    {
        ReadOnlySpan<float> values = response.Values;
        Span<Vector<float>> sums = stackalloc Vector<float>[Resultants.Count];
        for (int group = 0; group < fan.Groups; group++)
        {
            Evaluate(values, WeightsOf(fan, group));
            Gather(values, sums);
            int first = group * Vector<float>.Count;
            for (int lane = 0; lane < Math.Min(Vector<float>.Count, fan.Count - first); lane++)
            {
                concurrent[first + lane] = InLane(sums, lane);
            }
        }
    }

    /// <summary>
    /// The largest value of each effect alone, which is several times cheaper than the concurrent values.
    /// </summary>
    public void Largest(Response response, EffectSet fan, Span<double> largest)
    {
        for (int group = 0; group < fan.Groups; group++)
        {
            Evaluate(response.Values, WeightsOf(fan, group));
            int first = group * Vector<float>.Count;
            for (int lane = 0; lane < Math.Min(Vector<float>.Count, fan.Count - first); lane++)
            {
                largest[first + lane] = envelope.Top.Factor * _values[envelope.Top.Slot][lane];
            }
        }
    }

    public Resultants Maximise(Response response, in Resultants effect)
    {
        Evaluate(response.Values, effect);
        Span<Vector<float>> sums = stackalloc Vector<float>[Resultants.Count];
        Gather(response.Values, sums);
        return InLane(sums, 0);
    }

    /// <summary>The combination under which the effect is largest.</summary>
    public Combination Governing(Response response, in Resultants effect)
    {
        Evaluate(response.Values, effect);
        var builder = new CombinationBuilder();
        Follow(envelope.Root, 1, builder);
        return builder.Build();
    }

    private static ReadOnlySpan<Vector<float>> WeightsOf(EffectSet fan, int group) =>
        MemoryMarshal.Cast<float, Vector<float>>(fan.Weights).Slice(group * Resultants.Count, Resultants.Count);

    private static Resultants InLane(ReadOnlySpan<Vector<float>> sums, int lane)
    {
        ReadOnlySpan<float> s = MemoryMarshal.Cast<Vector<float>, float>(sums)[lane..];
        int step = Vector<float>.Count;
        return new Resultants(
            s[0],
            s[step],
            s[2 * step],
            s[3 * step],
            s[4 * step],
            s[5 * step],
            s[6 * step],
            s[7 * step]
        );
    }

    private void Evaluate(ReadOnlySpan<float> response, in Resultants effect)
    {
        Span<Vector<float>> weights = stackalloc Vector<float>[Resultants.Count];
        for (int component = 0; component < Resultants.Count; component++)
        {
            weights[component] = new Vector<float>((float)effect[component]);
        }

        Evaluate(response, weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Evaluate(ReadOnlySpan<float> response, ReadOnlySpan<Vector<float>> w)
    {
        (Vector<float>[] values, int[] cases, Envelope.Edge[] edges) = (_values, envelope.Cases, envelope.Edges);
        (Vector<float> w0, Vector<float> w1, Vector<float> w2, Vector<float> w3) = (w[0], w[1], w[2], w[3]);
        (Vector<float> w4, Vector<float> w5, Vector<float> w6, Vector<float> w7) = (w[4], w[5], w[6], w[7]);
        for (int slot = 0; slot < cases.Length; slot++)
        {
            ReadOnlySpan<float> r = response.Slice(cases[slot] * Resultants.Count, Resultants.Count);
            values[slot] =
                (w0 * r[0])
                + (w1 * r[1])
                + ((w2 * r[2]) + (w3 * r[3]))
                + ((w4 * r[4]) + (w5 * r[5]) + ((w6 * r[6]) + (w7 * r[7])));
        }

        Span<Vector<int>> choices = MemoryMarshal.Cast<int, Vector<int>>(_choices.AsSpan());
        Envelope.Node[] nodes = envelope.Nodes;
        for (int n = 0; n < nodes.Length; n++)
        {
            Envelope.Node node = nodes[n];
            Vector<float> result = node.IsChoice ? new Vector<float>(float.NegativeInfinity) : Vector<float>.Zero;
            var chosen = new Vector<int>(node.FirstEdge);
            for (int e = node.FirstEdge; e < node.EndEdge; e++)
            {
                Vector<float> value = values[edges[e].Slot] * edges[e].Factor;
                if (node.IsChoice)
                {
                    Vector<int> better = Vector.GreaterThan(value, result);
                    result = Vector.ConditionalSelect(better, value, result);
                    chosen = Vector.ConditionalSelect(better, new Vector<int>(e), chosen);
                }
                else
                {
                    result += value;
                }
            }

            values[cases.Length + n] = result;
            choices[n] = chosen;
        }
    }

    /// <summary>Sums the load cases along the choices that each lane made, by component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(ReadOnlySpan<float> response, Span<Vector<float>> sums)
    {
        PassFactorsDown();
        (Vector<float>[] factors, int[] cases) = (_factors, envelope.Cases);
        Vector<float> s0 = default,
            s1 = default,
            s2 = default,
            s3 = default,
            s4 = default,
            s5 = default,
            s6 = default,
            s7 = default;
        for (int slot = 0; slot < cases.Length; slot++)
        {
            Vector<float> f = factors[slot];
            factors[slot] = default;
            ReadOnlySpan<float> r = response.Slice(cases[slot] * Resultants.Count, Resultants.Count);
            (s0, s1, s2, s3) = (s0 + (f * r[0]), s1 + (f * r[1]), s2 + (f * r[2]), s3 + (f * r[3]));
            (s4, s5, s6, s7) = (s4 + (f * r[4]), s5 + (f * r[5]), s6 + (f * r[6]), s7 + (f * r[7]));
        }

        (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7]) = (s0, s1, s2, s3, s4, s5, s6, s7);
    }

    /// <summary>Leaves the factor on each load case. Those of the nodes are zero again afterwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PassFactorsDown()
    {
        (Vector<float>[] factors, Envelope.Node[] nodes, Envelope.Edge[] edges) = (
            _factors,
            envelope.Nodes,
            envelope.Edges
        );
        ReadOnlySpan<Vector<int>> choices = MemoryMarshal.Cast<int, Vector<int>>(_choices.AsSpan());
        int firstNode = envelope.Cases.Length;
        factors[envelope.Top.Slot] = new Vector<float>(envelope.Top.Factor);
        for (int n = nodes.Length - 1; n >= 0; n--)
        {
            Vector<float> factor = factors[firstNode + n];
            if (factor == Vector<float>.Zero)
            {
                continue;
            }

            factors[firstNode + n] = default;
            Envelope.Node node = nodes[n];
            for (int e = node.FirstEdge; e < node.EndEdge; e++)
            {
                Vector<float> taken = node.IsChoice
                    ? factor & Vector.Equals(choices[n], new Vector<int>(e)).As<int, float>()
                    : factor;
                factors[edges[e].Slot] += taken * edges[e].Factor;
            }
        }
    }

    private void Follow(Term term, double factor, CombinationBuilder builder)
    {
        factor *= term.Factor;
        builder.Take(term, factor);
        if (term.Kind == TermKind.OneOf && term.Children.Length > 1)
        {
            int node = envelope.EdgeOf(term).Slot - envelope.Cases.Length;
            Follow(
                term.Children[_choices[node * Vector<float>.Count] - envelope.Nodes[node].FirstEdge],
                factor,
                builder
            );
            return;
        }

        foreach (Term child in term.Children)
        {
            Follow(child, factor, builder);
        }
    }
}
