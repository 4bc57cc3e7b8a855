using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Sheets.Placing;

/// <summary>How deep the bars of a flat view lie behind their face. Layer 1 is the nearest to it.</summary>
internal sealed class BarLayers(Member member, MemberView view)
{
    private readonly double[] _trimming =
    [
        .. Enumerable
            .Range(0, 3)
            .Select(way =>
                view.Groups.Where(group => group.Role == BarRole.Trimming && WayOf(group) == way)
                    .Select(group => group.Shape.Diameter.ToMetres())
                    .DefaultIfEmpty()
                    .Max()
            ),
    ];

    public static ImmutableArray<Face> FacesOf(BarGroup group) =>
        group.Face switch
        {
            BarFace.Outer or BarFace.Top => [Face.Outer],
            BarFace.Inner or BarFace.Bottom => [Face.Inner],
            _ => Band.Faces,
        };

    /// <summary>All the bars round an opening take the band at its middle.</summary>
    public Band BandAt(double level)
    {
        double at = view.IsOfOpening ? BarPen.BoundsOf(view).Centre.Y : level;
        return member.Bands.LastOrDefault(band => band.From <= at, member.Bands[0]);
    }

    /// <summary>The layer, and the clear cover in m. Links pass outside the first layer.</summary>
    public (int Number, double Cover) Of(BarGroup group, Face face, double level)
    {
        Band band = BandAt(level);
        int way = WayOf(group);
        double first = band.CoverAt(face) + ((band.Hoop(face).Size - group.Shape.Diameter.ToMetres()) / 2);
        double second = band.CoverAt(face) + band.Hoop(face).Size;
        double third = second + band.Vertical(face).Size;

        // Trimming bars lie behind the mat. Where the two faces would then meet, they share its layers.
        bool hasRoom = third + _trimming.Sum() <= band.Thickness / 2;
        return group.Role switch
        {
            BarRole.ShearLink => (0, (band.Thickness - group.Shape.B!.Value.ToMetres()) / 2),
            BarRole.Edge => (way + 1, (band.Thickness - group.Shape.B!.Value.ToMetres()) / 2),
            BarRole.Trimming when hasRoom => (way + 3, third + _trimming[..way].Sum()),
            _ when way == 0 => (1, Math.Max(band.Cover, first)),
            _ when way == 1 => (2, second),
            _ => (3, Math.Max(third, second + _trimming[1])),
        };
    }

    /// <summary>From the inner or the bottom face to the centre of a bar.</summary>
    public double Depth(BarGroup group, Face face, double level)
    {
        double behind = Of(group, face, level).Cover + (group.Shape.Diameter.ToMetres() / 2);
        return face == Face.Inner ? behind : BandAt(level).Thickness - behind;
    }

    /// <summary>0 along the view, 1 up it, and 2 for a diagonal.</summary>
    private static int WayOf(BarGroup group) =>
        group.Lines[0].From.V == group.Lines[0].To.V ? 0
        : group.Lines[0].From.U == group.Lines[0].To.U ? 1
        : 2;
}
