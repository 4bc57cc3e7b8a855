namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>
/// A strip of shell across one facet under axial force and bending, by EN 1992-1-1 6.1: plane sections and the
/// parabola-rectangle diagram.
/// </summary>
internal sealed class AxialBending
{
    private const int Bisections = 15;

    /// <summary>Positions round half the diagram, closest where lightly reinforced sections fail.</summary>
    private static readonly double[] Corners =
    [
        0,
        0.03,
        0.06,
        0.09,
        0.12,
        0.15,
        0.18,
        0.22,
        0.27,
        0.33,
        0.4,
        0.5,
        0.62,
        0.8,
        1,
        1.4,
        2,
    ];

    private readonly double _h;
    private readonly DesignStrengths _strengths;
    private readonly CrossingSteel[] _steel;
    private (double N, double M)[]? _sides;

    public AxialBending(ShellSection section, Facet facet, DesignStrengths strengths)
    {
        _h = section.Thickness;
        _strengths = strengths;
        _steel =
        [
            .. section.Steel.Select(layer => CrossingSteel.Of(layer, facet, strengths)).Where(steel => steel.Area > 0),
            // A trace of steel keeps the origin inside the diagram of a plain section.
            new(1e-5, 0, SteelMaterial.Es, strengths.Fyd, strengths.Fyd),
        ];
    }

    /// <summary>The forces over the resistance on the same ray of the interaction diagram.</summary>
    /// <param name="n">kN/m, tension positive.</param>
    /// <param name="m">kNm/m.</param>
    public double Utilisation(double n, double m) => Utilisation(n, m, out _);

    /// <param name="n">kN/m, tension positive.</param>
    /// <param name="m">kNm/m.</param>
    /// <param name="gradient">The rates at which the utilisation grows with n and m.</param>
    public double Utilisation(double n, double m, out (double N, double M) gradient)
    {
        (double N, double M) load = (n, 1000 * m / _h);
        ((double N, double M) from, (double N, double M) to, _) = Bracket(load, Bisections);

        // The chord between the last two points lies inside the diagram.
        double size = (from.N * from.N) + (from.M * from.M);
        (double N, double M) normal = Chord(from, to) ?? (from.N / size, from.M / size);
        gradient = (normal.N, normal.M * 1000 / _h);
        return (normal.N * load.N) + (normal.M * load.M);
    }

    /// <summary>The neutral axis at failure under forces in this ratio, in mm from the face that crushes.</summary>
    public (double Depth, bool TopCrushes) NeutralAxis(double n, double m)
    {
        double position = Bracket((n, 1000 * m / _h), 2 * Bisections).Position;
        double t = Math.Clamp(position <= 2 ? position : 4 - position, 1e-7, 2 - 1e-4);
        double parabola = _h * _strengths.Concrete.EpsilonC2 / _strengths.Concrete.EpsilonCu2;
        return (t <= 1 ? t * _h : _h - parabola + (parabola / (2 - t)), position > 2);
    }

    /// <summary>A quick bound on the utilisation, from a polygon inside the diagram.</summary>
    public double UpperBound(double n, double m)
    {
        double bound = 0,
            moment = 1000 * m / _h;
        foreach ((double N, double M) side in _sides ??= [.. Sides()])
        {
            double share = (side.N * n) + (side.M * moment);
            bound = share > bound ? share : bound;
        }

        return bound;
    }

    /// <summary>The line through two points of the diagram, as the weights on N and M/h that give 1 along it.</summary>
    private static (double N, double M)? Chord((double N, double M) from, (double N, double M) to)
    {
        double span = (from.N * to.M) - (from.M * to.N);
        return span > 1e-13 * ((from.N * from.N) + (from.M * from.M))
            ? ((to.M - from.M) / span, (from.N - to.N) / span)
            : null;
    }

    private static double Turn((double N, double M) from, (double N, double M) to)
    {
        double angle = Math.Atan2((from.N * to.M) - (from.M * to.N), (from.N * to.N) + (from.M * to.M));
        return angle < 0 ? angle + Math.Tau : angle;
    }

    /// <summary>Two close points of the diagram on either side of the load's ray, and the position between.</summary>
    private ((double N, double M) From, (double N, double M) To, double Position) Bracket(
        (double N, double M) load,
        int bisections
    )
    {
        (double N, double M) tension = Resistance(0),
            from = tension,
            to = tension;
        double target = Turn(tension, load),
            low = 0,
            high = 4;
        for (int i = 0; i < bisections; i++)
        {
            double middle = (low + high) / 2;
            (double N, double M) point = Resistance(middle);
            double turn = Turn(tension, point);

            // Near pure tension all bars may still yield; rounding must not take the diagram's end for its start.
            if (turn <= target && (middle < 2 || turn > 1e-12))
            {
                (low, from) = (middle, point);
            }
            else
            {
                (high, to) = (middle, point);
            }
        }

        return (from, to, (low + high) / 2);
    }

    /// <summary>Of a polygon inside the diagram, as the weights on N and M/h that give 1 along each.</summary>
    public IEnumerable<(double N, double M)> Sides()
    {
        (double N, double M)[] corners =
        [
            .. Corners.Concat(Corners.SkipLast(1).Reverse().Select(position => 4 - position)).Select(Resistance),
        ];
        return corners.Zip(corners.Skip(1), Chord).OfType<(double, double)>();
    }

    /// <summary>
    /// N and M/h round the diagram: pure tension at 0, the bottom crushing up to pure compression at 2, and the top
    /// crushing back to pure tension at 4.
    /// </summary>
    private (double N, double M) Resistance(double position)
    {
        ConcreteMaterial concrete = _strengths.Concrete;
        double side = position <= 2 ? 1 : -1,
            t = position <= 2 ? position : 4 - position;
        double depth = Math.Max(Math.Min(t, 1), 1e-9) * _h;
        double plateau = depth * (1 - (concrete.EpsilonC2 / concrete.EpsilonCu2)),
            parabola = depth - plateau;
        double slope = Math.Min(2 - t, 1),
            power = concrete.Exponent;
        double missing = parabola * (t <= 1 ? 1 : Math.Pow(slope, power));
        double force = _strengths.Fcd * (depth - (missing / (power + 1)));
        double aboutFace =
            _strengths.Fcd * ((depth * depth / 2) - (missing * ((plateau / (power + 1)) + (parabola / (power + 2)))));
        double n = -force,
            m = side * ((force * _h / 2) - aboutFace);
        foreach ((double area, double level, double modulus, double tension, double compression) in _steel)
        {
            double fromFace = (_h / 2) + (side * level);
            double strain = concrete.EpsilonC2 * ((slope * (fromFace - plateau) / parabola) - 1);
            double bar = area * Math.Clamp(modulus * strain, -compression, tension);
            n += bar;
            m += bar * level;
        }

        return (n, m / _h);
    }

    /// <param name="Area">Across the facet, in mm²/mm.</param>
    private readonly record struct CrossingSteel(
        double Area,
        double Level,
        double Modulus,
        double Tension,
        double Compression
    )
    {
        public static CrossingSteel Of(SteelLayer layer, Facet facet, DesignStrengths strengths) =>
            new(
                layer.Area / 1000 * layer.ShareOn(facet),
                layer.Level,
                layer.Modulus,
                layer.Tension(strengths),
                layer.Compression(strengths)
            );
    }
}
