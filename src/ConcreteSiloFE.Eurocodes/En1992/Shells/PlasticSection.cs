namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>
/// The plastic resistance of a shell with given bars to its six membrane forces and moments together, by the
/// lower-bound theorem.
/// </summary>
/// <remarks>
/// Concrete with no tensile strength carries a compression N with a moment M if N·h/2 − N²/(2·fc) ∓ M is positive in
/// every direction: the rectangular stress block, written for tensors. This is exact where N and M share their axes,
/// and safe elsewhere. It is convex in the bar forces and the load factor, so a barrier method finds the largest load
/// factor, and every step on its way is a safe one. Inside, forces are over fcd·h and lengths over h.
/// </remarks>
internal sealed class PlasticSection
{
    /// <summary>The four bar stresses over fyd, and then the load factor.</summary>
    private const int Unknowns = 5;
    private const int Factor = 4;

    /// <summary>The weights of the load factor against the barrier. The last leaves it about 0.01 % short.</summary>
    private static readonly double[] Weights = [6, 100, 2500, 60_000];

    private readonly double _h;
    private readonly DesignStrengths _strengths;
    private readonly double _compression;
    private readonly double[] _yield = new double[ShellSection.Layers];
    private readonly double[] _level = new double[ShellSection.Layers];

    public PlasticSection(ShellSection section, DesignStrengths strengths)
    {
        _h = section.Thickness;
        _strengths = strengths;
        _compression = Math.Min(SteelMaterial.Es * strengths.Concrete.EpsilonC2 / strengths.Fyd, 1);
        for (int i = 0; i < ShellSection.Layers; i++)
        {
            // A trace of steel in an empty layer keeps the unloaded section strictly inside its limits.
            _yield[i] = Math.Max(section[i].Area, 0.01) / 1000 * strengths.Fyd / (strengths.Fcd * _h);
            _level[i] = section[i].Area > 0 ? Math.Clamp(section.Level(i) / _h, -0.499, 0.499) : 0;
        }
    }

