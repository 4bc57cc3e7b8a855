namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// Patternless numbers between −1 and 1 for starting vectors, the same on every run and every runtime.
/// </summary>
internal static class Noise
{
    public static double At(long index)
    {
        // The SplitMix64 mixing function.
        ulong bits = unchecked((ulong)(index + 1) * 0x9E3779B97F4A7C15);
        bits = unchecked((bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9);
        bits = unchecked((bits ^ (bits >> 27)) * 0x94D049BB133111EB);
        return ((bits >> 11) / (double)(1UL << 52)) - 1;
    }
}
