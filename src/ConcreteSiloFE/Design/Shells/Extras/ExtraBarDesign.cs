using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Search;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>
/// Gives a region base bars and local bars or links, where that takes less steel than even bars. Every point is then
/// surveyed in full, with the least bars that a check of given bars would take it with.
/// </summary>
internal static class ExtraBarDesign
{
    /// <summary>The even bars stay if so many proposals have failed.</summary>
    private const int MostRounds = 5;

    /// <summary>After a failed proposal, the forces that used its bars by more than this are remembered.</summary>
    private const double WorthKnowing = 0.88;

    /// <summary>Null where the even bars are best, or do not pass with their reserve.</summary>
    public static IRegionResult? Of(RegionStudy study, SectionBars even, ImmutableArray<GoverningSearch> survey)
    {
        if (
            !study.Basis.Options.ExtraBars
            || study.Reserve == 1
            || survey.Any(study.IsOverTarget)
            || PatchPlan.Of(study) is not { } plan
        )
        {
            return null;
        }

        var forces = new BinForces(study, plan);
        forces.Learn(even, survey);
        var chooser = new ExtraBarChooser(study.Basis, study.Region.Zones.Sum(zone => zone.Area), plan, forces);
        for (int round = 0; round < MostRounds && chooser.Choose(even) is { } bars; round++)
        {
            Proof[] proofs =
            [
                .. from stretch in Enumerable.Range(0, study.Points.Length).GroupBy(point => bars.ExtrasAt(plan, point))
                let section = bars.Section(study.Basis, stretch.Key)
                select new Proof(
                    stretch.Key,
                    section,
                    forces.BasisOf([.. stretch]),
                    study.Survey(section, [.. stretch])
                ),
            ];
            if (proofs.All(proof => !proof.Survey.Any(study.IsOverTarget) && proof.MeetsDetailing))
            {
                return new PatchedResult(
                    study,
                    plan,
                    bars,
                    proofs.ToDictionary(
                        proof => proof.Extras,
                        proof => new RegionResult(study, proof.Bars, proof.Survey, isExisting: false)
                        {
                            PatchBasis = proof.Basis,
                        }
                    )
                );
            }

            Array.ForEach(proofs, proof => forces.Learn(proof.Bars, proof.Survey, WorthKnowing));
            if (round > 0)
            {
                forces.KeepMoreInHand();
            }
        }

        return null;
    }

    /// <summary>The survey of the points that have one set of extras.</summary>
    private sealed record Proof(int Extras, SectionBars Bars, DesignBasis Basis, ImmutableArray<GoverningSearch> Survey)
    {
        public bool MeetsDetailing => BinForces.CanBeLaid(Basis, Bars);
    }
}
