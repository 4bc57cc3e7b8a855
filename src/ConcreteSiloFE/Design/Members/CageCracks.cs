using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Materials;

namespace ConcreteSiloFE.Design.Members;

/// <summary>The width of cracks at the faces of a column or beam, for bending in each plane in turn.</summary>
internal static class CageCracks
{
    private static readonly Formula Steel = new(
        Clause.Mechanics,
        "Steel at each face, per metre of width",
        "A_s",
        "mm²/m",
        (double n_b, double A_b, double b) => 1000 * n_b * A_b / b
    );

    private static readonly Formula Force = new(
        Clause.Own,
        "Axial force per metre; the bars along the sides take their share of a tension",
        "n",
        "kN/m",
        (double N_Ed, double b, double n_b, double n_tot) =>
            N_Ed > 0 ? 2000 * N_Ed * n_b / (n_tot * b) : 1000 * N_Ed / b
    );

    private static readonly Formula Moment = new(
        Clause.Mechanics,
        "Moment per metre",
        "m",
        "kNm/m",
        (double M_Ed, double b) => 1000 * Math.Abs(M_Ed) / b
    );

    public static double Utilisation(MemberStage stage, Cage cage, SectionForces forces, Trace? trace)
    {
        SiloMaterials materials = stage.Materials;
        (Cage Cage, double Moment)[] planes = [(cage, forces.My), (cage.Turned, forces.Mz)];
        (Cage worst, double moment) = planes.MaxBy(plane => Width(materials, plane.Cage, forces.N, plane.Moment, null));
        double limit = stage.Silo.Project.Design.CrackWidth ?? materials.Exposure.CrackWidth;
        trace?.Given(En1992Clauses.CrackLimits, "Limit on the crack width", "w_max", limit, "mm");
        double width = Width(materials, worst, forces.N, moment, trace);
        return Utilisations.Ratio(trace, En1992Clauses.CrackLimits, ("w_k", width), ("w_max", limit));
    }

    /// <summary>The section as a strip of shell.</summary>
    private static double Width(SiloMaterials materials, Cage cage, double n, double moment, Trace? trace)
    {
        double area = Steel.Of(trace, cage.BarsAcross, cage.BarArea, cage.Width);
        var face = new BarLayer(area, cage.AxisDistance, cage.Diameter, cage.Pitch);
        var pair = new BarPair(face, face);
        var section = new ServiceSection(
            new ShellSection(cage.Depth, pair, pair),
            materials.Persistent,
            materials.Creep
        );
        ShellForces forces = default(ShellForces) with
        {
            Nx = Force.Of(trace, n, cage.Width, cage.BarsAcross, cage.Count),
            Mx = Moment.Of(trace, moment, cage.Width),
        };
        return section.CrackWidth(section.Strip(forces, alongX: true, trace), 0, trace);
    }
}
