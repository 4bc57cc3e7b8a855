using ConcreteSiloFE.Actions.Given;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Design.Members;

/// <summary>How a raft bears on the ground. The part of each result that comes from tilt is amplified.</summary>
internal sealed class RaftChecks(MemberStage stage, Raft raft)
{
    private static readonly ImmutableArray<CaseColumn> Pressures =
    [
        new("p_1", "kPa", 0),
        new("p_t", "kPa", 1),
        new("p_m", "kPa", 2),
    ];

    private static readonly Formula Pressure = new(
        Clause.Mechanics,
        "Pressure, with the growth of its part pt that comes from tilt",
        "p",
        "kPa",
        (double p_1, double k_II, double p_t) => p_1 + ((k_II - 1) * p_t)
    );

    private static readonly Formula Settlement = new(
        Clause.Mechanics,
        "Settlement, with the growth of its part st that comes from tilt",
        "s",
        "mm",
        (double s_1, double k_II, double s_t) => s_1 + ((k_II - 1) * s_t)
    );

    private static readonly Formula Tilt = new(
        Clause.Mechanics,
        "Tilt",
        "omega",
        "‰",
        (double k_II, double omega_x, double omega_y) => k_II * Math.Sqrt(Math.Pow(omega_x, 2) + Math.Pow(omega_y, 2))
    );

    private static readonly Formula Lifting = new(
        Clause.Mechanics,
        "Share of the mean pressure that is lost; above 1 the raft lifts",
        "u",
        "",
        (double p, double p_m) => Math.Max(1 - (p / p_m), 0)
    );

    private readonly RaftRocking _rocking = new(stage, raft);
    private readonly Footprint _ground = new(stage.Silo.Mesh);

    private Foundation Foundation => stage.Silo.Project.Foundation;

    public RaftBehaviour Check()
    {
        Response plane = PlaneFit.Of(stage, _ground.Nodes, _ground.Centre);
        (Place, Response)[] pressures = [.. _ground.Nodes.Select(node => (PlaceOf(node), PressureAt(node, plane)))];

        List<PeakEffect> lowest = [.. MemberStage.Ultimate.SelectMany(situation => Extreme(pressures, -1, situation))];
        stage.Check(
            new MemberCheck(CheckKind.Uplift, Clause.Mechanics, Pressures),
            lowest,
            Uplift,
            Phrase.Of($"{SpringsPull} Make the raft wider or thicker.")
        );
        SoilChecks.Check(stage, raft);
        _rocking.Check();

        double pressure = Limit(
            new MemberCheck(CheckKind.BearingPressure, Clause.Mechanics, Pressures[..2]),
            Pressure,
            Foundation.AllowedPressure,
            "foundation.allowed_pressure",
            Extreme(pressures, 1, Situation.Characteristic)
        );
        (double settlement, double tilt) = Movements(plane);
        return new RaftBehaviour(pressure, lowest.Min(peak => Value(Pressure, peak, null)), settlement, tilt);
    }

    /// <summary>Checks the largest settlement, in mm, and the tilt.</summary>
    /// <param name="plane">That fits the ground's nodes, about their centre.</param>
    public (double Settlement, double Tilt) Movements(Response plane)
    {
        (Place, Response)[] movements = [.. _ground.Nodes.Select(node => (PlaceOf(node), SettlementAt(node, plane)))];
        double settlement = Limit(
            new MemberCheck(CheckKind.Settlement, Clause.Mechanics, [new("s_1", "mm", 0), new("s_t", "mm", 1)]),
            Settlement,
            Foundation.AllowedSettlement,
            "foundation.allowed_settlement",
            Extreme(movements, 1, Situation.QuasiPermanent)
        );
        var directions = new EffectSet([
            .. Footprint.Angles.Select(at => new FittedPlane(0, Degrees.Cos(at), Degrees.Sin(at)).ToValues()),
        ]);
        Response slopes = stage.Derive(loadCase => 1000 * plane[loadCase]);
        double tilt = Limit(
            new MemberCheck(CheckKind.Tilt, Clause.Mechanics, [new("omega_x", "‰", 1), new("omega_y", "‰", 2)]),
            Tilt,
            1000 * Foundation.AllowedTilt,
            "foundation.allowed_tilt",
            stage.Peaks([(new Place(Component.Raft, ""), slopes)], directions, Situation.QuasiPermanent)
        );
        return (settlement, tilt / 1000);
    }

