using ConcreteSiloFE.Actions.Given;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Members;

/// <summary>Punching of the roof under concentrated loads. It rests on the loads themselves, not on the mesh.</summary>
internal sealed class RoofPunching(MemberStage stage)
{
    /// <summary>A hatch within this many effective depths takes its shadow from the perimeter, 6.4.2(3).</summary>
    private const double HatchReach = 6;

    private const int Rays = 360;

    private static readonly ImmutableArray<CaseColumn> Columns =
    [
        PunchingForces.Columns[0],
        PunchingForces.Columns[^1],
    ];

    private static readonly EffectSet Effects = new([
        .. new (double Force, double InPlane)[] { (1, 0), (1, -10), (1, -100), (-1, 0), (-1, -10) }.Select(weight =>
            new PunchingForces(weight.Force, InPlane: weight.InPlane).ToValues()
        ),
    ]);

    private static readonly Formula Perimeter = new(
        MemberClauses.PunchingPerimeter,
        "Control perimeter, less the shadow of hatches",
        "u",
        "mm",
        (double c_1, double c_2, double a, double k_o) => ((2 * (c_1 + c_2)) + (2 * Math.PI * a)) * (1 - k_o)
    );

    private readonly Dictionary<PeakEffect, LoadedArea> _where = new(ReferenceEqualityComparer.Instance);

    public void Check()
    {
        RoofPatch[] patches = [.. stage.Geometry.RoofPatches.Where(patch => patch.IsConcentrated)];
        LoadedArea[] areas = [.. patches.Select(AreaOf).OfType<LoadedArea>()];
        List<PeakEffect> peaks = [.. areas.SelectMany(loaded => Peaks(loaded, 2 * loaded.Depth))];
        stage.Check(
            new MemberCheck(CheckKind.Punching, MemberClauses.PunchingResistance, Columns) { Bars = Describe },
            peaks,
            Utilisation,
            Phrase.Of($"Stand the load on a larger plate, or make the roof thicker.")
        );
        stage.Check(
            new MemberCheck(CheckKind.PunchingAtPlate, MemberClauses.PunchingLinks, Columns) { Bars = Describe },
            [.. areas.Where(loaded => loaded.Patch.Length > 0).SelectMany(loaded => Peaks(loaded, 0))],
            AtPlate,
            Phrase.Of($"Stand the load on a larger plate, or make the roof thicker.")
        );
        foreach (RoofPatch patch in patches.Where(patch => patch.Length == 0))
        {
            stage.Notices.Add(
                Notice.NotChecked(
                    Omission.Bearing,
                    $"Crushing of the roof under {patch.Load.Name}, which has no plate."
                )
            );
        }
    }

    /// <summary>Whether a ray in plan meets a box.</summary>
    private static bool Meets(Vec3 from, Vec3 along, PlanBox box)
    {
        (double a, double b) = ((box.MinX - from.X) / along.X, (box.MaxX - from.X) / along.X);
        (double c, double d) = ((box.MinY - from.Y) / along.Y, (box.MaxY - from.Y) / along.Y);
        double enters = Math.Max(Math.Min(a, b), Math.Min(c, d)),
            leaves = Math.Min(Math.Max(a, b), Math.Max(c, d));
        return leaves > Math.Max(enters, 1e-9);
    }

    private LoadedArea? AreaOf(RoofPatch patch)
    {
        DesignPoint? nearest = stage
            .Silo.Layout.Points.Where(point => point.Panel.Part == Part.Roof)
            .MinBy(point => patch.DistanceFrom(point.Position));
        return nearest is null || StandsOnWall(patch) || stage.BarsAt(nearest)?.Section is not { } section
            ? null
            : new LoadedArea(patch, section, nearest);
    }

    /// <summary>A load whose centre is over a wall goes straight into it.</summary>
    private bool StandsOnWall(RoofPatch patch)
    {
        SiloGeometry silo = stage.Geometry;

        return silo.Walls.Any(wall => wall.DistanceFrom(patch.Centre) <= silo.ThicknessOf(wall, silo.TopLevel) / 2);
    }

