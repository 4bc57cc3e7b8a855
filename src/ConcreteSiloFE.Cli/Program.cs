using System.Runtime.InteropServices;
using System.Text;
using ConcreteSiloFE.Cli;
using Microsoft.Win32.SafeHandles;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

// The first signal asks the run to stop and tidy up; a second ends it at once.
using var cancellation = new CancellationTokenSource();
void Stop(PosixSignalContext context)
{
    context.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

// Past the limit on the size of a file, the write is to fail like any other, and not to end the process.
const PosixSignal FileTooLarge = (PosixSignal)25;
using PosixSignalRegistration? tooLarge = OperatingSystem.IsWindows()
    ? null
    : PosixSignalRegistration.Create(FileTooLarge, context => context.Cancel = true);

var terminal = new Terminal(StandardOutput(), Console.Error, !Console.IsErrorRedirected, cancellation.Token);
return Tool.Run(args, terminal with { Cache = ConcreteSiloFE.SiloCache.Default });

// The console hides a closed pipe, and would report success for a table that nobody received.
static TextWriter StandardOutput()
{
    if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
    {
        return Console.Out;
    }

    try
    {
        var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return stream.CanSeek
            ? Console.Out
            : TextWriter.Synchronized(new StreamWriter(stream, Console.OutputEncoding, 1 << 16) { AutoFlush = true });
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
    {
        return Console.Out;
    }
}
