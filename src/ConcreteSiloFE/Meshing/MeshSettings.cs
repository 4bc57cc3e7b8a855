using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Meshing;

/// <summary>What the mesh takes from a project, besides its geometry.</summary>
/// <param name="Size">Of the elements; null to choose it from the geometry.</param>
/// <param name="UnitWeight">Of the concrete, in kN/m³.</param>
internal sealed record MeshSettings(double? Size, Material Material, double UnitWeight)
{
    private const double KilopascalsPerMegapascal = 1000;

    public static MeshSettings Of(Project project)
    {
        double modulus = KilopascalsPerMegapascal * SiloMaterials.Of(project).Concrete.Ecm;
        return new MeshSettings(
            project.Mesh.Size,
            new Material(modulus, project.Concrete.Poisson),
            project.Concrete.UnitWeight
        );
    }

    public double SizeFor(SiloGeometry silo) => Size ?? Spacing.DefaultSize(silo);
}
