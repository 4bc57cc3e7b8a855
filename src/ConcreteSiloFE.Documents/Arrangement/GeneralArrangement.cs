using System.Globalization;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static ConcreteSiloFE.Documents.Arrangement.Pen;

namespace ConcreteSiloFE.Documents.Arrangement;

/// <summary>The sheets that set out the concrete: plans, sections, and tables of openings and columns.</summary>
internal static class GeneralArrangement
{
    public static void Add(SheetSet sheets, Project project, SiloGeometry silo)
    {
        Language language = sheets.Language;
        var solid = new SiloSolid(silo);
        CuttingPlane[] planes = [.. Planes(silo)];
        var sections = new VerticalSections(solid, language);
        double scale = SectionScale(solid, planes.Length);
        string[] notes = [.. Notes(project, silo, language)];
        sheets.Add(
            "arrangement-plans",
            language.Say("General arrangement: plans"),
            [
                .. Plans.All(solid, planes, language),
                .. Openings(project.Openings, silo, language),
                .. SettingOut(silo, language),
                .. Columns(silo, language),
                .. FormSolids.PileTable(silo.Raft?.Piles, language),
            ],
            notes
        );
        sheets.Add(
            "arrangement-sections",
            language.Say("General arrangement: sections"),
            [
                .. planes.Select(plane => sections.Whole(plane, scale)),
                .. Bottoms(silo, sections, language),
                .. silo.Joints.DistinctBy(joint => joint.Sizes).Select(joint => Plans.Joint(solid, joint, language)),
            ],
            notes
        );
    }

    /// <summary>A plan and a section without frames, at scales at which they print full size in the report.</summary>
    public static ImmutableArray<View> Figures(SiloGeometry silo, Language language)
    {
        var solid = new SiloSolid(silo);
        CuttingPlane plane = Planes(silo).First();
        Box plan = silo.FootLevel > 0 ? silo.Outline.InPlan() : solid.PlanBounds;
        double height = silo.TopLevel - (solid.Raft?.Bottom ?? 0);
        return
        [
            new Plans(solid, [plane], plan, Scales.Fit(plan.Width, plan.Height, 105, 105, 50), language).Cells(),
            new VerticalSections(solid, language).Whole(
                plane,
                Scales.Fit(solid.PlanBounds.Width, height, 115, 125, 50)
            ),
        ];
    }

    private static double SectionScale(SiloSolid solid, int count) =>
        Scales.Fit(
            solid.PlanBounds.Width + (count > 1 ? solid.PlanBounds.Height : 0),
            solid.Silo.TopLevel - (solid.Raft?.Bottom ?? 0),
            490,
            280,
            largest: 50
        );

    /// <summary>Through the fullest row and column of cells, and through openings where there is a choice.</summary>
    private static IEnumerable<CuttingPlane> Planes(SiloGeometry silo)
    {
        Xy Through(Func<Cell, double> line) =>
            silo
                .MainCells.OrderByDescending(cell => silo.Graph.IsFree ? cell.LeastSpan : 0)
                .GroupBy(line)
                .MaxBy(cells => (cells.Count(), silo.WallOpenings.Count(opening => line(opening.Cell) == cells.Key)))!
                .First()
                .Centre.InPlan();
        yield return new CuttingPlane("S1", Through(cell => cell.Y), (1, 0));
        if (
            !silo.IsLoneCylinder
            || !silo.WallOpenings.IsEmpty
            || silo.Compartments[0].Hopper is { Offset.Length: > 0 } or { Count: > 1 }
            || !silo.RoofBeams.IsEmpty
        )
        {
            yield return new CuttingPlane("S2", Through(cell => cell.X), (0, 1));
        }
    }

