using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Prestress;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Members;

/// <summary>
/// Buckling of a cylindrical wall or skirt as a shell, with the stiffness that its bars give it. An inverted cone is
/// taken as a cylinder as long as its slope, with the radius of curvature at its base.
/// </summary>
internal sealed class WallBuckling(MemberStage stage, Part part)
{
    private static readonly Formula Both = new(
        MemberClauses.ShellBuckling,
        "Both compressions together",
        "u",
        "",
        (double n_v, double n_Rd_v, double n_h, double n_Rd_h) =>
            (Math.Max(-n_v, 0) / n_Rd_v) + (Math.Max(-n_h, 0) / n_Rd_h)
    );

    private static readonly Formula Vertical = new(
        MemberClauses.ShellBuckling,
        "Near a held end, only the vertical compression counts",
        "u",
        "",
        (double n_v, double n_Rd_v) => Math.Max(-n_v, 0) / n_Rd_v
    );

    /// <summary>Compression stiffens the wall, so the worst combination may weigh the two forces in any way.</summary>
    private static readonly double[] HoopWeights = [0, 0.25, 0.5, 1, 2, 4, 8, 16, 64];

    private readonly Dictionary<PeakEffect, WallPiece> _bands = new(ReferenceEqualityComparer.Instance);

    private SiloGeometry Silo => stage.Geometry;

    private (double Foot, double Top) Ends(DesignPoint point) =>
        part == Part.Support ? (0, Silo.FootLevel)
        : part == Part.Roof ? (Silo.TopLevel, Silo.TopLevel + Silo.RoofCone!.Rise)
        : (Silo.FootLevel, Silo.FootLevel + (ConeAt(point)?.Rise ?? Silo.WallHeight));

    /// <summary>With the radius of curvature at its base.</summary>
    private (double Radius, double Slant, double Rise)? ConeAt(DesignPoint point) =>
        part == Part.Hopper && point.Panel.Owner!.Cone is { } cone
            ? (cone.Radius / Degrees.Cos(cone.HalfAngle), cone.Slant, cone.Rise)
        : part == Part.Roof && Silo.RoofCone is { } roof
            ? (roof.Radius / Degrees.Sin(roof.Slope), roof.Slant, roof.Rise)
        : null;

    public void Check(IEnumerable<DesignPoint> points)
    {
        ILookup<int, ShellSection> sections = (
            from region in stage.Shells.Regions
            where region.Part == part
            from point in region.Zones.SelectMany(zone => zone.Points)
            select (point, region.Section)
        ).ToLookup(entry => entry.point, entry => entry.Section);
        ShellSection SectionAt(DesignPoint point) =>
            sections[point.Index].MinBy(section => section.X.Area + section.Y.Area)
            ?? new ShellSection(point.Thickness.ToMillimetres(), default, default);
        IGrouping<WallPiece, DesignPoint>[] bands =
        [
            .. points.GroupBy(point => new WallPiece(
                RadiusAt(point),
                ConeAt(point)?.Slant ?? (Ends(point).Top - Ends(point).Foot),
                SectionAt(point),
                InMiddle(point) || IsUnderTendons(point)
            )),
        ];
        (IEnumerable<(Place, Response)>, EffectSet) StationsOf(IGrouping<WallPiece, DesignPoint> band)
        {
            (double vertical, double hoop) = Resistances(band.Key, default, stage.Materials.Persistent, null);
            var effects = new EffectSet([
                .. HoopWeights
                    .Take(band.Key.InMiddle ? HoopWeights.Length : 1)
                    .Select(weight => new Resultants(Nh: -weight * vertical / hoop, Nv: -1)),
            ]);
            return (band.Select(point => (Place.Of(point), Destabilising(point, band.Key))), effects);
        }

        foreach (
            (int band, List<PeakEffect> peaks) in stage
                .PeaksOfEach([.. bands.Select(StationsOf)], MemberStage.Ultimate)
                .Index()
        )
        {
            peaks.ForEach(peak => _bands[peak] = bands[band].Key);
        }

        var check = new MemberCheck(CheckKind.ShellBuckling, MemberClauses.ShellBuckling, CaseTable.ShellColumns[..2])
        {
            Bars = peak =>
                BarNames
                    .Describe(_bands[peak].Section, part)
                    .Concat(stage.Silo.Loads.Tendons.Take(1).Select(_ => OfPrestress(_bands[peak]))),
        };
        stage.Check(check, _bands.Keys, Utilisation, (peak, used) =>
            MemberStage.Thicker(_bands[peak].Section.Thickness.ToMetres(), used)
        );
    }

    private double RadiusAt(DesignPoint point) =>
        ConeAt(point)?.Radius ?? point.Panel.Wall!.ShellRadius(point.Thickness)!.Value;

