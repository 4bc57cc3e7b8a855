using System.Globalization;

namespace ConcreteSiloFE.Eurocodes.Tracing;

/// <summary>
/// A sentence for the user, kept as its English pattern and values so that the report can translate it.
/// </summary>
internal sealed record Phrase(string Pattern, ImmutableArray<object?> Values)
{
    /// <summary>A long sentence may run over several lines of source. Each break stands for a space.</summary>
    public static Phrase Of(FormattableString text) =>
        new(text.Format.ReplaceLineEndings(" "), [.. text.GetArguments()]);

    public bool Equals(Phrase? other) => other is not null && ToString() == other.ToString();

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    public override string ToString() => string.Format(CultureInfo.InvariantCulture, Pattern, [.. Values]);
}
