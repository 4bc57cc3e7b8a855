using System.Linq.Expressions;
using System.Reflection;

namespace ConcreteSiloFE.Eurocodes.Tracing;

/// <summary>
/// A formula written once: the same expression is compiled to compute the value and typeset to explain it.
/// </summary>
/// <remarks>
/// The expression takes doubles, and may use + − × ÷, comparisons, ?:, constants and <see cref="Math"/>.
/// Parameter names are the symbols: a Greek letter by its name, and subscripts after underscores (<c>gamma_c</c>,
/// <c>A_s_min</c>). Angles are in degrees, through <see cref="Degrees"/>.
/// </remarks>
internal sealed class Formula(Clause clause, string title, string symbol, string unit, LambdaExpression expression)
{
    /// <summary>Compiling takes as long as reading the expression about this many times.</summary>
    private const int UsesBeforeCompiling = 1000;

    private readonly int _parameters = expression.Parameters.Count;
    private Body? _body;
    private int _uses;

    private delegate double Body(ReadOnlySpan<double> arguments);

    public Clause Clause => clause;

    public string Title => title;

    public string Symbol => symbol;

    public string Unit => unit;

    public LambdaExpression Lambda => expression;

    /// <summary>Computes the value, and records the step when there is a trace.</summary>
    public double Of(Trace? trace, params ReadOnlySpan<double> arguments)
    {
        if (arguments.Length != _parameters)
        {
            throw new ArgumentException($"{symbol} takes {_parameters} arguments.", nameof(arguments));
        }

        double result = _body is { } body ? body(arguments) : Uncompiled(arguments);
        trace?.Add(new Step(clause, title, symbol, result, unit, expression, [.. arguments]));
        return result;
    }

    private static Body Compile(LambdaExpression lambda)
    {
        ParameterExpression span = Expression.Parameter(typeof(ReadOnlySpan<double>));
        MethodInfo at = typeof(Formula).GetMethod(nameof(At), BindingFlags.NonPublic | BindingFlags.Static)!;
        IEnumerable<Expression> arguments = lambda.Parameters.Select(
            (_, index) => Expression.Call(at, span, Expression.Constant(index))
        );
        return Expression.Lambda<Body>(Expression.Invoke(new Squares().Visit(lambda), arguments), span).Compile();
    }

    private static double At(ReadOnlySpan<double> arguments, int index) => arguments[index];

    private static double Square(double x) => x * x;

    private double Uncompiled(ReadOnlySpan<double> arguments) =>
        ++_uses < UsesBeforeCompiling && FormulaReader.ValueOf(expression, arguments) is { } value
            ? value
            : (_body ??= Compile(expression))(arguments);

    /// <summary>Multiplies instead of raising to the second power, as <see cref="FormulaReader"/> does.</summary>
    private sealed class Squares : ExpressionVisitor
    {
        private static readonly MethodInfo Method = ((Func<double, double>)Square).Method;

        protected override Expression VisitMethodCall(MethodCallExpression node) =>
            FormulaReader.IsSquare(node)
                ? Expression.Call(Method, Visit(node.Arguments[0]))
                : base.VisitMethodCall(node);
    }
}
