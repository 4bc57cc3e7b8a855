using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Actions.Given;

/// <summary>A user's force, line load or area load on a part of the roof.</summary>
internal sealed record RoofPatchLoad(RoofPatch Patch) : Load
{
    /// <summary>Along each side of the footprint of a concentrated load.</summary>
    private const int Pieces = 16;

    public override void Apply(LoadBuilder loads)
    {
        if (Patch.Load.Pressure is { } pressure && !Patch.IsConcentrated)
        {
            OnArea(loads, Patch.Box, pressure);
        }
        else
        {
            RoofPatch footprint = Patch.Footprint;
            double longest = Math.Max(footprint.Length, footprint.Width);
            Vec3[] points = footprint.Samples(Patch.IsConcentrated ? longest / Pieces : Patch.Thickness / 4);
            foreach (Vec3 point in points)
            {
                AtPoint(loads, point, Patch.Total / points.Length);
            }
        }
    }

    /// <summary>
    /// All of the load arrives, even where the rectangle passes over a hole or a notch in the roof's edge.
    /// </summary>
    private static void OnArea(LoadBuilder loads, PlanBox box, double pressure)
    {
        var sampling = new Sampling(8);
        var trial = new LoadBuilder(loads.Mesh);
        trial.OnRoof(point => new Traction(box.Contains(point.Position) ? 1 : 0), sampling);
        double caught = -trial.Total.Z;
        double total = pressure * box.SizeX * box.SizeY;
        if (caught > 0)
        {
            loads.OnRoof(point => new Traction(box.Contains(point.Position) ? total / caught : 0), sampling);
        }
        else
        {
            AtPoint(loads, box.Centre, total);
        }
    }

    /// <summary>A load over a hole, or beside the edge, goes to the nearest piece of roof.</summary>
    private static void AtPoint(LoadBuilder loads, Vec3 point, double force)
    {
        if (!loads.OnRoofAt(point.X, point.Y, -force * Vec3.UnitZ))
        {
            LoadedFace nearest = loads.Mesh.Roof.MinBy(facet => (facet.Middle.At(0) - point).Length)!;
            int corner = Enumerable.Range(0, 4).MinBy(index => (nearest.Corners[index].At(0) - point).Length);
            loads.OnNode(nearest.Nodes[corner], -force * Vec3.UnitZ);
        }
    }
}
