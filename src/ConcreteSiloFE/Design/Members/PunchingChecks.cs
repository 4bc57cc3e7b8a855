using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Members;

/// <summary>Punching of the raft under every column, and of a slab over its centre column.</summary>
internal sealed class PunchingChecks(MemberStage stage)
{
    private static readonly EffectSet Effects = new([
        .. from force in new double[] { -1, 1 }
        from weight in new[] { 0.3, 1 }
        from step in Enumerable.Range(0, 8)
        select new PunchingForces(force, weight * Degrees.Cos(45 * step), weight * Degrees.Sin(45 * step)).ToValues(),
        new PunchingForces(1).ToValues(),
    ]);

    private static readonly Formula Gain = new(
        MemberClauses.PunchingLinks,
        "The most that links can give",
        "u_1",
        "",
        (double v_Ed, double k_max, double v_Rd) => v_Ed / (k_max * v_Rd)
    );

    // (6.52) counts 1.5 d/sr perimeters. A steeper cone crosses fewer, and none crosses more than there are.
    private static readonly Formula Crossed = new(
        Clause.Own,
        "Radial spacing that counts only the links which the cone crosses",
        "s_r",
        "mm",
        (double s, double d, double a, double n) => Math.Max(s * 2 * d / a, 1.5 * d / n)
    );

    private static readonly Formula Outer = new(
        MemberClauses.PunchingLinks,
        "Perimeter that needs no links",
        "u_out",
        "mm",
        (double u, double v_Ed, double v_Rd) => u * v_Ed / v_Rd
    );

    private static readonly Formula Reaching = new(
        MemberClauses.PunchingLinks,
        "Distance that the links must reach, over what they do",
        "u_3",
        "",
        (double a_out, double k, double d, double s_0, double n, double s) => (a_out - (k * d)) / (s_0 + ((n - 1) * s))
    );

    private readonly Dictionary<PeakEffect, (ColumnJunction Junction, double Distance)> _where = new(
        ReferenceEqualityComparer.Instance
    );

    private PunchingValues Annex => stage.Annex.Punching;

    public ImmutableArray<PunchingLinks> Links()
    {
        List<PunchingLinks> all = [];
        foreach (Part part in new[] { Part.Slab, Part.Raft })
        {
            ColumnJunction[] junctions =
            [
                .. stage.Silo.Mesh.Columns.Select(column => JunctionOf(column, part)).OfType<ColumnJunction>(),
            ];
            var around = junctions.ToDictionary(
                junction => junction,
                junction => Distances(junction).SelectMany(distance => Peaks(junction, distance)).ToList()
            );
            var links = junctions.ToDictionary(
                junction => junction,
                junction => stage.Given is null ? Choose(junction, around[junction]) : Given(junction)
            );
            Phrase Advice(PeakEffect peak, double used) =>
                MemberStage.Thicker(_where[peak].Junction.Section.Thickness.ToMetres(), used);
            IEnumerable<Phrase> Bars(PeakEffect peak) =>
                Describe(_where[peak].Junction, _where[peak].Distance, links[_where[peak].Junction]);
            stage.Check(
                new MemberCheck(CheckKind.PunchingAtFace, MemberClauses.PunchingLinks, PunchingForces.Columns)
                {
                    Bars = Bars,
                },
                junctions.SelectMany(junction => Peaks(junction, 0)).ToList(),
                AtFace,
                Phrase.Of($"Make the columns larger, or the {part} thicker.")
            );
            stage.Check(
                new MemberCheck(CheckKind.Punching, MemberClauses.PunchingResistance, PunchingForces.Columns)
                {
                    Bars = Bars,
                },
                around.Values.SelectMany(peaks => peaks),
                (peak, trace) => Utilisation(peak, links[_where[peak].Junction], trace),
                Advice
            );
            all.AddRange(
                links
                    .Values.OfType<PunchingLinks>()
                    .GroupBy(one => (one.Diameter, one.Legs, one.Perimeters, one.Spacing))
                    .Select(alike => alike.First() with { Columns = [.. alike.SelectMany(one => one.Columns)] })
            );
        }

        return [.. all];
    }

