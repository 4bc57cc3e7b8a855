using System.CommandLine;
using ConcreteSiloFE.Documents.Exchange;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> project = CommonOptions.Project();
        Option<ExchangeFormat> format = ChoiceOption.Of<ExchangeFormat>("--to", "The program or format to write for.");
        format.Required = true;
        var cases = new Option<string[]>("--case")
        {
            Description =
                "A load case, a pattern such as \"A1/*\", or all. It may be repeated. "
                + "Left out: self-weight for calculix and vtk, all for saf and midas.",
            HelpName = "NAME",
        };
        var output = new Option<string>("--out")
        {
            Description = "The file to write: .inp, .vtu or .vtk, .xlsx, or .mgt.",
            HelpName = "FILE",
            Required = true,
        };
        var command = new Command("export", "Write the model and its loads for another program.")
        {
            project,
            format,
            cases,
            output,
        };
        command.SetAction(parsed =>
            Run(
                parsed.GetRequiredValue(project),
                new ExportRequest(
                    parsed.GetValue(format),
                    parsed.GetRequiredValue(output),
                    parsed.GetValue(cases) ?? []
                ),
                terminal
            )
        );
        return command;
    }

    private static int Run(string projectPath, ExportRequest request, Terminal terminal)
    {
        SiloGeometry silo = GeometryBuilder.Build(terminal.Load(projectPath));
        if (
            string.IsNullOrWhiteSpace(request.Path)
            || Path.EndsInDirectorySeparator(request.Path)
            || Directory.Exists(request.Path)
        )
        {
            throw new InputException(
                new InputError("--out", $"found \"{request.Path}\"; give the name of a file, not a folder.")
            );
        }

        if (Path.GetFullPath(request.Path).Equals(Path.GetFullPath(projectPath), StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(new InputError("--out", "this is the project file itself; give another name."));
        }

        ExportResult result = terminal.WithControl(work => SiloExport.Write(silo, request, work));
        terminal.Warn(result.Notices);
        string cases = result.Cases is [string only]
            ? $"the load case {only}"
            : FormattableString.Invariant($"{result.Cases.Length} load cases");
        terminal.Say($"Wrote {request.Path}, with {cases}.");
        return ExitCode.Pass;
    }
}
