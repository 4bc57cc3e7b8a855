using System.Linq.Expressions;

namespace ConcreteSiloFE.Eurocodes.Tracing;

/// <summary>
/// Works out a formula by reading its expression, to the same bits as the compiled one. Most formulas are used only a
/// few times in a run, and compiling them all would take a tenth of a short one.
/// </summary>
internal ref struct FormulaReader(LambdaExpression lambda, ReadOnlySpan<double> arguments)
{
    private readonly ReadOnlySpan<double> _arguments = arguments;
    private bool _isBeyond;

    /// <summary>Null where the expression holds more than plain arithmetic.</summary>
    public static double? ValueOf(LambdaExpression lambda, ReadOnlySpan<double> arguments)
    {
        var reader = new FormulaReader(lambda, arguments);
        double value = reader.Number(lambda.Body);
        return reader._isBeyond ? null : value;
    }

    public static bool IsSquare(MethodCallExpression call) =>
        call.Method.DeclaringType == typeof(Math)
        && call is { Method.Name: nameof(Math.Pow), Arguments: [_, ConstantExpression { Value: 2.0 }] };

    private double Beyond()
    {
        _isBeyond = true;
        return 0;
    }

    private double Number(Expression expression) =>
        expression switch
        {
            ParameterExpression symbol => _arguments[lambda.Parameters.IndexOf(symbol)],
            ConstantExpression { Value: double value } => value,
            BinaryExpression { Method: null } sum => Arithmetic(sum.NodeType, Number(sum.Left), Number(sum.Right)),
            UnaryExpression { NodeType: ExpressionType.Negate } minus => -Number(minus.Operand),
            ConditionalExpression choice => Number(Holds(choice.Test) ? choice.IfTrue : choice.IfFalse),
            MethodCallExpression call when call.Method.DeclaringType == typeof(Math) => Function(call),
            _ => Beyond(),
        };

    private double Arithmetic(ExpressionType kind, double a, double b) =>
        kind switch
        {
            ExpressionType.Add => a + b,
            ExpressionType.Subtract => a - b,
            ExpressionType.Multiply => a * b,
            ExpressionType.Divide => a / b,
            _ => Beyond(),
        };

    private bool Holds(Expression test) =>
        test is not BinaryExpression { Left: var a, Right: var b }
            ? Beyond() > 0
            : test.NodeType switch
            {
                ExpressionType.LessThan => Number(a) < Number(b),
                ExpressionType.LessThanOrEqual => Number(a) <= Number(b),
                ExpressionType.GreaterThan => Number(a) > Number(b),
                ExpressionType.GreaterThanOrEqual => Number(a) >= Number(b),
                _ => Beyond() > 0,
            };

    private double Function(MethodCallExpression call)
    {
        double x = Number(call.Arguments[0]);
        return call.Method.Name switch
        {
            nameof(Math.Min) => Math.Min(x, Number(call.Arguments[1])),
            nameof(Math.Max) => Math.Max(x, Number(call.Arguments[1])),
            nameof(Math.Pow) => IsSquare(call) ? x * x : Math.Pow(x, Number(call.Arguments[1])),
            nameof(Math.Abs) => Math.Abs(x),
            nameof(Math.Sqrt) => Math.Sqrt(x),
            nameof(Math.Exp) => Math.Exp(x),
            _ => Beyond(),
        };
    }
}
