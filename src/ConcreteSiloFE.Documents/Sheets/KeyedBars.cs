using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>
/// Bars of many lengths, where a call-out on each would hide the drawing. Every range gets its number of lines and a
/// letter, and a key under the view calls the bars out.
/// </summary>
internal sealed class KeyedBars(Language language)
{
    /// <summary>So few groups are clearer with their call-outs on leaders.</summary>
    private const int FewPatterns = 5;

    /// <summary>Letters that cannot be taken for a figure or for "times".</summary>
    private const string Letters = "abcdefghjkmnpqrstuvwyz";

    private const double KeyBelow = 24;
    private const double KeyLine = 4.5;
    private const double KeyIndent = 7;

    private readonly BarPen pen = new(language);

    public static bool HasKey(MemberView source) => BarPen.PatternsOf(source).Length > FewPatterns;

    public View Draw(Member member, MemberView source, double scale)
    {
        BarGroup[][] patterns = BarPen.PatternsOf(source);
        if (!HasKey(source))
        {
            return pen.Draw(member, source, scale);
        }

        View view = pen.Concrete(member, source, scale);
        foreach ((int index, BarGroup[] groups) in patterns.Index())
        {
            // The lines that are drawn in full are spread over the view.
            ImmutableArray<Spread> spreads = groups[0].Pattern.Spreads;
            int drawn = index % spreads.Length;
            foreach ((int place, Spread spread) in spreads.Index())
            {
                bool inFull = place == drawn || groups[0].Role is BarRole.Trimming or BarRole.Edge or BarRole.ShearLink;
                Xy[] onBars = inFull ? BarPen.DrawSpread(view, groups[0], spread, 0) : [];
                Xy[] targets =
                    inFull && (spread.Range is null || groups[0].Role == BarRole.ShearLink)
                        ? onBars
                        : Range(view, spread, !inFull);
                view.Callout(targets, Invariant($"{spread.Lines}{NameOf(index)}"));
            }

            view.CallsOut(groups.Select(group => BarMark.Label(group.Mark)));
        }

        Key(view, BarPen.BoundsOf(source), patterns);
        return view;
    }

    public static string NameOf(int index) =>
        (index < Letters.Length ? "" : NameOf((index / Letters.Length) - 1)) + Letters[index % Letters.Length];

    /// <summary>The short strokes at its ends stand for the first and the last line.</summary>
    private static Xy[] Range(View view, Spread spread, bool withArrow)
    {
        var line = new BarLine(spread.Drawn[0][0], spread.Drawn[^1][^1]);
        BarLine range = spread.Range ?? new BarLine(line.Middle, line.Middle);
        (Xy from, Xy to) = (range.From.ToXy(), range.To.ToXy());
        Xy stroke = view.Metres(2.5) * (line.From.U == line.To.U ? new Xy(0, 1) : new Xy(1, 0));
        view.Line(Layer.Link, from - stroke, from + stroke);
        if (from == to)
        {
            return [from - stroke, from + stroke];
        }

        view.Line(Layer.Link, to - stroke, to + stroke);
        if (withArrow)
        {
            view.Range(from, to);
        }

        return [range.Middle.ToXy()];
    }

    private void Key(View view, Box bounds, BarGroup[][] patterns)
    {
        string Entry(BarGroup[] groups) => language.Format($"{pen.CallOut(groups, " + ")}  {groups[0].Pattern.Note}");
        string[] entries = [.. patterns.Select(groups => Entry(groups).TrimEnd())];
        double width = entries.Max(entry => TextMetrics.Width(entry, Text.Normal)) + (2 * KeyIndent);
        int columns = Math.Max(1, (int)(((bounds.Width / view.Metres(1)) + 30) / width));
        int rows = (entries.Length + columns - 1) / columns;
        foreach ((int index, string entry) in entries.Index())
        {
            Xy shift = (index / rows * width, -KeyBelow - (index % rows * KeyLine));
            view.Label((bounds.Left, bounds.Bottom), NameOf(index), Align.Left, shift: shift);
            view.Label((bounds.Left, bounds.Bottom), entry, Align.Left, shift: shift + (KeyIndent, 0));
        }
    }
}
