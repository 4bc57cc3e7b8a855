using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>Why a region has links, and what would remove them with the same main bars and forces.</summary>
/// <param name="IsTension">The concrete would carry the shear if there were no membrane forces.</param>
/// <param name="GoesBy2023">It would by the rule of 2023, which is not in use.</param>
/// <param name="Thickness">In mm, at which it would; null if four times the present one is too little.</param>
internal sealed record LinkCause(bool IsTension, bool GoesBy2023, double? Thickness)
{
    public static LinkCause Of(DesignBasis basis, WorkingSet forces, ShellSection section)
    {
        bool Holds(DesignBasis rules, WorkingSet set, ShellSection plain) =>
            set.Findings(
                    rules.SectionRules(new SectionBars(plain)).OfType<ShearCheck>(),
                    plain.Thickness,
                    MeshReserve.Factor
                )
                .TrueForAll(finding => finding.Excess == 0);

        WorkingSet unstretched = forces.Changed(set => set with { Nx = 0, Ny = 0, Nxy = 0 });
        bool isOld = basis.Materials.Persistent.AggregateInShear is null;
        return new LinkCause(
            Holds(basis, unstretched, section),
            isOld && Holds(basis with { Materials = basis.Materials.WithShearOf2023() }, forces, section),
            Remedy.LeastThickness(section.Thickness, h => Holds(basis, forces, section with { Thickness = h }))
        );
    }

    /// <summary>One warning for each part and cause.</summary>
    public static IEnumerable<Notice> Warnings(IEnumerable<BarRegion> regions) =>
        regions
            .Where(region => region.LinkCause is not null)
            .GroupBy(region => (region.Part, region.LinkCause!.IsTension, region.LinkCause.GoesBy2023))
            .Select(alike => Warning([.. alike]));

    private static Notice Warning(BarRegion[] alike)
    {
        (Part part, LinkCause cause) = (alike[0].Part, alike[0].LinkCause!);
        Regions.Extent[] linked = [.. alike.SelectMany(region => region.Linked)];
        (double from, double to) = (linked.Min(extent => extent.FromLevel), linked.Max(extent => extent.ToLevel));
        Phrase place = part.IsFlat()
            ? Phrase.Of($"{part.Key()}")
            : Phrase.Of($"{part.Key()}, levels {from:0.00} to {to:0.00} m");
        Phrase why = cause.IsTension
            ? Phrase.Of($"tension lowers the shear resistance of the concrete")
            : Phrase.Of($"the shear is more than the concrete alone resists");
        double?[] thicknesses = [.. alike.Select(region => region.LinkCause!.Thickness)];
        Phrase cure = thicknesses.Contains(null)
            ? Phrase.Of($"Four times the thickness would not remove them.")
            : Phrase.Of(
                $"Under the same forces, a thickness of {thicknesses.Max()!.Value.ToMetres():0.00} m would remove them."
            );
        cure = cause.GoesBy2023 ? Phrase.Of($"With design.shear_rule: 2023 they are not needed. {cure}") : cure;
        return Notice.Warning($"There are shear links in {place}, because {why}. {cure}");
    }
}
