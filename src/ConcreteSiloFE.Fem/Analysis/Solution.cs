using System.Runtime.CompilerServices;
using ConcreteSiloFE.Fem.Elements;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>
/// The response to a block of load cases. The case runs fastest in every array.
/// Any number of threads may read it, and it outlives the factor. The displacements stay in the strips that they were
/// solved in, outside the managed heap: dispose it to free them at once.
/// </summary>
internal sealed unsafe class Solution : IDisposable
{
    private readonly FactorisedModel structure;
    private readonly FreeStrainTable strains;
    private readonly double[][] reactions;
    private readonly NativeBuffer[] buffers;
    private readonly int width;
    private bool isDisposed;

    /// <summary>Allocates strips of the given width, for the solve to fill.</summary>
    public Solution(FactorisedModel structure, FreeStrainTable strains, int width, double[][] reactions)
    {
        (this.structure, this.strains, this.width, this.reactions) = (structure, strains, width, reactions);
        buffers = new NativeBuffer[(Cases + width - 1) / width];
        for (int strip = 0; strip < Strips; strip++)
        {
            buffers[strip] = structure.Factor.Buffers.Take(
                6L * Math.Max(structure.Model.Nodes.Length, structure.Factor.StripNodes) * Lanes.Pad(CasesIn(strip))
            );
        }
    }

    public int Cases => reactions.Length;

    public int Strips => buffers.Length;

    /// <summary>The restrained or sprung nodes, ascending.</summary>
    public ImmutableArray<int> SupportNodes => structure.Supports.Nodes;

    public Vec3 Translation(int node, int loadCase) => Triple(node, 0, loadCase);

    public Vec3 Rotation(int node, int loadCase) => Triple(node, 3, loadCase);

    /// <summary>Writes a node's three translations and three rotations at [freedom·Cases + case].</summary>
    public void NodeDisplacements(int node, Span<double> into)
    {
        for (int index = 0; index < Strips; index++)
        {
            Strip strip = StripAt(index).From(structure.Equations.RowOf(node));
            for (int freedom = 0; freedom < 6; freedom++)
            {
                new ReadOnlySpan<double>(strip.Values + (freedom * strip.Columns), CasesIn(index)).CopyTo(
                    into[((freedom * Cases) + (index * width))..]
                );
            }
        }

        GC.KeepAlive(this);
    }

    /// <summary>What the ground puts on the structure, at an index into <see cref="SupportNodes"/>.</summary>
    public NodalLoad Reaction(int support, int loadCase)
    {
        ReadOnlySpan<double> r = reactions[loadCase].AsSpan(6 * support, 6);
        return new NodalLoad(SupportNodes[support], new Vec3(r[0], r[1], r[2]), new Vec3(r[3], r[4], r[5]));
    }

    /// <summary>
    /// Writes n11, n22, n12, m11, m22, m12, v1, v2 at [(corner·8 + k)·Cases + case].
    /// With z along axis 3, m = ∫σ·z dz and v1 = ∂m11/∂x1 + ∂m12/∂x2.
    /// </summary>
    public void ShellResultants(int shell, Span<double> into) => Recover(ElementKind.Shell, shell, into);

    /// <summary>
    /// Writes N, Vy, Vz, T, My, Mz at [(end·6 + k)·Cases + case]. They act on the face that looks along +x:
    /// N is tension, My stretches the +z side and Mz the −y side.
    /// </summary>
    public void BeamForces(int beam, Span<double> into) => Recover(ElementKind.Beam, beam, into);

    /// <summary>Writes the mean σa, σb, σc, τab, τac, τbc at [k·Cases + case].</summary>
    public void CoreStresses(int core, Span<double> into)
    {
        Span<double> padded = Cases <= 256 ? stackalloc double[8 * Cases] : new double[8 * Cases];
        Recover(ElementKind.Core, core, padded);
        padded[..(CoreElement.Stresses * Cases)].CopyTo(into);
    }

    public Strip StripAt(int index)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        return new Strip(buffers[index].Values, Lanes.Pad(CasesIn(index)));
    }

    public void Dispose()
    {
        if (!isDisposed)
        {
            isDisposed = true;
            Array.ForEach(buffers, structure.Factor.Buffers.GiveBack);
        }
    }

    private int CasesIn(int strip) => Math.Min(width, Cases - (strip * width));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Recover(ElementKind kind, int index, Span<double> into)
    {
        int element = structure.Elements.Number(kind, index);
        ReadOnlySpan<int> nodes = structure.Elements.Nodes[element];
        Span<int> rows = stackalloc int[nodes.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = structure.Equations.RowOf(nodes[i]);
        }

        double[] recovery = structure.Matrices[element].Recovery;
        for (int strip = 0; strip < Strips; strip++)
        {
            structure.Kernels.MultiplyGathered(
                recovery,
                StripAt(strip),
                rows,
                CasesIn(strip),
                into[(strip * width)..],
                Cases
            );
        }

        strains.Correct(element, Cases, into);
    }

    private Vec3 Triple(int node, int freedom, int loadCase)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)loadCase, (uint)Cases, nameof(loadCase));
        Strip strip = StripAt(loadCase / width);
        double* first = strip.Node(structure.Equations.RowOf(node)) + (freedom * strip.Columns) + (loadCase % width);
        var triple = new Vec3(first[0], first[strip.Columns], first[2 * strip.Columns]);
        GC.KeepAlive(this);
        return triple;
    }
}
