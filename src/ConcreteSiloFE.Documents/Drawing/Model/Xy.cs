using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Drawing.Model;

/// <summary>A point or a direction in a drawing, with y upwards.</summary>
internal readonly record struct Xy(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    public Xy Unit => this / Length;

    /// <summary>Degrees anticlockwise from +x.</summary>
    public double Angle => Degrees.Atan2(Y, X);

    /// <summary>The same vector, a quarter turn anticlockwise.</summary>
    public Xy Left => new(-Y, X);

    public static Xy Polar(double length, double angle) =>
        new(length * Degrees.Cos(angle), length * Degrees.Sin(angle));

    public static implicit operator Xy((double X, double Y) point) => new(point.X, point.Y);

    public static Xy operator +(Xy a, Xy b) => new(a.X + b.X, a.Y + b.Y);

    public static Xy operator -(Xy a, Xy b) => new(a.X - b.X, a.Y - b.Y);

    public static Xy operator -(Xy a) => new(-a.X, -a.Y);

    public static Xy operator *(double s, Xy a) => new(s * a.X, s * a.Y);

    public static Xy operator /(Xy a, double s) => new(a.X / s, a.Y / s);

    public double Dot(Xy b) => (X * b.X) + (Y * b.Y);

    public double Cross(Xy b) => (X * b.Y) - (Y * b.X);

    public Xy Rotated(double angle) => angle == 0 ? this : (Degrees.Cos(angle) * this) + (Degrees.Sin(angle) * Left);
}
