namespace ConcreteSiloFE.Verification;

/// <summary>A value that the program computes, and the outside value that it must meet.</summary>
/// <param name="Name">What is computed, with its unit.</param>
/// <param name="Reference">The published or closed-form value.</param>
/// <param name="Tolerance">The largest difference allowed, in the unit of the result.</param>
/// <param name="Source">Where the reference comes from.</param>
/// <param name="Compute">Runs the case.</param>
internal sealed record VerificationCase(
    string Name,
    double Reference,
    double Tolerance,
    string Source,
    Func<double> Compute
)
{
    public static VerificationCase Percent(
        string name,
        double reference,
        double percent,
        string source,
        Func<double> compute
    ) => new(name, reference, Math.Abs(reference) * percent / 100, source, compute);

    public bool Accepts(double result) => Math.Abs(result - Reference) <= Tolerance;

    public override string ToString() => Name;
}
