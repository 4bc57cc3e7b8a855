using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Documents.Results;

/// <summary>What the ground exerts on each support and on the whole silo, for whoever designs the foundation.</summary>
internal sealed class ReactionTables
{
    public const string WholeSilo = "whole silo";

    private static readonly ImmutableArray<Column> Forces =
    [
        new("fx", "kN", 1),
        new("fy", "kN", 1),
        new("fz", "kN", 1),
        new("mx", "kNm", 1),
        new("my", "kNm", 1),
        new("mz", "kNm", 1),
    ];

    private static readonly ImmutableArray<Column> Place = [new("support"), new("x", "m", 3), new("y", "m", 3)];

    private readonly AnalysedSilo silo;
    private readonly List<(SupportPoint Support, Response Sum)> supports;

    public ReactionTables(AnalysedSilo silo)
    {
        this.silo = silo;
        int[] nodes = [.. silo.Results.Reactions.Keys.Order()];
        var whole = new SupportPoint(WholeSilo, -1, silo.Geometry.Outline.Centre);
        supports =
        [
            (whole, Sum(nodes, whole.Centre)),
            .. nodes
                .GroupBy(SupportOf)
                .OrderBy(group => group.Key.Order)
                .Select(group => (group.Key, Sum([.. group], group.Key.Centre))),
        ];
    }

    public Table Envelopes()
    {
        var extremes = new Extremes(silo, Forces, Enum.GetValues<Situation>());
        IEnumerable<object?[]> rows = supports.SelectMany(one =>
            extremes.Rows([one], place => place.Sum, place => place.Support.Cells)
        );
        return new Table("Reactions", [.. Place, .. extremes.Columns], [.. rows]);
    }

    public Table ByCase() =>
        new(
            "Reactions by case",
            [.. Place, new("case"), .. Forces],
            [
                .. from one in supports
                from loadCase in silo.Loads.Cases.Index()
                let sum = one.Sum[loadCase.Index]
                select (object?[])
                    [
                        .. one.Support.Cells,
                        loadCase.Item.Name,
                        .. Forces.Select((_, i) => (object)Math.Round(sum[i], 3)),
                    ],
            ]
        );

    /// <summary>A node belongs to the column that it is the foot of, or else to the nearest wall or cell.</summary>
    private SupportPoint SupportOf(int node)
    {
        SiloGeometry geometry = silo.Geometry;
        Vec3 position = silo.Mesh.Model.Nodes[node].At(0);
        if (
            geometry.Raft is null
            && geometry.Columns.FirstOrDefault(column => column.DistanceFrom(position) < 1e-6) is { } column
        )
        {
            return new SupportPoint(
                column.Name,
                geometry.Cells.Length + geometry.Walls.Length + column.Index,
                column.Position
            );
        }

        if (
            geometry.Raft is null
            && geometry.Walls.MinBy(wall => Math.Round(wall.DistanceFrom(position), 6)) is OpenWall wall
        )
        {
            return new SupportPoint($"wall {wall.Owner.Name} {wall.Side.Key()}", wall.Index, wall.Curve.Middle);
        }

        Cell cell =
            geometry.Graph.IsFree && geometry.Raft is null
                ? geometry.Rings.MinBy(ring => ring.DistanceFrom(position))!.Owner
                : geometry.Cells.MinBy(cell => Math.Round((position - cell.Centre).Length, 9))!;
        string part = geometry.Raft switch
        {
            null => "wall",
            { Piles: null } => "raft under",
            _ => "piles under",
        };
        return new SupportPoint($"{part} {cell.Name}", cell.Index, cell.Centre);
    }

    private Response Sum(int[] nodes, Vec3 centre)
    {
        (Response Reaction, Vec3 Arm)[] parts =
        [
            .. nodes.Select(node => (silo.Results.Reactions[node], silo.Mesh.Model.Nodes[node] - centre)),
        ];
        return Response.Of(silo.Loads.Cases.Length, loadCase =>
        {
            Resultants sum = default;
            foreach ((Response reaction, Vec3 arm) in parts)
            {
                Resultants own = reaction[loadCase];
                Vec3 moment = arm.Cross(new Vec3(own[0], own[1], own[2]));
                sum += own + new Resultants(0, 0, 0, moment.X, moment.Y, moment.Z);
            }

            return sum;
        });
    }

    /// <param name="Centre">The point on the foundation about which its moments are taken.</param>
    private sealed record SupportPoint(string Name, int Order, Vec3 Centre)
    {
        public object?[] Cells => [Name, Centre.X, Centre.Y];
    }
}
