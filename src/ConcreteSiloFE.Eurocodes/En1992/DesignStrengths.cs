using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992;

/// <summary>The materials with the partial factors of one design situation. Stresses are in MPa.</summary>
internal sealed class DesignStrengths
{
    private static readonly Formula Compression = new(
        En1992Clauses.ConcreteStrength,
        "Design compressive strength",
        "f_cd",
        "MPa",
        (double alpha_cc, double f_ck, double gamma_c) => alpha_cc * f_ck / gamma_c
    );

    private static readonly Formula Tension = new(
        En1992Clauses.ConcreteStrength,
        "Design tensile strength",
        "f_ctd",
        "MPa",
        (double alpha_ct, double f_ctm, double gamma_c) => alpha_ct * 0.7 * f_ctm / gamma_c
    );

    private static readonly Formula Yield = new(
        En1992Clauses.SteelStrength,
        "Design yield strength",
        "f_yd",
        "MPa",
        (double f_yk, double gamma_s) => f_yk / gamma_s
    );

    private static readonly Formula CrackedStrength = new(
        En1992Clauses.Struts,
        "Strength reduction of cracked concrete",
        "nu",
        "",
        (double nu_0, double f_ck, double f_0) => nu_0 * (1 - (f_ck / f_0))
    );

    public DesignStrengths(
        ConcreteMaterial concrete,
        SteelMaterial steel,
        ConcreteValues annex,
        MaterialFactors factors
    )
    {
        Concrete = concrete;
        Steel = steel;
        Annex = annex;
        GammaC = factors.GammaC;
        GammaS = factors.GammaS;
        GammaV = factors.GammaV;
        (Fcd, Fctd, Fyd, Nu) = Explain(null);
    }

    public ConcreteMaterial Concrete { get; }

    public SteelMaterial Steel { get; }

    public ConcreteValues Annex { get; }

    public double GammaC { get; }

    public double GammaS { get; }

    public double GammaV { get; }

    /// <summary>The size of the aggregate in mm, where shells follow the shear rule of 2023; else null.</summary>
    public double? AggregateInShear { get; init; }

    public double Fcd { get; }

    public double Fctd { get; }

    public double Fyd { get; }

    /// <summary>The factor ν on fcd for struts that cracks cross.</summary>
    public double Nu { get; }

    public (double Fcd, double Fctd, double Fyd, double Nu) Explain(Trace? trace) =>
        (
            Compression.Of(trace, Annex.AlphaCc, Concrete.Fck, GammaC),
            Tension.Of(trace, Annex.AlphaCt, Concrete.Fctm, GammaC),
            Yield.Of(trace, Steel.Fyk, GammaS),
            CrackedStrength.Of(trace, Annex.Shear.NuFactor, Concrete.Fck, Annex.Shear.NuStrength)
        );
}
