using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>How the silo fares in one way of using it.</summary>
/// <param name="Worst">The most used check; null where nothing could be checked.</param>
/// <param name="WorstStrength">The same, leaving serviceability aside.</param>
/// <param name="IsComplete">Every part has bars.</param>
internal sealed record Verdict(Check? Worst, Check? WorstStrength, bool IsComplete)
{
    /// <summary>Null where nothing fails but not everything could be checked.</summary>
    public bool? Passes =>
        Worst is { Fails: true } ? false
        : IsComplete && Worst is not null ? true
        : null;

    public static Verdict Of(IEnumerable<Check> checks, bool isComplete)
    {
        Check[] counted = [.. checks.Where(check => check.Counts)];
        return new Verdict(
            counted.MaxBy(check => check.Utilisation),
            counted.Where(IsOfStrength).MaxBy(check => check.Utilisation),
            isComplete
        );
    }

    // An allowed bearing pressure guards against failure of the ground, though it is set against service loads.
    private static bool IsOfStrength(Check check) =>
        check.Kind == CheckKind.BearingPressure
        || check.Situation is not (Situation.Characteristic or Situation.Frequent or Situation.QuasiPermanent);
}

/// <param name="Height">
/// Of the equivalent surface above the foot of the wall, in m. It was itself checked. Null if no fill passes.
/// </param>
/// <param name="LimitedBy">The check that fails just above it; null if the silo may be filled to the top.</param>
internal sealed record FillLimit(double? Height, Check? LimitedBy);

/// <param name="Verdict">Null where the loads of that solid cannot be worked out for this silo.</param>
/// <param name="Refusal">Why not.</param>
internal sealed record ProductVerdict(string Product, Verdict? Verdict, string? Refusal = null);

/// <summary>A way of strengthening, with its quantities.</summary>
/// <param name="Work">What is to be built; null where nothing of the kind passes.</param>
/// <param name="Steel">In kg.</param>
/// <param name="Concrete">In m³.</param>
/// <param name="Tonnes">What the silo may then hold.</param>
internal sealed record Strengthening(
    StrengtheningMethod Method,
    Phrase? Work,
    Verdict Verdict,
    double Steel,
    double Concrete,
    double Tonnes
);

/// <summary>What the owner of a silo that stands asks next. What was not asked is null or empty.</summary>
internal sealed record OwnerAnswers(Verdict AsGiven)
{
    public FillLimit? HighestFill { get; init; }

    /// <summary>The highest fill for strength alone, with cracks and service stresses left aside.</summary>
    public FillLimit? HighestFillForStrength { get; init; }

    /// <summary>Whether each fill was checked with the part fills below it, in steps.</summary>
    public bool CoversPartFills { get; init; }

    /// <summary>No fill was tried beyond the depth that a table of pressures reaches.</summary>
    public bool IsHeldByTable { get; init; }

    /// <summary>By compartment, fills that passed together. Empty if none is known.</summary>
    public ImmutableArray<AllowedFill> Fills { get; init; } = [];

    /// <summary>In tonnes.</summary>
    public double? Capacity => Fills.IsEmpty ? null : Fills.Sum(fill => fill.Tonnes);

    public ImmutableArray<OperatingRule> Rules { get; init; } = [];

    public ImmutableArray<Strengthening> Strengthenings { get; init; } = [];

    /// <summary>What moves the verdict most comes first.</summary>
    public ImmutableArray<SurveyNeed> Survey { get; init; } = [];

    /// <summary>The checks at whose places the wall is best opened.</summary>
    public ImmutableArray<Check> Openings { get; init; } = [];

    public Verdict? WithEmptyInterstices { get; init; }

    public ImmutableArray<ProductVerdict> Products { get; init; } = [];

    /// <summary>The answers in words.</summary>
    public IEnumerable<Phrase> Sentences()
    {
        if (AsGiven.Worst is { } worst)
        {
            yield return worst.Fails
                ? Phrase.Of($"The worst failure is {Describe(worst)}.")
                : Phrase.Of($"The most used check is {Describe(worst)}.");
        }

        if (AsGiven.WorstStrength is { } strength && strength != AsGiven.Worst)
        {
            yield return Phrase.Of($"For strength alone, it is {Describe(strength)}.");
        }

        if (HighestFill is { } all && HighestFillForStrength is { } ultimate)
        {
            yield return AsGiven.IsComplete
                ? Phrase.Of($"Highest fill that passes every check: {Describe(all)}")
                : Phrase.Of(
                    $"""
                    No safe fill can be given, as some parts have no bars. Those that have bars allow:
                    {Describe(all)}
                    """
                );
            yield return AsGiven.IsComplete
                ? Phrase.Of($"Highest fill for strength alone: {Describe(ultimate)}")
                : Phrase.Of($"For strength alone, those parts allow: {Describe(ultimate)}");
            if (ultimate.Height is not null)
            {
                yield return CoversPartFills
                    ? Phrase.Of(
                        $"Each height was checked with the part fills below it, so it holds for a lower fill too."
                    )
                    : Phrase.Of(
                        $"""
                        In a block this large, only the lowest fill was checked with each height,
                        and not those between.
                        """
                    );
            }
        }

        foreach (Phrase sentence in OfCapacity())
        {
            yield return sentence;
        }

        if (WithEmptyInterstices is { } empty)
        {
            yield return Phrase.Of($"With the interstices left empty, {Describe(empty)}.");
        }

        foreach (ProductVerdict product in Products)
        {
            yield return product.Verdict is { } verdict
                ? Phrase.Of($"With {product.Product}, {Describe(verdict)}.")
                : Phrase.Of($"With {product.Product}, it cannot be checked: {product.Refusal}");
        }

        foreach (Strengthening remedy in Strengthenings)
        {
            yield return Describe(remedy);
        }

        if (Survey is [var first, ..] && Openings is [var place, ..])
        {
            yield return first.Utilisation >= Check.NoResistance
                ? Phrase.Of(
                    $"To survey next: {first.What} ({first.Tried} would leave no resistance). Open {place.Place}."
                )
                : Phrase.Of(
                    $"""
                    To survey next: {first.What} ({first.Tried} would give {first.Utilisation:0.00}).
                    Open {place.Place}.
                    """
                );
        }
    }

