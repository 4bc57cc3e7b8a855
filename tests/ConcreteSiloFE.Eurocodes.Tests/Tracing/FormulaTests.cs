using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.Tests.Tracing;

internal sealed class FormulaTests
{
    private static readonly Formula Hypotenuse = new(Clause.Mechanics, "Hypotenuse", "c", "m", (double a, double b) =>
        Math.Sqrt((a * a) + (b * b))
    );

    [Test]
    public void A_trace_holds_the_numbers_put_in_and_the_result()
    {
        var trace = new Trace();

        Assert.That(Hypotenuse.Of(trace, 3, 4), Is.EqualTo(5));
        Assert.That(trace.Steps.Single().Arguments, Is.EqualTo(new[] { 3.0, 4.0 }));
        Assert.That(trace.Steps.Single().Value, Is.EqualTo(5));
    }

    [Test]
    public void A_wrong_number_of_arguments_is_refused() =>
        Assert.Throws<ArgumentException>(() => Hypotenuse.Of(null, 3));
}
