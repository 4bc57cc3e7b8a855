using ClosedXML.Excel;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Templates;

/// <summary>Dresses the cells that a user fills in: a tint, a format, and a drop-down list or range.</summary>
internal sealed class InputCells(IXLWorksheet lists)
{
    private const int LongestMessage = 220;
    private static readonly XLColor Tint = XLColor.FromArgb(0xFF, 0xFB, 0xE6);
    private static readonly XLColor Rule = XLColor.FromArgb(0xC8, 0xCC, 0xD0);

    private int listRows;

    public static void Set(IXLCell cell, object value) =>
        cell.Value = value switch
        {
            double number => number,
            int number => number,

            // A first apostrophe is taken as the mark of text, and dropped.
            _ => KeyValues.Format(value) is var text && text.StartsWith('\'') ? "'" + text
            : text.Length == 0 ? "[]"
            : text,
        };

    public void Prepare(IXLRange cells, KeyInfo key)
    {
        cells
            .Style.Fill.SetBackgroundColor(Tint)
            .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left)
            .Border.SetInsideBorder(XLBorderStyleValues.Thin)
            .Border.SetInsideBorderColor(Rule)
            .Border.SetOutsideBorder(XLBorderStyleValues.Thin)
            .Border.SetOutsideBorderColor(Rule);
        if (key.Shape.Kind is ValueKind.Number or ValueKind.Integer)
        {
            WarnOutsideRange(cells, key);
            return;
        }

        // As text, a zone 1.3 does not become a date, nor the list 10,12 a number.
        cells.Style.NumberFormat.Format = "@";
        if (KeyHints.Offered(key) is { IsEmpty: false } offered)
        {
            Offer(cells, offered, onlyThese: key.Shape.IsScalar && !key.Choices.IsEmpty);
        }
    }

    public void Offer(IXLRange cells, IReadOnlyList<string> words, bool onlyThese)
    {
        int first = listRows + 1;
        foreach (string word in words)
        {
            lists.Cell(++listRows, 1).Value = word;
        }

        IXLDataValidation list = cells.CreateDataValidation();
        list.List(lists.Range(first, 1, listRows, 1));
        list.ShowErrorMessage = onlyThese;
    }

    // Only a warning, because 200 mm is a good thickness and no number.
    private static void WarnOutsideRange(IXLRange cells, KeyInfo key)
    {
        if (double.IsFinite(key.Rules.Min) && double.IsFinite(key.Rules.Max))
        {
            IXLDataValidation range = cells.CreateDataValidation();
            range.Decimal.Between(key.Rules.Min, key.Rules.Max);
            range.ErrorStyle = XLErrorStyle.Warning;
            string message = $"Allowed: {KeyChecks.Allowed(key)}. Go on if you have typed a unit after the number.";
            range.ErrorMessage = message[..Math.Min(message.Length, LongestMessage)];
        }
    }
}
