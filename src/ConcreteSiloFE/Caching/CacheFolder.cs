namespace ConcreteSiloFE.Caching;

/// <summary>
/// The files of a cache. An entry is written under a name of its own and then renamed, so another run finds it whole or
/// not at all. Whatever goes wrong with the disk only means that an entry is not found, or is not kept.
/// </summary>
/// <param name="limit">In bytes. Beyond it, the entries that have been unused for longest are removed.</param>
internal sealed class CacheFolder(string path, long limit)
{
    private const string Whole = ".silofe-stage";
    private const string Unfinished = ".silofe-part";

    /// <summary>An unfinished entry that has lain so long was left by a run that was killed.</summary>
    private static readonly TimeSpan Abandoned = TimeSpan.FromHours(1);

    public static bool IsDiskError(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>Null where there is no such entry, or its index is damaged.</summary>
    public Blocks? Find(string key)
    {
        try
        {
            string file = Path.Combine(path, key + Whole);
            if (new FileInfo(file) is not { Exists: true, Length: > 0 })
            {
                return null;
            }

            using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
            Attempt(() => File.SetLastWriteTimeUtc(file, DateTime.UtcNow));
            return Blocks.In(new MappedFile(stream), key);
        }
        catch (Exception error) when (IsDiskError(error))
        {
            return null;
        }
    }

    /// <summary>A file for a new entry; null where the folder cannot be written.</summary>
    public FileStream? Begin()
    {
        FileStream? stream = null;
        Attempt(() =>
        {
            Directory.CreateDirectory(path);
            string file = Path.Combine(path, Guid.NewGuid().ToString("N") + Unfinished);
            stream = new FileStream(
                file,
                FileMode.CreateNew,
                FileAccess.ReadWrite,
                FileShare.Read | FileShare.Delete,
                0
            );
        });
        return stream;
    }

    public void Keep(string file, string key)
    {
        Attempt(() =>
        {
            if (new FileInfo(file).Length <= limit)
            {
                File.Move(file, Path.Combine(path, key + Whole), overwrite: true);
            }
        });
        Attempt(Trim);
    }

    public static void Drop(string file) => Attempt(() => File.Delete(file));

    private static void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (IsDiskError(error))
        {
            // The run has what it needs without the cache.
        }
    }

    /// <summary>The folder may hold the user's files too, so only those with our endings are touched.</summary>
    private void Trim()
    {
        var folder = new DirectoryInfo(path);
        long kept = 0;
        foreach (FileInfo entry in folder.GetFiles("*" + Whole).OrderByDescending(entry => entry.LastWriteTimeUtc))
        {
            kept += entry.Length;
            if (kept > limit)
            {
                Drop(entry.FullName);
            }
        }

        foreach (FileInfo part in folder.GetFiles("*" + Unfinished))
        {
            if (DateTime.UtcNow - part.LastWriteTimeUtc > Abandoned)
            {
                Drop(part.FullName);
            }
        }
    }
}
