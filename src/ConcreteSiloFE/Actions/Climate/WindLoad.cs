using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Actions.Climate;

/// <summary>The wind from one direction on the walls, the roof, what stands on it, and the columns.</summary>
internal sealed record WindLoad(WindDirection Direction) : Load
{
    /// <summary>The cell of each outer face, by the centre that the face knows.</summary>
    public static Dictionary<Vec3, Cell> OwnersOf(SiloMesh mesh) =>
        mesh
            .Exterior.Select(facet => facet.Centre)
            .Distinct()
            .ToDictionary(
                centre => centre,
                centre => mesh.Geometry.Cells.MinBy(cell => (cell.Centre - centre).Length)!
            );

    public override void Apply(LoadBuilder loads)
    {
        SiloGeometry silo = loads.Mesh.Geometry;
        Dictionary<Vec3, Cell> owners = OwnersOf(loads.Mesh);
        loads.OnExterior(point => new Traction(
            Direction.OnWall(owners[point.Face.Centre], point.Position, -point.Normal)
        ));

        // The local pressures stay as they are, and a drag along the wind makes up the overall force.
        double missing = Direction.WallForce - loads.Total.Dot(Direction.Along);
        if (missing > 0 || !Direction.IsLoneCylinder)
        {
            var drag = new LoadBuilder(loads.Mesh);
            var pressures = new ByLevel<double>(level => Direction.PressureAt(level));
            drag.OnExterior(point => new Traction(0, 0, pressures[point.Level] * Direction.Along));
            loads.Add(drag, missing / drag.Total.Dot(Direction.Along));
        }

        loads.OnRoof(point => new Traction(Direction.OnRoof(point.Position)));
        if (Direction.GalleryForce > 0)
        {
            loads.Spread(
                loads.Mesh.TopEdge,
                Direction.GalleryForce * Direction.Along,
                silo.Outline.Centre.At((silo.TopLevel + Direction.Height) / 2)
            );
        }

        foreach (ColumnMesh column in loads.Mesh.Columns.Where(column => !column.Column.InFrame))
        {
            loads.OnNode(column.Head, Direction.UndersideForce / loads.Mesh.Columns.Length * Direction.Along);
        }
    }
}

/// <summary>Turns the suction on zone I of the roof into pressure, EN 1991-1-4 Table 7.2.</summary>
internal sealed record InnerRoofPressure(WindDirection Direction) : Load
{
    public override void Apply(LoadBuilder loads) =>
        loads.OnRoof(point => new Traction(
            Direction.IsOnInnerRoof(point.Position) ? -2 * Direction.OnRoof(point.Position) : 0
        ));
}

/// <summary>Lets the windward pressure fall linearly to nothing at one edge, which twists the silo: 7.1.2.</summary>
/// <param name="Side">1 for the edge on the left of the wind, and −1 for that on the right.</param>
internal sealed record UnevenWind(WindDirection Direction, int Side) : Load
{
    public override void Apply(LoadBuilder loads)
    {
        Dictionary<Vec3, Cell> owners = WindLoad.OwnersOf(loads.Mesh);
        loads.OnExterior(point => new Traction(
            -Direction.Lacking(owners[point.Face.Centre], point.Position, -point.Normal, Side)
        ));

        // The triangle is half of the windward pressure, and its centre is a sixth of the breadth off the middle.
        SiloGeometry silo = loads.Mesh.Geometry;
        double windward = Direction.Rectangle.Windward / (Direction.Rectangle.Windward - Direction.Rectangle.Leeward);
        Vec3 centre = silo.Outline.Centre.At((silo.TopLevel + Direction.Height) / 2);
        loads.Spread(
            loads.Mesh.TopEdge,
            -windward * Direction.GalleryForce / 2 * Direction.Along,
            centre + (Side * Direction.Breadth / 6 * Direction.Across)
        );
    }
}
