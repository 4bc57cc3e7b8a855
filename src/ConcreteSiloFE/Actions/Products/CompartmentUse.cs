using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>
/// What a compartment may hold: the <c>product</c> section with the entries of <c>compartments</c> laid over it.
/// </summary>
/// <param name="Solids">One for each solid; none if it is never filled.</param>
/// <param name="SurfaceLevel">The level of the equivalent surface.</param>
internal sealed record CompartmentUse(Compartment Compartment, ImmutableArray<StoredSolid> Solids, double SurfaceLevel)
{
    public const string AllCells = "cells";
    public const string AllInterstices = "interstices";

    /// <summary>By compartment. Compartments that are alike share their stores.</summary>
    public static ImmutableArray<CompartmentUse> Of(Project project, SiloGeometry silo)
    {
        Dictionary<StoredSolid, StoredSolid> known = [];
        return [.. silo.Compartments.Select(compartment => Of(project, silo, compartment, known))];
    }

    /// <summary>The same solids up to another height above the foot of the wall.</summary>
    public CompartmentUse FilledTo(double height) =>
        this with
        {
            Solids = [.. Solids.Select(stored => stored.FilledTo(height))],
            SurfaceLevel = SurfaceLevel - Solids[0].Column.Hc + height,
        };

    /// <summary>Whether a name stands for the compartment, or for a group that it is in.</summary>
    public static bool Names(string name, Compartment compartment) =>
        Spelling.Match(name, [compartment.Name, compartment.IsBetween ? AllInterstices : AllCells]) is not null;

    private static CompartmentUse Of(
        Project project,
        SiloGeometry silo,
        Compartment compartment,
        Dictionary<StoredSolid, StoredSolid> known
    )
    {
        List<CompartmentOptions> entries =
        [
            .. project.Compartments.Where(entry => Names(entry.Name, compartment)).Reverse(),
        ];
        if (project.Product is not { } product || entries is [{ Empty: true }, ..])
        {
            return new CompartmentUse(compartment, [], silo.TopLevel);
        }

        T? Latest<T>(Func<CompartmentOptions, T?> key)
            where T : struct => entries.Select(key).FirstOrDefault(value => value is not null);

        bool isCell = !compartment.IsBetween;
        double hc = Latest(entry => entry.FillHeight) ?? product.FillHeight ?? silo.WallHeight;
        var column = new SolidColumn(compartment.Area, compartment.Perimeter, compartment.Dc, hc)
        {
            IsCircular = compartment.Shape == CompartmentShape.Circular,
            HasFlatBottom = compartment.Hopper is null,
            HasAeratedBottom = product.AeratedBottom,
            National = project.NationalAnnex.Actions.Silos,
            FillingEccentricity = Latest(entry => entry.FillingEccentricity)
                ?? (isCell ? product.FillingEccentricity : 0),
            OutletEccentricity = compartment.OutletEccentricity,
        };
        IEnumerable<string> names = entries.Find(entry => entry.Products.Count > 0)?.Products
            ?? [product.Name, .. product.Alternatives];
        IEnumerable<StoredSolid> solids = names
            .Select(name => new StoredSolid(
                SolidCatalogue.Get(product, name),
                column,
                compartment.Hopper,
                product,
                Latest(entry => entry.ActionClass) ?? product.ActionClass
            )
            {
                WallHeight = silo.WallHeight,
                Cone = compartment.Cone,
                OwnThickness = silo.Cells.ElementAtOrDefault(compartment.Index)?.OwnThickness,
                HopperFriction = compartment is { Hopper: null, Cone: null }
                    ? null
                    : HopperLining.Friction(project, name),
            })
            .Distinct()
            .Select(stored => known.TryAdd(stored, stored) ? stored : known[stored]);
        return new CompartmentUse(compartment, [.. solids], silo.FootLevel + hc);
    }
}
