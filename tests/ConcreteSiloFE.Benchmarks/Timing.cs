using System.Diagnostics;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Benchmarks;

/// <summary>Times programs, each in a process of its own: wall-clock time and peak resident memory.</summary>
internal static class Timing
{
    /// <summary>The installed tool that <c>SILOFE_TOOL</c> names, or else the build beside this program.</summary>
    private static readonly string[] Tool = Environment.GetEnvironmentVariable("SILOFE_TOOL") is { } installed
        ? [installed]
        : ["dotnet", Path.Combine(AppContext.BaseDirectory, "silofe.dll")];

    /// <summary>A structure that fails a check (exit code 1) has still been run in full.</summary>
    public static (double Seconds, double Gigabytes) Silofe(ScratchFolder folder, params string[] arguments) =>
        Measure(folder, 1, Tool[0], [.. Tool[1..], .. arguments]);

    public static (double Seconds, double Gigabytes) Measure(
        ScratchFolder folder,
        int lastGoodExitCode,
        string program,
        params string[] arguments
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["OMP_NUM_THREADS"] = $"{Environment.ProcessorCount}",
                ["SILOFE_CACHE"] = folder.PathOf("cache"),
            },
        };
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string[]> output = Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        long peak = 0;
        while (!process.WaitForExit(100))
        {
            peak = Math.Max(peak, PeakSoFar(process));
        }

        return process.ExitCode >= 0 && process.ExitCode <= lastGoodExitCode
            ? (clock.Elapsed.TotalSeconds, peak / 1e9)
            : throw new InvalidOperationException(
                $"{program} ended with exit code {process.ExitCode}:\n{string.Concat(output.Result)}"
            );
    }

    private static long PeakSoFar(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
