using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Detailing.Laying;

/// <summary>Bars of one size at one spacing, in mm.</summary>
internal readonly record struct Spaced(int Diameter, int Spacing)
{
    /// <summary>So much more steel controls cracks at least as well, even at a wider spacing.</summary>
    private const double AmplyMore = 1.5;

    /// <summary>In mm²/m.</summary>
    public double Area => SteelMaterial.BarArea(Diameter) * 1000 / Spacing;

    /// <summary>The diameter in metres.</summary>
    public double Size => Diameter.ToMetres();

    /// <summary>The spacing in metres.</summary>
    public double Pitch => Spacing.ToMetres();

    public static Spaced Of(double diameter, double spacing) => new(Bending.Up(diameter, 1), Bending.Down(spacing, 1));

    /// <summary>
    /// Bars that can stand in for all of these: the heaviest, closed up if crack control asks for it.
    /// </summary>
    public static Spaced Covering(IEnumerable<Spaced> all)
    {
        Spaced[] sets = [.. all];
        Spaced heaviest = sets.MaxBy(set => set.Area);
        int spacing = sets.Where(set => !heaviest.Covers(set)).Append(heaviest).Min(set => set.Spacing);
        return sets.Select(set => set with { Spacing = spacing })
            .Where(set => set.Area >= heaviest.Area)
            .MinBy(set => set.Area);
    }

    public bool Covers(Spaced other) => Area >= other.Area * (Spacing <= other.Spacing ? 1 : AmplyMore);

    /// <summary>How many bars a width needs.</summary>
    public int CountIn(double width) => Math.Max(1, (int)Math.Ceiling((width / Pitch) - 1e-9));

    /// <summary>The places of that many bars, each in the middle of its share of the width.</summary>
    public IEnumerable<double> Across(double from, double to) => Evenly(from, to, CountIn(to - from));

    public static IEnumerable<double> Evenly(double from, double to, int count) =>
        Enumerable.Range(0, count).Select(i => from + ((i + 0.5) * (to - from) / count));
}

