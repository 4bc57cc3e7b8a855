using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Studies.Solids;

namespace ConcreteSiloFE.Documents.Solids;

/// <summary>
/// The studies of the stored product as rows. A rule that does not apply has one row, with the reason as its note.
/// </summary>
internal static class SolidsTables
{
    private const int HopperSteps = 10;

    public static Table Ratios(Friction mean, Friction deviation) =>
        new(
            "Lateral pressure ratio",
            [new("rule"), new("k", "", 3), new("mean", "", 3), new("deviation", "", 3), new("expression"), new("note")],
            [.. LateralRatio.All.Select(rule => Ratio(rule, mean, deviation))]
        );

    public static Table Samples(ShearCellTests tests) =>
        new(
            "Test results",
            [new("property"), new("tests", "", 0), new("mean", "", 3), new("deviation", "", 3), new("factor", "", 3)],
            [
                .. tests.Samples.Select(sample =>
                    new object?[] { sample.Key, sample.Values.Length, sample.Mean, sample.Deviation, sample.Factor }
                ),
            ]
        );

    public static Table Wall(ProductStudy study)
    {
        double foot = study.Bin.Depth;
        double[] depths = [.. Enumerable.Range(0, (int)Math.Ceiling(foot)).Select(metre => (double)metre), foot];
        return new Table(
            "Wall pressures",
            [
                new("theory"),
                new("state"),
                new("z", "m"),
                new("ph", "kPa"),
                new("pw", "kPa"),
                new("pv", "kPa"),
                new("note"),
            ],
            [.. study.Theories().SelectMany(theory => Rows(theory, theory.Wall, depths))]
        );
    }

    public static Table Hopper(ProductStudy study) =>
        new(
            "Hopper pressures",
            [
                new("theory"),
                new("state"),
                new("x", "m"),
                new("pn", "kPa"),
                new("pt", "kPa"),
                new("pv", "kPa"),
                new("note"),
            ],
            [
                .. study
                    .Theories()
                    .SelectMany(theory =>
                        theory.Hopper is null
                            ? []
                            : Rows(theory, theory.Hopper, Heights(study.Bin.Hopper!, HopperSteps))
                    ),
            ]
        );

    public static Table Fits(IEnumerable<TheoryFit> fits) =>
        new(
            "Theories against the given pressures",
            [new("theory"), new("state"), new("rmse", "kPa"), new("bias", "kPa"), new("note")],
            [
                .. fits.Select(fit =>
                    new object?[]
                    {
                        fit.Theory.Name,
                        fit.Theory.State,
                        fit.RootMeanSquare,
                        fit.Bias,
                        fit.Theory.Wall.Fault,
                    }
                ),
            ]
        );

    public static Table Flow(OutletStudy study) =>
        new(
            "Hopper flow",
            [new("name"), new("value", "", 3), new("unit"), new("note")],
            [
                .. FlowFindings
                    .Of(study)
                    .Select(row => new object?[] { row.Key, row.Value, row.Unit, row.Note?.ToString() }),
            ]
        );

    public static double[] Heights(Funnel hopper, int steps) =>
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(step => double.Lerp(hopper.OutletHeight, hopper.Height, (double)step / steps)),
        ];

    private static object?[] Ratio(LateralRatio rule, Friction mean, Friction deviation)
    {
        if (rule.Fault(mean) is { } fault)
        {
            return [rule.Name, null, null, null, rule.Expression, fault];
        }

        Scatter? scatter = deviation == default ? null : rule.ScatterOf(mean, deviation);
        Phrase? note =
            scatter?.ShareInRange < 0.995
                ? Phrase.Of(
                    $"""
                    The scatter leaves out the {100 * (1 - scatter?.ShareInRange):0} % of the angles that are
                    outside the rule's range.
                    """
                )
                : null;
        return [rule.Name, rule.Of(mean), scatter?.Mean, scatter?.Deviation, rule.Expression, note];
    }

    private static IEnumerable<object?[]> Rows(PressureTheory theory, Profile profile, double[] places) =>
        profile.At is { } at
            ? places.Select(place =>
                new object?[]
                {
                    theory.Name,
                    theory.State,
                    place,
                    at(place).Normal,
                    at(place).Friction,
                    at(place).Vertical,
                    null,
                }
            )
            :
            [
                [theory.Name, theory.State, null, null, null, null, profile.Fault],
            ];
}
