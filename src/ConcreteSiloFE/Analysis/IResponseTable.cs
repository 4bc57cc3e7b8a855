using System.Runtime.Intrinsics;
using ConcreteSiloFE.Combinations;

namespace ConcreteSiloFE.Analysis;

/// <summary>The responses of many places, filled in block by block as the load cases are solved.</summary>
internal interface IResponseTable
{
    Response this[int place] { get; }

    /// <summary>Different places may be stored from different threads. All are stored before any is read.</summary>
    void Store(int place, int firstCase, ReadOnlySpan<Vector256<float>> values);
}
