using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>Finds the compartments of a block, with their true area, perimeter and inscribed circle.</summary>
internal static class CompartmentBuilder
{
    public static IEnumerable<Compartment> Build(SiloGeometry silo)
    {
        (double a, double b) = (silo.InnerX, silo.InnerY);
        Hopper? hopper = CellHopper(silo);
        foreach (Cell cell in silo.Cells)
        {
            yield return silo.IsCircular
                ? new(
                    cell.Index,
                    cell.Name,
                    CompartmentShape.Circular,
                    cell.X,
                    cell.Y,
                    Math.PI * a * a / 4,
                    Math.PI * a,
                    a,
                    a,
                    a,
                    hopper
                )
                : new(
                    cell.Index,
                    cell.Name,
                    CompartmentShape.Rectangular,
                    cell.X,
                    cell.Y,
                    a * b,
                    2 * (a + b),
                    Math.Min(a, b),
                    a,
                    b,
                    hopper
                );
        }

        int index = silo.Cells.Length;
        foreach (Cell cell in silo.IsCircular ? silo.Cells : [])
        {
            if (
                silo.Neighbour(cell, Side.East) is not null
                && silo.Neighbour(cell, Side.North) is not null
                && silo.CellAt(cell.Row + 1, cell.Column + 1) is { } opposite
            )
            {
                yield return Interstice(silo, index++, cell, opposite);
            }
        }
    }

    private static Compartment Interstice(SiloGeometry silo, int index, Cell cell, Cell opposite)
    {
        Joint joint = silo.Joints[0];
        double pitch = silo.PitchX;
        double outer = silo.MidRadius + (silo.Project.Cells.WallThickness / 2);
        double area = (pitch * pitch) - (Math.PI * outer * outer) - (2 * Joint.GapArea(pitch, outer, joint.Width));
        double arc = outer * double.DegreesToRadians(90 - (2 * joint.HalfAngle));
        double jointFace = pitch - (2 * outer * Degrees.Cos(joint.HalfAngle));
        double size = pitch - joint.Width;
        double dc = Math.Min(size, (Math.Sqrt(2) * pitch) - (2 * outer));
        Vec3 centre = 0.5 * (cell.Centre + opposite.Centre);
        return new Compartment(
            index,
            $"{cell.Name}-{opposite.Name}",
            CompartmentShape.Interstice,
            centre.X,
            centre.Y,
            area,
            4 * (arc + jointFace),
            dc,
            size,
            size,
            IntersticeHopper(silo)
        );
    }

    /// <summary>It hangs from the square whose corners are the middles of the four arcs.</summary>
    private static Hopper? IntersticeHopper(SiloGeometry silo)
    {
        if (silo.Project.Bottom is not { IntersticeHopper: { } given, Thickness: { } thickness })
        {
            return null;
        }

        double side = silo.PitchX - (Math.Sqrt(2) * silo.MidRadius);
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

    private static Hopper? CellHopper(SiloGeometry silo)
    {
        Bottom bottom = silo.Project.Bottom;
        if (
            bottom
            is not { Type: BottomType.Hopper, HalfAngle: { } angle, Outlet: { } outlet, Thickness: { } thickness }
        )
        {
            return null;
        }

        (double a, double b) = (silo.InnerX, silo.InnerY);
        HopperShape shape = bottom.Shape ?? (silo.IsCircular ? HopperShape.Cone : HopperShape.Pyramid);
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
