using System.CommandLine;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Verification;

namespace ConcreteSiloFE.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        Option<TableFormat> format = CommonOptions.Format();
        var command = new Command("verify", "Run the verification cases on this machine.") { format };
        command.SetAction(parsed =>
            terminal.Print(
                terminal.WithProgress(progress => VerificationSuite.Run(progress, terminal.Cancellation)),
                parsed.GetValue(format)
            )
        );
        return command;
    }
}
