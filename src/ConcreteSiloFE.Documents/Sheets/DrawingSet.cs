using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>All the sheets of a run.</summary>
internal static class DrawingSet
{
    /// <summary>The general arrangement, then the reinforcement from the foundation up. A check has none.</summary>
    public static ImmutableArray<Sheet> Of(SiloResult result, Language language)
    {
        if (result.Bars is not { } bars)
        {
            return [];
        }

        SiloGeometry silo = result.Analysis.Silo.Geometry;
        Project project = result.Analysis.Project;
        var sheets = new SheetSet(project, language, result.StampPhrase);
        GeneralArrangement.Add(sheets, project, silo);
        ReinforcementSheets.Add(sheets, project, silo, bars);
        return sheets.Sheets;
    }
}
