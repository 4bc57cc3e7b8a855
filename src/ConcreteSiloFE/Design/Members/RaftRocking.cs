using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Design.Members;

/// <summary>A tall silo on soft ground leans further because it leans, which a linear analysis leaves out.</summary>
/// <remarks>The silo is a rigid body on the springs of its raft, with its weight at mid-height.</remarks>
internal sealed class RaftRocking(MemberStage stage, Raft raft)
{
    // Second-order effects under a tenth of the first-order ones may be ignored, 5.8.2(6).
    private const double LargestIgnored = 0.1;

    /// <summary>Where the silo topples, the tilt is still given a size, from this share of the critical load.</summary>
    private const double LargestShare = 0.9;

    private static readonly Formula RoundInertia = new(
        Clause.Mechanics,
        "Second moment of the raft's area",
        "I",
        "m⁴",
        (double A, double B) => A * Math.Pow(B, 2) / 16
    );

    private static readonly Formula SquareInertia = new(
        Clause.Mechanics,
        "Second moment of the raft's area",
        "I",
        "m⁴",
        (double A, double B) => A * Math.Pow(B, 2) / 12
    );

    private static readonly Formula Critical = new(
        Clause.Mechanics,
        "Weight that would topple the silo",
        "N_cr",
        "kN",
        (double k_s, double I, double z) => k_s * I / z
    );

    private static readonly Formula CriticalOnPiles = new(
        Clause.Mechanics,
        "Weight that would topple the silo",
        "N_cr",
        "kN",
        (double k_p, double S, double z) => k_p * S / z
    );

    private static readonly Formula Growth = new(
        Clause.Own,
        "Growth of the tilt by second-order effects, shown up to tenfold",
        "k_II",
        "",
        (double N, double N_cr) => 1 / (1 - Math.Min(N / N_cr, LargestShare))
    );

    private readonly Response _weight = stage.Derive(loadCase => new Resultants(
        stage.Silo.Results.Equilibrium[loadCase].Reaction[FoundationChecks.Fz]
    ));

    private double? _secondMoment;

    public void Check()
    {
        PeakEffect? heaviest = Heaviest(Situation.Uls);
        stage.Check(
            new MemberCheck(CheckKind.Toppling, Clause.Mechanics, [new("N_Ed", "kN", 0)]),
            [heaviest],
            (peak, trace) =>
                Utilisations.Ratio(trace, Clause.Mechanics, ("N_Ed", peak.Size), ("N_cr", CriticalWeight(trace))),
            Phrase.Of($"Make the raft wider, or improve the ground.")
        );
        double growth = Amplifier(Situation.Uls);
        if (growth > 1 + LargestIgnored)
        {
            stage.Notices.Add(
                heaviest!.Size > LargestShare * CriticalWeight(null)
                    ? Notice.Doubt(
                        $"The silo is at or near its toppling weight, so no other result of the foundation holds."
                    )
                    : Notice.Doubt(
                        $"""
                        The tilt grows {growth:0.00} times by second-order effects.
                        The raft's and walls' forces lack that.
                        """
                    )
            );
            stage.Notices.Add(
                Notice.NotChecked(
                    Omission.SecondOrderTilt,
                    $"What the second-order tilt adds to the forces in the raft and the walls."
                )
            );
        }
    }

    /// <summary>The factor on the tilt, under the greatest weight of a situation.</summary>
    public double Amplifier(Situation situation, Trace? trace = null)
    {
        double weight = Heaviest(situation)?.Size ?? 0;
        trace?.Given(Clause.Mechanics, "Greatest weight on the ground in this situation", "N", weight, "kN");
        return Growth.Of(trace, weight, CriticalWeight(trace));
    }

    private PeakEffect? Heaviest(Situation situation) =>
        stage.Largest(new Place(Component.Raft, ""), _weight, new Resultants(1), situation);

    private double CriticalWeight(Trace? trace)
    {
        SiloGeometry silo = stage.Geometry;
        double height = (silo.FootLevel + silo.TopLevel) / 2;
        if (raft.Piles is { } piles)
        {
            _secondMoment ??= piles.LeastSecondMoment;
            trace?.Given(Clause.Mechanics, "Stiffness of one pile", "k_p", piles.Input.Stiffness, "kN/m");
            trace?.Given(
                Clause.Mechanics,
                "Squared distances of the piles from their weakest axis",
                "S",
                _secondMoment.Value,
                "m²"
            );
            trace?.Given(Clause.Mechanics, "Mid-height of the cells", "z", height + raft.Thickness, "m");
            return CriticalOnPiles.Of(trace, piles.Input.Stiffness, _secondMoment.Value, height + raft.Thickness);
        }

        (double narrow, double modulus) = (
            Math.Min(raft.Box.SizeX, raft.Box.SizeY),
            stage.Silo.Project.Foundation.SubgradeModulus!.Value
        );
        trace?.Given(Clause.Mechanics, "Area of the raft", "A", raft.Area, "m²");
        trace?.Given(Clause.Mechanics, "Its least width", "B", narrow, "m");
        trace?.Given(Clause.Mechanics, "Modulus of subgrade reaction", "k_s", modulus, "kN/m³");
        trace?.Given(Clause.Mechanics, "Mid-height of the cells", "z", height, "m");
        return Critical.Of(
            trace,
            modulus,
            (raft.IsRound ? RoundInertia : SquareInertia).Of(trace, raft.Area, narrow),
            height
        );
    }
}
