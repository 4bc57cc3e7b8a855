using System.Linq.Expressions;
using ConcreteSiloFE.Caching;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Tests.Report;

/// <summary>
/// A formula is read at first and compiled later, and the cache stores it. All must be the same formula.
/// </summary>
internal sealed class FormulaFormTests
{
    [Test]
    public void Every_formula_gives_the_same_bits_before_and_after_it_is_compiled()
    {
        var random = new Random(5);
        foreach (Formula known in TypesettingTests.EveryFormula())
        {
            var formula = new Formula(known.Clause, known.Title, known.Symbol, known.Unit, known.Lambda);
            double[][] trials =
            [
                .. Enumerable
                    .Range(0, 1100)
                    .Select(_ => known.Lambda.Parameters.Select(_ => 3 * random.NextDouble()).ToArray()),
            ];

            double[] first = [.. trials.Select(arguments => formula.Of(null, arguments))];

            Assert.That(trials.Select(arguments => formula.Of(null, arguments)).SequenceEqual(first), known.Title);
        }
    }

    [Test]
    public void Every_formula_comes_back_from_the_cache()
    {
        foreach (LambdaExpression lambda in TypesettingTests.EveryFormula().Select(formula => formula.Lambda))
        {
            Assert.That(StoredFormula.Of(lambda).ToLambda().ToString(), Is.EqualTo(lambda.ToString()));
        }
    }
}
