using System.Diagnostics;

namespace ConcreteSiloFE.TestSupport;

/// <summary>Another program that a test compares with. A missing one skips the test, but fails it in CI.</summary>
internal static class OutsideProgram
{
    public static string Find(string name)
    {
        string? path = OnPath(name).FirstOrDefault();
        return path ?? Missing(name);
    }

    /// <summary>The first Python on PATH that can import the module.</summary>
    public static string FindPythonWith(string module) =>
        OnPath("python3")
            .FirstOrDefault(python => Run(python, Path.GetTempPath(), "-c", $"import {module}").ExitCode == 0)
        ?? Missing($"python3 with {module}");

    public static (int ExitCode, string Output) Run(string program, string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output + errors.Result);
    }

    private static IEnumerable<string> OnPath(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .Where(File.Exists);

    private static string Missing(string name)
    {
        string reason = $"{name} is not on PATH.";
        throw Environment.GetEnvironmentVariable("SILOFE_REQUIRE_PROGRAMS") == "1"
            ? new AssertionException(reason)
            : new IgnoreException(reason);
    }
}
