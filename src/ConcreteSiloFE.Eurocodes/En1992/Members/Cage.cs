namespace ConcreteSiloFE.Eurocodes.En1992.Members;

/// <summary>
/// A rectangular column or beam with its bars, in mm. The bars are of one size, evenly spaced along each face, and the
/// same on opposite faces.
/// </summary>
/// <param name="Cover">To the links.</param>
/// <param name="BarsAcross">Along the top face, and again along the bottom, counting the corners.</param>
/// <param name="BarsDown">Along each side face, counting the corners.</param>
internal sealed record Cage(double Width, double Depth, double Cover, double Diameter, int BarsAcross, int BarsDown)
{
    public double LinkDiameter { get; init; }

    public double LinkSpacing { get; init; }

    /// <summary>Legs that run from top to bottom, counting the two of the outer link.</summary>
    public int LegsAcross { get; init; } = 2;

    /// <summary>Legs that run from side to side, counting the two of the outer link.</summary>
    public int LegsDown { get; init; } = 2;

    /// <summary>Share of the area of all bars that corrosion has taken.</summary>
    public double SectionLoss { get; init; }

    public int Count => (2 * (BarsAcross + BarsDown)) - 4;

    public double BarArea => SteelMaterial.BarArea(Diameter) * (1 - SectionLoss);

    public double SteelArea => Count * BarArea;

    /// <summary>Of one leg, in mm² per metre of the member.</summary>
    public double LegArea => SteelMaterial.BarArea(LinkDiameter) * (1 - SectionLoss) * 1000 / LinkSpacing;

    /// <summary>From a face to the centres of its bars.</summary>
    public double AxisDistance => Cover + LinkDiameter + (Diameter / 2);

    public double EffectiveDepth => Depth - AxisDistance;

    /// <summary>Centre to centre of the bars along the top face.</summary>
    public double Pitch => (Width - (2 * AxisDistance)) / (BarsAcross - 1);

    /// <summary>The same section on its side, for bending about the other axis.</summary>
    public Cage Turned =>
        this with
        {
            Width = Depth,
            Depth = Width,
            BarsAcross = BarsDown,
            BarsDown = BarsAcross,
            LegsAcross = LegsDown,
            LegsDown = LegsAcross,
        };

    public ImmutableArray<BarRow> Rows =>
        [
            .. Enumerable
                .Range(0, BarsDown)
                .Select(row => new BarRow(
                    AxisDistance + (row * (Depth - (2 * AxisDistance)) / (BarsDown - 1)),
                    (row == 0 || row == BarsDown - 1 ? BarsAcross : 2) * BarArea
                )),
        ];

    // A record prints its properties, and Turned would go on for ever.
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Width:0} × {Depth:0}: {Count} ø{Diameter}, links ø{LinkDiameter} at {LinkSpacing} with {LegsAcross} legs"
        );
}
