using ConcreteSiloFE.Actions.Climate;
using ConcreteSiloFE.Documents.Report.Plots;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>The wind's pressure on the outer faces, drawn in plan as lines square to the wall.</summary>
internal static class WindPlan
{
    public static IEnumerable<Plot> Of(SiloMesh mesh, ImmutableArray<WindDirection> winds) =>
        winds.Take(winds[0].IsLoneCylinder ? 1 : 2).Select(wind => Of(mesh, wind));

    private static Plot Of(SiloMesh mesh, WindDirection wind)
    {
        double level = mesh.Geometry.TopLevel;
        (LoadedFace Facet, double Pressure)[] faces =
        [
            .. mesh
                .Exterior.Where(facet => facet.MaxLevel > level - 1e-3)
                .Select(facet =>
                    (
                        facet,
                        wind.OnWall(
                            mesh.Geometry.Cells.MinBy(cell => (cell.Centre - facet.Centre).Length)!,
                            facet.Middle with
                            {
                                Z = level,
                            },
                            -facet.Normal
                        )
                    )
                ),
        ];
        double scale = 0.45 * mesh.Geometry.LeastSpan / faces.Max(face => Math.Abs(face.Pressure) + 1e-9);
        Vec3 Tip((LoadedFace Facet, double Pressure) face) =>
            face.Facet.Middle - (scale * Math.Abs(face.Pressure) * face.Facet.Normal);
        (double most, double least) = (faces.Max(face => face.Pressure), faces.Min(face => face.Pressure));
        Series Ray((LoadedFace Facet, double Pressure) face) =>
            new(
                face.Pressure > 0
                    ? Phrase.Of($"pressure, up to {most:0.00} kPa")
                    : Phrase.Of($"suction, up to {-least:0.00} kPa"),
                [(face.Facet.Middle.X, face.Facet.Middle.Y), (Tip(face).X, Tip(face).Y)]
            )
            {
                Colour = face.Pressure > 0 ? 1 : 0,
            };
        static Series Wall(LoadedFace facet) =>
            new(
                null,
                [.. new[] { facet.Corners.A, facet.Corners.B, facet.Corners.C }.Select(corner => (corner.X, corner.Y))]
            );
        return new Plot(
            Phrase.Of($"Wind towards {wind.Name}, in plan at the top of the wall"),
            new Axis("x", "m"),
            new Axis("y", "m"),
            [.. faces.Select(Ray), .. faces.Select(face => Wall(face.Facet))]
        )
        {
            ToScale = true,
            Wide = mesh.Geometry.Outline.SizeX > 2 * mesh.Geometry.Outline.SizeY,
        };
    }
}
