using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Design.Members;

/// <summary>Groups the columns and beams, and gives each group its cage.</summary>
internal sealed class FrameMembers(MemberStage stage)
{
    private SiloMesh Mesh => stage.Silo.Mesh;

    public static Place PlaceOf(SupportColumn column, Component part = Component.Column) =>
        new(
            part,
            part == Component.Column ? FormattableString.Invariant($"{column.Index + 1}") : column.Name,
            Position: column.Position
        );

    public ImmutableArray<ColumnBars> Columns()
    {
        if (Mesh.Columns.IsEmpty)
        {
            return [];
        }

        ColumnLengths lengths = ColumnSway.Lengths(stage);
        List<ColumnBars> found = [];
        foreach (
            ColumnMesh[] group in Groups(
                Mesh.Columns,
                column => (column.Column.UnderSlab, CellsOn(column.Column)),
                GivenFor
            )
        )
        {
            double size = group[0].Column.Size;
            if (stage.Given is not null && GivenFor(group[0]) is null)
            {
                string numbers = string.Join(", ", group.Select(column => column.Column.Index + 1));
                stage.Missing(Omission.MissingBars, $"No bars are given for columns {numbers}.");
                continue;
            }

            var design = new CageDesign(
                stage,
                size,
                size,
                [.. group.Select(column => Stations(column.Beams, PlaceOf(column.Column)))],
                lengths
            );
            Cage cage = GivenFor(group[0]) is { } bars
                ? GivenCage(bars, size, size, bars.BarsPerFace, bars.Legs)
                : design.Choose();
            design.Record(cage);
            found.Add(new ColumnBars([.. group.Select(column => column.Column)], cage));
            if (design.IsSlender(cage))
            {
                stage.Notices.Add(
                    Notice.NotChecked(
                        Omission.SlenderColumns,
                        $"""
                        The columns are slender. Their second-order moments are in their own design,
                        but not in that of what they join.
                        """
                    )
                );
            }
        }

        return [.. found];
    }

    public ImmutableArray<BeamBars> Beams() =>
        [
            .. stage.Geometry.AnyBeam is { } size ? Beams(inRoof: false, (size.Width, size.Depth)) : [],
            .. stage.Geometry.RoofBeams is [var beam, ..] ? Beams(inRoof: true, (beam.Width, beam.Depth)) : [],
        ];

    private ImmutableArray<BeamBars> Beams(bool inRoof, (double Width, double Depth) size)
    {
        stage.Notices.Add(
            Notice.Assumption(
                $"""
                The links of beams take the mean shear and torque over 0.9 of their depth,
                and not the peak at a column.
                """
            )
        );
        List<BeamBars> found = [];
        IEnumerable<BeamRun> runs = Mesh.BeamRuns.Where(run => !run.Beams.IsEmpty && inRoof == run.Roof is not null);
        foreach (BeamRun[] group in Groups(runs, LikenessOf, GivenFor))
        {
            if (stage.Given is not null && GivenFor(group[0]) is null)
            {
                string names = string.Join(", ", group.Select(run => run.Name));
                stage.Missing(Omission.MissingBars, $"No bars are given for the beams of {names}.");
                continue;
            }

            (Place Place, Response)[][] peaks =
            [
                .. group.Select(run => Stations(run.Beams, new Place(Component.Beam, run.Name))),
            ];
            IEnumerable<(Place, Response)[]> means = group.Zip(peaks, (run, stations) =>
                stations
                    .Select(station => station.Place)
                    .Zip(BeamMeans.Along(stage, run.Beams, BeamMeans.Length(size.Depth)))
                    .ToArray()
            );
            var design = new CageDesign(stage, size.Width, size.Depth, [.. means], null, peaks);
            Cage cage = GivenFor(group[0]) is { } bars
                ? GivenCage(bars, size.Width, size.Depth, bars.BarsPerSide, 2)
                : design.Choose();
            design.Record(cage);
            found.Add(new BeamBars([.. group], cage));
        }

        return [.. found];
    }

    /// <summary>Members that are alike in a design, or that take the same entry of the given bars.</summary>
    private IEnumerable<T[]> Groups<T>(
        IEnumerable<T> members,
        Func<T, object> likeness,
        Func<T, ExistingCage?> given
    ) =>
        members
            .GroupBy(member => stage.Given is null ? likeness(member) : given(member))
            .Select(group => group.ToArray());

    /// <summary>Beams along one side of a cell go by one name, and so take the same bars.</summary>
    private static object LikenessOf(BeamRun run) =>
        run is { Roof: null, Wall: OpenWall { IsWholeSide: false } }
            ? "part of a side"
            : (run.Wall.Other is null, Math.Round(run.Wall.Length, 6));

    private ExistingColumns? GivenFor(ColumnMesh column) =>
        stage.Given?.Columns.LastOrDefault(entry =>
            entry.Numbers.Count == 0 || entry.Numbers.Contains(column.Column.Index + 1)
        );

    private ExistingBeams? GivenFor(BeamRun run) =>
        stage.Given?.Beams.LastOrDefault(entry =>
            entry.Names.Count == 0
            || entry.Names.Any(name =>
                run.Roof is { } roof ? GivenMembers.Names(name, roof) : GivenMembers.Names(name, run.Wall)
            )
        );

    private Cage GivenCage(ExistingCage bars, double width, double depth, int barsDown, int legsDown) =>
        new(
            width.ToMillimetres(),
            depth.ToMillimetres(),
            bars.Cover ?? stage.Given?.Cover ?? stage.Materials.Cover,
            bars.Diameter,
            bars.BarsPerFace,
            barsDown
        )
        {
            LinkDiameter = bars.LinkDiameter,
            LinkSpacing = bars.LinkSpacing,
            LegsAcross = bars.Legs,
            LegsDown = legsDown,
            SectionLoss = bars.SectionLoss,
        };

    private int CellsOn(SupportColumn column) =>
        stage.Geometry.Cells.Count(cell =>
            cell.Polygon is null
                ? stage.Geometry.Graph.BayOf(cell).Grown(1e-6).Contains(column.Position)
                : cell.Contains(column.Position, 1e-6)
        );

    private (Place, Response)[] Stations(ImmutableArray<int> elements, Place member) =>
        [
            .. elements.SelectMany(element =>
            {
                Beam beam = Mesh.Model.Beams[element];
                (Response start, Response end) = stage.Silo.Results.Beams[element];
                return new[]
                {
                    (At(member, Mesh.Model.Nodes[beam.N1]), start),
                    (At(member, Mesh.Model.Nodes[beam.N2]), end),
                };
            }),
        ];

    private static Place At(Place member, Vec3 position) => member with { Level = position.Z, Position = position };
}
