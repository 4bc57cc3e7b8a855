using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Design.Members;

/// <summary>
/// The ties that hold two circular cells together. The joint is taken as cracked along its length: the tie near each
/// face carries all the tension in its half of the width, and half of the clamping force that passes the shear by
/// friction.
/// </summary>
internal sealed class JointChecks(MemberStage stage)
{
    // 6.2.5(2) for an indented face, which a crack through concrete cast in one piece is at least.
    private const double Friction = 0.9;

    private static readonly Formula Tension = new(
        Clause.Own,
        "Tension in the worse half of the joint's width",
        "n_t",
        "kN/m",
        (double n_1, double n_2, double n_3, double n_4) =>
            Math.Max(Math.Max(n_1, 0) + Math.Max(n_2, 0), Math.Max(n_3, 0) + Math.Max(n_4, 0))
    );

    private static readonly Formula Sliding = new(
        Clause.Mechanics,
        "Shear between the two cells",
        "v_Ed",
        "kN/m",
        (double v_h, double v_v) => Math.Sqrt(Math.Pow(v_h, 2) + Math.Pow(v_v, 2))
    );

    private static readonly Formula Tie = new(
        Clause.Own,
        "Tie near each face: its tension, and half the clamping force for the shear",
        "a_s",
        "mm²/m",
        (double n_t, double v_Ed, double mu, double f_yd) => 1000 * (n_t + v_Ed / (2 * mu)) / f_yd
    );

    private static readonly Formula Crushing = new(
        MemberClauses.Interface,
        "Largest shear that the joint can pass",
        "v_Rd",
        "kN/m",
        (double nu, double f_cd, double b) => 500 * nu * f_cd * b
    );

    private static readonly EffectSet Effects = new([
        .. from tension in new JointForces[]
        {
            default,
            new(1),
            new(0, 1),
            new(1, 1),
            new(0, 0, 1),
            new(0, 0, 0, 1),
            new(0, 0, 1, 1),
        }
        from step in Enumerable.Range(0, 12)
        let sliding = 1 / (2 * Friction) * Plan.Direction(30 * step)
        select (tension with { Along = sliding.X, Vertical = sliding.Y }).ToValues(),
    ]);

    private double? _leastWidth;

    public ImmutableArray<JointTies> Ties()
    {
        var check = new MemberCheck(CheckKind.JointTies, MemberClauses.Interface, JointForces.Columns)
        {
            Bars = _ => [Phrase.Of($"n1 to n4 are the tensions across the joint in the four quarters of its width")],
        };
        var stacks = new BarStacks(stage, check, Required);
        var lifts = stage.Geometry.Joints.ToDictionary(joint => joint, joint => LiftsOf(joint).ToArray());
        ImmutableArray<JointTies> ties = stage.Given is not null
            ? []
            :
            [
                .. stage
                    .Geometry.Joints.GroupBy(LikenessOf)
                    .Select(alike => new JointTies(
                        [.. alike],
                        stacks.Choose(Together(alike.Select(joint => lifts[joint])))
                    )),
            ];

        IReadOnlyList<ExistingTies> entries = stage.Given?.JointTies ?? [.. GivenMembers.From(ties)];
        List<Lift> bare = stacks.Check(
            from joint in stage.Geometry.Joints
            let own = entries
                .Where(entry => entry.Joints.Count == 0 || entry.Joints.Any(name => GivenMembers.Names(name, joint)))
                .ToArray()
            from lift in lifts[joint]
            select (lift, (IReadOnlyList<ExistingLevelBars>)own),
            Phrase.Of($"Add ties, or make the joints wider.")
        );
        if (bare.Count > 0)
        {
            string joints = string.Join(", ", bare.Select(lift => lift.Peaks[0].Place.Name).Distinct());
            (double low, double high) = (bare.Min(lift => lift.From), bare.Max(lift => lift.To));
            stage.Missing(
                Omission.MissingBars,
                $"No ties are given for the joints {joints}, between levels {low:0.00} and {high:0.00} m."
            );
        }

        stage.Check(
            new MemberCheck(CheckKind.JointShear, MemberClauses.Interface, JointForces.Columns[^2..]),
            lifts.Values.SelectMany(joint => joint).SelectMany(lift => lift.Peaks),
            Shear,
            Phrase.Of($"Make the joints wider.")
        );
        return ties;
    }

    private (Side, object, int, int) LikenessOf(Joint joint)
    {
        (int first, int second) = (
            stage.Geometry.KindOfCell[joint.First.Index],
            stage.Geometry.KindOfCell[joint.Second.Index]
        );
        return (joint.Side, joint.Sizes, Math.Min(first, second), Math.Max(first, second));
    }

    private static IEnumerable<Lift> Together(IEnumerable<Lift[]> joints) =>
        joints
            .SelectMany(lifts => lifts)
            .GroupBy(lift => (lift.From, lift.To))
            .Select(level => new Lift(level.Key.From, level.Key.To, [.. level.SelectMany(lift => lift.Peaks)]));

    private static double ShearIn(JointForces forces, Trace? trace) => Sliding.Of(trace, forces.Along, forces.Vertical);

    /// <summary>
    /// Forces are averaged over each lift, so that peaks at the roof and the bottom do not grow with the mesh.
    /// </summary>
    private IEnumerable<Lift> LiftsOf(Joint joint)
    {
        var strips = stage
            .Silo.Mesh.JointStrips.Zip(stage.Silo.Results.JointStrips)
            .Where(strip => strip.First.Joint.Index == joint.Index)
            .ToList();
        foreach ((double low, double high) in BarStacks.Lifts(stage.Geometry))
        {
            var parts = strips
                .Select(strip =>
                    (
                        Share: (Math.Min(high, strip.First.ToLevel) - Math.Max(low, strip.First.FromLevel))
                            / (high - low),
                        strip.Second
                    )
                )
                .Where(part => part.Share > 0)
                .ToList();
            Response mean = stage.Derive(loadCase =>
                parts.Aggregate(default(Resultants), (sum, part) => sum + (part.Share * part.Second[loadCase]))
            );
            var place = new Place(
                Component.Joint,
                joint.Name,
                (low + high) / 2,
                Position: joint.Centre.At((low + high) / 2)
            );
            yield return new Lift(low, high, stage.Peaks([(place, mean)], Effects, MemberStage.Ultimate));
        }
    }

    private double Required(PeakEffect peak, Trace? trace)
    {
        var at = JointForces.From(peak.Values);
        double tension = Tension.Of(trace, at.N1, at.N2, at.N3, at.N4);
        trace?.Given(MemberClauses.Interface, "Friction across a crack, as on an indented face", "mu", Friction, "");
        return Tie.Of(trace, tension, ShearIn(at, trace), Friction, stage.Strengths(peak).Fyd);
    }

    private double Shear(PeakEffect peak, Trace? trace)
    {
        DesignStrengths strengths = stage.Strengths(peak);
        double shear = ShearIn(JointForces.From(peak.Values), trace),
            width = _leastWidth ??= stage.Geometry.Joints.Min(joint => joint.Width);
        trace?.Given(Clause.Mechanics, "Width of the joint", "b", width, "m");
        double resistance = Crushing.Of(trace, strengths.Nu, strengths.Fcd, width);
        return Utilisations.Ratio(trace, MemberClauses.Interface, ("v_Ed", shear), ("v_Rd", resistance));
    }
}
