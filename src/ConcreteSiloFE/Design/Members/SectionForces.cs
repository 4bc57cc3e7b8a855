using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Design.Members;

/// <summary>
/// The forces in a column or beam, in kN and kNm, with tension positive. My bends it in the plane of its depth.
/// </summary>
internal readonly record struct SectionForces(
    double N = 0,
    double Vy = 0,
    double Vz = 0,
    double T = 0,
    double My = 0,
    double Mz = 0
)
{
    private const int MomentDirections = 16;

    public static ImmutableArray<CaseColumn> Columns { get; } =
    [
        new("N_Ed", "kN", 0),
        new("V_y", "kN", 1),
        new("V_z", "kN", 2),
        new("T_Ed", "kNm", 3),
        new("M_y", "kNm", 4),
        new("M_z", "kNm", 5),
    ];

    public static SectionForces From(in Resultants values) =>
        new(values[0], values[1], values[2], values[3], values[4], values[5]);

    /// <summary>
    /// The normals to a section's failure surface, roughly: whichever combination governs is largest along one of them.
    /// </summary>
    public static EffectSet Effects(double width, double depth)
    {
        double[] signs = [-1, 0, 1];
        double[] axialWeights = [-1, -0.5, -0.3, -0.15, 0, 0.15, 0.25, 0.32, 0.38, 0.43, 0.47, 0.5];
        double thinnest = Math.Min(width, depth);
        IEnumerable<SectionForces> bending =
            from step in Enumerable.Range(0, MomentDirections)
            let angle = 360.0 * step / MomentDirections

            // A lightly reinforced section turns about its edge or corner, and is then most sensitive to its axial
            // force.
            let toCorner = Math.Abs(Degrees.Cos(angle)) + Math.Abs(Degrees.Sin(angle))
            from axial in axialWeights
            select new SectionForces(
                axial > 0 ? axial * toCorner : axial,
                My: Degrees.Cos(angle) / depth,
                Mz: Degrees.Sin(angle) / width
            );
        IEnumerable<SectionForces> shear =
            from across in signs
            from down in signs
            from torque in signs
            from axial in signs[1..]
            select new SectionForces(0.12 * axial, across, down, 1.5 * torque / thinnest);
        IEnumerable<SectionForces> twisted =
            from torque in signs
            from aboutY in signs
            from aboutZ in signs
            select new SectionForces(0.45, T: 2 * torque / thinnest, My: aboutY / depth, Mz: aboutZ / width);
        return new EffectSet([
            .. bending
                .Concat(shear)
                .Concat(twisted)
                .Append(new(-1))
                .Where(effect => effect != default)
                .Select(AsEffect),
        ]);
    }

    private static Resultants AsEffect(SectionForces weights) =>
        new(weights.N, weights.Vy, weights.Vz, weights.T, weights.My, weights.Mz);
}
