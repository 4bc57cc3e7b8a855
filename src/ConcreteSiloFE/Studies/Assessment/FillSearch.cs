using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>
/// Finds the highest fill that passes, in whole steps of 0.1 m. Each height is checked in full, and only once.
/// </summary>
/// <remarks>
/// The check of a height includes the part fills below it, so what passes holds for a lower fill too.
/// </remarks>
internal sealed class FillSearch(double wallHeight, Func<double, Verdict> check)
{
    private const double StepsPerMetre = 10;

    private readonly SortedDictionary<double, Verdict?> _tried = [];

    public void Know(double height, Verdict verdict) => _tried[height] = verdict;

    /// <param name="governing">Picks the check that decides.</param>
    public FillLimit Highest(Func<Verdict, Check?> governing)
    {
        Check? At(double height) => VerdictAt(height) is { } verdict ? governing(verdict) : null;
        if (At(wallHeight) is not { Fails: true } && !_tried.Keys.Any(height => At(height) is { Fails: true }))
        {
            return new FillLimit(At(wallHeight) is null ? null : wallHeight, null);
        }

        for (int round = 0; ; round++)
        {
            // The answer lies under the lowest failure, whatever passes above it.
            double high = _tried.Keys.First(height => At(height) is { Fails: true });
            double low = _tried.Keys.LastOrDefault(height => height < high);
            int first = (int)Math.Round(low * StepsPerMetre) + 1,
                last = (int)Math.Ceiling((high * StepsPerMetre) - 1e-6) - 1;
            Check? passing = low > 0 ? At(low) : null;
            if (first > last)
            {
                return new FillLimit(passing is null ? null : low, At(high));
            }

            // Interpolation is quick where the utilisation is smooth, and halving is sure where it is not.
            double share =
                passing is null ? 0.4
                : round % 3 == 2 ? 0.5
                : (1 - passing.Utilisation) / (At(high)!.Utilisation - passing.Utilisation);
            At(Math.Clamp((int)(double.Lerp(low, high, share) * StepsPerMetre), first, last) / StepsPerMetre);
        }
    }

    /// <summary>Null for a fill so low that the standard gives no loads for it.</summary>
    private Verdict? VerdictAt(double height)
    {
        if (!_tried.TryGetValue(height, out Verdict? verdict))
        {
            try
            {
                verdict = check(height);
            }
            catch (InputException) when (height < wallHeight)
            {
                verdict = null;
            }

            _tried[height] = verdict;
        }

        return verdict;
    }
}
