using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Report.Plots;

/// <summary>An axis always states its unit; an empty one is shown as (–).</summary>
internal sealed record Axis(string Label, string Unit)
{
    /// <summary>Values grow downwards, as depth does.</summary>
    public bool Reversed { get; init; }

    public bool FromZero { get; init; } = true;

    public double? Min { get; init; }

    public double? Max { get; init; }

    /// <summary>The distance between ticks, where round decimals do not serve.</summary>
    public double? Tick { get; init; }
}

internal enum Stroke
{
    Solid,
    Dashed,
    Dotted,
    Markers,

    /// <summary>A closed, tinted outline.</summary>
    Area,
}

/// <summary>
/// A curve or a set of points. Series of the same name share a colour and an entry in the legend; one with no name is
/// grey.
/// </summary>
internal sealed record Series(Phrase? Name, ImmutableArray<(double X, double Y)> Points, Stroke Stroke = Stroke.Solid)
{
    /// <summary>The index of a colour, to pair this series with another.</summary>
    public int? Colour { get; init; }
}

/// <summary>Text at a point of a plot.</summary>
internal sealed record Label(Phrase Text, double X, double Y);

/// <summary>A plot, drawn as SVG so that it needs no script and prints sharply.</summary>
internal sealed record Plot(Phrase Title, Axis X, Axis Y, ImmutableArray<Series> Series) : Block
{
    public ImmutableArray<Label> Labels { get; init; } = [];

    /// <summary>Both axes have the same scale, as in a plan.</summary>
    public bool ToScale { get; init; }

    /// <summary>Takes the page's width, and not half of it.</summary>
    public bool Wide { get; init; }
}
