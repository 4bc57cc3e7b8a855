using System.Numerics;

namespace ConcreteSiloFE.Combinations;

/// <summary>Linear effects laid out to be maximised together, one to each lane of a vector.</summary>
internal sealed class EffectSet
{
    public EffectSet(params ReadOnlySpan<Resultants> effects)
    {
        Effects = [.. effects];
        Weights = new float[Groups * Resultants.Count * Vector<float>.Count];
        for (int effect = 0; effect < effects.Length; effect++)
        {
            (int group, int lane) = Math.DivRem(effect, Vector<float>.Count);
            for (int component = 0; component < Resultants.Count; component++)
            {
                Weights[(((group * Resultants.Count) + component) * Vector<float>.Count) + lane] = (float)
                    effects[effect][component];
            }
        }
    }

    public ImmutableArray<Resultants> Effects { get; }

    public int Count => Effects.Length;

    public int Groups => (Count + Vector<float>.Count - 1) / Vector<float>.Count;

    /// <summary>By group, then component, then lane.</summary>
    public float[] Weights { get; }
}
