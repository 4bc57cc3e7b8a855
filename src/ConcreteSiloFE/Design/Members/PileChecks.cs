using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using static System.FormattableString;

namespace ConcreteSiloFE.Design.Members;

/// <summary>The force in each pile. The part of it that comes from the tilt of the whole cap is amplified.</summary>
internal sealed class PileChecks(MemberStage stage, Raft cap, PileGroup piles)
{
    private static readonly ImmutableArray<CaseColumn> Columns =
    [
        new("N_1", "kN", 0),
        new("N_t", "kN", 1),
        new("N_m", "kN", 2),
    ];

    /// <summary>The capacities are allowed loads, so they meet the situations whose actions have no factor.</summary>
    private static readonly Situation[] Unfactored =
    [
        Situation.Characteristic,
        Situation.Accidental,
        Situation.Seismic,
    ];

    private static readonly Formula Axial = new(
        Clause.Mechanics,
        "Force in the pile, with the growth of its part Nt that comes from tilt",
        "N_p",
        "kN",
        (double N_1, double k_II, double N_t) => N_1 + ((k_II - 1) * N_t)
    );

    private static readonly Formula Lifting = new(
        Clause.Mechanics,
        "Share that is used of the way from the mean force to the resistance in tension",
        "u",
        "",
        (double N_m, double N_p, double R_t) => Math.Max(N_m - N_p, 0) / (N_m + R_t)
    );

    private static readonly Formula Sideways = new(
        Clause.Mechanics,
        "Sideways force on the pile",
        "H",
        "kN",
        (double H_x, double H_y) => Math.Sqrt(Math.Pow(H_x, 2) + Math.Pow(H_y, 2))
    );

    private readonly RaftRocking _rocking = new(stage, cap);
    private readonly Footprint _ground = new(stage.Silo.Mesh);
    private readonly Dictionary<Situation, double> _growth = [];

    public static Place PlaceOf(PileGroup piles, int index) =>
        new(Component.Pile, Invariant($"{index + 1}"), Position: piles.Positions[index]);

    /// <summary>What a pile exerts on the cap: Fx, Fy and Fz.</summary>
    public static Response ReactionOf(MemberStage stage, int index)
    {
        Response[] heads = [.. stage.Silo.Mesh.Piles[index].Select(node => stage.Silo.Results.Reactions[node])];
        return stage.Derive(loadCase => heads.Aggregate(default(Resultants), (sum, head) => sum + head[loadCase]));
    }

    public PileBehaviour Check()
    {
        Response plane = PlaneFit.Of(stage, _ground.Nodes, _ground.Centre);
        (Place Place, Response Forces)[] reactions =
        [
            .. piles.Positions.Select((_, n) => (PlaceOf(piles, n), ReactionOf(stage, n))),
        ];
        (Place Place, Response Forces)[] axial =
        [
            .. reactions.Select(pile => (pile.Place, AxialOf(pile.Place, pile.Forces, plane))),
        ];

        stage.Check(
            new MemberCheck(CheckKind.PileCompression, Clause.Mechanics, Columns[..2]),
            Unfactored.SelectMany(situation => Extreme(axial, 1, situation)),
            (peak, trace) => AgainstAllowed(("N_p", Force(peak, trace)), ("N_max", piles.Input.Capacity), trace),
            Phrase.Of($"Use more piles or stronger ones, or a stiffer cap.")
        );
        stage.Check(
            new MemberCheck(CheckKind.PileTension, Clause.Mechanics, Columns),
            MemberStage.Ultimate.Append(Situation.Equilibrium).SelectMany(situation => Extreme(axial, -1, situation)),
            Tension,
            Phrase.Of($"Spread the piles wider, or give their foundation.piles.tension_capacity.")
        );
        _rocking.Check();
        double sideways = CheckSideways(reactions);
        new PilePunching(stage, cap, piles).Check([.. reactions.Select(pile => pile.Forces)]);
        (double settlement, double tilt) = new RaftChecks(stage, cap).Movements(plane);

        double Characteristic((Place, Response) pile, int sign) =>
            Force(Extreme([pile], sign, Situation.Characteristic)[0], null);
        IEnumerable<PileForce> forces = axial.Select(pile => new PileForce(
            pile.Place.Position!.Value,
            Characteristic(pile, -1),
            Characteristic(pile, 1)
        ));
        return new PileBehaviour([.. forces], sideways, settlement, tilt);
    }

    private static double AgainstAllowed(Named found, Named allowed, Trace? trace)
    {
        trace?.Given(Clause.Mechanics, "Allowed", allowed.Symbol, allowed.Value, "kN");
        return Utilisations.Ratio(trace, Clause.Mechanics, found, allowed);
    }

    private Response AxialOf(Place pile, Response reaction, Response plane) =>
        stage.Derive(loadCase =>
            new GroundEffect(
                reaction[loadCase][FoundationChecks.Fz],
                -piles.Input.Stiffness
                    * FittedPlane.From(plane[loadCase]).TiltAt(pile.Position!.Value - _ground.Centre),
                stage.Silo.Results.Equilibrium[loadCase].Reaction[FoundationChecks.Fz] / piles.Positions.Length
            ).ToValues()
        );

    private double Growth(Situation situation) =>
        _growth.TryGetValue(situation, out double known) ? known : _growth[situation] = _rocking.Amplifier(situation);

    private List<PeakEffect> Extreme((Place, Response)[] stations, int sign, Situation situation) =>
        stage.Peaks(stations, new EffectSet(sign * new GroundEffect(1, Growth(situation) - 1).ToValues()), situation);

    private double Force(PeakEffect peak, Trace? trace)
    {
        var effect = GroundEffect.From(peak.Values);
        double growth = trace is null ? Growth(peak.Situation) : _rocking.Amplifier(peak.Situation, trace);
        return Axial.Of(trace, effect.FirstOrder, growth, effect.OfTilt);
    }

    private double Tension(PeakEffect peak, Trace? trace)
    {
        (double mean, double resistance) = (GroundEffect.From(peak.Values).Mean, piles.Input.TensionCapacity);
        trace?.Given(Clause.Mechanics, "Resistance of a pile to tension", "R_t", resistance, "kN");
        return mean + resistance > 0
            ? Lifting.Of(trace, mean, Force(peak, trace), resistance)
            : Checks.Check.NoResistance;
    }

    private double CheckSideways((Place, Response)[] reactions)
    {
        var directions = new EffectSet([
            .. Footprint.Angles.Select(at => new Resultants(Degrees.Cos(at), Degrees.Sin(at))),
        ]);
        List<PeakEffect> peaks = stage.Peaks(reactions, directions, Unfactored);
        static double Size(PeakEffect peak, Trace? trace) => Sideways.Of(trace, peak.Values[0], peak.Values[1]);
        double largest = peaks.Max(peak => Size(peak, null));
        if (piles.Input.HorizontalCapacity is { } allowed)
        {
            stage.Check(
                new MemberCheck(CheckKind.PileShear, Clause.Mechanics, [new("H_x", "kN", 0), new("H_y", "kN", 1)]),
                peaks,
                (peak, trace) => AgainstAllowed(("H", Size(peak, trace)), ("H_max", allowed), trace),
                Phrase.Of($"Use more piles or stronger ones, or a stiffer cap.")
            );
        }
        else
        {
            stage.Notices.Add(
                Notice.NotChecked(
                    Omission.RaftLimits,
                    $"""
                    Sideways force on a pile: {largest:0} kN, with no limit given as
                    foundation.piles.horizontal_capacity.
                    """
                )
            );
        }

        return largest;
    }
}
