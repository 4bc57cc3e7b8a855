using System.Globalization;
using System.Text;
using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Dxf;

/// <summary>A run of DXF group codes and values, in plain ASCII.</summary>
internal sealed class DxfTags
{
    private readonly StringBuilder text = new();

    /// <summary>
    /// A user's words as the value of a text, with nothing left that a CAD program would take for a control code.
    /// </summary>
    public static string Encode(string words)
    {
        string line = PlainText.OneLine(words);
        return string.Concat(
            line.Select(
                (letter, i) =>
                    letter switch
                    {
                        'Ø' => "%%c",
                        '°' => "%%d",
                        '±' => "%%p",
                        '^' => "^ ",
                        '%' when i + 1 == line.Length || line[i + 1] is not ('%' or '<' or 'Ø' or '°' or '±') => "%",
                        _ when char.IsSurrogate(letter) => char.IsHighSurrogate(letter) ? "?" : "",
                        '%' or '\\' or > '~' => string.Create(CultureInfo.InvariantCulture, $"\\U+{(int)letter:X4}"),
                        _ => letter.ToString(),
                    }
            )
        );
    }

    public DxfTags Add(int code, string value)
    {
        text.Append(code.ToString(CultureInfo.InvariantCulture).PadLeft(3)).Append("\r\n").Append(value).Append("\r\n");
        return this;
    }

    public DxfTags Add(int code, int value) => Add(code, value.ToString(CultureInfo.InvariantCulture));

    public DxfTags Add(int code, double value) =>
        double.IsFinite(value)
            ? Add(code, (Math.Round(value, 6) + 0.0).ToString("0.0#####", CultureInfo.InvariantCulture))
            : throw new InvalidOperationException("A drawing holds a number that is not finite.");

    public DxfTags Add(DxfTags tags)
    {
        text.Append(tags.text);
        return this;
    }

    public DxfTags Point2(int code, Xy point) => Add(code, point.X).Add(code + 10, point.Y);

    public DxfTags Point3(int code, Xy point, double z = 0) => Point2(code, point).Add(code + 20, z);

    public DxfTags Subclass(string name) => Add(100, name);

    /// <summary>Starts a record, entity or object.</summary>
    public DxfTags Start(string type, string handle, string owner) =>
        Add(0, type).Add(type == "DIMSTYLE" ? 105 : 5, handle).Add(330, owner);

    public DxfTags Section(string name, DxfTags content) =>
        Add(0, "SECTION").Add(2, name).Add(content).Add(0, "ENDSEC");

    public override string ToString() => text.ToString();
}