    private static IEnumerable<View> Bottoms(SiloGeometry silo, VerticalSections sections, Language language)
    {
        if (silo.BottomType == BottomType.Ground)
        {
            yield break;
        }

        Compartment[][] kinds =
        [
            .. silo
                .Compartments.GroupBy(cell =>
                    cell.Inside is not null && cell.Hopper is null
                        ? (cell.Shape, 0, 0)
                        : (cell.Shape, Math.Round(cell.SizeX, 3), Math.Round(cell.SizeY, 3))
                )
                .Select(alike => alike.ToArray()),
        ];
        foreach (Compartment[] kind in kinds)
        {
            const int MostNames = 8;
            string names = string.Join(", ", kind.Take(MostNames).Select(cell => cell.Name));
            Compartment compartment = kind[0];
            Xy offset = compartment.Hopper?.Offset.InPlan() ?? default;
            Xy through = compartment.HopperCentres.FirstOrDefault(compartment.Centre).InPlan() + offset;
            double[] angles = compartment.Shape switch
            {
                CompartmentShape.Circular when offset.Length > 0 => [offset.Angle],
                CompartmentShape.Rectangular when compartment.Hopper is not null => [0, 90],
                _ when compartment.Hopper is { HangsFromSlab: true } hung && hung.TopX != hung.TopY => [0, 90],
                CompartmentShape.Polygonal when compartment.Hopper?.Polygon is (_, double face) => [face],
                _ => [0],
            };
            string alike =
                compartment.Shape == CompartmentShape.Interstice ? language.Say("All interstices are alike.")
                : kind.Length == silo.Cells.Length ? language.Say("All cells are alike.")
                : compartment is { Inside: not null, Hopper: null }
                    ? language.Format($"Slabs of this thickness: {names}{(kind.Length > MostNames ? ", ..." : "")}.")
                : language.Format($"Cells of this size: {names}{(kind.Length > MostNames ? ", ..." : "")}.");
            foreach (double angle in angles)
            {
                string direction = angle switch
                {
                    0 => language.Say("Cut along x."),
                    90 => language.Say("Cut along y."),
                    _ => language.Format($"Cut at {Eurocodes.Tracing.Degrees.Normalise(angle):0.#}° to x."),
                };
                var plane = new CuttingPlane("", through, Xy.Polar(1, angle));
                yield return sections.Bottom(compartment, plane, $"{direction} {alike}");
            }
        }
    }

    private static ImmutableArray<View> Openings(IReadOnlyList<Opening> openings, SiloGeometry silo, Language language)
    {
        string[] Row(int entry, Opening opening)
        {
            string place =
                opening.Part == OpeningPart.Roof
                    ? $"x {Mm(opening.X ?? 0)}, y {Mm(opening.Y ?? 0)}"
                    : string.Create(CultureInfo.InvariantCulture, $"{opening.Angle ?? 0:0.##}°");
            string sill = opening.Part == OpeningPart.Roof ? language.Say("Roof") : View.LevelName(opening.Level ?? 0);
            string cell = opening.Cell is null ? language.Say("All") : silo.FindCell(opening.Cell)!.Name;
            string size = opening.Diameter is { } diameter
                ? $"Ø{Mm(diameter)}"
                : $"{Mm(opening.Width)} x {Mm(opening.Height)}";
            return [language.OpeningName(entry), cell, size, place, sill];
        }

        return TableView.Of(
            language,
            "OPENINGS",
            ["Name", "Cell", "Clear size", "Middle, from the cell's centre", "Sill"],
            openings.Select((opening, i) => Row(i, opening))
        );
    }

    /// <summary>Where grid lines and chains of dimensions do not place the walls.</summary>
    private static ImmutableArray<View> SettingOut(SiloGeometry silo, Language language) =>
        !silo.Graph.HasPolygons && !silo.Graph.IsFree && !silo.Graph.Grid.IsEmpty
            ? []
            :
            [
                .. TableView.Of(
                    language,
                    "CENTRES OF CELLS",
                    ["Name", "x", "y", "Inner diameter", "Thickness"],
                    silo.Rings.Select(ring =>
                        new[]
                        {
                            ring.Name,
                            Mm(ring.Owner.X),
                            Mm(ring.Owner.Y),
                            Mm(silo.Compartments[ring.Owner.Index].Dc),
                            Mm(silo.ThicknessOf(ring, silo.FootLevel)),
                        }
                    )
                ),
                .. TableView.Of(
                    language,
                    "CENTRE LINES OF WALLS",
                    ["Name", "From x", "y", "To x", "y", "Radius", "Thickness"],
                    silo.OpenWalls.Select(wall =>
                        new[]
                        {
                            wall.Name,
                            Mm(wall.Start.X),
                            Mm(wall.Start.Y),
                            Mm(wall.End.X),
                            Mm(wall.End.Y),
                            wall.Curve.IsArc ? Mm(1 / wall.Curve.Curvature) : "-",
                            Mm(silo.ThicknessOf(wall, silo.FootLevel)),
                        }
                    )
                ),
            ];

