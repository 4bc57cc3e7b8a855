using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>Chooses the lightest bars of the user's lists that pass every rule under a working set of forces.</summary>
/// <param name="reserve">The factor by which the bars are to beat the rules that depend on the forces.</param>
internal sealed class BarChooser(DesignBasis basis, WorkingSet forces, double reserve = 1)
{
    /// <summary>Links are fixed one by one, so a kilogram of them weighs as several of bars in the choice.</summary>
    private const double LinkCost = 3;

    /// <summary>Carriers crowd the hoops and are not scheduled, so they count double.</summary>
    private const double CarrierCost = 2;

    /// <summary>The hook and the bend of a link add about so many diameters to its length.</summary>
    private const double LinkEnds = 15;

    /// <summary>Layers move each other only a little, and settle in two or three rounds.</summary>
    private const int MostRounds = 5;

    /// <summary>The factor on a layer's mass in one step. The next size up may not help the section at all.</summary>
    private const double HeavierStep = 1.3;

    /// <summary>A step must lower the excess utilisation by this much, or it is the concrete that is lacking.</summary>
    private const double LeastGain = 0.002;

    /// <summary>The layers that are strengthened together: each alone, and both faces of a direction.</summary>
    private static readonly int[][] Moves =
    [
        [0],
        [1],
        [2],
        [3],
        [0, 1],
        [2, 3],
    ];

    /// <summary>By layer, the lightest first.</summary>
    private readonly BarSize[][] _options =
    [
        .. Enumerable.Range(0, ShellSection.Layers).Select(layer => BarSize.AllFor(basis, layer)),
    ];

    /// <summary>The lightest bars that pass, or else those that come closest.</summary>
    public (SectionBars Bars, bool Passes) Choose()
    {
        BarChoice start = FitLayers(new BarChoice([0, 0, 0, 0], null));
        List<BarChoice> trials = [Improve(start)];
        if (basis.Thickness >= SectionDesign.ThinnestWithLinks && ShearExcess(start) > 0)
        {
            trials.AddRange(Linked(start));
        }

        (BarChoice best, double excess) = trials
            .Select(trial => (trial, Excess(trial)))
            .MinBy(entry => (entry.Item2, Mass(entry.trial)));
        return (BarsOf(best), excess == 0);
    }

    /// <summary>The rule that the next lighter bars in a layer would break most; null if there are none.</summary>
    public Finding? Governing(SectionBars bars, int layer)
    {
        int IndexOf(int i) => Array.FindIndex(_options[i], size => size.Matches(bars.Section[i]));
        var trial = new BarChoice([.. Enumerable.Range(0, ShellSection.Layers).Select(IndexOf)], bars.Links)
        {
            HoopsCarryLinks = LinkGrids.AreOnHoops(basis, bars),
        };
        foreach (int option in OptionsOf(trial, layer).TakeWhile(option => option < trial.Options[layer]).Reverse())
        {
            BarChoice lighter = With(trial, layer, option);
            List<Finding> findings =
            [
                .. LayerFindings(lighter)
                    .Concat(SectionFindings(lighter))
                    .Where(finding => (finding.Layer ?? layer) == layer),
            ];
            if (!findings.Any(finding => finding.Kind == CheckKind.BarSpacing && finding.Excess > 0))
            {
                return findings.MaxBy(finding => finding.Utilisation);
            }
        }

        return null;
    }

    /// <summary>Those that a layer may take, the lightest first.</summary>
    private IEnumerable<int> OptionsOf(BarChoice trial, int layer) =>
        Enumerable
            .Range(0, _options[layer].Length)
            .Where(option =>
                !trial.HoopsCarryLinks
                || !ShellSection.IsX(layer)
                || _options[layer][option].Spacing == trial.Links!.CrossSpacing
            );