    private static IEnumerable<Phrase> Describe(ColumnJunction junction, double distance, PunchingLinks? links)
    {
        yield return Phrase.Of($"Side of the column c = {junction.Zone.Side:0.#} mm");
        if (junction.Part == Part.Raft && distance > 0)
        {
            yield return Phrase.Of($"The perimeter is the worst of those from 0.5 d to 2 d");
            yield return Phrase.Of($"VEd is the column's force, less the ground's net pressure inside the perimeter");
        }

        foreach (Phrase bars in BarNames.Describe(junction.Section, junction.Part))
        {
            yield return bars;
        }

        if (links is not null)
        {
            var each = Phrase.Of($"{(double)links.Legs:0} legs of Ø{links.Diameter:0.#}, {links.Area:0.#} mm²");
            var places = Phrase.Of($"the first at s0 = {links.First:0.#} mm, then at s = {links.Spacing:0.#} mm");
            yield return Phrase.Of($"Links: n = {(double)links.Perimeters:0} perimeters of {each}; {places}");
        }
    }

    private ColumnJunction? JunctionOf(ColumnMesh column, Part part)
    {
        DesignPoint? nearest =
            part == Part.Slab && !column.Column.UnderSlab
                ? null
                : stage
                    .Silo.Layout.Points.Where(point => point.Panel.Part == part)
                    .MinBy(point => column.Column.DistanceFrom(point.Position));
        if (nearest is null || stage.BarsAt(nearest)?.Section is not { } section)
        {
            return null;
        }

        PunchingZone zone =
            part == Part.Raft
                ? PunchingZone.On(stage.Geometry.Raft!, column.Column)
                : new(column.Column.Size.ToMillimetres());
        return new ColumnJunction(column, part, zone, section, nearest);
    }

    /// <summary>The ground pushes back inside a perimeter, so in a raft any up to 2 d may govern, 6.4.4(2).</summary>
    private static IEnumerable<double> Distances(ColumnJunction junction) =>
        junction.Part == Part.Raft
            ? Enumerable.Range(2, 7).Select(quarters => quarters * junction.Depth / 4)
            : [2 * junction.Depth];

    private List<PeakEffect> Peaks(ColumnJunction junction, double distance)
    {
        Response column =
            junction.Part == Part.Raft
                ? stage.Silo.Results.Beams[junction.Column.Beams[0]].Start
                : stage.Silo.Results.Beams[junction.Column.Beams[^1]].End;
        Func<int, double> relief =
            junction.Part == Part.Raft && distance > 0 ? GroundWithin(junction, distance) : _ => 0;
        Response slab = stage.Silo.ForcesAt(junction.Nearest);
        Response response = stage.Derive(loadCase =>
        {
            var forces = SectionForces.From(column[loadCase]);
            double inPlane = -(slab[loadCase].Nh + slab[loadCase].Nv) / 2 / junction.Section.Thickness;
            return new PunchingForces(-forces.N - relief(loadCase), forces.My, forces.Mz, inPlane).ToValues();
        });
        List<PeakEffect> peaks = stage.Peaks(
            [(FrameMembers.PlaceOf(junction.Column.Column, junction.Part.ToComponent()), response)],
            Effects,
            MemberStage.Ultimate
        );
        peaks.ForEach(peak => _where[peak] = (junction, distance));
        return peaks;
    }

    /// <summary>
    /// The ground's push within a perimeter, less the raft's own weight. Ground nearer another column does not count.
    /// </summary>
    private Func<int, double> GroundWithin(ColumnJunction junction, double distance)
    {
        SiloMesh mesh = stage.Silo.Mesh;
        SupportColumn own = junction.Column.Column;
        double clear = stage
            .Geometry.Columns.Where(other => other != own)
            .Select(other => own.DistanceFrom(other.Position) - (other.Size / 2))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        double reach = Math.Min(distance, clear.ToMillimetres() / 2);
        if (stage.Geometry.Raft!.Piles is not null)
        {
            return PilePunching.Relief(stage, own, reach, junction.Zone.At(reach).Area);
        }

        NodeShare[] nodes =
        [
            .. mesh.Ground.Where(node => own.DistanceFrom(mesh.Model.Nodes[node.Node]).ToMillimetres() <= reach),
        ];
        double covered = nodes.Sum(node => node.Share);
        double area = nodes.Length == 0 ? 0 : junction.Zone.At(reach).Area;
        double weight = stage.Silo.Project.Concrete.UnitWeight * stage.Geometry.Raft!.Thickness;
        Response[] reactions = [.. nodes.Select(node => stage.Silo.Results.Reactions[node.Node])];
        return loadCase =>
            area
            * (
                reactions.Sum(reaction => reaction[loadCase][FoundationChecks.Fz] / covered)
                - (stage.Silo.Loads.Cases[loadCase].Action == ActionKind.SelfWeight ? weight : 0)
            );
    }

