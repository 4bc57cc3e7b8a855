using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Detailing.Laying;

/// <summary>What every member is detailed from, and what goes wrong on the way. Lengths are in metres.</summary>
internal sealed class DetailingJob
{
    /// <summary>Laps are staggered where they can be, but their length never counts on it.</summary>
    private const double PercentLapped = 100;

    private readonly Dictionary<int, double> _closestSpacing;
    private readonly SortedDictionary<int, LapLengths> _laps = [];

    public DetailingJob(
        SiloGeometry silo,
        DesignOptions design,
        DetailingOptions options,
        ShellDesign shells,
        MemberDesign members
    )
    {
        Silo = silo;
        Design = design;
        Options = options;
        Shells = shells;
        Members = members;
        Cutter = new Cutter(Options);
        IEnumerable<Cage> cages = members
            .Columns.Select(bars => bars.Cage)
            .Concat(members.Beams.Select(bars => bars.Cage));
        _closestSpacing = shells
            .Regions.SelectMany(region => region.Layers)
            .Select(layer => (layer.Diameter, layer.Spacing))
            .Concat(shells.Regions.SelectMany(Interleaved))
            .Concat(cages.Select(cage => (cage.Diameter, Spacing: Math.Min(cage.Pitch, cage.Turned.Pitch))))
            .GroupBy(bars => Bending.Up(bars.Diameter, 1))
            .ToDictionary(same => same.Key, same => same.Min(bars => bars.Spacing));
    }

    public SiloGeometry Silo { get; }

    public ShellDesign Shells { get; }

    public MemberDesign Members { get; }

    public Cutter Cutter { get; }

    public DesignOptions Design { get; }

    public DetailingOptions Options { get; }

    public List<Check> Failures { get; } = [];

    public List<Notice> Notices { get; } = [];

    /// <summary>The warnings among the notices, with the kinds of member on whose sheets they belong.</summary>
    public HashSet<(MemberKind Kind, Phrase Text)> SiteWarnings { get; } = [];

    /// <summary>Of every size that has been lapped or anchored.</summary>
    public IEnumerable<LapLengths> Laps => _laps.Values;

    /// <summary>The lowest concrete of a wall that stands on columns.</summary>
    public double SoffitLevel =>
        Silo.FootLevel - (Math.Max(Silo.Beam?.Depth ?? 0, Silo.HasBottomMat ? Silo.BottomThickness ?? 0 : 0) / 2);

    public double Lap(int diameter, bool goodBond) =>
        (goodBond ? BondOf(diameter).LapGoodBond : BondOf(diameter).LapPoorBond).ToMetres();

    public double AnchorageOf(int diameter, bool goodBond) =>
        (goodBond ? BondOf(diameter).AnchorageGoodBond : BondOf(diameter).AnchoragePoorBond).ToMetres();

    public double WallLap(int diameter) => BondOf(diameter).LapInWall.ToMetres();

    /// <summary>Of a vertical bar in a wall, on the same terms as its lap.</summary>
    public double WallAnchorage(int diameter) =>
        Math.Max(Cutter.Up(WallLap(diameter) / Stretch.LapOverAnchorage), AnchorageOf(diameter, goodBond: false));

    public double ColumnLap(int diameter) => BondOf(diameter).LapInColumn.ToMetres();

    public double StarterAnchorage(int diameter) => BondOf(diameter).AnchorageOfStarter.ToMetres();

    /// <summary>The least clear distance between bars, EN 1992-1-1, 8.2(2).</summary>
    public double ClearDistance(int diameter)
    {
        SiloMaterials materials = Shells.Materials;
        double forAggregate = materials.Aggregate + materials.Annex.Limits.ClearOverAggregate;
        return Math.Max(Math.Max(materials.Annex.Limits.ClearDiameters * diameter, forAggregate), 20).ToMetres();
    }

    /// <summary>Whether an entry of the project's openings is round.</summary>
    public bool IsRound(int? entry) =>
        Silo.WallOpenings.Any(hole => hole.Entry == entry && hole.IsRound)
        || Silo.RoofOpenings.Any(hole => hole.Entry == entry && hole.IsRound);

