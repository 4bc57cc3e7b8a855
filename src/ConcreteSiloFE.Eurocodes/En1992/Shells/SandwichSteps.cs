using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>Shows the steel of one layer from the state of equilibrium that a <see cref="Sandwich"/> found.</summary>
internal static class SandwichSteps
{
    private static readonly Formula StrutStress = new(
        En1992Clauses.MembraneSteel,
        "Stress in its struts",
        "sigma_c",
        "MPa",
        (double C_h, double C_v, double C_hv, double t) =>
            (((C_h + C_v) / 2) + Math.Sqrt(Math.Pow((C_h - C_v) / 2, 2) + Math.Pow(C_hv, 2))) / t
    );

    private static readonly Formula BarForce = new(
        En1992Clauses.Sandwich,
        "Force in the bars, by moments about the far bars; m pulls this face",
        "F_s",
        "kN/m",
        (double n, double m, double h, double a, double a_op, double C, double t, double C_op, double t_op) =>
            ((n * ((h / 2) - a_op)) + (1000 * m) + (C * (h - (t / 2) - a_op)) + (C_op * ((t_op / 2) - a_op)))
            / (h - a - a_op)
    );

    private static readonly Formula Area = new(
        En1992Clauses.MembraneSteel,
        "Steel required",
        "A_s_req",
        "mm²/m",
        (double F_s, double sigma_s) => 1000 * Math.Abs(F_s) / sigma_s
    );

    /// <summary>The area required, in mm²/m.</summary>
    public static double Show(Trace trace, in ShellForces f, ShellSection section, int layer, DesignStrengths strengths)
    {
        SandwichDesign design = new Sandwich(section, strengths).Design(f);
        double h = section.Thickness;
        Concrete(trace, f, h, true, design.Top, design.TopDepth, strengths);
        Concrete(trace, f, h, false, design.Bottom, design.BottomDepth, strengths);

        bool top = ShellSection.IsTop(layer),
            alongX = ShellSection.IsX(layer);
        (double n, double m) = alongX ? (f.Nx, f.Mx) : (f.Ny, f.My);
        (double C, double T) outer = (alongX ? design.Top.X : design.Top.Y, design.TopDepth);
        (double C, double T) inner = (alongX ? design.Bottom.X : design.Bottom.Y, design.BottomDepth);
        ((double C, double T) near, (double C, double T) far) = top ? (outer, inner) : (inner, outer);
        double force = BarForce.Of(
            trace,
            n,
            top ? m : -m,
            h,
            section[layer].Axis,
            section[layer ^ 1].Axis,
            near.C,
            near.T,
            far.C,
            far.T
        );
        double area = design.Areas[layer];
        double stress = area > 0 ? 1000 * Math.Abs(design.Forces[layer]) / area : strengths.Fyd;
        trace.Given(
            En1992Clauses.Bending,
            "Stress that the strains allow the bars, fyd at most",
            "sigma_s",
            stress,
            "MPa"
        );
        return Area.Of(trace, area > 0 ? force : 0, stress);
    }

    private static void Concrete(
        Trace trace,
        in ShellForces f,
        double h,
        bool top,
        PlaneTensor forces,
        double depth,
        DesignStrengths strengths
    )
    {
        if (depth == 0 && forces == default)
        {
            return;
        }

        Membrane.Strength(f, h, top, strengths, trace);
        trace.Given(En1992Clauses.Sandwich, "Concrete layer at that face, by iteration", "t", depth, "mm");
        trace.Given(En1992Clauses.Sandwich, "Compression in it, by iteration", "C_h", forces.X, "kN/m");
        trace.Given(En1992Clauses.Sandwich, "Compression in it, by iteration", "C_v", forces.Y, "kN/m");
        trace.Given(En1992Clauses.Sandwich, "Its share of in-plane shear and twisting", "C_hv", forces.Xy, "kN/m");
        if (depth > 0.1)
        {
            StrutStress.Of(trace, forces.X, forces.Y, forces.Xy, depth);
        }
    }
}
