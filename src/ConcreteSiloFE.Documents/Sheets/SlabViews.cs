using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Sheets.Placing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>The plans of a roof, slab or raft, each with the table that places its bars.</summary>
internal sealed class SlabViews(Language language)
{
    /// <summary>Lines that are closer than this on paper, in mm, cannot each have a label.</summary>
    private const double ClosestOnPaper = 2.5;

    /// <summary>Half a bar and a step of its length, by which an end may lie behind the cover, in m.</summary>
    private const double EndSlack = 0.05;

    public IEnumerable<View> Of(SiloGeometry silo, Member slab)
    {
        Box bounds = BarPen.BoundsOf(slab.Views[0]);
        bool keyed = slab.Views.Any(KeyedBars.HasKey);
        double closest = Band.Faces.Min(face =>
            Math.Min(slab.Bands[0].Hoop(face).Spacing, slab.Bands[0].Vertical(face).Spacing)
        );
        double scale = Scales.Fit(bounds.Width, bounds.Height, bounds.Width > 2 * bounds.Height ? 560 : 260, 190, 25);
        if (keyed && closest / scale < ClosestOnPaper)
        {
            scale = Scales.Fit(bounds.Width, bounds.Height, 560, 420, Math.Min(scale, closest / ClosestOnPaper / 1.5));
        }

        Datum datum = new Datums(language).OfSlab(silo, slab);
        IEnumerable<View> Placed(MemberView source) =>
            [
                PlanOf(silo, slab, source, bounds, scale),
                .. new PlacingTable(language, slab, source, datum)
                {
                    IsKeyed = KeyedBars.HasKey(source),
                    IsAtEdge = end => IsAtEdge(source, slab.Bands[0], end.ToXy()),
                }.Draw(),
            ];
        return slab.Views.SelectMany(Placed);
    }

    private static bool IsAtEdge(MemberView source, Band band, Xy end)
    {
        Vec3 point = new(end.X, end.Y, 0);
        double Distance(ViewPoint from, ViewPoint to) =>
            (Plan.NearestOn(new(from.U, from.V, 0), new(to.U, to.V, 0), point) - point).Length;
        return source.Outlines.Any(outline =>
            outline
                .Where((corner, i) => Distance(corner, outline[(i + 1) % outline.Length]) < band.Cover + EndSlack)
                .Any()
        );
    }

    private View PlanOf(SiloGeometry silo, Member slab, MemberView source, Box bounds, double scale)
    {
        View view = new KeyedBars(language).Draw(slab, source, scale);
        view.DimensionX((bounds.Left, bounds.Bottom), (bounds.Right, bounds.Bottom), -15);
        view.DimensionY((bounds.Left, bounds.Bottom), (bounds.Left, bounds.Top), -15);
        PlanAxes.Draw(view, silo, slab, bounds);
        return view;
    }
}
