using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>Raises an inverted cone from its base. Its outer face is the one under the product.</summary>
internal sealed class ConeMesher(MeshDraft draft, Compartment cell)
{
    private readonly InvertedCone _cone = cell.Cone!;
    private readonly SiloGeometry _silo = draft.Silo;

    /// <param name="loop">The base, anticlockwise. It ends where it starts.</param>
    public void Add(Vec3[] loop)
    {
        IEnumerable<double> limits = Enumerable.Range(0, _cone.Bands + 1).Select(n => _cone.Slant * n / _cone.Bands);
        double[] rows = draft.Spacing.Lines(limits, draft.Spacing.Edge(0), draft.Spacing.Edge(_cone.Slant));
        double inSupport =
            (_cone.HasRingSlab ? _silo.BottomThickness!.Value : _silo.ThicknessOf(cell, _silo.FootLevel)) / 2;
        Panel panel = draft.AddPanel(index => new Panel(index, Part.Hopper, cell)
        {
            Period = 2 * Math.PI * _cone.Radius,
            Clearance = chart => chart.Y - inSupport,
            HoopScale = along => _cone.RadiusAt(along) / _cone.Radius,
        });
        double Round(int n) => _cone.Radius * double.DegreesToRadians(Plan.AngleRound(loop, n, cell.Centre));

        List<(Quad<int> Nodes, Quad<Vec3> Corners)> wetted = [];
        foreach ((double low, double high) in rows.Zip(rows.Skip(1)))
        {
            for (int n = 0; n < loop.Length - 1; n++)
            {
                var grid = new Quad<(int N, double Along)>((n, low), (n + 1, low), (n + 1, high), (n, high));
                Quad<Vec3> middle = grid.Map(at => Middle(loop[at.N], at.Along));
                Quad<Vec3> chart = grid.Map(at => new Vec3(Round(at.N), at.Along, 0));
                Vec3 area = middle.AreaVector();
                var place = new ShellPlace(panel, null, cell);
                draft.AddShell(place, middle, chart, _cone.Thickness, (middle.B - middle.A).Unit, area.Unit);
                Quad<int> nodes = middle.Map(draft.Node);
                draft.AddConcrete(Part.Hopper, nodes, middle, area.Length * _cone.Thickness);
                wetted.Add((nodes, grid.Map(at => Wetted(loop[at.N], at.Along))));
            }
        }

        wetted.AddRange(loop.Zip(loop.Skip(1), Crown));
        AddFaces(wetted);
    }

    /// <summary>A slice of the crown, which rests on the top edge of the shell.</summary>
    private (Quad<int>, Quad<Vec3>) Crown(Vec3 from, Vec3 to)
    {
        (int first, int second) = (draft.Node(Middle(from, _cone.Slant)), draft.Node(Middle(to, _cone.Slant)));
        (Vec3 a, Vec3 b) = (Wetted(from, _cone.Slant), Wetted(to, _cone.Slant));
        var nodes = new Quad<int>(first, second, second, first);
        var corners = new Quad<Vec3>(a, b, cell.Centre.At(a.Z), cell.Centre.At(a.Z));
        draft.AddConcrete(Part.Hopper, nodes, corners, corners.AreaVector().Length * _cone.Thickness);
        return (nodes, corners);
    }

    private void AddFaces(List<(Quad<int> Nodes, Quad<Vec3> Corners)> pieces)
    {
        // Chords cut the cone short, and this restores its true area.
        double scale = _cone.LoadedArea / pieces.Sum(piece => piece.Corners.AreaVector().Z);
        foreach ((Quad<int> nodes, Quad<Vec3> corners) in pieces)
        {
            Vec3 area = scale * corners.AreaVector();
            Vec3 fall = (area.Unit.Z * area.Unit) - Vec3.UnitZ;
            Vec3 downhill = fall.Length > PlanGraph.Tolerance ? fall.Unit : default;
            draft
                .Wetted[cell.Index]
                .Flat.Add(new LoadedFace(nodes, corners, -area, area.Length, downhill, cell.Centre));
        }
    }

    private Vec3 Middle(Vec3 foot, double along)
    {
        Vec3 top = cell.Centre + (_cone.CrownRadius * (foot - cell.Centre).Unit);
        return Plan.Lerp(foot.At(_silo.FootLevel), top.At(_silo.FootLevel + _cone.Rise), along / _cone.Slant);
    }

    /// <summary>The same point of a cone of the same slope that starts at the inner face of the wall.</summary>
    private Vec3 Wetted(Vec3 foot, double along)
    {
        Vec3 offset = (_cone.RadiusAt(along) * (foot - cell.Centre).Unit).At(_cone.Rise * along / _cone.Slant);
        return cell.Centre.At(_silo.FootLevel) + (_cone.LoadedRadius / _cone.Radius * offset);
    }
}
