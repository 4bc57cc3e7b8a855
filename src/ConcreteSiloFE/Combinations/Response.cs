namespace ConcreteSiloFE.Combinations;

/// <summary>Eight values at one place for every load case, stored case by case.</summary>
internal readonly record struct Response(ReadOnlyMemory<float> Memory)
{
    public ReadOnlySpan<float> Values => Memory.Span;

    public int Cases => Memory.Length / Resultants.Count;

    public Resultants this[int loadCase] => Resultants.From(Values[(loadCase * Resultants.Count)..]);

    /// <summary>A response worked out from others. It must be linear in them.</summary>
    public static Response Of(int cases, Func<int, Resultants> valuesOfCase)
    {
        float[] values = new float[cases * Resultants.Count];
        for (int loadCase = 0; loadCase < cases; loadCase++)
        {
            Resultants resultants = valuesOfCase(loadCase);
            resultants.CopyTo(values.AsSpan(loadCase * Resultants.Count));
        }

        return new Response(values);
    }

    public Resultants Under(Combination combination)
    {
        Resultants sum = default;
        foreach (CaseFactor term in combination.Factors)
        {
            sum += term.Factor * this[term.Case];
        }

        return sum;
    }
}
