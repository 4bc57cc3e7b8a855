using System.Globalization;
using System.Text.Json;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>One call of the tool, made in this process.</summary>
internal sealed record Silofe(int ExitCode, string Out, string Error)
{
    /// <summary>The rows printed with <c>--format json</c>.</summary>
    public JsonElement[] Rows => [.. JsonElement.Parse(Out).EnumerateArray()];

    public static Silofe Run(params string[] arguments) => RunWith(null, arguments);

    public static Silofe RunWith(SiloCache? cache, params string[] arguments)
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        using var error = new StringWriter(CultureInfo.InvariantCulture);
        int exitCode = Tool.Run(arguments, new Terminal(output, error) { Cache = cache });
        return new Silofe(exitCode, output.ToString(), error.ToString());
    }
}
