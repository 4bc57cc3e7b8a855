using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Report.Plots;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Solids;
using MathNet.Numerics.Distributions;

namespace ConcreteSiloFE.Documents.Solids;

/// <summary>The studies of the stored product as sections of a page, each with its plots.</summary>
internal static class SolidsBlocks
{
    private const int Steps = 60;

    /// <summary>All that the project has the data for; nothing if it has no product.</summary>
    public static IEnumerable<Block> Of(Project project, SiloGeometry silo)
    {
        if (ProductStudy.All(project, silo).FirstOrDefault() is not { } study)
        {
            return [];
        }

        // A factor a on a mean stands for a 90 % fractile, 1.28 standard deviations above it.
        Friction mean = study.Bin.Friction;
        double upperWall = Degrees.Atan(mean.Mu * study.Solid.WallFriction.Factor);
        var deviation = new Friction(
            mean.Internal * (study.Solid.InternalFriction.Factor - 1) / 1.28,
            (upperWall - mean.Wall) / 1.28
        );
        return
        [
            Paragraph.Of(
                $"These studies of {study.Solid.Name} are for comparison. The design takes its loads from EN 1991-4."
            ),
            .. Ratios(mean, deviation),
            .. Pressures(study),
            .. Flow(study.Outlet()),
            .. project
                .Loads.Where(load => load is { Action: LoadAction.Product, Table.Count: > 0 })
                .SelectMany(load => Given(project, silo, load)),
        ];
    }

    public static IEnumerable<Block> Ratios(Friction mean, Friction deviation)
    {
        string[] drawn =
        [
            "koenen",
            "jaky",
            "jaky-simplified",
            "walker",
            "hartmann",
            "snbati-filling",
            "en1991-4",
            "din1055-6",
        ];
        IEnumerable<Series> curves = LateralRatio
            .All.Where(rule => drawn.Contains(rule.Name))
            .Select(rule => new Series(
                Phrase.Of($"{rule.Name}"),
                [
                    .. Range(15, 55)
                        .Select(angle => mean with { Internal = angle })
                        .Where(angles => rule.Fault(angles) is null)
                        .Select(angles => (angles.Internal, rule.Of(angles))),
                ]
            ));
        yield return new Heading(Phrase.Of($"Lateral pressure ratio"));
        (double phi, double wall) = mean;
        yield return Paragraph.Of(
            $"""
            For φe = {phi:0.0}° and φw = {wall:0.0}°,
            with standard deviations of {deviation.Internal:0.0}° and {deviation.Wall:0.0}°.
            """
        );
        yield return Grid.From(SolidsTables.Ratios(mean, deviation));
        yield return Paragraph.Of($"In the expressions, s = sin φe, c = cos φe, μ = tan φw and m = √(1 − μ²c²/s²).");
        yield return new Plot(
            Phrase.Of($"K by each rule"),
            new Axis("Internal friction φe", "°") { FromZero = false },
            new Axis("K", ""),
            [
                .. curves.Where(curve => !curve.Points.IsEmpty),
                new Series(null, [(mean.Internal, 0), (mean.Internal, 1)], Stroke.Dotted),
            ]
        );
    }

    public static IEnumerable<Block> Tests(ShearCellTests tests)
    {
        static Plot Spread(TestSample sample) =>
            new(
                Language.Verbatim(sample.Key),
                new Axis("Standard deviations from the mean, if normal", ""),
                new Axis("Value over the mean", "") { FromZero = false },
                [
                    new Series(
                        Phrase.Of($"Tests, in order"),
                        [
                            .. sample
                                .Values.Order()
                                .Select(
                                    (value, rank) =>
                                        (Normal.InvCDF(0, 1, (rank + 0.5) / sample.Values.Length), value / sample.Mean)
                                ),
                        ],
                        Stroke.Markers
                    ),
                    new Series(
                        Phrase.Of($"Lower, mean and upper values"),
                        [(-1.28, 1 / sample.Factor), (0, 1), (1.28, sample.Factor)]
                    ),
                ]
            );

        yield return new Heading(Phrase.Of($"The product from its tests"));
        yield return Grid.From(SolidsTables.Samples(tests));
        yield return new Bullets([.. tests.Warnings().Select(warning => warning.Text)]);
        yield return new Gallery([.. tests.Samples.Where(sample => sample.Deviation > 0).Select(Spread)]);
    }

