using System.Globalization;
using ConcreteSiloFE.Documents.Exchange;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Exchange;

/// <summary>CalculiX solves the exported deck with its own elements: shells and beams expanded into bricks.</summary>
internal sealed class CalculixTests
{
    [Test]
    public void A_block_of_cells_agrees_within_3_percent() =>
        Assert.That(Differences(ExchangeSamples.Of(ExchangeSamples.Block, 0.5, "sway")), Is.All.LessThan(0.03));

    [Test]
    public void A_silo_on_columns_agrees_within_5_percent() =>
        Assert.That(
            Differences(ExchangeSamples.Of(ExchangeSamples.OnColumns, 0.5, "warming", "weight", "sway")),
            Is.All.LessThan(0.05)
        );

    [Test]
    public void Rectangular_cells_on_columns_and_a_raft_agree_within_5_percent() =>
        Assert.That(
            Differences(ExchangeSamples.Of(ExchangeSamples.OnRaft, 0.6, "settlement", "pressure")),
            Is.All.LessThan(0.05)
        );

    /// <summary>
    /// A full interstice bends the curved walls, and in that CalculiX's shell is too stiff on a coarse mesh.
    /// </summary>
    [Test]
    public void With_a_full_interstice_CalculiX_comes_within_3_percent_on_a_finer_mesh()
    {
        double coarse = Differences(ExchangeSamples.Of(ExchangeSamples.Block, 0.5, "pressure"))[0];
        double fine = Differences(ExchangeSamples.Of(ExchangeSamples.Block, 0.25, "pressure"))[0];

        Assert.That(fine, Is.LessThan(0.03).And.LessThan(coarse / 2));
    }

    private static double[] Differences(ExchangeModel source)
    {
        string ccx = OutsideProgram.Find("ccx");
        using var folder = new ScratchFolder();
        ExchangeSamples.Save(folder, "silo.inp", stream => CalculixDeck.Write(source, stream));

        (int exitCode, string output) = OutsideProgram.Run(ccx, folder.Root, "silo");

        Assert.That((exitCode, output.Contains("*ERROR", StringComparison.Ordinal)), Is.EqualTo((0, false)), output);
        Vec3[][] theirs =
        [
            .. File.ReadAllText(folder.PathOf("silo.dat")).Split("displacements").Skip(1).Select(ReadTranslations),
        ];
        Vec3[][] ours = ExchangeSamples.Solve(source);
        Assert.That(theirs.Select(step => step.Length), Is.EqualTo(ours.Select(step => step.Length)));
        int[] merged = CalculixDeck.MergeCoincident(source.Model);
        theirs = [.. theirs.Select(step => Array.ConvertAll(merged, node => step[node]))];
        double[] differences = [.. ours.Zip(theirs, ExchangeSamples.Difference)];
        foreach ((int i, ExchangeCase loadCase) in source.Cases.Index())
        {
            (double our, double their) = (1000 * ours[i].Max(u => u.Length), 1000 * theirs[i].Max(u => u.Length));
            TestContext.Out.WriteLine(
                FormattableString.Invariant($"{loadCase.Name}: largest translation {our:G4} mm, ")
                    + FormattableString.Invariant($"CalculiX {their:G4} mm; largest difference {differences[i]:P1}")
            );
        }

        return differences;
    }

    private static Vec3[] ReadTranslations(string table) =>
        [
            .. from line in table.Split('\n').Skip(1)
            let fields = line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            where fields.Length == 4
            let values = Array.ConvertAll(fields, field => double.Parse(field, CultureInfo.InvariantCulture))
            select new Vec3(values[1], values[2], values[3]),
        ];
}
