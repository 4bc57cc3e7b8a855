using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Report.Sections;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Report.Viewer;

/// <summary>
/// Lays the results of a silo on its mesh. The shells come first among the tiles, in their own order.
/// </summary>
internal sealed class SiloScene
{
    /// <summary>
    /// Shells times load cases, up to which every force keeps its own combination too. It bounds size and time.
    /// </summary>
    private const double BudgetForForceCombinations = 2_500_000;

    private readonly AnalysedSilo _silo;
    private readonly ShellDesign _design;
    private readonly ForceEnvelopes _forces;
    private readonly ShownPoints _shown;
    private readonly List<Vec3> _nodes;
    private readonly List<int> _movesWith;
    private readonly List<ViewerTile> _tiles = [];

    private SiloScene(AnalysedSilo silo, ShellDesign design, ShownPoints shown, ForceEnvelopes forces)
    {
        (_silo, _design, _shown, _forces) = (silo, design, shown, forces);
        _nodes = [.. silo.Mesh.Model.Nodes];
        _movesWith = [.. Enumerable.Range(0, _nodes.Count)];
    }

    public static Scene Of(AnalysedSilo silo, ShellDesign design, ShownPoints shown, ForceEnvelopes forces) =>
        new SiloScene(silo, design, shown, forces).Build();

    private Scene Build()
    {
        AddShells();
        AddJoints();
        AddBeams();
        AddPiles();
        AddSteelHoppers();
        return new Scene(
            [.. _nodes],
            [.. _tiles],
            [.. DesignFields(), .. SteelFields(), .. ForceFields()],
            [
                .. _silo.Results.Shapes.Select(shape => new Shape(
                    Wording.OfCombination(shape.Combination.Name),
                    [.. _movesWith.Select(node => shape.Translations[node])]
                )),
            ],
            [.. _silo.Geometry.Compartments.Select(compartment => compartment.Name)],
            [.. _silo.Loads.Cases.Select(loadCase => loadCase.Name)]
        )
        {
            Cells = [.. _silo.Geometry.MainCells.Select(cell => (cell.Name, cell.Centre))],
        };
    }

    private void AddShells()
    {
        ScenePiece[] pieces =
        [
            .. _silo.Mesh.Panels.Select(panel => new ScenePiece(
                panel.Part.Key(),
                Wording.OfPart(panel.Part.Key(), panel.Owner?.Name ?? ""),
                panel.Owner?.Centre
            )),
        ];
        foreach ((int index, Shell shell) in _silo.Mesh.Model.Shells.Index())
        {
            Vec3? spot = _shown[index] is { } point ? _silo.Layout.Points[point].Position : null;
            AddTile(shell.N1, shell.N2, shell.N3, shell.N4, pieces[_silo.Mesh.Places[index].Panel.Index], spot);
        }
    }

    /// <summary>Only the two free faces of a joint are drawn, and its level cuts.</summary>
    private void AddJoints()
    {
        foreach (IGrouping<Joint, JointStrip> strips in _silo.Mesh.JointStrips.GroupBy(strip => strip.Joint))
        {
            var piece = new ScenePiece("joint", Wording.OfPart("joint", strips.Key.Name), null);
            Vec3 along = Vec3.UnitZ.Cross(strips.Key.Direction);
            foreach (JointStrip strip in strips)
            {
                ImmutableArray<int>[] bricks = [.. strip.Cores.Select(core => _silo.Mesh.Model.Cores[core].Nodes)];
                foreach (Vec3 outwards in new[] { along, -along })
                {
                    AddSide(bricks.MaxBy(brick => brick.Sum(node => _nodes[node].Dot(outwards))), outwards, piece);
                }

                foreach (ImmutableArray<int> brick in bricks.Where(_ => !IsUnderRoof(strip)))
                {
                    AddSide(brick, Vec3.UnitZ, piece);
                }
            }
        }
    }

    private bool IsUnderRoof(JointStrip strip) =>
        _silo.Geometry.HasRoof && strip.ToLevel > _silo.Geometry.TopLevel - 1e-6;

    private void AddSide(ImmutableArray<int> brick, Vec3 outwards, ScenePiece piece)
    {
        int edge = Enumerable
            .Range(0, 4)
            .MaxBy(first => (_nodes[brick[first]] + _nodes[brick[(first + 1) % 4]]).Dot(outwards));
        int next = (edge + 1) % 4;
        AddTile(brick[edge], brick[next], brick[next + 4], brick[edge + 4], piece);
    }

    private void AddBeams()
    {
        foreach (ColumnMesh column in _silo.Mesh.Columns)
        {
            AddBoxes(column.Beams, new ScenePiece("column", Wording.OfPart("column", column.Column.Name), null));
        }

        foreach (BeamRun run in _silo.Mesh.BeamRuns)
        {
            AddBoxes(run.Beams, new ScenePiece("beam", Wording.OfPart("beam", run.Cell.Name), run.Cell.Centre));
        }
    }

    /// <summary>The head of each pile, drawn from the mid-surface of the cap.</summary>
    private void AddPiles()
    {
        const int Faces = 6;
        foreach ((int index, ImmutableArray<int> heads) in _silo.Mesh.Piles.Index())
        {
            var piece = new ScenePiece("column", Wording.OfPart("pile", Invariant($"{index + 1}")), null);
            (Vec3 head, double radius) = (_nodes[heads[0]], _silo.Geometry.Raft!.Piles!.Input.Diameter / 2);
            Vec3 At(int side, double level) => (head + (radius * Plan.Direction(360.0 * side / Faces))).At(level);
            for (int side = 0; side < Faces; side++)
            {
                double low = head.Z - FormSolids.PileShown;
                AddFree([At(side, low), At(side + 1, low), At(side + 1, 0), At(side, 0)], heads[0], piece);
            }
        }
    }

