using System.Runtime.CompilerServices;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>One layer of parallel bars. Sizes are in mm, and the area in mm²/m.</summary>
/// <param name="Axis">Distance of the bars' axis from their own face.</param>
internal readonly record struct BarLayer(double Area, double Axis, double Diameter = 0, double Spacing = 0)
{
    /// <summary>Null for sound bars of the silo's own steel.</summary>
    public BarQuality? Quality { get; init; }

    public double Cover => Axis - (Diameter / 2);

    public static BarLayer Of(double diameter, double spacing, double cover, double sectionLoss = 0) =>
        new(
            SteelMaterial.BarArea(diameter) * 1000 / spacing * (1 - sectionLoss),
            cover + (diameter / 2),
            diameter,
            spacing
        );
}

/// <summary>The bars of one direction. Where there is a single layer, at any depth, the other has no area.</summary>
internal readonly record struct BarPair(BarLayer Top, BarLayer Bottom)
{
    public double Area => Top.Area + Bottom.Area;

    public bool IsSingle => Top.Area == 0 || Bottom.Area == 0;

    /// <summary>The bars that serve a face: its own, or else the single layer, measured from this face.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BarLayer Serving(bool top, double thickness)
    {
        if (top ? Top.Area > 0 || Bottom.Area == 0 : Bottom.Area > 0 || Top.Area == 0)
        {
            return top ? Top : Bottom;
        }

        BarLayer other = top ? Bottom : Top;
        return other with { Axis = thickness - other.Axis };
    }
}

/// <summary>A shell as layers of concrete and layers of steel. Sizes are in mm.</summary>
/// <remarks>
/// Strength is found from all of <see cref="Steel"/>. Cracks, shear and the choice of bars look at the four face
/// layers, which are numbered x top, x bottom, y top, y bottom.
/// </remarks>
internal sealed record ShellSection(double Thickness, BarPair X, BarPair Y)
{
    public const int Layers = 4;

    /// <summary>From the top face down.</summary>
    public ImmutableArray<ConcreteLayer> Concrete
    {
        get => field.IsDefault ? [new(Thickness)] : field;
        init;
    }

    /// <summary>
    /// The bars nearest each face, in the order of the face layers, and then any that lie deeper. It is given only
    /// where a face layer stands for several.
    /// </summary>
    public ImmutableArray<SteelLayer> Bars
    {
        get => field.IsDefault ? [AtFace(0), AtFace(1), AtFace(2), AtFace(3)] : field;
        init;
    }

    public ImmutableArray<SteelLayer> Tendons { get; init; } = [];

    public HoopDucts? Ducts { get; init; }

    /// <summary>In either direction.</summary>
    public bool HasSingleLayer => X.IsSingle || Y.IsSingle;

    public ImmutableArray<SteelLayer> Steel => Bars.AddRange(Tendons);

    /// <remarks>A layer holds a reference, which makes it slow to return from a call.</remarks>
    public BarLayer this[int layer]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsX(layer) ? (IsTop(layer) ? X.Top : X.Bottom) : (IsTop(layer) ? Y.Top : Y.Bottom);
    }

    public static bool IsTop(int layer) => layer % 2 == 0;

    public static bool IsX(int layer) => layer < 2;

    public static ShellSection Of(double thickness, Func<int, BarLayer> layer) =>
        new(thickness, new BarPair(layer(0), layer(1)), new BarPair(layer(2), layer(3)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BarPair Pair(int layer) => IsX(layer) ? X : Y;

    /// <summary>Height of a layer above the mid-surface.</summary>
    public double Level(int layer) => (IsTop(layer) ? 1 : -1) * ((Thickness / 2) - this[layer].Axis);

    public ShellSection Without(int layer) => Of(Thickness, other => other == layer ? default : this[other]);

    public ShellSection With(SteelAreas areas) => Of(Thickness, layer => this[layer] with { Area = areas[layer] });

    public bool Equals(ShellSection? other) =>
        other is not null
        && (Thickness, X, Y, Ducts) == (other.Thickness, other.X, other.Y, other.Ducts)
        && Concrete.SequenceEqual(other.Concrete)
        && Steel.SequenceEqual(other.Steel);

    public override int GetHashCode() => HashCode.Combine(Thickness, X, Y);

    private SteelLayer AtFace(int layer) =>
        new(IsX(layer), this[layer].Area, Level(layer)) { Quality = this[layer].Quality };
}

/// <summary>Steel in the four layers, in mm²/m.</summary>
internal readonly record struct SteelAreas(double XTop, double XBottom, double YTop, double YBottom)
{
    public double Total => XTop + XBottom + YTop + YBottom;

    public double this[int layer] =>
        layer switch
        {
            0 => XTop,
            1 => XBottom,
            2 => YTop,
            _ => YBottom,
        };

    public SteelAreas Max(SteelAreas other) =>
        new(
            Math.Max(XTop, other.XTop),
            Math.Max(XBottom, other.XBottom),
            Math.Max(YTop, other.YTop),
            Math.Max(YBottom, other.YBottom)
        );
}
