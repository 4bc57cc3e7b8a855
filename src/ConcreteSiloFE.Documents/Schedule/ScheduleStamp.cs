using ClosedXML.Excel;
using ConcreteSiloFE.Documents.Workbooks;

namespace ConcreteSiloFE.Documents.Schedule;

/// <summary>Marks the schedule of a design that does not pass, whatever its template.</summary>
internal static class ScheduleStamp
{
    private static readonly XLColor Red = XLColor.FromArgb(0xB0, 0x1E, 0x1E);

    public static void Highlight(IXLCell cell) =>
        cell.Style.Font.SetBold().Font.SetFontColor(Red).Alignment.SetShrinkToFit();

    /// <summary>Heads every printed page with the stamp.</summary>
    /// <param name="isShown">Whether a cell shows it. If none does, the workbook opens on a sheet that says it.</param>
    public static void Add(XLWorkbook book, string stamp, bool isShown)
    {
        foreach (IXLWorksheet sheet in book.Worksheets)
        {
            sheet.PageSetup.Header.Center.AddText(stamp, XLHFOccurrence.AllPages).SetBold();
            sheet.TabColor = Red;
            sheet.TabSelected &= isShown;
        }

        if (!isShown)
        {
            IXLWorksheet status = SheetStyle.AddSheet(book, "Status", XLPageOrientation.Portrait);
            status.Column(1).Width = 70;
            SheetStyle.Title(status.Cell(1, 1), stamp);
            Highlight(status.Cell(1, 1));
            status.SetTabActive().SetTabSelected();
        }
    }
}
