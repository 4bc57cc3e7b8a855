using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Arrangement;

/// <summary>Silos that between them have every form.</summary>
internal static class Forms
{
    private static readonly Project Cell = new()
    {
        Concrete = new() { Class = "C30/37" },
        Cells = new()
        {
            InnerDiameter = 6,
            WallThickness = 0.2,
            WallHeight = 18,
        },
        Bottom = new()
        {
            Type = BottomType.Hopper,
            HalfAngle = 35,
            Outlet = 0.5,
            Thickness = 0.25,
        },
        Support = new() { Height = 6 },
    };

    private static readonly Foundation Raft = new()
    {
        Type = FoundationType.Raft,
        Thickness = 0.8,
        SubgradeModulus = 30000,
    };

    public static readonly ImmutableSortedDictionary<string, Project> All = new Dictionary<string, Project>
    {
        ["braganca"] = ProjectFile.Load(Repository.PathOf("examples/braganca.yaml")),
        ["eccentric"] = Cell with
        {
            Bottom = Cell.Bottom with { OutletEccentricity = 1.2, OutletAngle = 30 },
            Support = new()
            {
                Type = SupportType.Columns,
                Height = 6,
                Size = 0.5,
                Count = 6,
                Beam = new() { Width = 0.5, Depth = 0.9 },
            },
        },
        ["omitted"] = Cell with
        {
            Cells = Cell.Cells with
            {
                Columns = 3,
                Rows = 2,
                Pitch = 6.5,
                JointWidth = 1.6,
                Omit = ["B3"],
                WallSteps = [new() { FromLevel = 15, Thickness = 0.16 }],
            },
            Bottom = Cell.Bottom with
            {
                IntersticeHopper = new() { HalfAngle = 30, Outlet = 0.4 },
            },
            Support = new() { Height = 6, Thickness = 0.3 },
            Roof = new() { Thickness = 0.2 },
            Openings =
            [
                new()
                {
                    Cell = "A1",
                    Angle = 180,
                    Width = 1.2,
                    Height = 2.1,
                },
                new()
                {
                    Part = OpeningPart.Roof,
                    Width = 0.8,
                    Height = 0.6,
                    X = 1,
                    Y = -1,
                },
            ],
        },
        ["rectangular"] = Cell with
        {
            Cells = new()
            {
                Shape = CellShape.Rectangular,
                Columns = 3,
                Rows = 2,
                InnerLength = 4,
                InnerWidth = 3,
                WallThickness = 0.25,
                WallHeight = 12,
            },
            Support = new()
            {
                Type = SupportType.Columns,
                Height = 5,
                Size = 0.6,
                Beam = new() { Width = 0.4, Depth = 0.8 },
            },
            Foundation = Raft,
            Roof = new() { Thickness = 0.18 },
        },
        ["slab"] = Cell with
        {
            Bottom = new() { Type = BottomType.Slab, Thickness = 0.5 },
            Support = new()
            {
                Height = 4,
                Size = 0.6,
                CentreColumn = true,
            },
        },
        ["squat"] = Cell with
        {
            Cells = new()
            {
                InnerDiameter = 18,
                WallThickness = 0.3,
                WallHeight = 12,
            },
            Bottom = new() { Type = BottomType.Ground },
            Support = null,
            Foundation = Raft,
            Openings =
            [
                new()
                {
                    Angle = 60,
                    Width = 2.5,
                    Height = 3,
                },
            ],
        },
        ["wedge"] = Cell with
        {
            Cells = new()
            {
                Shape = CellShape.Rectangular,
                InnerLength = 6,
                InnerWidth = 3,
                WallThickness = 0.3,
                WallHeight = 10,
            },
            Bottom = Cell.Bottom with { Shape = HopperShape.Wedge },
            Openings =
            [
                new()
                {
                    Angle = 90,
                    Width = 1.5,
                    Height = 2.1,
                },
            ],
        },
    }.ToImmutableSortedDictionary(StringComparer.Ordinal);

    public static ImmutableArray<Sheet> Draw(Project project)
    {
        Assert.That(ProjectValidator.Check(project), Is.Empty);
        var sheets = new SheetSet(project);
        GeneralArrangement.Add(sheets, project, GeometryBuilder.Build(project));
        return sheets.Sheets;
    }
}
