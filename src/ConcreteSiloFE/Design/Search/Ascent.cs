using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

/// <summary>
/// The second pass of the search, at one point. A check's gradient is a linear effect, and the envelope finds the worst
/// combination for that exactly. The step is repeated until nothing worse is found.
/// </summary>
internal sealed class Ascent(SearchAids aids, CandidateForces candidates, int output)
{
    /// <summary>An ascent nearly always ends in two or three steps. This ends one that swings.</summary>
    private const int MostSteps = 8;

    /// <summary>
    /// The tension that is first added to find where a layer starts to be needed, in MPa. It then doubles.
    /// </summary>
    private const double FirstTrialStress = 0.05;

    /// <summary>A layer that this much tension does not bring into play is never needed there.</summary>
    private const double LastTrialStress = 2;

    private readonly SectionCheck _check = aids.Check;

    /// <summary>
    /// The combinations that the climbs at one point have stood on. A second climb would end the same way.
    /// </summary>
    private readonly HashSet<ShellForces> _trodden = [];

    /// <summary>Climbs from one combination to its local maximum.</summary>
    public Peak From(Peak peak)
    {
        _trodden.Clear();
        return OnNewGround(peak);
    }

    /// <summary>Climbs from several of a point's candidates, and then along the check's other effects.</summary>
    public Peak FromSeveral(IEnumerable<Peak> starts)
    {
        _trodden.Clear();
        Peak best = starts.Select(OnNewGround).MaxBy(peak => peak.Value);
        bool IsPromising(Peak start) =>
            !_check.ByLayer
            || (start.Value > GoverningSearch.Contender * best.Value && start.At.Forces != best.At.Forces);
        IEnumerable<Peak> others = aids.OtherEffects(best.At.Forces, output)
            .Select(effect => candidates.Follow(best.At, effect))
            .DistinctBy(start => start.Forces)
            .Select(Evaluated)
            .Where(IsPromising);
        return others.Select(OnNewGround).Prepend(best).MaxBy(peak => peak.Value);
    }

    /// <summary>Tries the combinations that differ from a peak's in a few choices.</summary>
    public Peak AlongRidge(Peak peak)
    {
        if (
            !aids.HasRidge
            || peak.Value <= 0
            || candidates.Nearby(peak.At, forces => _check.Evaluate(forces, output)) is not { } nearby
        )
        {
            return peak;
        }

        Peak other = Evaluated(nearby);
        return other.Value > peak.Value ? other : peak;
    }

    /// <summary>The same, but it stops where it meets an earlier climb, which has found what lies beyond.</summary>
    private Peak OnNewGround(Peak peak)
    {
        if (!_trodden.Add(peak.At.Forces))
        {
            return peak;
        }

        ShellForces uphill = GradientNear(peak);
        ShellForces direction = uphill;
        for (int step = 0; step < MostSteps; step++)
        {
            PointForces forces = candidates.Follow(peak.At, direction);
            if (forces.Forces == peak.At.Forces)
            {
                break;
            }

            Peak next = Evaluated(forces);
            if (next.Value > peak.Value && !_trodden.Add(forces.Forces))
            {
                return next;
            }

            ShellForces there = GradientNear(next);
            if (next.Value > peak.Value || peak.Value <= 0)
            {
                (peak, uphill, direction) = (next, there, there);
                continue;
            }

            // The step crossed a ridge. The blend of both gradients that is level along it finds any combination
            // beyond.
            Resultants stride = forces.Forces.ToResultants() - peak.At.Forces.ToResultants();
            double rise = uphill.ToResultants().Dot(stride);
            double fall = -there.ToResultants().Dot(stride);
            ShellForces level = ((fall * uphill.ToResultants()) + (rise * there.ToResultants())).ToShell();
            if (!(rise > 0 && fall > 0) || level == direction)
            {
                break;
            }

            direction = level;
        }

        return peak;
    }

    private Peak Evaluated(PointForces at) => new(_check.Evaluate(at.Forces, output), at);

    /// <summary>
    /// A layer that is not needed shows no way up. Tension along its bars leads to where it starts to be.
    /// </summary>
    private ShellForces GradientNear(in Peak peak)
    {
        ShellForces forces = peak.At.Forces;
        double value = peak.Value;
        for (double stress = FirstTrialStress; _check.ByLayer && value <= 0 && stress < LastTrialStress; stress *= 2)
        {
            double tension = stress * aids.Thickness;
            forces = ShellSection.IsX(output)
                ? forces with
                {
                    Nx = forces.Nx + tension,
                }
                : forces with
                {
                    Ny = forces.Ny + tension,
                };
            value = _check.Evaluate(forces, output);
        }

        return aids.Gradient(forces, output);
    }
}
