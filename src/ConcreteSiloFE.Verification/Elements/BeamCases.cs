using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using static ConcreteSiloFE.Verification.VerificationCase;

namespace ConcreteSiloFE.Verification.Elements;

/// <summary>A cantilever 0.3 m wide and 0.6 m deep, set askew to the global axes.</summary>
internal static class BeamCases
{
    private const double E = 30e6,
        G = E / 2.4,
        Width = 0.3,
        Depth = 0.6,
        Area = Width * Depth;
    private const double Iy = Area * Depth * Depth / 12,
        Iz = Area * Width * Width / 12;
    private const double Density = 2.5,
        Short = 2,
        Long = 12;
    private const string Timoshenko = "PL³/3EI + 6PL/5GA";

    private static readonly Vec3 X = new Vec3(2, 1, 2).Unit;
    private static readonly Vec3 Z = new Vec3(1, 0, -1).Unit;
    private static readonly Vec3 Y = Z.Cross(X);

    public static IEnumerable<VerificationCase> Cases()
    {
        static double Deflection(double inertia) =>
            100 * ((Math.Pow(Short, 3) / (3 * E * inertia)) + (1.2 * Short / (G * Area)));
        double twist = 10 * Short / (G * 0.2287 * Depth * Math.Pow(Width, 3));
        double frequency = 1.875104 * 1.875104 / Math.Tau * Math.Sqrt(E * Iz / (Density * Area * Math.Pow(Long, 4)));
        var modes = new Lazy<Modes>(Vibrate);
        return
        [
            Percent("Beam: deflection along the depth, m", Deflection(Iy), 1e-6, Timoshenko, () =>
                Tip(100 * Z, default).Move.Dot(Z)
            ),
            Percent("Beam: deflection along the width, m", Deflection(Iz), 1e-6, Timoshenko, () =>
                Tip(100 * Y, default).Move.Dot(Y)
            ),
            Percent("Beam: extension, m", 100 * Short / (E * Area), 1e-6, "PL/EA", () =>
                Tip(100 * X, default).Move.Dot(X)
            ),
            Percent("Beam: twist, rad", twist, 0.1, "TL/GJ, with Saint-Venant's J = 0.2287·h·b³", () =>
                Tip(default, 10 * X).Turn.Dot(X)
            ),
            Percent("Beam: first frequency, Hz", frequency, 0.5, "Euler-Bernoulli cantilever", () =>
                modes.Value.Items[0].Frequency
            ),
            Percent("Beam: share of the mass in the first mode", 0.6131, 0.5, "Euler-Bernoulli cantilever", () =>
                Math.Pow(modes.Value.Items[0].Participation.Length, 2) / modes.Value.TotalMass.X
            ),
        ];
    }

    private static FactorisedModel Cantilever(double length, int elements) =>
        FactorisedModel.Create(
            new FeModel
            {
                Nodes = [.. Enumerable.Range(0, elements + 1).Select(node => length * node / elements * X)],
                Beams =
                [
                    .. Enumerable
                        .Range(0, elements)
                        .Select(node => new Beam(node, node + 1, Width, Depth, new Material(E, 0.2), Z)),
                ],
                Restraints = [new Restraint(0, Freedoms.All)],
            }
        );

    private static (Vec3 Move, Vec3 Turn) Tip(Vec3 force, Vec3 moment)
    {
        using FactorisedModel beam = Cantilever(Short, 2);
        Solution solution = beam.Solve([new LoadSet { Forces = [new NodalLoad(2, force, moment)] }]);
        return (solution.Translation(2, 0), solution.Rotation(2, 0));
    }

    private static Modes Vibrate()
    {
        const int N = 24;
        using FactorisedModel beam = Cantilever(Long, N);
        Vec3 mass = Density * Area * Long / N * new Vec3(1, 1, 1);
        return ModalAnalysis.Solve(
            beam,
            [.. Enumerable.Range(0, N + 1).Select(node => node is 0 or N ? 0.5 * mass : mass)],
            2
        );
    }
}
