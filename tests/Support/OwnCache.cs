/// <summary>
/// Keeps the tool that a test starts out of the user's cache. It has no namespace, so that it covers them all.
/// </summary>
[SetUpFixture]
internal sealed class OwnCache
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("silofe-cache-");

    [OneTimeSetUp]
    public void Use() => Environment.SetEnvironmentVariable("SILOFE_CACHE", _folder.FullName);

    [OneTimeTearDown]
    public void Remove() => _folder.Delete(recursive: true);
}
