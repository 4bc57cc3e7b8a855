using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>
/// Transverse shear in a shell, in its principal direction as EN 1992-2 Annex LL has it. By EN 1992-1-1 6.2, where
/// tension can leave a facet no resistance at all, the two directions of the bars are checked too.
/// </summary>
internal sealed class ShellShear
{
    /// <summary>Where tension leaves no resistance, this stress in MPa is still taken as no shear at all.</summary>
    public const double NegligibleStress = 0.01;

    private static readonly Facet[] AlongBars = Facet.Fan(2);

    /// <summary>The weakest direction is looked for among these.</summary>
    private static readonly Facet[] Facets = Facet.Fan(8);

    private static readonly Formula Size = new(En1992Clauses.ShearWithoutLinks, "Size factor", "k", "", (double d) =>
        Math.Min(1 + Math.Sqrt(200 / d), 2)
    );

    private static readonly Formula Ratio = new(
        En1992Clauses.ShearWithoutLinks,
        "Ratio of tension steel across the facet",
        "rho_l",
        "",
        (double A_sl, double d) => Math.Min(A_sl / (1000 * d), 0.02)
    );

    private static readonly Formula Strength = new(
        En1992Clauses.ShearWithoutLinks,
        "Shear strength without axial force",
        "v_c",
        "MPa",
        (double C_Rd_c, double k, double rho_l, double f_ck, double c_min) =>
            Math.Max(C_Rd_c * k * Math.Pow(100 * rho_l * f_ck, 1.0 / 3), c_min * Math.Pow(k, 1.5) * Math.Sqrt(f_ck))
    );

    private static readonly Formula WithoutLinks = new(
        En1992Clauses.ShearWithoutLinks,
        "Resistance without links; tension lowers it",
        "V_Rd_c",
        "kN/m",
        (double v_c, double k_1, double n_Ed, double h, double f_cd, double d) =>
            Math.Max(v_c + (k_1 * Math.Min(-n_Ed / h, 0.2 * f_cd)), 0) * d
    );

    private static readonly Formula NearContraflexure = new(
        Clause.Own,
        "Within one depth of contraflexure, between the two faces",
        "V_Rd_c",
        "kN/m",
        (double V_Rd_c_1, double V_Rd_c_2, double m_Ed, double V_Ed, double d) =>
            V_Rd_c_2 + ((V_Rd_c_1 - V_Rd_c_2) * 1000 * Math.Abs(m_Ed) / (V_Ed * d))
    );

    private static readonly Formula Use = new(
        En1992Clauses.ShearWithoutLinks,
        "Utilisation",
        "u",
        "",
        (double V_Ed, double V_Rd_c) => V_Ed / V_Rd_c
    );

    private static readonly Formula Negligible = new(
        Clause.Own,
        "Shear that counts as none, where tension leaves no resistance",
        "V_Rd_c",
        "kN/m",
        (double d) => NegligibleStress * d
    );

    private static readonly Formula Lost = new(
        En1992Clauses.ShearWithoutLinks,
        "Resistance lost to the tension",
        "Delta_V_n",
        "kN/m",
        (double k_1, double n_Ed, double h, double d) => k_1 * n_Ed / h * d
    );

    private static readonly Formula Unstretched = new(
        Clause.Own,
        "Resistance without the tension",
        "V_Rd_0",
        "kN/m",
        (double V_Rd_c, double Delta_V_n, double v_c, double d) =>
            V_Rd_c > 0 ? V_Rd_c + Delta_V_n : Math.Min(v_c * d, Delta_V_n)
    );

    private static readonly Formula Overload = new(
        Clause.Own,
        "Factor by which shear and tension together are too large",
        "u",
        "",
        (double V_Ed, double Delta_V_n, double V_Rd_0) => (V_Ed + Delta_V_n) / V_Rd_0
    );

    private static readonly Formula LeastLinks = new(
        En1992Clauses.SlabLinks,
        "Least links",
        "a_sw_min",
        "mm²/m²",
        (double c_w, double f_ck, double f_yk) => 1000000 * c_w * Math.Sqrt(f_ck) / f_yk
    );

    private readonly ShellSection _section;
    private readonly DesignStrengths _strengths;
    private readonly double _links;
    private readonly ShearOf2023? _of2023;
    private readonly ShearFace _weakest;
    private readonly ShearTruss _truss;

