using System.Linq.Expressions;
using System.Reflection;

namespace ConcreteSiloFE.Caching;

/// <summary>The expression of a step of a working, or a part of it, as plain data.</summary>
/// <param name="Value">A constant, the name of a symbol, or the type and name of a function.</param>
internal sealed record StoredFormula(ExpressionType Kind, StoredFormula[] Parts, object? Value = null)
{
    /// <exception cref="NotSupportedException">It is more than arithmetic on numbers.</exception>
    public static StoredFormula Of(Expression expression)
    {
        StoredFormula With(IEnumerable<Expression> parts, object? value = null) =>
            new(expression.NodeType, [.. parts.Select(Of)], value);

        return expression switch
        {
            LambdaExpression lambda => With(lambda.Parameters.Prepend(lambda.Body)),
            ParameterExpression symbol when symbol.Type == typeof(double) => With([], symbol.Name),
            ConstantExpression { Value: double or int } constant => With([], constant.Value),
            BinaryExpression { Method: null } binary => With([binary.Left, binary.Right]),
            UnaryExpression { Method: null } unary when unary.Type == typeof(double) => With([unary.Operand]),
            ConditionalExpression choice => With([choice.Test, choice.IfTrue, choice.IfFalse]),
            MethodCallExpression { Object: null } call => With(
                call.Arguments,
                (call.Method.DeclaringType!.AssemblyQualifiedName!, call.Method.Name)
            ),
            _ => throw new NotSupportedException($"{expression} cannot be stored."),
        };
    }

    public LambdaExpression ToLambda()
    {
        ParameterExpression[] symbols =
        [
            .. Parts.Skip(1).Select(part => Expression.Parameter(typeof(double), (string?)part.Value)),
        ];
        return Expression.Lambda(Parts[0].ToExpression(symbols), symbols);
    }

    private static MethodCallExpression Call(string owner, string name, Expression[] arguments)
    {
        const BindingFlags Any = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        Type[] types = [.. arguments.Select(argument => argument.Type)];
        return Expression.Call(Type.GetType(owner, throwOnError: true)!.GetMethod(name, Any, types)!, arguments);
    }

    private Expression ToExpression(ParameterExpression[] symbols)
    {
        Expression[] parts = [.. Parts.Select(part => part.ToExpression(symbols))];
        return Kind switch
        {
            ExpressionType.Parameter => symbols.First(symbol => symbol.Name == (string?)Value),
            ExpressionType.Constant => Expression.Constant(Value),
            ExpressionType.Conditional => Expression.Condition(parts[0], parts[1], parts[2]),
            ExpressionType.Call when Value is (string owner, string name) => Call(owner, name, parts),
            _ when parts.Length == 1 => Expression.MakeUnary(Kind, parts[0], typeof(double)),
            _ => Expression.MakeBinary(Kind, parts[0], parts[1]),
        };
    }
}