    public static Phrase Describe(Strengthening remedy)
    {
        Phrase method =
            remedy.Method == StrengtheningMethod.Tendons ? Phrase.Of($"external tendons") : Phrase.Of($"a liner");
        Phrase quantities = Phrase.Of(
            $"{remedy.Steel / 1000:0.00} t of steel and {remedy.Concrete:0.0} m³ of concrete"
        );
        return remedy.Work is { } work
            ? Phrase.Of($"With {method} it may hold {remedy.Tonnes:0} t: {work}. That takes {quantities}.")
            : Phrase.Of($"No strengthening with {method} was found. At best {Describe(remedy.Verdict)}.");
    }

    private IEnumerable<Phrase> OfCapacity()
    {
        if (IsHeldByTable && HighestFill is { Height: not null, LimitedBy: null })
        {
            yield return Phrase.Of($"A table of pressures reaches no deeper, so no higher fill was tried.");
        }

        if (Capacity is > 0 and { } tonnes)
        {
            Phrase[] each =
            [
                .. Fills
                    .GroupBy(fill => (fill.Height, Tonnes: Math.Floor(fill.Tonnes)))
                    .Where(alike => alike.Key.Height > 0)
                    .Select(alike =>
                        Phrase.Of(
                            $"""
                            {string.Join(", ", alike.Select(fill => fill.Compartment))} to
                            {alike.Key.Height:0.0#} m ({alike.Key.Tonnes:0} t each)
                            """
                        )
                    ),
            ];
            yield return Fills.Any(fill => fill.LacksLowerWeight)
                ? Phrase.Of(
                    $"""
                    It may hold {Math.Floor(tonnes):0} t at the unit weight given, and less of a lighter
                    product: {each.Aggregate(Listed)}.
                    """
                )
                : Phrase.Of(
                    $"""
                    It may hold {Math.Floor(tonnes):0} t, at the product's lower unit weight:
                    {each.Aggregate(Listed)}.
                    """
                );
        }

        foreach (OperatingRule rule in Rules)
        {
            yield return Phrase.Of(
                $"If {rule.Rule}, it may be filled to {rule.Height:0.0#} m, and hold {Math.Floor(rule.Tonnes):0} t."
            );
        }
    }

    private static Phrase Describe(Verdict verdict) =>
        verdict.Worst switch
        {
            null => Phrase.Of($"nothing could be checked"),
            { Fails: true } check => Phrase.Of($"it fails: {Brief(check)}"),
            var check when !verdict.IsComplete => Phrase.Of(
                $"it is not known, as some parts have no bars. The rest holds: {Brief(check)}"
            ),
            var check => Phrase.Of($"it passes: {Brief(check)}"),
        };

    private Phrase Describe(FillLimit limit) =>
        (limit.Height, limit.LimitedBy) switch
        {
            (null, null) => Phrase.Of($"nothing could be checked."),
            (null, { } check) => Phrase.Of($"none. At the lowest fill tried it still fails: {Describe(check)}."),
            ({ } height, null) when IsHeldByTable => Phrase.Of($"{height:0.00} m."),
            ({ } height, null) => Phrase.Of($"{height:0.00} m, the top of the wall."),
            ({ } height, { } check) => Phrase.Of(
                $"{height:0.0#} m above the foot of the wall. Above that it fails first by {Describe(check)}."
            ),
        };

    public static Phrase Brief(Check check) =>
        check.Subject is { } subject
            ? Phrase.Of($"{new Phrase(check.Title, [])} ({subject}) at {check.Utilisation:0.00} in {check.Place}")
            : Phrase.Of($"{new Phrase(check.Title, [])} at {check.Utilisation:0.00} in {check.Place}");

    private static Phrase Describe(Check check)
    {
        if (check.Combination is not { } combination)
        {
            return Brief(check);
        }

        Phrase[] filled = [.. combination.Pattern.Where(state => state.Fill != Fill.Empty).Select(Describe).Distinct()];
        Phrase name = Phrase.Of($"{combination.Name}");
        return filled.Length == 0
            ? Phrase.Of($"{Brief(check)}, under {name} with every compartment empty")
            : Phrase.Of($"{Brief(check)}, under {name} with only {filled.Aggregate(Listed)} filled");
    }

    private static Phrase Describe(CompartmentState state) =>
        state.PartFill is { } height
            ? Phrase.Of($"{state.Compartment} (to {height:0.0#} m)")
            : Phrase.Of($"{state.Compartment}");

    private static Phrase Listed(Phrase earlier, Phrase next) => Phrase.Of($"{earlier}, {next}");
}
