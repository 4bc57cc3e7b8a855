using System.Collections.Immutable;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Studies.Sizing;

/// <summary>What the design of one set of thicknesses came to.</summary>
/// <param name="Failing">The parts with a check that fails.</param>
/// <param name="Excess">The sum of the utilisations over 1, of the worst check of each of those parts.</param>
internal sealed record SizingOutcome(bool Passes, double Cost, ImmutableArray<Component> Failing, double Excess);

/// <summary>
/// Thickens what fails until the silo passes. Then it moves one thickness at a time while that lowers the cost, and
/// ends where no single step, up or down, gives a cheaper silo that passes.
/// </summary>
/// <param name="thicknesses">What may change.</param>
/// <param name="step">In m.</param>
/// <param name="least">In m.</param>
/// <param name="design">Designs the silo with these thicknesses. Null if they make no valid silo.</param>
internal sealed class ThicknessSearch(
    ImmutableArray<SizedThickness> thicknesses,
    double step,
    double least,
    Func<ImmutableArray<double>, SizingOutcome?> design
)
{
    /// <summary>A failing part grows by this factor at a time, and so to about four times its size.</summary>
    private const double Growth = 1.2;

    private const int MostThickenings = 8;

    /// <summary>Thickening is given up after so many rounds that bring the silo no nearer to passing.</summary>
    private const int MostIdleRounds = 3;

    /// <summary>The first move of a thickness is about this share of it.</summary>
    private const double FirstMove = 0.15;

    private const double Rounding = 1e-6;

    private readonly Dictionary<string, SizingOutcome?> _tried = [];

    /// <summary>Null if no thicknesses were found that pass.</summary>
    public ImmutableArray<double>? Cheapest()
    {
        if (FirstThatPasses() is not { } best)
        {
            return null;
        }

        for (bool isFirst = true, moved = true; moved; isFirst = false)
        {
            ImmutableArray<double> before = best;
            for (int index = 0; index < best.Length; index++)
            {
                best = Along(best, index, isFirst ? Math.Max(1, (int)(FirstMove * best[index] / step)) : 1);
            }

            moved = !best.SequenceEqual(before);
        }

        return best;
    }

    private static Component[] CuredBy(BarPart part) =>
        part switch
        {
            BarPart.Wall =>
            [
                Component.Wall,
                Component.Joint,
                Component.Corner,
                Component.Opening,
                Component.Tendon,
                Component.Buttress,
            ],
            BarPart.Support => [Component.Support, Component.Opening],
            BarPart.Raft => [Component.Raft, Component.Foundation],
            _ => [Enum.Parse<Component>(part.ToString())],
        };

    private SizingOutcome? OutcomeOf(ImmutableArray<double> values)
    {
        string key = string.Join(' ', values);
        return _tried.TryGetValue(key, out SizingOutcome? known) ? known : _tried[key] = design(values);
    }

    private ImmutableArray<double>? FirstThatPasses()
    {
        ImmutableArray<double> values = [.. thicknesses.Select(thickness => thickness.Given)];
        SizingOutcome? outcome = OutcomeOf(values);
        double nearest = outcome?.Excess ?? 0;
        for (int round = 0, idle = 0; outcome is { Passes: false }; round++)
        {
            if (round == MostThickenings || idle == MostIdleRounds || Thickened(values, outcome) is not { } next)
            {
                return null;
            }

            (values, outcome) = (next, OutcomeOf(next)!);
            (idle, nearest) = outcome.Excess < nearest ? (0, outcome.Excess) : (idle + 1, nearest);
        }

        return outcome is null ? null : values;
    }

    /// <summary>The failing parts, as much thicker as leaves a valid silo.</summary>
    private ImmutableArray<double>? Thickened(ImmutableArray<double> values, SizingOutcome outcome)
    {
        int[] failing =
        [
            .. Enumerable
                .Range(0, values.Length)
                .Where(i => thicknesses[i].Helps.SelectMany(CuredBy).Any(outcome.Failing.Contains)),
        ];
        ImmutableArray<double> Grown(int[] parts, double factor) =>
            [.. values.Select((value, i) => parts.Contains(i) ? Moved(value, Steps(value * (factor - 1))) : value)];

        IEnumerable<ImmutableArray<double>> trials =
        [
            Grown(failing, Growth),
            Grown(failing, 1),
            .. failing.Select(part => Grown([part], Growth)),
        ];
        return failing.Length == 0
            ? null
            : trials.Cast<ImmutableArray<double>?>().FirstOrDefault(trial => OutcomeOf(trial!.Value) is not null);
    }

    private int Steps(double length) => Math.Max(1, (int)Math.Ceiling((length / step) - Rounding));

    /// <summary>The multiple of the step that lies so many steps above a value, or below it.</summary>
    private double Moved(double value, int steps)
    {
        double from = steps > 0 ? Math.Floor((value / step) + Rounding) : Math.Ceiling((value / step) - Rounding);
        double moved = Math.Round((from + steps) * step, 6);
        return steps > 0 ? moved : Math.Max(moved, Math.Min(value, least));
    }

    /// <summary>Moves one thickness while that pays, and halves the move when it does not.</summary>
    private ImmutableArray<double> Along(ImmutableArray<double> best, int index, int stride)
    {
        while (stride > 0)
        {
            double cost = OutcomeOf(best)!.Cost;
            bool Pays(ImmutableArray<double> trial) => OutcomeOf(trial) is { Passes: true } found && found.Cost < cost;
            ImmutableArray<double> thinner = best.SetItem(index, Moved(best[index], -stride));
            ImmutableArray<double> thicker = best.SetItem(index, Moved(best[index], stride));
            (best, stride) =
                Pays(thinner) ? (thinner, stride)
                : Pays(thicker) ? (thicker, stride)
                : (best, stride / 2);
        }

        return best;
    }
}
