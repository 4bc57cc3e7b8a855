using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Tests.Detailing;

/// <summary>
/// A design without an analysis: bars drawn at random for every zone, so that they change more often than real ones.
/// </summary>
internal sealed class MadeUpDesign
{
    private const double Cover = 35;
    private static readonly (double Diameter, double Spacing)[] Choices =
    [
        (10, 200),
        (10, 150),
        (12, 175),
        (12, 125),
        (16, 150),
    ];

    private readonly int _seed;
    private readonly List<BarRegion> _regions = [];

    public MadeUpDesign(Project project, int seed = 1)
    {
        _seed = seed;
        Project = project;
        Silo = GeometryBuilder.Build(project);
        AddWalls();
        AddBottoms();
        if (project.Roof is { } roof)
        {
            Array.ForEach([.. Silo.Compartments], space =>
                Add(new Panel(0, Part.Roof, space), Silo.TopLevel, Silo.TopLevel, roof.Thickness)
            );
        }

        if (Silo.Raft is { } raft)
        {
            Add(new Panel(0, Part.Raft, null), 0, 0, raft.Thickness);
        }

        Shells = new ShellDesign(SiloMaterials.Of(project), [.. _regions], [], []);
        Members = MembersOf(project);
        Bars = Detailer.Detail(project, Silo, Shells, Members);
    }

    public Project Project { get; }

    public SiloGeometry Silo { get; }

    public ShellDesign Shells { get; }

    public MemberDesign Members { get; }

    public BarModel Bars { get; }

    private void AddWalls()
    {
        foreach (PlanWall wall in Silo.Walls)
        {
            Compartment owner = Silo.Compartments[wall.Owner.Index];
            foreach ((double from, double to) in Silo.WallLevels.Zip(Silo.WallLevels.Skip(1)))
            {
                var panel = new Panel(0, from < Silo.FootLevel ? Part.Support : Part.Wall, owner) { Wall = wall };
                Add(panel, from, to, Silo.WallThicknessAt(from), (int)Math.Ceiling((to - from) / 3));
            }
        }
    }

    private void AddBottoms()
    {
        foreach (Compartment space in Silo.BottomType == BottomType.Ground ? [] : Silo.Compartments)
        {
            if (space.Hopper is { } hopper)
            {
                Side?[] faces = hopper.Shape == HopperShape.Cone ? [null] : [.. Sides.All.Cast<Side?>()];
                Array.ForEach(faces, side =>
                    Add(
                        new Panel(0, Part.Hopper, space) { Side = side },
                        Silo.FootLevel - hopper.Depth,
                        Silo.FootLevel,
                        hopper.Thickness,
                        2
                    )
                );
            }

            if (space.FlatArea > 1e-6)
            {
                Add(new Panel(0, Part.Slab, space), Silo.FootLevel, Silo.FootLevel, Silo.BottomThickness!.Value);
            }
        }
    }

    private void Add(Panel panel, double from, double to, double thickness, int bands = 1)
    {
        for (int band = 0; band < bands; band++)
        {
            (double lower, double upper) = (
                from + (band * (to - from) / bands),
                from + ((band + 1) * (to - from) / bands)
            );
            var random = new Random((1000 * _seed) + (int)(10 * lower) + (int)panel.Part);
            Links? links = thickness >= 0.2 && random.Next(5) == 0 ? new Links(8, 300, 150) : null;
            LayerSteel Layer(Direction direction, Face face)
            {
                (double diameter, double spacing) = Choices[random.Next(thickness < 0.2 ? 4 : Choices.Length)];
                return new(
                    direction,
                    face,
                    diameter,
                    spacing,
                    Cover + (links?.Diameter ?? 0),
                    0,
                    0,
                    Math.PI * diameter * diameter * 250 / spacing
                );
            }

            ImmutableArray<LayerSteel> layers =
            [
                .. from direction in Enum.GetValues<Direction>() from face in Band.Faces select Layer(direction, face),
            ];
            _regions.Add(
                new BarRegion(
                    new Region([new Zone(_regions.Count, panel, lower, upper, thickness, 1, [])], lower, upper, []),
                    layers,
                    null!,
                    links,
                    []
                )
            );
            if (panel.Part == Part.Hopper && ExtraBars.CanLie(Silo, _regions[^1].Region, alongX: false))
            {
                // No other bar of a cone is so small, so these are told from the rest.
                LayerSteel added = layers[2 + random.Next(2)] with { Diameter = 6 };
                Extent top = Extent.Of(_regions[^1].Region) with { FromLevel = (lower + upper) / 2 };
                _regions[^1] = _regions[^1] with { Extras = [new ExtraBars(added, top)] };
            }

            if (panel.Wall is RingWall && random.Next(3) == 0)
            {
                BarRegion region = _regions[^1];
                LayerSteel added = layers[random.Next(ExtraBars.CanLie(Silo, region.Region, alongX: false) ? 4 : 2)];
                double start = random.Next(360);
                int every = 1 + ((int)start % 2);
                added = added with { Spacing = every * added.Spacing, Provided = added.Provided / every };
                _regions[^1] = region with
                {
                    Extras =
                    [
                        new ExtraBars(
                            added,
                            Extent.Of(region.Region) with
                            {
                                Sector = (start, start + random.Next(20, 200)),
                            }
                        ),
                    ],
                };
            }
        }
    }

    private MemberDesign MembersOf(Project project)
    {
        ImmutableArray<BarStack> stacks =
        [
            new(Silo.WallBaseLevel, Silo.FootLevel + 4, 12, 150, 0),
            new(Silo.FootLevel + 4, Silo.TopLevel, 10, 250, 0),
        ];
        static Cage CageOf(double width, double depth) =>
            new(1000 * width, 1000 * depth, Cover, 20, 4, 3)
            {
                LinkDiameter = 10,
                LinkSpacing = 200,
                LegsAcross = 4,
                LegsDown = 3,
            };
        ImmutableArray<BeamRun> runs = [.. Silo.Walls.Select(wall => new BeamRun(wall, []))];
        return new MemberDesign
        {
            Ties = Silo.Joints.IsEmpty ? [] : [new JointTies(Silo.Joints, stacks)],
            Corners = Silo.Graph.Corners.IsEmpty ? [] : stacks,
            Columns = Silo.Columns.IsEmpty
                ? []
                : [new ColumnBars(Silo.Columns, CageOf(Silo.Columns[0].Size, Silo.Columns[0].Size))],
            Beams = project.Support?.Beam is { } beam ? [new BeamBars(runs, CageOf(beam.Width, beam.Depth))] : [],
            Trimming =
            [
                .. project.Openings.Select((_, entry) => new TrimmingBars(entry, new(2, 16), new(3, 16), new(1, 12))),
            ],
            Punching = Silo.Columns.IsEmpty
                ? []
                : [new PunchingLinks(Silo.Raft is null ? Part.Slab : Part.Raft, Silo.Columns, 10, 12, 2, 200, 300)],
        };
    }
}
