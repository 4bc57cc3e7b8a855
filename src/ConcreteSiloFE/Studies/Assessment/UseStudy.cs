using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>The highest fill under a rule of operation.</summary>
/// <param name="Tonnes">In all compartments together.</param>
internal sealed record OperatingRule(Phrase Rule, double Height, double Tonnes);

/// <summary>Finds how much more a silo may hold if it is used with care.</summary>
internal sealed class UseStudy(Project project, SiloGeometry silo, Existing bars, Trials trials)
{
    /// <summary>In a larger block, like compartments are raised together.</summary>
    private const int MostRaisedAlone = 6;

    private int _count;

    public Verdict InFull(Project changed)
    {
        Report();
        return trials.InFull(changed, bars).Verdict;
    }

    /// <summary>For a project that differs only in its fills from that of the first trial.</summary>
    public Verdict Guess(Project changed)
    {
        Report();
        return trials.Guess(trials.Reanalysed(changed, IgnoresTheFill), bars, everywhere: false).Verdict;
    }

    /// <summary>Raises the compartments in turn from a fill that they all may take, the largest first.</summary>
    public ImmutableArray<AllowedFill> EachRaised(double common)
    {
        Project allowed = OwnerStudy.FilledTo(project, common);
        double ceiling = OwnerStudy.Ceiling(project, silo);
        IEnumerable<IGrouping<int, Compartment>> groups = CompartmentUse
            .Of(project, silo)
            .Where(use => !use.Solids.IsEmpty)
            .Select(use => use.Compartment)
            .OrderByDescending(compartment => Math.Round(compartment.Area, 3))
            .GroupBy(compartment =>
                silo.Compartments.Length <= MostRaisedAlone
                    ? compartment.Index
                    : silo.KindOfCell.ElementAtOrDefault(compartment.Index)
                        + (compartment.Index < silo.Cells.Length ? 1 : 0)
            );
        foreach (IGrouping<int, Compartment> alike in common < ceiling ? groups : [])
        {
            Project before = allowed;
            Project At(double height) =>
                before with
                {
                    Compartments =
                    [
                        .. before.Compartments,
                        .. alike.Select(each => new CompartmentOptions { Name = each.Name, FillHeight = height }),
                    ],
                };
            var search = new FillSearch(ceiling, height => InFull(At(height)), height => Guess(At(height)));
            search.Know(common, Guess(before));
            allowed =
                search.Highest(verdict => verdict.Worst).Height is { } found && found > common ? At(found) : before;
        }

        return AllowedFill.Of(allowed, silo);
    }

    /// <summary>The rules that raise the fill above a height, each by itself.</summary>
    public IEnumerable<OperatingRule> Rules(double without)
    {
        foreach ((Phrase rule, Project kept) in without < OwnerStudy.Ceiling(project, silo) ? Candidates() : [])
        {
            var study = new UseStudy(kept, silo, bars, trials.Afresh());
            FillSearch search = OwnerStudy.SearchOf(kept, silo, study.InFull(kept), study.InFull, study.Guess);
            if (search.Highest(verdict => verdict.Worst).Height is { } height && height > without)
            {
                yield return new OperatingRule(
                    rule,
                    height,
                    AllowedFill.Of(OwnerStudy.FilledTo(kept, height), silo).Sum(fill => fill.Tonnes)
                );
            }
        }
    }

    /// <summary>Part fills lie at fixed levels. A table of the user's hangs from the surface.</summary>
    private bool IgnoresTheFill(LoadCase loadCase) =>
        CompartmentTerms.IsOfPartFill(loadCase)
        || (
            loadCase.Action
                is ActionKind.SelfWeight
                    or ActionKind.Permanent
                    or ActionKind.Imposed
                    or ActionKind.Wind
                    or ActionKind.Snow
                    or ActionKind.Prestress
            && project.Loads.All(load => load.Table.Count == 0)
        );

    private IEnumerable<(Phrase Rule, Project Project)> Candidates()
    {
        Product product = project.Product!;
        if (CompartmentUse.Of(project, silo).Any(use => use.Compartment.IsBetween && !use.Solids.IsEmpty))
        {
            yield return (Phrase.Of($"the interstices are left empty"), OwnerStudy.WithoutInterstices(project, silo));
        }

        // A hopper's outlet cannot be moved.
        if (project.Bottom is { OutletEccentricity: > 0, Type: not BottomType.Hopper })
        {
            yield return (
                Phrase.Of($"it is discharged through the centre only"),
                project with
                {
                    Bottom = project.Bottom with { OutletEccentricity = 0 },
                }
            );
        }

        if (product.FillingEccentricity > 0 || project.Compartments.Any(own => own.FillingEccentricity > 0))
        {
            CompartmentOptions[] centred =
            [
                .. project.Compartments.Select(own => own with { FillingEccentricity = null }),
            ];
            yield return (
                Phrase.Of($"it is filled at the centre only"),
                project with
                {
                    Product = product with { FillingEccentricity = 0 },
                    Compartments = centred,
                }
            );
        }

        if (
            project.Thermal is { } thermal
            && (thermal.FillingTemperature ?? thermal.ProductTemperature) > thermal.OutsideTemperature
        )
        {
            Thermal cool = thermal with
            {
                FillingTemperature = null,
                ProductTemperature = null,
                OutsideTemperature = null,
            };
            yield return (
                Phrase.Of($"no hot product is stored"),
                project with
                {
                    Thermal = cool is { UniformRise: 0, UniformFall: 0, WallCooling: 0 } ? null : cool,
                }
            );
        }

        if (product.Alternatives.Count > 0)
        {
            yield return (
                Phrase.Of($"only {product.Name} is stored"),
                project with
                {
                    Product = product with { Alternatives = [] },
                }
            );
        }
    }

    private void Report() => trials.Report(FormattableString.Invariant($"Trying another use ({++_count})"));
}