    private SectionBars BarsOf(BarChoice trial)
    {
        BarSize[] chosen = [.. trial.Options.Select((index, layer) => _options[layer][index])];
        BarLayer[] layers = BarSize.Laid(basis, chosen, trial.Links);
        return new SectionBars(
            basis.Tendons.AddTo(ShellSection.Of(basis.Thickness, layer => layers[layer])),
            trial.Links
        );
    }

    private BarChoice With(BarChoice trial, int layer, int option)
    {
        ImmutableArray<int> options = trial.Options.SetItem(layer, option);
        return trial with
        {
            Options = basis.Preferences.IsAlikeBothWays ? options.SetItem(layer ^ 2, option) : options,
        };
    }

    private double Mass(BarChoice trial) =>
        trial.Options.Select((index, layer) => _options[layer][index].Mass).Sum() + LinkMass(trial);

    /// <summary>Rows that are not on the hoops of a wall or hopper need a carrier of their size at each face.</summary>
    private double LinkMass(BarChoice trial)
    {
        if (trial.Links is not { } links)
        {
            return 0;
        }

        double legs = links.Area * (basis.Thickness + (LinkEnds * links.Diameter)) / 1000;
        double carriers = trial.HoopsCarryLinks || basis.Part.IsFlat() ? 0 : 2 * links.Area * links.Spacing / 1000;
        return (basis.Preferences.LinkShare ?? 1) * ((LinkCost * legs) + (CarrierCost * carriers));
    }

    private IEnumerable<Finding> LayerFindings(BarChoice trial)
    {
        SectionBars bars = BarsOf(trial);
        return new DetailingRules(basis, bars.Section)
            .Findings()
            .Concat(forces.Findings(basis.LayerRules(bars), basis.Thickness, reserve));
    }

    private List<Finding> SectionFindings(BarChoice trial) =>
        forces.Findings(basis.SectionRules(BarsOf(trial)), basis.Thickness, reserve);

    private double Excess(BarChoice trial) =>
        LayerFindings(trial).Concat(SectionFindings(trial)).Sum(finding => finding.Excess);

    private double ShearExcess(BarChoice trial) =>
        forces
            .Findings(basis.SectionRules(BarsOf(trial)).OfType<ShearCheck>(), basis.Thickness, reserve)
            .Sum(finding => finding.Excess);

    private double LayerExcess(BarChoice trial, int layer) =>
        LayerFindings(trial).Where(finding => (finding.Layer ?? layer) == layer).Sum(finding => finding.Excess);

    /// <summary>
    /// Gives each layer the lightest bars that pass its own rules. They move the other layers, so it goes round again.
    /// </summary>
    private BarChoice FitLayers(BarChoice trial)
    {
        for (int round = 0, changes = 1; changes > 0 && round < MostRounds; round++)
        {
            changes = 0;
            for (int layer = 0; layer < ShellSection.Layers; layer++)
            {
                int option = FirstPassing(trial, layer, trial.Options[layer]);
                changes += option == trial.Options[layer] ? 0 : 1;
                trial = With(trial, layer, option);
            }
        }

        return trial;
    }

    private int FirstPassing(BarChoice trial, int layer, int from)
    {
        (int Option, double Excess) best = (trial.Options[layer], double.PositiveInfinity);
        foreach (int option in OptionsOf(trial, layer).Where(option => option >= from).TakeWhile(_ => best.Excess > 0))
        {
            double excess = LayerExcess(With(trial, layer, option), layer);
            best = excess < best.Excess ? (option, excess) : best;
        }

        return best.Option;
    }

