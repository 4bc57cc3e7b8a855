using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>The plans of a roof, slab or raft, and a section that shows the order of its layers.</summary>
internal sealed class SlabViews(Language language)
{
    private const double SectionWidth = 1.2;

    /// <summary>Lines that are closer than this on paper, in mm, cannot each have a label.</summary>
    private const double ClosestOnPaper = 2.5;

    public IEnumerable<View> Of(SiloGeometry silo, Member slab)
    {
        Box bounds = BarPen.BoundsOf(slab.Views[0]);
        bool keyed = slab.Views.Any(view => BarPen.PatternsOf(view).Length > KeyedBars.FewPatterns);
        double closest = Band.Faces.Min(face =>
            Math.Min(slab.Bands[0].Hoop(face).Spacing, slab.Bands[0].Vertical(face).Spacing)
        );
        double scale = Scales.Fit(bounds.Width, bounds.Height, bounds.Width > 2 * bounds.Height ? 560 : 260, 190, 25);
        if (keyed && closest / scale < ClosestOnPaper)
        {
            scale = Scales.Fit(bounds.Width, bounds.Height, 560, 420, Math.Min(scale, closest / ClosestOnPaper / 1.5));
        }

        return [.. slab.Views.Select(source => PlanOf(silo, slab, source, bounds, scale)), Section(slab)];
    }

    private View PlanOf(SiloGeometry silo, Member slab, MemberView source, Box bounds, double scale)
    {
        View view = new KeyedBars(language).Draw(slab, source, scale);
        if (
            source.Groups.Any(group =>
                group.Role == BarRole.Extra || group is { Role: BarRole.ShearLink, Where: not null }
            )
        )
        {
            Phrase FirstLine(bool atX) =>
                Language.Verbatim(silo.Graph.Grid.FirstOrDefault(line => line.IsAtX == atX)?.Label ?? "0");
            (Phrase x, Phrase y) = (FirstLine(atX: true), FirstLine(atX: false));
            view.Subtitle = language.Format($"x is measured to the right from grid line {x}, and y up from {y}.");
        }

        if (source.Groups is [{ Role: BarRole.AlongX or BarRole.AlongY } main, ..])
        {
            bool alongX = main.Role == BarRole.AlongX;
            double[] lines =
            [
                .. source
                    .Groups.SelectMany(group => group.Lines, (_, line) => alongX ? line.From.V : line.From.U)
                    .Distinct()
                    .Order(),
            ];
            double edge = (lines[0] - (alongX ? bounds.Bottom : bounds.Left)).ToMillimetres();
            double pitch = lines.Zip(lines.Skip(1), (one, next) => next - one).DefaultIfEmpty().Min().ToMillimetres();
            view.Subtitle = language.Format(
                $"The first line is {edge:0} from the edge, and the others follow at {pitch:0.0}."
            );
        }

        view.DimensionX((bounds.Left, bounds.Bottom), (bounds.Right, bounds.Bottom), -8);
        view.DimensionY((bounds.Left, bounds.Bottom), (bounds.Left, bounds.Top), -8);
        foreach (GridLine line in silo.FindCompartment(slab.Places[0]) is null ? silo.Graph.Grid : [])
        {
            (Xy from, Xy to) = line.IsAtX
                ? (new Xy(line.At, bounds.Bottom), new Xy(line.At, bounds.Top + view.Metres(4)))
                : (new Xy(bounds.Left, line.At), new Xy(bounds.Right + view.Metres(4), line.At));
            view.GridLine(from, to, line.Label);
        }

        return view;
    }

    private View Section(Member slab)
    {
        Band band = slab.Bands[0];
        var view = new View(language.Say("SECTION ALONG X"), Scales.Fit(SectionWidth, band.Thickness, 130, 100));
        foreach (Face face in Band.Faces)
        {
            double surface = face == Face.Outer ? band.Thickness : 0;
            double towards = face == Face.Outer ? 90 : 270;
            view.Line(Layer.Cut, (0, surface), (SectionWidth, surface));
            view.Line(Layer.Bar, (0, band.HoopDepth(face)), (SectionWidth, band.HoopDepth(face)));
            view.Callout(
                (0.1, band.HoopDepth(face)),
                language.Format($"H{band.Hoop(face).Diameter} at {band.Hoop(face).Spacing} along x"),
                towards
            );
            Spaced bars = band.Vertical(face);
            Xy[] dots =
            [
                .. Enumerable
                    .Range(0, (int)(SectionWidth / bars.Pitch))
                    .Select(i => new Xy((i + 0.5) * bars.Pitch, band.VerticalDepth(face))),
            ];
            Array.ForEach(dots, dot => view.Dot(Layer.Bar, dot, bars.Size));
            view.Callout(dots[^1], language.Format($"H{bars.Diameter} at {bars.Spacing} along y"), towards);
        }

        double cover = band.Cover.ToMillimetres();
        view.Subtitle = band.Links is null
            ? null
            : language.Format($"The mats have {cover:0} of cover, so that the links can hook over the bars along x.");
        view.DimensionY((SectionWidth, 0), (SectionWidth, band.Thickness), 6);
        return view;
    }
}
