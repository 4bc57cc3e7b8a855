using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>The highest lasting tensions of a zone along one layer of bars, before cracking, in MPa.</summary>
/// <param name="Face">At the layer's face.</param>
/// <param name="Middle">At the mid-surface.</param>
/// <param name="Both">What both faces of one point reach, at once or in turn, so that their cracks meet.</param>
internal readonly record struct FaceTension(double Face, double Middle, double Both)
{
    public double ShowFace(Trace? trace) =>
        Trace.Show(
            trace,
            Clause.Mechanics,
            "Highest tension of the uncracked face in the whole zone",
            "sigma_ct",
            Face,
            "MPa"
        );

    public double ShowMiddle(Trace? trace) =>
        Trace.Show(
            trace,
            Clause.Mechanics,
            "Highest tension of the uncracked mid-surface in the whole zone",
            "sigma_ct",
            Math.Min(Middle, Face),
            "MPa"
        );

    public double ShowBoth(Trace? trace) =>
        Trace.Show(
            trace,
            Clause.Mechanics,
            "Highest tension that both faces of a point reach in turn, in the whole zone",
            "sigma_alt",
            Both,
            "MPa"
        );
}
