using System.Runtime.InteropServices;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>
/// Everything that an element's matrices depend on. Translated copies of an element have equal signatures.
/// </summary>
internal sealed class ElementSignature : IEquatable<ElementSignature>
{
    /// <summary>
    /// Shapes and directions are compared to 2⁻³⁶ of their size: above rounding, and far below any effect on results.
    /// </summary>
    private const int Bits = 36;

    private readonly List<long> words = new(32);

    public ElementSignature Copy()
    {
        var copy = new ElementSignature();
        copy.words.AddRange(words);
        return copy;
    }

    public void Describe(FeModel model, ElementKind kind, int index, ReadOnlySpan<int> nodes)
    {
        words.Clear();
        words.Add((long)kind);
        foreach (int node in nodes[1..])
        {
            AddRounded(model.Nodes[node] - model.Nodes[nodes[0]]);
        }

        switch (kind)
        {
            case ElementKind.Shell:
                Shell shell = model.Shells[index];
                Add(shell.Thickness, shell.Material.E, shell.Material.Poisson);
                AddRounded(shell.Axis1);
                AddRounded(shell.Outward);
                break;
            case ElementKind.Beam:
                Beam beam = model.Beams[index];
                Add(beam.Width, beam.Depth, beam.Material.E, beam.Material.Poisson);
                AddRounded(beam.DepthAxis);
                break;
            case ElementKind.Core:
                Core core = model.Cores[index];
                AddRounded(new Vec3(core.Ea, core.Eb, core.Ec));
                AddRounded(new Vec3(core.Gab, core.Gac, core.Gbc));
                AddRounded(core.Across);
                AddRounded(core.Along);
                break;
            default:
                Vec3 stiffness = model.Springs[index].Stiffness;
                Add(stiffness.X, stiffness.Y, stiffness.Z);
                break;
        }
    }

    public bool Equals(ElementSignature? other) =>
        other is not null && CollectionsMarshal.AsSpan(words).SequenceEqual(CollectionsMarshal.AsSpan(other.words));

    public override bool Equals(object? obj) => Equals(obj as ElementSignature);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(words)));
        return hash.ToHashCode();
    }

    private void Add(params ReadOnlySpan<double> values) => words.AddRange(MemoryMarshal.Cast<double, long>(values));

    private void AddRounded(Vec3 vector)
    {
        // The odd factor keeps round lengths such as 1 and 0.5 away from a change of exponent.
        double size = 1.37 * vector.Length;
        int exponent = double.IsNormal(size) ? Math.ILogB(size) : 0;
        Vec3 scaled = Math.ScaleB(1, Bits - exponent) * vector;
        words.Add(double.IsFinite(size) ? exponent : long.MaxValue);
        words.Add((long)Math.Round(scaled.X));
        words.Add((long)Math.Round(scaled.Y));
        words.Add((long)Math.Round(scaled.Z));
    }
}
