using System.Collections.Immutable;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Sizing;

namespace ConcreteSiloFE;

/// <summary>One set of thicknesses that was designed in full.</summary>
/// <param name="Thicknesses">In m, in the order of <see cref="SiloSizing.Keys"/>.</param>
/// <param name="Passes">Every check holds, and the verdict is in no more doubt than that of the given silo.</param>
/// <param name="ConcreteVolume">In m³.</param>
/// <param name="SteelMass">Of the bars, in kg.</param>
/// <param name="Cost">Of the concrete, bars and tendons, at the project's prices.</param>
public sealed record SizingTrial(
    IReadOnlyList<double> Thicknesses,
    bool Passes,
    double MaxUtilisation,
    double ConcreteVolume,
    double SteelMass,
    double Cost
);

/// <summary>The cheapest thicknesses with which a silo passes, at the prices of its <c>sizing</c> section.</summary>
public sealed class SiloSizing
{
    private readonly Project _given;
    private readonly ImmutableArray<SizedThickness> _thicknesses;
    private readonly List<SizingTrial> _trials = [];
    private int _doubts;

    private SiloSizing(Project project) => (_given, _thicknesses) = (project, SizedThickness.Of(project));

    /// <summary>The keys of the thicknesses that were free to change, such as <c>cells.wall_thickness</c>.</summary>
    public IReadOnlyList<string> Keys => [.. _thicknesses.Select(thickness => thickness.Key)];

    /// <summary>In the order in which they were designed. The first is the silo as it was given.</summary>
    public IReadOnlyList<SizingTrial> Trials => _trials;

    /// <summary>Null if no thicknesses were found that pass.</summary>
    public SizingTrial? Cheapest { get; private set; }

    /// <summary>The project with the thicknesses of <see cref="Cheapest"/>; null if there are none.</summary>
    public Project? Sized => Cheapest is null ? null : With(Cheapest.Thicknesses);

    /// <summary>The design of <see cref="Sized"/>, or else that of the silo as it was given.</summary>
    public SiloResult Result { get; private set; } = null!;

    /// <summary>Analyses and designs the silo with one set of thicknesses after another.</summary>
    /// <exception cref="InputException">The project has mistakes.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static SiloSizing Run(
        Project project,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        InputException.ThrowIfAny(SiloAnalysis.Validate(project));
        var sizing = new SiloSizing(SizedThickness.WithKeptSupport(project));
        SizingOptions options = project.Sizing;
        new ThicknessSearch(sizing._thicknesses, options.Step, options.LeastThickness, values =>
            sizing.Design(values, progress, cancellationToken)
        ).Cheapest();
        return sizing;
    }

    private Project With(IReadOnlyList<double> values) =>
        _thicknesses.Zip(values).Aggregate(_given, (project, next) => next.First.Set(project, next.Second));

    private SizingOutcome? Design(
        ImmutableArray<double> values,
        IProgress<SiloProgress>? progress,
        CancellationToken cancellation
    )
    {
        string sizes = string.Join(", ", values.Select(value => FormattableString.Invariant($"{value:0.###}")));
        progress?.Report(new SiloProgress(FormattableString.Invariant($"Trial {_trials.Count + 1}: {sizes} m"), 0));
        SiloResult result;
        try
        {
            result = SiloAnalysis.Run(With(values), null, cancellation).Design(null, cancellation);
        }
        catch (InputException) when (_trials.Count > 0)
        {
            // Such as walls too thick for the pitch of their cells.
            return null;
        }

        SizingTrial trial = Record(values, result);
        var worst = result.AllChecks.Where(check => check.Fails).GroupBy(check => check.Place.Part).ToArray();
        return new SizingOutcome(
            trial.Passes,
            trial.Cost,
            [.. worst.Select(part => part.Key)],
            worst.Sum(part => part.Max(check => check.Utilisation) - 1)
        );
    }

    private SizingTrial Record(ImmutableArray<double> values, SiloResult result)
    {
        if (_trials.Count == 0)
        {
            (Result, _doubts) = (result, result.Doubts.Count);
        }

        SizingOptions prices = _given.Sizing;
        (double concrete, double steel) = (result.Analysis.ConcreteVolume, result.SteelMass ?? 0);
        double ofSteel = ((prices.SteelPrice * steel) + (prices.TendonPrice * result.TendonMass)) / 1000;
        double cost = (prices.ConcretePrice * concrete) + ofSteel;
        bool passes = result.Status == SiloStatus.Pass && result.Doubts.Count <= _doubts;
        var trial = new SizingTrial(values, passes, result.MaxUtilisation, concrete, steel, cost);
        _trials.Add(trial);
        if (passes && (Cheapest is null || cost < Cheapest.Cost))
        {
            (Cheapest, Result) = (trial, result);
        }

        return trial;
    }
}
