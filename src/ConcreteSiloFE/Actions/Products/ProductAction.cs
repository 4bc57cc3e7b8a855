using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>The stored product in every compartment.</summary>
internal static class ProductAction
{
    public static void Add(
        Project project,
        SiloGeometry silo,
        ImmutableArray<CompartmentTerms> compartments,
        ActionLog log
    )
    {
        List<(CompartmentTerms Terms, StoredSolid Store)> all =
        [
            .. compartments.SelectMany(terms => terms.Use.Solids.Select(stored => (terms, stored))),
        ];
        int placed = all.Count(entry => PatchCases.ArePlaced(silo, entry.Store.FilledTo(entry.Store.WallHeight)));
        foreach ((CompartmentTerms terms, StoredSolid stored) in all)
        {
            var patches = new PatchCases(silo, terms.Use.Compartment, stored, placed);
            foreach (CompartmentTerms fill in terms.AllFills.Where(fill => fill.HasProductLoads))
            {
                new ProductCases(fill, fill.Use.Solids[terms.Use.Solids.IndexOf(stored)], log).Add(patches);
            }

            string name = terms.Use.Compartment.Name;
            log.Parameters.AddRange(
                new ProductTopic(silo, stored).Parameters(
                    terms.Use.Solids[0] == stored ? name : $"{name}/{stored.Solid.Name}"
                )
            );
        }

        foreach (
            IGrouping<StoredSolid, string> group in all.GroupBy(
                entry => entry.Store,
                entry => entry.Terms.Use.Compartment.Name
            )
        )
        {
            string names = string.Join(", ", group);
            log.Topics.Add(new ProductTopic(silo, group.Key).Of(names));
            log.Notices.AddRange(new ProductNotices(project, silo, group.Key, names, placed).All());
            log.Notices.AddRange(OperationNotices.Of(project, group.Key));
        }

        if (all.Count > 0)
        {
            log.Notices.Add(FillLevels.Describe(silo, project.Product!.FillSteps));
            ExplosionAction.Add(
                project,
                compartments.Select(terms => terms.Use).Where(use => !use.Solids.IsEmpty),
                log
            );
        }
    }
}
