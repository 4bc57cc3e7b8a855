using System.Runtime.CompilerServices;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>A state of equilibrium of the sandwich, and the steel that it needs.</summary>
/// <param name="Forces">Forces in the four layers of bars, in kN/m, tension positive.</param>
/// <param name="TopDepth">Thickness of the top concrete layer, in mm.</param>
/// <param name="Crushed">No layers fit in the thickness. The areas are then only an indication.</param>
/// <param name="Top">Compression in the top concrete layer, in kN/m.</param>
internal readonly record struct SandwichDesign(
    SteelAreas Areas,
    SteelAreas Forces,
    double TopDepth,
    double BottomDepth,
    bool Crushed,
    PlaneTensor Top,
    PlaneTensor Bottom
);

/// <summary>
/// Designs a shell for its six membrane forces and moments. Two concrete layers, each just as thick as its struts need,
/// and four layers of bars at their true levels are brought into equilibrium by iteration.
/// </summary>
internal sealed class Sandwich(ShellSection section, DesignStrengths strengths)
{
    private const int MaxIterations = 200;
    private const int SplitSteps = 12;
    private const int SplitRefinements = 6;

    /// <summary>The iteration ends when the layers change by less than this, in mm.</summary>
    public const double Tolerance = 0.005;

    private readonly double _h = section.Thickness;
    private readonly double _xTop = section.Level(0);
    private readonly double _xBottom = -section.Level(1);
    private readonly double _yTop = section.Level(2);
    private readonly double _yBottom = -section.Level(3);

    /// <summary>
    /// The thickest layer, over the effective depth, at which the bars of the other face still yield.
    /// </summary>
    private readonly double _balanced =
        strengths.Concrete.Lambda
        * strengths.Concrete.EpsilonCu2
        / (strengths.Concrete.EpsilonCu2 + (strengths.Fyd / SteelMaterial.Es));

    /// <summary>The thickest layers of concrete, in mm, with which the bars of the other face yield.</summary>
    public (double Top, double Bottom) Limits =>
        (
            Math.Min(_balanced * ((_h / 2) + Math.Min(_xBottom, _yBottom)), _h / 2),
            Math.Min(_balanced * ((_h / 2) + Math.Min(_xTop, _yTop)), _h / 2)
        );

    public SandwichDesign Design(in ShellForces forces)
    {
        var load = new SandwichLoad(
            forces,
            Membrane.Strength(forces, _h, true, strengths),
            Membrane.Strength(forces, _h, false, strengths)
        );
        (double topLimit, double bottomLimit) = Limits;
        SandwichDesign best = Solve(load, topLimit, bottomLimit);
        if (!best.Crushed && best.TopDepth < topLimit && best.BottomDepth < bottomLimit)
        {
            return best;
        }

        // Heavy compression: share the whole thickness between the layers in the way that needs the least steel.
        // A layer may now reach into the other half, so both take the lower strength.
        double weaker = Math.Min(load.TopStrength, load.BottomStrength);
        load = new SandwichLoad(forces, weaker, weaker);
        (double Split, SandwichDesign Design) shared = (_h / 2, Solve(load, _h / 2, _h / 2));
        double step = _h / SplitSteps;
        for (int i = 0; i <= SplitSteps && (shared.Design.Crushed || shared.Design.Areas.Total > 0); i++)
        {
            shared = Better(load, shared, i * step);
        }

        for (int i = 0; i < SplitRefinements && (shared.Design.Crushed || shared.Design.Areas.Total > 0); i++)
        {
            step /= 2;
            double centre = shared.Split;
            shared = Better(load, Better(load, shared, centre - step), centre + step);
        }

        return best.Crushed || IsBetter(shared.Design, best) ? shared.Design : best;
    }

    private static bool IsBetter(in SandwichDesign a, in SandwichDesign b) =>
        !a.Crushed && (b.Crushed || a.Areas.Total < b.Areas.Total);

    /// <summary>
    /// The concrete force that leaves a face's bars unstressed, by moments about the far bars. Distances are from the
    /// mid-surface, and the moment puts this face in tension.
    /// </summary>
    private static double Unaided(double n, double m, double farBars, double near, double far, double farForce) =>
        -((n * farBars) + m + (farForce * (farBars - far))) / (near + farBars);

    private (double, SandwichDesign) Better(
        in SandwichLoad load,
        (double Split, SandwichDesign Design) best,
        double split
    )
    {
        if (split < 0 || split > _h)
        {
            return best;
        }

        SandwichDesign trial = Solve(load, split, _h - split);
        return IsBetter(trial, best.Design) ? (split, trial) : best;
    }

