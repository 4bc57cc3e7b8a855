using System.Globalization;
using System.Xml.Linq;

namespace ConcreteSiloFE.Documents.Tests.Report;

/// <summary>
/// Works out MathML as a reader with a calculator would: from the signs and brackets on the page, ignoring how the
/// markup is grouped.
/// </summary>
internal sealed class MathReader
{
    private readonly Queue<XElement> _tokens;

    private MathReader(XElement element) => _tokens = new Queue<XElement>(Flatten(element));

    private string Next =>
        _tokens.TryPeek(out XElement? token) && token.Name.LocalName is "mo" or "mtext" ? token.Value : "";

    /// <summary>The number after the equals sign. A unit after it is left unread.</summary>
    public static double Result(string math) => AfterEquals(math).Sum();

    /// <summary>The value of everything after the equals sign.</summary>
    public static double Substitution(string math) => AfterEquals(math).Whole();

    private static MathReader AfterEquals(string math)
    {
        var reader = new MathReader(XElement.Parse(math.Replace("&nbsp;", " ", StringComparison.Ordinal)));
        reader.Expect("=");
        return reader;
    }

    private static IEnumerable<XElement> Flatten(XElement element) =>
        element.Name.LocalName is "math" or "mrow" ? element.Elements().SelectMany(Flatten) : [element];

    private static double Value(XElement element) => new MathReader(element).Whole();

    private double Whole()
    {
        double value = Sum();
        return _tokens.Count == 0 ? value : throw new FormatException($"Left over: {_tokens.Peek()}");
    }

    private double Sum()
    {
        double value = Take("−") ? -Product() : Product();
        while (Next is "+" or "−")
        {
            value += _tokens.Dequeue().Value == "+" ? Product() : -Product();
        }

        return value;
    }

    private double Product()
    {
        double value = Factor();
        while (Take("×") || Take("\u2062"))
        {
            value *= Factor();
        }

        return value;
    }

    private double Factor()
    {
        XElement token = _tokens.Dequeue();
        XElement[] parts = [.. token.Elements()];
        double value = (token.Name.LocalName, token.Value) switch
        {
            ("mn", "∞") => double.PositiveInfinity,
            ("mn", _) => double.Parse(token.Value, CultureInfo.InvariantCulture),
            ("mi", "π") => Math.PI,
            ("mi" or "msub", _) => Function(token.Value),
            ("mfrac", _) => Value(parts[0]) / Value(parts[1]),
            ("msup", _) => Math.Pow(Value(parts[0]), Value(parts[1])),
            ("msqrt", _) => Math.Sqrt(Value(parts[0])),
            ("mroot", _) => Math.Cbrt(Value(parts[0])),
            ("mo", "(") => Until(")"),
            ("mo", "|") => Math.Abs(Until("|")),
            ("mo", "⌊") => Math.Floor(Until("⌋")),
            ("mo", "⌈") => Math.Ceiling(Until("⌉")),
            _ => throw new FormatException($"Not a number: {token}"),
        };
        Take("°");
        return value;
    }

    private double Until(string close)
    {
        double value = Sum();
        Expect(close);
        return value;
    }

    private double Function(string name)
    {
        Expect("\u2061");
        Expect("(");
        List<double> x = [Sum()];
        while (Take(";"))
        {
            x.Add(Sum());
        }

        Expect(")");
        double toRadians = name.EndsWith("rad", StringComparison.Ordinal) ? 1 : Math.PI / 180;
        return name.Replace("rad", "", StringComparison.Ordinal) switch
        {
            "min" => x.Min(),
            "max" => x.Max(),
            "exp" => Math.Exp(x[0]),
            "ln" => Math.Log(x[0]),
            "log10" => Math.Log10(x[0]),
            "tanh" => Math.Tanh(x[0]),
            "sign" => Math.Sign(x[0]),
            "round" => Math.Round(x[0]),
            "hypot" => double.Hypot(x[0], x[1]),
            "mod" => x[0] % x[1],
            "sin" => Math.Sin(x[0] * toRadians),
            "cos" => Math.Cos(x[0] * toRadians),
            "tan" => Math.Tan(x[0] * toRadians),
            "arcsin" => Math.Asin(x[0]) / toRadians,
            "arccos" => Math.Acos(x[0]) / toRadians,
            "arctan" => Math.Atan(x[0]) / toRadians,
            "arctan2" => Math.Atan2(x[0], x[1]) / toRadians,
            _ => throw new FormatException($"A reader does not know the function {name}."),
        };
    }

    private bool Take(string sign) => Next == sign && _tokens.TryDequeue(out _);

    private void Expect(string sign)
    {
        if (!Take(sign))
        {
            throw new FormatException($"Expected {sign}, and found {_tokens.FirstOrDefault()}.");
        }
    }
}
