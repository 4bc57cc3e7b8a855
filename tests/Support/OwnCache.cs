/// <summary>Keeps the tool that a test starts out of the user's cache. It has no namespace, so that it covers them all.</summary>
[SetUpFixture]
internal sealed class OwnCache : IDisposable
{
    private readonly ScratchFolder _folder = new();

    [OneTimeSetUp]
    public void Use() => Environment.SetEnvironmentVariable("SILOFE_CACHE", _folder.Root);

    public void Dispose() => _folder.Dispose();
}