    private double Stress(PeakEffect peak, double perimeter, double distance, Trace? trace)
    {
        ColumnJunction junction = _where[peak].Junction;
        var acting = PunchingForces.From(peak.Values);
        double force = Math.Max(1e-3, Math.Abs(acting.Force));
        double least = junction.Zone.At(2 * junction.Depth).Edges switch
        {
            0 => Annex.BetaInner,
            1 => Annex.BetaEdge,
            _ => Annex.BetaCorner,
        };
        double beta = Punching.Beta(least, (acting.My, acting.Mz), force, junction.Zone.Side, distance, trace);
        return Punching.Stress(beta, force, perimeter, junction.Depth, trace);
    }

    private double AtFace(PeakEffect peak, Trace? trace)
    {
        ColumnJunction junction = _where[peak].Junction;
        double d = junction.DepthShown(trace);
        trace?.Given(MemberClauses.PunchingStress, "Distance of the perimeter that β refers to, 2 d", "a", 2 * d, "mm");
        double acting = Stress(peak, junction.Zone.FaceLength(d, trace), 2 * d, trace);
        double resistance = Punching.FaceResistance(stage.Strengths(peak), Annex, trace);
        return Utilisations.Ratio(trace, MemberClauses.PunchingLinks, ("v_Ed", acting), ("v_Rd_max", resistance));
    }

    /// <summary>The stress on a demand's perimeter and the concrete's resistance there.</summary>
    private (double Acting, double Resistance) Stresses(PeakEffect peak, Trace? trace)
    {
        (ColumnJunction junction, double distance) = _where[peak];
        double d = junction.DepthShown(trace);
        trace?.Given(MemberClauses.PunchingStress, "Distance of the perimeter from the column", "a", distance, "mm");
        var forces = PunchingForces.From(peak.Values);
        bool topInTension = junction.Part == Part.Slab == forces.Force > 0;
        double ratio = Punching.SteelRatio(junction.Section, topInTension, d, trace);
        double basic = Punching.Resistance(d, ratio, forces.InPlane, stage.Strengths(peak), Annex, trace);
        double resistance = Punching.ResistanceAt(basic, d, distance, trace);
        return (Stress(peak, junction.Zone.LengthAt(distance, trace), distance, trace), resistance);
    }

    private double Utilisation(PeakEffect peak, PunchingLinks? links, Trace? trace)
    {
        (double acting, double resistance) = Stresses(peak, trace);
        bool linksHelp =
            links is not null
            && links.Spacing <= 0.75 * _where[peak].Junction.Depth
            && WithLinks(peak, links, null) < acting / resistance;
        return linksHelp
            ? WithLinks(peak, links!, trace)
            : Utilisations.Ratio(trace, MemberClauses.PunchingResistance, ("v_Ed", acting), ("v_Rd", resistance));
    }

    private double WithLinks(PeakEffect peak, PunchingLinks links, Trace? trace)
    {
        (double acting, double resistance) = Stresses(peak, null);
        double gain = Gain.Of(trace, acting, Annex.MostGain, resistance);
        double needed = LinksNeeded(peak, links.Spacing, links.Perimeters, trace);
        double steel = Utilisations.Ratio(
            trace,
            MemberClauses.PunchingLinks,
            "Links needed over links provided",
            "u_2",
            ("A_sw", needed),
            ("A_sw_prov", links.Area)
        );
        double reach = Reaching.Of(
            trace,
            OuterDistance(peak, trace),
            Annex.OuterDepths,
            _where[peak].Junction.Depth,
            links.First,
            links.Perimeters,
            links.Spacing
        );
        return Utilisations.Largest(trace, MemberClauses.PunchingLinks, ("u_1", gain), ("u_2", steel), ("u_3", reach));
    }

