using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Documents.Exchange;

/// <summary>
/// The load cases of a CalculiX deck. A step inherits from the one before, so each undoes what that one imposed.
/// </summary>
internal static class CalculixSteps
{
    public static void Write(ExchangeModel source, int[] merged, RecordWriter deck)
    {
        deck.Line("*INITIAL CONDITIONS, TYPE=TEMPERATURE");
        deck.Record("NALL", 0);
        CaseLoads? before = null;
        foreach (ExchangeCase loadCase in source.Cases)
        {
            var loads = new CaseLoads(source, loadCase.Loads());
            deck.Line($"** Load case {RecordWriter.Plain(loadCase.Name)}");
            deck.Line("*STEP");
            deck.Line("*STATIC");
            deck.Line("*CLOAD, OP=NEW");
            foreach (IGrouping<int, Vec3> forces in loads.Forces.GroupBy(load => merged[load.Node], load => load.Force))
            {
                foreach ((int axis, double value) in CaseLoads.Components(forces.Aggregate((a, b) => a + b)))
                {
                    deck.Record(forces.Key + 1, axis + 1, value);
                }
            }

            WriteMovements(deck, before, loads);
            if (IsThermal(loads) || IsThermal(before))
            {
                WriteTemperatures(source.Model, merged, deck, loads);
            }

            deck.Line("*NODE PRINT, NSET=NMESH");
            deck.Line("U");
            deck.Line("*NODE FILE");
            deck.Line("U");
            deck.Line("*EL FILE");
            deck.Line("S");
            deck.Line("*END STEP");
            before = loads;
        }
    }

    private static bool IsThermal(CaseLoads? loads) =>
        loads?.ShellTemperatures.Count + loads?.BeamTemperatures.Count > 0;

    private static void WriteMovements(RecordWriter deck, CaseLoads? before, CaseLoads loads)
    {
        var movements = loads
            .Movements.UnionBy(before?.Movements.Select(m => m with { Value = 0 }) ?? [], m => (m.Node, m.Axis))
            .ToList();
        if (movements.Count > 0)
        {
            deck.Line("*BOUNDARY");
            movements.ForEach(movement =>
                deck.Record(movement.Node + 1, movement.Axis + 1, movement.Axis + 1, movement.Value)
            );
        }
    }

    /// <summary>
    /// CalculiX takes temperatures at nodes, so each node gets the mean of its shells, or else of its beams.
    /// Its four-node shell has one temperature through the thickness, so a difference between the faces cannot be
    /// given.
    /// </summary>
    private static void WriteTemperatures(FeModel model, int[] merged, RecordWriter deck, CaseLoads loads)
    {
        int[] Corners(Shell shell) => [merged[shell.N1], merged[shell.N2], merged[shell.N3], merged[shell.N4]];
        int[] shellsAt = new int[model.Nodes.Length];
        double[] atNode = new double[model.Nodes.Length];
        foreach (int node in model.Shells.SelectMany(Corners))
        {
            shellsAt[node]++;
        }

        foreach ((int shell, double mean, _) in loads.ShellTemperatures)
        {
            foreach (int node in Corners(model.Shells[shell]))
            {
                atNode[node] += mean / shellsAt[node];
            }
        }

        foreach ((int beam, double mean) in loads.BeamTemperatures)
        {
            foreach (
                int node in new[] { model.Beams[beam].N1, model.Beams[beam].N2 }.Where(node => shellsAt[node] == 0)
            )
            {
                atNode[node] = mean;
            }
        }

        deck.Line("*TEMPERATURE");
        for (int node = 0; node < atNode.Length; node++)
        {
            deck.Record(node + 1, atNode[node]);
        }

        // The beams' middle nodes follow the mesh's own, in the order of the beams.
        var warm = loads.BeamTemperatures.ToDictionary();
        for (int beam = 0; beam < model.Beams.Length; beam++)
        {
            deck.Record(atNode.Length + beam + 1, warm.GetValueOrDefault(beam));
        }
    }
}
