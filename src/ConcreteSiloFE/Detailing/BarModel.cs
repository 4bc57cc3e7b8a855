using System.Globalization;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Detailing.Members;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Detailing;

internal enum MemberKind
{
    Raft,
    Column,
    Beam,
    Wall,
    Joint,
    Hopper,
    Slab,
    Roof,
    Buttress,
    Liner,
}

/// <summary>A flat picture of a member at true size: a plan, an elevation, or a curved face rolled out.</summary>
/// <param name="Outlines">Closed outlines of the concrete and of the holes in it.</param>
/// <param name="Groups">The bars that are placed in this view. No group is in two views.</param>
internal sealed record MemberView(
    Phrase Title,
    ImmutableArray<ImmutableArray<ViewPoint>> Outlines,
    ImmutableArray<BarGroup> Groups
)
{
    /// <summary>
    /// Where the view is a closed ring rolled out, its length. Bars that pass its end come in again at 0.
    /// </summary>
    public double Period { get; init; }

    /// <summary>It shows the bars round one opening, and not the member as a whole.</summary>
    public bool IsOfOpening { get; init; }

    /// <summary>Closed outlines that help to set the bars out, such as the walls under a slab.</summary>
    public ImmutableArray<ImmutableArray<ViewPoint>> Guides { get; init; } = [];
}

/// <summary>A piece of the structure with its bars. Identical pieces are one member.</summary>
/// <param name="Name">Unique in the job, such as <c>Wall W1</c>.</param>
/// <param name="Places">The name of each identical piece, such as its cell.</param>
internal sealed record Member(
    string Name,
    MemberKind Kind,
    ImmutableArray<string> Places,
    ImmutableArray<MemberView> Views
)
{
    /// <summary>The name, for the drawings to translate.</summary>
    public Phrase Title { get; init; } = new(Name, []);

    /// <summary>Of a shell, from the bottom up: the bars that the design asks for.</summary>
    public ImmutableArray<Band> Bands { get; init; } = [];

    /// <summary>Of a column or a beam.</summary>
    public Cage? Cage { get; init; }

    /// <summary>In mm, of a member that has no bands.</summary>
    public double? Cover
    {
        get => field ?? Cage?.Cover;
        init;
    }

    /// <summary>Of a buttress.</summary>
    public TendonPath? Tendons { get; init; }

    /// <summary>Of a liner.</summary>
    public ImmutableArray<LinerLift> LinerLifts { get; init; } = [];

    /// <summary>Of a hopper.</summary>
    public HopperSide? Hopper { get; init; }

    public InvertedCone? Cone { get; init; }

    /// <summary>Of a corner, the angle between its walls.</summary>
    public double? CornerAngle { get; init; }

    public int Count => Places.Length;

    public IEnumerable<MemberView> WholeViews => Views.Where(view => !view.IsOfOpening);

    public IEnumerable<MemberView> OpeningViews => Views.Where(view => view.IsOfOpening);

    public IEnumerable<BarGroup> Groups => Views.SelectMany(view => view.Groups);

    /// <summary>Of all the identical pieces, in kg.</summary>
    public double Mass => Count * Groups.Sum(group => group.Mass);
}

internal sealed record BarMark(int Number, BarShape Shape)
{
    public static string Label(int number) => number.ToString("00", CultureInfo.InvariantCulture);
}

/// <summary>A row of the bar schedule: all the bars of one mark in one member.</summary>
internal sealed record ScheduleLine(Member Member, int Mark, BarShape Shape, int NumberInEach)
{
    public int Total => Member.Count * NumberInEach;

    /// <summary>Of the whole row, in kg.</summary>
    public double Mass => Total * Shape.Mass;
}

/// <summary>The lap and anchorage of one bar size, in mm.</summary>
internal sealed record LapLengths(
    int Diameter,
    int LapGoodBond,
    int LapPoorBond,
    int AnchorageGoodBond,
    int AnchoragePoorBond
)
{
    /// <summary>For the vertical bars of walls, which are in compression, and in poor bond if slipformed.</summary>
    public int LapInWall { get; init; }

    public int LapInColumn { get; init; }

    /// <summary>In compression and good bond.</summary>
    public int AnchorageOfStarter { get; init; }
}

/// <summary>The actual bars of a silo. The drawings, the schedule and the steel mass all come from it.</summary>
internal sealed record BarModel(ImmutableArray<Member> Members)
{
    public ImmutableArray<LapLengths> Laps { get; init; } = [];

    public ImmutableArray<Notice> Notices { get; init; } = [];

    /// <summary>The warnings that the fixer of each kind of member must see.</summary>
    public ImmutableArray<(MemberKind Kind, Phrase Text)> SiteWarnings { get; init; } = [];

    /// <summary>Bars that cannot be built as they were designed. Each is a failed check.</summary>
    public ImmutableArray<Check> Failures { get; init; } = [];

    /// <summary>In kg.</summary>
    public double SteelMass => Members.Sum(member => member.Mass);

    public IEnumerable<BarMark> Marks =>
        Members
            .SelectMany(member => member.Groups)
            .Select(group => new BarMark(group.Mark, group.Shape))
            .Distinct()
            .OrderBy(mark => mark.Number);

    public IEnumerable<ScheduleLine> Schedule =>
        Members.SelectMany(member =>
            member
                .Groups.GroupBy(group => group.Mark)
                .OrderBy(same => same.Key)
                .Select(same => new ScheduleLine(member, same.Key, same.First().Shape, same.Sum(group => group.Count)))
        );

    /// <summary>The same bars under other marks, one for each shape.</summary>
    public BarModel Remarked(IReadOnlyDictionary<BarShape, int> marks)
    {
        MemberView MarkAll(MemberView view) =>
            view with
            {
                Groups = [.. view.Groups.Select(group => group with { Mark = marks[group.Shape] })],
            };
        return this with
        {
            Members = [.. Members.Select(member => member with { Views = [.. member.Views.Select(MarkAll)] })],
        };
    }

    /// <summary>The members with their bars marked in the order of first use, identical bars alike.</summary>
    public static BarModel Marked(IEnumerable<Member> members)
    {
        var marks = new Dictionary<BarShape, int>();
        BarGroup Mark(BarGroup group)
        {
            marks.TryAdd(group.Shape, marks.Count + 1);
            return group with { Mark = marks[group.Shape] };
        }

        MemberView MarkAll(MemberView view) => view with { Groups = [.. view.Groups.Select(Mark)] };
        return new([.. members.Select(member => member with { Views = [.. member.Views.Select(MarkAll)] })]);
    }
}
