using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Design.Members;

/// <summary>Between the bars of members and the entries of <c>existing</c> that describe them.</summary>
internal static class GivenMembers
{
    /// <summary>The same bars as entries that <c>silofe check</c> reads.</summary>
    public static Existing AddTo(this MemberDesign design, Existing existing) =>
        existing with
        {
            Columns =
            [
                .. design.Columns.Select(group => new ExistingColumns
                {
                    Numbers = Numbers(group.Columns),
                    Diameter = group.Cage.Diameter,
                    BarsPerFace = group.Cage.BarsAcross,
                    LinkDiameter = group.Cage.LinkDiameter,
                    LinkSpacing = group.Cage.LinkSpacing,
                    Legs = group.Cage.LegsAcross,
                    Cover = group.Cage.Cover,
                }),
            ],
            Beams =
            [
                .. design.Beams.Select(group => new ExistingBeams
                {
                    Names = [.. group.Runs.Select(run => run.Name).Distinct()],
                    Diameter = group.Cage.Diameter,
                    BarsPerFace = group.Cage.BarsAcross,
                    BarsPerSide = group.Cage.BarsDown,
                    LinkDiameter = group.Cage.LinkDiameter,
                    LinkSpacing = group.Cage.LinkSpacing,
                    Legs = group.Cage.LegsAcross,
                    Cover = group.Cage.Cover,
                }),
            ],
            JointTies = [.. From(design.Ties)],
            CornerBars = [.. From(design.Corners)],
            PunchingLinks =
            [
                .. design.Punching.Select(links => new ExistingPunchingLinks
                {
                    Part = links.Part == Part.Raft ? BarPart.Raft : BarPart.Slab,
                    Numbers = Numbers(links.Columns),
                    Diameter = links.Diameter,
                    Legs = links.Legs,
                    Perimeters = links.Perimeters,
                    Spacing = links.Spacing,
                }),
            ],
        };

    public static IEnumerable<ExistingTies> From(IEnumerable<JointTies> ties) =>
        from alike in ties
        from band in alike.Bands
        select new ExistingTies
        {
            Joints = [.. alike.Joints.Select(joint => joint.Name)],
            FromLevel = band.FromLevel,
            ToLevel = band.ToLevel,
            Diameter = band.Diameter,
            Spacing = band.Spacing,
        };

    public static IEnumerable<ExistingCornerBars> From(IEnumerable<BarStack> corners) =>
        corners.Select(band => new ExistingCornerBars
        {
            FromLevel = band.FromLevel,
            ToLevel = band.ToLevel,
            Diameter = band.Diameter,
            Spacing = band.Spacing,
        });

    public static bool Names(string typed, Joint joint) =>
        Same(typed, joint.Name) || Same(typed, $"{joint.Second.Name}/{joint.First.Name}");

    public static bool Names(string typed, RoofBeam beam) =>
        Same(typed, beam.Name) || Same(typed, $"{beam.Cell.Name} roof");

    /// <summary>A cell names all the beams round it, and a shared beam goes by either of its cells.</summary>
    public static bool Names(string typed, PlanWall wall) =>
        Names(typed, wall.Owner, wall.OnSide)
        || (wall.Other is { } other && Names(typed, other, wall.OnSide?.Opposite()));

    /// <summary>Entries that name what the silo does not have, or that cannot lie within their member.</summary>
    public static IEnumerable<InputError> Validate(Existing existing, SiloGeometry silo)
    {
        double cover = existing.Cover ?? 0;
        return
        [
            .. Each("columns", existing.Columns, entry =>
                UnknownColumn(entry.Numbers, silo) ?? Crowded(entry, cover, silo.Columns[0].Size, entry.BarsPerFace)
            ),
            .. Each("beams", existing.Beams, entry =>
                SizeOf(entry, silo) is not { } beam
                    ? "The silo has no support.beam."
                    : Unknown(
                        entry.Names,
                        name => IsBeam(name, silo),
                        "beam. Name a cell, or a cell and a side, such as A1 east"
                    )
                        ?? Crowded(entry, cover, beam.Width, entry.BarsPerFace)
                        ?? Crowded(entry, cover, beam.Depth, entry.BarsPerSide)
            ),
            .. Each("joint_ties", existing.JointTies, entry =>
                silo.Joints.IsEmpty
                    ? "The silo has no joints."
                    : Unknown(
                        entry.Joints,
                        name => silo.Joints.Any(joint => Names(name, joint)),
                        $"joint. Name its two cells, such as {silo.Joints[0].Name}"
                    ) ?? UpsideDown(entry)
            ),
            .. Each("corner_bars", existing.CornerBars, entry =>
                silo.Graph.Corners.IsEmpty ? "Circular cells have no corners." : UpsideDown(entry)
            ),
            .. Each("punching_links", existing.PunchingLinks, entry =>
                entry.Part is BarPart.Slab or BarPart.Raft
                    ? UnknownColumn(entry.Numbers, silo)
                    : "The part must be slab or raft."
            ),
        ];
    }

    private static IEnumerable<InputError> Each<T>(string key, IReadOnlyList<T> entries, Func<T, string?> fault) =>
        from entry in entries.Index()
        let message = fault(entry.Item)
        where message is not null
        select new InputError(FormattableString.Invariant($"existing.{key}[{entry.Index + 1}]"), message);

    private static bool Names(string typed, Cell cell, Side? side) =>
        Same(typed, cell.Name) || Same(typed, $"{cell.Name} {side}");

    private static bool IsBeam(string name, SiloGeometry silo) =>
        (silo.AnyBeam is not null && silo.Walls.Any(wall => Names(name, wall)))
        || silo.RoofBeams.Any(beam => Names(name, beam));

    private static (double Width, double Depth)? SizeOf(ExistingBeams entry, SiloGeometry silo) =>
        silo.RoofBeams.FirstOrDefault(beam => silo.AnyBeam is null || entry.Names.Any(name => Names(name, beam)))
            is { } roof
            ? (roof.Width, roof.Depth)
        : silo.AnyBeam is { } beam ? (beam.Width, beam.Depth)
        : null;

    private static string? Unknown(IReadOnlyList<string> names, Func<string, bool> exists, string hint) =>
        names.FirstOrDefault(name => !exists(name)) is { } unknown ? $"'{unknown}' is not a {hint}." : null;

    private static string? UnknownColumn(IReadOnlyList<int> numbers, SiloGeometry silo) =>
        silo.Columns.IsEmpty ? "The silo has no columns."
        : numbers.Any(number => number > silo.Columns.Length)
            ? FormattableString.Invariant(
                $"There is no column {numbers.Max()}: they are numbered from 1 to {silo.Columns.Length}."
            )
        : null;

    private static string? Crowded(ExistingCage bars, double cover, double side, int count) =>
        (2 * ((bars.Cover ?? cover) + bars.LinkDiameter)) + (count * bars.Diameter) > side.ToMillimetres()
            ? FormattableString.Invariant(
                $"{count} bars of {bars.Diameter} mm, with their links and cover, do not fit in "
            ) + FormattableString.Invariant($"{side.ToMillimetres():0} mm.")
            : null;

    private static string? UpsideDown(ExistingLevelBars entry) =>
        entry.FromLevel >= entry.ToLevel ? "to_level must be above from_level." : null;

    private static int[] Numbers(IEnumerable<SupportColumn> columns) => [.. columns.Select(column => column.Index + 1)];

    private static bool Same(string typed, string name) =>
        typed.Trim().Equals(name, StringComparison.OrdinalIgnoreCase);
}
