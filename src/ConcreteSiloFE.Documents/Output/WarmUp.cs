using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Schedule;

namespace ConcreteSiloFE.Documents.Output;

/// <summary>
/// The libraries that write the outputs take a second to load. They are put to a first use here, on a core that the
/// start of a run leaves idle. Nothing that is made is kept.
/// </summary>
internal static class WarmUp
{
    private static int started;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref started, 1) == 0)
        {
            // A failure would show again in the real use.
            _ = Task.Factory.StartNew(Run, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    private static void Run()
    {
        new PageWriter().Page(Report.Language.Words(""), []);
        ScheduleTemplate.WarmUp();
    }
}