    /// <param name="section">The bars.</param>
    /// <param name="strengths">The materials.</param>
    /// <param name="links">Area of links in mm²/m², or 0.</param>
    public ShellShear(ShellSection section, DesignStrengths strengths, double links = 0)
    {
        (_section, _strengths, _links) = (section, strengths, links);
        _of2023 = strengths.AggregateInShear is { } aggregate ? new ShearOf2023(strengths, aggregate) : null;
        ShearFace[] faces =
        [
            .. Facets.SelectMany(facet => new[] { FaceOn(facet, true, null), FaceOn(facet, false, null) }),
        ];
        Depth = faces.Min(face => face.Depth);
        _weakest = new ShearFace(Depth, faces.Min(face => face.Strength));
        _truss = new ShearTruss(links, Depth, strengths);
    }

    /// <summary>The least effective depth, in mm.</summary>
    public double Depth { get; }

    public ShellSection Section => _section;

    public DesignStrengths Strengths => _strengths;

    /// <summary>In mm²/m².</summary>
    public double LinkArea => _links;

    /// <summary>VRd,c of a strip, in kN/m, for steel in mm²/m and an axial force in kN/m, tension positive.</summary>
    public static double Resistance(double h, double d, double steel, double n, DesignStrengths strengths) =>
        WithoutLinks.Of(
            null,
            BaseStrength(d, steel, strengths, null),
            strengths.Annex.Shear.AxialFactor,
            n,
            h,
            strengths.Fcd,
            d
        );

    public static double MinimumLinks(DesignStrengths strengths) =>
        LeastLinks.Of(null, strengths.Annex.Shear.MinimumLinkFactor, strengths.Concrete.Fck, strengths.Steel.Fyk);

    /// <inheritdoc cref="ShearTruss.RequiredLinks"/>
    public double RequiredLinks(in ShellForces forces) => _truss.RequiredLinks(forces);

    /// <inheritdoc cref="ShearTruss.StrutUtilisation"/>
    public double StrutUtilisation(in ShellForces forces) => _truss.StrutUtilisation(forces);

    /// <summary>VEd over VRd, by the concrete alone or by the links, whichever is the stronger.</summary>
    public double Utilisation(in ShellForces forces, Trace? trace = null)
    {
        double plain = PlainUtilisation(forces, out Facet facet);
        if (_links > 0 && _truss.Utilisation(forces, null) < plain)
        {
            ShowLeastDepth(trace);
            return _truss.Utilisation(forces, trace);
        }

        return trace is null ? plain : OnFacet(forces, facet, trace);
    }

    /// <summary>Whether the concrete alone cannot carry the shear.</summary>
    public bool NeedsLinks(in ShellForces forces) => UpperBound(forces) > 1 && PlainUtilisation(forces, out _) > 1;

    /// <summary>A quick bound on the utilisation: principal shear and principal tension on the weakest facet.</summary>
    public double UpperBound(in ShellForces f)
    {
        if (_of2023 is not null)
        {
            return f.Shear / _of2023.LeastResistance(Depth);
        }

        double tension = new PlaneTensor(f.Nx, f.Ny, f.Nxy).Largest;
        return f.Shear / Math.Max(Resistance(_weakest, tension, null), NegligibleStress * Depth);
    }

    /// <summary>The forces with the tension that the truss adds, as far as the concrete leaves it the shear.</summary>
    public ShellForces WithTrussTension(in ShellForces forces, Trace? trace = null)
    {
        if (UpperBound(forces) <= ShearTruss.Onset)
        {
            return forces;
        }

        double plain = PlainUtilisation(forces, out Facet facet);
        if (plain <= ShearTruss.Onset)
        {
            return forces;
        }

        if (trace is not null)
        {
            var alone = new Trace();
            OnFacet(forces, facet, alone);
            trace.Add(alone, "Utilisation of the concrete alone in shear", "u_c");
            ShowLeastDepth(trace);
        }

        return _truss.WithTension(forces, plain, trace);
    }

    private static double BaseStrength(double d, double steel, DesignStrengths strengths, Trace? trace)
    {
        ShearValues values = strengths.Annex.Shear;
        return Strength.Of(
            trace,
            values.ConcreteFactor / strengths.GammaC,
            Size.Of(trace, d),
            Ratio.Of(trace, steel, d),
            strengths.Concrete.Fck,
            values.MinimumFactor
        );
    }