    /// <summary>
    /// Adds steel where it helps the whole section most for its mass, and then takes back what is not needed.
    /// </summary>
    private BarChoice Improve(BarChoice start)
    {
        BarChoice trial = start;
        double excess = Excess(trial);
        while (excess > 0)
        {
            (BarChoice from, double before) = (trial, excess);
            (trial, excess) = Moves
                .Select(move => Heavier(from, move))
                .Where(next => Mass(next) > Mass(from))
                .Select(next => (Trial: next, Excess: Excess(next)))
                .Where(next => next.Excess == 0 || next.Excess < before - LeastGain)
                .DefaultIfEmpty((Trial: from, Excess: before))
                .MaxBy(next => (before - next.Excess) / (Mass(next.Trial) - Mass(from) + 1));
            if (excess == before)
            {
                // No bars pass, and heavier ones would only hide what the concrete lacks.
                return start;
            }
        }

        for (int layer = 0; layer < ShellSection.Layers; layer++)
        {
            foreach (int option in OptionsOf(trial, layer).TakeWhile(option => option < trial.Options[layer]))
            {
                BarChoice lighter = With(trial, layer, option);
                trial =
                    LayerFindings(lighter).All(finding => finding.Excess == 0) && Excess(lighter) == 0
                        ? lighter
                        : trial;
            }
        }

        return trial;
    }

    /// <summary>The trial with a good deal more steel in some layers, as small steps may not help at all.</summary>
    private BarChoice Heavier(BarChoice trial, int[] layers)
    {
        double lightest = layers.Min(layer => _options[layer][trial.Options[layer]].Mass);
        foreach (int layer in layers)
        {
            int from = Array.FindIndex(_options[layer], option => option.Mass >= HeavierStep * lightest);
            trial = With(
                trial,
                layer,
                FirstPassing(trial, layer, Math.Max(from < 0 ? _options[layer].Length - 1 : from, trial.Options[layer]))
            );
        }

        return FitLayers(trial);
    }

    /// <summary>The best links whose rows lie on the hoops, and the best on a square grid.</summary>
    private IEnumerable<BarChoice> Linked(BarChoice start)
    {
        IEnumerable<BarChoice?> onHoops =
            from grids in LinkGrids.OnHoops(basis, BarsOf(start).Section)
            let trial = WithLinks(OnHoops(start, grids[0]), grids)
            where trial is not null
            orderby ShearExcess(trial), Mass(trial)
            select Settled(trial, grids);
        Links[] square = LinkGrids.Square(basis);
        return onHoops
            .OfType<BarChoice>()
            .Take(1)
            .Append(Settled(WithLinks(start, square), square))
            .OfType<BarChoice>();
    }

    /// <summary>Improves the bars, and closes up the links wherever those then lie too deep for them.</summary>
    private BarChoice? Settled(BarChoice? linked, Links[] grids)
    {
        for (int round = 0; linked is not null && round < MostRounds; round++)
        {
            BarChoice improved = Improve(linked);
            if (LinksFit(improved))
            {
                return improved;
            }

            linked = WithLinks(improved, grids);
        }

        return null;
    }

    private bool LinksFit(BarChoice trial) => LinkGrids.Fit(BarsOf(trial));

    /// <summary>The trial with its hoops chosen afresh, at the spacing of the rows of links.</summary>
    private BarChoice OnHoops(BarChoice trial, Links links)
    {
        trial = trial with { Links = links, HoopsCarryLinks = true };
        return FitLayers(trial with { Options = [0, 0, .. trial.Options[2..]] });
    }

    /// <summary>The trial with the lightest of some links that carry the shear; null if none fit.</summary>
    private BarChoice? WithLinks(BarChoice trial, IEnumerable<Links> grids)
    {
        BarChoice? strongest = null;
        foreach (Links links in grids)
        {
            BarChoice plain = trial with { Links = links };
            if (!LinksFit(plain))
            {
                continue;
            }

            strongest = plain;
            if (
                ShearExcess(plain) == 0
                && FitLayers(plain) is var fitted
                && LinksFit(fitted)
                && ShearExcess(fitted) == 0
            )
            {
                return fitted;
            }
        }

        return strongest;
    }

    /// <param name="Options">By layer, an index into the options.</param>
    private sealed record BarChoice(ImmutableArray<int> Options, Links? Links)
    {
        /// <summary>The hoops keep the spacing of the rows of links.</summary>
        public bool HoopsCarryLinks { get; init; }
    }
}
