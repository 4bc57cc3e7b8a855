using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Solids;

namespace ConcreteSiloFE.Documents.Solids;

/// <summary>One result of a study of flow, under the key that scripts know it by.</summary>
internal sealed record FlowFinding(string Key, double? Value, string Unit, Phrase? Note = null);

internal static class FlowFindings
{
    // Jenike's allowance on the size at which an arch just fails.
    private const double Margin = 1.2;

    public static IEnumerable<FlowFinding> Of(OutletStudy study)
    {
        yield return new("internal_friction", study.Friction.Internal, "°");
        yield return new("wall_friction", study.Friction.Wall, "°");
        yield return new(
            "cone_limit",
            Limit(study, plane: false),
            "°",
            study.Fault ?? Phrase.Of($"Largest half angle for mass flow, less a 3° margin.")
        );
        yield return new(
            "wedge_limit",
            Limit(study, plane: true),
            "°",
            study.Fault ?? Phrase.Of($"Largest half angle for mass flow.")
        );
        Phrase pattern = study.MassFlow ? Phrase.Of($"Mass flow.") : Phrase.Of($"Funnel flow.");
        yield return new(
            "half_angle",
            study.HalfAngle,
            "°",
            Phrase.Of($"{pattern} The angle is that of the bottom's flattest line.")
        );
        if (study.MassFlow)
        {
            yield return new("flow_factor", study.Field.FlowFactor, "");
        }

        if (study.Function is null)
        {
            yield return new("arching_outlet", null, "m", Phrase.Of($"No flow function is given."));
        }
        else
        {
            yield return new("unit_weight", study.UnitWeight, "kN/m³");
        }

        foreach (FlowPoint point in study.Function?.Points ?? [])
        {
            double? ratio = point.Strength > 0 ? point.Stress / point.Strength : null;
            Phrase words = Language.Words(FlowFunction.Flowability(ratio ?? double.PositiveInfinity));
            yield return new("flowability", ratio, "", Phrase.Of($"At {point.Stress:0.###} kPa: {words}."));
        }

        foreach (FlowFinding finding in study.Obstructions().SelectMany(Of))
        {
            yield return finding;
        }
    }

    private static double? Limit(OutletStudy study, bool plane) =>
        study.Fault is null ? RadialField.MassFlowLimit(study.Friction, plane) : null;

    private static IEnumerable<FlowFinding> Of(Obstruction found)
    {
        if (found.Strength is not null)
        {
            Phrase how = found.FlowFactor is { } factor
                ? Phrase.Of($"Where the flow function meets a flow factor of {factor:0.00}.")
                : Phrase.Of($"Under the vertical stress of filling.");
            yield return new(
                $"{found.Words}_strength",
                found.Strength,
                "kPa",
                found.Extrapolated ? Phrase.Of($"{how} This lies outside the tests.") : how
            );
        }

        Phrase? verdict = found switch
        {
            { Smallest: null } => Phrase.Of($"No size is enough: the product does not flow by its own weight."),
            { Provided: null } => null,
            { Blocks: true } => Phrase.Of($"The outlet spans {found.Provided:0.00} m, which is too small."),
            _ when found.Cause == Blockage.Arching && found.Provided < Margin * found.Smallest => Phrase.Of(
                $"The outlet spans {found.Provided:0.00} m, which is short of the usual margin of 20 %."
            ),
            _ => Phrase.Of($"The outlet spans {found.Provided:0.00} m, which is enough."),
        };
        yield return new($"{found.Words}_outlet", found.Smallest, "m", verdict);
    }
}
