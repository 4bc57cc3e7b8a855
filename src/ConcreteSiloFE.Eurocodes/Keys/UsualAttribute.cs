namespace ConcreteSiloFE.Eurocodes.Keys;

/// <summary>
/// The sizes that a key has in practice, and the units that are typed for its own by mistake, the likeliest first.
/// A bare number that is usual only in one of those gets a warning. Zero never does. A key needs this only where
/// its allowed range lets such a number through.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class UsualAttribute(double least, double most, params string[] otherUnits) : Attribute
{
    public double Least => least;

    public double Most => most;

    public string[] OtherUnits => otherUnits;

    /// <summary>
    /// Names a set of values that may run down to nothing, such as the pressures of a table. Within one list or
    /// section, only the largest of the set is judged.
    /// </summary>
    public string? Among { get; init; }

    public bool Holds(double value) => value == 0 || (Math.Abs(value) >= least && Math.Abs(value) <= most);
}
