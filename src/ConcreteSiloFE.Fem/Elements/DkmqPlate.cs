namespace ConcreteSiloFE.Fem.Elements;

/// <summary>
/// The shell's bending and transverse shear: the discrete Kirchhoff-Mindlin quadrilateral (Katili, 1993).
/// The tilt along each side is quadratic, and that side behaves as a Timoshenko beam, so thick and thin plates are both
/// right.
/// </summary>
internal sealed class DkmqPlate
{
    private const int N = FlatQuad.Freedoms;
    private const int FirstMoment = 3;
    private const int FirstShear = 6;

    private readonly FlatQuad quad;
    private readonly PlaneStress law;
    private readonly double shearRigidity;

    /// <summary>For each side, the ratio φ of its shear flexibility to its bending flexibility.</summary>
    private readonly double[] phi = new double[4];

    /// <summary>For each side, the row that gives the shear strain which a linear tilt would leave along it.</summary>
    private readonly double[] linearShear = new double[4 * N];

    public DkmqPlate(FlatQuad quad, PlaneStress law, double shearRigidity)
    {
        this.quad = quad;
        this.law = law;
        this.shearRigidity = shearRigidity;
        for (int side = 0; side < 4; side++)
        {
            double length = quad.Side(side).Length;
            phi[side] = 12 * law.Rigidity / (shearRigidity * length * length);
            quad.AddTranslation(LinearShear(side), side, -Vec3.UnitZ / length);
            quad.AddTranslation(LinearShear(side), (side + 1) % 4, Vec3.UnitZ / length);
            quad.AddTilt(LinearShear(side), side, 0.5 * quad.Side(side).Unit);
            quad.AddTilt(LinearShear(side), (side + 1) % 4, 0.5 * quad.Side(side).Unit);
        }
    }

    public FreeStrainEffect Add(Span<double> stiffness, Span<double> recovery)
    {
        double[] loads = new double[N];
        Span<double> curvatures = stackalloc double[3 * N];
        Span<double> shears = stackalloc double[2 * N];
        for (int point = 0; point < 4; point++)
        {
            QuadPoint at = quad.GaussPoint(point);
            Curvatures(at, curvatures);
            law.AddStiffness(stiffness, at.Weight, curvatures);
            law.AddPoint(recovery, FirstMoment, loads, point, at.Weight, curvatures);

            ShearStrains(at, shears);
            Dense.AddOuter(stiffness, shearRigidity * at.Weight, shears.Row(0, N), shears.Row(0, N));
            Dense.AddOuter(stiffness, shearRigidity * at.Weight, shears.Row(1, N), shears.Row(1, N));
            for (int corner = 0; corner < 4; corner++)
            {
                Dense.AddScaled(
                    Results(recovery, corner, FirstShear, 2),
                    shearRigidity * FlatQuad.Extrapolation(corner, point),
                    shears
                );
            }
        }

        AddCrossBendingShear(recovery);
        return new FreeStrainEffect(loads, ShellElement.Biaxial(FirstMoment, -law.BiaxialRigidity));
    }

    private static Span<double> Results(Span<double> recovery, int corner, int first, int count) =>
        recovery.Slice(((ShellElement.Resultants * corner) + first) * N, count * N);

    private Span<double> LinearShear(int side) => linearShear.AsSpan(side * N, N);

    private void Curvatures(QuadPoint at, Span<double> rows)
    {
        rows.Clear();
        for (int corner = 0; corner < 4; corner++)
        {
            Vec3 g = at.ShapeGradient(corner);
            quad.AddTilt(rows.Row(0, N), corner, new Vec3(g.X, 0, 0));
            quad.AddTilt(rows.Row(1, N), corner, new Vec3(0, g.Y, 0));
            quad.AddTilt(rows.Row(2, N), corner, new Vec3(g.Y, g.X, 0));
        }

        (double xi, double eta) = (at.Xi, at.Eta);
        for (int side = 0; side < 4; side++)
        {
            // The gradient of the side's quadratic bubble.
            Vec3 g = side switch
            {
                0 => at.Gradient(-xi * (1 - eta), -0.5 * (1 - (xi * xi))),
                1 => at.Gradient(0.5 * (1 - (eta * eta)), -eta * (1 + xi)),
                2 => at.Gradient(-xi * (1 + eta), 0.5 * (1 - (xi * xi))),
                _ => at.Gradient(-0.5 * (1 - (eta * eta)), -eta * (1 - xi)),
            };
            Vec3 tilt = -1.5 / (1 + phi[side]) * quad.Side(side).Unit;
            Dense.AddScaled(rows.Row(0, N), g.X * tilt.X, LinearShear(side));
            Dense.AddScaled(rows.Row(1, N), g.Y * tilt.Y, LinearShear(side));
            Dense.AddScaled(rows.Row(2, N), (g.Y * tilt.X) + (g.X * tilt.Y), LinearShear(side));
        }
    }

    private void ShearStrains(QuadPoint at, Span<double> rows)
    {
        rows.Clear();
        for (int side = 0; side < 4; side++)
        {
            Vec3 direction = side switch
            {
                0 => at.Gradient(1 - at.Eta, 0),
                1 => at.Gradient(0, 1 + at.Xi),
                2 => at.Gradient(-1 - at.Eta, 0),
                _ => at.Gradient(0, at.Xi - 1),
            };
            double share = 0.25 * quad.Side(side).Length * phi[side] / (1 + phi[side]);
            Dense.AddScaled(rows.Row(0, N), share * direction.X, LinearShear(side));
            Dense.AddScaled(rows.Row(1, N), share * direction.Y, LinearShear(side));
        }
    }

    /// <summary>
    /// A side's beam feels only its own bending, so in a thin slab that spans two ways its shear falls short, on any
    /// mesh. Plate theory gives v = ∇(m11 + m22)/(1 + ν). Of what that adds, the share 1/(1 + φ) is not yet in the
    /// side's shear strain.
    /// </summary>
    private void AddCrossBendingShear(Span<double> recovery)
    {
        Span<double> centre = stackalloc double[2 * N];
        Span<double> missing = stackalloc double[N];
        ShearStrains(quad.Centre, centre);
        for (int axis = 0; axis < 2; axis++)
        {
            missing.Clear();
            Vec3 tangent = axis == 0 ? quad.Centre.AlongXi : quad.Centre.AlongEta;
            Dense.AddScaled(missing, -shearRigidity * tangent.X, centre.Row(0, N));
            Dense.AddScaled(missing, -shearRigidity * tangent.Y, centre.Row(1, N));
            for (int corner = 0; corner < 4; corner++)
            {
                double slope = 0.25 * (axis == 0 ? FlatQuad.Xi : FlatQuad.Eta)[corner] / (1 + law.Poisson);
                Dense.AddScaled(missing, slope, Results(recovery, corner, FirstMoment, 1));
                Dense.AddScaled(missing, slope, Results(recovery, corner, FirstMoment + 1, 1));
            }

            Vec3 direction = quad.Centre.Gradient(1 - axis, axis) / (1 + (0.5 * (phi[axis] + phi[axis + 2])));
            for (int corner = 0; corner < 4; corner++)
            {
                Dense.AddScaled(Results(recovery, corner, FirstShear, 1), direction.X, missing);
                Dense.AddScaled(Results(recovery, corner, FirstShear + 1, 1), direction.Y, missing);
            }
        }
    }
}
