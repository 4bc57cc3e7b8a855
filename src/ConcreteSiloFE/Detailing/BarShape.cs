using ConcreteSiloFE.Eurocodes.Tracing;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace ConcreteSiloFE.Detailing;

/// <summary>A piece of a bar, as a bending machine makes it.</summary>
/// <param name="Length">Outside dimension in mm; of an arc, its length.</param>
/// <param name="Turn">Degrees through which the bar turns after this leg, anticlockwise; 0 after the last.</param>
/// <param name="Radius">Inner radius of an arc in mm; 0 for a straight leg.</param>
internal readonly record struct BarLeg(int Length, int Turn, int Radius = 0);

/// <summary>A cut and bent bar after BS 8666:2005, in millimetres. Equal shapes are identical bars.</summary>
internal sealed record BarShape
{
    private BarShape(int code, int diameter, double length, params ImmutableArray<BarLeg> legs)
    {
        Code = code;
        Diameter = diameter;
        Length = Bending.Up(length, Bending.LengthStep);
        Legs = legs;
    }

    /// <summary>0, 11, 12, 15, 21, 51, 67, 75 or 99.</summary>
    public int Code { get; }

    public int Diameter { get; }

    /// <summary>The cut length.</summary>
    public int Length { get; }

    public ImmutableArray<BarLeg> Legs { get; }

    public int A { get; private init; }

    public int? B { get; private init; }

    public int? C { get; private init; }

    public int? D { get; private init; }

    /// <summary>The column E/R: the radius of shapes 12 and 67, or the fifth leg of shape 99.</summary>
    public int? EOrR { get; private init; }

    /// <summary>The inner radius of its bends. The mandrel's diameter is twice this.</summary>
    public int BendRadius => Code == 12 ? EOrR!.Value : Bending.SmallestRadius(Diameter);

    public int Mandrel => Code == 12 ? 2 * BendRadius : Bending.Mandrel(Diameter);

    /// <summary>Of one bar, in kg.</summary>
    public double Mass => Bending.MassPerMetre(Diameter) * Length / 1000;

    /// <summary>The shorter side of the narrowest rectangle that holds it.</summary>
    public double Width
    {
        get
        {
            if (Legs is [{ Radius: > 0 } arc])
            {
                double middle = arc.Radius + (Diameter / 2.0);
                return Diameter + (middle * (1 - Math.Cos(Math.Min(arc.Length / (2 * middle), Math.PI))));
            }

            List<Coordinate> corners = [new(0, 0)];
            double heading = 0;
            foreach (BarLeg leg in Legs)
            {
                corners.Add(
                    new(
                        corners[^1].X + (leg.Length * Degrees.Cos(heading)),
                        corners[^1].Y + (leg.Length * Degrees.Sin(heading))
                    )
                );
                heading += leg.Turn;
            }

            return Math.Max(Diameter, new MinimumDiameter(new LineString([.. corners])).Length);
        }
    }

    public static BarShape Straight(int diameter, double length)
    {
        int a = Bending.Up(length, Bending.LengthStep);
        return new(0, diameter, a, new BarLeg(a, 0)) { A = a };
    }

    /// <summary>
    /// Shape 67; 75 if it laps with itself; straight if the radius is so large that it can be sprung.
    /// </summary>
    public static BarShape Arc(int diameter, double length, double innerRadius)
    {
        int a = Bending.Up(length, Bending.LengthStep);
        int radius = Bending.Nearest(innerRadius, Bending.DimensionStep);
        int across = Bending.Nearest(2 * (radius + diameter), Bending.DimensionStep);
        int lap = Bending.Down(a - (Math.PI * (across - diameter)), Bending.DimensionStep);
        return radius > Bending.LargestFormedRadius(diameter) ? Straight(diameter, a)
            : lap > 0 ? new(75, diameter, a, new BarLeg(a, 0, radius)) { A = across, B = lap }
            : new(67, diameter, a, new BarLeg(a, 0, radius)) { A = a, EOrR = radius };
    }

    /// <summary>Shape 11.</summary>
    public static BarShape L(int diameter, double legA, double legB)
    {
        (int a, int b) = (Free(Math.Max(legA, legB), diameter), Free(Math.Min(legA, legB), diameter));
        return new(11, diameter, a + b - RightAngleGain(diameter), new BarLeg(a, 90), new BarLeg(b, 0))
        {
            A = a,
            B = b,
        };
    }

