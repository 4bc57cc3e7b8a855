using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Documents.Views;

/// <summary>A silo as it is described, from the same solids as its drawings. A loop is x, y, x, y and so on.</summary>
internal static class OutlineView
{
    private const int CurveSteps = 30;
    private const int ConeFacets = 36;
    private const int PileFacets = 8;

    /// <summary>A project gives its piles no length, so this many diameters of each are shown.</summary>
    private const int PileStub = 5;

    public static object Of(SiloModel model, string through)
    {
        SiloGeometry silo = model.Geometry;
        var solid = new SiloSolid(silo);
        Compartment cut = silo.FindCompartment(through) ?? silo.Compartments[0];
        double line = cut.Y + (cut.Hopper?.Offset.Y ?? 0);

        // Joining and tracing the walls takes most of the time, so each plan is made and traced once.
        var traced = solid.Prisms.Select(prism => prism.Plan).Distinct().ToDictionary(plan => plan, Loops);
        Prism? whole = silo.WallOpenings.IsEmpty
            ? solid.Prisms.FirstOrDefault(prism => prism.Bottom == silo.FootLevel)
            : null;
        return new
        {
            Foot = silo.FootLevel,
            Top = silo.TopLevel,
            Through = cut.Name,
            CutAt = line,
            Plan = whole is null ? Loops(solid.Walls(silo.WallThickness)) : traced[whole.Plan],
            Section = Loops(solid.Section(new CuttingPlane("", new Xy(0, line), (1, 0))))
                .Concat(PileRow(silo.Raft, line)),
            Prisms = solid
                .Prisms.Where(prism => prism.Plan.Area > 0)
                .Select(prism => new
                {
                    Loops = traced[prism.Plan],
                    prism.Bottom,
                    prism.Top,
                })
                .Concat(PileStubs(silo.Raft)),
            Hoppers = solid
                .Hoppers.Select(hopper => new
                {
                    Rim = Ring(hopper, 0),
                    Outlet = Ring(hopper, 1),
                    Top = hopper.TopLevel,
                    Bottom = hopper.OutletLevel,
                })
                .Concat(
                    Cones(silo)
                        .Select(cone => new
                        {
                            Rim = Circle(cone.Centre, cone.Crown),
                            Outlet = Circle(cone.Centre, cone.Foot),
                            Top = cone.Level + cone.Rise,
                            Bottom = cone.Level,
                        })
                ),
            Tendons = silo.Tendons.SelectMany(
                band => band.Walls,
                (band, wall) =>
                    new
                    {
                        wall.Owner.X,
                        wall.Owner.Y,
                        band.Radius,
                        band.FromLevel,
                        band.ToLevel,
                    }
            ),
            Compartments = CompartmentUse
                .Of(model.Project, silo)
                .Select(use => new
                {
                    Place = PlaceOf(use.Compartment),
                    Capacity = use.Solids.Select(stored => stored.Capacity).DefaultIfEmpty().Max(),
                    Surface = use.SurfaceLevel,
                    Pressures = use.Solids.IsEmpty ? [] : Pressures(use),
                }),
        };
    }

    public static object PlaceOf(Compartment compartment) =>
        new
        {
            compartment.Name,
            Shape = compartment.Shape.ToString().ToLowerInvariant(),
            compartment.X,
            compartment.Y,
            compartment.Area,
        };

    public static double[][] Loops(PlaneArea area) => [.. area.Loops.Select(Flat)];

    private static double[] Flat(IEnumerable<Xy> points) =>
        [.. points.SelectMany(point => new[] { Math.Round(point.X, 3), Math.Round(point.Y, 3) })];

    private static double[] Circle(Xy centre, double radius, int facets = ConeFacets) =>
        Flat(Enumerable.Range(0, facets).Select(n => centre + Xy.Polar(radius, 360.0 * n / facets)));

    private static IEnumerable<object> PileStubs(Raft? cap)
    {
        if (cap?.Piles is { Input.Diameter: var diameter } piles)
        {
            yield return new
            {
                Loops = piles.Positions.Select(at => Circle(at.InPlan(), diameter / 2, PileFacets)),
                Bottom = -cap.Thickness - (PileStub * diameter),
                Top = -cap.Thickness,
            };
        }
    }

