using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Members;

/// <summary>A cage under axial force and bending about both axes. My bends it in the plane of its depth.</summary>
internal sealed class BiaxialBending(Cage cage, DesignStrengths strengths)
{
    private static readonly Formula Interaction = new(
        MemberClauses.Biaxial,
        "Interaction of the two moments, which is 1 at failure",
        "eta",
        "",
        (double lambda, double M_Edy, double M_Rdy, double M_Edz, double M_Rdz, double a) =>
            Math.Pow(lambda * M_Edy / M_Rdy, a) + Math.Pow(lambda * M_Edz / M_Rdz, a)
    );

    private static readonly Formula AtFailure = new(
        Clause.Mechanics,
        "Axial force at failure",
        "N_u",
        "kN",
        (double lambda, double N) => lambda * N
    );

    private static readonly Formula Plastic = new(
        MemberClauses.Biaxial,
        "Resistance to axial force alone",
        "N_Rd",
        "kN",
        (double b, double h, double f_cd, double A_s, double f_yd) => ((b * h * f_cd) + (A_s * f_yd)) / 1000
    );

    private static readonly Formula Power = new(
        MemberClauses.Biaxial,
        "Exponent of the interaction",
        "a",
        "",
        (double N_u, double N_Rd) =>
            -N_u / N_Rd <= 0.7
                ? 1 + (Math.Max((-N_u / N_Rd) - 0.1, 0) / 1.2)
                : Math.Min(1.5 + (((-N_u / N_Rd) - 0.7) / 0.6), 2)
    );

    private static readonly Formula Use = new(MemberClauses.Biaxial, "Utilisation", "u", "", (double lambda) =>
        1 / lambda
    );

    private readonly InteractionCurve _aboutY = new(cage.Width, cage.Depth, cage.Rows, strengths);
    private readonly InteractionCurve _aboutZ = new(cage.Depth, cage.Width, cage.Turned.Rows, strengths);
    private readonly double _plastic = Plastic.Of(
        null,
        cage.Width,
        cage.Depth,
        strengths.Fcd,
        cage.SteelArea,
        strengths.Fyd
    );

    /// <summary>
    /// The number by which all three forces must be divided to lie on the failure surface. Tension is positive.
    /// </summary>
    public double Utilisation(double n, double my, double mz, Trace? trace = null)
    {
        (my, mz) = (Math.Abs(my), Math.Abs(mz));
        double low = 1e-9,
            high = 1e9;
        for (int step = 0; step < 32; step++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = Holds(n / middle, my / middle, mz / middle) ? (low, middle) : (middle, high);
        }

        if (trace is not null)
        {
            Explain(n, my, mz, 1 / high, trace);
        }

        return high;
    }

    /// <summary>
    /// Whether the forces lie within the failure surface, which is far cheaper to find than the utilisation.
    /// </summary>
    public bool Holds(double n, double my, double mz)
    {
        (double aboutY, double aboutZ) = (_aboutY.MomentAt(n), _aboutZ.MomentAt(n));
        return aboutY > 0
            && aboutZ > 0
            && Interaction.Of(null, 1, Math.Abs(my), aboutY, Math.Abs(mz), aboutZ, Power.Of(null, n, _plastic)) <= 1;
    }

    private void Explain(double n, double my, double mz, double factor, Trace trace)
    {
        trace.Given(MemberClauses.Biaxial, "Factor on all three forces at failure, by iteration", "lambda", factor, "");
        double force = AtFailure.Of(trace, factor, n);
        (var aboutY, var aboutZ) = (new Trace(), new Trace());
        double resistanceY = CageSteps.Resistance(aboutY, cage, strengths, force);
        double resistanceZ = CageSteps.Resistance(aboutZ, cage.Turned, strengths, force);
        trace.Add(aboutY, "Bending resistance in the plane of the depth", "M_Rdy");
        trace.Add(aboutZ, "Bending resistance in the plane of the width", "M_Rdz");
        Plastic.Of(trace, cage.Width, cage.Depth, strengths.Fcd, cage.SteelArea, strengths.Fyd);
        if (Math.Min(resistanceY, resistanceZ) > 0.01)
        {
            Interaction.Of(trace, factor, my, resistanceY, mz, resistanceZ, Power.Of(trace, force, _plastic));
        }

        Use.Of(trace, factor);
    }
}
