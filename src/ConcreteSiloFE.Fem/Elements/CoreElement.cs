using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Fem.Elements;

/// <summary>The trilinear orthotropic brick between two shells.</summary>
internal static class CoreElement
{
    /// <summary>Results, as means over the volume: σa, σb, σc, τab, τac, τbc.</summary>
    public const int Stresses = 6;

    private const int N = 48;
    private const int PaddedStresses = 8;

    public static (Vec3 A, Vec3 B, Vec3 C) Axes(Core core)
    {
        Vec3 a = core.Across.Unit;
        Vec3 c = a.Cross(core.Along).Unit;
        return (a, c.Cross(a), c);
    }

    public static ElementMatrices Matrices(FeModel model, Core core)
    {
        (Vec3 a, Vec3 b, Vec3 c) = Axes(core);
        (Vec3 First, Vec3 Second, double Modulus)[] components =
        [
            (a, a, core.Ea),
            (b, b, core.Eb),
            (c, c, core.Ec),
            (a, b, core.Gab),
            (a, c, core.Gac),
            (b, c, core.Gbc),
        ];
        double[] stiffness = new double[N * N];
        double[] recovery = new double[PaddedStresses * N];
        double[] loads = new double[N];
        Span<Vec3> gradients = stackalloc Vec3[8];
        Span<double> strain = stackalloc double[N];
        double volume = Math.Abs(Jacobians(model, core).Sum());
        for (int point = 0; point < 8; point++)
        {
            double weight = Math.Abs(Gradients(model, core, point, gradients));
            for (int k = 0; k < Stresses; k++)
            {
                (Vec3 first, Vec3 second, double modulus) = components[k];
                strain.Clear();
                for (int node = 0; node < 8; node++)
                {
                    Dense.Add(strain, 6 * node, gradients[node].Dot(first), second);
                    Dense.Add(strain, 6 * node, k < 3 ? 0 : gradients[node].Dot(second), first);
                }

                Dense.AddOuter(stiffness, modulus * weight, strain, strain);
                Dense.AddScaled(recovery.AsSpan(k * N, N), modulus * weight / volume, strain);
                Dense.AddScaled(loads, k < 3 ? modulus * weight : 0, strain);
            }
        }

        return new ElementMatrices(
            stiffness,
            recovery,
            [new FreeStrainEffect(loads, [-core.Ea, -core.Eb, -core.Ec, 0, 0, 0])]
        );
    }

    /// <summary>Why the brick cannot be analysed, or null.</summary>
    public static string? Fault(FeModel model, Core core)
    {
        double[] jacobians = Jacobians(model, core);
        double[] moduli = [core.Ea, core.Eb, core.Ec, core.Gab, core.Gac, core.Gbc];
        double least = 1e-12 * Math.Pow((model.Nodes[core.Nodes[6]] - model.Nodes[core.Nodes[0]]).Length, 3);
        bool hasVolume = jacobians.All(jacobian => jacobian > least) || jacobians.All(jacobian => jacobian < -least);
        return !hasVolume ? "it is folded or has no volume"
            : !moduli.All(modulus => modulus >= 0) ? "one of its moduli is negative"
            : !(core.Across.Unit.Cross(core.Along.Unit).Length > 1e-6) ? "its axes are parallel"
            : null;
    }

    private static Vec3 Natural(int node) => new(FlatQuad.Xi[node % 4], FlatQuad.Eta[node % 4], node < 4 ? -1 : 1);

    private static double[] Jacobians(FeModel model, Core core) =>
        [.. Enumerable.Range(0, 8).Select(point => Gradients(model, core, point, stackalloc Vec3[8]))];

    /// <summary>Finds the shape functions' gradients at a Gauss point, and returns the Jacobian.</summary>
    private static double Gradients(FeModel model, Core core, int point, Span<Vec3> gradients)
    {
        Vec3 at = Natural(point) / Math.Sqrt(3);
        Vec3 g1 = default,
            g2 = default,
            g3 = default;
        for (int node = 0; node < 8; node++)
        {
            Vec3 n = Natural(node);
            (double fx, double fy, double fz) = (1 + (n.X * at.X), 1 + (n.Y * at.Y), 1 + (n.Z * at.Z));
            gradients[node] = new Vec3(n.X * fy * fz, fx * n.Y * fz, fx * fy * n.Z) / 8;
            Vec3 position = model.Nodes[core.Nodes[node]] - model.Nodes[core.Nodes[0]];
            g1 += gradients[node].X * position;
            g2 += gradients[node].Y * position;
            g3 += gradients[node].Z * position;
        }

        double jacobian = g1.Dot(g2.Cross(g3));
        foreach (ref Vec3 gradient in gradients)
        {
            gradient =
                ((gradient.X * g2.Cross(g3)) + (gradient.Y * g3.Cross(g1)) + (gradient.Z * g1.Cross(g2))) / jacobian;
        }

        return jacobian;
    }
}
