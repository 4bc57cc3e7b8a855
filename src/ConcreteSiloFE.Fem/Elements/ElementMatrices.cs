namespace ConcreteSiloFE.Fem.Elements;

/// <summary>
/// What the analysis needs of an element, over the six global freedoms of each of its nodes. Matrices are row-major.
/// </summary>
/// <param name="Stiffness">Nodal forces from nodal displacements.</param>
/// <param name="Recovery">Results from nodal displacements. The rows are padded to a multiple of four.</param>
/// <param name="FreeStrains">The effects of each kind of unit free strain.</param>
internal sealed record ElementMatrices(
    double[] Stiffness,
    double[] Recovery,
    ImmutableArray<FreeStrainEffect> FreeStrains
);

/// <summary>
/// The nodal loads that stand for a unit free strain, and the element's results when that strain is fully restrained.
/// </summary>
internal sealed record FreeStrainEffect(double[] Loads, double[] RestrainedResults);
