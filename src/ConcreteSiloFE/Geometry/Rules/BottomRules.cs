using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry.Rules;

/// <summary>The rules for steel hoppers, inverted cones and lists of outlets.</summary>
internal static class BottomRules
{
    private const double ThinnestConcrete = 0.05;
    private const double ThickestSteel = 0.1;
    private const int MostOutlets = 24;

    /// <summary>A narrower ring slab would be meshed in slivers.</summary>
    private const double NarrowestRing = 0.1;

    /// <summary>A flatter cone acts as a slab, and may snap through.</summary>
    private const double FlattestCone = 60;

    public static IEnumerable<InputError> OfKeys(Project project)
    {
        Bottom bottom = project.Bottom;
        bool isCone = bottom.Type == BottomType.InvertedCone;
        bool isHopper = bottom.Type == BottomType.Hopper;
        (bool IsBroken, string Key, string Message)[] rules =
        [
            (bottom.IsSteel && !isHopper, "material", "steel goes only with bottom.type hopper."),
            (
                !bottom.IsSteel && bottom.Thickness < ThinnestConcrete,
                "thickness",
                Invariant($"found {bottom.Thickness} m; concrete is at least {ThinnestConcrete} m thick.")
            ),
            (
                bottom.IsSteel && bottom.Thickness > ThickestSteel,
                "thickness",
                Invariant(
                    $"found {bottom.Thickness} m; the plate of a steel hopper is at most {ThickestSteel} m thick."
                )
            ),
            (isCone && !project.Cells.AreRound, "type", "an inverted cone goes only under circular cells."),
            (
                isCone && bottom.HalfAngle > FlattestCone,
                "half_angle",
                Invariant(
                    $"found {bottom.HalfAngle}°; an inverted cone may be up to {FlattestCone}° from the vertical."
                )
            ),
            (
                isCone && bottom.ConeDiameter is null && project.Support is { Type: SupportType.Columns, Beam: null },
                "type",
                "on columns, an inverted cone needs a support.beam or a ring slab to anchor its bars in."
            ),
            (!isCone && bottom.ConeDiameter is not null, "cone_diameter", "it goes only with an inverted cone."),
            (
                bottom.Outlets.Count > 0 && (bottom.Outlet is not null || bottom.OutletEccentricity > 0),
                "outlets",
                "they replace bottom.outlet and bottom.outlet_eccentricity; leave those out."
            ),
            (
                isHopper && bottom.Outlets.DistinctBy(outlet => outlet.Size).Count() > 1,
                "outlets",
                "the hoppers of a cell are alike, so their outlets must have one size."
            ),
            (
                bottom.Outlets.Count > 1 && project.Support is { InnerFrame: true },
                "outlets",
                "an inner frame carries one hopper, with one outlet."
            ),
            (bottom.Outlets.Count > MostOutlets, "outlets", Invariant($"a cell may have up to {MostOutlets}.")),
            (
                isCone && bottom.OutletEccentricity > 0,
                "outlet_eccentricity",
                "an inverted cone discharges round its foot; give the places as bottom.outlets."
            ),
        ];
        return rules.Where(rule => rule.IsBroken).Select(rule => new InputError($"bottom.{rule.Key}", rule.Message));
    }

    public static IEnumerable<InputError> OfFit(Project project, SiloGeometry silo)
    {
        Bottom bottom = project.Bottom;
        bool hasOwnSlabs = bottom.ConeDiameter is not null || silo.Interstices.Any() || silo.SlabCells.Any();
        if (bottom.SlabThickness is not null && (!hasOwnSlabs || bottom.Type is BottomType.Slab or BottomType.Ground))
        {
            yield return new(
                "bottom.slab_thickness",
                "it goes only with a ring slab, or with interstices between hoppers or cones; leave it out."
            );
        }

        if (bottom.IntersticeHopper is not null && !silo.Interstices.Any() && !silo.Cells.Any(cell => cell.IsRecess))
        {
            yield return new("bottom.interstice_hopper", "this plan has no interstice or pocket; leave it out.");
        }

        if (
            bottom.Shape is HopperShape.Cone or HopperShape.Wedge
            && silo.MainCells.FirstOrDefault(cell =>
                silo.Compartments[cell.Index].Hopper is { Shape: HopperShape.Pyramid } || cell.Polygon is not null
            )
                is { } odd
        )
        {
            yield return new("bottom.shape", $"only pyramids can be modelled under {odd.Name}; leave it out.");
        }

        foreach (
            Compartment cell in silo.Compartments.Where(cell => cell.Cone is not null).DistinctBy(cell => cell.Cone)
        )
        {
            if (FaultOfCone(bottom, silo, cell) is { } fault)
            {
                yield return fault;
            }
        }

        foreach ((int index, BottomOutlet outlet) in bottom.Outlets.Index())
        {
            if (FaultOfOutlet(bottom, silo, index) is { } fault)
            {
                yield return new(
                    Invariant($"bottom.outlets[{index + 1}]"),
                    Invariant($"the outlet at x {outlet.X}, y {outlet.Y}, of size {outlet.Size} m, {fault}.")
                );
            }
        }
    }

    private static InputError? FaultOfCone(Bottom bottom, SiloGeometry silo, Compartment cell)
    {
        InvertedCone cone = cell.Cone!;
        double widest = cell.Dc - (2 * NarrowestRing);
        if (bottom.ConeDiameter > widest)
        {
            return new(
                "bottom.cone_diameter",
                Invariant($"found {bottom.ConeDiameter} m, which leaves no ring slab in {cell.Name}. ")
                    + Invariant($"It may be up to {widest:0.###} m; leave it out for a cone that meets the wall.")
            );
        }

        if (cone.Thickness > cone.Radius / 4)
        {
            return new(
                "bottom.thickness",
                Invariant($"found {cone.Thickness} m; this cone is a shell only up to {cone.Radius / 4:0.###} m.")
            );
        }

        return cone.Rise + cone.Thickness < silo.WallHeight - (silo.RoofThickness ?? 0)
            ? null
            : new(
                "bottom.half_angle",
                Invariant($"the cone rises {cone.Rise:0.###} m, and would reach the top of {cell.Name}; ")
                    + "enlarge the angle, or cells.wall_height."
            );
    }

    private static string? FaultOfOutlet(Bottom bottom, SiloGeometry silo, int index)
    {
        BottomOutlet outlet = bottom.Outlets[index];
        var offset = new Vec3(outlet.X, outlet.Y, 0);
        double Margin(Cell cell) =>
            ((silo.ThickestRound(cell, silo.FootLevel) + outlet.Size) / 2) - PlanGraph.Tolerance;
        if (
            silo.Cells.FirstOrDefault(cell => !cell.IsBetween && !cell.Contains(cell.Centre + offset, -Margin(cell))) is
            { } tooSmall
        )
        {
            return $"lies outside {tooSmall.Name}, or under its wall; x and y count from the cell's centre";
        }

        bool Overlaps(BottomOutlet other) =>
            double.Hypot(other.X - outlet.X, other.Y - outlet.Y) < (other.Size + outlet.Size) / 2;
        int earlier = bottom.Outlets.Take(index).ToList().FindIndex(Overlaps);
        return earlier < 0 ? null : Invariant($"overlaps bottom.outlets[{earlier + 1}]");
    }
}