    private double LinksNeeded(PeakEffect peak, double spacing, int perimeters, Trace? trace)
    {
        (ColumnJunction junction, double distance) = _where[peak];
        (double acting, double resistance) = Stresses(peak, null);
        double effective = Crossed.Of(trace, spacing, junction.Depth, distance, perimeters);
        return Punching.LinkArea(
            acting,
            resistance,
            junction.Zone.At(distance).Length,
            effective,
            junction.Depth,
            stage.Strengths(peak),
            trace
        );
    }

    /// <summary>How far from the column the concrete alone suffices, in mm.</summary>
    private double OuterDistance(PeakEffect peak, Trace? trace)
    {
        (ColumnJunction junction, double distance) = _where[peak];
        (double acting, double resistance) = Stresses(peak, null);
        double outer = junction.Zone.DistanceOf(Outer.Of(trace, junction.Zone.At(distance).Length, acting, resistance));
        return Trace.Show(trace, MemberClauses.PunchingPerimeter, "Its distance from the column", "a_out", outer, "mm");
    }

    private PunchingLinks? Choose(ColumnJunction junction, List<PeakEffect> peaks)
    {
        PeakEffect[] failing = [.. peaks.Where(peak => Utilisation(peak, null, null) > MeshReserve.Target)];
        if (failing.Length == 0)
        {
            return null;
        }

        const int MostPerimeters = 12;
        double d = junction.Depth;
        double spacing = Math.Max(25, 25 * Math.Floor(d / 2 / 25));
        double reach = MeshReserve.Factor * (failing.Max(peak => OuterDistance(peak, null)) - (Annex.OuterDepths * d));
        int perimeters = (int)Math.Clamp(1 + Math.Ceiling((reach - (d / 2)) / spacing), 3, MostPerimeters);
        double outermost = junction.Zone.At((d / 2) + ((perimeters - 1) * spacing)).Length;

        // 9.4.3: legs no more than 1.5 d apart along a perimeter, and no less steel than (9.11).
        DesignStrengths strengths = stage.Materials.Persistent;
        double least =
            strengths.Annex.Shear.MinimumLinkFactor
            * Math.Sqrt(strengths.Concrete.Fck)
            / strengths.Steel.Fyk
            * spacing
            * outermost
            / 1.5;
        double needed = failing.Max(peak => LinksNeeded(peak, spacing, perimeters, null));
        double area = Math.Max(least, MeshReserve.Factor * needed);
        PunchingLinks[] options =
        [
            .. from diameter in stage.Silo.Project.Design.Diameters.Order()
            let legs = (int)Math.Ceiling(Math.Max(area / SteelMaterial.BarArea(diameter), outermost / (1.5 * d)) / 4)
                * 4
            select new PunchingLinks(
                junction.Part,
                [junction.Column.Column],
                diameter,
                legs,
                perimeters,
                d / 2,
                spacing
            ),
        ];
        const double Room = 150;
        return options.FirstOrDefault(option => junction.Zone.At(d / 2).Length / option.Legs >= Room) ?? options[^1];
    }

    private PunchingLinks? Given(ColumnJunction junction) =>
        stage
            .Given!.PunchingLinks.Where(entry =>
                entry.Part == (junction.Part == Part.Raft ? BarPart.Raft : BarPart.Slab)
            )
            .Where(entry => entry.Numbers.Count == 0 || entry.Numbers.Contains(junction.Column.Column.Index + 1))
            .Select(entry => new PunchingLinks(
                junction.Part,
                [junction.Column.Column],
                entry.Diameter,
                entry.Legs,
                entry.Perimeters,
                junction.Depth / 2,
                entry.Spacing
            ))
            .LastOrDefault();

    /// <summary>Where a column meets a slab or raft, and the bars there.</summary>
    private sealed record ColumnJunction(
        ColumnMesh Column,
        Part Part,
        PunchingZone Zone,
        ShellSection Section,
        DesignPoint Nearest
    )
    {
        public double Depth => DepthShown(null);

        public double DepthShown(Trace? trace) => Punching.Depth(Section, Part == Part.Slab, trace);
    }
}
