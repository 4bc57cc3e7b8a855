using System.Linq.Expressions;
using ConcreteSiloFE.Eurocodes.Tracing;
using static ConcreteSiloFE.Documents.Report.Typesetting.MathPiece;

namespace ConcreteSiloFE.Documents.Report.Typesetting;

/// <summary>
/// A step as MathML elements, between which a line may break. A value that was given has only a result.
/// </summary>
/// <param name="Formula">The symbol and its formula.</param>
/// <param name="Numbers">The formula with the numbers put in.</param>
/// <param name="Result">The value with its unit.</param>
/// <param name="Reasons">The conditions that chose among the formula's cases.</param>
internal sealed record SetStep(string Formula, string Numbers, string Result, ImmutableArray<string> Reasons)
{
    public static SetStep Of(Step step, Language language)
    {
        if (double.IsNaN(step.Value))
        {
            throw new ArgumentException($"{step.Symbol} is not a number.", nameof(step));
        }

        MathPiece equals = Operator("=");
        MathPiece symbol = MathSymbols.Typeset(step.Symbol);
        MathPiece value = Number(Figures.Round(step.Value));
        MathPiece unit = Word(step.Unit is "" or "°" ? step.Unit : "\u00a0" + language.Lookup(step.Unit));
        if (step.Expression is null)
        {
            MathPiece[] stated = step.Symbol.Length == 0 ? [value, unit] : [symbol, equals, value, unit];
            return new SetStep("", "", Row(Binding.Sum, stated).ToElement("result"), []);
        }

        var withNumbers = new ExpressionSetter(step.Expression, language, ShownArguments(step, step.Expression));
        MathPiece numbers = withNumbers.Set();
        return new SetStep(
            Row(Binding.Sum, symbol, equals, new ExpressionSetter(step.Expression, language).Set())
                .ToElement("formula"),
            numbers.Xml == value.Xml ? "" : Row(Binding.Sum, equals, numbers).ToElement("numbers"),
            Row(Binding.Sum, equals, value, unit).ToElement("result"),
            [.. withNumbers.Reasons.Select(reason => reason.ToElement("reason"))]
        );
    }

    /// <summary>
    /// The arguments with as few digits as still give the shown result, so that a pocket calculator confirms the line.
    /// </summary>
    private static double[] ShownArguments(Step step, LambdaExpression formula)
    {
        Delegate compute = formula.Compile(preferInterpretation: true);
        for (int digits = Figures.ResultDigits; digits < 15; digits++)
        {
            double[] shown = [.. step.Arguments.Select(argument => Figures.Round(argument, digits))];
            double result = (double)compute.DynamicInvoke([.. shown.Cast<object>()])!;
            if (RoundsTo(result * (1 + 1e-13)) && RoundsTo(result * (1 - 1e-13)) || result == step.Value)
            {
                return shown;
            }
        }

        return [.. step.Arguments];

        bool RoundsTo(double result) => Figures.Round(result) == Figures.Round(step.Value);
    }
}