    /// <summary>The piles that stand nearest to the section's line, as if it cut them.</summary>
    private static IEnumerable<double[]> PileRow(Raft? cap, double line)
    {
        if (cap?.Piles is not { Input.Diameter: var diameter, Positions.IsEmpty: false } piles)
        {
            return [];
        }

        double row = piles.Positions.MinBy(at => Math.Abs(at.Y - line)).Y;
        (double top, double bottom) = (-cap.Thickness, -cap.Thickness - (PileStub * diameter));
        var inRow = piles.Positions.Where(at => Math.Abs(at.Y - row) < diameter / 2);
        return inRow
            .Select(at => (Left: at.X - (diameter / 2), Right: at.X + (diameter / 2)))
            .Select(at => Flat([new(at.Left, top), new(at.Left, bottom), new(at.Right, bottom), new(at.Right, top)]));
    }

    /// <summary>The inverted cones and a conical roof, which are shown like hoppers.</summary>
    private static IEnumerable<(Xy Centre, double Foot, double Crown, double Level, double Rise)> Cones(
        SiloGeometry silo
    )
    {
        foreach (Compartment cell in silo.Compartments)
        {
            if (cell.Cone is { } cone)
            {
                yield return (cell.Centre.InPlan(), cone.Radius, cone.CrownRadius, silo.FootLevel, cone.Rise);
            }
        }

        if (silo.RoofCone is { } roof)
        {
            yield return (roof.Centre.InPlan(), roof.Radius, roof.CrownRadius, silo.TopLevel, roof.Rise);
        }
    }

    /// <summary>
    /// The inner face at a share of its depth. The corners of any two such rings are in the same order.
    /// </summary>
    private static double[] Ring(HopperSolid hopper, int share)
    {
        const double PastAnyCorner = 0.01;
        Xy centre = share == 0 ? hopper.Centre : hopper.OutletCentre;
        double radius = (share == 0 ? hopper.Hopper.TopX : hopper.Hopper.OutletX) / 2;
        return hopper.IsCone
            ? Circle(centre, radius)
            : Flat(
                hopper.Outline(share).Loops.Single().OrderBy(corner => (corner - centre).Rotated(PastAnyCorner).Angle)
            );
    }

    /// <summary>The greatest symmetric pressures over the compartment's solids and their properties.</summary>
    private static object[] Pressures(CompartmentUse use)
    {
        ProductState[] states = [.. use.Solids.SelectMany(stored => stored.States)];
        double height = use.Solids[0].Column.Hc;
        double foot = use.SurfaceLevel - height;

        object OnWall(string name, bool discharge, Func<ProductState, double, double> pressure) =>
            Curve(name, discharge, 0, height, depth => use.SurfaceLevel - depth, pressure);

        object Curve(
            string name,
            bool discharge,
            double from,
            double to,
            Func<double, double> level,
            Func<ProductState, double, double> pressure
        )
        {
            double[] stations =
            [
                .. Enumerable.Range(0, CurveSteps + 1).Select(n => from + ((to - from) * n / CurveSteps)),
            ];
            double Greatest(double at) =>
                states.Where(state => state.Discharge == discharge).Max(state => pressure(state, at));
            return new { Name = name, Points = Flat(stations.Select(at => new Xy(Greatest(at), level(at)))) };
        }

        object[] onWalls =
        [
            OnWall("phe", discharge: true, (state, depth) => state.Normal(depth)),
            OnWall("phf", discharge: false, (state, depth) => state.Normal(depth)),
            OnWall("pwe", discharge: true, (state, depth) => state.Friction(depth)),
            OnWall("pvf", discharge: false, (state, depth) => state.Filling.Vertical(depth)),
        ];
        if (use.Compartment.Hopper is not { } hopper)
        {
            return onWalls;
        }

        object OnHopper(string name, bool discharge) =>
            Curve(
                name,
                discharge,
                hopper.OutletAboveApex,
                hopper.Height,
                x => foot - hopper.Height + x,
                (state, x) => state.OnHopper!(x).Pn
            );
        return [.. onWalls, OnHopper("pne", discharge: true), OnHopper("pnf", discharge: false)];
    }
}
