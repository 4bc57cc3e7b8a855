using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Issues;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>All the sheets of a run.</summary>
internal static class DrawingSet
{
    /// <summary>
    /// The general arrangement, the reinforcement from the foundation up, and the tendons. A check has only its new
    /// work.
    /// </summary>
    public static ImmutableArray<Sheet> Of(SiloResult result, Language language, MarkRegister? marks = null)
    {
        SiloGeometry silo = result.Analysis.Silo.Geometry;
        Project project = result.Analysis.Project;
        var sheets = new SheetSet(project, language, result.StampPhrase);
        if (result.Bars is { } bars)
        {
            GeneralArrangement.Add(sheets, project, silo);
            ReinforcementSheets.Add(sheets, project, silo, bars, marks);
        }

        if (result.LinerWork is { } liner)
        {
            ReinforcementSheets.Add(sheets, liner.Project, silo, liner.Bars);
        }

        new TendonSheets(sheets, silo, result.Shells.Materials).Add(result.Tendons);
        if (marks is not null)
        {
            IssueChanges.AddSheet(sheets, marks);
        }

        return sheets.Sheets;
    }
}
