using System.Globalization;
using ClosedXML.Excel;
using ConcreteSiloFE.Documents.Schedule;
using ConcreteSiloFE.Documents.Tests.Drawing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Cell = DocumentFormat.OpenXml.Spreadsheet.Cell;

namespace ConcreteSiloFE.Documents.Tests.Schedule;

internal sealed class ScheduleWorkbookTests
{
    private static readonly byte[] Workbook = Write(SampleSchedule.Awkward());
    private static readonly string[] Required = ["member", "mark", "diameter", "total", "length", "shape", "mass"];

    [Test]
    public void The_file_is_valid_and_every_formula_has_a_stored_value()
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(Workbook), isEditable: false);
        Cell[] formulas = [.. FormulaCells(document)];

        Assert.That(new OpenXmlValidator().Validate(document).Select(error => error.Description), Is.Empty);
        Assert.That(formulas, Has.Length.GreaterThan(30));
        Assert.That(formulas.Select(cell => cell.CellValue?.Text), Is.All.Match(@"^\d"));
    }

    [Test]
    public void The_heading_repeats_on_every_printed_page()
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(Workbook), isEditable: false);

        Assert.That(document.WorkbookPart!.Workbook.DefinedNames!.InnerText, Is.EqualTo("Schedule!$1:$7"));
    }

    [Test]
    public void The_stored_totals_are_the_mass_of_the_bars()
    {
        using var book = new XLWorkbook(new MemoryStream(Workbook));
        IXLRow[] totals = [.. book.Worksheet("Totals").RowsUsed(row => row.Cell(1).GetString() == "Total")];
        IXLCell[] masses =
        [
            book.Worksheet("Schedule").Cell("O13"),
            totals[0].Cell(5),
            totals[1].Cell(5),
            totals[2].Cell(3),
        ];

        Assert.That(
            masses.Select(cell => cell.CachedValue.GetNumber()),
            Is.All.EqualTo(SampleSchedule.Mass).Within(0.001)
        );
        Assert.That(totals[2].Cell(4).CachedValue.GetNumber(), Is.EqualTo(SampleSchedule.Mass / 10).Within(0.001));
    }

    [Test]
    public void LibreOffice_calculates_the_stored_values_again()
    {
        string office = OutsideProgram.Find("soffice");
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.PathOf("schedule.xlsx"), Workbook);
        using (var document = SpreadsheetDocument.Open(folder.PathOf("schedule.xlsx"), isEditable: true))
        {
            FormulaCells(document).ToList().ForEach(cell => cell.CellValue = null);
        }

        string profile = $"-env:UserInstallation={new Uri(folder.PathOf("profile")).AbsoluteUri}";
        OutsideProgram.Run(
            office,
            folder.Root,
            profile,
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            "again",
            "schedule.xlsx"
        );

        Assert.That(
            StoredValues(File.ReadAllBytes(folder.PathOf("again/schedule.xlsx"))),
            Is.EqualTo(StoredValues(Workbook)).Within(1e-6)
        );
    }

    [Test]
    public void A_users_text_stays_text()
    {
        using var book = new XLWorkbook(new MemoryStream(Workbook));
        IXLWorksheet sheet = book.Worksheet("Schedule");

        Assert.That(sheet.Cell("B2").HasFormula, Is.False);
        Assert.That(sheet.Cell("B2").GetText(), Does.StartWith("=Zelle 1/2: Süd"));
        Assert.That((sheet.Cell("B3").GetText(), sheet.Cell("J2").GetText()), Is.EqualTo(("'Quoted' Ltd", "+24@7")));
    }

    [Test]
    public void A_schedule_without_bars_is_written()
    {
        byte[] empty = Write(SampleSchedule.Awkward() with { Rows = [] });

        Assert.That(StoredValues(empty), Is.EqualTo(new[] { 0.0 }));
    }

    [Test]
    public void An_offices_template_keeps_its_own_columns_and_formulas()
    {
        using var folder = new ScratchFolder();
        Project project = WithTemplate(folder, sheet =>
        {
            sheet.Name = "Totals";
            sheet.Cell("A1").Value = "Obra {{ project }}, rev. {{revision}}";
            sheet.Cell("H3").FormulaA1 = "G3*$B$1";
            sheet.Cell("B1").Value = 2;
            sheet.Cell("G5").Value = "{{total_mass}}";
            sheet.Cell("H5").FormulaA1 = "SUM(H3:H3)";
            sheet.Cell("A7").FormulaA1 = "_xlfn.XLOOKUP(1,B1:B2,B1:B2)";
            sheet.PageSetup.PrintAreas.Add("A1:H5");
        });
        using var book = new XLWorkbook(new MemoryStream(Write(SampleSchedule.Of(project))));
        IXLWorksheet filled = book.Worksheet(1);

        Assert.That(book.Worksheets.Select(sheet => sheet.Name), Is.EqualTo(new[] { "Totals", "Totals 2", "Shapes" }));
        Assert.That(filled.Cell("A1").GetText(), Is.EqualTo("Obra {{job}}, rev. A"));
        Assert.That(
            filled.Range("H3:H7").Cells().Sum(cell => cell.CachedValue.GetNumber()),
            Is.EqualTo(2 * SampleSchedule.Mass).Within(0.01)
        );
        Assert.That(filled.Cell("H9").CachedValue.GetNumber(), Is.EqualTo(2 * SampleSchedule.Mass).Within(0.01));
        Assert.That(filled.PageSetup.PrintAreas.Single().RangeAddress.ToStringRelative(), Is.EqualTo("A1:H9"));
    }

    [TestCase("A1", "{{projekt}}", "Sheet1!A1: {{projekt}} is not a field")]
    [TestCase("A4", "{{bar.a}}", "is not in the row")]
    [TestCase("H3", "{{bar.mark}}", "is used twice")]
    [TestCase("H3", "A = {{bar.a}}", "must stand alone")]
    [TestCase("G3", "", "no cell holds {{bar.mass}}")]
    public void A_faulty_template_is_refused_with_its_cell(string cell, string text, string message)
    {
        using var folder = new ScratchFolder();
        Project project = WithTemplate(folder, sheet => sheet.Cell(cell).Value = text);

        Assert.That(
            () => ScheduleTemplate.Check(project),
            Throws.TypeOf<InputException>().With.Message.Contains(message)
        );
    }

    [Test]
    public void A_template_that_is_no_workbook_is_refused()
    {
        using var folder = new ScratchFolder();
        Project project = SampleSheets.Project with
        {
            TitleBlock = new() { ScheduleTemplate = folder.Write("office.xlsx", "text") },
        };

        Assert.That(
            () => ScheduleTemplate.Check(project),
            Throws.TypeOf<InputException>().With.Message.Contains("cannot be read")
        );
    }

    private static Project WithTemplate(ScratchFolder folder, Action<IXLWorksheet> edit)
    {
        using var book = new XLWorkbook();
        IXLWorksheet sheet = book.AddWorksheet();
        sheet.Cell("A3").InsertData(Required.Select(name => "{{bar." + name + "}}"), transpose: true);
        edit(sheet);
        book.SaveAs(folder.PathOf("office.xlsx"));
        return SampleSheets.Project with
        {
            Name = "{{job}}",
            TitleBlock = new() { ScheduleTemplate = folder.PathOf("office.xlsx") },
        };
    }

    private static byte[] Write(BarSchedule schedule) =>
        SampleSheets.Bytes(stream => ScheduleWorkbook.Write(schedule, stream));

    private static IEnumerable<Cell> FormulaCells(SpreadsheetDocument document) =>
        document
            .WorkbookPart!.WorksheetParts.OrderBy(part => part.Uri.OriginalString, StringComparer.Ordinal)
            .SelectMany(part => part.Worksheet.Descendants<Cell>())
            .Where(cell => cell.CellFormula is not null);

    private static double[] StoredValues(byte[] workbook)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(workbook), isEditable: false);
        return
        [
            .. FormulaCells(document).Select(cell => double.Parse(cell.CellValue!.Text, CultureInfo.InvariantCulture)),
        ];
    }
}
