using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Sheets;
using ConcreteSiloFE.Documents.Tests.Arrangement;
using ConcreteSiloFE.Tests.Detailing;

namespace ConcreteSiloFE.Documents.Tests.Sheets;

/// <summary>The text of the sheets alone places the bars.</summary>
internal sealed class PlacingTests
{
    private static IEnumerable<string> Names => Forms.All.Keys;

    [TestCaseSource(nameof(Names))]
    public void The_tables_put_every_bar_where_the_model_has_it(string form)
    {
        var design = new MadeUpDesign(Forms.All[form], seed: 2);
        var sheets = new SheetSet(design.Project);
        ReinforcementSheets.Add(sheets, design.Project, design.Silo, design.Bars);

        Assert.That(PlacingFaults.In(design.Silo, design.Bars, sheets.Sheets), Is.Empty);
    }

    [Test]
    public void A_bar_that_is_not_where_its_table_says_is_found()
    {
        var design = new MadeUpDesign(Forms.All["squat"]);
        var sheets = new SheetSet(design.Project);
        ReinforcementSheets.Add(sheets, design.Project, design.Silo, design.Bars);
        Member wall = design.Bars.Members.Single(member => member.Kind == MemberKind.Wall);
        BarGroup lift = wall.Views[1].Groups[0];
        BarLine line = lift.Lines[7];
        BarGroup moved = lift with { Lines = lift.Lines.SetItem(7, line with { To = line.At(0.98) }) };
        MemberView verticals = wall.Views[1] with { Groups = wall.Views[1].Groups.SetItem(0, moved) };
        wall = wall with { Views = wall.Views.SetItem(1, verticals) };

        Assert.That(PlacingFaults.In(design.Silo, new BarModel([wall]), sheets.Sheets).ToArray(), Has.Length.EqualTo(2));
    }
}
