using System.CommandLine;
using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Documents.Input.Binding;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Cli.Commands;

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

    public static Option<string> Option(string property)
    {
        KeyInfo key = KeyInfo.AllOf(typeof(SectionSizes)).Single(key => key.Property.Name == property);
        return new Option<string>(key.Name) { Description = key.Rules.Help, Required = key.Required };
    }

    public static SectionSizes Read(ParseResult parsed, Terminal terminal)
    {
        MapEntry[] given =
        [
            .. from key in KeyInfo.AllOf(typeof(SectionSizes))
            let text = parsed.GetValue<string>(key.Name)
            where text is not null
            select new MapEntry(key.Name, "", new ScalarNode("", text)),
        ];
        var findings = new Findings();
        var binder = new RecordBinder(typeof(SectionSizes), new ScalarReader(default, isTable: false), findings, null);
        var sizes = (SectionSizes)binder.Section(new MapNode("", given), typeof(SectionSizes), "");
        findings.ThrowIfAny();
        terminal.Warn(findings.Doubts.Select(doubt => doubt.Warning));
        return sizes;
    }
}
