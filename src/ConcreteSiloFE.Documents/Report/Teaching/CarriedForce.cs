using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Actions.Combining;
using ConcreteSiloFE.Combinations;

namespace ConcreteSiloFE.Documents.Report.Teaching;

/// <summary>One force at one point, carried through every combination, each in its own worst fill pattern.</summary>
internal sealed class CarriedForce
{
    private readonly ActionSet _actions;
    private readonly Response _response;
    private readonly int _component;
    private readonly Dictionary<string, Combination> _worst;

    /// <param name="largest">
    /// Whether the largest or the smallest value is sought; null for whichever is greater in size.
    /// </param>
    public CarriedForce(ActionSet actions, Response response, string place, int component, bool? largest)
    {
        (_actions, _response, _component, Place) = (actions, response, component, place);
        EnvelopeSearch ultimate = new Envelope(actions.Loads.Combinations[Situation.Uls]).NewSearch();
        double Bound(int sign) => sign * ultimate.Maximise(response, Resultants.Only(component, sign))[component];
        Effect = new Sections.Extreme(component, largest ?? Bound(1) >= Bound(-1));
        _worst = actions
            .Loads.Combinations.Values.SelectMany(situation => situation.Children)
            .ToDictionary(
                term => term.Name!,
                term => new Envelope(term).NewSearch().Governing(response, Effect.Weights)
            );
    }

    public string Place { get; }

    public Sections.Extreme Effect { get; }

    public Combination WorstOf(CombinationRule rule) => _worst[rule.Name];

    public double Total(CombinationRule rule) => _response.Under(WorstOf(rule))[_component];

    /// <summary>What an action adds to the total, with its factor.</summary>
    public double Share(CombinationRule rule, ActionKind action) =>
        WorstOf(rule)
            .Factors.Where(term => _actions.Loads.Cases[term.Case].Action == action)
            .Sum(term => term.Factor * OfCase(term.Case));

    /// <summary>The action's own effect, before its factor; null where it does not act.</summary>
    public double? Characteristic(CombinationRule rule, ActionFactor factor) =>
        WorstOf(rule).Factors.Any(term => _actions.Loads.Cases[term.Case].Action == factor.Action) && factor.Value != 0
            ? Share(rule, factor.Action) / factor.Value
            : null;

    public double OfCase(int loadCase) => _response[loadCase][_component];

    /// <summary>The worst combination of a situation. The first wins a tie in the digits that are shown.</summary>
    public CombinationRule Governing(Situation situation) =>
        _actions
            .Combinations.Where(rule => rule.Situation == situation)
            .MaxBy(rule => Math.Round(Effect.Sign * Total(rule), 2))!;
}
