using ConcreteSiloFE.Fem;
using static ConcreteSiloFE.Documents.Exchange.SafSheets;

namespace ConcreteSiloFE.Documents.Exchange;

/// <summary>The sheets of a SAF workbook that hold load cases.</summary>
internal static class SafLoads
{
    /// <returns>The number of cases, from the first, whose loads fit in the given number of rows.</returns>
    public static int Write(ExchangeModel source, StreamedWorkbook book, int maxRows)
    {
        List<(string Name, bool IsPermanent, CaseLoads Loads)> cases = [];
        (int forces, int temperatures) = (0, 0);
        foreach (ExchangeCase loadCase in source.Cases)
        {
            var loads = new CaseLoads(source, loadCase.Loads());
            (forces, temperatures) = (forces + loads.Forces.Count, temperatures + loads.ShellTemperatures.Count);
            if (Math.Max(forces, temperatures) > maxRows)
            {
                break;
            }

            cases.Add((loadCase.Name, loadCase.IsPermanent, loads));
        }

        List<(string Case, T Load)> All<T>(Func<CaseLoads, List<T>> of) =>
            [.. cases.SelectMany(c => of(c.Loads), (c, load) => (c.Name, load))];

        book.Table(
            "StructuralLoadGroup",
            "Name|Load group type|Relation|Load type",
            ["Permanent", "Variable"],
            (type, index) => [Name("LG", index), type, "Standard", index == 0 ? null : "Storage"]
        );

        // The load type "Self weight" would make the importing program add the weight a second time.
        book.Table("StructuralLoadCase", "Name|Action type|Load group|Load type|Duration", cases, (loadCase, _) =>
            loadCase.IsPermanent
                ? [loadCase.Name, "Permanent", "LG1", "Standard", null]
                : [loadCase.Name, "Variable", "LG2", "Static", "Long"]
        );
        book.Table(
            "StructuralPointAction",
            "Name|Direction|Force action|Reference node|Value [kN]|Vector (X;Y;Z) [kN]|Load case|Coordinate system",
            All(loads => loads.Forces),
            (f, index) =>
                f.Load.Force is { X: 0, Y: 0 }
                    ? [Name("F", index), "Z", "In node", Node(f.Load.Node), f.Load.Force.Z, null, f.Case, "Global"]
                    :
                    [
                        Name("F", index),
                        "Vector",
                        "In node",
                        Node(f.Load.Node),
                        null,
                        Vector(f.Load.Force),
                        f.Case,
                        "Global",
                    ]
        );
        book.Table(
            "StructuralSurfaceActionThermal",
            "Name|Variation|TempT [°C]|TempB [°C]|2D Member|Load case",
            All(loads => loads.ShellTemperatures),
            (t, index) =>
                [
                    Name("ST", index),
                    "Linear",
                    t.Load.Mean + (t.Load.Difference / 2),
                    t.Load.Mean - (t.Load.Difference / 2),
                    Surface(t.Load.Shell),
                    t.Case,
                ]
        );
        book.Table(
            "StructuralCurveActionThermal",
            "Name|Force action|Variation|deltaT [°C]|Member|Load case|Coordinate definition|Origin|Start "
                + "point [m]|End point [m]",
            All(loads => loads.BeamTemperatures),
            (t, index) =>
                [
                    Name("LT", index),
                    "On beam",
                    "Constant",
                    t.Load.Mean,
                    Member(t.Load.Beam),
                    t.Case,
                    "Relative",
                    "From start",
                    0,
                    1,
                ]
        );
        book.Table(
            "StructuralPointSupportDef",
            "Name|Point support|Direction|Translation value [mm]|Load case",
            All(loads => loads.Movements),
            (m, index) =>
                [Name("RS", index), Support(m.Load.Node), "XYZ".Substring(m.Load.Axis, 1), 1000 * m.Load.Value, m.Case]
        );
        return cases.Count;
    }

    private static string Vector(Vec3 force) =>
        FormattableString.Invariant($"({force.X:0.#########};{force.Y:0.#########};{force.Z:0.#########})");
}