    private void ShowLeastDepth(Trace? trace)
    {
        if (trace is not null)
        {
            double h = _section.Thickness;
            int deepest = Enumerable
                .Range(0, ShellSection.Layers)
                .MaxBy(layer => _section.Pair(layer).Serving(ShellSection.IsTop(layer), h).Axis);
            BarLayer bars = FacetSteps.Serving(trace, _section.Pair(deepest), ShellSection.IsTop(deepest), h);
            FacetSteps.EffectiveDepth(trace, h, bars.Axis);
        }
    }

    private double PlainUtilisation(in ShellForces forces, out Facet facet)
    {
        double shear = forces.Shear * (forces.Vy < 0 ? -1 : 1);
        facet = shear == 0 ? AlongBars[0] : new Facet(forces.Vx / shear, forces.Vy / shear);
        double worst = OnFacet(forces, facet, null);
        foreach (Facet other in _of2023 is null ? AlongBars : [])
        {
            double utilisation = OnFacet(forces, other, null);
            (facet, worst) = utilisation > worst ? (other, utilisation) : (facet, worst);
        }

        return worst;
    }

    private double OnFacet(in ShellForces forces, Facet facet, Trace? trace)
    {
        double v = Math.Abs(forces.ShearOn(facet)),
            n = forces.Normal(facet),
            m = forces.Moment(facet);
        if (trace is not null)
        {
            FacetSteps.Forces(trace, forces, facet);
            FacetSteps.ShearOn(trace, forces, facet);
        }

        ShearFace pulled = FaceOn(facet, m >= 0, trace);
        double resistance = Resistance(forces, facet, pulled, trace);
        if (
            1000 * Math.Abs(m) < v * pulled.Depth
            && Resistance(forces, facet, FaceOn(facet, m < 0, null), null) is var weaker
            && weaker < resistance
        )
        {
            if (trace is not null)
            {
                var far = new Trace();
                Resistance(forces, facet, FaceOn(facet, m < 0, far), far);
                trace.Add(far, "The same with the bars of the other face", "V_Rd_c_2");
            }

            resistance = NearContraflexure.Of(trace, resistance, weaker, m, v, pulled.Depth);
        }

        bool isSpent = resistance < NegligibleStress * pulled.Depth;
        double ratio = v / (isSpent ? NegligibleStress * pulled.Depth : resistance);

        // As tension takes VRd,c to zero the ratio grows without bound, and no longer tells how badly it fails.
        if (_of2023 is null && ratio > 1 && n > 0 && Overloaded(v, n, resistance, pulled, null) < ratio)
        {
            return Overloaded(v, n, resistance, pulled, trace);
        }

        return trace is null ? ratio : Use.Of(trace, v, isSpent ? Negligible.Of(trace, pulled.Depth) : resistance);
    }

    private double Overloaded(double v, double n, double resistance, ShearFace pulled, Trace? trace)
    {
        double lost = Lost.Of(trace, _strengths.Annex.Shear.AxialFactor, n, _section.Thickness, pulled.Depth);
        return Overload.Of(trace, v, lost, Unstretched.Of(trace, resistance, lost, pulled.Strength, pulled.Depth));
    }

    private double Resistance(in ShellForces forces, Facet facet, ShearFace face, Trace? trace) =>
        _of2023 is null ? Resistance(face, forces.Normal(facet), trace)
        : forces.Shear == 0 ? _of2023.LeastResistance(face.Depth)
        : _of2023.Resistance(forces, facet, face.Steel, face.Depth, trace);

    private double Resistance(ShearFace face, double n, Trace? trace) =>
        WithoutLinks.Of(
            trace,
            face.Strength,
            _strengths.Annex.Shear.AxialFactor,
            n,
            _section.Thickness,
            _strengths.Fcd,
            face.Depth
        );

    private ShearFace FaceOn(Facet facet, bool top, Trace? trace)
    {
        double h = _section.Thickness;
        BarLayer x = FacetSteps.Serving(trace, _section.X, top, h),
            y = FacetSteps.Serving(trace, _section.Y, top, h);
        if (trace is not null)
        {
            FacetSteps.EffectiveDepth(trace, h, FacetSteps.Across(trace, x, y, facet).Axis);
        }

        double d = h - (x.Axis * facet.Cos2) - (y.Axis * facet.Sin2);
        double across = (x.Area * facet.Cos2) + (y.Area * facet.Sin2);
        return new ShearFace(d, _of2023 is null ? BaseStrength(d, across, _strengths, trace) : 0, (x.Area, y.Area));
    }

    /// <param name="Strength">By 6.2.2, without axial force.</param>
    private readonly record struct ShearFace(double Depth, double Strength, (double X, double Y) Steel = default);
}
