using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;
using ConcreteSiloFE.Tests.Design;

namespace ConcreteSiloFE.Tests.Combinations;

/// <summary>The search against brute force.</summary>
internal sealed class EnvelopeTests
{
    [Test]
    public void The_combinations_of_a_small_tree_are_those_written_out_by_hand()
    {
        Term cell = Term.OneOf(Term.Nothing, Term.Case(1).InState(new CompartmentState("A1", Fill.Filling)));
        Term root = Term.OneOf(
            Term.AllOf(Term.Case(0, 1.35), cell.Times(1.5)).Named("one"),
            Term.AllOf(Term.Case(0), Term.Case(2, -0.9), Term.Case(2, 0.3)).Named("two")
        );

        IEnumerable<string> listed = new Envelope(root)
            .Enumerate()
            .Select(combination =>
                FormattableString.Invariant($"{combination.Name}: ")
                + string.Join(
                    ' ',
                    combination.Factors.Select(term => FormattableString.Invariant($"{term.Factor}×{term.Case}"))
                )
                + FormattableString.Invariant($" [{combination.Pattern.Length}]")
            );

        Assert.That(listed, Is.EqualTo(new[] { "one: 1.35×0 [0]", "one: 1.35×0 1.5×1 [1]", "two: 1×0 -0.6×2 [0]" }));
    }

    [Test]
    public void On_random_trees_the_search_finds_what_enumeration_finds([Range(1, 40)] int seed)
    {
        var random = new Random(seed);
        const int Cases = 9;
        Resultants Any() => Resultants.From([.. Enumerable.Range(0, 8).Select(_ => random.NextSingle() - 0.5f)]);
        List<Term> terms =
        [
            Term.Nothing,
            .. Enumerable.Range(0, Cases).Select(n => Term.Case(n, (4 * random.NextDouble()) - 2)),
        ];
        for (int n = 0; n < 12; n++)
        {
            Term[] parts = random.GetItems<Term>(
                [.. terms.Where(term => Enumeration.Count(term) < 12)],
                random.Next(1, 4)
            );
            terms.Add((n % 2 == 0 ? Term.OneOf(parts) : Term.AllOf(parts)).Times(0.5 + random.NextDouble()));
        }

        var envelope = new Envelope(Term.OneOf(terms[^3..]));
        Response response = Response.Of(Cases, _ => Any());

        AssertSame(
            envelope,
            [.. envelope.Enumerate()],
            response,
            new EffectSet([.. Enumerable.Range(0, 21).Select(_ => Any())])
        );
    }

    [TestCase(Situation.Uls, 1)]
    [TestCase(Situation.Uls, 2)]
    [TestCase(Situation.QuasiPermanent, 1)]
    [TestCase(Situation.QuasiPermanent, 2)]
    public void In_a_block_the_envelope_is_that_of_every_fill_pattern(Situation situation, int rows)
    {
        // Without patch loads, every pattern of two cells can be listed. Four cells keep a random part of their states.
        var product = new Product { Name = "wheat", Solids = [new OwnSolid { Name = "wheat", PatchFactor = 0 }] };
        Project block = Silos.Block(14) with
        {
            Product = product,
            Mesh = new MeshOptions { Size = 0.9 },
        };
        Project project = block with { Cells = block.Cells with { Rows = rows } };
        SiloAnalysis analysis = Silos.Model(project).Analyse();
        AnalysedSilo silo = analysis.Silo;
        Term whole = silo.Envelopes[situation].Root;
        var envelope = new Envelope(rows == 1 ? whole : BruteForce.Thinned(whole, 20_000, new Random(1)));
        Combination[] all = [.. envelope.Enumerate()];
        var fan = new EffectSet([
            .. from component in Enumerable.Range(0, 8)
            from sign in new[] { 1, -1 }
            select Resultants.Only(component, sign),
        ]);

        DesignPoint[] points =
        [
            .. silo.Layout.Points.Where(point => point.Index % (silo.Layout.Points.Length / 300) == 0),
        ];
        Assert.That(all, Has.Length.GreaterThanOrEqualTo(Math.Pow(2, 5)));
        Assert.That(points, Has.Length.GreaterThanOrEqualTo(300));
        foreach (DesignPoint point in points)
        {
            AssertSame(envelope, all, silo.ForcesAt(point), fan);
        }
    }

    private static void AssertSame(Envelope envelope, Combination[] all, Response response, EffectSet fan)
    {
        double[] expected = [.. fan.Effects.Select(_ => double.NegativeInfinity)];
        foreach (Combination combination in all)
        {
            Resultants forces = response.Under(combination);
            for (int n = 0; n < fan.Count; n++)
            {
                expected[n] = Math.Max(expected[n], fan.Effects[n].Dot(forces));
            }
        }

        AssertSame(EnvelopeSearch.For(envelope, isWide: true), expected, response, fan);
        AssertSame(EnvelopeSearch.For(envelope, isWide: false), expected, response, fan);
    }

    private static void AssertSame(EnvelopeSearch search, double[] expected, Response response, EffectSet fan)
    {
        var concurrent = new Resultants[fan.Count];
        float[] largest = new float[fan.Count];
        search.Maximise(response, fan, concurrent);
        search.Largest(response, fan, largest);
        Resultants[] governing = [.. fan.Effects.Select(effect => response.Under(search.Governing(response, effect)))];

        // The search runs in single precision.
        double tolerance = 1e-6 * (1 + expected.Max(Math.Abs));
        Assert.That(largest, Is.EqualTo(expected).Within(tolerance));
        Assert.That(
            concurrent.Select((forces, n) => fan.Effects[n].Dot(forces)),
            Is.EqualTo(expected).Within(tolerance)
        );
        Assert.That(
            concurrent.Zip(governing, (a, b) => a - b).Max(apart => Math.Sqrt(apart.Dot(apart))),
            Is.LessThan(10 * tolerance)
        );

        // A climb knows a combination by its forces, so one effect alone must give the bits that it gives among many.
        Assert.That(fan.Effects.Select(effect => search.Maximise(response, effect)), Is.EqualTo(concurrent));
        Assert.That(search.GoverningEach(response, fan).Select(response.Under), Is.EqualTo(governing));
    }
}
