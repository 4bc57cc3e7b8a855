using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Design.Members;

/// <summary>What a check of a member is called, and what its working starts from.</summary>
/// <param name="Columns">The values of a demand that the steps use.</param>
internal sealed record MemberCheck(CheckKind Kind, Clause Clause, ImmutableArray<CaseColumn> Columns)
{
    /// <summary>Names the section and the bars that a demand meets.</summary>
    public Func<PeakEffect, IEnumerable<Phrase>> Bars { get; init; } = _ => [];
}
