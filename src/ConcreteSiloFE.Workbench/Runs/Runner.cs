using System.Collections.Concurrent;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Workbench.Files;

namespace ConcreteSiloFE.Workbench.Runs;

/// <summary>Runs one job at a time, and keeps the last results of each project. Only success replaces them.</summary>
internal sealed class Runner(ProjectFolder folder)
{
    private static readonly string[] Languages = ["en", "pt"];

    private readonly Lock _gate = new();
    private readonly ConcurrentDictionary<string, FinishedRun> _runs = [];
    private readonly ConcurrentDictionary<string, PreparedLesson> _lessons = [];
    private Job? _job;

    public JobState? Current => _job?.State;

    /// <summary>The names of the folders that a project's runs write.</summary>
    public static IEnumerable<string> FoldersOf(string file) =>
        RunKind.All.Select(kind => FolderOf(file, kind)).Distinct();

    /// <summary>The newest results, whoever made them: the command line may have run since the workbench did.</summary>
    public FinishedRun? LastRun(string file)
    {
        FinishedRun? known = _runs.GetValueOrDefault(file);
        DateTime Written(string name) => File.GetLastWriteTimeUtc(Path.Combine(folder.Root, name, "summary.json"));
        string newest = FoldersOf(file).MaxBy(Written)!;
        bool isBeingWritten = Current is { Outcome: null } job && job.File == file;
        if (isBeingWritten || known?.Time >= Written(newest) || FinishedRun.OnDisk(folder, newest) is not { } found)
        {
            return known;
        }

        // A run that has just ended wins over its own files.
        found = found with { Before = Brief(known) };
        return known is null ? _runs.GetOrAdd(file, found)
            : _runs.TryUpdate(file, found, known) ? found
            : _runs[file];
    }

    public PreparedLesson? Lesson(string file) => _lessons.GetValueOrDefault(file);

    /// <summary>Runs the project as it is on disk, as the command line would.</summary>
    public JobState Start(string file, RunKind kind)
    {
        string path = folder.ProjectPath(file);
        string text = SavedProject.Read(path).Text;
        FinishedRun? before = Brief(LastRun(file));
        return Start(file, kind.Id, (progress, cancellation) =>
        {
            var named = new NamedFiles(folder);
            Project project = named.Parse(text, path);
            string name = FolderOf(file, kind);
            OutputFolder.CheckAhead(project, folder.PathOf(name));
            var input = new RunInput(project, path, progress, cancellation);
            SiloResult result = kind.Work(input);
            Func<FinishedRun> finished = Prepare(name, text, named, result);
            IReadOnlyList<string> notes = OutputFolder.WriteIssue(
                result,
                folder.PathOf(name),
                PreviousIssue.InOwnFolder(folder.PathOf(name)),
                progress,
                cancellation
            );
            string? newFile = Path.GetFileName(input.NewProject?.Path);
            if (input.NewProject is (string newPath, { } check))
            {
                string newText = SavedProject.Read(newPath).Text;
                _runs[newFile!] = Prepare(FolderOf(newFile!, kind), newText, named, check)();
            }

            _runs[file] = finished() with { Notes = [.. input.Notes, .. notes], NewProject = newFile, Before = before };
        });
    }

    /// <summary>A lesson writes nothing, so its text need not have been saved.</summary>
    public JobState StartLesson(string file, string text, string cell)
    {
        string path = folder.ProjectPath(file);
        return Start(file, "lesson", (progress, cancellation) =>
        {
            var named = new NamedFiles(folder);
            string json = SiloViews.Lesson(SiloModel.Of(named.Parse(text, path)), cell, progress, cancellation);
            _lessons[file] = new PreparedLesson(text, named, json, DateTime.UtcNow);
        });
    }

    /// <returns>Ends when the job has stopped.</returns>
    public Task Cancel()
    {
        Job? job = _job;
        job?.Cancel();
        return job?.Ended ?? Task.CompletedTask;
    }

    private static string FolderOf(string file, RunKind kind) =>
        $"{Path.GetFileNameWithoutExtension(file)}-{kind.Folder}";

    private static FinishedRun? Brief(FinishedRun? run) =>
        run is null
            ? null
            : new FinishedRun(run.Folder, run.Summary, run.Time) { Text = run.Text, Workings = run.Workings };

    /// <summary>Makes the views of a result, which may fail, before its folder is replaced.</summary>
    /// <returns>Gives the run, once that folder has been written.</returns>
    private Func<FinishedRun> Prepare(string name, string text, NamedFiles named, SiloResult result)
    {
        var workings = Languages.ToImmutableDictionary(
            language => language,
            language => SiloViews.Workings(result, language)
        );
        string outline = SiloViews.Outline(result.Analysis.Model, "");
        return () =>
            FinishedRun.OnDisk(folder, name)! with
            {
                Text = text,
                Named = named,
                Outline = outline,
                Workings = workings,
            };
    }

    private JobState Start(string file, string kind, Action<IProgress<SiloProgress>, CancellationToken> work)
    {
        lock (_gate)
        {
            _job = Current is { Outcome: null }
                ? throw Refusals.Of("Another run is under way. Wait for it, or cancel it.")
                : new Job((Current?.Number ?? 0) + 1, file, kind, work);
            return _job.State;
        }
    }
}
