using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>Finds what would make a sheet hard to read.</summary>
internal static class Legibility
{
    /// <summary>Text that overlaps other text or is too small, and anything that runs off the frame.</summary>
    public static IEnumerable<string> Faults(Sheet sheet)
    {
        var occupancy = new Occupancy();
        foreach (Text text in sheet.Texts)
        {
            if (occupancy.Cost(text.Corners(-0.3), new InkCosts(Text: 1)) > 0)
            {
                yield return Describe(sheet, text, "overlaps other text");
            }

            if (!sheet.Paper.Frame.Contains(Box.Around(text.Corners())))
            {
                yield return Describe(sheet, text, "runs off the frame");
            }

            if (text.Height < Text.Normal)
            {
                yield return Describe(sheet, text, "is too small");
            }

            occupancy.Add(text);
        }

        foreach (Entity entity in sheet.Entities.Where(entity => entity.Layer != Layer.Rules && entity is not Text))
        {
            if (!entity.Outline().All(sheet.Paper.Frame.Grown(1e-6).Contains))
            {
                yield return $"{sheet.FileName}: a line on {entity.Layer.Name} runs off the frame";
            }
        }
    }

    /// <summary>Text that a line runs through. Axes and shading are thin enough to read across.</summary>
    public static IEnumerable<string> CrossedTexts(Sheet sheet)
    {
        var occupancy = new Occupancy();
        foreach (Entity part in sheet.Entities.SelectMany(entity => entity.Exploded()))
        {
            if (part is not Text && part.Layer != Layer.Axis && part.Layer != Layer.Hatch)
            {
                occupancy.Add(part);
            }
        }

        return sheet
            .Texts.Where(text => occupancy.Cost(text.Corners(-0.3), new InkCosts(Leader: 1, Line: 1)) > 0)
            .Select(text => Describe(sheet, text, "is crossed"));
    }

    private static string Describe(Sheet sheet, Text text, string fault) =>
        FormattableString.Invariant($"{sheet.FileName}: '{text.Value}' at ({text.At.X:0}, {text.At.Y:0}) {fault}");
}
