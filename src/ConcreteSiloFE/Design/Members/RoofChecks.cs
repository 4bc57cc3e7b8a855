using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Members;

/// <summary>The final sag of the roof over each compartment, below the plane of the walls that carry it.</summary>
internal sealed class RoofChecks(MemberStage stage)
{
    private static readonly EffectSet Moments = new(
        new Resultants(Mh: 1),
        new Resultants(Mh: -1),
        new Resultants(Mv: 1),
        new Resultants(Mv: -1)
    );

    private static readonly Formula Allowed = new(
        MemberClauses.Deflection,
        "Sag allowed",
        "w_max",
        "mm",
        (double l, double k) => l / k
    );

    public void Deflection()
    {
        Dictionary<PeakEffect, (SaggingStrip Strip, ShellSection Section)> strips = new(
            ReferenceEqualityComparer.Instance
        );
        foreach (
            Panel panel in stage.Silo.Mesh.Panels.Where(panel =>
                panel is { Part: Part.Roof, IsInfill: false, Owner: not null }
            )
        )
        {
            if (Sag(panel) is { } sag && StripAt(panel, sag.Place.Position!.Value) is { } strip)
            {
                strips[sag] = strip;
            }
        }

        var check = new MemberCheck(CheckKind.Deflection, MemberClauses.Deflection, [new("w_el", "mm", 0)])
        {
            Bars = sag => BarNames.Describe(strips[sag].Section, Part.Roof),
        };
        stage.Check(check, strips.Keys, Utilisation, (sag, used) =>
            MemberStage.Thicker(strips[sag].Strip.Thickness.ToMetres(), used)
        );

        double Utilisation(PeakEffect sag, Trace? trace)
        {
            SaggingStrip strip = strips[sag].Strip;
            double final = LongTermDeflection.Of(
                sag.Size,
                strip,
                stage.Materials.Concrete,
                stage.Materials.Creep,
                trace
            );
            double allowed = Allowed.Of(trace, strip.Span, stage.Annex.SpanOverSag);
            return Utilisations.Ratio(trace, MemberClauses.Deflection, ("w", final), ("w_max", allowed));
        }
    }

    /// <summary>The largest elastic sag under quasi-permanent loads, in mm.</summary>
    private PeakEffect? Sag(Panel panel)
    {
        FeModel model = stage.Silo.Mesh.Model;
        HashSet<int> nodes =
        [
            .. panel.Cells.SelectMany(cell =>
                Enumerable.Range(0, 4).Select(corner => model.Shells[cell.Shell][corner])
            ),
        ];
        Vec3 centre = panel.Owner!.Centre;
        Response edge = PlaneFit.Of(
            stage,
            [.. stage.Silo.Mesh.TopEdge.Where(node => nodes.Contains(node.Node))],
            centre
        );
        return nodes
            .Order()
            .Select(node =>
            {
                Vec3 offset = model.Nodes[node] - centre;
                Response moved = stage.Silo.Results.Displacements[node];
                Response sag = stage.Derive(loadCase =>
                {
                    var plane = FittedPlane.From(edge[loadCase]);
                    double below = plane.Rise + plane.TiltAt(offset) - moved[loadCase][PlaneFit.Uz];
                    return new Resultants(below.ToMillimetres());
                });
                var place = new Place(Component.Roof, panel.Owner.Name, Position: model.Nodes[node]);
                return stage.Largest(place, sag, new Resultants(1), Situation.QuasiPermanent);
            })
            .MaxBy(peak => peak?.Size);
    }

    private (SaggingStrip, ShellSection)? StripAt(Panel panel, Vec3 position)
    {
        DesignPoint[] points = [.. stage.PointsOf(panel)];
        if (
            points.MinBy(point => (point.Position - position).Length) is not { } nearest
            || stage.BarsAt(nearest) is not { } bars
        )
        {
            return null;
        }

        Compartment owner = panel.Owner!;
        ShellSection section = bars.Section;
        BarPair pair = owner.SizeX <= owner.SizeY ? section.X : section.Y;
        BarLayer bottom = pair.Serving(top: false, section.Thickness);

        // The slab spans both ways, so the deeper layer must not stand for both.
        BarLayer across = (owner.SizeX <= owner.SizeY ? section.Y : section.X).Serving(top: false, section.Thickness);
        double axis = Math.Max(bottom.Axis, (bottom.Axis + across.Axis) / 2);
        (Place, Response)[] stations = [.. points.Select(point => (Place.Of(point), stage.Silo.ForcesAt(point)))];
        double[] moments =
        [
            0,
            .. stage
                .Peaks(stations, Moments, Situation.Characteristic)
                .SelectMany(peak => new[] { peak.Values.Mh, peak.Values.Mv }),
        ];
        double span = (owner.Dc + stage.Geometry.ThicknessOf(owner, stage.Geometry.FootLevel)).ToMillimetres();
        return bottom.Area > 0
            ? (
                new SaggingStrip(
                    section.Thickness,
                    section.Thickness - axis,
                    bottom.Area,
                    pair.IsSingle ? 0 : pair.Top.Area,
                    -moments.Min(),
                    moments.Max(),
                    span
                ),
                section
            )
            : null;
    }
}
