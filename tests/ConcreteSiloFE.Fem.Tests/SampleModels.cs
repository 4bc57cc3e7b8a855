using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Verification.Elements;

namespace ConcreteSiloFE.Fem.Tests;

internal static class SampleModels
{
    public static readonly Material Concrete = new(30e6, 0.2);

    public static ShellGrid Tube(int around, int up) =>
        new(around, up, (i, j) => ShellGrid.Polar(3, Math.Tau * i / around, 0.5 * j), 0.2, Concrete, closed: true);

    public static ShellGrid FixedTube(int around, int up) => Tube(around, up).Hold(Freedoms.All, (_, j) => j == 0);

    /// <summary>
    /// A tube with warped shells, a core, a beam on a rigid link, springs (one on a slave) and partial restraints.
    /// </summary>
    public static FeModel WithEveryPart(int around = 16, int up = 8)
    {
        var random = new Random(5);
        ShellGrid tube = Tube(around, up).Hold(Freedoms.Translations, (i, j) => j == 0 && i % 2 == 0);
        Vec3[] nodes = [.. tube.Nodes.Select(node => node + (0.05 * RandomVector(random)))];
        int top = tube.Node(0, up);
        int foot = nodes.Length;
        int[] Face(int i, int next) => [tube.Node(i, 2), tube.Node(next, 2), tube.Node(next, 3), tube.Node(i, 3)];
        return tube.Model with
        {
            Nodes = [.. nodes, new Vec3(6, 1, 0), nodes[top] + new Vec3(0.5, 0.2, 0.3)],
            Beams = [new Beam(foot, foot + 1, 0.3, 0.5, Concrete, Vec3.UnitY)],
            Cores =
            [
                new Core(
                    [.. Face(0, 1), .. Face(around / 2 + 1, around / 2)],
                    Vec3.UnitX,
                    Vec3.UnitY,
                    3e7,
                    0,
                    0,
                    1e7,
                    1e7,
                    0
                ),
            ],
            Links = [new(top, foot + 1), new(top, tube.Node(1, up)), new(0, 1)],
            Restraints = [.. tube.Model.Restraints, new Restraint(foot, Freedoms.All)],
            Springs =
            [
                new(1, new Vec3(1e5, 2e5, 3e5)),
                new(3, new Vec3(0, 0, 1e6)),
                new(foot + 1, new Vec3(1e4, 0, 0)),
            ],
        };
    }

    public static LoadSet[] RandomLoads(FeModel model, int cases)
    {
        var random = new Random(11);
        NodalLoad Load() => new(random.Next(model.Nodes.Length), 100 * RandomVector(random), 10 * RandomVector(random));
        return
        [
            .. Enumerable
                .Range(0, cases)
                .Select(_ => new LoadSet { Forces = [.. Enumerable.Range(0, 5).Select(_ => Load())] }),
        ];
    }

    public static Vec3 RandomVector(Random random) =>
        new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
}
