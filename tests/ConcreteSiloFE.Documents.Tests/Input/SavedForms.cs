using System.Text;
using System.Text.RegularExpressions;

namespace ConcreteSiloFE.Documents.Tests.Input;

/// <summary>The ways in which people and their programs save the same text.</summary>
internal static class SavedForms
{
    private static readonly Dictionary<string, Func<string, byte[]>> Encodings = new()
    {
        ["byte-order mark"] = text => [0xEF, 0xBB, 0xBF, .. Encoding.UTF8.GetBytes(text)],
        ["UTF-16"] = text => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text)],
        ["UTF-16 big-endian"] = text => [0xFE, 0xFF, .. Encoding.BigEndianUnicode.GetBytes(text)],
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["Windows-1252"] = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes,
    };

    private static readonly Dictionary<string, Func<string, string>> AnyText = new()
    {
        ["CRLF"] = text => Replace(text, "\n", "\r\n"),
        ["CR"] = text => Replace(text, "\n", "\r"),
        ["no last line end"] = text => text.TrimEnd(),
        ["empty lines"] = text => "\n" + Replace(text, "\n", "\n\n"),
        ["a Markdown fence"] = text => $"```text\n{text}```\n",
        ["a title"] = text => "Job 1234, second issue\n" + text,
    };

    private static readonly Dictionary<string, Func<string, string>> YamlOnly = new()
    {
        ["upper-case keys"] = text => Regex.Replace(text, @"\w+:", key => key.Value.ToUpperInvariant()),
        ["keys with spaces"] = text => Regex.Replace(text, @"\w+:", key => key.Value.Replace('_', ' ')),
        ["stray spaces"] = text => Replace(Replace(text, ": ", " :   "), "\n", "  \n"),
        ["no-break spaces"] = text => Replace(text, " ", "\u00A0"),
        ["tabs as indentation"] = text => Replace(text, "(?m)(?<=^ *)  ", "\t"),
        ["tabs after colons"] = text => Replace(text, ": ", ":\t"),
        ["decimal commas"] = text => Replace(text, @"(?<=: -?\d+)\.(?=\d)", ","),
        ["numbers in quotes"] = text => Replace(text, @"(?<=: )-?\d+(\.\d+)?(?=[\s,])", "\"$0\""),
    };

    private static readonly Dictionary<string, Func<string, string>> CsvOnly = new()
    {
        ["upper-case header"] = text => Regex.Replace(text, "^.*", header => header.Value.ToUpperInvariant()),
        ["stray spaces"] = text => Replace(Replace(text, ",", " ,  "), "\n", " \n "),
        ["semicolons"] = text => Replace(text, ",", ";"),
        ["tabs"] = text => Replace(text, ",", "\t"),
        ["spaces"] = text => Replace(text, ",", "   "),
        ["semicolons and decimal commas"] = text => Replace(Replace(text, ",", ";"), @"\.", ","),
        ["tabs and decimal commas"] = text => Replace(Replace(text, ",", "\t"), @"\.", ","),
        ["decimal commas in quotes"] = text => Replace(text, @"(-?\d+)\.(\d+)", "\"$1,$2\""),
        ["all in quotes"] = text => Replace(text, "[^,\n]+", "\"$0\""),
        ["numbers as text"] = text => Replace(text, @"(?<=,)-?[\d.]+", "'$0"),
        ["rows of separators"] = text => Replace(text, "\n", ",\n,,,\n"),
        ["Excel's separator line"] = text => "sep=;\n" + Replace(text, ",", ";"),
        ["a title with an inch mark"] = text => "Silo 2; 8\" wall, all cases\n\n" + text,
        ["minus signs"] = text => Replace(text, "-", "−"),
    };

    public static IEnumerable<string> OfYaml => Encodings.Keys.Concat(AnyText.Keys).Concat(YamlOnly.Keys);

    public static IEnumerable<string> OfCsv => Encodings.Keys.Concat(AnyText.Keys).Concat(CsvOnly.Keys);

    public static byte[] Yaml(string form, string text) => Save(form, text, YamlOnly);

    public static byte[] Csv(string form, string text) => Save(form, text, CsvOnly);

    private static byte[] Save(string form, string text, Dictionary<string, Func<string, string>> own)
    {
        byte[] saved = Encodings.TryGetValue(form, out Func<string, byte[]>? encode)
            ? encode(text)
            : Encoding.UTF8.GetBytes((own.GetValueOrDefault(form) ?? AnyText[form])(text));
        Assert.That(saved, Is.Not.EqualTo(Encoding.UTF8.GetBytes(text)), "The form must change the sample.");
        return saved;
    }

    private static string Replace(string text, string pattern, string replacement) =>
        Regex.Replace(text, pattern, replacement);
}
