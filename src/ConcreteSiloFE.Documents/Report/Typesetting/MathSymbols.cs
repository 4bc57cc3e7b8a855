using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace ConcreteSiloFE.Documents.Report.Typesetting;

/// <summary>Reads a symbol as formulas name it: a Greek letter by its name, and subscripts after underscores.</summary>
internal static partial class MathSymbols
{
    private const string GreekNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
        + "upsilon phi chi psi omega "
        + "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega eps varphi";

    private static readonly FrozenDictionary<string, char> Greek = GreekNames
        .Split(' ')
        .Zip("αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩεφ")
        .ToFrozenDictionary(pair => pair.First, pair => pair.Second);

    /// <summary><c>A_s_min</c> gives A and "s,min"; <c>Delta_T</c> gives ΔT and no subscript.</summary>
    public static (string Letter, string Subscript) Read(string name)
    {
        string[] parts = [.. name.Split('_', StringSplitOptions.RemoveEmptyEntries).Select(InGreek)];
        int letters = parts is ["Δ" or "Σ" or "cot", _, ..] ? 2 : 1;
        return (string.Concat(parts.Take(letters)), string.Join(',', parts.Skip(letters)));
    }

    public static MathPiece Typeset(string name)
    {
        (string letter, string subscript) = Read(name);
        string head = $"<mi>{Html.Encode(letter)}</mi>";
        return subscript.Length == 0
            ? new MathPiece(head, Binding.Atom, letter.Length)
            : new MathPiece(
                $"<msub>{head}<mtext>{Html.Encode(subscript)}</mtext></msub>",
                Binding.Atom,
                letter.Length + (0.7 * subscript.Length)
            );
    }

    private static string InGreek(string part) =>
        Word().Replace(part, word => Greek.TryGetValue(word.Value, out char letter) ? letter.ToString() : word.Value);

    [GeneratedRegex("[A-Z]?[a-z]+")]
    private static partial Regex Word();
}
