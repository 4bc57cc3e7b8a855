using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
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

    public static void Check(SiloGeometry silo, double size, long available)
    {
        double needed = Bytes(silo, size);
        if (needed > available)
        {
            throw Refusal(silo, size, needed, available);
        }
    }

    public static InputException Refusal(SiloGeometry silo, double size, double needed, long available)
    {
        double understated = Math.Max(1, needed / Bytes(silo, size));
        double? fits = Enumerable
            .Range((int)(100 * size) + 1, 500)
            .Select(centimetres => centimetres / 100.0)
            .Where(coarser => coarser <= 5 && understated * Bytes(silo, coarser) <= 0.9 * available)
            .Cast<double?>()
            .FirstOrDefault();
        return new InputException(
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
        );
    }

    private static double Nodes(SiloGeometry silo, double size)
    {
        double around = Math.Max(
            silo.Walls.Sum(wall => wall.Length) / size,
            silo.Cells.Sum(cell => cell.IsRound ? 32 : 8)
        );
        double rows = ((silo.TopLevel - silo.WallBaseLevel) / size) + 6;
        double decks = new[] { silo.RoofThickness, silo.BottomThickness, silo.Raft?.Thickness }.Count(deck =>
            deck is not null
        );
        double plan = silo.Cells.Select(silo.Graph.BayOf).Sum(bay => bay.SizeX * bay.SizeY);
        return (around * rows) + (Grading * decks * plan / (size * size));
    }

    private static double Bytes(SiloGeometry silo, double size)
    {
        double nodes = Nodes(silo, size);
        int cases = (CasesPerCompartment * silo.Compartments.Length) + OtherCases;
        double results =
            new StationFormat(IsRounded: true).Bytes * (cases + (FillLevels.AreStepped(silo) ? PartFillCases : 0));
        return MemoryEstimate.Bytes((long)nodes, CaseSolver.CasesInBlock) + (nodes * (results + BytesPerNodeInMesh));
    }
}
