using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Fem.Elements;

/// <summary>
/// The axes of a shell's results. They follow from the shell's stated directions, never from the order of its nodes.
/// </summary>
internal readonly record struct ShellAxes(Vec3 E1, Vec3 E2, Vec3 E3)
{
    public static ShellAxes Of(FeModel model, Shell shell)
    {
        ImmutableArray<Vec3> nodes = model.Nodes;
        Vec3 normal = (nodes[shell.N3] - nodes[shell.N1]).Cross(nodes[shell.N4] - nodes[shell.N2]).Unit;
        Vec3 e3 = normal.Dot(shell.Outward) < 0 ? -normal : normal;
        Vec3 e1 = (shell.Axis1 - (shell.Axis1.Dot(e3) * e3)).Unit;
        return new ShellAxes(e1, e3.Cross(e1), e3);
    }
}
