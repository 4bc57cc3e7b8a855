using System.Globalization;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Elements;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Documents.Exchange;

/// <summary>
/// An input deck for CalculiX, with one linear step for each load case. Nodes and elements count from 1.
/// </summary>
internal sealed class CalculixDeck(ExchangeModel source, RecordWriter deck)
{
    private readonly FeModel _model = source.Model;
    private readonly int[] _merged = MergeCoincident(source.Model);
    private int _nodes = source.Model.Nodes.Length;
    private int _elements;
    private int _sets;

    public static void Write(ExchangeModel source, Stream stream)
    {
        using var deck = new RecordWriter(stream, ", ");
        new CalculixDeck(source, deck).WriteModel();
        CalculixSteps.Write(source, MergeCoincident(source.Model), deck);
    }

    /// <summary>
    /// The node that stands for each node. A slave at its master's position can have no beam to it, so it becomes the
    /// master.
    /// </summary>
    public static int[] MergeCoincident(FeModel model)
    {
        int[] merged = [.. Enumerable.Range(0, model.Nodes.Length)];
        foreach (
            (int master, int slave) in model.Links.Where(link =>
                (model.Nodes[link.Slave] - model.Nodes[link.Master]).Length < 1e-3
            )
        )
        {
            merged[slave] = master;
        }

        return merged;
    }

    private static string Rounded(Vec3 v) =>
        FormattableString.Invariant($"{v.X + 0.0:G9} {v.Y + 0.0:G9} {v.Z + 0.0:G9}");

    private static string Direction(Vec3 v) =>
        Rounded(new Vec3(Math.Round(v.X, 9), Math.Round(v.Y, 9), Math.Round(v.Z, 9)));

    private void WriteModel()
    {
        deck.Line("*HEADING");
        deck.Line($"ConcreteSiloFE: {RecordWriter.Plain(source.Title)}");
        deck.Line("** Units: kN, m, t, K. Self-weight is a load case of nodal forces.");
        deck.Line("*NODE, NSET=NALL");
        for (int node = 0; node < _model.Nodes.Length; node++)
        {
            deck.Record(node + 1, _model.Nodes[node]);
        }

        deck.Line("*NSET, NSET=NMESH, GENERATE");
        deck.Record(1, _model.Nodes.Length);
        foreach (Material material in source.Materials)
        {
            deck.Line($"*MATERIAL, NAME={MaterialName(material)}");
            deck.Line("*ELASTIC");
            deck.Record(material.E, material.Poisson);
            deck.Line("*DENSITY");
            deck.Record(source.UnitWeight / ExchangeModel.Gravity);
            WriteExpansion();
        }

        WriteShells();
        WriteBeams("beam", _model.Beams, MaterialName);
        WriteCores();
        WriteSupports();
        WriteLinks();
    }

    private string MaterialName(Material material) =>
        FormattableString.Invariant($"CONCRETE{source.Materials.IndexOf(material) + 1}");

    private void WriteExpansion()
    {
        deck.Line("*EXPANSION");
        deck.Record(ExchangeModel.Expansion);
    }

    private string WriteElements(string type, string name, IEnumerable<IEnumerable<int>> elements)
    {
        string set = FormattableString.Invariant($"{name.ToUpperInvariant()}{++_sets}");
        deck.Line($"*ELEMENT, TYPE={type}, ELSET={set}");
        foreach (IEnumerable<int> nodes in elements)
        {
            deck.Record(++_elements, nodes.Select(node => (node < _merged.Length ? _merged[node] : node) + 1));
        }

        return set;
    }

    private void WriteShells()
    {
        foreach (
            var group in _model
                .Shells.Zip(source.ShellParts)
                .GroupBy(s => (Part: s.Second, s.First.Thickness, s.First.Material))
        )
        {
            string set = WriteElements("S4", group.Key.Part, group.Select(shell => source.NodesOf(shell.First)));
            deck.Line($"*SHELL SECTION, ELSET={set}, MATERIAL={MaterialName(group.Key.Material)}");
            deck.Record(group.Key.Thickness);
        }
    }