    /// <summary>A tendon in the wall moves with it, so its compression cannot buckle the wall.</summary>
    private Response Destabilising(DesignPoint point, WallPiece band)
    {
        (Response forces, LoadPlan loads) = (stage.Silo.ForcesAt(point), stage.Silo.Loads);
        if (loads.Tendons.IsEmpty)
        {
            return forces;
        }

        bool external = loads.Tendons.Any(tendons =>
            tendons.Path.IsExternal && tendons.Path.Walls.Contains(point.Panel.Wall)
        );
        double factor = external ? PrestressClauses.StabilityFactor : 0;
        double softer = CrackedOverUncracked(band);
        return stage.Derive(loadCase =>
            loads.Cases[loadCase].Action == ActionKind.Prestress
                ? factor * (forces[loadCase] with { Nh = softer * forces[loadCase].Nh })
                : forces[loadCase]
        );
    }

    /// <summary>
    /// The compression of external tendons closes the cracks of the ring, so it is set against the uncracked, long-term
    /// stiffness. That is still safe: a tendon that bears all round presses harder where the wall bulges.
    /// </summary>
    private double CrackedOverUncracked(WallPiece band)
    {
        double uncracked = stage.Materials.Concrete.Ecm / stage.Annex.GammaCe / (1 + stage.Materials.Creep);
        double creep = WallSlenderness.LastingShare * stage.Materials.Creep;
        double cracked = ShellBuckling.NominalModulus(
            band.Section.Thickness,
            band.Section.X,
            0,
            stage.Materials.Persistent,
            stage.Annex.GammaCe,
            creep
        );
        return Math.Min(cracked / uncracked, 1);
    }

    private Phrase OfPrestress(WallPiece band) =>
        Phrase.Of(
            $"""
            Tendons in the wall do not count. External ones count 1.3 times, and their hoop force
            {CrackedOverUncracked(band):0.000} times that, as they meet the uncracked ring
            """
        );

    /// <summary>Hoop compression near a held end dies out within a few √(r t), and cannot buckle the wall.</summary>
    private bool InMiddle(DesignPoint point)
    {
        (double foot, double top) = Ends(point);
        return Math.Abs(point.Level - ((foot + top) / 2)) <= (top - foot) / 4;
    }

    /// <summary>External tendons compress the wall wherever they lie, but for three √(r t) beside a held end.</summary>
    private bool IsUnderTendons(DesignPoint point)
    {
        double near = 3 * Math.Sqrt(RadiusAt(point) * point.Thickness);
        bool isTopHeld = part == Part.Support || Silo.HasRoof;
        return point.Level > Ends(point).Foot + near
            && (!isTopHeld || point.Level < Ends(point).Top - near)
            && stage.Silo.Loads.Tendons.Any(band => band.Path.IsExternal && band.Covers(point.Panel.Wall, point.Level));
    }

    private double Utilisation(PeakEffect peak, Trace? trace)
    {
        (WallPiece band, Resultants forces) = (_bands[peak], peak.Values);
        (double vertical, double hoop) = Resistances(band, forces, stage.Strengths(peak), trace);
        return band.InMiddle
            ? Both.Of(trace, forces.Nv, vertical, forces.Nh, hoop)
            : Vertical.Of(trace, forces.Nv, vertical);
    }

    private (double Vertical, double Hoop) Resistances(
        WallPiece band,
        Resultants forces,
        Eurocodes.En1992.DesignStrengths strengths,
        Trace? trace
    )
    {
        (double h, double radius) = (band.Section.Thickness, band.Radius);
        double creep = WallSlenderness.LastingShare * stage.Materials.Creep;
        trace?.Given(Clause.Mechanics, "Radius of the mid-surface", "r", radius, "m");
        trace?.Given(Clause.Mechanics, "Thickness", "t", h.ToMetres(), "m");
        trace?.Given(Clause.Own, "Creep coefficient times 0.65, the lasting share of the load", "phi_ef", creep, "");
        double Modulus(BarPair bars, double force) =>
            ShellBuckling.NominalModulus(h, bars, force, strengths, stage.Annex.GammaCe, creep, trace);
        double vertical = ShellBuckling.VerticalResistance(
            Modulus(band.Section.Y, forces.Nv),
            radius,
            h.ToMetres(),
            trace
        );
        bool freeTop = part == Part.Wall && !Silo.HasRoof;
        return (
            vertical,
            !band.InMiddle
                ? double.PositiveInfinity
                : ShellBuckling.HoopResistance(
                    Modulus(band.Section.X, forces.Nh),
                    radius,
                    h.ToMetres(),
                    band.Length,
                    freeTop,
                    trace
                )
        );
    }

    private sealed record WallPiece(double Radius, double Length, ShellSection Section, bool InMiddle);
}
