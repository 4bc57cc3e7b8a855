using System.Text.Json;
using System.Text.RegularExpressions;
using ConcreteSiloFE.TestSupport;
using static ConcreteSiloFE.Benchmarks.Timing;

namespace ConcreteSiloFE.Benchmarks;

/// <summary>Whole runs of the tool, each starting with an empty cache.</summary>
internal static class RunBenchmarks
{
    /// <summary>A whole run beside Code_Aster's one load case, and then what the cache saves.</summary>
    public static void AgainstAster(string project)
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("silo.yaml", File.ReadAllText(project));
        Silofe(folder, "export", file, "--to", "calculix", "--case", "self-weight", "--out", "silo.inp");
        double aster = Measure(folder, 0, "run_aster", AsterJob.Write(folder, folder.PathOf("silo.inp"))).Seconds;
        (double cold, double gigabytes) = Silofe(folder, "run", file, "--out", "out");
        Console.WriteLine($"Code_Aster, one load case: {aster:0.0} s");
        Console.WriteLine($"silofe run, {Summary(folder, "load_cases")} load cases: {cold:0.0} s, {gigabytes:0.0} GB");

        File.AppendAllText(file, "\ntitle_block: { client: Another }\n");
        Console.WriteLine(
            $"Again, with another title block: {Silofe(folder, "run", file, "--out", "out").Seconds:0.0} s"
        );
        double query = Silofe(folder, "forces", file, "--cell", "A1", "--level", "15", "--envelope", "uls").Seconds;
        Console.WriteLine($"silofe forces: {query:0.0} s");
    }

    public static void AgainstCalculix(string project)
    {
        using var folder = new ScratchFolder();
        (double seconds, double gigabytes) = Silofe(folder, "run", project, "--out", "out");
        Console.WriteLine(
            $"silofe run, {Summary(folder, "load_cases")} load cases and all outputs: "
                + $"{seconds:0.0} s, {gigabytes:0.00} GB"
        );
        Silofe(folder, "export", project, "--to", "calculix", "--case", "self-weight", "--out", "silo.inp");
        (seconds, gigabytes) = Measure(folder, 0, "ccx", "silo");
        Console.WriteLine($"CalculiX, one load case: {seconds:0.0} s, {gigabytes:0.00} GB");
    }

    /// <summary>Runs a YAML project with its block changed to 1, 4, 14 and 40 cells.</summary>
    public static void Sizes(string project)
    {
        Console.WriteLine("| Cells | Freedoms | Load cases | Time, s | Peak memory, GB |");
        Console.WriteLine("|---|---|---|---|---|");
        foreach ((int rows, int columns) in new[] { (1, 1), (2, 2), (2, 7), (4, 10) })
        {
            using var folder = new ScratchFolder();
            string text = Regex.Replace(File.ReadAllText(project), @"(?m)^  rows: \d+", $"  rows: {rows}");
            string file = folder.Write(
                "block.yaml",
                Regex.Replace(text, @"(?m)^  columns: \d+", $"  columns: {columns}")
            );
            (double seconds, double gigabytes) = Silofe(folder, "run", file, "--out", "out");
            Console.WriteLine(
                $"| {rows * columns} | {Summary(folder, "dofs")} | {Summary(folder, "load_cases")} | "
                    + $"{seconds:0.0} | {gigabytes:0.00} |"
            );
        }
    }

    /// <summary>Designs tables of seeded random forces, and writes each to a workbook.</summary>
    public static void Section()
    {
        int[] largest = [600, 600, 150, 60, 60, 15, 80, 80];
        string[] options = "--thickness 0.25 --concrete C30/37 --axis-distance 48 --out steel.xlsx".Split(' ');
        foreach (int count in new[] { 250_000, 1_000_000 })
        {
            using var folder = new ScratchFolder();
            var random = new Random(1);
            string Force(int size) => FormattableString.Invariant($"{size * ((2 * random.NextDouble()) - 1):0.00}");
            IEnumerable<string> rows = Enumerable
                .Range(1, count)
                .Select(id => $"{id},{string.Join(',', largest.Select(Force))}");
            File.WriteAllLines(folder.PathOf("forces.csv"), rows.Prepend("id,nx,ny,nxy,mx,my,mxy,vx,vy"));
            (double seconds, double gigabytes) = Silofe(folder, ["section", "forces.csv", .. options]);
            Console.WriteLine($"{count} rows: {seconds:0.0} s, {count / seconds:0} rows/s, {gigabytes:0.00} GB");
        }
    }

    private static JsonElement Summary(ScratchFolder folder, string key) =>
        JsonElement.Parse(File.ReadAllText(folder.PathOf("out/summary.json"))).GetProperty(key);
}
