using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Sheets.Placing;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>An inverted cone in section, with the foot of its wall.</summary>
internal sealed class InvertedConeViews(Language language)
{
    public IEnumerable<View> Of(SiloGeometry silo, Member member, InvertedCone cone)
    {
        MemberView source = member.Views[0];
        Box bounds = BarPen.BoundsOf(source);
        static double? Away(BarGroup group) =>
            (group.Role == BarRole.Ring, group.Face == BarFace.Inner) switch
            {
                (true, var inner) => inner ? 210 : 30,
                (_, var inner) => inner ? 330 : 150,
            };
        View view = new BarPen(language).Draw(
            member,
            source,
            Scales.Fit(bounds.Width, bounds.Height, 520, 440, 20),
            towards: Away
        );
        view.Subtitle = language.Say("Meridional bars are shown on the left, and rings on the right.");
        view.Line(Layer.Axis, (0, bounds.Bottom), (0, bounds.Top + 0.3));
        view.DimensionX(
            (-cone.Radius, bounds.Bottom),
            (cone.Radius, bounds.Bottom),
            -10,
            language.Say("<> on the mid-surface")
        );
        view.Level((bounds.Right, silo.FootLevel));
        view.Level((0, bounds.Top), -1);
        var tables = new ConeTables(language, member);
        return [view, .. tables.SlopingBars(), .. tables.Rings()];
    }
}
