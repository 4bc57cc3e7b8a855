using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>
/// Checks the given bars of every shell by the rules of the design, and names what they leave uncovered.
/// </summary>
internal static class Assessor
{
    /// <summary>Entries that overlap cut each other into far more patches than there are entries.</summary>
    private const int MostPatches = 1000;

    private static readonly Notice Gathered = Notice.Assumption(
        $"The bars change in very many places, so the tables give the like patches of each band together."
    );

    /// <param name="silo">The analysed silo.</param>
    /// <param name="existing">Bars that pass <see cref="ExistingRules"/>.</param>
    /// <param name="control">Progress and cancellation.</param>
    /// <param name="verdictOnly">Leaves out the advice, the notices and the steel that a design would need.</param>
    /// <param name="watched">The only design points to check; null for all.</param>
    public static ShellDesign Check(
        AnalysedSilo silo,
        Existing existing,
        RunControl control,
        bool verdictOnly = false,
        IReadOnlySet<int>? watched = null
    )
    {
        var materials = SiloMaterials.Of(silo.Project);
        var map = new BarMap(silo, existing);
        var laps = new SurveyedLaps(silo.Project, materials);
        var liner = LinerSurvey.Of(silo.Project, silo.Geometry, existing);
        List<(int Band, LaidPatch Laid, PatchSection Given)> patches =
        [
            .. from band in silo.Layout.Families.SelectMany(family => family.Bands).Index()
            from patch in band.Item.Where(zone => watched?.Overlaps(zone.Points) != false).SelectMany(map.PatchesOf)
            let laid = LaidPatch.Of(patch, existing.Cover ?? materials.Cover, laps)
            select (band.Index, laid, PatchSection.Of(laid)),
        ];
        bool isGathered = patches.Count > MostPatches;
        List<GivenRegion> alike =
        [
            .. from entry in patches
            where entry.Given.Bars is not null
            let region = entry.Laid.Patch.Region
            let lift = entry.Given.Unknown is null ? liner?.LiftAt(region) : null
            let place = isGathered && lift is null ? default : (region.FromLevel, region.Sector, region.ToLevel)
            group entry by (entry.Band, place, entry.Given, lift) into same
            let pieces = same.Select(entry => entry.Laid.Patch.Region).ToList()
            let whole = same.Key.place == default && isGathered ? Region.Round(pieces) : Region.Joined(pieces)
            let seen = watched is null
                ? whole
                : whole with
                {
                    Points = whole.Points.RemoveAll(point => !watched.Contains(point.Index)),
                }
            where !seen.Points.IsEmpty
            select new GivenRegion(
                seen,
                same.Key.Given,
                same.Key.lift is { } lift ? [.. liner!.Sections(same.First().Laid, lift)] : []
            ),
        ];
        (ImmutableArray<BarRegion> regions, ImmutableArray<PointDesign> points) = RegionRunner.Run(
            silo,
            [.. alike.Select(stretch => stretch.Region)],
            "Checking the shells",
            control,
            index => Check(silo, materials, alike[index], verdictOnly, control)
        );
        ImmutableArray<Phrase> uncovered = [.. Uncovered(patches.Select(entry => (entry.Laid.Patch, entry.Given)))];
        IEnumerable<Notice> notices = verdictOnly
            ? []
            : uncovered
                .Select(gap => Notice.NotChecked(Omission.MissingBars, gap))
                .Concat(new EntryNotices(silo.Geometry, existing, [.. patches.Select(entry => entry.Laid)]).All())
                .Concat(MemberEntryNotices.Of(silo, existing))
                .Concat(
                    laps.Notices(
                        existing,
                        patches.SelectMany(entry => entry.Laid.Stacks).SelectMany(stack => stack.Layers)
                    )
                )
                .Concat(liner is null ? [] : LinerSurvey.Notices(silo.Project))
                .Concat(isGathered ? [Gathered] : [])
                .Concat(Remarks(regions, materials, patches.Any(entry => entry.Given.LinksIgnored)))
                .Concat(DesignNotices.Unmet(regions.SelectMany(region => region.Checks)))
                .Concat(DesignNotices.Of(silo.Project, materials, regions));
        return new ShellDesign(materials, regions, points, [.. notices]) { Uncovered = uncovered };
    }

