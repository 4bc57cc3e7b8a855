using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;
using static ConcreteSiloFE.Documents.Arrangement.Pen;

namespace ConcreteSiloFE.Documents.Arrangement;

/// <summary>Inverted cones, inner frames and piles, as areas to be drawn.</summary>
internal static class FormSolids
{
    /// <summary>So much of each pile is drawn, in m.</summary>
    public const double PileShown = 2;

    /// <summary>A plane that misses the axis of a cone is taken to miss the cone.</summary>
    public static PlaneArea ConeSection(SiloGeometry silo, Compartment cell, CuttingPlane plane)
    {
        if (cell.Cone is not { } cone || Math.Abs(plane.Depth(cell.Centre.InPlan())) > PlanGraph.Tolerance)
        {
            return PlaneArea.Empty;
        }

        double middle = plane.Station(cell.Centre.InPlan());
        double across = cone.Thickness / 2 / Degrees.Cos(cone.HalfAngle);
        double reach = (silo.Cells[cell.Index].SpanX + silo.ThicknessOf(cell, silo.FootLevel)) / 2;
        double depth =
            cone.HasRingSlab ? silo.BottomThickness!.Value / 2
            : silo.HasSupportWalls ? silo.FootLevel
            : silo.JunctionDepth / 2;
        PlaneArea Body(double outwards, double height)
        {
            double Half(double level) =>
                Math.Max(0.001, cone.Radius + outwards - (level * Degrees.Tan(cone.HalfAngle)));
            return PlaneArea.Hull(
                from level in new[] { -depth, height }
                from side in new[] { -1, 1 }
                select new Xy(middle + (side * Half(level)), silo.FootLevel + level)
            );
        }

        return Body(across, cone.Rise + (cone.Thickness / 2))
            .Without(Body(-across, cone.Rise - (cone.Thickness / 2)))
            .Within(PlaneArea.Of(new Box(middle - reach, 0, middle + reach, silo.TopLevel)));
    }

    /// <summary>One stretch of a conical roof that a plane cuts.</summary>
    public static PlaneArea RoofSection(
        SiloGeometry silo,
        RoofCone cone,
        CuttingPlane plane,
        (double From, double To) span
    )
    {
        const int Steps = 100;
        double half = silo.RoofThickness!.Value / 2;
        IEnumerable<Vec3> Face(int side) =>
            from step in Enumerable.Range(0, Steps + 1)
            let station = double.Lerp(span.From, span.To, (double)step / Steps)
            let at = plane.Origin + (station * plane.Along)
            let rise = cone.RiseAt(new Vec3(at.X, at.Y, 0))
            select new Vec3(station, silo.TopLevel + rise + (side * half), 0);
        return PlaneArea.Of(new PlanPolygon([.. Face(-1), .. Face(1).Reverse()]));
    }

    public static Prism FrameBeams(SiloGeometry silo, SupportBeam beam)
    {
        PlaneArea Disc(Cell cell, int side) =>
            PlaneArea.Disc(
                cell.Centre.InPlan(),
                ColumnLayout.FrameRadius(silo.Graph, cell, beam) + (side * beam.Width / 2)
            );

        // The joint to the wall is drawn wider than it is, so that it shows.
        PlaneArea Inside(Cell cell) =>
            PlaneArea.Disc(cell.Centre.InPlan(), ((cell.SpanX - (cell.OwnThickness ?? silo.WallThickness)) / 2) - 0.03);
        IEnumerable<PlaneArea> rings = silo.MainCells.Select(cell =>
            Disc(cell, 1).Within(Inside(cell)).Without(Disc(cell, -1))
        );
        return new Prism(PlaneArea.Union(rings), silo.FootLevel - beam.Depth, silo.FootLevel);
    }

    /// <summary>The row of piles that is nearest to a plane, each broken off below the cap.</summary>
    public static void DrawPiles(View view, Raft cap, PileGroup piles, CuttingPlane plane)
    {
        double half = piles.Input.Diameter / 2;
        double nearest = piles.Positions.Select(at => plane.Depth(at.InPlan())).MinBy(Math.Abs);
        (double top, double bottom) = (-cap.Thickness, -cap.Thickness - PileShown);
        foreach (Vec3 pile in piles.Positions.Where(at => Math.Abs(plane.Depth(at.InPlan()) - nearest) < half))
        {
            double station = plane.Station(pile.InPlan());
            view.Line(Layer.Concrete, (station - half, top), (station - half, bottom));
            view.Line(Layer.Concrete, (station + half, top), (station + half, bottom));
            view.Line(Layer.Axis, (station - half, bottom), (station + half, bottom));
        }
    }

    public static ImmutableArray<View> PileTable(PileGroup? piles, Language language) =>
        TableView.Of(
            language,
            "PILES",
            ["Name", "x", "y"],
            (piles?.Positions ?? []).Select((at, index) => new[] { Invariant($"P{index + 1}"), Mm(at.X), Mm(at.Y) })
        );
}