    /// <summary>
    /// A quick proof that the section carries <paramref name="factor"/> times the forces. False proves nothing.
    /// </summary>
    public bool SurelyCarries(in ShellForces forces, double factor)
    {
        PlasticLoad load = Scale(forces);
        Span<double> state = [0, 0, 0, 0, factor];
        for (int yielding = 15; yielding >= 0; yielding--)
        {
            // Each layer of bars either yields or is idle.
            (state[0], state[1], state[2], state[3]) = (
                yielding & 1,
                (yielding >> 1) & 1,
                (yielding >> 2) & 1,
                yielding >> 3
            );
            (PlaneTensor n, PlaneTensor m) = Concrete(state, load);
            if (Reserve(n, m, load.Top, 1).IsPositive && Reserve(n, m, load.Bottom, -1).IsPositive)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The inverse of the largest load factor.</summary>
    /// <param name="forces">The transverse shears are ignored.</param>
    /// <param name="gradient">The direction in which the forces raise the utilisation fastest.</param>
    /// <param name="enough">The search stops as soon as it has proved the utilisation to be under this.</param>
    public double Utilisation(in ShellForces forces, out ShellForces gradient, double enough = 0) =>
        Search(forces, stackalloc double[Unknowns], out gradient, enough);

    /// <summary>The stresses of the four layers of bars over fyd, and the largest load factor.</summary>
    public double[] State(in ShellForces forces)
    {
        double[] state = new double[Unknowns];
        Search(forces, state, out _, 0);
        return state;
    }

    private double Search(in ShellForces forces, Span<double> state, out ShellForces gradient, double enough)
    {
        PlasticLoad load = Scale(forces);
        gradient = default;
        double size = Math.Max(load.N.Times(load.N).Largest, load.M.Times(load.M).Largest);
        if (size < 1e-20)
        {
            return 0;
        }

        for (int i = 0; i < ShellSection.Layers; i++)
        {
            state[i] = Math.Min(0.5, 0.3 * Math.Min(load.Top, load.Bottom) * (0.5 - Math.Abs(_level[i])) / _yield[i]);
        }

        state[Factor] = 0.1 / Math.Sqrt(size);
        for (int i = 0; i < 100 && double.IsPositiveInfinity(Barrier(state, load, 1)); i++)
        {
            state[Factor] /= 2;
        }

        state[Factor] /= 2;
        foreach (double weight in Weights)
        {
            double value = Barrier(state, load, weight);
            for (int i = 0; i < 60 && Advance(state, load, weight, ref value); i++)
            {
                if (state[Factor] * enough > 1)
                {
                    return 1 / state[Factor];
                }
            }
        }

        gradient = Gradient(state, load);
        return 1 / state[Factor];
    }

    private static PlaneTensor Reserve(PlaneTensor n, PlaneTensor m, double strength, double side) =>
        (0.5 * n) - (0.5 / strength * n.Times(n)) - (side * m);

    private static PlaneTensor ReserveRate(
        PlaneTensor n,
        PlaneTensor dn,
        PlaneTensor dm,
        double strength,
        double side
    ) => (0.5 * dn) - (1 / strength * n.Times(dn)) - (side * dm);

    /// <summary>
    /// Solves in place by elimination. The matrix is positive definite, and only its lower half is filled.
    /// </summary>
    private static void Solve(Span<double> matrix, Span<double> vector)
    {
        for (int k = 0; k < Unknowns; k++)
        {
            for (int i = k + 1; i < Unknowns; i++)
            {
                double ratio = matrix[(i * Unknowns) + k] / matrix[(k * Unknowns) + k];
                vector[i] -= ratio * vector[k];
                for (int j = k + 1; j <= i; j++)
                {
                    matrix[(i * Unknowns) + j] -= ratio * matrix[(j * Unknowns) + k];
                }
            }
        }

        for (int k = Unknowns - 1; k >= 0; k--)
        {
            for (int i = k + 1; i < Unknowns; i++)
            {
                vector[k] -= matrix[(i * Unknowns) + k] * vector[i];
            }

            vector[k] /= matrix[(k * Unknowns) + k];
        }
    }

    private PlasticLoad Scale(in ShellForces f)
    {
        double unit = 1 / (_strengths.Fcd * _h);
        return new PlasticLoad(
            unit * new PlaneTensor(f.Nx, f.Ny, f.Nxy),
            unit * 1000 / _h * new PlaneTensor(f.Mx, f.My, f.Mxy),
            Membrane.Strength(f, _h, true, _strengths) / _strengths.Fcd,
            Membrane.Strength(f, _h, false, _strengths) / _strengths.Fcd
        );
    }

    /// <summary>The compression that is left to the concrete, and its moment towards the top.</summary>
    private (PlaneTensor N, PlaneTensor M) Concrete(ReadOnlySpan<double> state, in PlasticLoad load)
    {
        double xt = state[0] * _yield[0],
            xb = state[1] * _yield[1],
            yt = state[2] * _yield[2],
            yb = state[3] * _yield[3];
        return (
            new PlaneTensor(xt + xb, yt + yb, 0) - (state[Factor] * load.N),
            new PlaneTensor((xt * _level[0]) + (xb * _level[1]), (yt * _level[2]) + (yb * _level[3]), 0)
                - (state[Factor] * load.M)
        );
    }

    private double Barrier(ReadOnlySpan<double> state, in PlasticLoad load, double weight)
    {
        (PlaneTensor n, PlaneTensor m) = Concrete(state, load);
        PlaneTensor top = Reserve(n, m, load.Top, 1),
            bottom = Reserve(n, m, load.Bottom, -1);
        bool inside = state[Factor] > 0 && top.IsPositive && bottom.IsPositive;
        double product = top.Determinant * bottom.Determinant;
        for (int i = 0; i < ShellSection.Layers; i++)
        {
            double room = (1 - state[i]) * (state[i] + _compression);
            inside &= room > 0;
            product *= room;
        }

        return inside ? -Math.Log(product) - (weight * Math.Log(state[Factor])) : double.PositiveInfinity;
    }

    /// <summary>One damped Newton step. False once the barrier is near its least value.</summary>
    private bool Advance(Span<double> state, in PlasticLoad load, double weight, ref double value)
    {
        Span<double> descent = stackalloc double[Unknowns],
            step = stackalloc double[Unknowns],
            trial = stackalloc double[Unknowns];
        Span<double> hessian = stackalloc double[Unknowns * Unknowns];
        for (int i = 0; i < ShellSection.Layers; i++)
        {
            double up = 1 / (1 - state[i]),
                down = 1 / (state[i] + _compression);
            descent[i] = down - up;
            hessian[i * (Unknowns + 1)] = (up * up) + (down * down);
        }

        descent[Factor] = weight / state[Factor];
        hessian[^1] = descent[Factor] / state[Factor];
        AddConcrete(state, load, descent, hessian);
        descent.CopyTo(step);
        Solve(hessian, step);
        double decrement = 0;
        for (int i = 0; i < Unknowns; i++)
        {
            decrement += descent[i] * step[i];
        }

        for (double length = 1; length > 1e-9 && decrement > 0.05; length /= 2)
        {
            for (int i = 0; i < Unknowns; i++)
            {
                trial[i] = state[i] + (length * step[i]);
            }

            double reached = Barrier(trial, load, weight);
            if (reached < value - (0.2 * length * decrement))
            {
                value = reached;
                trial.CopyTo(state);
                return true;
            }
        }

        return false;
    }

    private void AddConcrete(
        ReadOnlySpan<double> state,
        in PlasticLoad load,
        Span<double> descent,
        Span<double> hessian
    )
    {
        (PlaneTensor n, PlaneTensor m) = Concrete(state, load);
        Span<PlaneTensor> dn =
        [
            new(_yield[0], 0, 0),
            new(_yield[1], 0, 0),
            new(0, _yield[2], 0),
            new(0, _yield[3], 0),
            -1 * load.N,
        ];
        Span<PlaneTensor> rate = stackalloc PlaneTensor[Unknowns];
        Span<double> growth = stackalloc double[Unknowns];
        for (double side = -1; side <= 1; side += 2)
        {
            double strength = side > 0 ? load.Top : load.Bottom;
            PlaneTensor reserve = Reserve(n, m, strength, side);
            double inverse = 1 / reserve.Determinant;
            PlaneTensor curvature = inverse / strength * reserve;
            for (int i = 0; i < Unknowns; i++)
            {
                rate[i] = ReserveRate(n, dn[i], i == Factor ? -1 * load.M : _level[i] * dn[i], strength, side);
                growth[i] = reserve.Cross(rate[i]) * inverse;
                descent[i] += growth[i];
                for (int j = 0; j <= i; j++)
                {
                    hessian[(i * Unknowns) + j] +=
                        (growth[i] * growth[j])
                        - (rate[i].Cross(rate[j]) * inverse)
                        + curvature.Cross(dn[i].Times(dn[j]));
                }
            }
        }
    }

    private ShellForces Gradient(ReadOnlySpan<double> state, in PlasticLoad load)
    {
        (PlaneTensor n, PlaneTensor m) = Concrete(state, load);
        ReadOnlySpan<PlaneTensor> units = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        Span<double> rates = stackalloc double[ShellForces.Count];
        for (double side = -1; side <= 1; side += 2)
        {
            double strength = side > 0 ? load.Top : load.Bottom;
            PlaneTensor reserve = Reserve(n, m, strength, side);
            for (int i = 0; i < units.Length; i++)
            {
                rates[i] += reserve.Cross(ReserveRate(n, units[i], default, strength, side)) / reserve.Determinant;
                rates[i + 3] -= side * 1000 / _h * reserve.Cross(units[i]) / reserve.Determinant;
            }
        }

        return ShellForces.From(rates);
    }

    private readonly record struct PlasticLoad(PlaneTensor N, PlaneTensor M, double Top, double Bottom);
}
