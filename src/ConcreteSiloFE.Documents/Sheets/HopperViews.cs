using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Detailing.Members;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Sheets.Placing;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>
/// A cone in section and plan; or the faces of a pyramid or wedge, each in its own plane, with a section.
/// </summary>
internal sealed class HopperViews(Language language)
{
    public IEnumerable<View> Of(SiloGeometry silo, Member member) =>
        member.Hopper!.Form.Shape == HopperShape.Cone
            ? OfCone(silo, member)
            : [.. PyramidFaces(member), PyramidSection(member, member.Hopper)];

    private View[] OfCone(SiloGeometry silo, Member cone)
    {
        var sections = new ConeSections(language, cone);
        var tables = new ConeTables(language, cone);
        return
        [
            sections.SlopingBars(),
            .. tables.SlopingBars(),
            sections.Rings(),
            .. tables.Rings(),
            ConePlan(silo, cone, cone.Hopper!.Form),
        ];
    }

    private static IEnumerable<BarLine> LinesOf(BarGroup[] groups, BarRole role) =>
        groups.Where(group => group.Role == role).SelectMany(group => group.Lines);

    private View ConePlan(SiloGeometry silo, Member member, Hopper hopper)
    {
        var view = new View(
            language.Format($"{member.Title}: PLAN").ToUpperInvariant(),
            Scales.Fit(hopper.TopX, hopper.TopX, 150, 150, 25)
        )
        {
            Subtitle = language.Say("Outer face: the first ring of each mark, and a sector of the sloping bars"),
            FillsGaps = true,
        };
        view.Label((hopper.TopX / 2, 0), "0°", Align.Left, shift: (2, 0));
        view.Label((0, hopper.TopX / 2), "90°", shift: (0, 4));
        Xy offset = hopper.Offset.InPlan();
        Xy Centre(double level) => Math.Clamp((silo.FootLevel - level) / hopper.Depth, 0, 1) * offset;
        double steep = offset.Length > 0 ? offset.Angle : 90;
        view.Circle(Layer.Concrete, default, hopper.TopX / 2);
        view.Circle(Layer.Concrete, offset, hopper.OutletX / 2);
        BarGroup[] outer = [.. member.Groups.Where(group => group.Face == BarFace.Outer)];
        foreach (ViewPoint ring in outer.Where(own => own.Role == BarRole.Ring).Select(own => own.Lines[0].From))
        {
            view.Arc(Layer.Link, Centre(ring.V), ring.U, steep - 180, steep);
        }

        // The bars of one tier are evenly spaced, whatever their marks.
        foreach (
            Spread tier in outer
                .Where(group => group.Role == BarRole.Meridional)
                .Select(group => group.Pattern.Spreads[0])
                .Distinct()
        )
        {
            (ViewPoint from, ViewPoint to) = (tier.Drawn[0][0], tier.Drawn[^1][1]);
            IEnumerable<double> angles = tier.Angles.Where(angle => angle is > 165 and < 195);
            foreach (double angle in offset.Length > 0 ? [] : angles)
            {
                view.Line(Layer.Link, Xy.Polar(-from.U, angle), Xy.Polar(-to.U, angle));
            }
        }

        if (offset.Length > 0)
        {
            view.Subtitle = language.Say("Outer face: half of the first ring of each mark");
            view.Callout(
                Xy.Polar(hopper.TopX / 2, steep),
                language.Format($"steep side, {Plan.AngleOf(hopper.Offset):0.#}° from +x"),
                steep
            );
            view.Line(Layer.Axis, Xy.Polar(-hopper.TopX / 2, steep), Xy.Polar(hopper.TopX / 2, steep));
            view.Dimension(default, offset, 12);
        }

        return view;
    }

