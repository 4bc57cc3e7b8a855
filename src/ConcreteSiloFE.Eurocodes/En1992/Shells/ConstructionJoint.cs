using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>
/// Shear along a level joint between two pours of a wall, by (6.25) of EN 1992-1-1. Its cohesion is not counted, since
/// tension or an earthquake takes it away. Forces are in kN/m.
/// </summary>
internal static class ConstructionJoint
{
    /// <summary>μ of a rough face, 6.2.5(2).</summary>
    public const double Friction = 0.7;

    private static readonly Formula Shear = new(
        Clause.Mechanics,
        "Shear along the joint",
        "v_Ed",
        "kN/m",
        (double n_xy, double v_y) => Math.Sqrt(Math.Pow(n_xy, 2) + Math.Pow(v_y, 2))
    );

    private static readonly Formula Clamping = new(
        MemberClauses.Interface,
        "Force that the bars across the joint must hold",
        "n_t",
        "kN/m",
        (double n_y, double v_Ed, double mu) => Math.Max(n_y + (v_Ed / mu), 0)
    );

    private static readonly Formula Crushing = new(
        MemberClauses.Interface,
        "Largest shear that the joint can pass",
        "v_Rd",
        "kN/m",
        (double nu, double f_cd, double h) => 0.5 * nu * f_cd * h
    );

    private static readonly Formula Use = new(
        MemberClauses.Interface,
        "Utilisation",
        "u",
        "",
        (double n_t, double n_Rd, double v_Ed, double v_Rd) => Math.Max(n_t / n_Rd, v_Ed / v_Rd)
    );

    /// <summary>The design strength of all the vertical bars.</summary>
    public static double TieStrength(ShellSection section, DesignStrengths strengths) =>
        section.Bars.Where(layer => !layer.AlongX).Sum(layer => layer.Area * layer.Tension(strengths)) / 1000;

    public static double Utilisation(
        in ShellForces forces,
        double ties,
        double thickness,
        DesignStrengths strengths,
        Trace? trace = null
    )
    {
        double shear = Shear.Of(trace, forces.Nxy, forces.Vy);
        trace?.Given(MemberClauses.Interface, "Friction on a rough joint", "mu", Friction, "");
        double clamping = Clamping.Of(trace, forces.Ny, shear, Friction);
        trace?.Given(Clause.Mechanics, "Design strength of the vertical bars", "n_Rd", ties, "kN/m");
        return Use.Of(trace, clamping, ties, shear, Resistance(thickness, strengths, trace));
    }

    /// <summary>The largest shear that the joint can pass.</summary>
    public static double Resistance(double thickness, DesignStrengths strengths, Trace? trace = null) =>
        Crushing.Of(trace, strengths.Nu, strengths.Fcd, thickness);
}
