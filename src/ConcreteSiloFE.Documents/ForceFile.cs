using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Documents.Sections;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents;

/// <summary>A shell section. Sizes are text, as in a project file, so each may carry its own unit.</summary>
/// <param name="Thickness">In m.</param>
/// <param name="AxisDistance">From each face to the axis of its bars, in mm.</param>
/// <param name="Concrete">A strength class, such as <c>C30/37</c>.</param>
public sealed record SectionOptions(string Thickness, string AxisDistance, string Concrete)
{
    /// <summary>The axis distance of the y bars, if it differs.</summary>
    public string? AxisDistanceY { get; init; }

    /// <summary>The grade of the bars.</summary>
    public string Steel { get; init; } = "B500B";

    /// <summary>A built-in national annex.</summary>
    public string Annex { get; init; } = "EN";
}

/// <summary>Designs shell forces that came from another program.</summary>
public static class ForceFile
{
    private const int FailuresListed = 10;

    /// <summary>The steel that each row of a table of forces needs at the ultimate limit state.</summary>
    /// <exception cref="InputException">The table or the section has mistakes.</exception>
    public static Printout Design(string path, SectionOptions options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        (SectionSizes sizes, IEnumerable<Notice> doubts) = SectionSizes.Read(options);
        ShellSection section = Section(sizes.Thickness, sizes.AxisDistance, sizes.AxisDistanceY ?? sizes.AxisDistance);
        DesignStrengths strengths = Strengths(options.Concrete, options.Steel, options.Annex);
        TableRows<ForceRow> table = TableFile.Read<ForceRow>(path);
        (ForceRow Row, SectionDesign Design)[] results =
        [
            .. table
                .Rows.AsParallel()
                .AsOrdered()
                .WithCancellation(cancellationToken)
                .Select(row => (row, SectionDesign.Of(row.ToForces(), section, strengths))),
        ];

        int[] failed =
        [
            .. Enumerable.Range(0, results.Length).Where(i => results[i].Design.Failure != SectionFailure.None),
        ];
        List<string> messages = [.. Printout.Warnings(doubts), .. Printout.Warnings(table)];
        foreach (int i in failed.Take(FailuresListed))
        {
            string advice = Advice(results[i].Row, section, strengths);
            messages.Add($"fails: {table.Locations[i]}: {SectionTable.Reason(results[i].Design.Failure)}. {advice}");
        }

        if (failed.Length > FailuresListed)
        {
            messages.Add(Invariant($"{failed.Length} rows fail in all."));
        }

        messages.Add("not checked: minimum steel, and stresses and crack widths in service.");
        return new Printout(SectionTable.Of(results)) { Messages = messages, Passes = failed.Length == 0 };
    }

    private static string Advice(ForceRow row, ShellSection section, DesignStrengths strengths)
    {
        bool Passes(double h) =>
            SectionDesign.Of(row.ToForces(), section with { Thickness = h }, strengths).Failure == SectionFailure.None;
        return Remedy.LeastThickness(section.Thickness, Passes) is { } needed
            ? Invariant($"A thickness of {needed / 1000:0.00} m would pass.")
            : "Four times the thickness would not pass.";
    }

    private static ShellSection Section(double thickness, double axisX, double axisY)
    {
        double h = Math.Round(1000 * thickness, 6);
        foreach ((string key, double axis) in new[] { ("--axis-distance", axisX), ("--axis-distance-y", axisY) })
        {
            if (axis > 0.45 * h)
            {
                throw InputException.For(
                    key,
                    Invariant($"Found {axis}; give it in millimetres, from 5 to {0.45 * h:0.#}, ")
                        + "so that each face has its own bars."
                );
            }
        }

        return ShellSection.Of(h, layer => new BarLayer(0, ShellSection.IsX(layer) ? axisX : axisY));
    }

    private static DesignStrengths Strengths(string concrete, string steel, string annex)
    {
        ConcreteValues values = BuiltInAnnexes.Has(annex)
            ? BuiltInAnnexes.Get(annex).Concrete
            : throw InputException.For(
                "--annex",
                $"'{annex}' is not an annex. Use {string.Join(" or ", BuiltInAnnexes.Names)}."
            );
        return new DesignStrengths(
            ConcreteMaterial.Find(concrete)
                ?? throw InputException.For(
                    "--concrete",
                    $"'{concrete}' is not a strength class. Use {string.Join(", ", ConcreteMaterial.Classes)}."
                ),
            SteelMaterial.Find(steel)
                ?? throw InputException.For(
                    "--steel",
                    $"'{steel}' is not a known grade. Use {SteelMaterial.KnownGrades}."
                ),
            values,
            values.Persistent
        );
    }
}
