using System.Globalization;
using ConcreteSiloFE.Documents.Exchange;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Exchange;

internal sealed class MidasAndSafTests
{
    private const string Coordinates = "Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]";

    /// <summary>
    /// The columns that the SAF documentation marks as always required, for each sheet that is written.
    /// </summary>
    private static readonly Dictionary<string, string> RequiredBySaf = new()
    {
        ["Project"] = "Name",
        ["Model"] = "SAF Version|Global coordinate system|LCS of cross-section|System of units|National code",
        ["StructuralMaterial"] = "Name|Type|Quality",
        ["StructuralCrossSection"] = "Name|Material|Cross-section type|Shape|Parameters [mm]",
        ["StructuralPointConnection"] = $"Name|{Coordinates}",
        ["StructuralCurveMember"] =
            $"Name|Cross section|Nodes|Segments|LCS|LCS Rotation [deg]|{Coordinates}|System line"
            + "|Analysis Y Eccentricity of Beg Node [mm]|Analysis Z Eccentricity of Beg Node [mm]"
            + "|Analysis Y Eccentricity of End Node [mm]|Analysis Z Eccentricity of End Node "
            + "[mm]|Behaviour in analysis",
        ["StructuralSurfaceMember"] =
            $"Name|Material|Thickness type|Thickness [mm]|System plane at|Nodes|Edges|LCS Type|{Coordinates}"
            + "|LCS Rotation [deg]|Analysis Z Eccentricity [mm]|Behavior in analysis",
        ["StructuralPointSupport"] = "Name|Node|ux|uy|uz|fix|fiy|fiz",
        ["RelConnectsRigidLink"] = "Name|Nodes|Hinge position|ux|uy|uz|fix|fiy|fiz",
        ["StructuralLoadGroup"] = "Name|Load group type|Relation",
        ["StructuralLoadCase"] = "Name|Action type|Load group|Load type",
        ["StructuralPointAction"] = "Name|Direction|Force action|Reference node|Load case|Coordinate system",
        ["StructuralSurfaceActionThermal"] = "Name|Variation|TempT [°C]|TempB [°C]|2D Member|Load case",
        ["StructuralCurveActionThermal"] =
            "Name|Force action|Variation|deltaT [°C]|Member|Load case|Coordinate definition|Origin|Start "
            + "point [m]|End point [m]",
        ["StructuralPointSupportDef"] = "Name|Point support|Direction|Translation value [mm]|Load case",
    };

    private static readonly Lazy<ExchangeModel> OnColumns = new(() =>
        ExchangeSamples.Of(ExchangeSamples.OnColumns, 1.5)
    );
    private static readonly Lazy<ExchangeModel> OnRaft = new(() => ExchangeSamples.Of(ExchangeSamples.OnRaft, 1.5));

    [Test]
    public void An_MGT_file_read_back_is_the_same_model([Values] bool raft)
    {
        ExchangeModel source = (raft ? OnRaft : OnColumns).Value;
        using var folder = new ScratchFolder();

        var read = new MidasReader(ExchangeSamples.Save(folder, "silo.mgt", stream => MidasFile.Write(source, stream)));

        ReadBack.AssertSame(source, read.Model, read.CaseNames, read.Cases);
    }

    [Test]
    public void A_SAF_workbook_read_back_is_the_same_model_and_has_every_required_value([Values] bool raft)
    {
        ExchangeModel source = (raft ? OnRaft : OnColumns).Value;
        using var folder = new ScratchFolder();

        var read = new SafReader(
            ExchangeSamples.Save(folder, "silo.xlsx", stream => SafWorkbook.Write(source, stream))
        );

        ReadBack.AssertSame(source, read.Model, read.CaseNames, read.Cases);
        Assert.That(read.Sheets["Model"][0]["Name"], Is.EqualTo(source.Title));
        Assert.That(read.Sheets.Keys, raft ? Is.SubsetOf(RequiredBySaf.Keys) : Is.EquivalentTo(RequiredBySaf.Keys));
        Assert.That(
            from sheet in read.Sheets
            from column in RequiredBySaf[sheet.Key].Split('|')
            where sheet.Value.Any(row => row.GetValueOrDefault(column, "") == "")
            select $"{sheet.Key}: {column}",
            Is.Empty
        );
    }

    [Test]
    public void Cases_that_overflow_a_worksheet_are_left_out_whole_and_counted()
    {
        ExchangeModel source = OnColumns.Value;

        Assert.That(SafWorkbook.Write(source, Stream.Null, maxRows: source.Model.Nodes.Length + 10), Is.EqualTo(1));
    }

    [Test]
    public void Webs_in_place_of_the_joints_bricks_change_the_displacements_as_little_as_the_manual_says()
    {
        ExchangeModel bricks = ExchangeSamples.Of(ExchangeSamples.Block, 0.5, "weight", "sway", "pressure", "heat");

        ExchangeModel webs = JointWebs.InPlaceOfBricks(bricks);

        double[] differences =
        [
            .. ExchangeSamples.Solve(bricks).Zip(ExchangeSamples.Solve(webs), ExchangeSamples.Difference),
        ];
        TestContext.Out.WriteLine($"largest differences: {string.Join(", ", differences)}");
        Assert.That(webs.Model.Cores, Is.Empty);
        Assert.That(differences, Is.All.LessThan(0.12));
    }

    [Test]
    public void The_bytes_do_not_depend_on_the_culture([Values("de-DE", "sv-SE", "tr-TR")] string culture)
    {
        static byte[] Bytes(CultureInfo culture)
        {
            CultureInfo before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            using var stream = new MemoryStream();
            SafWorkbook.Write(OnRaft.Value, stream);
            MidasFile.Write(OnRaft.Value, stream);
            CalculixDeck.Write(OnRaft.Value, stream);
            CultureInfo.CurrentCulture = before;
            return stream.ToArray();
        }

        Assert.That(Bytes(new CultureInfo(culture)).AsSpan().SequenceEqual(Bytes(CultureInfo.InvariantCulture)));
    }
}
