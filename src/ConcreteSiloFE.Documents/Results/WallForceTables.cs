using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Loading;

namespace ConcreteSiloFE.Documents.Results;

internal sealed record WallPoint(double Level, double Angle, Response Forces);

/// <summary>The tables of <c>silofe forces</c>.</summary>
internal static class WallForceTables
{
    private static readonly Column[] PlaceAndForces =
    [
        new("level", "m", 3),
        new("angle", "°", 1),
        .. Resultants.Names.Select(name => name[0] == 'm' ? new Column(name, "kNm/m") : new Column(name, "kN/m", 1)),
    ];

    public static Table ByCase(LoadPlan loads, IReadOnlyList<WallPoint> points) =>
        new(
            "Wall forces",
            [new("case"), .. PlaceAndForces],
            [
                .. loads.Cases.SelectMany(
                    (loadCase, n) =>
                        points.Select(point => (object?[])[loadCase.Name, .. Cells(point, point.Forces[n])])
                ),
            ]
        );

    /// <summary>The largest and the least of each resultant, with the forces that act together with it.</summary>
    public static Table Envelope(LoadPlan loads, Term combinations, IReadOnlyList<WallPoint> points)
    {
        EnvelopeSearch search = new Envelope(combinations).NewSearch();
        IEnumerable<object?[]> rows =
            from point in points
            from component in Enumerable.Range(0, Resultants.Count)
            from sign in (int[])[1, -1]
            let combination = search.Governing(point.Forces, Resultants.Only(component, sign))
            let factors = combination
                .Factors.Select(term => KeyValuePair.Create(loads.Cases[term.Case].Name, term.Factor))
                .ToList()
            let effect = $"{(sign > 0 ? "max" : "min")} {Resultants.Names[component]}"
            select (object?[])[effect, .. Cells(point, point.Forces.Under(combination)), combination.Name, factors];
        return new Table(
            "Envelope of wall forces",
            [new("effect"), .. PlaceAndForces, new("combination"), new("factors")],
            [.. rows]
        );
    }

    private static IEnumerable<object?> Cells(WallPoint point, Resultants forces) =>
        [
            point.Level,
            point.Angle,
            .. Enumerable.Range(0, Resultants.Count).Select(component => (object)forces[component]),
        ];
}
