using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConcreteSiloFE.Combinations;

/// <summary>
/// Finds the worst combination for linear effects without listing the combinations: the largest sum of independent
/// choices is the sum of the largest of each. It holds work arrays, so each thread needs its own.
/// </summary>
internal sealed class EnvelopeSearch(Envelope envelope)
{
    private readonly Vector<float>[] _values = new Vector<float>[envelope.Cases.Length + envelope.Nodes.Length];
    private readonly int[] _choices = new int[envelope.Nodes.Length * Vector<float>.Count];
    private readonly Envelope.Edge[] _pending = new Envelope.Edge[envelope.Edges.Length + 1];

    /// <summary>For each effect, the values that act together when it is largest.</summary>
    public void Maximise(Response response, EffectSet fan, Span<Resultants> concurrent)
    {
        ReadOnlySpan<float> values = response.Values;
        for (int group = 0; group < fan.Groups; group++)
        {
            Evaluate(values, WeightsOf(fan, group));
            int first = group * Vector<float>.Count;
            for (int lane = 0; lane < Math.Min(Vector<float>.Count, fan.Count - first); lane++)
            {
                concurrent[first + lane] = Gather(values, lane);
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
        return Gather(response.Values, 0);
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

    /// <summary>Sums the load cases along the choices that one lane made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Resultants Gather(ReadOnlySpan<float> response, int lane)
    {
        (int[] cases, Envelope.Node[] nodes, Envelope.Edge[] edges) = (envelope.Cases, envelope.Nodes, envelope.Edges);
        ReadOnlySpan<Vector256<float>> ofCase = MemoryMarshal.Cast<float, Vector256<float>>(response);
        Vector256<float> sum = Vector256<float>.Zero;
        Envelope.Edge[] pending = _pending;
        pending[0] = envelope.Top;
        int count = 1;
        while (count > 0)
        {
            (int slot, float factor) = pending[--count];
            while (slot >= cases.Length && nodes[slot - cases.Length].IsChoice)
            {
                Envelope.Edge chosen = edges[_choices[((slot - cases.Length) * Vector<float>.Count) + lane]];
                (slot, factor) = (chosen.Slot, factor * chosen.Factor);
            }

            if (slot < cases.Length)
            {
                sum += ofCase[cases[slot]] * factor;
                continue;
            }

            Envelope.Node node = nodes[slot - cases.Length];
            for (int e = node.FirstEdge; e < node.EndEdge; e++)
            {
                if (edges[e].Slot < cases.Length)
                {
                    sum += ofCase[cases[edges[e].Slot]] * (factor * edges[e].Factor);
                }
                else
                {
                    pending[count++] = new Envelope.Edge(edges[e].Slot, factor * edges[e].Factor);
                }
            }
        }

        return new Resultants(sum[0], sum[1], sum[2], sum[3], sum[4], sum[5], sum[6], sum[7]);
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
