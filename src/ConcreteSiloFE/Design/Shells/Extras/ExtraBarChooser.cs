using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>
/// Splits the layers of a region, one after another, into lighter base bars and extra bars where those fail. It then
/// keeps links only where they are needed. It only proposes: <see cref="ExtraBarDesign"/> proves the result.
/// </summary>
/// <param name="surface">Of the region, in m².</param>
internal sealed class ExtraBarChooser(DesignBasis basis, double surface, PatchPlan plan, BinForces forces)
{
    /// <summary>Closer base bars leave too little room for a bar between them, in mm.</summary>
    private const double ClosestBase = 150;

    /// <summary>
    /// The least spacing in diameters, so that the laps of the base bars have room beside the extra bars.
    /// </summary>
    private const double RoomForLaps = 6;

    /// <summary>Extra bars are more work, and must save this share of the steel of their layer.</summary>
    private const double LeastSaving = 0.04;

    /// <summary>Each group is set out, marked and called out. That counts as 10 kg of steel, here in mm²·m.</summary>
    private const double WorkOfAGroup = 1275;

    /// <summary>Base bars have at least this share of the area of the even bars.</summary>
    private const double LightestBase = 0.22;

    /// <summary>Base and extra bars must come this near to the area of the even bars, to be worth a trial.</summary>
    private const double NearlyEnough = 0.7;

    /// <summary>
    /// Bars in every second gap are at most two sizes larger than the base bars. In a cone, where each may need a
    /// coupler, extra bars are at most two sizes smaller.
    /// </summary>
    private const double TwoSizes = 1.7;

    /// <summary>
    /// The checks spread bars evenly, so those in every second gap are at most so many thicknesses apart.
    /// </summary>
    private const double WidestAlternate = 1.5;

    public static bool HasRoom(BarSize main, double extra) =>
        main.Spacing >= Math.Max(ClosestBase, RoomForLaps * Math.Max(main.Diameter, extra));

    /// <summary>Null if local bars save nothing.</summary>
    public PatchedBars? Choose(SectionBars even)
    {
        var start = PatchedBars.Of(basis, even);
        PatchedBars bars = start;
        foreach (
            int layer in Enumerable
                .Range(0, ShellSection.Layers)
                .Where(plan.Allows)
                .OrderByDescending(layer => even.Section[layer].Area)
        )
        {
            bars = bars.With(layer, Cheapest(bars, layer));
            if (IsSecondWay(layer) && bars.Layers[layer].Base != bars.Layers[layer ^ 2].Base)
            {
                bars = bars.With(layer, start.Layers[layer]).With(layer ^ 2, start.Layers[layer ^ 2]);
            }
        }

        if (
            bars.Links is not null
            && forces.Failing(bars with { LinkAreas = [] }, PatchPlan.LinkLayer).ToArray() is [_, ..] needs
        )
        {
            bars = bars with { LinkAreas = plan.Cover(PatchPlan.LinkLayer, 0, needs) };
            bars =
                bars.LinkAreas is { } areas && plan.Share(PatchPlan.LinkLayer, 0, areas) < 1 - LeastSaving
                    ? bars
                    : bars with
                    {
                        LinkAreas = null,
                    };
        }

        return bars.IsEven ? null : bars;
    }

    /// <summary>A slab that is the same both ways keeps to the base bars that it has along x.</summary>
    private bool IsSecondWay(int layer) => basis.Preferences.IsAlikeBothWays && !ShellSection.IsX(layer);

