using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1991Wind;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Climate;

/// <summary>
/// The wind from one direction, named by where it blows to: its pressures on the faces, and the forces that they sum
/// to.
/// </summary>
internal sealed class WindDirection
{
    /// <summary>A face that turns less than this to the wind or away from it is a side.</summary>
    private const double Grazing = 1e-6;

    private readonly SiloGeometry _silo;
    private readonly Wind _wind;
    private readonly Vec3 _centre;
    private readonly ImmutableArray<OpenSides> _exposures;

    public WindDirection(
        Wind wind,
        WindValues values,
        SiloGeometry silo,
        string name,
        double angle,
        WindProfile profile,
        WindSway sway
    )
    {
        (_silo, _wind, Name, Profile) = (silo, wind, name, profile);
        (Along, Across) = (Plan.Direction(angle), Plan.Direction(angle + 90));
        PlanBox outline = silo.Outline;
        _centre = outline.Centre;
        (Breadth, Depth) = Math.Abs(Along.X) == 1 ? (outline.SizeY, outline.SizeX) : (outline.SizeX, outline.SizeY);
        Height = Math.Max(_wind.Height ?? 0, silo.TopLevel);
        _exposures = [.. silo.Cells.Select(ExposureOf)];

        var trace = new Trace();
        TopPressure = profile.PeakPressure(Height, trace);
        trace.Given(Clause.Mechanics, "Breadth across the wind", "b", Breadth, "m");
        StructuralFactor = sway.StructuralFactor(profile, Along, Height, Breadth, trace);
        MayShedVortices = sway.MayShedVortices(profile, Across, Height, Breadth, trace);
        Rectangle = new RectangleWind(values, Breadth, Depth, Height, trace);
        if (silo.Rings.Any())
        {
            double diameter = 2 * silo.Rings.Max(ring => ring.OuterRadius(silo.WallThickness));
            Cylinder = new CylinderWind(diameter, Height, TopPressure, values.AirDensity, trace, wind.Roughness);
            if (!IsLoneCylinder || wind.Distribution == WindDistribution.SiloSeries)
            {
                Series(0, trace);
            }
        }

        trace.Given(Clause.Mechanics, "Force on the walls", "F_w", WallForce, "kN");
        trace.Given(Clause.Mechanics, "Force on what stands on the roof", "F_g", GalleryForce, "kN");
        if (!silo.Columns.IsEmpty && silo.FrameBeam is null)
        {
            trace.Given(Clause.Mechanics, "Force on columns and hoppers", "F_c", UndersideForce, "kN");
        }

        Steps = trace.Steps;
    }

    public string Name { get; }

    public WindProfile Profile { get; }

    public Vec3 Along { get; }

    public Vec3 Across { get; }

    public double Breadth { get; }

    public double Depth { get; }

    public double Height { get; }

    /// <summary>qp at the full height.</summary>
    public double TopPressure { get; }

    public double StructuralFactor { get; }

    public bool MayShedVortices { get; }

    public RectangleWind Rectangle { get; }

    public CylinderWind? Cylinder { get; }

    public ImmutableArray<Step> Steps { get; }

    public bool IsLoneCylinder => _silo.IsLoneCylinder;

    public bool HasInnerRoof => Depth > Rectangle.InnerRoofFrom;

    /// <summary>
    /// The force on the walls: that of the enclosing rectangle, or of a lone cylinder's force coefficient.
    /// </summary>
    public double WallForce
    {
        get
        {
            const int strips = 400;
            double strip = (_silo.TopLevel - _silo.WallBaseLevel) / strips;
            double PerMetre(double q) =>
                IsLoneCylinder
                    ? Cylinder!.ForceCoefficient * q
                    : (Rectangle.Windward * q) - (Rectangle.Leeward * TopPressure);
            return StructuralFactor
                * Breadth
                * strip
                * Enumerable
                    .Range(0, strips)
                    .Sum(index => PerMetre(PressureAt(_silo.WallBaseLevel + ((index + 0.5) * strip))));
        }
    }

    public double GalleryForce
    {
        get
        {
            PlanBox outline = _silo.Outline;
            double breadth =
                (Math.Abs(Across.X) * (_wind.GalleryLength ?? outline.SizeX))
                + (Math.Abs(Across.Y) * (_wind.GalleryWidth ?? outline.SizeY));
            return NetPressure
                * Math.Max(0, Height - _silo.TopLevel)
                * (_wind is { GalleryLength: null, GalleryWidth: null } ? Breadth : breadth);
        }
    }

