using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>The mean friction of a solid on the hopper, whose surface may differ from the wall's.</summary>
internal static class HopperLining
{
    /// <summary>For the loads: on the hopper's surface, or on the flow study's lining if that is smoother.</summary>
    public static double Friction(Project project, string name) => OnSurface(project, name) * FlowShare(project);

    /// <summary>The friction of the flow study over that of the hopper's surface, and at most 1.</summary>
    public static double FlowShare(Project project) =>
        project.Flow?.WallFriction is { } angle
            ? Math.Min(1, Degrees.Tan(angle) / OnSurface(project, project.Product!.Name))
            : 1;

    /// <summary>A friction that the user measured on the wall changes as that of the table's solid does.</summary>
    public static double OnSurface(Project project, string name)
    {
        Product product = project.Product!;
        OwnSolid? own = SolidCatalogue.Own(product, name);
        double? InTable(string surface) => SolidsTable.Find(own?.Like ?? name, surface)?.WallFriction.Mean;
        double? change = InTable(project.Bottom.WallSurface ?? product.WallSurface) / InTable(product.WallSurface);
        return own?.HopperFriction ?? SolidCatalogue.Get(product, name).WallFriction.Mean * (change ?? 1);
    }

    /// <summary>Whether nothing tells the friction of a user's solid on a hopper that differs from the wall.</summary>
    public static bool IsUnknown(Project project, OwnSolid own) =>
        project.Bottom.WallSurface is { } surface
        && !surface.Equals(project.Product!.WallSurface, StringComparison.OrdinalIgnoreCase)
        && own.HopperFriction is null
        && SolidCatalogue.BaseOf(project.Product, own) is null;
}
