namespace ConcreteSiloFE.Projects.Keys;

/// <summary>A public property that only stands for a key of another type, so that host programs keep working.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NoKeyAttribute : Attribute;
