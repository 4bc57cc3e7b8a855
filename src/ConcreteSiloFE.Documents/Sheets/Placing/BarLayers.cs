using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Sheets.Placing;

/// <summary>How deep the bars of a flat member lie behind their face. Layer 1 is the nearest to it.</summary>
internal sealed class BarLayers(Member member)
{
    private enum Way
    {
        Along,
        Up,
        Diagonal,
    }

    public static ImmutableArray<Face> FacesOf(BarGroup group) =>
        group.Face switch
        {
            BarFace.Outer or BarFace.Top => [Face.Outer],
            BarFace.Inner or BarFace.Bottom => [Face.Inner],
            _ => Band.Faces,
        };

    /// <summary>The layer, and the clear cover in m. Links pass outside the first layer.</summary>
    public (int Number, double Cover) Of(BarGroup group, Face face, double level)
    {
        Band band = member.Bands.At(level);
        int layer = (int)WayOf(group) + 1;
        return group.Role switch
        {
            BarRole.ShearLink or BarRole.Edge => (layer, (band.Thickness - group.Shape.B!.Value.ToMetres()) / 2),
            BarRole.Trimming => OfTrimming(group, face, band),
            _ => (layer, InMat(group, face, band)),
        };
    }

    /// <summary>From the inner or the bottom face to the centre of a bar.</summary>
    public double Depth(BarGroup group, Face face, double level)
    {
        double behind = Of(group, face, level).Cover + (SizeOf(group) / 2);
        return face == Face.Inner ? behind : member.Bands.At(level).Thickness - behind;
    }

    private static double SizeOf(BarGroup group) => group.Shape.Diameter.ToMetres();

    private static Way WayOf(BarGroup group) =>
        group.Lines[0].From.V == group.Lines[0].To.V ? Way.Along
        : group.Lines[0].From.U == group.Lines[0].To.U ? Way.Up
        : Way.Diagonal;

    private static double Largest(IEnumerable<BarGroup> groups, Way way) =>
        groups.Where(group => WayOf(group) == way).Select(SizeOf).DefaultIfEmpty().Max();

    /// <summary>Extra bars of the first layer have their centres in the plane of its base bars.</summary>
    private static double InMat(BarGroup group, Face face, Band band) =>
        WayOf(group) == Way.Along
            ? Math.Max(band.Cover, band.CoverAt(face) + ((band.Hoop(face).Size - SizeOf(group)) / 2))
            : band.CoverAt(face) + band.Hoop(face).Size;

    /// <summary>Behind the deepest mat that they pass; or in its layers, where the two faces would meet.</summary>
    private (int Number, double Cover) OfTrimming(BarGroup group, Face face, Band band)
    {
        MemberView view = member.Views.First(each => each.Groups.Any(own => own.Pattern == group.Pattern));
        BarGroup[] trimming = [.. view.Groups.Where(own => own.Role == BarRole.Trimming)];
        ViewBox reach = ViewBox.Around(
            trimming.SelectMany(own => own.Lines).SelectMany(line => new[] { line.From, line.To })
        );
        double second = member
            .Bands.Where(each => each.From < reach.MaxV && each.To > reach.MinV)
            .Append(band)
            .Max(each => Band.Faces.Max(side => each.CoverAt(side) + each.Hoop(side).Size));
        IEnumerable<BarGroup> passed = member.Groups.Where(own =>
            own.Role is not (BarRole.Trimming or BarRole.Edge)
            && own.Lines.Any(line => line.From.V < reach.MaxV && line.To.V > reach.MinV)
        );
        double third = second + Largest(passed, Way.Up);
        double[] sizes = [.. Enum.GetValues<Way>().Select(each => Largest(trimming, each))];
        int way = (int)WayOf(group);
        if (third + sizes.Sum() <= band.Thickness / 2)
        {
            return (way + 3, third + sizes[..way].Sum());
        }

        return WayOf(group) == Way.Diagonal
            ? (3, Math.Max(third, second + sizes[(int)Way.Up]))
            : (way + 1, InMat(group, face, band));
    }
}
