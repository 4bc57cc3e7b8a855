using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>A rectangle of extra bars or links, in the coordinates of a <see cref="PatchPlan"/>.</summary>
/// <param name="Pattern">Which of a band's patterns of walls it lies on.</param>
internal readonly record struct LocalArea(int Pattern, (double From, double To) U, (double From, double To) V);

/// <summary>A point that fails with the base bars, and the bin that it stands for.</summary>
internal readonly record struct LocalNeed(int Bin, int Point);

/// <summary>The shapes that local bars may take in a region. Points are indices into those of the region.</summary>
internal abstract class PatchPlan
{
    /// <summary>Links are chosen as if they were a layer after the four of bars.</summary>
    public const int LinkLayer = ShellSection.Layers;

    /// <summary>About what anchors an extra bar at each end, in diameters.</summary>
    private const double AnchorageInDiameters = 48;

    /// <summary>Neighbouring points, for which the worst of them stands while bars are tried.</summary>
    public abstract IReadOnlyList<int[]> Bins { get; }

    /// <summary>Null where no local bars or links can be laid.</summary>
    public static PatchPlan? Of(RegionStudy study) =>
        !ExtraBars.CanLimitLinks(study.Silo.Geometry, study.Region) ? null
        : study.Region.Part.IsFlat() ? new SlabPatchPlan(study.Silo, study.Region)
        : new WallPatchPlan(study.Silo, study.Region);

    public abstract bool Allows(int layer);

    /// <summary>Areas that take in these needs, with a margin for a finer mesh; null if they are not local.</summary>
    public abstract ImmutableArray<LocalArea>? Cover(int layer, double diameter, IReadOnlyList<LocalNeed> needs);

    /// <summary>Whether a check of given bars would take the point only with the bars of this area.</summary>
    public abstract bool Holds(LocalArea area, int point);

    /// <summary>The share of the region that the bars of these areas take up, with their anchorages.</summary>
    public abstract double Share(int layer, double diameter, ImmutableArray<LocalArea> areas);

    public abstract IEnumerable<Extent> ExtentsOf(LocalArea area);

    /// <summary>In m, at both ends together. Links have none.</summary>
    protected static double Anchorages(int layer, double diameter) =>
        layer == LinkLayer ? 0 : 2 * AnchorageInDiameters * diameter.ToMetres();

    /// <summary>The longest side in plan of the element that a point lies in.</summary>
    protected static double ElementAt(AnalysedSilo silo, DesignPoint point)
    {
        var corners = silo.Mesh.Model.CornersOf(point.Shell);
        static double InPlan(Vec3 side) => double.Hypot(side.X, side.Y);
        return Math.Max(InPlan(corners.At(1, 0) - corners.At(0, 0)), InPlan(corners.At(0, 1) - corners.At(0, 0)));
    }
}
