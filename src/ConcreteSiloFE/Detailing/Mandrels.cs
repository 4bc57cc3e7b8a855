using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Detailing;

/// <summary>
/// Gives the bent bars of shells the mandrel that their force asks for, EN 1992-1-1 8.3(3), where it fits.
/// </summary>
internal static class Mandrels
{
    /// <summary>Larger radii go up in steps of this, in mm.</summary>
    private const int RadiusStep = 25;

    public static Member Sized(DetailingJob job, Member member)
    {
        if (member.Bands.IsEmpty)
        {
            return member;
        }

        // Extra bars that are bent between the others halve the concrete that each bend bears on.
        HashSet<BarFace> crowded =
        [
            .. member
                .Groups.Where(group => group is { Role: BarRole.Extra, Shape.Legs.Length: > 1 })
                .SelectMany(group => new[] { group.Face, BarFace.Each }),
        ];
        return member with
        {
            Views =
            [
                .. member.Views.Select(view =>
                    view with
                    {
                        Groups =
                        [
                            .. view.Groups.Select(group => Sized(job, member, group, crowded.Contains(group.Face))),
                        ],
                    }
                ),
            ],
        };
    }

    private static BarGroup Sized(DetailingJob job, Member member, BarGroup group, bool isCrowded)
    {
        if (!BendsAndLaps.IsAnchoredPastBend(group) || group.Spacing is not { } spacing)
        {
            return group;
        }

        (BarShape shape, DesignStrengths strengths) = (group.Shape, job.Shells.Materials.Persistent);
        double room = spacing / (isCrowded ? 4.0 : 2);
        room =
            group.Role == BarRole.Trimming
                ? Math.Min(room, member.Bands.Min(band => band.Cover).ToMillimetres() + (shape.Diameter / 2.0))
                : room;
        double force = ShareAtBend(job, group) * SteelMaterial.BarArea(shape.Diameter) * strengths.Fyd / 1000;
        double mandrel = Anchorage.Mandrel(force, room, shape.Diameter, strengths.Fcd);
        if (mandrel <= shape.Mandrel)
        {
            return group with { BendsHold = true };
        }

        // The bend must stay within the concrete, and leave five diameters of straight bar on each leg.
        int radius = Bending.Up(mandrel / 2, RadiusStep);
        double thinnest = Math.Min(
            member.Bands.Min(band => band.Core),
            job.Silo.RoofThickness - (2 * member.Bands[^1].Cover) ?? double.MaxValue
        );
        bool fits =
            shape.Code == 11
            && radius + shape.Diameter <= thinnest.ToMillimetres()
            && radius + (6 * shape.Diameter) <= shape.B;
        return fits ? group with { Shape = shape.WithRadius(radius), BendsHold = true } : group;
    }

    /// <summary>
    /// Of the bar's strength, at the start of its bend. It is no more than the leg beyond can anchor, and for a starter
    /// no more than its straight part leaves.
    /// </summary>
    private static double ShareAtBend(DetailingJob job, BarGroup group)
    {
        int diameter = group.Shape.Diameter;
        double beyond = BendsAndLaps.LegPastBend(group.Shape).ToMetres() / job.AnchorageOf(diameter, goodBond: true);
        double inFoundation =
            group.Role == BarRole.Starter ? -group.Lines[0].From.V - (group.Shape.BendRadius + diameter).ToMetres() : 0;
        return Math.Clamp(Math.Min(beyond, 1 - (inFoundation / job.StarterAnchorage(diameter))), 0, 1);
    }
}