    private static Phrase SpringsPull =>
        Phrase.Of($"The springs pull on the raft here, which soil cannot do, so the results do not hold.");

    private static Place PlaceOf(Vec3 position) => new(Component.Raft, "", Position: position);

    private Place PlaceOf(NodeShare node) => PlaceOf(_ground.PositionOf(node));

    /// <summary>How far the tilt of the whole raft takes a node down, in m.</summary>
    private double Dip(NodeShare node, in Resultants plane) =>
        -FittedPlane.From(plane).TiltAt(_ground.PositionOf(node) - _ground.Centre);

    private Response PressureAt(NodeShare node, Response plane)
    {
        Response reaction = stage.Silo.Results.Reactions[node.Node];
        double area = _ground.Area;
        return stage.Derive(loadCase =>
            new GroundEffect(
                reaction[loadCase][FoundationChecks.Fz] / node.Share,
                Foundation.SubgradeModulus!.Value * Dip(node, plane[loadCase]),
                stage.Silo.Results.Equilibrium[loadCase].Reaction[FoundationChecks.Fz] / area
            ).ToValues()
        );
    }

    private Response SettlementAt(NodeShare node, Response plane)
    {
        Response moved = stage.Silo.Results.Displacements[node.Node];
        return stage.Derive(loadCase =>
            1000 * new GroundEffect(-moved[loadCase][PlaneFit.Uz], Dip(node, plane[loadCase])).ToValues()
        );
    }

    private List<PeakEffect> Extreme((Place, Response)[] stations, double sign, Situation situation) =>
        stage.Peaks(
            stations,
            new EffectSet(sign * new GroundEffect(1, _rocking.Amplifier(situation) - 1).ToValues()),
            situation
        );

    private double Value(Formula formula, PeakEffect peak, Trace? trace)
    {
        double growth = _rocking.Amplifier(peak.Situation, trace);
        (FittedPlane plane, GroundEffect effect) = (FittedPlane.From(peak.Values), GroundEffect.From(peak.Values));
        return formula == Tilt
            ? Tilt.Of(trace, growth, plane.SlopeX, plane.SlopeY)
            : formula.Of(trace, effect.FirstOrder, growth, effect.OfTilt);
    }

    private double Uplift(PeakEffect peak, Trace? trace) =>
        GroundEffect.From(peak.Values).Mean is > 0 and var mean
            ? Lifting.Of(trace, Value(Pressure, peak, trace), mean)
            : Checks.Check.NoResistance;

    /// <summary>Checks the largest value against the project's limit, or lists it where there is none.</summary>
    private double Limit(MemberCheck check, Formula formula, double? allowed, string key, List<PeakEffect> peaks)
    {
        double largest = peaks.Max(peak => Value(formula, peak, null));
        if (allowed is not { } limit)
        {
            var title = new Phrase(check.Kind.Title, []);
            stage.Notices.Add(
                Notice.NotChecked(
                    Omission.RaftLimits,
                    $"{title} of the raft: {largest:0.0#} {formula.Unit}, with no limit given as {key}."
                )
            );
            return largest;
        }

        stage.Check(check, peaks, Utilisation, Phrase.Of($"Make the raft wider or stiffer, or improve the ground."));
        return largest;

        double Utilisation(PeakEffect peak, Trace? trace)
        {
            Named found = (formula.Symbol, Value(formula, peak, trace)),
                most = (formula.Symbol + "_max", limit);
            trace?.Given(Clause.Mechanics, "Allowed", most.Symbol, limit, formula.Unit);
            return Utilisations.Ratio(trace, Clause.Mechanics, found, most);
        }
    }
}
