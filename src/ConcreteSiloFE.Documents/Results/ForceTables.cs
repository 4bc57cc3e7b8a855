using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Documents.Results;

/// <summary>The envelopes of the forces in shells, columns and beams.</summary>
internal static class ForceTables
{
    private static readonly Situation[] Situations = [.. ForceRanges.Situations];

    /// <summary>
    /// Over each band of the panels that share their bars. A row names the place where its extreme lies.
    /// </summary>
    public static Table Shells(AnalysedSilo silo)
    {
        var extremes = new Extremes(
            silo,
            [.. Resultants.Names.Select(name => new Column(name, name[0] == 'm' ? "kNm/m" : "kN/m", 1))],
            Situations
        );
        ForceRanges ranges = silo.Ranges(RunControl.Quiet);
        static object?[] Describe(Zone zone, DesignPoint point) =>
            [
                zone.Part.Key(),
                zone.Cell,
                ReinforcementTables.SideOf(zone),
                zone.FromLevel,
                zone.ToLevel,
                point.Level,
                point.Angle,
                point.Position.X,
                point.Position.Y,
            ];

        IEnumerable<object?[]> rows = silo
            .Layout.Families.SelectMany(family => family.Bands)
            .SelectMany(band =>
                extremes.Rows(
                    [
                        .. band.SelectMany(
                            zone => zone.Points,
                            (zone, point) => (Zone: zone, Point: silo.Layout.Points[point])
                        ),
                    ],
                    place => silo.ForcesAt(place.Point),
                    place => Describe(place.Zone, place.Point),
                    (place, situation) => ranges.At(place.Point.Index, situation)
                )
            );
        return new Table(
            "Forces",
            [
                new("part"),
                new("cell"),
                new("side"),
                new("from_level", "m"),
                new("to_level", "m"),
                new("level", "m"),
                new("angle", "°", 1),
                new("x", "m"),
                new("y", "m"),
                .. extremes.Columns,
            ],
            [.. rows]
        );
    }

    /// <summary>Over each column and each beam, in the member's own axes.</summary>
    public static Table Members(AnalysedSilo silo)
    {
        ImmutableArray<Column> forces =
        [
            new("n", "kN", 1),
            new("vy", "kN", 1),
            new("vz", "kN", 1),
            new("t", "kNm", 1),
            new("my", "kNm", 1),
            new("mz", "kNm", 1),
        ];
        var extremes = new Extremes(silo, forces, Situations);
        IEnumerable<(Response Forces, Vec3 At)> Ends(int beam) =>
            [
                (silo.Results.Beams[beam].Start, silo.Mesh.Model.Nodes[silo.Mesh.Model.Beams[beam].N1]),
                (silo.Results.Beams[beam].End, silo.Mesh.Model.Nodes[silo.Mesh.Model.Beams[beam].N2]),
            ];

        IEnumerable<(string Name, ImmutableArray<int> Beams)> members = silo
            .Mesh.Columns.Select(column => (column.Column.Name, column.Beams))
            .Concat(silo.Mesh.BeamRuns.Select(run => ($"beam {run.Name}", run.Beams)));
        IEnumerable<object?[]> rows = members.SelectMany(member =>
            extremes.Rows(
                [.. member.Beams.SelectMany(Ends)],
                end => end.Forces,
                end => [member.Name, end.At.X, end.At.Y, end.At.Z]
            )
        );
        return new Table(
            "Column and beam forces",
            [new("member"), new("x", "m"), new("y", "m"), new("level", "m"), .. extremes.Columns],
            [.. rows]
        );
    }
}
