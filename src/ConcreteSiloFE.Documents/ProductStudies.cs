using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Documents.Input.Yaml;
using ConcreteSiloFE.Documents.Solids;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Solids;

namespace ConcreteSiloFE.Documents;

/// <summary>
/// Studies of the stored product. A compartment that is left out is the first with a product. A purpose is
/// <c>mean</c>, <c>max-normal</c>, <c>max-friction</c> or <c>max-vertical</c>, and chooses the bounds of its
/// properties.
/// </summary>
public static class ProductStudies
{
    private const double LargestDeviation = 30;

    private static readonly Dictionary<string, Purpose?> Purposes = new()
    {
        ["mean"] = null,
        ["max-normal"] = Purpose.MaxNormal,
        ["max-friction"] = Purpose.MaxFriction,
        ["max-vertical"] = Purpose.MaxVertical,
    };

    /// <summary>
    /// Compares the rules for the lateral pressure ratio K. Angles and their standard deviations are in degrees.
    /// </summary>
    public static Printout LateralRatios(
        double internalFriction,
        double wallFriction,
        double internalDeviation = 0,
        double wallDeviation = 0
    )
    {
        var mean = new Friction(internalFriction, wallFriction);
        var deviation = new Friction(
            Deviation("--internal-deviation", internalDeviation),
            Deviation("--wall-deviation", wallDeviation)
        );
        return new Printout(SolidsTables.Ratios(mean, deviation)) { Page = SolidsBlocks.Ratios(mean, deviation) };
    }

    /// <summary>Turns shear-cell results into a block for the project file, or with a format into a table.</summary>
    /// <param name="path">A table of the tests.</param>
    /// <param name="name">Of the solid; null for that of the file.</param>
    /// <param name="like">A solid of Table E.1 that supplies what was not measured.</param>
    public static Printout FromShearTests(string path, string? name = null, string? like = null)
    {
        TableRows<ShearCellTest> rows = TableFile.Read<ShearCellTest>(path);
        var tests = new ShearCellTests(rows.Rows);
        OwnSolid solid = tests.Solid(name ?? Path.GetFileNameWithoutExtension(path), like);
        string block = YamlWriter.Section("product", new ProductBlock { Name = solid.Name, Solids = [solid] });
        return new Printout(format =>
            format is { } asked ? TablePrinter.ToText(SolidsTables.Samples(tests), asked) : block
        )
        {
            Messages = [.. Printout.Warnings(rows), .. Printout.Warnings(tests.Warnings())],
            Page = SolidsBlocks.Tests(tests),
        };
    }

    /// <summary>The classical theories beside EN 1991-4, on the wall or on the hopper.</summary>
    public static Printout Pressures(
        SiloModel silo,
        bool onHopper = false,
        string? compartment = null,
        string purpose = "mean"
    )
    {
        ProductStudy study = StudyOf(silo, compartment, purpose);
        if (onHopper && study.Bin.Hopper is null)
        {
            throw InputException.For("--table", $"{study.Compartment.Name} has no hopper.");
        }

        return new Printout(onHopper ? SolidsTables.Hopper(study) : SolidsTables.Wall(study))
        {
            Page = SolidsBlocks.Pressures(study),
        };
    }

    /// <summary>The pattern of flow, and the smallest outlet for the project's <c>flow</c> section.</summary>
    public static Printout Flow(SiloModel silo, string? compartment = null)
    {
        ProductStudy study = StudyOf(silo, compartment, "mean");
        OutletStudy outlet = study.Outlet();
        return new Printout(SolidsTables.Flow(outlet))
        {
            Messages = Printout.Warnings(OutletWarning.For(outlet, study.Compartment.Name)),
            Page = SolidsBlocks.Flow(outlet),
        };
    }

    /// <summary>Ranks the theories against a table of measured or simulated wall pressures.</summary>
    public static Printout Compare(SiloModel silo, string path, string? compartment = null, string purpose = "mean")
    {
        ProductStudy study = StudyOf(silo, compartment, purpose);
        TableRows<PressurePoint> table = TableFile.Read<PressurePoint>(path);
        if (study.Problem(table.Rows) is { } problem)
        {
            throw new InputException(new InputError("", problem) { Location = path });
        }

        ImmutableArray<PressurePoint> rows = study.OnWall(table.Rows);
        return new Printout(SolidsTables.Fits(study.Compare(rows)))
        {
            Messages = Printout.Warnings(table),
            Page = SolidsBlocks.Measured(study, Path.GetFileName(path), rows),
        };
    }

    private static double Deviation(string key, double value) =>
        value is >= 0 and <= LargestDeviation
            ? value
            : throw InputException.For(key, "Give a standard deviation from 0 to 30 degrees.");

    private static ProductStudy StudyOf(SiloModel silo, string? compartment, string purpose)
    {
        ArgumentNullException.ThrowIfNull(silo);
        return Purposes.TryGetValue(purpose, out Purpose? bounds)
            ? ProductStudy.Of(silo.Project, silo.Geometry, compartment) with
            {
                Bounds = bounds,
            }
            : throw new InputException(InputError.UnknownChoice("--purpose", purpose, Purposes.Keys));
    }

    /// <summary>The keys of the <c>product</c> section that tests settle.</summary>
    private sealed record ProductBlock
    {
        [Key("The solid that the silo holds.")]
        public required string Name { get; init; }

        [Key("Solids of your own.")]
        public required IReadOnlyList<OwnSolid> Solids { get; init; }
    }
}
