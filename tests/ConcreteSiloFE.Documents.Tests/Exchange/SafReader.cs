using System.Globalization;
using ClosedXML.Excel;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace ConcreteSiloFE.Documents.Tests.Exchange;

/// <summary>Builds a model again from a SAF workbook, by the specification's names and units alone.</summary>
internal sealed class SafReader
{
    private static readonly string[] Directions = ["ux", "uy", "uz", "fix", "fiy", "fiz"];

    private readonly Dictionary<string, int> _indices = [];
    private readonly ImmutableArray<Vec3> _nodes;

    public SafReader(string path)
    {
        using var book = new XLWorkbook(path);
        foreach (IXLWorksheet sheet in book.Worksheets)
        {
            int columns = sheet.LastColumnUsed()!.ColumnNumber();
            string[][] rows =
            [
                .. sheet
                    .RowsUsed()
                    .Select(row =>
                        row.Cells(1, columns)
                            .Select(cell => cell.Value.ToString(CultureInfo.InvariantCulture))
                            .ToArray()
                    ),
            ];
            Sheets[sheet.Name] = sheet.Name is "Model" or "Project"
                ? [rows.ToDictionary(row => row[0], row => row[1])]
                : [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary())];
            foreach ((int index, Row row) in Sheets[sheet.Name].Index().Where(_ => sheet.Name != "Project"))
            {
                _indices.Add(row["Name"], index);
            }
        }

        _nodes = [.. Rows("StructuralPointConnection").Select(Coordinates)];
        Model = new FeModel
        {
            Nodes = _nodes,
            Shells =
            [
                .. Rows("StructuralSurfaceMember")
                    .Select(r => ReadBack.Shell(_nodes, NodesOf(r), Number(r["Thickness [mm]"]) / 1000, MaterialOf(r))),
            ],
            Beams = [.. Rows("StructuralCurveMember").Select(Beam)],
            Restraints = [.. Rows("StructuralPointSupport").Select(r => new Restraint(_indices[r["Node"]], Held(r)))],
            Springs = [.. Rows("StructuralPointSupport").Select(r => new Spring(_indices[r["Node"]], Stiffness(r)))],
            Links = [.. Rows("RelConnectsRigidLink").Select(r => new RigidLink(NodesOf(r)[0], NodesOf(r)[1]))],
        };
    }

    public Dictionary<string, Row[]> Sheets { get; } = [];

    public FeModel Model { get; }

    public IEnumerable<string> CaseNames => Rows("StructuralLoadCase").Select(row => row["Name"]);

    public IEnumerable<LoadSet> Cases => CaseNames.Select(Loads);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Vec3 ByAxis(Func<string, double> component) => new(component("X"), component("Y"), component("Z"));

    private static Vec3 Coordinates(Row row) => ByAxis(axis => Number(row[$"Coordinate {axis} [m]"]));

    private static Freedoms Held(Row row) =>
        (Freedoms)Directions.Select((name, i) => row[name] == "Rigid" ? 1 << i : 0).Sum();

    private static Vec3 Stiffness(Row row) =>
        ByAxis(axis =>
            row["u" + axis.ToLowerInvariant()] == "Flexible" ? 1000 * Number(row[$"Stiffness {axis} [MN/m]"]) : 0
        );

    private static Vec3 Directed(Row row, string column) =>
        row["Direction"] == "Vector"
            ? ByAxis(axis => Number(row["Vector (X;Y;Z) [kN]"].Trim('(', ')').Split(';')[axis[0] - 'X']))
            : ByAxis(axis => row["Direction"] == axis ? Number(row[column]) : 0);

    private Row[] Rows(string sheet) => Sheets.GetValueOrDefault(sheet, []);

    private Row Named(string sheet, string name) => Sheets[sheet][_indices[name]];

    private int[] NodesOf(Row row) => [.. row["Nodes"].Split("; ").Select(name => _indices[name])];

    private Material MaterialOf(Row row)
    {
        Row material = Named("StructuralMaterial", row["Material"]);
        return new Material(1000 * Number(material["E modulus [MPa]"]), Number(material["Poisson Coefficient"]));
    }

    private Beam Beam(Row row)
    {
        Row section = Named("StructuralCrossSection", row["Cross section"]);
        double[] sides = [.. section["Parameters [mm]"].Split(';').Select(side => Number(side) / 1000)];
        return new Beam(NodesOf(row)[0], NodesOf(row)[1], sides[1], sides[0], MaterialOf(section), Coordinates(row));
    }

    private LoadSet Loads(string name)
    {
        double expansion = Number(Rows("StructuralMaterial")[0]["Thermal expansion [1/K]"]);
        IEnumerable<Row> In(string sheet) => Rows(sheet).Where(row => row["Load case"] == name);
        ShellStrain Strain(Row row)
        {
            (int shell, double top, double bottom) = (
                _indices[row["2D Member"]],
                Number(row["TempT [°C]"]),
                Number(row["TempB [°C]"])
            );
            return new ShellStrain(
                shell,
                expansion * (top + bottom) / 2,
                expansion * (top - bottom) / Model.Shells[shell].Thickness
            );
        }

        GroundMovement Movement(Row row) =>
            new(
                _indices[Named("StructuralPointSupport", row["Point support"])["Node"]],
                Directed(row, "Translation value [mm]") / 1000
            );
        return new LoadSet
        {
            Forces =
            [
                .. In("StructuralPointAction")
                    .Select(r => new NodalLoad(_indices[r["Reference node"]], Directed(r, "Value [kN]"))),
            ],
            ShellStrains = [.. In("StructuralSurfaceActionThermal").Select(Strain)],
            BeamStrains =
            [
                .. In("StructuralCurveActionThermal")
                    .Select(r => new FreeStrain(_indices[r["Member"]], expansion * Number(r["deltaT [°C]"]))),
            ],
            Movements = [.. In("StructuralPointSupportDef").Select(Movement)],
        };
    }
}