    public BarRegion[] RegionsOf(Func<Panel, bool> isWanted) =>
        [.. Shells.Regions.Where(region => region.Zones.Any(zone => isWanted(zone.Panel)))];

    /// <summary>The bands of some panels of a wall or hopper, from the bottom up.</summary>
    public ImmutableArray<Band> BandsOf(Func<Panel, bool> isWanted)
    {
        BarRegion[] regions = RegionsOf(isWanted);
        double[] levels =
        [
            .. regions
                .SelectMany(region => new[] { region.FromLevel, region.ToLevel })
                .DistinctBy(level => Math.Round(level, 6))
                .Order(),
        ];
        return
        [
            .. from pair in levels.Zip(levels.Skip(1))
            let middle = (pair.First + pair.Second) / 2
            let here = regions.Where(region => region.FromLevel < middle && middle < region.ToLevel).ToArray()
            where here.Length > 0
            select Covering(pair.First, pair.Second, here),
        ];
    }

    /// <summary>
    /// Records bars that do not fit, with the ratio of the room that they need to the room that there is.
    /// </summary>
    public void Fail(Place place, double needed, double available, FormattableString advice)
    {
        double ratio = available > 0 ? Math.Min(needed / available, Check.NoResistance) : Check.NoResistance;
        Failures.Add(
            new Check(CheckKind.BarsFit, Clause.Mechanics, place, ratio)
            {
                IsDetailing = true,
                Advice = Phrase.Of(advice),
            }
        );
    }

    /// <summary>Does some work on members, and notes the warnings that it gives as theirs.</summary>
    public Member[] Noted(Func<DetailingJob, IEnumerable<Member>> work)
    {
        int before = Notices.Count;
        Member[] members = [.. work(this)];
        IEnumerable<Notice> warnings = Notices.Skip(before).Where(notice => notice.Kind == NoticeKind.Warning);
        SiteWarnings.UnionWith(members.SelectMany(_ => warnings, (member, warning) => (member.Kind, warning.Text)));
        return members;
    }

    /// <summary>The bars that can stand in for those of all the regions.</summary>
    public Band Covering(double from, double to, IReadOnlyList<BarRegion> regions) =>
        Band.Covering(from, to, regions, Design);

    /// <summary>Extra bars halve the spacing of their layer.</summary>
    private static IEnumerable<(double Diameter, double Spacing)> Interleaved(BarRegion region) =>
        from extra in region.Extras
        let main = region[extra.Steel.Direction, extra.Steel.Face]
        from bars in new[] { extra.Steel, main }
        select (bars.Diameter, main.Spacing / 2);

    private LapLengths BondOf(int diameter)
    {
        if (_laps.TryGetValue(diameter, out LapLengths? known))
        {
            return known;
        }

        // One length for each size keeps the drawings simple, so it is that of the closest laps of that size.
        SiloMaterials materials = Shells.Materials;
        double gap = _closestSpacing.GetValueOrDefault(diameter, 4 * diameter) - (2 * diameter);
        var good = new BondedBar(
            diameter,
            materials.Persistent.Fyd,
            materials.Persistent.Fctd,
            Math.Min(materials.Cover, gap / 2),
            true
        );
        BondedBar poor = good with { GoodBond = false };
        BondedBar pressed = good with { InCompression = true };
        static int Round(double length) => Bending.Up(length, Bending.LengthStep);
        return _laps[diameter] = new LapLengths(
            diameter,
            Round(Anchorage.LapLength(good, PercentLapped)),
            Round(Anchorage.LapLength(poor, PercentLapped)),
            Round(Anchorage.Length(good)),
            Round(Anchorage.Length(poor))
        )
        {
            LapInWall = Round(Anchorage.LapLength(pressed with { GoodBond = !Design.Slipformed }, PercentLapped)),
            LapInColumn = Round(Anchorage.LapLength(pressed, PercentLapped)),
            AnchorageOfStarter = Round(Anchorage.Length(pressed)),
        };
    }
}