    private void AddSteelHoppers()
    {
        foreach (Compartment cell in _silo.Geometry.Compartments.Where(cell => cell.Hopper is { IsSteel: true }))
        {
            var piece = new ScenePiece("hopper", Wording.OfPart("hopper", cell.Name), cell.Centre);

            // The faces of one strip, from the top down, hang from the same nodes.
            foreach (
                IGrouping<Quad<int>, LoadedFace> strip in _silo
                    .Mesh.Wetted[cell.Index]
                    .Hopper.GroupBy(face => face.Nodes)
            )
            {
                (Quad<Vec3> top, Quad<Vec3> bottom) = (strip.First().Corners, strip.Last().Corners);
                AddFree([bottom.A, bottom.B, top.C, top.D], strip.Key.A, piece);
            }
        }
    }

    /// <summary>A tile that is no part of the model, and moves with one of its nodes.</summary>
    private void AddFree(Vec3[] corners, int node, ScenePiece piece)
    {
        int first = _nodes.Count;
        _nodes.AddRange(corners);
        _movesWith.AddRange([node, node, node, node]);
        AddTile(first, first + 1, first + 2, first + 3, piece);
    }

    private void AddBoxes(IEnumerable<int> beams, ScenePiece piece)
    {
        foreach (Beam beam in beams.Select(index => _silo.Mesh.Model.Beams[index]))
        {
            Vec3 width = beam.Width / 2 * beam.DepthAxis.Cross(_nodes[beam.N2] - _nodes[beam.N1]).Unit;
            Vec3 depth = beam.Depth / 2 * beam.DepthAxis.Unit;
            int first = _nodes.Count;
            foreach (int end in new[] { beam.N1, beam.N2 })
            {
                Vec3 centre = _nodes[end];
                _nodes.AddRange([
                    centre + width + depth,
                    centre - width + depth,
                    centre - width - depth,
                    centre + width - depth,
                ]);
                _movesWith.AddRange([end, end, end, end]);
            }

            for (int side = 0; side < 4; side++)
            {
                AddTile(first + side, first + ((side + 1) % 4), first + 4 + ((side + 1) % 4), first + 4 + side, piece);
            }

            AddTile(first + 4, first + 5, first + 6, first + 7, piece);
        }
    }

    private void AddTile(int a, int b, int c, int d, ScenePiece piece, Vec3? spot = null) =>
        _tiles.Add(new ViewerTile(a, b, c, d, piece, spot ?? (0.25 * (_nodes[a] + _nodes[b] + _nodes[c] + _nodes[d]))));

    private int? PointOf(int tile) => _shown[tile];

    private PointDesign? DesignAt(int tile) =>
        PointOf(tile) is { } point && _design.Points.ItemRef(point).HasBars ? _design.Points[point] : null;

    private IEnumerable<ResultField> DesignFields()
    {
        Phrase group = Language.Words("Checks");
        yield return new ResultField(group, Language.Words("Utilisation"), "", 2, tile => DesignAt(tile)?.Utilisation)
        {
            Limit = 1,
            NoteAt = tile => DesignAt(tile)?.Governing?.Title,
            GoverningAt = tile =>
                DesignAt(tile) is { Governing: not null } point
                    ? _forces.Governing(PointOf(tile)!.Value, point.Effect, point.Situation)
                    : null,
        };
        yield return new ResultField(group, Language.Words("Shear utilisation"), "", 2, tile =>
            DesignAt(tile)?.ShearUtilisation
        )
        {
            Limit = 1,
        };
        yield return new ResultField(group, Language.Words("Crack width"), "mm", 3, tile => DesignAt(tile)?.CrackWidth);
    }

    private IEnumerable<ResultField> SteelFields()
    {
        string[] layers =
        [
            "hoop outer (x top)",
            "hoop inner (x bottom)",
            "vertical outer (y top)",
            "vertical inner (y bottom)",
        ];
        Phrase group = Language.Words("Steel");
        return layers
            .Select(
                (name, layer) =>
                    new ResultField(group, Phrase.Of($"Required, {Language.Words(name)}"), "mm²/m", 0, tile =>
                        DesignAt(tile)?.Required[layer]
                    )
            )
            .Concat(
                layers.Select(
                    (name, layer) =>
                        new ResultField(group, Phrase.Of($"Provided, {Language.Words(name)}"), "mm²/m", 0, tile =>
                            DesignAt(tile)?.Provided[layer]
                        )
                )
            );
    }

    private IEnumerable<ResultField> ForceFields()
    {
        bool withCombinations =
            (double)_silo.Mesh.Model.Shells.Length * _silo.Loads.Cases.Length <= BudgetForForceCombinations;
        return ForceEnvelopes.Effects.Select(effect => new ResultField(
            Language.Words("Envelope of forces, ULS"),
            effect.Name,
            effect.Unit,
            1,
            tile => PointOf(tile) is { } point ? _forces[point, effect] : null
        )
        {
            GoverningAt = withCombinations
                ? tile => PointOf(tile) is { } point ? _forces.GoverningAmongAll(point, effect) : null
                : null,
        });
    }
}
