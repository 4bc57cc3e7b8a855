namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>
/// The elastic state of a strip whose concrete takes no tension. It holds the stress in MPa that a bar would have at
/// each face, tension positive.
/// </summary>
internal readonly record struct CrackedStrip(double Thickness, double ModularRatio, double AtTop, double AtBottom)
{
    /// <summary>The largest compression in the concrete.</summary>
    public double ConcreteStress => Math.Max(-Math.Min(AtTop, AtBottom), 0) / ModularRatio;

    /// <param name="h">Thickness in mm.</param>
    /// <param name="bars">The bars across the strip.</param>
    /// <param name="modularRatio">Es over the modulus of the concrete.</param>
    /// <param name="n">kN/m, tension positive.</param>
    /// <param name="m">kNm/m, positive with the top in tension.</param>
    public static CrackedStrip Solve(double h, in BarPair bars, double modularRatio, double n, double m)
    {
        // Lengths are over h. A trace of stiffness keeps a single layer of bars in pure tension solvable.
        const double Trace = 1e-11;
        double top = bars.Top.Area / 1000 / h,
            bottom = bars.Bottom.Area / 1000 / h;
        double zt = 0.5 - (bars.Top.Axis / h),
            zb = (bars.Bottom.Axis / h) - 0.5;
        double steelArea = top + bottom + Trace,
            steelFirst = (top * zt) + (bottom * zb);
        double steelSecond = (top * zt * zt) + (bottom * zb * zb) + Trace;
        double force = n / h,
            moment = 1000 * m / (h * h),
            concrete = 1 / modularRatio;
        double from = -0.5,
            to = 0.5,
            middle = 0,
            slope = 0;
        for (int i = 0; i < 80; i++)
        {
            double area = steelArea + (concrete * (to - from));
            double first = steelFirst + (concrete * ((to * to) - (from * from)) / 2);
            double second = steelSecond + (concrete * ((to * to * to) - (from * from * from)) / 3);
            double inverse = 1 / ((area * second) - (first * first));
            middle = ((force * second) - (moment * first)) * inverse;
            slope = ((moment * area) - (force * first)) * inverse;
            double neutral = slope == 0 ? (middle < 0 ? 0.5 : -0.5) : Math.Clamp(-middle / slope, -0.5, 0.5);
            (double nextFrom, double nextTo) = slope >= 0 ? (-0.5, neutral) : (neutral, 0.5);
            if (Math.Abs(nextFrom - from) + Math.Abs(nextTo - to) < 1e-4 || (nextFrom == nextTo && from == to))
            {
                break;
            }

            (from, to) = (nextFrom, nextTo);
        }

        return new CrackedStrip(h, modularRatio, middle + (slope / 2), middle - (slope / 2));
    }

    /// <summary>The stress in a bar at a distance from the top or the bottom face.</summary>
    public double BarStress(bool top, double axis) =>
        double.Lerp(top ? AtTop : AtBottom, top ? AtBottom : AtTop, axis / Thickness);

    /// <summary>
    /// Depth of the compression zone. It is negative where the neutral axis lies outside a section in tension.
    /// </summary>
    public double CompressionDepth()
    {
        double high = Math.Max(AtTop, AtBottom),
            low = Math.Min(AtTop, AtBottom);
        return high <= 0 ? Thickness : Math.Max(-low * Thickness / Math.Max(high - low, 1e-9), -Thickness);
    }
}
