using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Members;

/// <summary>What a wall must do as a whole: not buckle, and hold the inward pull of its hopper.</summary>
internal sealed class WallChecks(MemberStage stage)
{
    // EN 1992 sets no limit for reinforced walls. This is the usual one for braced walls.
    private const double MostSlender = 40;

    private static readonly Formula RingForce = new(
        Clause.Mechanics,
        "Ring compression from the pull of the hopper",
        "N_r",
        "kN",
        (double n_v, double beta, double r) => Math.Max(n_v, 0) * Degrees.Sin(beta) * r
    );

    // A shell loaded at its edge acts as a ring 0.78 √(r t) wide when it cannot turn there.
    private static readonly Formula RingArea = new(
        Clause.Own,
        "Concrete that acts in the ring",
        "A_r",
        "m²",
        (double r, double t_w, double t_s, double t_h, double beta, double A_b) =>
            0.78
                * Math.Sqrt(r)
                * (Math.Pow(t_w, 1.5) + Math.Pow(t_s, 1.5) + Math.Pow(t_h, 1.5) / Math.Sqrt(Degrees.Cos(beta)))
            + A_b
    );

    private static readonly Formula RingResistance = new(
        En1992Clauses.Struts,
        "Resistance of the ring, with tension across it",
        "N_Rd",
        "kN",
        (double nu, double f_cd, double A_r) => 1000 * nu * f_cd * A_r
    );

    private static readonly Formula Slenderness = new(
        Clause.Mechanics,
        "Effective length over thickness",
        "lambda_t",
        "",
        (double l_0, double t) => l_0 / t
    );

    private SiloGeometry Silo => stage.Geometry;

    public void Buckling()
    {
        IEnumerable<DesignPoint> walls = stage.Silo.Layout.Points.Where(point => point.Panel.Part.IsWall());
        foreach (IGrouping<Part, DesignPoint> part in walls.GroupBy(point => point.Panel.Part))
        {
            new WallBuckling(stage, part.Key).Check(
                part.Where(point => point.Panel.Wall!.ShellRadius(point.Thickness) is not null)
            );

            SlendernessOf(part);
        }

        // Along y, the axes of a roof are those of its hoops and its slope.
        bool IsOnAxis(DesignPoint point) =>
            Silo.RoofCone is { } cone
            && point.Panel.Part == Part.Roof
            && point.Level < Silo.TopLevel + cone.Rise - Spacing.Snap
            && Math.Abs(Math.IEEERemainder(point.Angle - 90, 180)) < 1;
        new WallBuckling(stage, Part.Roof).Check(stage.Silo.Layout.Points.Where(IsOnAxis));
        new WallBuckling(stage, Part.Hopper).Check(
            stage.Silo.Layout.Points.Where(point => point.Panel is { Part: Part.Hopper, Owner.Cone: not null })
        );
    }

    public void HopperRings()
    {
        Panel[] cones =
        [
            .. stage.Silo.Mesh.Panels.Where(panel =>
                panel is { Part: Part.Hopper, Owner.Hopper.Shape: HopperShape.Cone }
            ),
        ];
        if (cones.Length == 0)
        {
            return;
        }

        SupportBeam? beam = Silo.Beam;
        stage.Check(
            new MemberCheck(CheckKind.HopperRing, En1992Clauses.Struts, [new("n_v", "kN/m", 1)]),
            cones.SelectMany(Pulls),
            Ring,
            Phrase.Of($"Add a ring beam, or enlarge it.")
        );

        double Ring(PeakEffect peak, Trace? trace)
        {
            Compartment cell = Silo.FindCompartment(peak.Place.Name)!;
            (Hopper hopper, double radius) = (cell.Hopper!, Silo.Cells[cell.Index].SpanX / 2);
            double wall = Silo.ThicknessOf(cell, Silo.FootLevel);
            DesignStrengths strengths = stage.Strengths(peak);
            trace?.Given(Clause.Mechanics, "Half angle of the hopper", "beta", hopper.HalfAngle, "°");
            trace?.Given(Clause.Mechanics, "Radius of the mid-surface", "r", radius, "m");
            double force = RingForce.Of(trace, peak.Values.Nv, hopper.HalfAngle, radius);
            double below = Silo.HasSupportWalls ? Silo.ThicknessOf(cell, 0) : 0;
            double beamArea = beam is null ? 0 : Math.Max(0, beam.Width - wall) * beam.Depth;
            trace?.Given(Clause.Mechanics, "Thickness of the wall", "t_w", wall, "m");
            trace?.Given(Clause.Mechanics, "Thickness of the wall below", "t_s", below, "m");
            trace?.Given(Clause.Mechanics, "Thickness of the hopper", "t_h", hopper.Thickness, "m");
            trace?.Given(Clause.Mechanics, "Area of the ring beam outside the wall", "A_b", beamArea, "m²");
            double area = RingArea.Of(trace, radius, wall, below, hopper.Thickness, hopper.HalfAngle, beamArea);
            double resistance = RingResistance.Of(trace, strengths.Nu, strengths.Fcd, area);
            return Utilisations.Ratio(trace, En1992Clauses.Struts, ("N_r", force), ("N_Rd", resistance));
        }
    }

    /// <summary>
    /// The meridional force that would hang the cone as a membrane. Near its top, transverse shear carries a part.
    /// </summary>
    private IEnumerable<PeakEffect?> Pulls(Panel cone)
    {
        double top = stage.PointsOf(cone).Select(point => point.Chart.Y).DefaultIfEmpty().Max();
        Response[] rim =
        [
            .. stage
                .PointsOf(cone)
                .Where(point => point.Chart.Y > top - (point.Thickness / 10))
                .Select(stage.Silo.ForcesAt),
        ];
        var hanging = new Resultants(Nv: 1, Vv: -Degrees.Tan(cone.Owner!.Hopper!.HalfAngle));
        Response mean = stage.Derive(loadCase => new Resultants(
            Nv: rim.Select(forces => forces[loadCase].Dot(hanging)).DefaultIfEmpty().Average()
        ));
        var place = new Place(Component.Hopper, cone.Owner.Name, Silo.FootLevel);
        return MemberStage.Ultimate.Select(situation => stage.Largest(place, mean, new Resultants(Nv: 1), situation));
    }

    private void SlendernessOf(IEnumerable<DesignPoint> points)
    {
        var slenderness = new WallSlenderness(stage.Silo, stage.Materials);
        DesignPoint worst = points.MaxBy(point => slenderness.StrutAt(point)?.EffectiveLength / point.Thickness ?? 0)!;
        if (slenderness.StrutAt(worst) is { } strut)
        {
            var trace = new Trace();
            trace.Given(MemberClauses.WallLength, "Effective length", "l_0", strut.EffectiveLength, "m");
            trace.Given(Clause.Mechanics, "Thickness", "t", strut.Depth, "m");
            double ratio = Slenderness.Of(trace, strut.EffectiveLength, strut.Depth);
            stage.Detail(CheckKind.Slenderness, MemberClauses.Practice, Place.Of(worst), ratio, MostSlender, "", trace);
        }
    }
}
