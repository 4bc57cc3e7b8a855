namespace ConcreteSiloFE.Documents.Drawing.Model;

/// <summary>A pattern of dashes (positive) and gaps (negative), in mm on paper.</summary>
internal sealed record LineStyle(string Name, ImmutableArray<double> Pattern)
{
    public static readonly LineStyle Continuous = new("Continuous", []);
    public static readonly LineStyle Dashed = new("DASHED", [3, -1.5]);
    public static readonly LineStyle Chain = new("CENTER", [10, -1.5, 1.5, -1.5]);
}

/// <summary>
/// What a line means. Its colour (an AutoCAD index), weight (mm on paper) and style follow from that alone.
/// </summary>
internal sealed record Layer(string Name, int Colour, double Weight, LineStyle Style)
{
    public static readonly Layer Frame = new("FRAME", 7, 0.70, LineStyle.Continuous);

    /// <summary>The thin lines of the title block and of tables.</summary>
    public static readonly Layer Rules = new("RULES", 7, 0.18, LineStyle.Continuous);

    /// <summary>Edges of concrete that are seen.</summary>
    public static readonly Layer Concrete = new("CONCRETE", 7, 0.25, LineStyle.Continuous);

    /// <summary>Edges of concrete that the section cuts.</summary>
    public static readonly Layer Cut = new("CONCRETE-CUT", 7, 0.35, LineStyle.Continuous);

    public static readonly Layer Hidden = new("CONCRETE-HIDDEN", 8, 0.18, LineStyle.Dashed);
    public static readonly Layer Hatch = new("CONCRETE-SHADING", 8, 0.13, LineStyle.Continuous);
    public static readonly Layer Axis = new("AXES", 8, 0.13, LineStyle.Chain);

    /// <summary>Limits of zones and lifts.</summary>
    public static readonly Layer Zone = new("ZONES", 8, 0.18, LineStyle.Dashed);

    public static readonly Layer Bar = new("BARS", 1, 0.50, LineStyle.Continuous);

    /// <summary>Bars of the far face, or the bottom of a slab.</summary>
    public static readonly Layer FarBar = new("BARS-FAR", 5, 0.50, LineStyle.Dashed);

    public static readonly Layer Link = new("BARS-LINKS", 94, 0.35, LineStyle.Continuous);

    public static readonly Layer Tendon = new("TENDONS", 6, 0.35, LineStyle.Continuous);

    /// <summary>Leaders, and the lines that show how far a group of bars reaches.</summary>
    public static readonly Layer Leader = new("LEADERS", 7, 0.13, LineStyle.Continuous);

    public static readonly Layer Dimension = new("DIMENSIONS", 7, 0.13, LineStyle.Continuous);
    public static readonly Layer Text = new("TEXT", 7, 0.25, LineStyle.Continuous);

    /// <summary>The stamp on the sheets of a design that fails.</summary>
    public static readonly Layer Stamp = new("STAMP", 1, 0.70, LineStyle.Continuous);

    /// <summary>Its colour on white paper.</summary>
    public (int Red, int Green, int Blue) Rgb =>
        Colour switch
        {
            1 => (0xcc, 0, 0),
            5 => (0, 0x33, 0xcc),
            8 => (0x77, 0x77, 0x77),
            94 => (0, 0x77, 0),
            _ => (0, 0, 0),
        };
}
