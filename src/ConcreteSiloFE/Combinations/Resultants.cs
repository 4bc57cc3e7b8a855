namespace ConcreteSiloFE.Combinations;

/// <summary>
/// Eight values that act together, or the weights of a linear effect on them. In a shell, h is the hoop direction (x in
/// a slab) and v the vertical or meridional one (y). Tension is positive, and a positive moment stretches the outer
/// (top) face.
/// </summary>
internal readonly record struct Resultants(
    double Nh = 0,
    double Nv = 0,
    double Nhv = 0,
    double Mh = 0,
    double Mv = 0,
    double Mhv = 0,
    double Vh = 0,
    double Vv = 0
)
{
    public const int Count = 8;

    public static ImmutableArray<string> Names { get; } = ["nh", "nv", "nhv", "mh", "mv", "mhv", "vh", "vv"];

    public double this[int component] =>
        component switch
        {
            0 => Nh,
            1 => Nv,
            2 => Nhv,
            3 => Mh,
            4 => Mv,
            5 => Mhv,
            6 => Vh,
            _ => Vv,
        };

    public static Resultants operator +(in Resultants a, in Resultants b) =>
        new(a.Nh + b.Nh, a.Nv + b.Nv, a.Nhv + b.Nhv, a.Mh + b.Mh, a.Mv + b.Mv, a.Mhv + b.Mhv, a.Vh + b.Vh, a.Vv + b.Vv);

    public static Resultants operator -(in Resultants a, in Resultants b) => a + (-1 * b);

    public static Resultants operator *(double s, in Resultants a) =>
        new(s * a.Nh, s * a.Nv, s * a.Nhv, s * a.Mh, s * a.Mv, s * a.Mhv, s * a.Vh, s * a.Vv);

    /// <summary>The effect that is one component alone.</summary>
    public static Resultants Only(int component, double weight = 1)
    {
        Span<float> values = stackalloc float[Count];
        values[component] = 1;
        return weight * From(values);
    }

    public static Resultants From(ReadOnlySpan<float> v) => new(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);

    /// <summary>From values that lie a stride apart.</summary>
    public static Resultants From(ReadOnlySpan<float> v, int stride) =>
        new(v[0], v[stride], v[2 * stride], v[3 * stride], v[4 * stride], v[5 * stride], v[6 * stride], v[7 * stride]);

    public void CopyTo(Span<float> v)
    {
        (v[7], v[6], v[5], v[4]) = ((float)Vv, (float)Vh, (float)Mhv, (float)Mv);
        (v[3], v[2], v[1], v[0]) = ((float)Mh, (float)Nhv, (float)Nv, (float)Nh);
    }

    public double Dot(in Resultants b) =>
        (Nh * b.Nh)
        + (Nv * b.Nv)
        + (Nhv * b.Nhv)
        + (Mh * b.Mh)
        + (Mv * b.Mv)
        + (Mhv * b.Mhv)
        + (Vh * b.Vh)
        + (Vv * b.Vv);
}
