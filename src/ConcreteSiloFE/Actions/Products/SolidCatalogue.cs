using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>Finds a solid by name among the user's own and those of Table E.1.</summary>
internal static class SolidCatalogue
{
    public static IEnumerable<string> Names(Product product) =>
        product.Solids.Select(own => own.Name).Concat(SolidsTable.Names).Distinct();

    public static bool Has(Product product, string name) =>
        Names(product).Any(known => SolidsTable.SameName(known, name));

    /// <summary>The solid of the table that supplies what an own solid leaves out.</summary>
    public static BulkSolid? BaseOf(Product product, OwnSolid own) =>
        SolidsTable.Find(own.Like ?? own.Name, product.WallSurface);

    public static OwnSolid? Own(Product product, string name) =>
        product.Solids.FirstOrDefault(entry => SolidsTable.SameName(entry.Name, name));

    /// <summary>The project must be valid.</summary>
    public static BulkSolid Get(Product product, string name)
    {
        OwnSolid? own = Own(product, name);
        BulkSolid solid = own is null ? SolidsTable.Find(name, product.WallSurface)! : Describe(product, own);

        // That the named product is no powder says nothing of its alternatives.
        bool? powder = product.Powder == true || SolidsTable.SameName(name, product.Name) ? product.Powder : null;
        return solid with { IsPowder = own?.Powder ?? powder ?? solid.IsPowder };
    }

    private static BulkSolid Describe(Product product, OwnSolid own)
    {
        BulkSolid? like = BaseOf(product, own);
        var ratio = new Scattered(
            own.LateralRatio ?? like!.LateralRatio.Mean,
            own.LateralRatioFactor ?? like!.LateralRatio.Factor
        );
        var friction = new Scattered(
            own.WallFriction ?? like!.WallFriction.Mean,
            own.WallFrictionFactor ?? like!.WallFriction.Factor
        );
        bool ownScatter = (own.WallFrictionFactor ?? own.LateralRatioFactor) is not null;
        double estimate = ownScatter ? BulkSolid.EstimatePatchFactor(friction.Factor, ratio.Factor) : 0;
        return new BulkSolid
        {
            Name = own.Name.Trim(),
            UnitWeight = own.UnitWeight ?? like!.UnitWeight,
            LowerUnitWeight = own.UnitWeight is null ? like!.LowerUnitWeight : null,
            ReposeAngle = own.ReposeAngle ?? like!.ReposeAngle,
            InternalFriction = new(
                own.InternalFriction ?? like!.InternalFriction.Mean,
                own.InternalFrictionFactor ?? like!.InternalFriction.Factor
            ),
            LateralRatio = ratio,
            WallFriction = friction,
            PatchFactor = own.PatchFactor ?? Math.Max(estimate, like?.PatchFactor ?? BulkSolid.LeastPatchFactor),
            DustExplosion = own.DustExplosion ?? like?.DustExplosion ?? false,
            IsPowder = like?.IsPowder ?? false,
            Interlocking = own.Interlocking ?? like?.Interlocking ?? false,
            UnloadingModulus = own.UnloadingModulus * 1000,
        };
    }
}
