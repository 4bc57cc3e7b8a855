namespace ConcreteSiloFE.Documents.Drawing.Model;

/// <summary>Measures text without any font installed, so that the layout is the same on every machine.</summary>
internal static class TextMetrics
{
    // Advances of the characters from space to tilde, in hundredths of the capital height. Each is the wider of
    // Liberation Sans (which has Arial's widths) and DejaVu Sans, so that text still fits where a viewer substitutes
    // its font.
    private static ReadOnlySpan<byte> Advances =>
        [
            44,
            55,
            64,
            115,
            88,
            131,
            107,
            38,
            54,
            54,
            69,
            115,
            44,
            50,
            44,
            47,
            88,
            88,
            88,
            88,
            88,
            88,
            88,
            88,
            88,
            88,
            47,
            47,
            115,
            115,
            115,
            81,
            148,
            97,
            97,
            105,
            106,
            97,
            89,
            114,
            105,
            41,
            73,
            97,
            81,
            122,
            105,
            114,
            97,
            114,
            105,
            97,
            89,
            105,
            97,
            138,
            97,
            97,
            94,
            54,
            47,
            54,
            115,
            81,
            69,
            85,
            88,
            76,
            88,
            85,
            49,
            88,
            87,
            39,
            39,
            80,
            39,
            134,
            87,
            84,
            88,
            88,
            57,
            73,
            54,
            87,
            82,
            113,
            82,
            82,
            73,
            88,
            47,
            88,
            115,
        ];

    public static double Width(string text, double height) => text.Sum(Advance) * height / 100;

    /// <summary>Breaks text at spaces, and inside a word that is too long for a line.</summary>
    public static ImmutableArray<string> Wrap(string text, double height, double width)
    {
        var lines = ImmutableArray.CreateBuilder<string>();
        string rest = PlainText.OneLine(text);
        while (Width(rest, height) > width && rest.Length > 1)
        {
            int fits = 1;
            for (
                double used = Advance(rest[0]) + Advance(rest[1]);
                used * height / 100 <= width;
                used += Advance(rest[fits])
            )
            {
                fits++;
            }

            int space = rest.LastIndexOf(' ', fits);
            int end = space > 0 ? space : fits;
            lines.Add(rest[..end]);
            rest = rest[end..].TrimStart();
        }

        lines.Add(rest);
        return lines.ToImmutable();
    }

    private static int Advance(char letter) =>
        letter switch
        {
            >= ' ' and <= '~' => Advances[letter - ' '],
            '°' or '²' or '³' => 70,
            'Ø' or '×' or '±' => 116,
            'Æ' or 'æ' or 'Œ' or 'œ' => 148,
            < '\u0250' => char.IsUpper(letter) ? 114 : 90,
            _ => 148,
        };
}
