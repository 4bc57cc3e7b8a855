using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

/// <summary>
/// The few sets of forces that have governed a region so far. Bars are tried against these, and then proved against
/// all.
/// </summary>
internal sealed class WorkingSet
{
    private readonly Dictionary<Situation, List<ShellForces>> _forces = [];

    public void Add(Situation situation, ShellForces forces)
    {
        List<ShellForces> known = _forces.TryGetValue(situation, out List<ShellForces>? list)
            ? list
            : _forces[situation] = [];
        if (!known.Contains(forces))
        {
            known.Add(forces);
        }
    }

    /// <summary>Another set, with each of these forces changed.</summary>
    public WorkingSet Changed(Func<ShellForces, ShellForces> change)
    {
        var other = new WorkingSet();
        foreach ((Situation situation, List<ShellForces> known) in _forces)
        {
            known.ForEach(forces => other.Add(situation, change(forces)));
        }

        return other;
    }

    /// <summary>The worst of each rule. A result under 1 may be too low, as what surely passes is skipped.</summary>
    /// <param name="reserve">Multiplies the utilisations that more steel would lower.</param>
    public List<Finding> Findings(IEnumerable<SectionCheck> rules, double thickness, double reserve)
    {
        List<Finding> findings = [];
        Span<double> values = stackalloc double[ShellSection.Layers],
            worst = stackalloc double[ShellSection.Layers];
        foreach (SectionCheck rule in rules)
        {
            var aids = SearchAids.For(rule, thickness);
            double factor = rule.BarsHelp ? reserve : 1;
            worst.Clear();
            foreach (ShellForces forces in _forces.GetValueOrDefault(rule.Situation) ?? [])
            {
                if (!aids.IsSurelyBelow(forces, Math.Max(worst[0], 1 / factor)))
                {
                    rule.Evaluate(forces, values);
                    for (int output = 0; output < rule.Outputs; output++)
                    {
                        worst[output] = Math.Max(worst[output], values[output]);
                    }
                }
            }

            for (int output = 0; output < rule.Outputs; output++)
            {
                findings.Add(new Finding(rule.Kind, rule.ByLayer ? output : null, factor * worst[output]));
            }
        }

        return findings;
    }
}
