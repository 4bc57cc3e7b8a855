using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Report.Sections;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Documents.Report.Viewer;

/// <summary>The combinations that govern somewhere, each stored once, as numbered terms and a fill pattern.</summary>
internal sealed class CombinationPack(Scene scene, Language language)
{
    private const int Batch = 4096;

    private readonly Dictionary<string, int> _compartments = scene
        .Compartments.Index()
        .ToDictionary(entry => entry.Item, entry => entry.Index);
    private readonly Numbering<Combination> _combinations = new(new SameTerms());

    /// <summary>
    /// For each tile, the number of its combination, or −1. They are found in parallel, and numbered in order.
    /// </summary>
    public int[] NumbersOf(Func<int, Combination?> governingAt)
    {
        int[] numbers = new int[scene.Tiles.Length];
        var found = new Combination?[Batch];
        for (int first = 0; first < numbers.Length; first += Batch)
        {
            int count = Math.Min(Batch, numbers.Length - first);
            Parallel.For(0, count, RunControl.Quiet.Parallel, offset => found[offset] = governingAt(first + offset));
            for (int offset = 0; offset < count; offset++)
            {
                numbers[first + offset] = found[offset] is { } combination ? _combinations.Of(combination) : -1;
            }
        }

        return numbers;
    }

    public JsonObject WriteTo(ArrayPack pack)
    {
        var names = new Numbering<string>();
        var distinctTerms = new Numbering<CaseFactor>();
        (List<int> name, List<int> start, List<int> terms, List<byte> fills) = ([], [0], [], []);
        foreach (Combination combination in _combinations.Items)
        {
            name.Add(names.Of(combination.Name));
            terms.AddRange(combination.Factors.Select(distinctTerms.Of));
            start.Add(terms.Count);
            byte[] pattern = new byte[_compartments.Count];
            foreach (CompartmentState state in combination.Pattern)
            {
                pattern[_compartments[state.Compartment]] = (byte)state.Fill;
            }

            fills.AddRange(pattern);
        }

        return new JsonObject
        {
            ["names"] = new JsonArray([
                .. names.Items.Select(each => JsonValue.Create(language.Say(Wording.OfCombination(each)))),
            ]),
            ["termTexts"] = new JsonArray([.. distinctTerms.Items.Select(term => JsonValue.Create(Text(term)))]),
            ["name"] = pack.Add<int>(CollectionsMarshal.AsSpan(name)),
            ["start"] = pack.Add<int>(CollectionsMarshal.AsSpan(start)),
            ["terms"] = pack.Add<int>(CollectionsMarshal.AsSpan(terms)),
            ["fills"] = pack.Add<byte>(CollectionsMarshal.AsSpan(fills)),
        };
    }

    private string Text(CaseFactor term) => language.Say(Wording.Term(term, scene.Cases[term.Case]));

    private sealed class SameTerms : IEqualityComparer<Combination>
    {
        public bool Equals(Combination? x, Combination? y) =>
            x!.Name == y!.Name
            && x.Factors.AsSpan().SequenceEqual(y.Factors.AsSpan())
            && x.Pattern.SequenceEqual(y.Pattern);

        public int GetHashCode(Combination combination)
        {
            var hash = new HashCode();
            foreach (CaseFactor term in combination.Factors)
            {
                hash.Add(term);
            }

            return hash.ToHashCode();
        }
    }
}
