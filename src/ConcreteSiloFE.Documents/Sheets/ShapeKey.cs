using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Schedule;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>A sketch of each bent shape of some members, with the letters of the schedule and its marks.</summary>
internal static class ShapeKey
{
    private const int InRow = 3;
    private const double LineHeight = Text.Normal * Text.LineSpacing;

    public static IEnumerable<View> Of(Language language, IEnumerable<Member> members)
    {
        // Shape 99 has no one form, so each series of bends has its own sketch.
        var shapes = members
            .SelectMany(member => member.Groups)
            .Where(group => group.Shape.Code != 0)
            .OrderBy(group => group.Shape.Code)
            .GroupBy(group =>
                (group.Shape.Code, Turns: string.Concat(group.Shape.Legs.Select(leg => Math.Sign(leg.Turn))))
            );
        var view = View.Unscaled(language.Format($"BENT SHAPES"));
        view.Subtitle = language.Format($"The schedule gives the dimensions of each mark.");
        double top = 0;
        foreach (var row in shapes.Chunk(InRow))
        {
            top -= row.Select(
                    (same, column) => Sketch(view, language, [.. same], (column * (ShapeSketch.Size.X + 6), top))
                )
                .Max();
        }

        return top < 0 ? [view] : [];
    }

    /// <summary>Returns the height that it takes.</summary>
    private static double Sketch(View view, Language language, BarGroup[] same, Xy corner)
    {
        foreach (Entity part in ShapeSketch.Draw(same[0].Shape))
        {
            view.Add((part is Text letter ? letter with { Height = Text.Normal } : part).Moved(corner));
        }

        string caption = language.Format($"Shape {same[0].Shape.Code}: {BarPen.Tag(same)}");
        string[] lines = [.. TextMetrics.Wrap(caption, Text.Normal, ShapeSketch.Size.X)];
        foreach ((int index, string line) in lines.Index())
        {
            view.Label(corner + (ShapeSketch.Size.X / 2, -ShapeSketch.Size.Y - 2 - (index * LineHeight)), line);
        }

        return ShapeSketch.Size.Y + 4 + (lines.Length * LineHeight);
    }
}
