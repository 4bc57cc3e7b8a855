using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>How starter bars are anchored in the foundation.</summary>
internal static class Footing
{
    /// <summary>Long enough to be tied to two bars of the mat that it stands on.</summary>
    private const double ShortestFoot = 0.3;

    /// <summary>How deep a starter goes, and its foot. In a raft it stands on the bottom bars.</summary>
    public static (double Depth, BarEnd Foot) Anchor(DetailingJob job, int diameter)
    {
        double anchorage = job.StarterAnchorage(diameter);
        double depth = anchorage;
        if (job.Silo.Raft is { } raft && job.RegionsOf(panel => panel.Part == Part.Raft) is [_, ..] regions)
        {
            Band band = job.Covering(0, 0, regions);
            depth = Cutter.Down(raft.Thickness - band.Cover - band.HoopInner.Size - band.VerticalInner.Size);
        }
        else
        {
            job.Notices.Add(
                Notice.Assumption(
                    $"""
                    The foundation is not detailed. Starter bars reach a full anchorage length into it,
                    and it must be deep enough for them.
                    """
                )
            );
        }

        return (depth, new BarEnd(Math.Max(ShortestFoot, anchorage - depth)));
    }
}
