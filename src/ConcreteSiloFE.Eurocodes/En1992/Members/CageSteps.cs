using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Members;

/// <summary>Shows the sizes of a cage, and its bending resistance by plane sections.</summary>
internal static class CageSteps
{
    private static readonly Formula Depth = new(Clause.Mechanics, "Effective depth", "d", "mm", (double h, double a) =>
        h - a
    );

    private static readonly Formula ConcreteForce = new(
        En1992Clauses.Bending,
        "Axial force from the concrete",
        "N_R",
        "kN",
        (double F_c, double b) => -F_c * b / 1000
    );

    private static readonly Formula ConcreteMoment = new(
        En1992Clauses.Bending,
        "Moment from the concrete",
        "M_R",
        "kNm",
        (double N_R, double y_c, double h) => N_R * (y_c - (h / 2)) / 1000
    );

    private static readonly Formula RowDepth = new(
        Clause.Mechanics,
        "Depth of the next row of bars",
        "y",
        "mm",
        (double a, double j, double h, double n_r) => a + ((j - 1) * (h - (2 * a)) / (n_r - 1))
    );

    private static readonly Formula WithRowForce = new(
        En1992Clauses.Bending,
        "Axial force, with this row",
        "N_R",
        "kN",
        (double N_R, double n_b, double A_b, double sigma_s) => N_R + (n_b * A_b * sigma_s / 1000)
    );

    private static readonly Formula WithRowMoment = new(
        En1992Clauses.Bending,
        "Moment, with this row",
        "M_R",
        "kNm",
        (double M_R, double n_b, double A_b, double sigma_s, double y, double h) =>
            M_R + (n_b * A_b * sigma_s * (y - (h / 2)) / 1000000)
    );

    public static IEnumerable<Phrase> Describe(Cage cage)
    {
        (double count, double across, double down) = (cage.Count, cage.BarsAcross, cage.BarsDown);
        (double legsAcross, double legsDown) = (cage.LegsAcross, cage.LegsDown);
        yield return Phrase.Of($"Width {cage.Width:0.#} mm, depth {cage.Depth:0.#} mm");
        yield return Phrase.Of(
            $"{count:0} bars Ø{cage.Diameter:0.#} of Ab = {cage.BarArea:0.#} mm², As = {cage.SteelArea:0.#} mm²"
        );
        yield return Phrase.Of($"{across:0} bars across the width and {down:0} down the depth, counting the corners");
        yield return Phrase.Of(
            $"Their cover c = {cage.Cover + cage.LinkDiameter:0.#} mm, axis a = {cage.AxisDistance:0.#} mm"
        );
        yield return Phrase.Of(
            $"Links Ø{cage.LinkDiameter:0.#} at {cage.LinkSpacing:0.#} mm, asw = {cage.LegArea:0.#} mm²/m in each leg"
        );
        yield return Phrase.Of($"{legsAcross:0} legs along the depth and {legsDown:0} along the width");
    }

    public static double EffectiveDepth(Trace? trace, Cage cage) => Depth.Of(trace, cage.Depth, cage.AxisDistance);

    /// <summary>The steps to MRd in the plane of the cage's depth, under an axial force in kN.</summary>
    public static double Resistance(Trace trace, Cage cage, DesignStrengths strengths, double force)
    {
        double low = 1e-6 * cage.Depth,
            high = 1e3 * cage.Depth;
        for (int step = 0; step < 40; step++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = At(null, cage, strengths, middle).Force > force ? (middle, high) : (low, middle);
        }

        trace.Given(En1992Clauses.Bending, "Neutral axis, by iteration to that axial force", "x", high, "mm");
        return At(trace, cage, strengths, high).Moment;
    }

    private static (double Force, double Moment) At(Trace? trace, Cage cage, DesignStrengths strengths, double x)
    {
        var block = StressBlock.Of(trace, x, cage.Depth, strengths);
        double force = ConcreteForce.Of(trace, block.Force, cage.Width);
        double moment = ConcreteMoment.Of(trace, force, block.Depth, cage.Depth);
        for (int row = 1; row <= cage.BarsDown; row++)
        {
            double y = RowDepth.Of(trace, cage.AxisDistance, row, cage.Depth, cage.BarsDown);
            double stress = block.BarStress(trace, y),
                bars = row == 1 || row == cage.BarsDown ? cage.BarsAcross : 2;
            force = WithRowForce.Of(trace, force, bars, cage.BarArea, stress);
            moment = WithRowMoment.Of(trace, moment, bars, cage.BarArea, stress, y, cage.Depth);
        }

        return (force, moment);
    }
}
