using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Fem.Elements;

/// <summary>The two-node Timoshenko beam, which is exact for loads at its ends.</summary>
internal static class BeamElement
{
    /// <summary>Results at each end, on the face that looks along +x: N, Vy, Vz, T, My, Mz.</summary>
    public const int Resultants = 6;

    private const int N = 12;
    private const double ShearCorrection = 5.0 / 6;

    public static (Vec3 X, Vec3 Y, Vec3 Z) Axes(FeModel model, Beam beam)
    {
        Vec3 x = (model.Nodes[beam.N2] - model.Nodes[beam.N1]).Unit;
        Vec3 y = beam.DepthAxis.Cross(x).Unit;
        return (x, y, x.Cross(y));
    }

    /// <summary>Saint-Venant's series for a rectangle.</summary>
    public static double TorsionConstant(double width, double depth)
    {
        double thin = Math.Min(width, depth);
        double wide = Math.Max(width, depth);
        double sum = 0;
        for (int n = 1; n < 60; n += 2)
        {
            sum += Math.Tanh(n * Math.PI * wide / (2 * thin)) / Math.Pow(n, 5);
        }

        return wide * Math.Pow(thin, 3) / 3 * (1 - (192 / Math.Pow(Math.PI, 5) * thin / wide * sum));
    }

    public static ElementMatrices Matrices(FeModel model, Beam beam)
    {
        (Vec3 x, Vec3 y, Vec3 z) = Axes(model, beam);
        double length = (model.Nodes[beam.N2] - model.Nodes[beam.N1]).Length;
        (double e, double g) = (beam.Material.E, beam.Material.ShearModulus);
        double area = beam.Width * beam.Depth;
        double iy = area * beam.Depth * beam.Depth / 12;
        double iz = area * beam.Width * beam.Width / 12;
        double Sway(double inertia) =>
            1 / ((length / (ShearCorrection * g * area)) + (Math.Pow(length, 3) / (12 * e * inertia)));

        // At midspan the six section forces are uncoupled: each is a stiffness times the relative movement of the two
        // halves.
        double torsion = g * TorsionConstant(beam.Width, beam.Depth);
        double[] rigidities =
        [
            e * area / length,
            Sway(iz),
            Sway(iy),
            torsion / length,
            e * iy / length,
            e * iz / length,
        ];
        Vec3[] axes = [x, y, z];
        double[] stiffness = new double[N * N];
        double[] recovery = new double[2 * Resultants * N];
        Span<double> rows = recovery;
        Span<double> movement = stackalloc double[N];
        for (int k = 0; k < Resultants; k++)
        {
            movement.Clear();
            Vec3 axis = axes[k % 3];
            for (int end = 0; end < 2; end++)
            {
                Dense.Add(movement, (6 * end) + (k < 3 ? 0 : 3), (2 * end) - 1, axis);
                Dense.Add(movement, (6 * end) + 3, k < 3 ? -0.5 * length : 0, x.Cross(axis));
            }

            Dense.AddOuter(stiffness, rigidities[k], movement, movement);
            Dense.AddScaled(rows.Row(k, N), rigidities[k], movement);
            Dense.AddScaled(rows.Row(Resultants + k, N), rigidities[k], movement);
        }

        for (int end = 0; end < 2; end++)
        {
            double fromMidspan = (end - 0.5) * length;
            Dense.AddScaled(rows.Row((Resultants * end) + 4, N), fromMidspan, rows.Row(2, N));
            Dense.AddScaled(rows.Row((Resultants * end) + 5, N), -fromMidspan, rows.Row(1, N));
        }

        double[] loads = new double[N];
        Dense.Add(loads, 0, -e * area, x);
        Dense.Add(loads, 6, e * area, x);
        double[] restrained = new double[2 * Resultants];
        restrained[0] = restrained[Resultants] = -e * area;
        return new ElementMatrices(stiffness, recovery, [new FreeStrainEffect(loads, restrained)]);
    }

    /// <summary>Why the beam cannot be analysed, or null.</summary>
    public static string? Fault(FeModel model, Beam beam)
    {
        Vec3 span = model.Nodes[beam.N2] - model.Nodes[beam.N1];
        return !(beam.Width > 0 && beam.Depth > 0) ? "its section has no area"
            : !(span.Length > 0) ? "it has no length"
            : !(span.Unit.Cross(beam.DepthAxis.Unit).Length > 1e-6) ? "its depth lies along its length"
            : beam.Material.Fault;
    }
}
