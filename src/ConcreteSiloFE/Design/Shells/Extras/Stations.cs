namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>The places along one axis at which a wall has design points.</summary>
/// <param name="period">After which the axis comes round again; 0 if it does not.</param>
/// <param name="element">The longest element. A wider gap is a joint or an opening.</param>
/// <param name="leastMargin">The wall's thickness, for the shift of EN 1992-1-1 9.2.1.3.</param>
internal sealed class Stations(IEnumerable<double> places, double period, double element, double leastMargin)
{
    /// <summary>
    /// Bars run on for so many elements past the last point that needs them. The point that is then nearest to their
    /// limit has passed without them, and so has the one that takes its place on a finer mesh.
    /// </summary>
    private const double Elements = 1.25;

    /// <summary>A check takes a point on both sides of a limit that is within half a gap of it.</summary>
    private const double PastHalf = 0.55;

    private const double Same = 0.005;

    private readonly double[] _places = [.. places.Distinct().Order()];

    public (double From, double To) WithMargin(double from, double to) =>
        (from - Margin(Gap(from, -1)), to + Margin(Gap(to, 1)));

    /// <summary>The stretch to which a point is the nearest.</summary>
    public (double From, double To) Round(double place) => (place - (Gap(place, -1) / 2), place + (Gap(place, 1) / 2));

    private double Margin(double gap) =>
        Math.Max(Math.Max(PastHalf * gap, Elements * Math.Min(gap, element)), leastMargin);

    /// <summary>To the next place on one side; 0 at an end.</summary>
    private double Gap(double place, int side)
    {
        int found = Array.BinarySearch(_places, place + (side * Same));
        int next = found >= 0 ? found : ~found - (side < 0 ? 1 : 0);
        return next >= 0 && next < _places.Length ? Math.Abs(_places[next] - place)
            : period > 0 ? period - Math.Abs(_places[side > 0 ? 0 : ^1] - place)
            : 0;
    }
}
