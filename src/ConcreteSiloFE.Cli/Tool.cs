using System.CommandLine;
using ConcreteSiloFE.Cli.Commands;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli;

/// <summary>
/// Parses the arguments, runs the command, and turns whatever stops it into a message and an exit code.
/// </summary>
internal static class Tool
{
    private static readonly Func<Terminal, Command>[] Commands =
    [
        OpenCommand.Create,
        InitCommand.Create,
        RunCommand.Create,
        CheckCommand.Create,
        StrengthenCommand.Create,
        SizeCommand.Create,
        LoadsCommand.Create,
        CombinationsCommand.Create,
        ForcesCommand.Create,
        ModesCommand.Create,
        SectionCommand.Create,
        ExportCommand.Create,
        SolidsCommand.Create,
        BinsCommand.Create,
        ParticlesCommand.Create,
        ClausesCommand.Create,
        VerifyCommand.Create,
    ];

    public static int Run(string[] arguments, Terminal terminal)
    {
        // The workbench serves many requests, and what each of them saves must be final at once.
        using FileSession? files = arguments is ["open", ..] ? null : new FileSession();
        using var output = new WatchedWriter(terminal.Out, "standard output");
        using var error = new WatchedWriter(terminal.Error, "standard error");
        string? Failure() => output.Failure ?? error.Failure;
        try
        {
            int exitCode = Dispatch(arguments, terminal with { Out = output, Error = error }, () => Failure() is null);
            output.Flush();
            if (exitCode is ExitCode.Refused or ExitCode.Interrupted)
            {
                files?.Undo();
            }

            return exitCode;
        }
        catch (Exception) when (Failure() is not null)
        {
            // Results whose verdict and warnings were never seen must not stay.
            files?.Undo();
            TryToSay($"error: {Failure()}", error);
            return ExitCode.Refused;
        }
    }

    private static void TryToSay(string message, WatchedWriter error)
    {
        try
        {
            error.WriteLine(message);
        }
        catch (IOException)
        {
            // There is nowhere left to say it, and the exit code must do.
        }
    }

    private static int Dispatch(string[] arguments, Terminal terminal, Func<bool> canSpeak)
    {
        var root = new RootCommand("Finite element analysis and Eurocode design of reinforced concrete silos.");
        var noCache = new Option<bool>("--no-cache")
        {
            Description = "Neither read nor write the cache of earlier analyses.",
            Recursive = true,
        };
        root.Options.Add(noCache);
        foreach (Func<Terminal, Command> create in Commands)
        {
            root.Subcommands.Add(create(terminal));
        }

        ParseResult parsed = root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Errors.Count > 0)
        {
            bool unknown = parsed.CommandResult.Command == root;
            IEnumerable<string> mistakes = unknown
                ? [InputError.UnknownChoice("", arguments[0], root.Subcommands.Select(command => command.Name)).Message]
                : parsed.Errors.Select(error => error.Message);
            foreach (string mistake in mistakes)
            {
                terminal.Say($"error: {mistake}");
            }

            terminal.Say($"See silofe {(unknown ? "" : arguments[0] + " ")}--help.");
            return ExitCode.Refused;
        }

        terminal.Cache = parsed.GetValue(noCache) ? null : terminal.Cache;
        try
        {
            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
        }
        catch (Exception exception) when (canSpeak())
        {
            return Explain(
                exception is AggregateException many ? many.Flatten().InnerExceptions[0] : exception,
                terminal
            );
        }
    }

    private static int Explain(Exception exception, Terminal terminal)
    {
        switch (exception)
        {
            case InputException refused:
                foreach (InputError error in refused.Errors)
                {
                    terminal.Say($"error: {error}");
                }

                return ExitCode.Refused;
            case OperationCanceledException:
                terminal.Say("Interrupted. Earlier results are as they were.");
                return ExitCode.Interrupted;
            default:
                terminal.Say(
                    "This is a fault in silofe, not in your input. "
                        + $"Please report it with your project file.\n{exception}"
                );
                return ExitCode.Fault;
        }
    }
}
