using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Meshing;

/// <summary>A value for each corner of a quadrilateral, in order round it.</summary>
internal readonly record struct Quad<T>(T A, T B, T C, T D)
{
    public T this[int corner] =>
        corner switch
        {
            0 => A,
            1 => B,
            2 => C,
            _ => D,
        };

    public T[] Corners() => [A, B, C, D];

    public Quad<TResult> Map<TResult>(Func<T, TResult> map) => new(map(A), map(B), map(C), map(D));
}

/// <summary>Interpolation over a quadrilateral, with s from A to B and t from A to D, each from 0 to 1.</summary>
internal static class Bilinear
{
    public static Quad<double> Weights(double s, double t) => new((1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t);

    public static bool IsInside(double s, double t, double tolerance) =>
        Math.Min(s, t) > -tolerance && Math.Max(s, t) < 1 + tolerance;

    public static Vec3 At(this Quad<Vec3> q, double s, double t) =>
        ((1 - t) * (q.A + (s * (q.B - q.A)))) + (t * (q.D + (s * (q.C - q.D))));

    public static PlanBox Bounds(this Quad<Vec3> q) =>
        PlanBox
            .Around(q.A, 0, 0)
            .Union(PlanBox.Around(q.B, 0, 0))
            .Union(PlanBox.Around(q.C, 0, 0))
            .Union(PlanBox.Around(q.D, 0, 0));

    /// <summary>Its area times its normal, by the right-hand rule.</summary>
    public static Vec3 AreaVector(this Quad<Vec3> q) => 0.5 * (q.C - q.A).Cross(q.D - q.B);

    /// <summary>Area per unit of s and t, over its mean.</summary>
    public static double Stretch(this Quad<Vec3> q, double s, double t)
    {
        Vec3 area = q.AreaVector();
        return AlongS(q, t).Cross(AlongT(q, s)).Dot(area) / area.Dot(area);
    }

    /// <summary>The share of its area that each corner carries.</summary>
    public static Quad<double> Shares(this Quad<Vec3> q) =>
        new(
            q.Stretch(1 / 3.0, 1 / 3.0) / 4,
            q.Stretch(2 / 3.0, 1 / 3.0) / 4,
            q.Stretch(2 / 3.0, 2 / 3.0) / 4,
            q.Stretch(1 / 3.0, 2 / 3.0) / 4
        );

    /// <summary>Where a point lies in a quadrilateral of the x-y plane, by Newton's method.</summary>
    public static (double S, double T) Invert(this Quad<Vec3> q, double x, double y)
    {
        if (q.A.Y == q.B.Y && q.C.Y == q.D.Y && q.A.X == q.D.X && q.B.X == q.C.X)
        {
            return ((x - q.A.X) / (q.B.X - q.A.X), (y - q.A.Y) / (q.D.Y - q.A.Y));
        }

        (double s, double t) = (0.5, 0.5);
        for (int step = 0; step < 12; step++)
        {
            Vec3 miss = new Vec3(x, y, 0) - q.At(s, t);
            (Vec3 ds, Vec3 dt) = (AlongS(q, t), AlongT(q, s));
            double determinant = ds.Cross(dt).Z;
            (double moveS, double moveT) = (miss.Cross(dt).Z / determinant, ds.Cross(miss).Z / determinant);
            (s, t) = (s + moveS, t + moveT);
            if (Math.Abs(moveS) + Math.Abs(moveT) < 1e-10)
            {
                return (s, t);
            }
        }

        return (double.PositiveInfinity, double.PositiveInfinity);
    }

    private static Vec3 AlongS(Quad<Vec3> q, double t) => ((1 - t) * (q.B - q.A)) + (t * (q.C - q.D));

    private static Vec3 AlongT(Quad<Vec3> q, double s) => ((1 - s) * (q.D - q.A)) + (s * (q.C - q.B));
}

internal static class ShellCorners
{
    public static Quad<int> Nodes(this Shell shell) => new(shell.N1, shell.N2, shell.N3, shell.N4);

    public static Quad<Vec3> CornersOf(this FeModel model, int shell)
    {
        (int a, int b, int c, int d) = model.Shells[shell].Nodes();
        return new Quad<Vec3>(model.Nodes[a], model.Nodes[b], model.Nodes[c], model.Nodes[d]);
    }
}
