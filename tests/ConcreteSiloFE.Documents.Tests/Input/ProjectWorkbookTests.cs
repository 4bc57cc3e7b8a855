using System.Globalization;
using ClosedXML.Excel;
using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Documents.Input.Templates;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;
using static ConcreteSiloFE.Documents.Tests.Input.Samples;

namespace ConcreteSiloFE.Documents.Tests.Input;

internal sealed class ProjectWorkbookTests
{
    private static readonly Lazy<Project> Full = new(() =>
        Load(
            Silo
                + """
                loads:
                  - { name: "=1+1", action: imposed, on: A1,
                    table: [{ depth: 0, pressure: 0 }, { depth: 18, pressure: 40.5, friction: 9 }] }
                  - { name: "'plant", action: permanent, on: roof, pressure: 1.5 }
                design:
                  diameters: [10, 12.5]
                  link_diameters: []
                  slipformed: false
                existing:
                  bars:
                    - { part: wall, direction: hoop, diameter: 12, spacing: 200, cells: [A1], section_loss: 0.15 }
                """
        )
    );

    private static readonly Lazy<byte[]> Written = new(() => ProjectWorkbook.Write(Full.Value));

    [Test]
    public void A_workbook_holds_all_that_its_YAML_file_does() =>
        Assert.That(Content(Edited(_ => { })), Is.EqualTo(Content(Full.Value)));

    [Test]
    public void The_Braganca_workbook_with_a_formula_and_a_note_saved_again_by_LibreOffice_is_the_same_project()
    {
        string office = OutsideProgram.Find("soffice");
        using var folder = new ScratchFolder();
        Project yaml = ProjectFile.Load(Repository.PathOf("examples/braganca.yaml"));
        using (var book = new XLWorkbook(new MemoryStream(ProjectWorkbook.Write(yaml))))
        {
            IXLCell diameter = ValueOf(book, "cells.inner_diameter").SetValue(Blank.Value);
            diameter.FormulaA1 = "6.86-2*0.2";
            diameter.CreateComment().AddText("From the outer diameter");
            book.SaveAs(folder.PathOf("braganca.xlsx"));
        }

        string profile = new Uri(folder.PathOf("profile")).AbsoluteUri;
        OutsideProgram.Run(
            office,
            folder.Root,
            $"-env:UserInstallation={profile}",
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            "again",
            "braganca.xlsx"
        );

        Assert.That(Content(ProjectFile.Load(folder.PathOf("again/braganca.xlsx"))), Is.EqualTo(Content(yaml)));
    }

    [Test]
    public void A_workbook_reads_the_same_as_people_leave_it()
    {
        Project project = Edited(book =>
        {
            IXLWorksheet sheet = book.Worksheet("Project");
            ValueOf(book, "cells.inner_diameter").Value = " 6,46 ";
            ValueOf(book, "cells.wall_height").Value = "18";
            ValueOf(book, "cells.wall_thickness").Value = "200 mm";
            ValueOf(book, "bottom.type").Value = "HOPPER";
            ValueOf(book, "bottom.thickness").SetValue(25).CellRight().Value = "cm";
            ValueOf(book, "design.slipformed").Value = false;
            ValueOf(book, "roof.imposed").CellLeft().Value = " Roof.Imposed";
            sheet.Hyperlinks.ToList().ForEach(link => sheet.Hyperlinks.Delete(link));
            sheet.Row(10).InsertRowsAbove(2);
            sheet.Row(1).InsertRowsAbove(2);
            sheet.Column(1).InsertColumnsBefore(1);
            sheet.Cell("A1").Value = "Job 1234";
            sheet.Name = "Silo";

            IXLWorksheet bars = book.Worksheet("existing.bars");
            bars.CellsUsed(cell => cell.Value.Equals(0.15)).Single().Style.NumberFormat.NumberFormatId = 9;
            bars.Name = "Existing.Bars";
            book.AddWorksheet("Notes", 1).Cell("A1").Value = "Thickness agreed with the client";
        });

        Assert.That(Content(project), Is.EqualTo(Content(Full.Value)));
    }

