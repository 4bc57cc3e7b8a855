using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry.Rules;

/// <summary>Refuses cones and beams that do not fit their cell or its hatches.</summary>
internal static class RoofRules
{
    /// <summary>
    /// Span over effective depth, for a highly stressed member on simple supports: EN 1992-1-1 Table 7.4N.
    /// </summary>
    private const double BeamSlenderness = 14;

    /// <summary>The same for the lightly stressed end span of a slab.</summary>
    private const double SlabSlenderness = 26;

    /// <summary>From a face to the middle of its bars, in m.</summary>
    private const double ToBars = 0.05;

    /// <summary>Between a hatch and a beam, in m.</summary>
    private const double BesideHatch = 0.1;

    /// <summary>Over the radius of the wall.</summary>
    private const double WidestCrown = 0.7;

    public static IEnumerable<InputError> OfFit(Project project, SiloGeometry silo)
    {
        if (project.Roof?.Type == RoofType.Beams && silo.RoofBeams.IsEmpty)
        {
            yield return new("roof.beams.spacing", "no cell is wider than this, so there would be no beam.");
        }

        if (silo.RoofCone is { } cone && cone.CrownRadius > WidestCrown * cone.Radius)
        {
            yield return new(
                "openings",
                Invariant($"the hatches need a flat crown of radius {cone.CrownRadius} m, which leaves too little ")
                    + "of the cone. Move them towards the centre, or use a slab."
            );
        }

        if (silo.RoofBeams.Select(beam => FaultOf(beam, silo)).FirstOrDefault(fault => fault is not null) is { } found)
        {
            yield return found;
        }
    }

    private static InputError? FaultOf(RoofBeam beam, SiloGeometry silo)
    {
        double slab = silo.RoofThickness!.Value;
        string named = $"the beam {beam.Name}, from {DrawnWallRules.At(beam.Line.Start)},";
        double least = Math.Max((beam.Line.Length / BeamSlenderness) + ToBars, 1.5 * slab);
        PlanBox below = beam.Line.Box.Grown((beam.Width / 2) + BesideHatch);
        (bool IsBroken, string Key, string Message)[] rules =
        [
            (beam.IsBroken, "roof.beams.along", $"{named} would pass out of its cell and in again."),
            (
                beam.Depth < least - 1e-6,
                "roof.beams.depth",
                Invariant($"{named} needs at least {least:0.###} m to limit its sag (EN 1992-1-1 7.4.2).")
            ),
            (beam.Depth > silo.WallHeight / 2, "roof.beams.depth", $"{named} is deeper than half the wall."),
            (beam.Width > beam.Spacing / 2, "roof.beams.width", $"{named} is wider than half its spacing."),
            (
                beam.Spacing > SlabSlenderness * (slab - ToBars),
                "roof.beams.spacing",
                Invariant($"bays of {beam.Spacing:0.###} m are too wide for a slab of {slab} m (EN 1992-1-1 7.4.2).")
            ),
            (
                silo.RoofOpenings.Any(hatch => hatch.Cell == beam.Cell && hatch.Box.Overlaps(below)),
                "openings",
                $"a hatch cuts {named} or lies against it."
            ),
        ];
        return rules
            .Where(rule => rule.IsBroken)
            .Select(rule => new InputError(rule.Key, rule.Message))
            .FirstOrDefault();
    }
}
