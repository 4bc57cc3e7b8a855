using System.Linq.Expressions;

namespace ConcreteSiloFE.Eurocodes.Tracing;

/// <summary>The last steps of a check, written with the symbols that its earlier steps used.</summary>
internal static class Utilisations
{
    public static double Ratio(Trace? trace, Clause clause, Named acting, Named resisting) =>
        Ratio(trace, clause, "Utilisation", "u", acting, resisting);

    public static double Ratio(Trace? trace, Clause clause, string title, string symbol, Named acting, Named resisting)
    {
        double ratio = acting.Value / resisting.Value;
        Record(trace, clause, title, symbol, ratio, Expression.Divide, acting, resisting);
        return ratio;
    }

    public static double Largest(Trace? trace, Clause clause, params Named[] parts)
    {
        double largest = parts.Max(part => part.Value);
        Record(trace, clause, "Utilisation", "u", largest, Max, parts);
        return largest;
    }

    private static Expression Max(Expression a, Expression b) =>
        Expression.Call(typeof(Math), nameof(Math.Max), null, a, b);

    private static void Record(
        Trace? trace,
        Clause clause,
        string title,
        string symbol,
        double value,
        Func<Expression, Expression, Expression> join,
        params Named[] parts
    )
    {
        if (trace is not null)
        {
            ParameterExpression[] names = [.. parts.Select(part => Expression.Parameter(typeof(double), part.Symbol))];
            LambdaExpression formula = Expression.Lambda(names.Aggregate(join), names);
            trace.Add(new Step(clause, title, symbol, value, "", formula, [.. parts.Select(part => part.Value)]));
        }
    }
}

/// <summary>A value with its symbol.</summary>
internal readonly record struct Named(string Symbol, double Value)
{
    public static implicit operator Named((string Symbol, double Value) pair) => new(pair.Symbol, pair.Value);
}
