using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Detailing;

/// <summary>Checks that the bars can be cut, and that concrete can be placed between them.</summary>
internal static class FitCheck
{
    public static void Check(DetailingJob job, IReadOnlyList<Member> members)
    {
        if (job.Shells.Materials.Steel.Smooth)
        {
            job.Notices.Add(
                Notice.NotChecked(
                    Omission.SmoothBarLaps,
                    $"Laps and anchorages are those of ribbed bars. Smooth bars need longer ones, and hooks."
                )
            );
        }

        job.Notices.AddRange(BendsAndLaps.Of(members));
        job.Notices.AddRange(new JunctionRoom(job, members).Notices());
        foreach (Member member in members)
        {
            double stock = job.Options.StockLength.ToMillimetres();
            foreach (
                BarShape shape in member.Groups.Select(group => group.Shape).Where(shape => shape.Length > stock + 1e-6)
            )
            {
                job.Fail(
                    PlaceOf(member),
                    shape.Length,
                    stock,
                    $"A bar of {shape.Length} mm cannot be cut from stock of {job.Options.StockLength:0.##} m."
                );
            }

            job.Noted(_ => [CheckHandling(job, member)]);
        }
    }

    private static Member CheckHandling(DetailingJob job, Member member)
    {
        foreach (Band band in member.Kind == MemberKind.Joint ? [] : member.Bands)
        {
            CheckLayers(job, member, band);
        }

        double widest = member.Groups.Select(group => group.Shape.Width).DefaultIfEmpty().Max();
        if (widest > job.Options.TransportWidth.ToMillimetres())
        {
            job.Notices.Add(
                Notice.Warning($"Some bars of {member.Title} are {widest:0} mm wide when bent. Bend them on site.")
            );
        }

        return member;
    }

    private static Place PlaceOf(Member member) =>
        new(
            Enum.Parse<Component>(member.Kind.ToString()),
            member.Kind is MemberKind.Roof or MemberKind.Raft ? "" : member.Places[0]
        );

    private static void CheckLayers(DetailingJob job, Member member, Band band)
    {
        double between = band.InnerCore - band.VerticalOuter.Size - band.VerticalInner.Size;
        double needed = job.ClearDistance(Math.Max(band.VerticalOuter.Diameter, band.VerticalInner.Diameter));
        double thickness = band.Thickness - between + needed;
        if (thickness > band.Thickness + 1e-9)
        {
            job.Fail(
                PlaceOf(member),
                thickness,
                band.Thickness,
                $"""
                The four layers of bars need {thickness.ToMillimetres():0} mm of concrete,
                with their covers and a gap between them.
                """
            );
        }

        if (band.Links is { } links && links.CrossSpacing < Math.Max(band.HoopOuter.Spacing, band.HoopInner.Spacing))
        {
            job.Notices.Add(
                Notice.Warning(
                    $"""
                    Rows of shear links at {links.CrossSpacing:0} mm are closer than the bars that they hook round.
                    They need carrier bars, which are not scheduled.
                    """
                )
            );
        }

        foreach (Spaced bars in new[] { band.HoopOuter, band.HoopInner, band.VerticalOuter, band.VerticalInner })
        {
            double clear = job.ClearDistance(bars.Diameter);
            if (bars.Pitch - bars.Size < clear - 1e-9)
            {
                job.Fail(
                    PlaceOf(member),
                    bars.Size + clear,
                    bars.Pitch,
                    $"""
                    The {bars.Diameter} mm bars at {bars.Spacing} mm leave less than the clear distance of
                    {clear.ToMillimetres():0} mm.
                    """
                );
            }
            else if (bars.Pitch - (2 * bars.Size) < Math.Max(clear, 2 * bars.Size) - 1e-9)
            {
                // EN 1992-1-1, 8.7.2(3).
                job.Notices.Add(
                    Notice.Warning(
                        $"""
                        Laps of {bars.Diameter} mm bars at {bars.Spacing} mm are too close side by side.
                        Lap them one behind the other, or use couplers.
                        """
                    )
                );
            }
        }
    }
}
