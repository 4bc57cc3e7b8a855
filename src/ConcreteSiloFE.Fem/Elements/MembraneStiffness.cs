namespace ConcreteSiloFE.Fem.Elements;

/// <summary>
/// The shell's action in its plane: a bilinear field with four incompatible modes (Taylor, Beresford and Wilson, 1976),
/// and drilling rotations tied to the field's own rotation (Hughes and Brezzi, 1989).
/// </summary>
internal static class MembraneStiffness
{
    private const int N = FlatQuad.Freedoms;
    private const int Modes = 4;
    private const int Extended = N + Modes;

    /// <summary>The drilling tie at the centre, as a share of the shear rigidity.</summary>
    private const double MeanTie = 0.1;

    /// <summary>
    /// The tie of the drilling rotation's variation. It only removes spurious modes; more would lock a curved shell.
    /// </summary>
    private const double VaryingTie = 1e-3;

    public static FreeStrainEffect Add(
        FlatQuad quad,
        PlaneStress law,
        double drillingScale,
        Span<double> stiffness,
        Span<double> recovery
    )
    {
        Span<double> extended = stackalloc double[Extended * Extended];
        Span<double> strains = stackalloc double[4 * 3 * Extended];
        Span<double> slip = stackalloc double[Extended];
        double tie = drillingScale * law.ShearRigidity;
        for (int point = 0; point < 4; point++)
        {
            QuadPoint at = quad.GaussPoint(point);
            Strains(quad, at, strains.Row(point, 3 * Extended));
            law.AddStiffness(extended, at.Weight, strains.Row(point, 3 * Extended));
            DrillingSlip(quad, at, slip);
            Dense.AddOuter(extended, VaryingTie * tie * at.Weight, slip, slip);
        }

        DrillingSlip(quad, quad.Centre, slip);
        Dense.AddOuter(extended, MeanTie * tie * quad.Area, slip, slip);
        Condense(extended, strains);
        for (int row = 0; row < N; row++)
        {
            Dense.AddScaled(stiffness.Row(row, N), 1, extended.Row(row, Extended)[..N]);
        }

        double[] loads = new double[N];
        Span<double> condensed = stackalloc double[3 * N];
        for (int point = 0; point < 4; point++)
        {
            for (int row = 0; row < 3; row++)
            {
                strains.Row((3 * point) + row, Extended)[..N].CopyTo(condensed.Row(row, N));
            }

            law.AddPoint(recovery, 0, loads, point, quad.GaussPoint(point).Weight, condensed);
        }

        return new FreeStrainEffect(loads, ShellElement.Biaxial(0, -law.BiaxialRigidity));
    }

    private static void Strains(FlatQuad quad, QuadPoint at, Span<double> rows)
    {
        for (int corner = 0; corner < 4; corner++)
        {
            Vec3 g = at.ShapeGradient(corner);
            quad.AddTranslation(rows.Row(0, Extended), corner, new Vec3(g.X, 0, 0));
            quad.AddTranslation(rows.Row(1, Extended), corner, new Vec3(0, g.Y, 0));
            quad.AddTranslation(rows.Row(2, Extended), corner, new Vec3(g.Y, g.X, 0));
        }

        for (int bubble = 0; bubble < 2; bubble++)
        {
            Vec3 g = BubbleGradient(quad, at, bubble);
            int u = N + (2 * bubble);
            rows[u] = rows[(2 * Extended) + u + 1] = g.X;
            rows[Extended + u + 1] = rows[(2 * Extended) + u] = g.Y;
        }
    }

    /// <summary>The rotation of the displacement field, less the drilling rotation.</summary>
    private static void DrillingSlip(FlatQuad quad, QuadPoint at, Span<double> row)
    {
        row.Clear();
        for (int corner = 0; corner < 4; corner++)
        {
            quad.AddTranslation(row, corner, 0.5 * Vec3.UnitZ.Cross(at.ShapeGradient(corner)));
            quad.AddRotation(row, corner, -at.Shape(corner) * Vec3.UnitZ);
        }

        for (int bubble = 0; bubble < 2; bubble++)
        {
            Vec3 g = BubbleGradient(quad, at, bubble);
            row[N + (2 * bubble)] = -0.5 * g.Y;
            row[N + (2 * bubble) + 1] = 0.5 * g.X;
        }
    }

    /// <summary>
    /// The gradient of 1 − ξ² or 1 − η², taken with the centre's Jacobian so that its mean is zero and the patch test
    /// holds.
    /// </summary>
    private static Vec3 BubbleGradient(FlatQuad quad, QuadPoint at, int bubble) =>
        quad.Centre.Weight
        / at.Weight
        * (bubble == 0 ? quad.Centre.Gradient(-2 * at.Xi, 0) : quad.Centre.Gradient(0, -2 * at.Eta));

    /// <summary>Eliminates the incompatible modes from the stiffness and from the rows of strains.</summary>
    private static void Condense(Span<double> stiffness, Span<double> strains)
    {
        for (int mode = Extended - 1; mode >= N; mode--)
        {
            Span<double> pivotRow = stiffness.Row(mode, Extended);
            for (int row = 0; row < mode + (strains.Length / Extended); row++)
            {
                Span<double> target = row < mode ? stiffness.Row(row, Extended) : strains.Row(row - mode, Extended);
                Dense.AddScaled(target, -target[mode] / pivotRow[mode], pivotRow[..mode]);
            }
        }
    }
}
