using System.Security.Cryptography;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Output;

/// <summary>
/// Replaces the outputs in a folder, all or none. A list of what was written, with a hash of each file, tells our own
/// files from the user's: only ours are ever removed, and one that the user has changed is the user's.
/// </summary>
internal sealed class FolderUpdate(string folder)
{
    private const string ListName = ".silofe-files";
    private const string StagingPrefix = ".silofe-writing-";

    private readonly Dictionary<string, string> _written = ReadList(folder);

    /// <summary>Refuses at once what would otherwise fail after the analysis.</summary>
    public void CheckWritable()
    {
        string? nearest = Path.GetFullPath(folder);
        while (nearest is not null && !Path.Exists(nearest))
        {
            nearest = Path.GetDirectoryName(nearest);
        }

        if (File.Exists(nearest))
        {
            throw Refusal(nearest, "it is a file, and a folder is needed for the outputs.");
        }

        CheckNotInUse(_written.Keys);
    }

    /// <returns>Messages about the user's files that were in the way.</returns>
    public List<string> Replace(IReadOnlyList<OutputFile> files)
    {
        CheckWritable();
        CheckNotInUse(files.Select(file => file.Name));
        string staging = Path.Combine(folder, StagingPrefix + Path.GetRandomFileName());
        Stack<(string From, string To)> moves = [];
        try
        {
            List<string> messages = Swap(files, staging, moves);
            Tidy(staging);
            return messages;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            foreach ((string from, string to) in moves)
            {
                File.Move(to, from);
            }

            Tidy(staging);
            throw Refusal(
                folder,
                $"the outputs cannot be written, and earlier results are as they were. {error.Message}"
            );
        }
    }

    private static Dictionary<string, string> ReadList(string folder)
    {
        Dictionary<string, string> hashes = [];
        string path = Path.Combine(folder, ListName);
        try
        {
            foreach (string line in File.Exists(path) ? File.ReadLines(path) : [])
            {
                // Nothing outside the folder and its drawings can be ours, whatever the list says.
                if (
                    line.Split("  ", 2) is [var hash, var name]
                    && name.Split('/', '\\', ':') is [_] or [OutputFiles.Drawings, _]
                )
                {
                    hashes[name] = hash;
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Refusal(path, $"it cannot be read. {error.Message}");
        }

        return hashes;
    }

    private static string HashOf(byte[] contents) => Convert.ToHexStringLower(SHA256.HashData(contents));

    private static InputException Refusal(string path, string message) =>
        new(new InputError("", message) { Location = path });

    private static void Tidy(string staging)
    {
        if (Directory.Exists(staging))
        {
            Directory.Delete(staging, recursive: true);
        }
    }

    private List<string> Swap(IReadOnlyList<OutputFile> files, string staging, Stack<(string, string)> moves)
    {
        void Move(string from, string to)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(to)!);
            File.Move(from, to);
            moves.Push((from, to));
        }

        // A check writes no drawings, and leaves those of a design alone.
        bool draws = files.Any(file => IsDrawing(file.Name));
        Dictionary<string, string> list = _written.Where(entry => !(draws && IsDrawing(entry.Key))).ToDictionary();
        foreach (OutputFile file in files)
        {
            list[file.Name] = HashOf(file.Contents);
        }

        string lines = string.Concat(
            list.OrderBy(entry => entry.Key, StringComparer.Ordinal).Select(entry => $"{entry.Value}  {entry.Key}\n")
        );
        OutputFile[] all = [.. files, new OutputFile(ListName, System.Text.Encoding.UTF8.GetBytes(lines))];
        Directory.CreateDirectory(staging);
        foreach ((int n, OutputFile file) in all.Index())
        {
            File.WriteAllBytes(Path.Combine(staging, FormattableString.Invariant($"new{n}")), file.Contents);
        }

        List<string> messages = [];
        foreach (
            string name in all.Select(file => file.Name)
                .Union(_written.Keys.Except(list.Keys))
                .Where(name => File.Exists(PathOf(name)))
        )
        {
            bool ours = name == ListName || _written.GetValueOrDefault(name) == HashOf(File.ReadAllBytes(PathOf(name)));
            string aside = ours ? Path.Combine(staging, "old", name) : UnusedBackup(name);
            Move(PathOf(name), aside);
            if (!ours)
            {
                messages.Add(
                    $"{PathOf(name)} was not as silofe had written it, and is kept as {Path.GetFileName(aside)}."
                );
            }
        }

        foreach ((int n, OutputFile file) in all.Index())
        {
            Move(Path.Combine(staging, FormattableString.Invariant($"new{n}")), PathOf(file.Name));
        }

        return messages;
    }

    private static bool IsDrawing(string name) => name.StartsWith(OutputFiles.Drawings + "/", StringComparison.Ordinal);

    private string PathOf(string name) => Path.Combine(folder, name);

    private string UnusedBackup(string name) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(n => PathOf(name) + (n == 1 ? ".bak" : FormattableString.Invariant($".bak{n}")))
            .First(path => !Path.Exists(path));

    private void CheckNotInUse(IEnumerable<string> names)
    {
        foreach (string path in names.Select(PathOf).Where(File.Exists))
        {
            try
            {
                File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw Refusal(
                    path,
                    "it cannot be replaced: it is open in another program, such as Excel, or is read-only. "
                        + "Close it and run again."
                );
            }
        }
    }
}
