using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>A few degrees of the rings of one pattern, with the forces that have been worst for each rule there.</summary>
/// <param name="pattern">The index of the pattern.</param>
/// <param name="arc">From its first point to its last.</param>
/// <param name="points">Indices into the points of the band.</param>
internal sealed class RingSlice(int pattern, (double From, double To) arc, int[] points)
{
    /// <summary>Base bars have at least half the steel, so a rule that was used less than this still holds.</summary>
    private const double Negligible = 0.4;

    /// <summary>Lighter bars in one layer change the use of another only a little.</summary>
    private const double NearlyFull = 0.85;

    private readonly List<(int Rule, int Output, Peak Peak)> _known = [];

    public int Pattern => pattern;

    public (double From, double To) Arc => arc;

    public double Angle => (arc.From + arc.To) / 2;

    /// <summary>Keeps the worst forces that a survey found in the slice, of those over a utilisation.</summary>
    /// <param name="survey">Of some points of the band.</param>
    /// <param name="places">The place of each of those points in the survey.</param>
    /// <param name="above">The utilisation.</param>
    public void Learn(IReadOnlyList<GoverningSearch> survey, Dictionary<int, int> places, double above = Negligible)
    {
        int[] own = [.. points.Where(places.ContainsKey).Select(point => places[point])];
        foreach ((int rule, GoverningSearch search) in own.Length > 0 ? survey.Index() : [])
        {
            for (int output = 0; output < search.Check.Outputs; output++)
            {
                Peak worst = own.Select(i => search.At(i, output)).MaxBy(peak => peak.Value);
                if (worst.Value > above)
                {
                    _known.Add((rule, output, worst));
                }
            }
        }

        _known.Sort((a, b) => b.Peak.Value.CompareTo(a.Peak.Value));
    }

    /// <summary>Whether bars that differ in one layer from some that passed still pass, with the reserve.</summary>
    /// <param name="rules">On those bars, in the order of a survey.</param>
    /// <param name="layer">The layer.</param>
    public bool Passes(SearchAids[] rules, int layer)
    {
        foreach ((int rule, int output, Peak peak) in _known)
        {
            SectionCheck check = rules[rule].Check;
            double limit = check.BarsHelp ? MeshReserve.Target : 1;
            bool isUntouched = check.ByLayer && output != layer && peak.Value < NearlyFull;
            ShellForces forces = peak.At.Forces;
            if (!isUntouched && !rules[rule].IsSurelyBelow(forces, limit) && check.Evaluate(forces, output) > limit)
            {
                return false;
            }
        }

        return true;
    }
}
