using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>The truss of links and struts that carries the principal transverse shear of a shell.</summary>
/// <param name="links">Area of links in mm²/m², or 0.</param>
/// <param name="depth">The least effective depth, in mm.</param>
/// <param name="strengths">The materials.</param>
internal sealed class ShearTruss(double links, double depth, DesignStrengths strengths)
{
    /// <summary>The truss starts to work at this utilisation of the concrete alone, and works fully at 1.</summary>
    public const double Onset = 0.8;

    private static readonly Formula Principal = new(
        Clause.Mechanics,
        "Principal shear",
        "V_Ed",
        "kN/m",
        (double v_h, double v_v) => Math.Sqrt(Math.Pow(v_h, 2) + Math.Pow(v_v, 2))
    );

    private static readonly Formula AlongShear = new(
        Clause.Mechanics,
        "Axial force along the principal shear",
        "n_Ed",
        "kN/m",
        (double n_h, double n_v, double n_hv, double v_h, double v_v, double V_Ed) =>
            ((n_h * Math.Pow(v_h, 2)) + (n_v * Math.Pow(v_v, 2)) + (2 * n_hv * v_h * v_v)) / Math.Pow(V_Ed, 2)
    );

    private static readonly Formula Flattest = new(
        En1992Clauses.StrutsInTension,
        "Flattest struts; tension makes them steeper",
        "cot_theta_max",
        "",
        (double cot_theta_0, double n_Ed, double V_Ed) => Math.Max(cot_theta_0 - (0.1 * Math.Max(n_Ed, 0) / V_Ed), 1)
    );

    private static readonly Formula Strongest = new(
        En1992Clauses.ShearWithLinks,
        "Strut angle of the greatest resistance",
        "cot_theta",
        "",
        (double nu, double f_cd, double a_sw, double f_yd, double cot_theta_max) =>
            Math.Min(Math.Sqrt(Math.Max((1000000 * nu * f_cd / (a_sw * f_yd)) - 1, 1)), cot_theta_max)
    );

    private static readonly Formula Steepest = new(
        En1992Clauses.ShearWithLinks,
        "Steepest struts that the links allow",
        "cot_theta",
        "",
        (double V_Ed, double a_sw, double d, double f_yd, double cot_theta_0) =>
            Math.Min(Math.Max(1000000 * V_Ed / (a_sw * 0.9 * d * f_yd), 1), cot_theta_0)
    );

    private static readonly Formula WithLinks = new(
        En1992Clauses.ShearWithLinks,
        "Resistance of the links",
        "V_Rd_s",
        "kN/m",
        (double a_sw, double d, double f_yd, double cot_theta) => a_sw * 0.9 * d * f_yd * cot_theta / 1000000
    );

    private static readonly Formula Crushing = new(
        En1992Clauses.ShearWithLinks,
        "Resistance of the struts",
        "V_Rd_max",
        "kN/m",
        (double d, double nu, double f_cd, double cot_theta) => 0.9 * d * nu * f_cd / (cot_theta + (1 / cot_theta))
    );

    private static readonly Formula Use = new(
        En1992Clauses.ShearWithLinks,
        "Utilisation",
        "u",
        "",
        (double V_Ed, double V_Rd_s, double V_Rd_max) => V_Ed / Math.Min(V_Rd_s, V_Rd_max)
    );

    private static readonly Formula Share = new(Clause.Own, "Share of the truss that works", "k_t", "", (double u_c) =>
        Math.Min((u_c - Onset) / (1 - Onset), 1)
    );

    private static readonly Formula HoopForce = new(
        En1992Clauses.Sandwich,
        "With the tension of the shear truss, from here on",
        "n_h",
        "kN/m",
        (double n_h, double k_t, double v_h, double V_Ed, double cot_theta) =>
            n_h + (k_t * Math.Pow(v_h, 2) * cot_theta / V_Ed)
    );

    private static readonly Formula VerticalForce = new(
        En1992Clauses.Sandwich,
        "With the tension of the shear truss, from here on",
        "n_v",
        "kN/m",
        (double n_v, double k_t, double v_v, double V_Ed, double cot_theta) =>
            n_v + (k_t * Math.Pow(v_v, 2) * cot_theta / V_Ed)
    );

    private static readonly Formula InPlaneShear = new(
        En1992Clauses.Sandwich,
        "With the tension of the shear truss, from here on",
        "n_hv",
        "kN/m",
        (double n_hv, double k_t, double v_h, double v_v, double V_Ed, double cot_theta) =>
            n_hv + (k_t * v_h * v_v * cot_theta / V_Ed)
    );

    private bool IsOf2023 => strengths.AggregateInShear is not null;

    private double MaxCotTheta { get; } =
        strengths.AggregateInShear is not null && strengths.Steel.HasLowDuctility
            ? Math.Max(ShearOf2023.LowDuctility * strengths.Annex.Shear.MaxCotTheta, 1)
            : strengths.Annex.Shear.MaxCotTheta;

    private double Nu => IsOf2023 ? Math.Min(ShearOf2023.Nu, strengths.Nu) : strengths.Nu;

    /// <summary>The links that carry the whole shear with struts at 45°, in mm²/m².</summary>
    public double RequiredLinks(in ShellForces forces) => forces.Shear / WithLinks.Of(null, 1, depth, strengths.Fyd, 1);

    /// <summary>The shear over the resistance of struts at 45°. No links can help where it exceeds 1.</summary>
    public double StrutUtilisation(in ShellForces forces) =>
        forces.Shear / Crushing.Of(null, depth, Nu, strengths.Fcd, 1);

    public double Utilisation(in ShellForces f, Trace? trace)
    {
        double v = Principal.Of(trace, f.Vx, f.Vy);
        if (v == 0)
        {
            return 0;
        }

        double n = AlongShear.Of(trace, f.Nx, f.Ny, f.Nxy, f.Vx, f.Vy, v);
        double flattest = Flattest.Of(trace, MaxCotTheta, n, v);
        double cot = Strongest.Of(trace, Nu, strengths.Fcd, links, strengths.Fyd, flattest);
        double ofLinks = WithLinks.Of(trace, links, depth, strengths.Fyd, cot);
        return Use.Of(trace, v, ofLinks, Crushing.Of(trace, depth, Nu, strengths.Fcd, cot));
    }

    /// <summary>The forces with the tension that the truss adds along the shear, EN 1992-2 Annex LL.</summary>
    /// <param name="f">The forces.</param>
    /// <param name="plain">The utilisation of the concrete alone in shear, above <see cref="Onset"/>.</param>
    /// <param name="trace">Takes the steps.</param>
    public ShellForces WithTension(in ShellForces f, double plain, Trace? trace)
    {
        double share = Share.Of(trace, plain),
            v = Principal.Of(trace, f.Vx, f.Vy);
        double cot = links > 0 ? Steepest.Of(trace, v, links, depth, strengths.Fyd, MaxCotTheta) : 1;
        return f with
        {
            Nx = HoopForce.Of(trace, f.Nx, share, f.Vx, v, cot),
            Ny = VerticalForce.Of(trace, f.Ny, share, f.Vy, v, cot),
            Nxy = InPlaneShear.Of(trace, f.Nxy, share, f.Vx, f.Vy, v, cot),
        };
    }
}
