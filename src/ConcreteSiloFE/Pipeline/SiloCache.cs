using ConcreteSiloFE.Caching;

namespace ConcreteSiloFE;

/// <summary>
/// A folder in which runs keep their stages, so that a query or a small change need not repeat the analysis. It never
/// changes a result. Any number of programs may share it, and it may be emptied at any time.
/// </summary>
public sealed class SiloCache
{
    private const long DefaultLimit = 5_000_000_000;

    /// <param name="folder">It is made when it is first needed.</param>
    /// <param name="limit">In bytes. Beyond it, what has been unused for longest is removed.</param>
    public SiloCache(string folder, long limit = DefaultLimit)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        ArgumentOutOfRangeException.ThrowIfNegative(limit);
        Folder = new CacheFolder(folder, limit);
    }

    /// <summary>In <c>SILOFE_CACHE</c>, or else in the user's cache folder. Null for a user who has none.</summary>
    public static SiloCache? Default =>
        (Variable("SILOFE_CACHE") ?? (UsersFolder() is { } own ? Path.Combine(own, "silofe") : null)) is { } folder
            ? new SiloCache(folder)
            : null;

    internal CacheFolder Folder { get; }

    private static string? Variable(string name) => NullIfBlank(Environment.GetEnvironmentVariable(name));

    private static string? NullIfBlank(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    private static string? UsersFolder()
    {
        static string? Under(Environment.SpecialFolder known, string name) =>
            NullIfBlank(Environment.GetFolderPath(known)) is { } folder ? Path.Combine(folder, name) : null;

        return OperatingSystem.IsWindows() ? Under(Environment.SpecialFolder.LocalApplicationData, "")
            : OperatingSystem.IsMacOS() ? Under(Environment.SpecialFolder.UserProfile, "Library/Caches")
            : Variable("XDG_CACHE_HOME") ?? Under(Environment.SpecialFolder.UserProfile, ".cache");
    }
}