    /// <summary>
    /// Each beam gets a middle node, because CalculiX's two-node beam is too stiff where the moment varies.
    /// </summary>
    private void WriteBeams(string name, IEnumerable<Beam> beams, Func<Material, string> materialName)
    {
        List<(Beam Beam, int Middle)> numbered = [.. beams.Select(beam => (beam, _nodes++))];
        string DepthAxis(Beam beam) => Direction(BeamElement.Axes(_model, beam).Z);
        foreach (var group in numbered.GroupBy(b => (b.Beam.Width, b.Beam.Depth, b.Beam.Material, DepthAxis(b.Beam))))
        {
            deck.Line("*NODE, NSET=NALL");
            foreach ((Beam beam, int middle) in group)
            {
                deck.Record(middle + 1, 0.5 * (_model.Nodes[beam.N1] + _model.Nodes[beam.N2]));
            }

            string set = WriteElements("B32R", name, group.Select(b => new[] { b.Beam.N1, b.Middle, b.Beam.N2 }));
            deck.Line($"*BEAM SECTION, ELSET={set}, MATERIAL={materialName(group.Key.Material)}, SECTION=RECT");
            deck.Record(group.Key.Depth, group.Key.Width);
            deck.Record(BeamElement.Axes(_model, group.First().Beam).Z);
        }
    }

    private void WriteCores()
    {
        static string Kind(Core c) =>
            string.Join(
                ';',
                Direction(c.Across),
                Direction(c.Along),
                Rounded(new(c.Ea, c.Eb, c.Ec)),
                Rounded(new(c.Gab, c.Gac, c.Gbc))
            );
        foreach (IGrouping<string, Core> group in _model.Cores.GroupBy(Kind))
        {
            Core core = group.First();
            string set = WriteElements("C3D8", "joint", group.Select(source.NodesOf));
            deck.Line($"*MATERIAL, NAME={set}");
            deck.Line("*ELASTIC, TYPE=ORTHO");
            deck.Record(core.Ea, 0, core.Eb, 0, 0, core.Ec, core.Gab, core.Gac);
            deck.Record(core.Gbc, 0);
            WriteExpansion();
            deck.Line($"*ORIENTATION, NAME={set}");
            deck.Record(CoreElement.Axes(core).A, CoreElement.Axes(core).B);
            deck.Line($"*SOLID SECTION, ELSET={set}, MATERIAL={set}, ORIENTATION={set}");
        }
    }

    private void WriteSupports()
    {
        var springs =
            from support in source.Supports
            from part in CaseLoads.Components(support.Stiffness)
            group support.Node by (
                part.Axis,
                Stiffness: part.Value.ToString("0.0########E+0", CultureInfo.InvariantCulture)
            );
        foreach (var group in springs)
        {
            deck.Line($"*SPRING, ELSET={WriteElements("SPRING1", "spring", group.Select(node => new[] { node }))}");
            deck.Record(group.Key.Axis + 1);
            deck.Line(group.Key.Stiffness);
        }

        deck.Line("*BOUNDARY");
        foreach (NodeSupport support in source.Supports)
        {
            foreach (int freedom in Enumerable.Range(0, 6).Where(support.Holds))
            {
                deck.Record(support.Node + 1, freedom + 1, freedom + 1);
            }
        }
    }

    /// <summary>
    /// CalculiX does not pass moments through equations between shell and beam nodes, so each link is a very stiff
    /// beam.
    /// </summary>
    private void WriteLinks()
    {
        const double Stiffening = 1000;
        double side = _model.Shells.Select(shell => shell.Thickness).DefaultIfEmpty(1).Max();
        Beam[] links =
        [
            .. from link in _model.Links
            where _merged[link.Slave] == link.Slave
            let arm = (_model.Nodes[link.Slave] - _model.Nodes[link.Master]).Unit
            select new Beam(
                link.Master,
                link.Slave,
                side,
                side,
                default,
                Math.Abs(arm.Z) < 0.9 ? Vec3.UnitZ : Vec3.UnitX
            ),
        ];
        if (links.Length > 0)
        {
            deck.Line("*MATERIAL, NAME=RIGID");
            deck.Line("*ELASTIC");
            deck.Record(Stiffening * source.Materials[0].E, 0);
            deck.Line("*EXPANSION");
            deck.Record(0);
            WriteBeams("link", links, _ => "RIGID");
        }
    }
}