    public static IEnumerable<Block> Pressures(ProductStudy study)
    {
        ImmutableArray<PressureTheory> theories = study.Theories();
        BinShape bin = study.Bin;
        string[] states = [ClassicalTheories.Filling, ClassicalTheories.Discharge];
        yield return new Heading(Phrase.Of($"Pressures by the classical theories"));
        (double gamma, double phi, double mu) = (bin.UnitWeight, bin.Friction.Internal, bin.Friction.Mu);
        yield return Paragraph.Of(
            $"""
            In {study.Compartment.Name}, with γ = {gamma:0.0} kN/m³, φi = {phi:0.0}°,
            μ = {mu:0.000} and K = {bin.K:0.000}.
            """
        );
        yield return new Gallery([
            .. states.Select(state =>
                WallPlot(
                    Phrase.Of($"Wall, {Language.Words(state)}"),
                    study,
                    theories.Where(one => one.State == state),
                    []
                )
            ),
        ]);
        if (bin.Hopper is { } hopper)
        {
            yield return new Gallery([
                .. states.Select(state => new Plot(
                    Phrase.Of($"Hopper, {Language.Words(state)}"),
                    new Axis("Normal pressure pn", "kPa"),
                    new Axis("Height above the apex x", "m"),
                    [
                        .. Curves(
                            theories.Where(one => one.State == state),
                            one => one.Hopper,
                            SolidsTables.Heights(hopper, Steps)
                        ),
                    ]
                )),
            ]);
        }

        yield return new Grid(
            Phrase.Of($"Pressures at the foot of the wall"),
            [
                new("Theory"),
                new("State"),
                new("$p_h", "kPa", 1),
                new("$p_w", "kPa", 1),
                new("$p_v", "kPa", 1),
                new("$p_n", "kPa", 1),
                new("Note"),
            ],
            [
                .. from theory in theories
                let wall = theory.Wall.At?.Invoke(bin.Depth)
                let below = theory.Hopper?.At?.Invoke(bin.Hopper!.Height)
                select new Row(
                    Phrase.Of($"{theory.Name}"),
                    Language.Words(theory.State),
                    wall?.Normal,
                    wall?.Friction,
                    wall?.Vertical,
                    below?.Normal,
                    theory.Wall.Fault ?? theory.Hopper?.Fault
                ),
            ]
        );
    }

    public static IEnumerable<Block> Flow(OutletStudy study)
    {
        List<Block> plots = [];
        if (RadialField.Fault(study.Friction with { Wall = 1 }) is null)
        {
            Series Limit(Phrase name, bool plane) =>
                new(
                    name,
                    [
                        .. Range(0.01, study.Friction.Internal)
                            .Select(wall =>
                                (RadialField.MassFlowLimit(study.Friction with { Wall = wall }, plane), wall)
                            ),
                    ]
                );
            plots.Add(
                new Plot(
                    Phrase.Of($"Mass flow lies to the left of the limit"),
                    new Axis("Half angle of the hopper", "°"),
                    new Axis("Wall friction φw", "°"),
                    [
                        Limit(Phrase.Of($"Cone"), false),
                        Limit(Phrase.Of($"Wedge"), true),
                        new(Phrase.Of($"This hopper"), [(study.HalfAngle, study.Friction.Wall)], Stroke.Markers),
                    ]
                )
            );
        }

        if (study.Function is { } function)
        {
            double top = function.Points.Max(point => point.Strength);
            plots.Add(
                new Plot(
                    Phrase.Of($"Flow function and flow factor"),
                    new Axis("Consolidation stress σ1", "kPa"),
                    new Axis("Strength σc", "kPa"),
                    [
                        new(
                            Phrase.Of($"Flow function"),
                            [
                                .. Range(0, function.Points[^1].Stress)
                                    .Select(stress => (stress, function.Strength(stress))),
                            ]
                        ),
                        new(
                            Phrase.Of($"Flow function"),
                            [.. function.Points.Select(point => (point.Stress, point.Strength))],
                            Stroke.Markers
                        ),
                        .. from found in study.Obstructions()
                        where found.FlowFactor is not null
                        select new Series(found.Words, [(0, 0), (top * found.FlowFactor!.Value, top)], Stroke.Dashed),
                    ]
                )
            );
        }

        yield return new Heading(Phrase.Of($"Hopper flow"));
        yield return new Grid(
            Phrase.Of($"Pattern of flow, and the smallest outlet"),
            [new("Quantity"), new("Value"), new("Unit"), new("Note")],
            [
                .. FlowFindings
                    .Of(study)
                    .Select(row => new Row(Language.Words(row.Key.Replace('_', ' ')), row.Value, row.Unit, row.Note)),
            ]
        );
        yield return new Gallery([.. plots]);
    }

