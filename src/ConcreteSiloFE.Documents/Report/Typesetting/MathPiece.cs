using System.Globalization;

namespace ConcreteSiloFE.Documents.Report.Typesetting;

/// <summary>How tightly a piece holds together, which decides where brackets go.</summary>
internal enum Binding
{
    Condition,
    Sum,
    Signed,
    Product,
    Fraction,
    Power,
    Atom,
}

/// <summary>
/// One MathML element. Its width is an estimate in digits: browsers do not break formulas, so long ones are set
/// smaller.
/// </summary>
internal readonly record struct MathPiece(string Xml, Binding Binding, double Width)
{
    public static MathPiece Operator(string sign) => new($"<mo>{Html.Encode(sign)}</mo>", Binding.Atom, 2.2);

    public static MathPiece Word(string text) =>
        new($"<mtext>{Html.Encode(text)}</mtext>", Binding.Atom, 0.9 * text.Length);

    public static MathPiece Row(Binding binding, params MathPiece[] pieces) =>
        new(
            $"<mrow>{string.Concat(pieces.Select(piece => piece.Xml))}</mrow>",
            binding,
            pieces.Sum(piece => piece.Width)
        );

    public static MathPiece Over(MathPiece top, MathPiece bottom) =>
        new($"<mfrac>{top.Xml}{bottom.Xml}</mfrac>", Binding.Fraction, Math.Max(top.Width, bottom.Width) + 0.5);

    public static MathPiece Number(double value)
    {
        if (value < 0)
        {
            return Number(-value).Negated();
        }

        if (double.IsPositiveInfinity(value))
        {
            return new MathPiece("<mn>∞</mn>", Binding.Atom, 1.5);
        }

        (string digits, int exponent) = Figures.Split(value);
        var mantissa = new MathPiece($"<mn>{digits}</mn>", Binding.Atom, digits.Length);
        if (exponent == 0)
        {
            return mantissa;
        }

        MathPiece scale = Number(10).ToThe(Number(exponent));
        return digits == "1" ? scale : Row(Binding.Product, mantissa, Operator("×"), scale);
    }

    public MathPiece Negated() => Row(Binding.Signed, Operator("−"), AtLeast(Binding.Product));

    public MathPiece ToThe(MathPiece exponent)
    {
        MathPiece root = AtLeast(Binding.Atom);
        return new MathPiece(
            $"<msup>{root.Xml}{exponent.Xml}</msup>",
            Binding.Power,
            root.Width + (0.72 * exponent.Width)
        );
    }

    public MathPiece Between(string open, string close) =>
        new($"<mrow><mo>{open}</mo>{Xml}<mo>{close}</mo></mrow>", Binding.Atom, Width + 1.6);

    /// <summary>The piece, in brackets if it holds together less tightly than its place needs.</summary>
    public MathPiece AtLeast(Binding needed) => Binding >= needed ? this : Between("(", ")");

    /// <summary>A whole <c>math</c> element, made small enough for an A4 page.</summary>
    public string ToElement(string role)
    {
        const double fullLine = 84;
        string size =
            Width > fullLine
                ? string.Create(CultureInfo.InvariantCulture, $" style=\"font-size:{fullLine / Width:0.00}em\"")
                : "";
        return $"<math displaystyle=\"true\" class=\"{role}\"{size}>{Xml}</math>";
    }
}
