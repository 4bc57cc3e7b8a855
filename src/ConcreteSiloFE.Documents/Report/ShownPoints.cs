using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Documents.Report;

/// <summary>The design point whose results stand for each shell: its nearest, as a rule.</summary>
internal sealed class ShownPoints
{
    private readonly int[] _pointOfShell;

    public ShownPoints(AnalysedSilo silo, ShellDesign design)
    {
        _pointOfShell =
        [
            .. silo.Layout.PointOfShell.Select((point, shell) => silo.Mesh.Places[shell].InJoint ? -1 : point),
        ];

        // A point that is no shell's nearest takes over its own shell if it is more used, so no failure is hidden.
        HashSet<int> nearest = [.. _pointOfShell];
        foreach (DesignPoint point in silo.Layout.Points.Where(point => !nearest.Contains(point.Index)))
        {
            int shown = _pointOfShell[point.Shell];
            if (shown < 0 || design.Points[point.Index].Utilisation > design.Points[shown].Utilisation)
            {
                _pointOfShell[point.Shell] = point.Index;
            }
        }
    }

    /// <summary>Null for a shell that lies in a joint or a support, and beyond the last shell.</summary>
    public int? this[int shell] =>
        shell < _pointOfShell.Length && _pointOfShell[shell] >= 0 ? _pointOfShell[shell] : null;
}
