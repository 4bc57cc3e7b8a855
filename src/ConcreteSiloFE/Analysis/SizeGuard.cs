using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;
using static System.FormattableString;

namespace ConcreteSiloFE.Analysis;

/// <summary>Refuses a model that the machine cannot hold, before it is meshed.</summary>
internal static class SizeGuard
{
    /// <summary>Grading towards the edges adds about this much to a uniform mesh.</summary>
    private const double Grading = 1.25;

    private const int CasesPerCompartment = 10;
    private const int OtherCases = 30;
    private const int PartFillCases = 200;
    private const int BytesPerNodeInMesh = 2500;

    public static void Check(SiloGeometry silo, long available)
    {
        double size = Mesher.SizeFor(silo);
        double needed = Bytes(silo, size);
        if (needed > available)
        {
            throw Refusal(silo, needed, available);
        }
    }

    public static InputException Refusal(SiloGeometry silo, double needed, long available)
    {
        double size = Mesher.SizeFor(silo);
        double understated = Math.Max(1, needed / Bytes(silo, size));
        double? fits = Enumerable
            .Range((int)(100 * size) + 1, 500)
            .Select(centimetres => centimetres / 100.0)
            .Where(coarser => coarser <= 5 && understated * Bytes(silo, coarser) <= 0.9 * available)
            .Cast<double?>()
            .FirstOrDefault();
        return new InputException(
            silo.Project.Locate(
                new InputError(
                    "mesh.size",
                    Invariant($"at {size:0.###} m the model has about {Nodes(silo, size):#,0} nodes and ")
                        + Invariant($"needs about {needed / 1e9:0.0} GB of memory; ")
                        + Invariant($"this machine has {available / 1e9:0.0} GB. ")
                        + (
                            fits is null
                                ? "No mesh would fit: divide the block."
                                : Invariant($"A size of {fits} m would fit.")
                        )
                )
            )
        );
    }

    private static double Nodes(SiloGeometry silo, double size)
    {
        double perimeter = silo.IsCircular
            ? Math.PI * silo.SpanX * silo.Cells.Length
            : silo.Walls.Sum(wall => wall.Length);
        double around = Math.Max(perimeter / size, (silo.IsCircular ? 32 : 8) * silo.Cells.Length);
        double rows = ((silo.TopLevel - silo.WallBaseLevel) / size) + 6;
        double decks = new object?[] { silo.Project.Roof, silo.Project.Bottom.Thickness, silo.Raft }.Count(deck =>
            deck is not null
        );
        return (around * rows) + (Grading * decks * silo.Cells.Length * silo.PitchX * silo.PitchY / (size * size));
    }

    private static double Bytes(SiloGeometry silo, double size)
    {
        double nodes = Nodes(silo, size);
        int cases = (CasesPerCompartment * silo.Compartments.Length) + OtherCases;
        double results = sizeof(short) * Resultants.Count * (cases + (FillLevels.AreStepped(silo) ? PartFillCases : 0));
        return MemoryEstimate.Bytes((long)nodes, CaseSolver.CasesInBlock) + (nodes * (results + BytesPerNodeInMesh));
    }
}
