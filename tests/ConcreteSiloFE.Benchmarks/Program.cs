using System.Runtime.InteropServices;
using ConcreteSiloFE.Benchmarks;
using ConcreteSiloFE.Fem.Solver;
using ConcreteSiloFE.TestSupport;

string project = Path.GetFullPath(args.ElementAtOrDefault(1) ?? Repository.PathOf("examples/braganca.yaml"));
Action<string>? benchmark = args.FirstOrDefault() switch
{
    "solver" => SolverBenchmark.AgainstCSparse,
    "stages" => SolverBenchmark.Stages,
    "aster" => RunBenchmarks.AgainstAster,
    "calculix" => RunBenchmarks.AgainstCalculix,
    "sizes" => RunBenchmarks.Sizes,
    "workbench" => WorkbenchBenchmark.Follows,
    "particles" => _ => ParticleBenchmark.Quick(),
    "particles-whole" => _ => ParticleBenchmark.Whole(),
    "section" => _ => RunBenchmarks.Section(),
    _ => null,
};
if (benchmark is null)
{
    Console.Error.WriteLine(
        "Usage: (solver | stages | aster | calculix | sizes | workbench) [PROJECT], section, particles, "
            + "or particles-whole. See docs/performance.md."
    );
    return 2;
}

Console.WriteLine($"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}");
Console.WriteLine($"{Environment.ProcessorCount} cores, {Lanes.Best} kernels");
benchmark(project);
return 0;
