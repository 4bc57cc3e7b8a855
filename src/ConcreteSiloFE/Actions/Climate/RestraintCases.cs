using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Climate;

/// <summary>
/// Two shortenings that measure how far each point is restrained. They are in no combination: their forces go as the
/// concrete cracks, and the check of early cracking looks at the strain instead.
/// </summary>
internal static class RestraintCases
{
    /// <summary>All that stands on the foundation shortens.</summary>
    public const string OnFoundation = "restraint/foundation";

    /// <summary>The roof and the bottoms shorten between walls that were cast before them.</summary>
    public const string InWalls = "restraint/walls";

    /// <summary>That of cooling by 10 K. Only the ratio of stress to it is used.</summary>
    public const double Shortening = 1e-4;

    public static bool Holds(LoadCase loadCase) => loadCase.Name is OnFoundation or InWalls;

    public static void Add(Project project, SiloGeometry silo, ActionLog log)
    {
        void AddCase(string name, Func<Part, bool> shortens) =>
            log.AddCase(
                ActionKind.Thermal,
                name,
                new TemperatureChange(Shortening, (place, _) => new Warming(shortens(place.Panel.Part) ? -1 : 0))
            );
        AddCase(OnFoundation, part => part != Part.Raft);
        if (silo.HasRoof || silo.BottomType != BottomType.Ground)
        {
            AddCase(InWalls, part => part != Part.Raft && !part.IsWall());
        }

        RestraintOptions restraint = project.Restraint;
        log.Notices.Add(
            Notice.Assumption(
                $"""
                Early cracking takes a seasonal fall of {restraint.SeasonalFall:0} K, air at {restraint.Humidity:0} %
                and cement of class N. Its cracks are not added to those of the loads (restraint).
                """
            )
        );
        if (!restraint.HeldAtEnds && (silo.OpenWalls.Any() || silo.HasRoof || silo.BottomType == BottomType.Slab))
        {
            log.Notices.Add(
                Notice.Assumption(
                    $"Walls and slabs are held along their edges, and not between stiff ends (restraint.held_at_ends)."
                )
            );
        }

        if (silo.Raft is not null)
        {
            log.Notices.Add(
                Notice.NotChecked(
                    Omission.EarlyCracking,
                    $"Early cracking of the raft, from the heat of its core and friction on the ground."
                )
            );
        }
    }
}
