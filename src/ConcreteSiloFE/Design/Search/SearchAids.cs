using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Design.Search;

/// <summary>
/// What the search knows of the shape of one check: how to rank forces quickly, and which way its utilisation rises.
/// Nothing here enters a utilisation that is reported as governing.
/// </summary>
internal class SearchAids(SectionCheck check, double thickness)
{
    /// <summary>
    /// A check with several local maxima is climbed from this many combinations. Fewer miss peaks that enumeration
    /// finds.
    /// </summary>
    protected const int ManyStarts = 8;

    /// <summary>The step of a finite difference, as a stress over the thickness, in MPa.</summary>
    private const double StepStress = 0.002;

    /// <summary>The lever arm of that step in a moment, over the thickness.</summary>
    private const double StepArm = 0.5;

    private const int FirstMoment = 3;
    private const int FirstShear = 6;

    public SectionCheck Check => check;

    /// <summary>Of the section, in mm.</summary>
    public double Thickness => thickness;

    /// <summary>
    /// The check is slow, and has an <see cref="IsSurelyBelow"/> that is not.
    /// </summary>
    public virtual bool IsScreened => false;

    /// <summary>
    /// How many combinations are climbed from at a high point. A check that is nearly convex needs one.
    /// </summary>
    public virtual int Starts => check is RequiredSteelCheck or CrackWidthCheck ? ManyStarts : 1;

    /// <summary>It has a ridge, and may peak at a combination that is the worst for no linear effect.</summary>
    public virtual bool HasRidge => check is CrackWidthCheck;

    /// <summary>
    /// With a light layer it is the lesser of two rules, and may peak where they cross, far from a climb's end.
    /// </summary>
    public bool HasSecondRidge(int output) => check is CrackWidthCheck cracks && cracks.HasLightLayer(output);

    public static SearchAids For(SectionCheck check, double thickness) =>
        check switch
        {
            BendingCheck bending => new BendingAids(bending),
            ShearCheck shear => new ShearAids(shear, thickness),
            _ => new SearchAids(check, thickness),
        };

    /// <summary>One output takes as long as all of them.</summary>
    public bool GivesAllOutputs => check is not CrackWidthCheck;

    /// <summary>For a check without a bound: lowers that of each candidate that another outdoes.</summary>
    /// <remarks>Less tension with less moment cannot open a wider crack.</remarks>
    public void RuleOut(Candidates all, int output, Span<float> bounds)
    {
        if (check is not CrackWidthCheck cracks || !cracks.RisesWithBothForces(output))
        {
            return;
        }

        int sign = ShellSection.IsTop(output) ? 1 : -1;
        Span<(double N, double M)> along = stackalloc (double, double)[all.Count];
        for (int n = 0; n < all.Count; n++)
        {
            along[n] = StripForces.Along(all[n], ShellSection.IsX(output), thickness);
        }

        for (int n = 0; n < all.Count; n++)
        {
            foreach ((double force, double moment) in along)
            {
                bounds[n] =
                    force > along[n].N && sign * moment > sign * along[n].M ? float.NegativeInfinity : bounds[n];
            }
        }
    }

    /// <summary>A proof that the utilisation is under a limit. False proves nothing.</summary>
    public virtual bool IsSurelyBelow(in ShellForces forces, double limit) => false;

    /// <summary>
    /// Linear effects that may lead from a local maximum to a higher one, which its gradient does not show.
    /// </summary>
    public virtual IEnumerable<ShellForces> OtherEffects(ShellForces atMaximum, int output) =>
        check.ByLayer ? StartingEffects.AlongBars(output, thickness) : [];

    /// <summary>The linear effect that the utilisation follows near these forces.</summary>
    public virtual ShellForces Gradient(in ShellForces forces, int output)
    {
        Span<double> rates = stackalloc double[ShellForces.Count];
        Span<double> moved = [forces.Nx, forces.Ny, forces.Nxy, forces.Mx, forces.My, forces.Mxy, forces.Vx, forces.Vy];
        double here = check.Evaluate(forces, output);

        // No check of service depends on the transverse shears, nor do the bars where there are no links.
        bool hasShears = DesignBasis.IsUltimate(check.Situation) && check is not LongitudinalCheck { HasLinks: false };
        int count = hasShears ? ShellForces.Count : FirstShear;
        for (int i = 0; i < count; i++)
        {
            // The step leads away from zero, where absolute values have their kink.
            double arm = i is >= FirstMoment and < FirstShear ? StepArm * thickness.ToMetres() : 1;
            double step = Math.CopySign(StepStress * thickness * arm, moved[i]);
            moved[i] += step;
            rates[i] = (check.Evaluate(ShellForces.From(moved), output) - here) / step;
            moved[i] -= step;
        }

        return ShellForces.From(rates);
    }
}
