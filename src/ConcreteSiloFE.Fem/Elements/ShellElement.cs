using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Fem.Elements;

/// <summary>The four-node shell. Its free strains are the membrane strain, then the curvature.</summary>
internal static class ShellElement
{
    /// <summary>Results at each corner: n11, n22, n12, m11, m22, m12, v1, v2.</summary>
    public const int Resultants = 8;

    private const double ShearCorrection = 5.0 / 6;

    public static ElementMatrices Matrices(FeModel model, Shell shell, double drillingScale = 1)
    {
        var quad = new FlatQuad(model, shell);
        (double e, double nu) = shell.Material;
        double t = shell.Thickness;
        var stretching = new PlaneStress(e * t / (1 - (nu * nu)), nu);
        var bending = new PlaneStress(stretching.Rigidity * t * t / 12, nu);
        double[] stiffness = new double[FlatQuad.Freedoms * FlatQuad.Freedoms];
        double[] recovery = new double[4 * Resultants * FlatQuad.Freedoms];
        FreeStrainEffect strain = MembraneStiffness.Add(quad, stretching, drillingScale, stiffness, recovery);
        FreeStrainEffect curvature = new DkmqPlate(quad, bending, ShearCorrection * stretching.ShearRigidity).Add(
            stiffness,
            recovery
        );
        return new ElementMatrices(stiffness, recovery, [strain, curvature]);
    }

    /// <summary>Why the shell cannot be analysed, or null.</summary>
    public static string? Fault(FeModel model, Shell shell)
    {
        if (!(shell.Thickness > 0))
        {
            return "its thickness is not positive";
        }

        var quad = new FlatQuad(model, shell);
        Vec3 diagonal = model.Nodes[shell.N3] - model.Nodes[shell.N1];
        if (!(diagonal.Cross(model.Nodes[shell.N4] - model.Nodes[shell.N2]).Length > 1e-9 * diagonal.Dot(diagonal)))
        {
            return "it has no area";
        }

        if (!(quad.Axes.E3.Dot(shell.Outward.Unit) > 1e-6 && quad.Axes.E3.Cross(shell.Axis1.Unit).Length > 1e-6))
        {
            return "its axes do not fit its plane";
        }

        for (int corner = 0; corner < 4; corner++)
        {
            // A straight corner is allowed, since nothing is evaluated there.
            double ratio = quad.At(FlatQuad.Xi[corner], FlatQuad.Eta[corner]).Jacobian / quad.Centre.Jacobian;
            if (!(ratio > -1e-6 && quad.Side(corner).Length > 1e-9 * diagonal.Length))
            {
                return "it is folded, concave or has a side of no length";
            }
        }

        return shell.Material.Fault;
    }

    /// <summary>Results that have one value in two successive resultants of every corner.</summary>
    public static double[] Biaxial(int first, double value)
    {
        double[] results = new double[4 * Resultants];
        for (int corner = 0; corner < 4; corner++)
        {
            results.AsSpan((Resultants * corner) + first, 2).Fill(value);
        }

        return results;
    }
}
