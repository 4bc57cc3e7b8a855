using System.Linq.Expressions;

namespace ConcreteSiloFE.Eurocodes.Tracing;

/// <summary>
/// One line of a calculation. It has no expression when the value was given, looked up or found by iteration.
/// </summary>
internal sealed record Step(
    Clause Clause,
    string Title,
    string Symbol,
    double Value,
    string Unit,
    LambdaExpression? Expression,
    ImmutableArray<double> Arguments
);

/// <summary>Collects the steps of a calculation. Clause functions take null where no explanation is wanted.</summary>
internal sealed class Trace
{
    private readonly List<Step> _steps = [];

    public ImmutableArray<Step> Steps => [.. _steps];

    public void Add(Step step) => _steps.Add(step);

    /// <summary>Adds a calculation that serves this one, with its result under another name.</summary>
    public void Add(Trace part, string title, string symbol)
    {
        _steps.AddRange(part._steps);
        _steps[^1] = _steps[^1] with { Title = title, Symbol = symbol };
    }

    /// <summary>Records a value that is given, if there is a trace, and returns it.</summary>
    public static double Show(Trace? trace, Clause clause, string title, string symbol, double value, string unit)
    {
        trace?.Given(clause, title, symbol, value, unit);
        return value;
    }

    public void Given(Clause clause, string title, string symbol, double value, string unit) =>
        _steps.Add(new Step(clause, title, symbol, value, unit, null, []));
}
