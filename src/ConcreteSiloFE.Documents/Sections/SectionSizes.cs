using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Documents.Input.Binding;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Documents.Sections;

/// <summary>
/// The sizes that <c>silofe section</c> takes as options. They are read like keys, so each may have a unit.
/// </summary>
internal sealed record SectionSizes
{
    [Key("Thickness of the shell, in m.", Unit.Metre, Name = "--thickness", Min = 0.05, Max = 6)]
    public required double Thickness { get; init; }

    [Key("From each face to the axis of its bars, in mm.", Unit.Millimetre, Name = "--axis-distance", Min = 5)]
    [Usual(12, 3000, "cm")]
    public required double AxisDistance { get; init; }

    [Key("The same for the y bars, if at another depth.", Unit.Millimetre, Name = "--axis-distance-y", Min = 5)]
    [Usual(12, 3000, "cm")]
    public double? AxisDistanceY { get; init; }

    public static (SectionSizes Sizes, IEnumerable<Notice> Doubts) Read(SectionOptions options)
    {
        (string Key, string? Text)[] typed =
        [
            ("--thickness", options.Thickness),
            ("--axis-distance", options.AxisDistance),
            ("--axis-distance-y", options.AxisDistanceY),
        ];
        MapEntry[] given =
        [
            .. typed
                .Where(size => size.Text is not null)
                .Select(size => new MapEntry(size.Key, "", new ScalarNode("", size.Text!))),
        ];
        var findings = new Findings();
        var binder = new RecordBinder(typeof(SectionSizes), new ScalarReader(default, isTable: false), findings, null);
        var sizes = (SectionSizes)binder.Section(new MapNode("", given), typeof(SectionSizes), "");
        findings.ThrowIfAny();
        return (sizes, findings.Doubts.Select(doubt => doubt.Warning));
    }
}