    /// <summary>
    /// What reaches the column heads: the wind on the hoppers, and half of that on square columns, with cf = 2.
    /// </summary>
    public double UndersideForce
    {
        get
        {
            Hopper? deepest = _silo
                .Cells.Select(cell => _silo.Compartments[cell.Index].Hopper)
                .MaxBy(own => own?.Depth);
            double hoppers = deepest is { } hopper
                ? Breadth
                    * hopper.Depth
                    * (1 + (Math.Abs(Along.X) == 1 ? hopper.OutletY / hopper.TopY : hopper.OutletX / hopper.TopX))
                    / 2
                : 0;
            double columns = _silo.Columns.Sum(column => column.Size) * _silo.FootLevel;
            return (NetPressure * hoppers) + (StructuralFactor * PressureAt(_silo.FootLevel) * columns);
        }
    }

    private double NetPressure => StructuralFactor * (Rectangle.Windward - Rectangle.Leeward) * TopPressure;

    /// <summary>qp at the reference height of a level of the windward face.</summary>
    public double PressureAt(double level) => Profile.PeakPressure(Rectangle.ReferenceHeight(level));

    /// <summary>The pressure on a cell's outer face, at a point where it looks in a direction.</summary>
    public double OnWall(Cell cell, Vec3 point, Vec3 outward)
    {
        OpenSides exposure = _exposures[cell.Index];
        Vec3 radial = (point - cell.Centre).At(0).Unit;
        double facing = outward.Dot(Along);
        bool endOfFront = exposure.Upwind && (radial.Dot(Across) > 0 ? exposure.Left : exposure.Right);
        double fromWind = Degrees.Acos(Math.Clamp(-radial.Dot(Along), -1, 1));
        double windward = Math.Max(Rectangle.Windward, !cell.IsRound ? 0 : SiloWindSeries.InGroup(fromWind));
        double pressure =
            cell.IsRound && (endOfFront || _wind.Distribution == WindDistribution.SiloSeries)
                ? RoundCell(fromWind) * PressureAt(point.Z)
            : exposure.Upwind && facing < -Grazing ? windward * PressureAt(point.Z)
            : exposure.Downwind && facing > Grazing ? Rectangle.Leeward * TopPressure
            : Rectangle.Side(FromWindward(point)) * TopPressure;
        return StructuralFactor * pressure;
    }

    /// <summary>The coefficient round a circular cell that the wind reaches freely.</summary>
    public double RoundCell(double angle) =>
        _wind.Distribution == WindDistribution.SiloSeries ? Series(angle) : Cylinder!.PressureCoefficient(angle);

    /// <summary>The pressure of zone D that an uneven wind lacks: all at one edge, and none at the other.</summary>
    /// <param name="cell">The cell whose outer face it is.</param>
    /// <param name="point">A point of that face.</param>
    /// <param name="outward">The way that the face looks.</param>
    /// <param name="side">1 for the edge on the left of the wind, and −1 for that on the right.</param>
    public double Lacking(Cell cell, Vec3 point, Vec3 outward, int side) =>
        _exposures[cell.Index].Upwind && outward.Dot(Along) < -Grazing
            ? StructuralFactor
                * Rectangle.Windward
                * PressureAt(point.Z)
                * (0.5 + (side * (point - _centre).Dot(Across) / Breadth))
            : 0;

    public double OnRoof(Vec3 point) =>
        StructuralFactor
        * TopPressure
        * Rectangle.Roof(FromWindward(point), (Breadth / 2) - Math.Abs((point - _centre).Dot(Across)));

    public bool IsOnInnerRoof(Vec3 point) => FromWindward(point) >= Rectangle.InnerRoofFrom;

    private double Series(double angle, Trace? trace = null) =>
        IsLoneCylinder
            ? SiloWindSeries.Alone(angle, Breadth, _silo.TopLevel, trace)
            : SiloWindSeries.InGroup(angle, trace);

    private double FromWindward(Vec3 point) => (Depth / 2) + (point - _centre).Dot(Along);

    private OpenSides ExposureOf(Cell cell)
    {
        bool Hides(Cell other, Vec3 point, Vec3 direction)
        {
            Vec3 offset = other.Box.Centre - point;
            double breadth = Math.Abs(direction.X) > 0.5 ? other.SpanY : other.SpanX;
            return other != cell && offset.Dot(direction) > 0 && offset.Cross(direction).Length <= breadth / 2;
        }

        // A cell is open to a side as long as any of its corners or its centre is.
        Vec3[] points = [cell.Centre, .. cell.Box.Grown(-_silo.WallThickness).Corners];
        bool Open(Vec3 direction) => points.Any(point => !_silo.MainCells.Any(other => Hides(other, point, direction)));
        return new OpenSides(Open(-Along), Open(Along), Open(Across), Open(-Across));
    }

    /// <summary>The directions in which no other cell stands in line with a cell.</summary>
    private readonly record struct OpenSides(bool Upwind, bool Downwind, bool Left, bool Right);
}
