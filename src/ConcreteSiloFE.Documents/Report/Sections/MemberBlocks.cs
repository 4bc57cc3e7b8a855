using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>The bars of everything but the shell sections.</summary>
internal static class MemberBlocks
{
    public static IEnumerable<Block> Of(MemberDesign members) =>
        new[]
        {
            Cages(
                "Columns",
                members.Columns.Select(group =>
                    (group.Columns.Select(column => (object)(column.Index + 1)), group.Cage)
                )
            ),
            Cages(
                "Beams",
                members.Beams.Select(group => (group.Runs.Select(run => (object)run.Cell.Name).Distinct(), group.Cage))
            ),
            Stacks(
                "Ties across the joints",
                members.Ties.Select(ties => (string.Join(", ", ties.Joints.Select(joint => joint.Name)), ties.Bands))
            ),
            Stacks("Diagonal bars in the corners", [("", members.Corners)]),
            Trimming(members.Trimming),
            Punching(members.Punching),
            Raft(members.Raft),
            PileSummary(members.Piles),
        }.Where(grid => !grid.Rows.IsEmpty);

    private static Grid Cages(string title, IEnumerable<(IEnumerable<object> Names, Cage Cage)> groups) =>
        new(
            Language.Words(title),
            [
                new("Where"),
                new("Section", "mm"),
                new("Bars", "mm"),
                new("$A_s", "mm²", 0),
                new("Links", "mm"),
                new("Legs"),
            ],
            [
                .. groups.Select(group => new Row(
                    group.Names.ToArray(),
                    Phrase.Of($"{group.Cage.Width:0} × {group.Cage.Depth:0}"),
                    Phrase.Of($"{group.Cage.Count} Ø{group.Cage.Diameter:0.#}"),
                    group.Cage.SteelArea,
                    Phrase.Of($"Ø{group.Cage.LinkDiameter:0.#} / {group.Cage.LinkSpacing:0}"),
                    Phrase.Of($"{group.Cage.LegsAcross} × {group.Cage.LegsDown}")
                )),
            ]
        );

    private static Grid Stacks(string title, IEnumerable<(string Names, ImmutableArray<BarStack> Bands)> groups) =>
        new(
            Language.Words(title),
            [
                new("Where"),
                new("Levels", "m"),
                new("Bars", "mm"),
                new("Required", "mm²/m", 0),
                new("Provided", "mm²/m", 0),
            ],
            [
                .. groups.SelectMany(group =>
                    group.Bands.Select(
                        (band, index) =>
                            new Row(
                                index == 0 ? group.Names : null,
                                Phrase.Of($"{band.FromLevel:0.00}–{band.ToLevel:0.00}"),
                                Phrase.Of($"Ø{band.Diameter:0.#}\u00a0/\u00a0{band.Spacing:0}"),
                                band.Required,
                                band.Provided
                            )
                    )
                ),
            ]
        );

    private static Grid Trimming(ImmutableArray<TrimmingBars> openings) =>
        new(
            Language.Words("Bars round the openings, on each face"),
            [new("Opening"), new("Along the width", "mm"), new("Along the height", "mm"), new("Diagonal", "mm")],
            [
                .. openings.Select(each => new Row(
                    each.Entry + 1,
                    Bunch(each.AlongWidth),
                    Bunch(each.AlongHeight),
                    Bunch(each.Diagonal)
                )),
            ]
        );

    private static Phrase Bunch(BarBunch bars) => Phrase.Of($"{bars.Count} Ø{bars.Diameter:0.#}");

    private static Grid Punching(ImmutableArray<PunchingLinks> groups) =>
        new(
            Language.Words("Punching links"),
            [
                new("Part"),
                new("Columns"),
                new("Legs", "mm"),
                new("Perimeters"),
                new("First at", "mm", 0),
                new("Spacing", "mm", 0),
            ],
            [
                .. groups.Select(links => new Row(
                    Language.Words(links.Part.Key()),
                    links.Columns.Select(column => column.Index + 1).ToArray(),
                    Phrase.Of($"{links.Legs} Ø{links.Diameter:0.#}"),
                    links.Perimeters,
                    links.First,
                    links.Spacing
                )),
            ]
        );

    private static Grid PileSummary(PileBehaviour? piles) =>
        new(
            Language.Words("Piles, over all fill patterns"),
            [
                new("Number"),
                new("Least force, characteristic", "kN", 0),
                new("Largest force, characteristic", "kN", 0),
                new("Largest sideways force", "kN", 0),
                new("Settlement", "mm", 1),
                new("Tilt", "mm/m"),
            ],
            piles is null
                ? []
                :
                [
                    new Row(
                        piles.Forces.Length,
                        piles.Forces.Min(pile => pile.Min),
                        piles.Forces.Max(pile => pile.Max),
                        piles.Sideways,
                        piles.Settlement,
                        1000 * piles.Tilt
                    ),
                ]
        );

    private static Grid Raft(RaftBehaviour? raft) =>
        new(
            Language.Words("Raft, over all fill patterns"),
            [
                new("Largest pressure, characteristic", "kPa", 1),
                new("Least pressure, design", "kPa", 1),
                new("Settlement", "mm", 1),
                new("Tilt", "mm/m"),
            ],
            raft is null ? [] : [new Row(raft.Pressure, raft.LeastPressure, raft.Settlement, 1000 * raft.Tilt)]
        );
}
