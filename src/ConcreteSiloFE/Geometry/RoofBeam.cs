using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>A beam across one cell, between the mid-surfaces of its walls. Its top is that of the roof slab.</summary>
/// <param name="Number">Among those of its cell, from 1.</param>
/// <param name="Spacing">From its neighbours.</param>
internal sealed record RoofBeam(Cell Cell, int Number, PlanCurve Line, double Spacing)
{
    private const double UsualSpacing = 3;
    private const double UsualSpanOverDepth = 12;

    public double Width { get; init; }

    public double Depth { get; init; }

    /// <summary>Its line leaves the cell and enters it again.</summary>
    public bool IsBroken { get; init; }

    public string Name => FormattableString.Invariant($"{Cell.Name} roof {Number}");

    public static IEnumerable<RoofBeam> Under(SiloGeometry silo, Roof? roof)
    {
        if (roof?.Type != RoofType.Beams)
        {
            return [];
        }

        RoofBeams given = roof.Beams ?? new();
        RoofBeam[] beams =
        [
            .. silo.Cells.Where(cell => !cell.IsBetween).SelectMany(cell => Across(silo.Graph, cell, given)),
        ];
        static double Rounded(double size) => Math.Ceiling((20 * size) - 1e-6) / 20;
        double longest = beams.Select(beam => beam.Line.Length).DefaultIfEmpty().Max();
        double depth = given.Depth ?? Rounded(Math.Max(longest / UsualSpanOverDepth, 2.5 * roof.Thickness));
        return beams.Select(beam =>
            beam with
            {
                Depth = depth,
                Width = given.Width ?? Rounded(Math.Max(0.3, 0.4 * depth)),
            }
        );
    }

    private static IEnumerable<RoofBeam> Across(PlanGraph graph, Cell cell, RoofBeams given)
    {
        bool alongX = given.Along is { } axis ? axis == PlanAxis.X : cell.SpanX < cell.SpanY;
        (Vec3 along, Vec3 across) = alongX ? (Vec3.UnitX, Vec3.UnitY) : (Vec3.UnitY, Vec3.UnitX);
        double width = alongX ? cell.SpanY : cell.SpanX;
        int bays = (int)Math.Ceiling((width / (given.Spacing ?? UsualSpacing)) - 1e-6);
        foreach (int number in Enumerable.Range(1, bays - 1))
        {
            Vec3 middle = cell.Box.Centre + (width * (((double)number / bays) - 0.5) * across);
            Vec3 reach = (cell.SpanX + cell.SpanY) * along;
            Vec3[] ends =
            [
                .. graph
                    .LoopOf(cell)
                    .Sides.SelectMany(side => side.Curve.Crossings(new PlanCurve(middle - reach, middle + reach)))
                    .DistinctBy(point => Math.Round(point.Dot(along), 3))
                    .OrderBy(along.Dot),
            ];
            yield return new(cell, number, new PlanCurve(ends[0], ends[^1]), width / bays)
            {
                IsBroken = ends.Length > 2,
            };
        }
    }
}
