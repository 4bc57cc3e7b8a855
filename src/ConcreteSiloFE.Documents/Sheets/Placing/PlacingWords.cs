using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Sheets.Placing;

/// <summary>The words of the placing tables for a bar's face, and for the way that its legs point.</summary>
internal sealed class PlacingWords(Language language, Member member)
{
    /// <summary>The size and the face, as in <c>H12 OF</c>.</summary>
    public string Bars(BarGroup group) => language.Say(group.WithFace(Phrase.Of($"H{group.Shape.Diameter}")));

    /// <summary>One figure if all are the same to 5 mm; else the least and the greatest.</summary>
    public string Span(IEnumerable<double> lengths) =>
        lengths.Order().ToArray() is [var least, ..] all
            ? Span(Datum.Millimetres(least), Datum.Millimetres(all[^1] - least < 0.003 ? least : all[^1]))
            : "";

    public string Span(string first, string last) => first == last ? first : language.Format($"{first} to {last}");

    /// <summary>Empty for a bar that has no bend.</summary>
    public string Legs(BarGroup group)
    {
        BarLine line = group.Lines[0];
        bool isSlab = member.Kind is MemberKind.Raft or MemberKind.Roof or MemberKind.Slab;
        return group.Role switch
        {
            _ when group.Shape.Legs.Length == 1 => "",
            BarRole.ShearLink => language.Format($"hook over layer 1"),
            BarRole.Edge when member.Cone is not null => language.Format($"legs down the slope"),
            BarRole.Edge => language.Format($"closed end at the edge"),
            BarRole.Trimming when isSlab || line.From.V >= 0 => language.Format($"leg into the part that adjoins"),
            BarRole.Meridional when member.Cone is not null => language.Format($"leg at the foot, as drawn"),
            BarRole.Meridional when member.Hopper!.Form.HangsFromSlab => language.Format($"leg out into the slab"),
            BarRole.Meridional or BarRole.Coupled => language.Format($"leg A up the wall"),
            _ when member.Kind == MemberKind.Hopper => language.Format($"legs along the next face"),
            _ when isSlab && (member.Kind == MemberKind.Slab || group.Face == BarFace.Bottom) => language.Format(
                $"legs up"
            ),
            _ when isSlab && group.Face == BarFace.Top => language.Format($"legs down"),
            _ when isSlab => language.Format($"legs to the other face"),
            _ when line.From.V == line.To.V => language.Format($"legs along the next wall"),
            _ when line.From.V >= 0 => language.Format($"leg on top, inwards"),
            _ when group.Face == BarFace.Outer => language.Format($"foot outwards"),
            _ when group.Face == BarFace.Inner => language.Format($"foot inwards"),
            _ => language.Format($"foot away from the other face"),
        };
    }
}
