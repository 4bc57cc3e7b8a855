using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Tables;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Issues;

/// <summary>Shows what changed since the previous issue, in changes.csv and on the sheets.</summary>
internal static class IssueChanges
{
    /// <summary>More marks than this would crowd out the other notes of a sheet.</summary>
    private const int MostInNote = 60;

    public static Table Table(MarkRegister register) =>
        new(
            "Changes",
            [new("mark"), new("change"), new("before", "", 0), new("total", "", 0), new("bar"), new("since")],
            [
                .. register.Changes.Select(mark =>
                    new object?[]
                    {
                        BarMark.Label(mark.Mark),
                        mark.Change,
                        mark.Before,
                        mark.Total,
                        mark.Bar,
                        register.Since,
                    }
                ),
            ]
        );

    /// <summary>For the sheet of these members.</summary>
    public static IEnumerable<string> Notes(MarkRegister register, IEnumerable<Member> members, Language language)
    {
        HashSet<int> shown = [.. members.SelectMany(member => member.Groups).Select(group => group.Mark)];
        RegisteredMark[] changed = [.. register.Changes.Where(mark => shown.Contains(mark.Mark))];
        string[] Labels(bool isNew) =>
            [.. changed.Where(mark => mark.Before == 0 == isNew).Select(mark => BarMark.Label(mark.Mark))];
        var since = Language.Verbatim(register.Since ?? "");
        if (changed.Length > MostInNote)
        {
            yield return language.Format(
                $"REVISED since {since}: {changed.Length} marks, which the sheet of changes lists."
            );
            yield break;
        }

        if (Labels(isNew: true) is [_, ..] added)
        {
            yield return language.Format($"REVISED since {since}. New marks: {added}.");
        }

        if (Labels(isNew: false) is [_, ..] others)
        {
            yield return language.Format($"REVISED since {since}. The number of bars has changed in marks {others}.");
        }
    }

    /// <summary>It comes last, so that the other sheets keep their numbers.</summary>
    public static void AddSheet(SheetSet sheets, MarkRegister register)
    {
        Language language = sheets.Language;
        string[] Row(RegisteredMark mark) =>
            [
                BarMark.Label(mark.Mark),
                mark.Bar.Split(' ')[0],
                language.Say(mark.Change!),
                Invariant($"{mark.Before}"),
                Invariant($"{mark.Total}"),
            ];
        if (register.Changes.Any())
        {
            sheets.Add(
                "changes",
                language.Format($"Changes since revision {Language.Verbatim(register.Since!)}"),
                TableView.Of(
                    language,
                    "CHANGED MARKS",
                    ["Mark", "Bar", "Change", "Before", "Now"],
                    register.Changes.Select(Row)
                ),
                [
                    language.Say(
                        "A mark means the same bar in every issue. One that is removed is never given to another bar."
                    ),
                    language.Say("The numbers are those of the whole silo. Bars of any mark may also have moved."),
                ]
            );
        }
    }
}
