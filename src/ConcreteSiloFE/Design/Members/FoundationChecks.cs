using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Design.Members;

/// <summary>Overturning of the whole silo, and its raft if it has one.</summary>
internal sealed class FoundationChecks(MemberStage stage)
{
    public const int Fz = 2;

    private static readonly MemberCheck Subject = new(
        CheckKind.Overturning,
        MemberClauses.Equilibrium,
        TippingLoads.Columns
    );

    private static readonly Formula Moment = new(
        Clause.Mechanics,
        "Moment that tips the silo that way",
        "M_Ed",
        "kNm",
        (double k_II, double M_x, double M_y, double theta) =>
            k_II * ((M_x * Degrees.Cos(theta)) + (M_y * Degrees.Sin(theta)))
    );

    private static readonly Formula Tipping = new(
        MemberClauses.Equilibrium,
        "Overturning over restoring moment",
        "u",
        "",
        (double M_Ed, double N_Ed, double a) => Math.Max(M_Ed, 0) / (N_Ed * a)
    );

    private readonly Footprint _ground = new(stage.Silo.Mesh);
    private readonly RaftRocking? _rocking = stage.Geometry.Raft is { } raft ? new RaftRocking(stage, raft) : null;

    public void Overturning()
    {
        if (stage.Geometry.Raft?.Piles is not null)
        {
            // A cap tips only once its piles pull out, which has a check of its own.
            return;
        }

        Response loads = stage.Derive(loadCase =>
        {
            ImmutableArray<double> sums = stage.Silo.Results.Equilibrium[loadCase].Applied;
            Vec3 moment =
                new Vec3(sums[3], sums[4], sums[5]) - _ground.Centre.Cross(new Vec3(sums[0], sums[1], sums[2]));
            return new TippingLoads(-sums[2], moment.Y, -moment.X).ToValues();
        });
        Situation[] situations = [Situation.Equilibrium, Situation.Accidental, Situation.Seismic];
        PeakEffect?[] peaks =
        [
            .. from angle in Footprint.Angles from situation in situations select Worst(loads, angle, situation),
        ];
        stage.Check(Subject, peaks, Ratio, Phrase.Of($"Make the foundation wider or heavier, or anchor it."));
        if (_rocking is null && stage.Checks is [.., { Fails: true } tipping] && tipping.Kind == Subject.Kind)
        {
            // The foundation that the walls are fixed to is not in the model, and its weight may well be enough.
            double ratio = tipping.Utilisation;
            stage.Checks[^1] = tipping with { Advisory = true };
            stage.Notices.Add(
                Notice.Warning(
                    $"""
                    The silo's own weight does not stop it overturning (ratio {ratio:0.00}).
                    The foundation must hold it down.
                    """
                )
            );
            stage.Notices.Add(
                Notice.NotChecked(
                    Omission.Overturning,
                    $"Overturning together with the foundation, which is not in the model."
                )
            );
        }
    }

    public RaftBehaviour? Raft() =>
        stage.Geometry.Raft is { Piles: null } raft ? new RaftChecks(stage, raft).Check() : null;

    public PileBehaviour? Piles() =>
        stage.Geometry.Raft is { Piles: { } piles } cap ? new PileChecks(stage, cap, piles).Check() : null;

    /// <summary>The largest ratio of two linear effects is the λ at which the largest M − λ N a is zero.</summary>
    private PeakEffect? Worst(Response loads, double angle, Situation situation)
    {
        double growth = _rocking?.Amplifier(situation) ?? 1,
            reach = _ground.Reach(angle);
        PeakEffect? peak = null;
        for (int round = 0; round < 4; round++)
        {
            double ratio = peak is null ? 1 : Ratio(peak, null);
            var effect = new TippingLoads(-ratio * reach / growth, Degrees.Cos(angle), Degrees.Sin(angle));
            peak = stage.Largest(
                new Place(Component.Foundation, "", Angle: angle),
                loads,
                effect.ToValues(),
                situation
            );
        }

        return peak;
    }

    private double Ratio(PeakEffect peak, Trace? trace)
    {
        double angle = peak.Place.Angle!.Value,
            reach = _ground.Reach(angle);
        trace?.Given(Clause.Mechanics, "Direction of tipping, from x; Mx tips towards x", "theta", angle, "°");
        trace?.Given(Clause.Mechanics, "From the centre of the supports to their edge", "a", reach, "m");
        double growth = _rocking?.Amplifier(peak.Situation, trace)
            ?? Trace.Show(trace, Clause.Mechanics, "The foundation is rigid, so the tilt does not grow", "k_II", 1, "");
        var loads = TippingLoads.From(peak.Values);
        double moment = Moment.Of(trace, growth, loads.TowardsX, loads.TowardsY, angle);
        return loads.Weight > 0 ? Tipping.Of(trace, moment, loads.Weight, reach) : Check.NoResistance;
    }
}
