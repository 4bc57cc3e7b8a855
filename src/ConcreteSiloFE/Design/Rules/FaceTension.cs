using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Design.Rules;

/// <summary>The highest lasting tensions of a zone along one layer of bars, before cracking, in MPa.</summary>
/// <param name="Face">At the layer's face.</param>
/// <param name="Middle">At the mid-surface.</param>
/// <param name="Both">What both faces of one point reach, at once or in turn, so that their cracks meet.</param>
internal readonly record struct FaceTension(double Face, double Middle, double Both)
{
    public double ShowFace(Trace? trace) =>
        Show(trace, "Highest tension of the uncracked face in the whole zone", "sigma_ct", Face);

    public double ShowMiddle(Trace? trace) =>
        Show(trace, "Highest tension of the uncracked mid-surface in the whole zone", "sigma_ct", Math.Min(Middle, Face));

    public double ShowBoth(Trace? trace) =>
        Show(trace, "Highest tension that both faces of a point reach in turn, in the whole zone", "sigma_alt", Both);

    private static double Show(Trace? trace, string title, string symbol, double stress)
    {
        trace?.Given(Clause.Mechanics, title, symbol, stress, "MPa");
        return stress;
    }
}
