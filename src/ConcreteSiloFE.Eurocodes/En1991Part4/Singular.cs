namespace ConcreteSiloFE.Eurocodes.En1991Part4;

internal static class Singular
{
    private const double Step = 1e-7;

    /// <summary>
    /// Steps an exponent off a point where its expression is 0/0. The result is the limit, to about seven figures.
    /// </summary>
    public static double Avoid(double exponent, double point) =>
        Math.Abs(exponent - point) < Step ? point + Step : exponent;
}
