using System.Reflection;
using System.Runtime.CompilerServices;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Generators;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;
using ConcreteSiloFE.Verification;
using Assembly = System.Reflection.Assembly;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>The layout of docs/development.md, held against the compiled code.</summary>
internal sealed class ArchitectureTests
{
    private const string Core = "ConcreteSiloFE";

    /// <summary>A folder may use only those before it. The types of the last are in the root namespace.</summary>
    private static readonly string[] Folders =
    [
        "Messages",
        "Caching",
        "Projects",
        "Materials",
        "Combinations",
        "Geometry",
        "Meshing",
        "Regions",
        "Loading",
        "Actions",
        "Analysis",
        "Checks",
        "Design",
        "Detailing",
        "Studies",
        "Pipeline",
    ];

    private static readonly Assembly[] Shipped =
    [
        typeof(SiloAnalysis).Assembly,
        typeof(ProjectFile).Assembly,
        typeof(Vec3).Assembly,
        typeof(Clause).Assembly,
        typeof(Particles.ParticleSimulation).Assembly,
        typeof(VerificationCase).Assembly,
        typeof(Workbench.WorkbenchServer).Assembly,
        typeof(SteelBins.BinPanel).Assembly,
        typeof(Tool).Assembly,
    ];

    private static readonly Architecture Code = new ArchLoader().LoadAssemblies(typeof(SiloAnalysis).Assembly).Build();

    private static IEnumerable<IType> CoreTypes => Code.Types.Where(IsOfCore);

    [Test]
    public void Every_folder_of_the_core_has_its_place_in_the_order()
    {
        IEnumerable<string> onDisk = new DirectoryInfo(Repository.PathOf($"src/{Core}"))
            .GetDirectories()
            .Select(folder => folder.Name);

        Assert.That(onDisk, Is.EquivalentTo(Folders));
        Assert.That(CoreTypes.Select(FolderOf).Distinct(), Is.EquivalentTo(Folders));
    }

    [Test]
    public void A_folder_uses_only_those_before_it()
    {
        IEnumerable<string> backwards =
            from type in CoreTypes
            from used in type.Dependencies.Select(dependency => dependency.Target).Where(IsOfCore)
            where Folders.IndexOf(FolderOf(used)) > Folders.IndexOf(FolderOf(type))
            select $"{type.FullName} uses {used.FullName}";

        Assert.That(backwards.Distinct().ToList(), Is.Empty);
    }

    [Test]
    public void Only_Projects_and_Geometry_read_the_cells_of_the_input()
    {
        string[] shape = [typeof(Cells).FullName!, typeof(CellShape).FullName!, typeof(RowsAndColumns).FullName!];
        IEnumerable<IType> readers = CoreTypes.Where(type =>
            type.Dependencies.Any(dependency => shape.Contains(dependency.Target.FullName))
        );

        Assert.That(readers.Select(FolderOf).Distinct(), Is.EquivalentTo(new[] { "Projects", "Geometry" }));
    }

    [Test]
    public void The_command_line_sees_only_what_any_host_sees()
    {
        IEnumerable<string> friends = Shipped
            .SelectMany(assembly => assembly.GetCustomAttributes<InternalsVisibleToAttribute>())
            .Select(friend => friend.AssemblyName);

        Assert.That(friends, Has.None.EqualTo(typeof(Tool).Assembly.GetName().Name));
        Assert.That(friends, Has.None.EqualTo(typeof(Workbench.WorkbenchServer).Assembly.GetName().Name));
    }

    [Test]
    public void No_type_name_is_used_twice()
    {
        IEnumerable<string> twice =
            from type in Shipped.SelectMany(assembly => assembly.GetTypes())
            where type.Namespace?.StartsWith(Core, StringComparison.Ordinal) == true && !IsGenerated(type)
            group type by type.Name into same
            where same.Count() > 1
            select string.Join(" and ", same.Select(type => type.FullName));

        Assert.That(twice.ToList(), Is.Empty);
    }

    private static bool IsGenerated(System.Type type) =>
        type.IsDefined(typeof(CompilerGeneratedAttribute)) || type.FullName!.Contains('<', StringComparison.Ordinal);

    private static bool IsOfCore(IType type) =>
        type.Assembly?.FullName.StartsWith($"{Core},", StringComparison.Ordinal) == true
        && type.Namespace.FullName.StartsWith(Core, StringComparison.Ordinal);

    private static string FolderOf(IType type) =>
        type.Namespace.FullName.Split('.') is [_, var folder, ..] ? folder : Folders[^1];
}