    public static IEnumerable<Block> Measured(ProductStudy study, string name, ImmutableArray<PressurePoint> rows)
    {
        const int Drawn = 5;
        const int MostMarkers = 600;
        ImmutableArray<TheoryFit> fits = study.Compare(rows);
        IEnumerable<PressurePoint> shown = rows.Where((_, index) => index % (1 + (rows.Length / MostMarkers)) == 0);
        var markers = new Series(
            Language.Verbatim(name),
            [.. shown.Select(row => (row.Pressure, row.Depth))],
            Stroke.Markers
        )
        {
            Colour = 6,
        };
        yield return new Heading(Phrase.Of($"The pressures of {name}"));
        yield return WallPlot(
            Phrase.Of($"The nearest theories"),
            study,
            fits.Take(Drawn).Select(fit => fit.Theory),
            [markers]
        );
        yield return Grid.From(SolidsTables.Fits(fits));
    }

    private static IEnumerable<Block> Given(Project project, SiloGeometry silo, UserLoad load) =>
        ProductStudy.Find(project, silo, silo.FindCompartment(load.On)) is { } study
        && study.OnWall(load.Table) is { IsEmpty: false } rows
            ? Measured(study, load.Name, rows)
            : [];

    private static Plot WallPlot(
        Phrase title,
        ProductStudy study,
        IEnumerable<PressureTheory> theories,
        Series[] markers
    ) =>
        new(
            title,
            new Axis("Wall pressure ph", "kPa"),
            new Axis("Depth z", "m") { Reversed = true },
            [
                .. Curves(
                    theories,
                    theory => theory.Wall,
                    [.. Range(0, study.Bin.Depth)],
                    withState: markers.Length > 0
                ),
                .. markers,
            ]
        );

    /// <summary>Theories with the same curve share one line, and the Eurocode's is dashed.</summary>
    private static IEnumerable<Series> Curves(
        IEnumerable<PressureTheory> theories,
        Func<PressureTheory, Profile?> profile,
        double[] places,
        bool withState = false
    ) =>
        theories
            .Where(theory => profile(theory)?.At is not null)
            .Select(theory =>
                (
                    Theory: theory,
                    Points: places.Select(place => (profile(theory)!.At!(place).Normal, place)).ToImmutableArray()
                )
            )
            .GroupBy(curve => Math.Round(curve.Points.Sum(point => point.Normal), 6))
            .Select(same => new Series(
                Phrase.Of($"{same.Select(curve => withState ? curve.Theory.Label : curve.Theory.Name).ToArray()}"),
                same.First().Points,
                same.Any(curve => curve.Theory.Name == ProductStudy.Eurocode) ? Stroke.Dashed : Stroke.Solid
            ));

    private static IEnumerable<double> Range(double from, double to) =>
        Enumerable.Range(0, Steps + 1).Select(step => double.Lerp(from, to, (double)step / Steps));
}