    /// <summary>Each layer of a face has its own view, as all of them vary in length.</summary>
    private IEnumerable<View> PyramidFaces(Member member)
    {
        static Phrase Title(BarGroup group)
        {
            bool sloping = group.Role is BarRole.Meridional or BarRole.Edge;
            Phrase bars = sloping ? Phrase.Of($"sloping bars") : Phrase.Of($"level bars");
            return group.Face switch
            {
                BarFace.Each => bars,
                BarFace.Inner => Phrase.Of($"inner {bars}"),
                _ => Phrase.Of($"outer {bars}"),
            };
        }

        MemberView face = member.Views[0];
        IEnumerable<View> Placed(MemberView layer) =>
            [
                PyramidFace(member, layer),
                .. new PlacingTable(language, member, layer, new Datums(language).OfHopperFace())
                {
                    IsKeyed = KeyedBars.HasKey(layer),
                    IsAtEdge = _ => true,
                }.Draw(),
            ];
        return face
            .Groups.GroupBy(Title)
            .SelectMany(layer => Placed(face with { Title = layer.Key, Groups = [.. layer] }));
    }

    private View PyramidFace(Member member, MemberView source)
    {
        Box largest = Box.Around(member.Views.SelectMany(face => BarPen.BoundsOf(face).Corners));
        View view = new KeyedBars(language).Draw(
            member,
            source,
            Scales.Fit(largest.Width, largest.Height, 200, 160, 20)
        );
        view.Subtitle = language.Say(
            "True shape of the inner face, seen from outside. Bars run on past it, into the concrete that adjoins."
        );
        Xy[] corners = [.. source.Outlines[0].Select(ViewPoints.ToXy)];
        double over =
            (source.Groups.SelectMany(group => group.Lines).Max(line => line.To.V) - corners[2].Y) / view.Metres(1);
        view.DimensionX(corners[3], corners[2], Math.Max(0, over) + 15);
        view.Line(Layer.Axis, (0, 0), (0, corners[2].Y));
        view.DimensionX(corners[3], (0, corners[3].Y), Math.Max(0, over) + 8);
        view.DimensionX(corners[0], corners[1], -8);
        view.DimensionY(corners[1], corners[2], 22);
        return view;
    }

    private View PyramidSection(Member member, HopperSide side)
    {
        Slope slope = side.Slope;
        var view = new View(language.Say("SECTION"), Scales.Fit(slope.Top, slope.Depth + 1, 120, 200, 20));
        view.Polyline(Layer.Cut, side.Section.Select(ViewPoints.ToXy), closed: true);
        foreach (Face face in Band.Faces)
        {
            BarGroup[] groups =
            [
                .. member
                    .Views[0]
                    .Groups.Where(group => group.Face == BarFace.Each || group.Face == BarLayout.WallFace(face)),
            ];
            Band band = member.Bands[^1];
            foreach (double along in LinesOf(groups, BarRole.Hoop).Select(line => line.From.V).Distinct())
            {
                view.Dot(
                    Layer.Bar,
                    HopperBars.LevelBar(slope, side.WallBars, along, band.HoopDepth(face)).ToXy(),
                    band.Hoop(face).Size
                );
            }

            BarLine[] lines = [.. LinesOf(groups, BarRole.Meridional)];
            Xy bottom = slope.At(lines.Min(line => line.From.V), band.VerticalDepth(face)).ToXy();
            Xy top = slope.At(lines.Max(line => line.To.V), band.VerticalDepth(face)).ToXy();
            double leg = groups
                .Where(group => group is { Role: BarRole.Meridional, Shape.Code: 15 })
                .Select(group => group.Shape.A.ToMetres())
                .FirstOrDefault();
            bool intoSlab = side.Form.HangsFromSlab;
            view.Polyline(Layer.Bar, [bottom, top, top + (intoSlab ? (leg, 0) : (0, leg))]);
        }

        view.Dimension(
            slope.At(slope.Length / 2, 0).ToXy(),
            slope.At(slope.Length / 2, side.Form.Thickness).ToXy(),
            0.01
        );
        view.Level((slope.Top, slope.TopLevel), -1);
        return view;
    }
}
