using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Earthquake;

/// <summary>A fill pattern at one height of fill. Each has its own masses, and so its own modes.</summary>
/// <param name="Height">Null at the allowed fill.</param>
/// <param name="Contents">The compartments that are not empty.</param>
internal sealed record SeismicFill(string Pattern, double? Height, ImmutableArray<CompartmentTerms> Contents)
{
    private static readonly double[] SharesOfWall = [0.25, 0.5, 0.75];

    public string CaseName => $"seismic/{Pattern}{(Height is { } height ? CompartmentTerms.NameOf(height) : "")}";

    public static ImmutableArray<SeismicFill> All(
        SiloGeometry silo,
        Seismic seismic,
        ImmutableArray<CompartmentTerms> compartments
    )
    {
        ImmutableArray<CompartmentTerms> fillable = compartments.RemoveAll(terms => terms.Use.Solids.IsEmpty);
        SeismicFill Listed(SeismicPattern pattern) =>
            new(
                pattern.Name.Trim(),
                null,
                fillable.RemoveAll(terms =>
                    !pattern.Full.Any(name => CompartmentUse.Names(name, terms.Use.Compartment))
                )
            );
        SeismicFill[] patterns =
        [
            .. fillable.IsEmpty ? [] : new[] { new SeismicFill(SeismicAction.AllFull, null, fillable) },
            new(SeismicAction.AllEmpty, null, []),
            .. seismic.Patterns.Select(Listed),
        ];
        return [.. patterns.SelectMany(pattern => pattern.PartFills(silo).Prepend(pattern))];
    }

    private static double Nearest(SiloGeometry silo, CompartmentTerms terms, double height) =>
        FillLevels.Of(silo, terms.Use.Solids[0].Column).MinBy(level => Math.Abs(level.Height - height)).Height;

    /// <summary>A lighter silo has a shorter period, and so may take a higher acceleration.</summary>
    private IEnumerable<SeismicFill> PartFills(SiloGeometry silo)
    {
        if (Contents is not [var first, ..] || !FillLevels.AreStepped(silo))
        {
            return [];
        }

        CompartmentTerms Near(CompartmentTerms terms, double height) =>
            terms.PartFills.FirstOrDefault(fill => fill.Level?.Height == Nearest(silo, terms, height), terms);
        double wall = silo.WallHeight;
        return SharesOfWall
            .Select(share => share * wall)
            .Concat(first.Use.Solids[0].Column.ClassLimits().Take(1).Where(limit => limit < wall))
            .Select(height => Nearest(silo, first, height))
            .Distinct()
            .Order()
            .Select(height => new SeismicFill(Pattern, height, [.. Contents.Select(terms => Near(terms, height))]))
            .Where(part => part.Contents.Any(fill => fill.Level is not null));
    }
}
