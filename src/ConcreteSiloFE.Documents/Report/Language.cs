using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using ConcreteSiloFE.Documents.Report.Typesetting;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Report;

/// <summary>
/// Puts the program's sentences into the report's language, through a catalogue keyed by their English text.
/// </summary>
internal sealed partial class Language(string code, IReadOnlyDictionary<string, string> catalogue)
{
    private readonly ConcurrentDictionary<string, bool> _missing = new(StringComparer.Ordinal);
    private ImmutableHashSet<string> _usersNames = [];

    public static Language English => new("en", ImmutableDictionary<string, string>.Empty);

    public string Code => code;

    /// <summary>The sentences that were asked for and had to stay in English.</summary>
    public IEnumerable<string> Missing => _missing.Keys.Order(StringComparer.Ordinal);

    /// <summary>Text that is the user's own, or a name, and so is never translated.</summary>
    public static Phrase Verbatim(string text) => Phrase.Of($"{new OwnText(text)}");

    /// <summary>Fixed English text, such as the title of a step, as a phrase.</summary>
    public static Phrase Words(string english) => new(english, []);

    /// <summary>Keeps the names that the project gives to loads, solids and fill patterns as they were typed.</summary>
    public void KeepNamesOf(Project project) =>
        _usersNames = [
            .. project.Loads.Select(load => load.Name.Trim()),
            .. project.Product?.Solids.Select(solid => solid.Name.Trim()) ?? [],
            .. project.Seismic?.Patterns.Select(pattern => pattern.Name.Trim()) ?? [],
        ];

    public string Format(FormattableString text) => Say(new Phrase(text.Format, [.. text.GetArguments()]));

    /// <summary>The purpose of an issue: the stamp of a result that does not pass, or else the user's words.</summary>
    public string StatusOf(TitleBlock block, Phrase? stamp) =>
        stamp is not null ? Say(stamp)
        : block.Status == new TitleBlock().Status ? Say(block.Status)
        : block.Status;

    public string Say(string english)
    {
        if (catalogue.TryGetValue(english, out string? translated))
        {
            return translated;
        }

        if (code != "en" && Word().IsMatch(english))
        {
            _missing[english] = true;
        }

        return english;
    }

    public string Say(Phrase phrase) =>
        phrase.Values.IsEmpty
            ? Say(phrase.Pattern)
            : string.Format(CultureInfo.InvariantCulture, Say(phrase.Pattern), [.. phrase.Values.Select(Argument)]);

    /// <summary>The translation of text that may or may not be a word of ours, such as a unit.</summary>
    public string Lookup(string text) => catalogue.GetValueOrDefault(text, text);

    /// <summary>An enum's member as words: <c>MaxNormal</c> is "max normal".</summary>
    public string Say(Enum member) =>
        Say(
            string.Concat(
                member.ToString().Select((c, i) => (char.IsUpper(c) && i > 0 ? " " : "") + char.ToLowerInvariant(c))
            )
        );

    /// <summary>
    /// A reference such as "Table A1.1" is translated word by word, so that the catalogue need not list every clause.
    /// </summary>
    public string Cite(Clause clause) =>
        catalogue.GetValueOrDefault(clause.ToString()) ?? string.Join(' ', clause.ToString().Split(' ').Select(Lookup));

    private object? Argument(object? value) =>
        value switch
        {
            string name when code != "en" => Name(name),
            Phrase inner => Say(inner),
            Enum member => Say(member),
            Clause clause => Cite(clause),
            Checks.Place place => Say(Sections.Wording.Of(place)),
            double number when !double.IsFinite(number) => Figures.Significant(number),
            IEnumerable list and not string => string.Join(
                ", ",
                list.Cast<object>().Select(item => Convert.ToString(Argument(item), CultureInfo.InvariantCulture))
            ),
            _ => value,
        };

    /// <summary>
    /// The name of a part, a solid, a load case or a combination, such as A1/discharge/max-normal, term by term.
    /// </summary>
    private string Name(string name)
    {
        string? kept = _usersNames
            .Where(own => own.Length > 0 && StartOf(own, name) >= 0)
            .Order(StringComparer.Ordinal)
            .MaxBy(own => own.Length);
        if (kept is not null)
        {
            int start = StartOf(kept, name);
            return Name(name[..start]) + kept + Name(name[(start + kept.Length)..]);
        }

        return catalogue.GetValueOrDefault(name)
            ?? Segment().Replace(name, segment => catalogue.GetValueOrDefault(segment.Value) ?? ByTerm(segment.Value));
    }

    /// <summary>Text with a word that the catalogue lacks is no name of ours, and stays whole.</summary>
    private string ByTerm(string text) =>
        Term().Matches(text).All(term => term.Length <= 3 || catalogue.ContainsKey(term.Value))
            ? Term().Replace(text, term => Lookup(term.Value))
            : text;

    /// <summary>Where a name stands by itself within a longer one, or −1.</summary>
    private static int StartOf(string name, string within)
    {
        for (int start = 0; start + name.Length <= within.Length; start++)
        {
            int end = start + name.Length;
            if (
                within.AsSpan(start).StartsWith(name, StringComparison.Ordinal)
                && (start == 0 || within[start - 1] is ' ' or '/')
                && (end == within.Length || within[end] is ' ' or '/' or ',')
            )
            {
                return start;
            }
        }

        return -1;
    }

    [GeneratedRegex("[^/, ][^/,]*")]
    private static partial Regex Segment();

    /// <summary>A word, or words joined by hyphens, up to the "-at-" before an angle. A key is one term.</summary>
    [GeneratedRegex("[A-Za-z]{2,}((?!-at-)[-._][a-z]{2,})*")]
    private static partial Regex Term();

    /// <summary>A pattern such as "ph, {0:0.0} kPa" has nothing to translate.</summary>
    [GeneratedRegex(@"\b([A-Za-z][a-z]{2,}|[A-Z]{4,}|at|if|in|no|of|[Oo]n|or|to)\b")]
    private static partial Regex Word();

    private sealed record OwnText(string Text)
    {
        public override string ToString() => Text;
    }
}