    /// <summary>
    /// Shape 15 for a turn of under 90 degrees, where B is the offset of leg A's end; otherwise shape 11 or 99.
    /// </summary>
    public static BarShape Bent(int diameter, double legA, double turn, double legC)
    {
        int angle = Bending.Nearest(turn, 1);
        (int a, int c) = (Free(legA, diameter), Free(legC, diameter));
        return angle switch
        {
            0 => Straight(diameter, a + c),
            90 => L(diameter, a, c),
            > 90 => Other(diameter, new BarLeg(a, angle), new BarLeg(c, 0)),
            _ => new(15, diameter, a + c, new BarLeg(a, angle), new BarLeg(c, 0))
            {
                A = a,
                B = Bending.Nearest(a * Degrees.Sin(angle), Bending.DimensionStep),
                C = c,
            },
        };
    }

    /// <summary>Shape 21. The width lies between two faces of concrete, and so is rounded down.</summary>
    public static BarShape U(int diameter, double legA, double width, double legC)
    {
        (int a, int b, int c) = (
            Free(Math.Max(legA, legC), diameter),
            Closed(width),
            Free(Math.Min(legA, legC), diameter)
        );
        double length = a + b + c - (2 * RightAngleGain(diameter));
        return new(21, diameter, length, new BarLeg(a, 90), new BarLeg(b, 90), new BarLeg(c, 0))
        {
            A = a,
            B = b,
            C = c,
        };
    }

    /// <summary>
    /// Shape 51. Its ends run on ten diameters past their bends (EN 1992-1-1, 8.5), or further where asked.
    /// </summary>
    public static BarShape Link(int diameter, double width, double height, double end = 0)
    {
        (int a, int b, int c) = (
            Closed(Math.Max(width, height)),
            Closed(Math.Min(width, height)),
            Free(Math.Max(end, LinkEnd(diameter)), diameter)
        );
        double length = (2 * (a + b + c)) - (5 * RightAngleGain(diameter));
        ImmutableArray<BarLeg> legs = [new(c, 90), new(a, 90), new(b, 90), new(a, 90), new(b, 90), new(c, 0)];
        return new(51, diameter, length, legs)
        {
            A = a,
            B = b,
            C = c,
            D = c,
        };
    }

    /// <summary>Shape 99, of up to five straight legs. Its length is that of the centre line.</summary>
    public static BarShape Other(int diameter, params ImmutableArray<BarLeg> legs)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(legs.Length, 5);
        double radius = Bending.SmallestRadius(diameter);

        // Beyond a right angle an outside dimension is taken to the tangent of the bend, and no longer to the corner.
        double Gain(int turn) =>
            (2 * (radius + diameter) * Degrees.Tan(Math.Min(turn, 90) / 2.0))
            - ((radius + (diameter / 2.0)) * double.DegreesToRadians(turn));
        int? Leg(int index) => index < legs.Length ? legs[index].Length : null;

        return new(99, diameter, legs.Sum(leg => leg.Length - Gain(Math.Abs(leg.Turn))), legs)
        {
            A = legs[0].Length,
            B = Leg(1),
            C = Leg(2),
            D = Leg(3),
            EOrR = Leg(4),
        };
    }

    /// <summary>The outside length of the leg that anchors a link behind a right-angled bend.</summary>
    public static int LinkEnd(int diameter) =>
        Bending.SmallestRadius(diameter) + diameter + Math.Max(10 * diameter, 70);

    /// <summary>Shape 12: this bar of shape 11, bent to a larger inner radius.</summary>
    public BarShape WithRadius(int radius) =>
        new(12, Diameter, A + B!.Value - (0.43 * radius) - (1.2 * Diameter), Legs)
        {
            A = A,
            B = B,
            EOrR = radius,
        };

    public bool Equals(BarShape? other) =>
        other is not null
        && BendRadius == other.BendRadius
        && Code == other.Code
        && Diameter == other.Diameter
        && Legs.SequenceEqual(other.Legs);

    public override int GetHashCode() => HashCode.Combine(Code, Diameter, Length, A, EOrR);

    private static double RightAngleGain(int diameter) => (0.5 * Bending.SmallestRadius(diameter)) + diameter;

    private static int Free(double leg, int diameter) =>
        Math.Max(Bending.Up(leg, Bending.DimensionStep), Bending.ShortestLeg(diameter));

    private static int Closed(double width) => Bending.Down(width, Bending.DimensionStep);
}