    private SandwichDesign Solve(in SandwichLoad load, double topLimit, double bottomLimit)
    {
        (double nx, double ny, double nxy) = (load.Forces.Nx, load.Forces.Ny, load.Forces.Nxy);
        (double mx, double my, double mxy) = (1000 * load.Forces.Mx, 1000 * load.Forces.My, 1000 * load.Forces.Mxy);
        (double topCapacity, double bottomCapacity) = (load.TopStrength * topLimit, load.BottomStrength * bottomLimit);
        PlaneTensor top = default,
            bottom = default;
        double topDepth = 0,
            bottomDepth = 0,
            zt = 0,
            zb = 0,
            change = double.MaxValue;
        for (int i = 0; i < MaxIterations && change > Tolerance; i++)
        {
            (zt, zb) = ((_h - topDepth) / 2, (_h - bottomDepth) / 2);
            double topShear = -((nxy * zb) + mxy) / (zt + zb);
            (PlaneTensor lastTop, PlaneTensor lastBottom) = (top, bottom);
            top = Layer(
                new(Unaided(nx, mx, _xBottom, zt, zb, bottom.X), Unaided(ny, my, _yBottom, zt, zb, bottom.Y), topShear),
                load.TopStrength,
                topLimit,
                out double newTop
            );
            bottom = Layer(
                new(Unaided(nx, -mx, _xTop, zb, zt, top.X), Unaided(ny, -my, _yTop, zb, zt, top.Y), -nxy - topShear),
                load.BottomStrength,
                bottomLimit,
                out double newBottom
            );
            double moved =
                Math.Abs(top.X - lastTop.X)
                + Math.Abs(top.Y - lastTop.Y)
                + Math.Abs(bottom.X - lastBottom.X)
                + Math.Abs(bottom.Y - lastBottom.Y);
            change = Math.Abs(newTop - topDepth) + Math.Abs(newBottom - bottomDepth) + (moved / strengths.Fcd);

            // Late steps are damped, which ends the swinging of heavily twisted sections.
            double share = i < 20 ? 1 : 0.5;
            topDepth += share * (newTop - topDepth);
            bottomDepth += share * (newBottom - bottomDepth);
        }

        double xTop =
            ((nx * _xBottom) + mx + (top.X * (zt + _xBottom)) + (bottom.X * (_xBottom - zb))) / (_xTop + _xBottom);
        double yTop =
            ((ny * _yBottom) + my + (top.Y * (zt + _yBottom)) + (bottom.Y * (_yBottom - zb))) / (_yTop + _yBottom);
        var bars = new SteelAreas(xTop, nx + top.X + bottom.X - xTop, yTop, ny + top.Y + bottom.Y - yTop);
        bool crushed = change > Tolerance || Crushes(top, topCapacity) || Crushes(bottom, bottomCapacity);
        bool shallow = Math.Max(topDepth, bottomDepth) < _balanced * _h / 2;
        double AreaOf(int layer, in SandwichLoad load) =>
            Math.Abs(bars[layer]) < 2 * Tolerance * strengths.Fcd
                ? 0
                : 1000
                    * Math.Abs(bars[layer])
                    / (shallow && bars[layer] > 0 ? strengths.Fyd : Stress(layer, bars[layer] > 0, top, bottom, load));
        var areas = new SteelAreas(AreaOf(0, load), AreaOf(1, load), AreaOf(2, load), AreaOf(3, load));
        return new SandwichDesign(areas, bars, topDepth, bottomDepth, crushed, top, bottom);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PlaneTensor Layer(PlaneTensor applied, double strength, double limit, out double depth)
    {
        PlaneTensor struts = Membrane.Struts(applied);
        depth = struts.Largest / strength;
        if (depth <= limit)
        {
            return struts;
        }

        depth = limit;
        return Crushes(applied, strength * limit) ? struts : Membrane.Struts(applied, strength * limit);
    }

    private static bool Crushes(PlaneTensor layer, double capacity) => 2 * Math.Abs(layer.Xy) > capacity + 1e-9;

    /// <summary>
    /// The stress that the strains allow a layer of bars, which a deep compression zone keeps below yield.
    /// </summary>
    private double Stress(int layer, bool tension, PlaneTensor top, PlaneTensor bottom, in SandwichLoad load)
    {
        ConcreteMaterial concrete = strengths.Concrete;
        bool isTop = ShellSection.IsTop(layer),
            isX = ShellSection.IsX(layer);
        (PlaneTensor near, PlaneTensor far) = isTop ? (top, bottom) : (bottom, top);
        (double nearStrength, double farStrength) = isTop
            ? (load.TopStrength, load.BottomStrength)
            : (load.BottomStrength, load.TopStrength);
        double strain;
        if (tension)
        {
            // Only the difference of the layers is bending, and it counts for the bars within 45° of its direction.
            PlaneTensor bending = far - near;
            double largest = bending.Largest,
                spread = (2 * largest) - bending.X - bending.Y;
            double aligned = spread > 0 ? Math.Min(2 * (largest - (isX ? bending.Y : bending.X)) / spread, 1) : 1;
            double x = largest * aligned / farStrength / concrete.Lambda;
            strain = x > 0 ? concrete.EpsilonCu2 * (((_h - section[layer].Axis) / x) - 1) : 1;
        }
        else
        {
            double x = ((near.Largest / nearStrength) + ((isX ? far.X : far.Y) / farStrength)) / concrete.Lambda;
            strain = x > 0 ? Math.Min(concrete.EpsilonCu2 * (1 - (section[layer].Axis / x)), concrete.EpsilonC2) : 0;
        }

        return Math.Clamp(SteelMaterial.Es * strain, 1, strengths.Fyd);
    }

    private readonly record struct SandwichLoad(ShellForces Forces, double TopStrength, double BottomStrength);
}
