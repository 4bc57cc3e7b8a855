using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Projects;

/// <summary>The action that a load of the user's belongs to, and whose factors it takes.</summary>
public enum LoadAction
{
    Permanent,
    Imposed,
    Product,
    Wind,
    Snow,
    Thermal,
    Accidental,
}

/// <summary>The form of an imposed settlement in plan.</summary>
public enum SettlementShape
{
    Trough,
    Saddle,
    Tilt,
}

/// <summary>One row of a table of wall pressures.</summary>
public sealed record PressurePoint
{
    [Key(
        "Depth below the product's equivalent surface, or below the top of the wall if there is no product.",
        Unit.Metre,
        Min = -50,
        Max = 250,
        Aliases = ["z"]
    )]
    public required double Depth { get; init; }

    [Key(
        "Angle anticlockwise from +x. Left out: the same all round.",
        Unit.Degree,
        Min = -360,
        Max = 360,
        Aliases = ["theta"]
    )]
    public double? Angle { get; init; }

    [Key(
        "Normal pressure on the wall.",
        Unit.Kilopascal,
        Min = -5000,
        Max = 5000,
        Aliases = ["normal", "normal_pressure", "ph", "pn", "p"]
    )]
    [Usual(0.5, 600, "MPa", "Pa", Among = "pressures")]
    public required double Pressure { get; init; }

    [Key(
        "Downward traction on the wall.",
        Unit.Kilopascal,
        Min = -5000,
        Max = 5000,
        Aliases = ["pw", "wall_friction", "traction"]
    )]
    [Usual(0.5, 600, "MPa", "Pa", Among = "pressures")]
    public double? Friction { get; init; }
}

/// <summary>An entry of <c>loads</c>: a load case of the user's own.</summary>
public sealed record UserLoad
{
    internal const string RoofName = "roof";
    internal const string BaseName = "base";

    [Key("Name of the load case.")]
    public required string Name { get; init; }

    [Key("The action whose factors it takes. A product load is one more state of its compartment.")]
    public required LoadAction Action { get; init; }

    [Key("A compartment, for its walls; or roof; or base, for a settlement.")]
    public required string On { get; init; }

    [Key("Pressure on the walls, outwards; or on the roof, downwards.", Unit.Kilopascal, Min = -5000, Max = 5000)]
    [Usual(0.1, 600, "MPa", "Pa")]
    public double? Pressure { get; init; }

    [Key("Wall pressures by depth and angle, instead of one pressure: the rows, or the path of a CSV file.")]
    public IReadOnlyList<PressurePoint> Table { get; init; } = [];

    [Key("Level at which a wall pressure starts. Left out: the foot of the wall.", Unit.Metre, Min = 0, Max = 200)]
    public double? FromLevel { get; init; }

    [Key("Level at which a wall pressure ends. Left out: the top of the wall.", Unit.Metre, Min = 0, Max = 200)]
    public double? ToLevel { get; init; }

    [Key("Downward force on the roof at x, y.", Unit.Kilonewton, Min = -100000, Max = 100000)]
    [Usual(0.9, 5000, "MN", "N")]
    public double? Force { get; init; }

    [Key("Side of the square base plate under that force. Left out: a point.", Unit.Metre, Min = 0, Max = 10)]
    [Usual(0, 4, "cm")]
    public double? Plate { get; init; }

    [Key(
        "Downward load on the roof along the line from x, y to to_x, to_y.",
        Unit.KilonewtonPerMetre,
        Min = -10000,
        Max = 10000
    )]
    [Usual(0.2, 900, "MN/m", "N/m")]
    public double? LineLoad { get; init; }

    [Key(
        "x of the force, the start of the line, or a corner of the area under a roof pressure.",
        Unit.Metre,
        Min = -1000,
        Max = 6000
    )]
    public double? X { get; init; }

    [Key("y of that point.", Unit.Metre, Min = -1000, Max = 6000)]
    public double? Y { get; init; }

    [Key("x of the end of the line, or of the opposite corner.", Unit.Metre, Min = -1000, Max = 6000)]
    public double? ToX { get; init; }

    [Key("y of that point.", Unit.Metre, Min = -1000, Max = 6000)]
    public double? ToY { get; init; }

    [Key("Largest difference in settlement across the base.", Unit.Millimetre, Min = -500, Max = 500)]
    [Usual(1, 500, "m", "cm")]
    public double? Settlement { get; init; }

    [Key("trough: the middle sinks below both ends; saddle: the ends sink and the sides rise; tilt: one end sinks.")]
    public SettlementShape Shape { get; init; } = SettlementShape.Trough;

    [Key("Direction from end to end of the settlement, anticlockwise from +x.", Unit.Degree, Min = -360, Max = 360)]
    public double Angle { get; init; }

    internal bool IsOnRoof => Spelling.Match(On, [RoofName]) is not null;

    internal bool IsOnBase => Spelling.Match(On, [BaseName]) is not null;
}
