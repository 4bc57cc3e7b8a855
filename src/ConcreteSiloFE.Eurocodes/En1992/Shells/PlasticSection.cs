using System.Runtime.CompilerServices;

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
    /// <summary>A trace of steel in an empty layer, in mm²/m, keeps the unloaded section inside its limits.</summary>
    private const double TraceOfSteel = 0.01;

    /// <summary>The weights of the load factor against the barrier. The last leaves it about 0.01 % short.</summary>
    private static readonly double[] Weights = [6, 100, 2500, 60_000];

    private readonly double _h;
    private readonly DesignStrengths _strengths;
    private readonly PlasticLayer[] _layers;

    public PlasticSection(ShellSection section, DesignStrengths strengths)
    {
        _h = section.Thickness;
        _strengths = strengths;
        _layers = [.. section.Steel.Select(Scaled)];
    }

    public IReadOnlyList<PlasticLayer> Layers => _layers;

    /// <summary>The stress of each layer of steel over its strength, and then the load factor.</summary>
    private int Unknowns => _layers.Length + 1;

    /// <summary>
    /// A quick proof that the section carries <paramref name="factor"/> times the forces. False proves nothing.
    /// </summary>
    public bool SurelyCarries(in ShellForces forces, double factor)
    {
        PlasticLoad load = Scale(forces);
        Span<double> state = stackalloc double[Unknowns];
        state[^1] = factor;
        for (int yielding = (1 << _layers.Length) - 1; yielding >= 0; yielding--)
        {
            // Each layer of steel either yields or is idle.
            for (int i = 0; i < _layers.Length; i++)
            {
                state[i] = (yielding >> i) & 1;
            }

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

    /// <summary>The stress of each layer of steel over its strength, and the largest load factor.</summary>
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

        for (int i = 0; i < _layers.Length; i++)
        {
            double room = 0.3 * Math.Min(load.Top, load.Bottom) * (0.5 - Math.Abs(_layers[i].Level));
            state[i] = Math.Min(0.5, room * ShellSection.Layers / _layers.Length / _layers[i].Yield);
        }

        state[^1] = 0.1 / Math.Sqrt(size);
        for (int i = 0; i < 100 && double.IsPositiveInfinity(Barrier(state, load, 1)); i++)
        {
            state[^1] /= 2;
        }

        state[^1] /= 2;
        foreach (double weight in Weights)
        {
            double value = Barrier(state, load, weight);
            for (int i = 0; i < 60 && Advance(state, load, weight, ref value); i++)
            {
                if (state[^1] * enough > 1)
                {
                    return 1 / state[^1];
                }
            }
        }

        gradient = Gradient(state, load);
        return 1 / state[^1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PlaneTensor Reserve(PlaneTensor n, PlaneTensor m, double strength, double side) =>
        (0.5 * n) - (0.5 / strength * n.Times(n)) - (side * m);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Solve(Span<double> matrix, Span<double> vector)
    {
        int size = vector.Length;
        for (int k = 0; k < size; k++)
        {
            double inverse = 1 / matrix[(k * size) + k];
            matrix[(k * size) + k] = inverse;
            for (int i = k + 1; i < size; i++)
            {
                double ratio = matrix[(i * size) + k] * inverse;
                vector[i] -= ratio * vector[k];
                for (int j = k + 1; j <= i; j++)
                {
                    matrix[(i * size) + j] -= ratio * matrix[(j * size) + k];
                }
            }
        }

        for (int k = size - 1; k >= 0; k--)
        {
            double rest = vector[k];
            for (int i = k + 1; i < size; i++)
            {
                rest -= matrix[(i * size) + k] * vector[i];
            }

            vector[k] = rest * matrix[(k * size) + k];
        }
    }

    private PlasticLayer Scaled(SteelLayer layer)
    {
        double tension = layer.Tension(_strengths);
        double force = Math.Max(layer.Area / 1000 * tension, TraceOfSteel / 1000 * _strengths.Fyd);
        double atCrushing = layer.Modulus * _strengths.Concrete.EpsilonC2;
        return new PlasticLayer(
            layer.AlongX,
            force / (_strengths.Fcd * _h),
            layer.Area > 0 ? Math.Clamp(layer.Level / _h, -0.499, 0.499) : 0,
            tension > 0 ? Math.Min(atCrushing, layer.Compression(_strengths)) / tension : 1
        );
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (PlaneTensor N, PlaneTensor M) Concrete(ReadOnlySpan<double> state, in PlasticLoad load)
    {
        double nx = 0,
            ny = 0,
            mx = 0,
            my = 0;
        for (int i = 0; i < _layers.Length; i++)
        {
            ref readonly PlasticLayer layer = ref _layers[i];
            double force = state[i] * layer.Yield;
            if (layer.AlongX)
            {
                (nx, mx) = (nx + force, mx + (force * layer.Level));
            }
            else
            {
                (ny, my) = (ny + force, my + (force * layer.Level));
            }
        }

        return (new PlaneTensor(nx, ny, 0) - (state[^1] * load.N), new PlaneTensor(mx, my, 0) - (state[^1] * load.M));
    }

    private double Barrier(ReadOnlySpan<double> state, in PlasticLoad load, double weight)
    {
        (PlaneTensor n, PlaneTensor m) = Concrete(state, load);
        PlaneTensor top = Reserve(n, m, load.Top, 1),
            bottom = Reserve(n, m, load.Bottom, -1);
        bool inside = state[^1] > 0 && top.IsPositive && bottom.IsPositive;
        double product = top.Determinant * bottom.Determinant;
        for (int i = 0; i < _layers.Length; i++)
        {
            double room = (1 - state[i]) * (state[i] + _layers[i].Compression);
            inside &= room > 0;
            product *= room;
        }

        return inside ? -Math.Log(product) - (weight * Math.Log(state[^1])) : double.PositiveInfinity;
    }

    /// <summary>One damped Newton step. False once the barrier is near its least value.</summary>
    private bool Advance(Span<double> state, in PlasticLoad load, double weight, ref double value)
    {
        Span<double> descent = stackalloc double[Unknowns],
            step = stackalloc double[Unknowns],
            trial = stackalloc double[Unknowns];
        Span<double> hessian = stackalloc double[Unknowns * Unknowns];
        for (int i = 0; i < _layers.Length; i++)
        {
            double up = 1 / (1 - state[i]),
                down = 1 / (state[i] + _layers[i].Compression);
            descent[i] = down - up;
            hessian[i * (Unknowns + 1)] = (up * up) + (down * down);
        }

        descent[^1] = weight / state[^1];
        hessian[^1] = descent[^1] / state[^1];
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddConcrete(
        ReadOnlySpan<double> state,
        in PlasticLoad load,
        Span<double> descent,
        Span<double> hessian
    )
    {
        (PlaneTensor n, PlaneTensor m) = Concrete(state, load);
        Span<Rates> rates = stackalloc Rates[Unknowns];
        for (double side = -1; side <= 1; side += 2)
        {
            double strength = side > 0 ? load.Top : load.Bottom;
            PlaneTensor reserve = Reserve(n, m, strength, side);
            double inverse = 1 / reserve.Determinant;
            PlaneTensor curvature = inverse / strength * reserve;
            for (int i = 0; i < rates.Length; i++)
            {
                PlaneTensor dn = -1 * load.N,
                    dm = -1 * load.M;
                if (i < _layers.Length)
                {
                    ref readonly PlasticLayer layer = ref _layers[i];
                    dn = new PlaneTensor(layer.AlongX ? layer.Yield : 0, layer.AlongX ? 0 : layer.Yield, 0);
                    dm = layer.Level * dn;
                }

                PlaneTensor rate = ReserveRate(n, dn, dm, strength, side);
                double growth = reserve.Cross(rate) * inverse;
                rates[i] = new Rates(dn.X, dn.Y, dn.Xy, rate.X, rate.Y, rate.Xy, growth);
                descent[i] += growth;

                // The weights of dn[j] in curvature.Cross(dn.Times(dn[j])), found once for the row.
                double onX = (curvature.Y * dn.X) - (curvature.Xy * dn.Xy);
                double onY = (curvature.X * dn.Y) - (curvature.Xy * dn.Xy);
                double onXy = ((curvature.X + curvature.Y) * dn.Xy) - (curvature.Xy * (dn.X + dn.Y));
                PlaneTensor share = inverse * rate;
                Span<double> row = hessian.Slice(i * rates.Length, i + 1);
                for (int j = 0; j < row.Length; j++)
                {
                    ref readonly Rates other = ref rates[j];
                    row[j] +=
                        (growth * other.Growth)
                        - share.Cross(new PlaneTensor(other.ReserveX, other.ReserveY, other.ReserveXy))
                        + ((onX * other.Nx) + (onY * other.Ny) + (onXy * other.Nxy));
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

    /// <param name="Compression">Its stress in compression, over that in tension.</param>
    public readonly record struct PlasticLayer(bool AlongX, double Yield, double Level, double Compression);

    /// <summary>How one unknown changes the compression, the reserve, and the logarithm of its determinant.</summary>
    private readonly record struct Rates(
        double Nx,
        double Ny,
        double Nxy,
        double ReserveX,
        double ReserveY,
        double ReserveXy,
        double Growth
    );

    private readonly record struct PlasticLoad(PlaneTensor N, PlaneTensor M, double Top, double Bottom);
}
