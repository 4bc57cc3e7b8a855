using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1991Wind;

/// <summary>
/// The pressure zones of a building with a rectangular plan and a flat roof, EN 1991-1-4 7.2.2 and 7.2.3.
/// </summary>
internal sealed class RectangleWind
{
    private static readonly Clause Walls = new("EN 1991-1-4", "7.2.2", Standing.B);

    private static readonly Formula ZoneScale = new(Walls, "Scale of the zones", "e", "m", (double b, double h) =>
        Math.Min(b, 2 * h)
    );

    private readonly RoofCoefficients _roof;
    private readonly WallCoefficients _walls;
    private readonly double _breadth;
    private readonly double _height;
    private readonly double _scale;

    /// <summary>The breadth is across the wind, and the depth along it.</summary>
    public RectangleWind(WindValues values, double breadth, double depth, double height, Trace? trace = null)
    {
        (_roof, _breadth, _height) = (values.Roof, breadth, height);
        _scale = ZoneScale.Of(trace, breadth, height);
        _walls = Interpolate(values.Walls, height / depth);
        trace?.Given(Walls, "Height over depth", "r_hd", height / depth, "");
        trace?.Given(Walls, "Coefficient on the windward face", "c_pe_D", _walls.D, "");
        trace?.Given(Walls, "Coefficient on the leeward face", "c_pe_E", _walls.E, "");
    }

    public double Windward => _walls.D;

    public double Leeward => _walls.E;

    /// <summary>How far behind the windward edge zone I of the roof starts.</summary>
    public double InnerRoofFrom => _scale / 2;

    /// <summary>ze of the windward face, Figure 7.4.</summary>
    public double ReferenceHeight(double z) =>
        z >= _height - _breadth && z > _breadth ? _height : Math.Min(Math.Max(z, _breadth), _height);

    public double Side(double fromWindward) =>
        fromWindward < _scale / 5 ? _walls.A
        : fromWindward < _scale ? _walls.B
        : _walls.C;

    /// <summary>cpe on the roof, with suction in zone I.</summary>
    public double Roof(double fromWindward, double fromSide) =>
        fromWindward < _scale / 10 ? (fromSide < _scale / 4 ? _roof.F : _roof.G)
        : fromWindward < InnerRoofFrom ? _roof.H
        : -_roof.I;

    private static WallCoefficients Interpolate(WallCoefficients[] rows, double ratio)
    {
        WallCoefficients low = rows.Where(row => row.Ratio <= ratio).MaxBy(row => row.Ratio)
            ?? rows.MinBy(row => row.Ratio)!;
        WallCoefficients high = rows.Where(row => row.Ratio > ratio).MinBy(row => row.Ratio) ?? low;
        double share = high.Ratio > low.Ratio ? (ratio - low.Ratio) / (high.Ratio - low.Ratio) : 0;
        double Between(Func<WallCoefficients, double> zone) => double.Lerp(zone(low), zone(high), share);
        return new WallCoefficients
        {
            Ratio = ratio,
            A = Between(row => row.A),
            B = Between(row => row.B),
            C = Between(row => row.C),
            D = Between(row => row.D),
            E = Between(row => row.E),
        };
    }
}
