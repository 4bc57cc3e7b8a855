using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>Gives each face of the plan its true area, perimeter and inscribed circle, and its hopper.</summary>
internal sealed class CompartmentBuilder(PlanGraph graph, Bottom bottom)
{
    public IEnumerable<Compartment> Build() =>
        graph.Cells.Select(Of).Concat(graph.Interstices.Select((face, n) => Of(face, graph.Cells.Length + n)));

    private Compartment Of(Cell cell)
    {
        double a = PlanGraph.Snapped(cell.SpanX - graph.Thickness);
        double b = PlanGraph.Snapped(cell.SpanY - graph.Thickness);
        (CompartmentShape shape, double area, double perimeter) = cell.IsRound
            ? (CompartmentShape.Circular, Math.PI * a * a / 4, Math.PI * a)
            : (CompartmentShape.Rectangular, a * b, 2 * (a + b));
        Hopper? hopper = CellHopper(cell, a, b);
        return new Compartment(
            cell.Index,
            cell.Name,
            shape,
            cell.X,
            cell.Y,
            area,
            perimeter,
            Math.Min(a, b),
            a,
            b,
            hopper
        )
        {
            Bay = graph.BayOf(cell),
        };
    }

    private Compartment Of(Interstice face, int index)
    {
        Joint joint = face.Joint;
        (double pitch, double outer) = (joint.Pitch, joint.OuterRadius);
        double area = (pitch * pitch) - (Math.PI * outer * outer) - (2 * Joint.GapArea(pitch, outer, joint.Width));
        double arc = outer * double.DegreesToRadians(90 - (2 * joint.HalfAngle));
        double jointFace = pitch - (2 * outer * Degrees.Cos(joint.HalfAngle));
        double size = pitch - joint.Width;
        double dc = Math.Min(size, (Math.Sqrt(2) * pitch) - (2 * outer));
        Vec3 centre = face.Centre;
        return new Compartment(
            index,
            face.Name,
            CompartmentShape.Interstice,
            centre.X,
            centre.Y,
            area,
            4 * (arc + jointFace),
            dc,
            size,
            size,
            IntersticeHopper(joint)
        )
        {
            Bay = PlanBox.Around(centre, pitch, pitch),
        };
    }

    /// <summary>It hangs from the square whose corners are the middles of the four arcs.</summary>
    private Hopper? IntersticeHopper(Joint joint)
    {
        if (bottom is not { IntersticeHopper: { } given, Thickness: { } thickness })
        {
            return null;
        }

        double side = joint.Pitch - (Math.Sqrt(2) * joint.Radius);
        double depth = (side - given.Outlet) / 2 / Degrees.Tan(given.HalfAngle);
        return new Hopper(
            HopperShape.Pyramid,
            given.HalfAngle,
            thickness,
            depth,
            side,
            side,
            given.Outlet,
            given.Outlet,
            default
        );
    }

    private Hopper? CellHopper(Cell cell, double a, double b)
    {
        if (
            bottom
            is not { Type: BottomType.Hopper, HalfAngle: { } angle, Outlet: { } outlet, Thickness: { } thickness }
        )
        {
            return null;
        }

        HopperShape shape = bottom.Shape ?? (cell.IsRound ? HopperShape.Cone : HopperShape.Pyramid);
        double converging = shape == HopperShape.Wedge ? Math.Min(a, b) : Math.Max(a, b);
        (double outletX, double outletY) = (outlet, outlet);
        if (shape == HopperShape.Wedge)
        {
            // The ends lean in by their own thickness, so that they clear the next cell's hopper.
            (outletX, outletY) = a >= b ? (a - (2 * thickness), outlet) : (outlet, b - (2 * thickness));
        }

        Vec3 offset = bottom.OutletEccentricity * Plan.Direction(bottom.OutletAngle);
        return new Hopper(
            shape,
            angle,
            thickness,
            (converging - outlet) / 2 / Degrees.Tan(angle),
            a,
            b,
            outletX,
            outletY,
            offset
        );
    }
}