    /// <summary>Where wall and liner can work together in two ways, the better one holds.</summary>
    private static RegionResult Check(
        AnalysedSilo silo,
        SiloMaterials materials,
        GivenRegion stretch,
        bool verdictOnly,
        RunControl control
    )
    {
        SectionBars old = stretch.Given.Bars!;
        DesignBasis bare = DesignBasis.Of(silo, materials, stretch.Region) with
        {
            Unknown = stretch.Given.Unknown,
            FindsRequiredSteel = !verdictOnly,
        };
        (RegionResult Result, double Worst) Survey(DesignBasis basis, SectionBars given)
        {
            SectionBars bars = given with { Section = basis.Tendons.AddTo(given.Section) };
            var study = RegionStudy.Of(silo, basis, stretch.Region, control, basis.Tendons.AddTo(old.Section));
            ImmutableArray<GoverningSearch> survey = study.Survey(bars);
            double worst = survey
                .Where(search => search.Check is not RequiredSteelCheck)
                .SelectMany(search => search.Worst)
                .Max(peak => peak.Value);
            return (new RegionResult(study, bars, survey, isExisting: true, advise: !verdictOnly), worst);
        }

        DesignBasis Lined((Lining Lining, ShellSection Section) lined) =>
            bare with
            {
                Materials = materials.AtStrength(lined.Lining.New.Concrete.Fck),
                Thickness = lined.Section.Thickness,
                Lined = lined,
            };
        return stretch.Lined.IsEmpty
            ? Survey(bare, old).Result
            : stretch
                .Lined.Select(lined => Survey(Lined(lined), new SectionBars(lined.Section)))
                .MinBy(each => each.Worst)
                .Result;
    }

    private static IEnumerable<Phrase> Uncovered(IEnumerable<(Patch Patch, PatchSection Given)> patches) =>
        from entry in patches
        where entry.Given.Bars is null || entry.Given.Unknown is not null
        group entry.Patch.Region by (
            entry.Patch.Zone.Part,
            entry.Patch.Zone.Cell,
            entry.Given.Unknown,
            entry.Patch.Region.Sector
        ) into gaps
        from levels in Joined(gaps)
        group gaps.Key.Cell by (gaps.Key.Part, gaps.Key.Unknown, gaps.Key.Sector, levels) into cells
        select Gap(cells.Key.Part, string.Join(", ", cells), cells.Key.Unknown, cells.Key.levels, cells.Key.Sector);

    private static List<(double From, double To)> Joined(IEnumerable<Region> patches) =>
        Intervals.Joined(patches.Select(patch => (patch.FromLevel, patch.ToLevel)), BarMap.SameLevel);

    private static Phrase Gap(
        Part part,
        string cells,
        Direction? direction,
        (double From, double To) levels,
        (double From, double To)? sector
    )
    {
        Phrase bars = direction?.BarsIn(part) ?? Phrase.Of($"bars");
        Phrase place = cells.Length == 0 ? Phrase.Of($"{part.Key()}") : Phrase.Of($"{part.Key()} {cells}");
        place = part.IsFlat() ? place : Phrase.Of($"{place}, levels {levels.From:0.00} to {levels.To:0.00} m");
        place = sector is var (from, to) ? Phrase.Of($"{place}, {from:0}° to {(to > 360 ? to - 360 : to):0}°") : place;
        return Phrase.Of($"No {bars} are given for {place}.");
    }

    private static IEnumerable<Notice> Remarks(
        ImmutableArray<BarRegion> regions,
        SiloMaterials materials,
        bool linksIgnored
    )
    {
        yield return Notice.NotChecked(
            Omission.Deterioration,
            $"""
            Damage to the concrete, what corrosion does to ductility, and the anchorage of the given bars at
            their ends.
            """
        );
        if (materials.Steel.Smooth)
        {
            yield return Notice.Assumption(
                $"""
                EN 1992 is written for ribbed bars.
                Smooth ones are taken as hooked, with twice the bond factor k1 in crack widths.
                """
            );
        }

        if (linksIgnored)
        {
            yield return Notice.Warning(
                $"""
                Some links are not counted: links need two layers of bars, 200 mm of thickness,
                and a grid within 0.75 d by 1.5 d.
                """
            );
        }

        if (
            regions.FirstOrDefault(region =>
                region.Layers.CountBy(layer => layer.Direction).Any(count => count.Value == 1)
                && region.Layers.All(layer => layer.Face != Face.Central)
            ) is
            { } oneFace
        )
        {
            yield return Notice.Assumption(
                $"""
                Where bars are given for one face only, as in {oneFace.Part.Key()} {oneFace.Zones[0].Cell},
                the other is taken to have none.
                """
            );
        }
    }

    /// <param name="Lined">The sections that it may make with a liner; none without one.</param>
    private sealed record GivenRegion(
        Region Region,
        PatchSection Given,
        ImmutableArray<(Lining Lining, ShellSection Section)> Lined
    );
}