    private PatchedLayer Cheapest(PatchedBars bars, int layer)
    {
        PatchedLayer best = bars.Layers[layer];
        BarSize even = best.Base;
        bool carriesLinks = ShellSection.IsX(layer) && LinkGrids.AreOnHoops(basis, bars.Section(basis, 0));
        BarSize[] sizes = Array.FindAll(BarSize.AllFor(basis, layer), size =>
            !carriesLinks || size.Spacing == even.Spacing
        );

        bool isSecondWay = IsSecondWay(layer);
        IEnumerable<BarSize> mains = isSecondWay ? sizes.Where(size => size == bars.Layers[layer ^ 2].Base) : sizes;
        double least = isSecondWay ? even.Mass : (1 - LeastSaving) * even.Mass;
        foreach (BarSize main in mains.Where(size => size.Area >= LightestBase * even.Area && HasRoom(size, 0)))
        {
            if (main.Mass >= least)
            {
                break;
            }

            bool mayAlternate = MayAlternate(bars, layer, main);
            IEnumerable<PatchedLayer> options =
                from size in sizes
                where size.Spacing == main.Spacing && HasRoom(main, size.Diameter)
                where basis.Part != Part.Hopper || TwoSizes * size.Diameter >= main.Diameter
                from every in ExtraBars.Steps(basis.Part)
                where every == 1 || (mayAlternate && size.Diameter <= TwoSizes * main.Diameter)
                let option = new PatchedLayer(main, size.Diameter, []) { Every = every }
                where main.Area + option.ExtraArea >= NearlyEnough * even.Area
                select option;
            if (options.ToArray() is [_, ..] some && Split(bars, layer, some, least) is { } split)
            {
                (best, least) = split;
            }
        }

        return best;
    }

    /// <summary>
    /// The extra bars keep to the widest spacing on their own. Every second gap stays as wide as it was, so the crack
    /// width must not gain by closing it.
    /// </summary>
    private bool MayAlternate(PatchedBars bars, int layer, BarSize main)
    {
        if (!ExtraBars.Steps(basis.Part).Contains(2) || 2 * main.Spacing > WidestAlternate * basis.Thickness)
        {
            return false;
        }

        ShellSection alone = bars.With(layer, new PatchedLayer(main, 0, [])).Section(basis, 0).Section;
        return !Cracking.IsWidelySpaced(alone[layer])
            && new DetailingRules(basis, alone).AllowsSpacing(layer, 2 * main.Spacing);
    }

    /// <summary>The lightest extra bars that make up for these base bars, if both weigh less than a limit.</summary>
    /// <param name="options">Each has the same base bars.</param>
    private (PatchedLayer, double Mass)? Split(PatchedBars bars, int layer, PatchedLayer[] options, double limit)
    {
        var alone = new PatchedLayer(options[0].Base, 0, []);
        LocalNeed[] needs = [.. forces.Failing(bars.With(layer, alone), layer)];
        if (needs.Length == 0)
        {
            return (alone, alone.Base.Mass);
        }

        int[] needy = [.. needs.Select(need => need.Bin).Distinct()];
        foreach (PatchedLayer option in options.OrderBy(each => (each.ExtraArea, each.Extra)))
        {
            if (plan.Cover(layer, option.Extra, needs) is not { } areas)
            {
                return null;
            }

            PatchedLayer trial = option with { Areas = areas };
            if (MassOf(trial) >= limit || forces.Failing(bars.With(layer, trial), layer, needy).Any())
            {
                continue;
            }

            // Larger extra bars set the others back, which may then fail a little further out.
            LocalNeed[] more = [.. forces.Failing(bars.With(layer, trial), layer)];
            if (more.Length > 0 && plan.Cover(layer, trial.Extra, [.. needs, .. more]) is { } wider)
            {
                trial = trial with { Areas = wider };
                more = [.. forces.Failing(bars.With(layer, trial), layer).Take(1)];
            }

            if (more.Length == 0 && MassOf(trial) < limit)
            {
                return (trial, MassOf(trial));
            }
        }

        return null;

        double MassOf(PatchedLayer trial) =>
            trial.Base.Mass
            + (trial.ExtraArea * plan.Share(layer, trial.Extra, trial.Areas))
            + (trial.Areas.Length * WorkOfAGroup / surface);
    }
}