/// <summary>
/// The bars of a shell between two levels. In a slab, hoop is x, vertical is y, and outer is the top.
/// </summary>
/// <param name="Thickness">In metres.</param>
/// <param name="Cover">To the hoops, which lie outside the vertical bars, in metres.</param>
internal sealed record Band(
    double From,
    double To,
    double Thickness,
    double Cover,
    Spaced HoopOuter,
    Spaced HoopInner,
    Spaced VerticalOuter,
    Spaced VerticalInner,
    Links? Links
)
{
    /// <summary>
    /// How much deeper the base hoops lie, in m, where extra ones of a larger size share their plane.
    /// </summary>
    public (double Outer, double Inner) Setback { get; init; }

    /// <summary>Whether extra vertical bars lie between the base bars of a face.</summary>
    public (bool Outer, bool Inner) HasExtras { get; init; }

    public static ImmutableArray<Face> Faces { get; } = [Face.Outer, Face.Inner];

    /// <summary>The room between the two covers.</summary>
    public double Core => Thickness - (2 * Cover);

    /// <summary>To the links, which pass outside the hoops, or else to the hoops.</summary>
    public double NominalCover => Cover - (Links?.Diameter ?? 0).ToMetres();

    public double LinkWidth => Thickness - (2 * NominalCover);

    public Face CloserHoops => HoopInner.Spacing < HoopOuter.Spacing ? Face.Inner : Face.Outer;

    /// <summary>Each row of links lies on a hoop at both faces.</summary>
    public bool HasLinksOnHoops => Links?.CrossSpacing == HoopOuter.Spacing && HoopInner.Spacing == HoopOuter.Spacing;

    /// <summary>The room between the two layers of hoops.</summary>
    public double InnerCore => Core - HoopOuter.Size - HoopInner.Size - Setback.Outer - Setback.Inner;

    /// <summary>
    /// The lightest bars that are as strong as those of each region, at the depth at which they come to lie.
    /// </summary>
    public static Band Covering(double from, double to, IReadOnlyList<BarRegion> regions, DesignOptions options)
    {
        double thickness = regions.Min(region => region.Zones[0].Thickness);
        double cover = regions.Max(region => region.Cover);
        Spaced Bars(Direction direction, Face face, double inFront)
        {
            // Each region's own bars, with the depth of what lies in front of them there.
            (Spaced Bars, double InFront)[] own =
            [
                .. regions.Select(region =>
                    (
                        Spaced.Of(region[direction, face].Diameter, region[direction, face].Spacing),
                        region.Cover
                            + (
                                direction == Direction.Vertical
                                    ? Bending.Up(region[Direction.Hoop, face].Diameter, 1)
                                    : 0
                            )
                    )
                ),
            ];
            double Strength(Spaced bars, double over) =>
                bars.Area * (thickness.ToMillimetres() - over - (bars.Diameter / 2.0));
            bool Serves(Spaced bars) =>
                own.All(one => bars.Covers(one.Bars) && Strength(bars, inFront) >= Strength(one.Bars, one.InFront));

            var lists = options.ListsFor(Enum.Parse<BarPart>(regions[0].Part.ToString()), direction == Direction.Hoop);
            IEnumerable<Spaced> choices = lists
                .Diameters.SelectMany(_ => lists.Spacings, Spaced.Of)
                .Where(bars => bars.Spacing >= 4 * bars.Diameter);
            return own.Select(one => one.Bars)
                .Concat(choices)
                .Where(Serves)
                .OrderBy(bars => bars.Area)
                .FirstOrDefault(Spaced.Covering(own.Select(one => one.Bars)));
        }

        double SetbackAt(Face face) =>
            regions.Max(region => Math.Round(region[Direction.Hoop, face].Cover - region.Cover)).ToMetres();

        bool HasExtrasAt(Face face) =>
            regions
                .SelectMany(region => region.Extras)
                .Any(extra => extra.Steel.Direction == Direction.Vertical && extra.Steel.Face == face);

        (Spaced outer, Spaced inner) = (
            Bars(Direction.Hoop, Face.Outer, cover),
            Bars(Direction.Hoop, Face.Inner, cover)
        );
        return new Band(
            from,
            to,
            thickness,
            cover.ToMetres(),
            outer,
            inner,
            Bars(Direction.Vertical, Face.Outer, cover + outer.Diameter),
            Bars(Direction.Vertical, Face.Inner, cover + inner.Diameter),
            regions.Select(region => region.Links).OfType<Links>().MaxBy(links => links.Area)
        )
        {
            Setback = (SetbackAt(Face.Outer), SetbackAt(Face.Inner)),
            HasExtras = (HasExtrasAt(Face.Outer), HasExtrasAt(Face.Inner)),
        };
    }

    public Spaced Hoop(Face face) => face == Face.Outer ? HoopOuter : HoopInner;

    public Spaced Vertical(Face face) => face == Face.Outer ? VerticalOuter : VerticalInner;

    /// <summary>Whether other bars can stand in for its vertical ones. Extra bars need the same gaps.</summary>
    public bool Accepts(Spaced bars, Face face) =>
        bars.Covers(Vertical(face))
        && (bars.Spacing == Vertical(face).Spacing || !(face == Face.Outer ? HasExtras.Outer : HasExtras.Inner));

    /// <summary>From the inner face to the centres of the hoops.</summary>
    public double HoopDepth(Face face) => FromInnerFace(face, CoverAt(face) + (Hoop(face).Size / 2));

    /// <summary>From the inner face to the centres of the vertical bars.</summary>
    public double VerticalDepth(Face face) =>
        FromInnerFace(face, CoverAt(face) + Hoop(face).Size + (Vertical(face).Size / 2));

    /// <summary>To the base hoops of a face.</summary>
    public double CoverAt(Face face) => Cover + (face == Face.Outer ? Setback.Outer : Setback.Inner);

    private double FromInnerFace(Face face, double depth) => face == Face.Inner ? depth : Thickness - depth;
}
