namespace ConcreteSiloFE.Combinations;

/// <summary>Linear effects laid out to be maximised together, one to each lane of a vector.</summary>
internal sealed class EffectSet
{
    /// <summary>The lanes of the widest vector.</summary>
    public const int MostLanes = 16;

    public EffectSet(params ReadOnlySpan<Resultants> effects)
    {
        Effects = [.. effects];
        Width = (Count + MostLanes - 1) / MostLanes * MostLanes;
        Weights = new float[Resultants.Count * Width];
        for (int component = 0; component < Resultants.Count; component++)
        {
            for (int lane = 0; lane < Width; lane++)
            {
                Weights[(component * Width) + lane] = (float)effects[Math.Min(lane, Count - 1)][component];
            }
        }
    }

    public ImmutableArray<Resultants> Effects { get; }

    public int Count => Effects.Length;

    /// <summary>The count in whole vectors. The last effect fills the spare lanes.</summary>
    public int Width { get; }

    /// <summary>By component, then lane.</summary>
    public float[] Weights { get; }
}
