using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE;

/// <summary>
/// Shell forces that act together, in kN/m and kNm/m. h is the hoop direction (x in a slab), and v the vertical one
/// (y). Tension is positive, and a positive moment stretches the outer or top face.
/// </summary>
public readonly record struct SiloForces(
    double Nh = 0,
    double Nv = 0,
    double Nhv = 0,
    double Mh = 0,
    double Mv = 0,
    double Mhv = 0,
    double Vh = 0,
    double Vv = 0
)
{
    internal static SiloForces Of(Resultants r) => new(r.Nh, r.Nv, r.Nhv, r.Mh, r.Mv, r.Mhv, r.Vh, r.Vv);

    internal Resultants ToResultants() => new(Nh, Nv, Nhv, Mh, Mv, Mhv, Vh, Vv);
}

/// <summary>The forces under the combination and fill pattern that make one effect largest.</summary>
/// <param name="Combination">The id of that combination.</param>
/// <param name="Factors">By the id of each load case that acts.</param>
public sealed record SiloExtreme(SiloForces Forces, string Combination, IReadOnlyDictionary<string, double> Factors);

/// <summary>
/// A place where a shell is designed, with its forces. Peaks are averaged as they are for the design.
/// </summary>
public sealed class SiloDesignPoint
{
    private readonly AnalysedSilo _silo;
    private readonly DesignPoint _point;

    internal SiloDesignPoint(AnalysedSilo silo, DesignPoint point) => (_silo, _point) = (silo, point);

    /// <summary>wall, support, hopper, slab, roof or raft.</summary>
    public string Part => _point.Panel.Part.Key();

    /// <summary>The cell or interstice that it belongs to; empty in the raft.</summary>
    public string Compartment => _point.Panel.Owner?.Name ?? "";

    /// <summary>On the mid-surface.</summary>
    public SiloPoint Position => SiloPoint.Of(_point.Position);

    /// <summary>The forces in one load case.</summary>
    /// <exception cref="InputException">There is no such load case.</exception>
    public SiloForces In(string loadCase) => SiloForces.Of(_silo.ForcesAt(_point)[_silo.Loads.IndexOf(loadCase)]);

    /// <summary>The worst of all combinations and fill patterns of a design situation.</summary>
    /// <param name="situation">Such as <c>uls</c> or <c>quasi-permanent</c>.</param>
    /// <param name="effect">Weights on the forces: <c>new(Nh: 1)</c> finds the greatest hoop tension.</param>
    /// <exception cref="InputException">That situation does not apply to this silo.</exception>
    public SiloExtreme Largest(string situation, SiloForces effect)
    {
        Response response = _silo.ForcesAt(_point);
        Envelope envelope = _silo.Envelopes[_silo.Loads.SituationOf(situation, "situation")];
        Combination worst = envelope.NewSearch().Governing(response, effect.ToResultants());
        var factors = worst.Factors.ToDictionary(term => _silo.Loads.Cases[term.Case].Name, term => term.Factor);
        return new SiloExtreme(SiloForces.Of(response.Under(worst)), worst.Name, factors);
    }
}
