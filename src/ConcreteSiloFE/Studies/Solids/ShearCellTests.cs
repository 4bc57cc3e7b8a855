using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using MathNet.Numerics.Statistics;

namespace ConcreteSiloFE.Studies.Solids;

/// <summary>One row of a laboratory's results. Any value may be missing.</summary>
internal sealed record ShearCellTest
{
    [Key("Unit weight.", Unit.KilonewtonPerCubicMetre, Min = 0.5, Max = 60, Aliases = ["gamma"])]
    [Usual(2, 35, "t/m³", "lb/ft³")]
    public double? UnitWeight { get; init; }

    [Key("Angle of repose.", Unit.Degree, Min = 5, Max = 60, Aliases = ["phi_r"])]
    public double? ReposeAngle { get; init; }

    [Key("Effective angle of internal friction.", Unit.Degree, Min = 5, Max = 60, Aliases = ["phi_i", "phi_e"])]
    public double? InternalFriction { get; init; }

    [Key(
        "Coefficient of wall friction. An angle goes under wall_friction_angle.",
        Min = 0.05,
        Max = 1.5,
        Aliases = ["mu"]
    )]
    public double? WallFriction { get; init; }

    [Key("Angle of wall friction.", Unit.Degree, Min = 3, Max = 56, Aliases = ["phi_w"])]
    public double? WallFrictionAngle { get; init; }

    [Key("Lateral pressure ratio.", Min = 0.05, Max = 1, Aliases = ["k"])]
    public double? LateralRatio { get; init; }
}

/// <summary>The tests of one property.</summary>
internal sealed record TestSample(string Key, ImmutableArray<double> Values)
{
    // The characteristic values are the 10 % and 90 % fractiles of a normal distribution, EN 1991-4 Annex C.
    private const double Fractile = 1.28;

    public double Mean => Values.Mean();

    public double Deviation => Values.Length > 1 ? Values.StandardDeviation() : 0;

    /// <summary>The factor a that spans the two fractiles: upper = a × mean, and lower = mean/a.</summary>
    public double Factor => Math.Sqrt((Mean + (Fractile * Deviation)) / (Mean - (Fractile * Deviation)));
}

/// <summary>The means and variation factors that EN 1991-4 needs, from a laboratory's results.</summary>
internal sealed class ShearCellTests
{
    private const int FewestForScatter = 3;
    private const double LargestFactor = 2;

    private readonly TestSample _weight;
    private readonly TestSample _repose;
    private readonly TestSample _internal;
    private readonly TestSample _wall;
    private readonly TestSample _ratio;
    private readonly bool _ratioMeasured;

    public ShearCellTests(IReadOnlyList<ShearCellTest> tests)
    {
        TestSample Of(string key, Func<ShearCellTest, double?> value) =>
            new(key, [.. tests.Select(value).OfType<double>()]);
        _ratioMeasured = tests.Any(test => test.LateralRatio is not null);
        _weight = Of("unit_weight", test => test.UnitWeight);
        _repose = Of("repose_angle", test => test.ReposeAngle);
        _internal = Of("internal_friction", test => test.InternalFriction);
        _wall = Of("wall_friction", test =>
            test.WallFriction ?? (test.WallFrictionAngle is { } angle ? Degrees.Tan(angle) : null)
        );
        _ratio = Of("lateral_ratio", test => _ratioMeasured ? test.LateralRatio
            : test.InternalFriction is { } angle ? Math.Min(1, LateralRatio.Eurocode.Of(new Friction(angle, 0)))
            : null);
    }

    public IEnumerable<TestSample> Samples => All.Where(sample => !sample.Values.IsEmpty);

    private TestSample[] All => [_weight, _repose, _internal, _wall, _ratio];

    public IEnumerable<Notice> Warnings()
    {
        yield return Notice.Warning(
            $"""
            The factors hold only the scatter in this file.
            Tests on one batch understate what a silo holds in its life.
            """
        );
        if (!_ratioMeasured && !_ratio.Values.IsEmpty)
        {
            yield return Notice.Warning($"K was not measured, and is taken as 1.1 (1 − sin φi) for each test.");
        }

        if (!_wall.Values.IsEmpty && !_internal.Values.IsEmpty && _wall.Mean > Degrees.Tan(_internal.Mean))
        {
            yield return Notice.Warning(
                $"The wall friction exceeds the internal friction. The loads will limit it to tan φi."
            );
        }
    }

    /// <param name="like">A solid of Table E.1 that supplies what was not measured.</param>
    /// <exception cref="InputException">A property is missing, or its tests do not give its scatter.</exception>
    public OwnSolid Solid(string name, string? like)
    {
        List<InputError> errors = [.. All.Select(sample => Fault(sample, like)).OfType<InputError>()];
        if (like is not null && SolidsTable.Find(like, "D2") is null)
        {
            errors.Add(
                new InputError(
                    "--like",
                    $"'{like}' is not a solid of Table E.1. Use {string.Join(", ", SolidsTable.Names)}."
                )
            );
        }

        if (errors.Count > 0)
        {
            throw new InputException(errors);
        }

        static double? Rounded(TestSample sample, Func<TestSample, double> value) =>
            sample.Values.IsEmpty ? null : Math.Round(value(sample), 3);
        return new OwnSolid
        {
            Name = name,
            Like = like,
            UnitWeight = Rounded(_weight, sample => sample.Mean * sample.Factor),
            ReposeAngle = Rounded(_repose, sample => sample.Mean),
            InternalFriction = Rounded(_internal, sample => sample.Mean),
            InternalFrictionFactor = Rounded(_internal, sample => sample.Factor),
            LateralRatio = Rounded(_ratio, sample => sample.Mean),
            LateralRatioFactor = Rounded(_ratio, sample => sample.Factor),
            WallFriction = Rounded(_wall, sample => sample.Mean),
            WallFrictionFactor = Rounded(_wall, sample => sample.Factor),
        };
    }

    private InputError? Fault(TestSample sample, string? like) =>
        sample.Values.Length switch
        {
            _ when sample == _ratio && !_ratioMeasured && _internal.Values.Length < FewestForScatter => null,
            0 when like is null => new(
                sample.Key,
                "No test gives it. Add this column, or name a similar solid of Table E.1 with --like."
            ),
            > 0 and < FewestForScatter when sample != _repose && sample != _weight => new(
                sample.Key,
                "Its scatter needs three tests or more."
            ),
            > 0 when sample.Factor is not <= LargestFactor => new(
                sample.Key,
                "The tests scatter too widely to be one solid: the factor exceeds 2."
            ),
            _ => null,
        };
}