    [Test]
    public void No_beside_a_section_leaves_it_out() =>
        Assert.That(Edited(book => ValueOf(book, "snow").Value = "no").Snow, Is.Null);

    [Test]
    public void Mistakes_are_placed_at_their_cells()
    {
        var expected = new List<string>();
        void Spoil(IXLCell cell, XLCellValue value, string message)
        {
            cell.Value = value;
            expected.Add($"sheet {cell.Worksheet.Name}, cell {cell.Address}: {message}");
        }

        InputException refusal = Assert.Throws<InputException>(() =>
            Edited(book =>
            {
                Spoil(ValueOf(book, "cells.wall_thickness"), 200, "cells.wall_thickness: 200 m is out of range");
                Spoil(
                    ValueOf(book, "roof.imposed"),
                    new DateTime(2026, 5, 2),
                    "roof.imposed: The spreadsheet has turned this into the date"
                );
                Spoil(
                    ValueOf(book, "bottom.outlet"),
                    XLError.DivisionByZero,
                    "bottom.outlet: The cell holds the error '#DIV/0!'"
                );
                Spoil(book.Worksheet("loads").Cell("B6"), "dead", "loads[2].action: 'dead' is not known");
                ValueOf(book, "support.height").SetValue(Blank.Value).FormulaA1 = "3+3";
                expected.Add("support.height: The cell's formula has no stored value");
                ValueOf(book, "cells.wall_height").CellLeft().Value = "cells.wall_hight";
                expected.Add("Did you mean 'wall_height'?");
                book.Worksheet("existing.bars").Name = "my bars";
                expected.Add("This sheet has the columns of 'existing.bars', but not its name");
            })
        )!;

        Assert.That(refusal.Errors, Has.Count.EqualTo(expected.Count), refusal.Message);
        expected.ForEach(message => Assert.That(refusal.Message, Does.Contain(message)));
    }

    [Test]
    public void Words_have_drop_down_lists_and_no_cell_is_a_formula()
    {
        using var book = new XLWorkbook(new MemoryStream(Written.Value));

        string source = ValueOf(book, "bottom.type").GetDataValidation().Value.TrimStart('=');

        Assert.That(
            book.Range(source)!.Cells().Select(cell => cell.GetString()),
            Is.EqualTo(new[] { "hopper", "slab", "ground", "inverted-cone" })
        );
        Assert.That(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Where(cell => cell.HasFormula), Is.Empty);
    }

    [Test]
    public void A_table_may_be_a_worksheet_with_numbers_stored_as_text()
    {
        using var folder = new ScratchFolder();
        using var book = new XLWorkbook();
        book.AddWorksheet("Cover").Cell("A1").Value = "Forces";
        book.AddWorksheet("Export")
            .Cell("B2")
            .InsertData(new object[][] { ["Wall forces"], ["ID", "nx [kN/m]", "mx"], [7, -120.5, "1,5"] });
        book.SaveAs(folder.PathOf("f.xlsx"));

        Assert.That(
            TableFile.Read<Forces>(folder.PathOf("f.xlsx")).Rows,
            Is.EqualTo(
                new[]
                {
                    new Forces
                    {
                        Id = "7",
                        Nx = -120.5,
                        Mx = 1.5,
                    },
                }
            )
        );
    }

    private static IXLCell ValueOf(XLWorkbook book, string key) =>
        book.Worksheet("Project")
            .Column(1)
            .CellsUsed(cell => cell.Value.ToString(CultureInfo.InvariantCulture) == key)
            .Single()
            .CellRight();

    private static Project Edited(Action<XLWorkbook> edit)
    {
        using var folder = new ScratchFolder();
        using var book = new XLWorkbook(new MemoryStream(Written.Value));
        edit(book);
        book.SaveAs(folder.PathOf("silo.xlsx"));
        return ProjectFile.Load(folder.PathOf("silo.xlsx"));
    }
}
