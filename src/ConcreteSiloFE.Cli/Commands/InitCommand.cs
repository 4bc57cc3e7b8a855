using System.CommandLine;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string?>("FILE")
        {
            Description =
                "The file to write: .yaml or .xlsx for a project, .json for its schema, "
                + ".md for the reference of its keys. "
                + "Left out: silo.yaml. A file that exists is never replaced.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var from = new Option<string?>("--from")
        {
            Description = "Copy this project instead, as from YAML to a workbook.",
            HelpName = "PROJECT",
        };
        var annex = new Option<string?>("--annex")
        {
            Description = "Write a copy of this national annex instead, to change for your country.",
            HelpName = "EN|PT",
        };
        var command = new Command("init", "Write a commented project file or a workbook to start from.")
        {
            file,
            from,
            annex,
        };
        command.SetAction(parsed =>
            Run(terminal, parsed.GetValue(file), parsed.GetValue(from), parsed.GetValue(annex))
        );
        return command;
    }

    private static int Run(Terminal terminal, string? file, string? from, string? annex)
    {
        string path = file ?? (annex is null ? "silo.yaml" : "annex.yaml");
        if (path.StartsWith('-'))
        {
            throw new InputException(new InputError(path, "This is not an option of init. See silofe init --help."));
        }

        if (from is not null && annex is not null)
        {
            throw new InputException(new InputError("--annex", "Give --annex or --from, not both."));
        }

        if (annex is null)
        {
            ProjectFile.WriteNew(path, from is null ? null : terminal.Load(from).Project);
        }
        else
        {
            ProjectFile.WriteNewAnnex(path, annex);
        }

        string typed = path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path;
        terminal.Say(
            Path.GetExtension(path).ToUpperInvariant() switch
            {
                ".JSON" or ".MD" => $"Wrote {path}.",
                _ when annex is not null =>
                    $"Wrote {path}. Change its values, and name it in your project as annex: {Path.GetFileName(path)}",
                _ => $"Wrote {path}. Describe your silo in it, then: silofe run {typed}",
            }
        );
        return ExitCode.Pass;
    }
}
