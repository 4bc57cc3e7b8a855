using System.Globalization;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Detailing;

/// <summary>What a group of bars does.</summary>
internal enum BarRole
{
    Hoop,
    Vertical,
    Starter,
    Corner,
    Dowel,
    JointTie,
    ShearLink,
    Meridional,
    Ring,
    Transition,
    AlongX,
    AlongY,
    Edge,
    Trimming,
    Longitudinal,
    Link,

    /// <summary>The short bent part of a sloping bar, which is cast in the wall and ends in a coupler.</summary>
    Coupled,

    /// <summary>Local bars between the base bars.</summary>
    Extra,
}

/// <summary>The face at which bars lie.</summary>
internal enum BarFace
{
    /// <summary>Through the thickness, or all round the section.</summary>
    None,
    Inner,
    Outer,
    Top,
    Bottom,

    /// <summary>Half of the bars at each face.</summary>
    Each,
}

/// <summary>A point of a member's view, in metres, with u to the right and v up.</summary>
internal readonly record struct ViewPoint(double U, double V);

/// <summary>
/// Where a bar lies in a view, from end to end. A bar that is seen end on has both ends at one point.
/// </summary>
internal readonly record struct BarLine(ViewPoint From, ViewPoint To)
{
    public BarLine(double fromU, double fromV, double toU, double toV)
        : this(new ViewPoint(fromU, fromV), new ViewPoint(toU, toV)) { }

    public ViewPoint Middle => At(0.5);

    public double Length => double.Hypot(To.U - From.U, To.V - From.V);

    public ViewPoint At(double share) => new(From.U + (share * (To.U - From.U)), From.V + (share * (To.V - From.V)));
}

/// <summary>Lines of bars side by side: one is drawn, and a range shows how far the others reach.</summary>
/// <param name="Drawn">The path of each bar of that line, in order. A single point is a bar seen end on.</param>
/// <param name="Lines">How many lines of bars there are.</param>
internal sealed record Spread(ImmutableArray<ImmutableArray<ViewPoint>> Drawn, BarLine? Range, int Lines)
{
    /// <summary>The ends of the drawn line at which a bar turns out of the view's plane.</summary>
    public ImmutableArray<ViewPoint> Bends { get; init; } = [];

    /// <summary>From its true place to where it is drawn, clear of the bars that share its layer.</summary>
    public ViewPoint Shift { get; init; }

    /// <summary>Round a cone, the first line is at 0° and not half a step on, so it lies between other bars.</summary>
    public bool StartsAtZero { get; init; }

    /// <summary>Of the lines round a cone, in degrees.</summary>
    public IEnumerable<double> Angles =>
        Enumerable.Range(0, Lines).Select(line => (line + (StartsAtZero ? 0 : 0.5)) * 360 / Lines);
}

/// <summary>
/// How bars are shown on a drawing: the same arrangement in one or more places. Each pattern has its own identity.
/// </summary>
/// <param name="note">What else the fixer must know, in a few words.</param>
internal sealed class BarPattern(ImmutableArray<Spread> spreads, Phrase? note = null)
{
    public ImmutableArray<Spread> Spreads => spreads;

    public Phrase? Note => note;
}

/// <summary>Identical bars that are fixed together, and have one call-out on the drawings.</summary>
/// <param name="Lines">One for each bar, in order across the group.</param>
internal sealed record BarGroup(BarShape Shape, BarRole Role, BarFace Face, ImmutableArray<BarLine> Lines)
{
    /// <summary>The same for identical bars throughout the job, from 1.</summary>
    public int Mark { get; init; }

    /// <summary>Centre to centre in mm; none for bars that are placed by number.</summary>
    public int? Spacing { get; init; }

    /// <summary>Groups whose bars are lapped into the same lines share one pattern.</summary>
    public BarPattern Pattern { get; init; } = new([]);

    /// <summary>Its mandrel is large enough for the force in its bends, so they need no cross bar.</summary>
    public bool BendsHold { get; init; }

    /// <summary>Under a quarter of its bars are lapped at any one section.</summary>
    public bool HasFewLaps { get; init; }

    /// <summary>Extra vertical bars that are too long for one piece.</summary>
    public bool IsInLifts { get; init; }

    /// <summary>Where in its pattern this group goes, if the drawing cannot show it.</summary>
    public Phrase? Where { get; init; }

    /// <summary>In one member.</summary>
    public int Count => Lines.Length;

    /// <summary>In one member, in kg.</summary>
    public double Mass => Count * Shape.Mass;

    /// <summary>Number, type and size, mark, spacing and face, as in <c>24H12-07-150 OF</c>.</summary>
    public Phrase CallOut
    {
        get
        {
            string spacing = Spacing is { } value ? string.Create(CultureInfo.InvariantCulture, $"-{value}") : "";
            return WithFace(Phrase.Of($"{Count}H{Shape.Diameter}-{BarMark.Label(Mark)}{spacing}"));
        }
    }

    public Phrase WithFace(Phrase bars) =>
        Face switch
        {
            BarFace.Inner => Phrase.Of($"{bars} IF"),
            BarFace.Outer => Phrase.Of($"{bars} OF"),
            BarFace.Top => Phrase.Of($"{bars} T"),
            BarFace.Bottom => Phrase.Of($"{bars} B"),
            BarFace.Each => Phrase.Of($"{bars} EF"),
            _ => bars,
        };
}