    private static ImmutableArray<View> Columns(SiloGeometry silo, Language language) =>
        TableView.Of(
            language,
            "COLUMNS",
            ["Name", "x", "y", "Size", "Turned by"],
            silo.Columns.Select(column =>
                new[]
                {
                    language.ColumnName(column),
                    Mm(column.Position.X),
                    Mm(column.Position.Y),
                    $"{Mm(column.Size)} x {Mm(column.Size)}",
                    string.Create(
                        CultureInfo.InvariantCulture,
                        $"{Math.Round(Plan.AngleOf(column.Axis), 2) % 90:0.##}°"
                    ),
                }
            )
        );

    private static IEnumerable<string> Notes(Project project, SiloGeometry silo, Language language)
    {
        string foot = View.LevelName(silo.FootLevel);
        yield return language.Say(
            "Dimensions are in mm. Levels are in m above the top of the foundation. Do not scale from the drawing."
        );
        yield return silo.Graph.Grid.IsEmpty
            ? language.Say("x runs to the right in plan, and y upwards. Angles run anticlockwise from +x.")
            : language.Say(
                "The origin is where grid lines A and 1 meet; x runs to the right in plan, and y upwards. "
                    + "Angles run anticlockwise from +x."
            );
        yield return language.Format($"Concrete {project.Concrete.Class}, exposure class {project.Concrete.Exposure}.")
            + " "
            + language.Format(
                $"Reinforcement {project.Steel.Grade}; for cover and laps, see the reinforcement sheets."
            );
        if (silo.WallLevels.SkipLast(1).Select(silo.WallThicknessAt).Distinct().Count() > 1)
        {
            yield return language.Say("Where a wall changes its thickness, it stays centred on the wall below.")
                + " "
                + language.Format($"The dimensions under the sections are those just above level {foot}.");
        }

        if (silo.HasRoof && silo.RoofCone is null)
        {
            yield return language.Format($"The middle of the roof slab is at level {View.LevelName(silo.TopLevel)}.");
        }

        if (project.Bottom.Type == BottomType.Hopper || project.Bottom.IntersticeHopper is not null)
        {
            yield return language.Say("Hoppers are dimensioned on their inner face. Their thickness is square to it.");
        }

        if (silo.Compartments[0].Hopper is { Offset: { Length: > 0 } offset })
        {
            yield return language.Format(
                $"The middle of each outlet is at x {Mm(offset.X)}, y {Mm(offset.Y)} from the centre of its cell."
            );
        }

        if (project.Bottom.Outlets.Count > 0 && project.Bottom.Type != BottomType.Hopper)
        {
            yield return language.Say("Outlets are shown dashed in plan. The concrete round them is not designed.");
        }
        else if (
            project.Bottom.Type == BottomType.Slab
            || silo.Compartments.Any(space => space is { Hopper: null, Cone: null } && silo.FootLevel > 0)
        )
        {
            yield return language.Say("Outlets in flat bottoms are not shown, and not designed.");
        }

        if (silo.WallOpenings.Any(opening => opening.Wall is not StraightWall))
        {
            yield return language.Say(
                "The width of an opening is clear, between the inner edges of its jambs, which are radial."
            );
        }

        if (silo.Walls.Any(wall => wall is ArcWall))
        {
            yield return language.Say("A wall with a positive radius runs anticlockwise about the centre of its arc.");
        }

        if (silo.FrameBeam is not null)
        {
            yield return language.Say(
                "The ring beam and its columns stand free of the wall. Cover the joint between them."
            );
        }

        if (silo.Raft?.Piles is not null)
        {
            yield return language.Say("The piles are not part of this design. Their loads are in piles.csv.");
        }

        if (silo.Raft is null)
        {
            yield return language.Say(
                "The foundation is not part of this design. Its loads are the reactions in results.xlsx."
            );
        }
    }
}
