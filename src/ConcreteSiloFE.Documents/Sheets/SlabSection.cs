using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Sheets.Placing;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>
/// The edge of a roof, slab or raft in section, with its layers, bent ends and links, and the starters in a raft. The
/// edge is at x = 0, and the top at y = 0.
/// </summary>
internal sealed class SlabSection(Language language, SiloGeometry silo, BarModel bars, Member slab)
{
    /// <summary>So much is shown inside the edge or the wall, in m.</summary>
    private const double Inside = 1.2;

    private readonly Band _band = slab.Bands[0];

    public View Draw()
    {
        PlanWall? wall = slab.Kind == MemberKind.Raft ? silo.Walls.MaxBy(each => each.Box.MaxX) : null;
        Member? standing = bars.Members.FirstOrDefault(member =>
            member.Kind == MemberKind.Wall
            && member.Places.Contains(wall?.Name ?? "")
            && member.Groups.Any(group => group.Role == BarRole.Starter)
        );
        double overhang = standing is null ? 0 : BarPen.BoundsOf(slab.Views[0]).Right - wall!.Box.MaxX;
        double width = overhang + Inside;
        var view = new View(
            language.Format($"TYPICAL EDGE, CUT ALONG X"),
            Scales.Fit(width, _band.Thickness, 190, 100)
        );
        view.Polyline(Layer.Cut, [(-width, 0), (0, 0), (0, -_band.Thickness), (-width, -_band.Thickness)]);
        view.Line(Layer.Axis, (-width, 0), (-width, -_band.Thickness));
        view.DimensionY((0, -_band.Thickness), (0, 0), 16);
        foreach (Face face in Band.Faces)
        {
            Mat(view, face, width);
        }

        Links(view, width);
        if (standing is not null)
        {
            Starters(view, standing, -overhang);
        }

        return view;
    }

    private void Mat(View view, Face face, double width)
    {
        bool isTop = face == Face.Outer;
        (Spaced alongX, Spaced alongY) = (_band.Hoop(face), _band.Vertical(face));
        (double first, double second) = (
            _band.HoopDepth(face) - _band.Thickness,
            _band.VerticalDepth(face) - _band.Thickness
        );
        double leg = slab
            .Groups.Where(group => group.Role == BarRole.AlongX && BarLayers.FacesOf(group).Contains(face))
            .Where(group => group.Shape.Legs.Length > 1)
            .Select(group => group.Shape.Legs.Min(part => part.Length).ToMetres() - (alongX.Size / 2))
            .FirstOrDefault();

        // The legs of the two faces pass side by side, and are drawn one behind the other.
        double end = -_band.Cover - (alongX.Size / 2) - (isTop ? view.Metres(1.2) : 0);
        int towards = isTop && slab.Kind != MemberKind.Slab ? -1 : 1;
        Xy[] bent = leg > 0 ? [(end, first + (towards * leg))] : [];
        view.Polyline(Layer.Bar, [(-width, first), (end, first), .. bent]);
        Xy[] dots = [.. alongY.Across(-width, -_band.Cover - alongX.Size).Select(x => new Xy(x, second))];
        Array.ForEach(dots, dot => view.Dot(Layer.Bar, dot, alongY.Size));

        double away = isTop ? 90 : 270;
        view.Callout(
            (0.1 - width, first),
            language.Format($"layer 1: H{alongX.Diameter} at {alongX.Spacing} along x"),
            away
        );
        view.Callout(dots[^1], language.Format($"layer 2: H{alongY.Diameter} at {alongY.Spacing} along y"), away);
        double surface = isTop ? 0 : -_band.Thickness;
        view.DimensionY((0, surface), (0, surface + (isTop ? -1 : 1) * _band.CoverAt(face)), 6);
    }

    private void Links(View view, double width)
    {
        BarGroup[] groups =
        [
            .. slab.Groups.Where(group => group.Role == BarRole.ShearLink && RunFinder.LiesInLines(group)),
        ];
        if (_band.Links is not { } links || groups is not [{ Shape: var shape }, ..])
        {
            return;
        }

        (double middle, double half) = (-_band.Thickness / 2, (shape.B!.Value - shape.Diameter).ToMetres() / 2);
        double hook = shape.A.ToMetres();
        double[] places = [.. Spaced.Of(links.Diameter, links.Spacing).Across(-width, -_band.Cover - hook)];
        foreach (double x in places)
        {
            view.Line(Layer.Link, (x, middle + half), (x, middle - half));
            view.Dot(Layer.Link, (x, middle + half), shape.Diameter.ToMetres());
            view.Dot(Layer.Link, (x, middle - half), shape.Diameter.ToMetres());
        }

        view.Callout((places[0], middle), language.Format($"{BarPen.Tag(groups)} where their plan has them"), 180);
        view.Subtitle = language.Format($"The hooks of the links lie along y, across layer 1.");
    }

    private void Starters(View view, Member wall, double centre)
    {
        Band band = wall.Bands[0];
        BarGroup[] starters = [.. wall.Groups.Where(group => group.Role == BarRole.Starter)];
        double top = starters.Max(group => group.Lines[0].To.V);
        foreach (Face face in Band.Faces)
        {
            int outwards = face == Face.Outer ? 1 : -1;
            double surface = centre + (outwards * band.Thickness / 2);
            view.Line(Layer.Hidden, (surface, 0), (surface, top));
            if (starters.Where(own => BarLayers.FacesOf(own).Contains(face)).MaxBy(own => own.Count) is not { } group)
            {
                continue;
            }

            BarLine line = group.Lines[0];
            double x = centre + band.VerticalDepth(face) - (band.Thickness / 2);
            double foot = (group.Shape.Legs.Sum(part => part.Length) - line.Length.ToMillimetres()).ToMetres();
            view.Polyline(Layer.Bar, [(x, line.To.V), (x, line.From.V), (x + (outwards * foot), line.From.V)]);
            view.Callout(
                (x, 0.8 * line.To.V),
                language.Format($"{BarPen.Tag(group)} up to {Datum.Level(line.To.V)}"),
                face == Face.Outer ? 0 : 180
            );
        }

        double half = band.Thickness / 2;
        view.Chain([centre - half, centre + half, 0], top, 6, alongX: true);
    }
}