    /// <summary>All concentrated loads count as far as they stand inside the perimeter, and so does the roof.</summary>
    private List<PeakEffect> Peaks(LoadedArea loaded, double distance)
    {
        (RoofPatch own, double a) = (loaded.Patch, distance.ToMetres());
        double Inside(RoofPatch patch) =>
            patch.Total
            * patch.Samples(patch.Thickness / 8).Average(point => own.DistanceFrom(point) <= a + 1e-9 ? 1 : 0);
        double area = (own.Length * own.Width) + (2 * a * (own.Length + own.Width)) + (Math.PI * a * a);
        double weight = area * own.Thickness * stage.Silo.Project.Concrete.UnitWeight;
        Response roof = stage.Silo.ForcesAt(loaded.Nearest);
        Response response = stage.Derive(loadCase =>
        {
            LoadCase acting = stage.Silo.Loads.Cases[loadCase];
            double force = acting
                .Loads.OfType<RoofPatchLoad>()
                .Select(load => load.Patch)
                .Where(patch => patch.IsConcentrated)
                .Sum(Inside);
            double inPlane = -(roof[loadCase].Nh + roof[loadCase].Nv) / 2 / loaded.Section.Thickness;
            force += acting.Action == ActionKind.SelfWeight ? weight : 0;
            return new PunchingForces(force, InPlane: inPlane).ToValues();
        });
        var place = new Place(Component.Roof, "", Position: own.Centre.At(stage.Geometry.TopLevel));
        List<PeakEffect> peaks = stage.Peaks([(place, response)], Effects, MemberStage.Ultimate);
        peaks.ForEach(peak => _where[peak] = loaded);
        return peaks;
    }

    private IEnumerable<Phrase> Describe(PeakEffect peak)
    {
        (RoofPatch patch, ShellSection section, _) = _where[peak];
        (double length, double width) = (1000 * patch.Length, 1000 * patch.Width);
        return BarNames
            .Describe(section, Part.Roof)
            .Prepend(Phrase.Of($"{patch.Load.Name} stands on c1 = {length:0.#} mm by c2 = {width:0.#} mm"));
    }

    private double Utilisation(PeakEffect peak, Trace? trace)
    {
        (LoadedArea loaded, bool isLifted) = (_where[peak], PunchingForces.From(peak.Values).Force < 0);
        double d = Punching.Depth(loaded.Section, isLifted, trace);
        double ratio = Punching.SteelRatio(loaded.Section, isLifted, d, trace);
        double resistance = Punching.Resistance(
            d,
            ratio,
            PunchingForces.From(peak.Values).InPlane,
            stage.Strengths(peak),
            stage.Annex.Punching,
            trace
        );
        trace?.Given(MemberClauses.PunchingPerimeter, "Distance of the perimeter from the load, 2 d", "a", 2 * d, "mm");
        double acting = Stress(peak, 2 * d, d, trace);
        return Utilisations.Ratio(trace, MemberClauses.PunchingResistance, ("v_Ed", acting), ("v_Rd_c", resistance));
    }

    private double AtPlate(PeakEffect peak, Trace? trace)
    {
        double acting = Stress(
            peak,
            0,
            Punching.Depth(_where[peak].Section, PunchingForces.From(peak.Values).Force < 0, trace),
            trace
        );
        double resistance = Punching.FaceResistance(stage.Strengths(peak), stage.Annex.Punching, trace);
        return Utilisations.Ratio(trace, MemberClauses.PunchingLinks, ("v_Ed", acting), ("v_Rd_max", resistance));
    }

    private double Stress(PeakEffect peak, double distance, double d, Trace? trace)
    {
        RoofPatch patch = _where[peak].Patch;
        double shadow = Shadow(patch, d);
        trace?.Given(MemberClauses.PunchingPerimeter, "Share of the turn that hatches hide", "k_o", shadow, "");
        double perimeter = Perimeter.Of(
            trace,
            patch.Length.ToMillimetres(),
            patch.Width.ToMillimetres(),
            distance,
            shadow
        );

        // The perimeter that is left lies off the load's centre, as that of an edge column does.
        double beta = double.Lerp(1, stage.Annex.Punching.BetaEdge, Math.Min(2 * shadow, 1));
        trace?.Given(
            Clause.Own,
            "1 for a centred load, rising to that of an edge column at ko = 0.5",
            "beta",
            beta,
            ""
        );
        return Punching.Stress(beta, Math.Abs(PunchingForces.From(peak.Values).Force), perimeter, d, trace);
    }

    private double Shadow(RoofPatch patch, double d)
    {
        Vec3 centre = patch.Centre;
        Vec3 Nearest(PlanBox box) =>
            new(Math.Clamp(centre.X, box.MinX, box.MaxX), Math.Clamp(centre.Y, box.MinY, box.MaxY), 0);
        PlanBox[] hatches =
        [
            .. stage
                .Geometry.RoofOpenings.Select(hatch => hatch.Box)
                .Where(box => patch.DistanceFrom(Nearest(box)).ToMillimetres() <= HatchReach * d),
        ];

        // A plate that overhangs a hatch bears beside it, so the hatch hides half the turn.
        double hidden = Enumerable
            .Range(0, Rays)
            .Select(ray => Plan.Direction(360.0 * (ray + 0.5) / Rays))
            .Average(along => hatches.Any(box => !box.Contains(centre) && Meets(centre, along, box)) ? 1 : 0);
        return Math.Min(hidden + (hatches.Any(box => box.Contains(centre)) ? 0.5 : 0), 0.9);
    }

    private sealed record LoadedArea(RoofPatch Patch, ShellSection Section, DesignPoint Nearest)
    {
        public double Depth => Punching.Depth(Section, false);
    }
}
