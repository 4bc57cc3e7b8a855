using System.Globalization;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Documents.Tests.Exchange;

/// <summary>Builds a model again from an MGT file, by the format's conventions alone.</summary>
internal sealed class MidasReader
{
    private readonly List<(string Case, string Command, string[] Fields)> _records = [];
    private readonly ImmutableArray<Vec3> _nodes;
    private readonly Dictionary<(string Command, string Number), string[]> _properties;
    private readonly double _expansion;

    public MidasReader(string path)
    {
        (string loadCase, string command) = ("", "");
        foreach (
            string line in File.ReadLines(path).Select(line => line.Split(';')[0].Trim()).Where(line => line != "")
        )
        {
            string[] fields = line.Split(',', StringSplitOptions.TrimEntries);
            loadCase = fields[0] == "*USE-STLD" ? fields[1] : loadCase;
            command = line[0] == '*' ? fields[0] : command;
            _records.AddRange(line[0] == '*' ? [] : [(loadCase, command, fields)]);
        }

        _properties = _records
            .Where(record => record.Command is "*MATERIAL" or "*THICKNESS" or "*SECTION")
            .ToDictionary(record => (record.Command, record.Fields[0]), record => record.Fields);
        _nodes = [.. Records("*NODE").Select(f => Vector(f, 1))];
        _expansion = Number(Records("*MATERIAL")[0][12]);
        Model = new FeModel
        {
            Nodes = _nodes,
            Shells = [.. Records("*ELEMENT").Where(f => f[1] == "PLATE").Select(Plate)],
            Beams = [.. Records("*ELEMENT").Where(f => f[1] == "BEAM").Select(Beam)],
            Restraints =
            [
                .. Records("*CONSTRAINT")
                    .Select(f => new Restraint(Index(f[0]), (Freedoms)f[1].Select((c, i) => (c - '0') << i).Sum())),
            ],
            Springs = [.. Records("*SPRING").Select(f => new Spring(Index(f[0]), Vector(f, 8)))],
            Links =
            [
                .. Records("*RIGIDLINK")
                    .SelectMany(f => f[2].Split(' '), (f, slave) => new RigidLink(Index(f[0]), Index(slave))),
            ],
        };
    }

    public FeModel Model { get; }

    public IEnumerable<string> CaseNames => Records("*STLDCASE").Select(f => f[2]);

    public IEnumerable<LoadSet> Cases => Records("*STLDCASE").Select(f => Loads(f[0]));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static int Index(string number) => int.Parse(number, CultureInfo.InvariantCulture) - 1;

    private static Vec3 Vector(string[] fields, int first) =>
        new(Number(fields[first]), Number(fields[first + 1]), Number(fields[first + 2]));

    private string[][] Records(string command, string loadCase = "") =>
        [
            .. _records
                .Where(record => record.Command == command && record.Case == loadCase)
                .Select(record => record.Fields),
        ];

    private string[] Property(string command, string number) => _properties[(command, number)];

    private Material MaterialOf(string[] element) =>
        new(Number(Property("*MATERIAL", element[2])[10]), Number(Property("*MATERIAL", element[2])[11]));

    private Shell Plate(string[] f) =>
        ReadBack.Shell(_nodes, [.. f[4..8].Select(Index)], Number(Property("*THICKNESS", f[3])[4]), MaterialOf(f));

    private Beam Beam(string[] f)
    {
        Vec3 x = (_nodes[Index(f[5])] - _nodes[Index(f[4])]).Unit;
        Vec3 z = Math.Abs(x.Z) > 0.9999 ? Vec3.UnitX : (Vec3.UnitZ - (x.Z * x)).Unit;
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(Number(f[6])));
        string[] section = Property("*SECTION", f[3]);
        return new Beam(
            Index(f[4]),
            Index(f[5]),
            Number(section[15]),
            Number(section[14]),
            MaterialOf(f),
            (cos * z) + (sin * x.Cross(z))
        );
    }

    private LoadSet Loads(string name)
    {
        int shells = Model.Shells.Length;
        (int Element, double Strain)[] warm =
        [
            .. Records("*ELTEMPER", name).Select(f => (Index(f[0]), _expansion * Number(f[1]))),
        ];
        ShellStrain Gradient(string[] f) =>
            new(Index(f[0]), 0, _expansion * Number(f[2]) / Model.Shells[Index(f[0])].Thickness);
        return new LoadSet
        {
            Forces = [.. Records("*CONLOAD", name).Select(f => new NodalLoad(Index(f[0]), Vector(f, 1), Vector(f, 4)))],
            Movements = [.. Records("*SPDISP", name).Select(f => new GroundMovement(Index(f[0]), Vector(f, 2)))],
            ShellStrains =
            [
                .. warm.Where(t => t.Element < shells).Select(t => new ShellStrain(t.Element, t.Strain, 0)),
                .. Records("*THERGRAD", name).Select(Gradient),
            ],
            BeamStrains =
            [
                .. warm.Where(t => t.Element >= shells).Select(t => new FreeStrain(t.Element - shells, t.Strain)),
            ],
        };
    }
}
