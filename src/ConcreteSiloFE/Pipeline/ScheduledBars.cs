using ConcreteSiloFE.Detailing;

namespace ConcreteSiloFE;

/// <summary>A row of the bar bending schedule: all the bars of one mark in one member.</summary>
/// <param name="Member">Such as <c>Wall type 1</c>.</param>
/// <param name="ShapeCode">Of BS 8666.</param>
/// <param name="Diameter">In mm.</param>
/// <param name="Length">Of one bar, in mm.</param>
/// <param name="Count">In all the identical pieces of the member.</param>
/// <param name="Mass">Of them all, in kg.</param>
public sealed record ScheduledBars(
    string Member,
    int Mark,
    int ShapeCode,
    int Diameter,
    int Length,
    int Count,
    double Mass
)
{
    internal static ScheduledBars Of(ScheduleLine line) =>
        new(
            line.Member.Name,
            line.Mark,
            line.Shape.Code,
            line.Shape.Diameter,
            line.Shape.Length,
            line.Total,
            line.Mass
        );
}
