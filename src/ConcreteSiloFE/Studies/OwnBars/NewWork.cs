using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Studies.OwnBars;

/// <summary>Turns the assessment of given bars into a design that is yet to be built.</summary>
internal static class NewWork
{
    /// <summary>The rules of detailing now bind.</summary>
    public static ShellDesign Of(ShellDesign assessed)
    {
        BarRegion[] regions =
        [
            .. assessed.Regions.Select(region => region with { Checks = [.. region.Checks.Select(Binding)] }),
        ];
        IEnumerable<Notice> notices = assessed
            .Notices.Except(DesignNotices.Unmet(assessed.Regions.SelectMany(region => region.Checks)))
            .Where(notice => notice.Omission is not (Omission.GivenLaps or Omission.Deterioration));
        return new ShellDesign(assessed.Materials, [.. regions], assessed.Points, [.. notices])
        {
            Uncovered = assessed.Uncovered,
        };
    }

    public static bool HasEveryLayer(ShellDesign shells) =>
        shells.Uncovered.IsEmpty && shells.Regions.All(region => region.Layers.Length == ShellSection.Layers);

    private static Check Binding(Check check) => check with { Advisory = false };
}
