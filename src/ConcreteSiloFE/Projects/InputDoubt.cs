using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Projects;

/// <summary>A warning that a key, or the table under it, may not have been read as it was meant.</summary>
internal sealed record InputDoubt(string Key, Notice Warning);
