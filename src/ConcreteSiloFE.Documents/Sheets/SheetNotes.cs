using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>The notes and the table of laps on a reinforcement sheet.</summary>
internal sealed class SheetNotes(Project project, Language language)
{
    /// <summary>A longer list of places would crowd out the other notes.</summary>
    private const int MostPlaces = 120;

    public IEnumerable<string> Of(SiloGeometry silo, BarModel bars, Member[] members)
    {
        if (!bars.Failures.IsEmpty)
        {
            yield return language.Say(
                "NOT FOR CONSTRUCTION: some bars of this silo do not fit. The report lists them."
            );
        }

        foreach ((_, Phrase warning) in bars.SiteWarnings.Where(warning => warning.Kind == members[0].Kind))
        {
            yield return language.Format($"WARNING: {warning}");
        }

        if (members.SelectMany(member => member.Groups).Any(group => group.Role == BarRole.Extra))
        {
            yield return language.Say(
                "Extra bars lie midway between the base bars of their face, and in the same plane. "
                    + "Their lengths include their anchorage."
            )
                + " "
                + language.Format($"Where two of them overlap and the table gives no lap, none is needed.");
        }

        foreach (
            Member member in members.Where(member =>
                !member.Name.Equals(member.Places[0], StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            Phrase places = Phrase.Of($"{member.Places.Take(MostPlaces).Select(PlaceName).ToArray()}");
            places = member.Count > MostPlaces ? Phrase.Of($"{places} and all like them") : places;
            places = member.Kind == MemberKind.Column ? Phrase.Of($"columns {places}") : places;
            yield return language.Format($"{member.Title}, {member.Count} off: {places}.");
        }

        yield return language.Format($"Concrete {project.Concrete.Class}, exposure class {project.Concrete.Exposure}.")
            + " "
            + language.Format($"Reinforcement {project.Steel.Grade} (H).");
        yield return language.Format($"Nominal cover {Covers(members)} mm to the outermost bars, links included.");
        yield return language.Say(
            "Dimensions are in mm, and levels in m above the top of the foundation. "
                + "Bars are scheduled to BS 8666:2005. "
                + "Chairs and spacers are not scheduled."
        );
        yield return language.Say(
            "24H12-07-150 OF reads: 24 bars in one member, 12 mm, mark 07, at no more than 150 centres, outer face. "
                + "IF is the inner face, T the top and B the bottom; EF is half at each face. "
                + "Inner and bottom bars are blue and dashed."
        );
        yield return language.Say(
            "One line of each group is drawn, with a ring on the arrow that shows its range. "
                + "A slanting stroke is the end of "
                + "a bar, and a dot a bent end. "
                + "Bars joined by + are fixed together; where they lap, turn every second line end for end."
        );
        yield return language.Say(
            "Marks in brackets are called out elsewhere, and 5x(07) is five more lines of "
                + "them. In a view with a key, 5c is five "
                + "lines of the bars that the key calls c."
        );
        if (
            members[0].Kind
            is MemberKind.Wall
                or MemberKind.Hopper
                or MemberKind.Raft
                or MemberKind.Roof
                or MemberKind.Slab
        )
        {
            yield return language.Format(
                $"Set the bars out from the placing tables, which give their centres and ends."
            )
                + " "
                + language.Format($"An entry is so many lines at an even pitch, numbered from the first.")
                + " "
                + language.Format($"Layer 1 is nearest its face, and the cover is that at the middle of the bar.")
                + " "
                + language.Format($"Of two covers or radii, the first is for the outer or top face.")
                + " "
                + language.Format($"The lap of a vertical bar is that with the bar below.")
                + " "
                + language.Format($"Two sizes lap by at least the lap of the smaller.")
                + " "
                + language.Format($"Move each link to the nearest bar of layer 1, and hook it over that at both faces.")
                + " "
                + language.Format($"Near an edge, turn its hooks away from the edge.");
            yield return language.Format($"Tie each layer against the one in front, and ease it over where that steps.")
                + " "
                + language.Format($"Where two bars would take one place, move the later one just clear of the other.")
                + " "
                + language.Format($"Never move a bar into the cover, and never cut one.");
        }

        foreach (string note in Particular(silo, members[0]))
        {
            yield return language.Say(note);
        }

        if (Marks(members.SelectMany(BendsAndLaps.NeedCrossBars)) is [_, ..] marks)
        {
            yield return language.Format(
                $"Fix an unscheduled cross bar of the same size along the inside of each row of bends of: {marks}."
            );
        }

        if (Marks(members.SelectMany(member => member.Groups).Where(group => group.HasFewLaps)) is [_, ..] fifths)
        {
            yield return language.Format(
                $"Start each ring of {fifths} two fifths of the way from lap to lap beyond the ring below."
            );
        }

        if (Marks(members.SelectMany(BendsAndLaps.NeedBarsAcrossLaps)) is [_, ..] lapped)
        {
            yield return language.Format(
                $"WARNING: each lap of {lapped} needs links or U-bars across it, of one bar's area."
            )
                + " "
                + language.Say(
                    "Put half in each outer third, at 150 or less (EN 1992-1-1 8.7.4). They are not scheduled."
                );
        }

        IEnumerable<BarGroup> castIn =
            from cone in bars.Members
            where
                members[0].Kind == MemberKind.Wall
                && cone.Kind == MemberKind.Hopper
                && cone.Places.Intersect(members[0].Places).Any()
            from own in cone.Groups
            where own.Role is BarRole.Coupled or BarRole.Transition || own.Lines.Any(line => IsInWall(cone, line))
            select own;
        if (Marks(castIn) is [_, ..] ofHopper)
        {
            yield return language.Format(
                $"Cast in this wall those of the hopper's {ofHopper} that lie within it, as the joint shows."
            )
                + " "
                + language.Format($"Where a bar of the wall is in their way, move the wall's bar.")
                + " "
                + language.Format(
                    $"A link that crosses the wall's face is folded into a pocket, and straightened once."
                );
        }

        if (members[0].Kind == MemberKind.Wall)
        {
            yield return language.Say("Roughen construction joints to 3 mm or more, and keep them level.");
        }

        if (members.SelectMany(member => member.Groups).Any(group => group.Role == BarRole.Starter))
        {
            yield return language.Say(
                silo.Raft is null
                    ? "Starters are cast with the foundation, which is not part of this design. "
                        + "It must be deep enough for them."
                    : "Starters are cast with the raft, and stand on its bottom bars."
            );
        }
    }

    public ImmutableArray<View> LapTable(BarModel bars, IEnumerable<Member> members)
    {
        HashSet<int> sizes = [.. members.SelectMany(member => member.Groups).Select(group => group.Shape.Diameter)];
        return TableView.Of(
            language,
            "LEAST LAPS AND ANCHORAGES, BY BOND",
            ["Bar", "Lap, good", "Lap, poor", "Lap, vertical", "Lap, column", "Anchor, good", "Anchor, poor"],
            bars.Laps.Where(laps => sizes.Contains(laps.Diameter))
                .Select(laps =>
                    new[]
                    {
                        Invariant($"H{laps.Diameter}"),
                        Invariant($"{laps.LapGoodBond}"),
                        Invariant($"{laps.LapPoorBond}"),
                        Invariant($"{laps.LapInWall}"),
                        Invariant($"{laps.LapInColumn}"),
                        Invariant($"{laps.AnchorageGoodBond}"),
                        Invariant($"{laps.AnchoragePoorBond}"),
                    }
                )
        );
    }

    /// <summary>Whether a ring or a link of a cone lies beyond the face of its wall.</summary>
    private static bool IsInWall(Member cone, BarLine line) =>
        cone.Hopper?.Form.Shape == HopperShape.Cone && line.Length == 0 && line.From.U > cone.Hopper.WallFace;

    private static string Marks(IEnumerable<BarGroup> groups) =>
        string.Join(", ", groups.Select(group => group.Mark).Distinct().Order().Select(BarMark.Label));

    /// <summary>A wall or a corner is named by a point of the compass, whose letters vary by language.</summary>
    private static Phrase PlaceName(string place) =>
        place.Split(' ') switch
        {
            [var cell, "W"] => Phrase.Of($"{cell} W"),
            [var cell, "NW"] => Phrase.Of($"{cell} NW"),
            [var cell, "SW"] => Phrase.Of($"{cell} SW"),
            _ => Phrase.Of($"{place}"),
        };

    private string Covers(Member[] members) =>
        string.Join(
            $" {language.Say("or")} ",
            members
                .SelectMany(member =>
                    member.Cover is { } cover ? [cover] : member.Bands.Select(band => band.NominalCover.ToMillimetres())
                )
                .Select(each => (int)Math.Round(each))
                .Distinct()
                .Order()
        );

    private static IEnumerable<string> Particular(SiloGeometry silo, Member member) =>
        member.Kind switch
        {
            MemberKind.Wall when member.Views[0].Period > 0 =>
            [
                "The wall is rolled out along its middle and seen from outside. "
                    + "Angles run anticlockwise from +x. Hoops run right round, "
                    + "through the joints too, and lie outside the vertical bars.",
                "Hoops are in poor bond. Vertical bars have a lap of their own in the table. "
                    + "Hoops scheduled straight are sprung to the radius.",
            ],
            MemberKind.Wall =>
            [
                "Walls are seen from outside the first cell named. "
                    + "Horizontal bars lie outside the vertical bars, and are in poor bond. "
                    + "At a corner those of both faces cross to the far side, and turn there.",
            ],
            MemberKind.Joint =>
            [
                "Fix the ties with the hoops of both cells. The walls' own bars are on the wall sheets.",
            ],
            MemberKind.Hopper when member.Cone is not null =>
            [
                "Level bars lie outside the sloping bars, and are in poor bond. Spacings are measured up the slope.",
                "The outer face of the cone is the one under the product. Fix its lowest bars with what carries it.",
            ],
            MemberKind.Hopper =>
            [
                "Level bars lie outside the sloping bars, and are in poor bond. Spacings are measured up the slope.",
                "Sloping bars within 45° of the vertical are in good bond, and flatter ones in poor bond.",
                member.Hopper!.Form.HangsFromSlab
                    ? "The sloping bars of both faces turn outwards under the top bars of the slab."
                : member.Groups.Any(group => group.Role == BarRole.Coupled)
                    ? "Fix the short bent bars, and the rings that lie in the wall, as the wall is slid. "
                        + "Each has a capped coupler of full strength in a pocket at the wall's face. "
                        + "After the slide, open the pockets, roughen the face, and couple the sloping bars."
                : "The sloping bars of both faces cross the wall, and turn up beside its far vertical bars. "
                    + "Fix them with the wall.",
            ],
            MemberKind.Buttress =>
            [
                "The wall's own bars run on behind the buttress, and are on the wall sheets.",
                "Links stand square to the tendon, behind its plate. They add to the spiral of the anchor's maker.",
            ],
            MemberKind.Liner =>
            [
                silo.Liner!.Input.Interface == LinerInterface.Rough
                    ? "Empty the cell. Cut out what is loose, and roughen the old face to 3 mm. Wet it before casting."
                    : "Empty the cell. Cut out what is loose, and clean the old face. Wet it before casting.",
                "Find the old bars before drilling, and cut none. Bond dowels and starters with an approved resin.",
                "Hoops lie on the side of the product, and the dowels hook over them. Stagger their laps.",
                "Splay the ends of the liner at 60° to the horizontal, so that no product rests on them.",
            ],
            MemberKind.Column =>
            [
                "Turn the hooks of successive links to different corners. "
                    + "Single legs hook round the bars of opposite faces.",
            ],
            MemberKind.Beam when silo.RoofBeams.Any(beam => member.Places.Contains(beam.Name)) =>
            [
                "The top of a roof beam is that of the slab. Its bars turn up or down at the far side of the wall.",
            ],
            MemberKind.Roof when silo.RoofCone is not null =>
            [
                "The plans are stretched to the length of the slope. Spring the bars to the cone, "
                    + "and bend them at the edge of its crown. Spacings are measured on the slope.",
            ],
            MemberKind.Beam =>
            [
                "Laps are those for poor bond, and are staggered. Bent ends turn into the beam that they meet.",
                "Links run on through the column heads.",
            ],
            _ =>
            [
                "Bars along x lie outside those along y. Laps take up what a bar has to spare: "
                    + "keep its end at the cover.",
                "A bar of layer 2 that meets the bends of layer 1 follows their inside, and is tied there.",
                member.Kind == MemberKind.Slab
                    ? "Bent ends turn up into the wall. Fix them before the wall is cast. "
                        + "Outlets are not shown, and need bars of their own."
                    : "Bent ends turn into the thickness of the slab. "
                        + "Top bars are in poor bond where it is over 250 thick.",
            ],
        };
}
