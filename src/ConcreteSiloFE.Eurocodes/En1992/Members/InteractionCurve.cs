namespace ConcreteSiloFE.Eurocodes.En1992.Members;

/// <summary>Bars at one depth below the compressed face, in mm and mm².</summary>
internal readonly record struct BarRow(double Depth, double Area);

/// <summary>
/// The bending resistance of a symmetric rectangular section against its axial force, by 6.1 with the
/// parabola-rectangle diagram. Forces are in kN with tension positive, and moments in kNm.
/// </summary>
internal sealed class InteractionCurve
{
    private const int Strips = 40;
    private const int Steps = 60;

    // Ordered from pure compression to pure tension. The curve is convex, so chords between them are on the safe side.
    private readonly double[] _forces;
    private readonly double[] _moments;

    public InteractionCurve(double width, double depth, ImmutableArray<BarRow> rows, DesignStrengths strengths)
    {
        double peak = strengths.Concrete.EpsilonC2;
        double ultimate = strengths.Concrete.EpsilonCu2;
        var points = new List<(double Force, double Moment)>();

        // Figure 6.1: wholly compressed sections turn about the fibre at εc2, and the others about the compressed face.
        double pivot = (1 - (peak / ultimate)) * depth;
        for (int step = 0; step < Steps / 4; step++)
        {
            double curvature = ultimate / depth * step / (Steps / 4);
            points.Add(Resultants(width, depth, rows, strengths, peak + (curvature * pivot), curvature));
        }

        for (int step = Steps; step > 0; step--)
        {
            points.Add(
                Resultants(
                    width,
                    depth,
                    rows,
                    strengths,
                    ultimate,
                    ultimate / (depth * Math.Pow((double)step / Steps, 1.5))
                )
            );
        }

        points.Add((rows.Sum(row => row.Area) * strengths.Fyd / 1e3, 0));
        _forces = [.. points.Select(point => point.Force)];
        _moments = [.. points.Select(point => Math.Max(0, point.Moment))];
    }

    /// <summary>MRd under this axial force; zero where the force alone is too much.</summary>
    public double MomentAt(double force)
    {
        int above = Array.FindIndex(_forces, known => known > force);
        if (above <= 0)
        {
            return 0;
        }

        double share = (force - _forces[above - 1]) / (_forces[above] - _forces[above - 1]);
        return double.Lerp(_moments[above - 1], _moments[above], share);
    }

    private static (double Force, double Moment) Resultants(
        double width,
        double depth,
        ImmutableArray<BarRow> rows,
        DesignStrengths strengths,
        double faceStrain,
        double curvature
    )
    {
        double compression = 0,
            moment = 0;
        void Add(double at, double force)
        {
            compression += force;
            moment += force * ((depth / 2) - at);
        }

        double strip = (curvature > 0 ? Math.Min(depth, faceStrain / curvature) : depth) / Strips;
        for (int index = 0; index < Strips; index++)
        {
            double at = (index + 0.5) * strip;
            double share = Math.Min(1, (faceStrain - (curvature * at)) / strengths.Concrete.EpsilonC2);
            Add(at, strengths.Fcd * (1 - Math.Pow(1 - share, strengths.Concrete.Exponent)) * width * strip);
        }

        foreach (BarRow row in rows)
        {
            Add(
                row.Depth,
                row.Area
                    * Math.Clamp(
                        SteelMaterial.Es * (faceStrain - (curvature * row.Depth)),
                        -strengths.Fyd,
                        strengths.Fyd
                    )
            );
        }

        return (-compression / 1e3, moment / 1e6);
    }
}
