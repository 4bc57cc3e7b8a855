using System.Globalization;
using System.Text;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Report.Pages;

/// <summary>A combination, term by term, beside its fill pattern.</summary>
internal sealed record GoverningLoads(Phrase Name, Phrase Terms, FillPlan Plan) : Block;

/// <summary>
/// A small plan of which compartments are full, discharging or empty, with a spot on the place in question.
/// </summary>
internal sealed record FillPlan(SiloGeometry Geometry, ImmutableArray<CompartmentState> Pattern, Vec3? Spot) : Block
{
    public string ToSvg()
    {
        CultureInfo invariant = CultureInfo.InvariantCulture;
        double cell = Geometry.LeastSpan;
        PlanBox box = Geometry.Outline.Grown(0.1 * cell);
        double pixels = Math.Min(
            Geometry.Cells.Length == 1 ? 80 / box.SizeX : 54 / cell,
            440 / Math.Max(box.SizeX, box.SizeY)
        );
        var svg = new StringBuilder();
        svg.Append(
            invariant,
            $"<svg width=\"{box.SizeX * pixels:0}\" viewBox=\"{box.MinX:0.##} {-box.MaxY:0.##} "
                + $"{box.SizeX:0.##} {box.SizeY:0.##}\">"
        );

        // An interstice is the square between four centres, with the cells drawn over it.
        foreach (Compartment compartment in Geometry.Compartments.Reverse())
        {
            Fill fill = Pattern.FirstOrDefault(state => state.Compartment == compartment.Name)?.Fill ?? Fill.Empty;
            if (compartment.Inside is not null)
            {
                IEnumerable<string> points = Geometry
                    .Cells[compartment.Index]
                    .Corners.Select(at => Invariant($"{at.X:0.##},{-at.Y:0.##}"));
                svg.Append(invariant, $"<polygon class=\"compartment {fill.ToString().ToLowerInvariant()}\" ");
                svg.Append(invariant, $"data-index=\"{compartment.Index}\" points=\"{string.Join(' ', points)}\">");
                svg.Append(invariant, $"<title>{compartment.Name}</title></polygon>");
                continue;
            }

            PlanBox shown =
                compartment.Shape == CompartmentShape.Interstice
                    ? compartment.Bay
                    : Geometry.Cells[compartment.Index].Box;
            (double width, double height) = (shown.SizeX, shown.SizeY);
            double corner = compartment.Shape == CompartmentShape.Circular ? width / 2 : 0;
            svg.Append(
                invariant,
                $"<rect class=\"compartment {fill.ToString().ToLowerInvariant()}\" data-index=\"{compartment.Index}\" "
            );
            svg.Append(
                invariant,
                $"x=\"{compartment.X - (width / 2):0.##}\" y=\"{-compartment.Y - (height / 2):0.##}\" "
            );
            svg.Append(
                invariant,
                $"width=\"{width:0.##}\" height=\"{height:0.##}\" "
                    + $"rx=\"{corner:0.##}\"><title>{compartment.Name}</title></rect>"
            );
        }

        foreach (Cell each in Geometry.MainCells)
        {
            svg.Append(
                invariant,
                $"<text transform=\"translate({each.X:0.##} {-each.Y:0.##}) scale({cell / 48:0.####})\" "
                    + $"font-size=\"12\">{each.Name}</text>"
            );
        }

        if (Spot is { } spot)
        {
            svg.Append(
                invariant,
                $"<circle class=\"spot\" r=\"{4.5 / pixels:0.###}\" "
                    + $"transform=\"translate({spot.X:0.##} {-spot.Y:0.##})\"/>"
            );
        }

        return svg.Append("</svg>").ToString();
    }
}
