using ConcreteSiloFE.Checks;

namespace ConcreteSiloFE;

/// <summary>
/// One rule at the place where it governs. Its texts are for people, and may change between versions.
/// </summary>
public sealed class CheckResult
{
    private readonly Check _check;

    internal CheckResult(Check check) => _check = check;

    /// <summary>What is checked.</summary>
    public string Title => _check.Subject is { } subject ? $"{_check.Title} ({subject})" : _check.Title;

    /// <summary>The standard and its clause; empty for a rule of mechanics.</summary>
    public string Clause => _check.Clause.ToString();

    /// <summary>The part, cell, level and angle.</summary>
    public string Place => _check.Place.ToString();

    /// <summary>The governing combination of actions, if the check has one.</summary>
    public string? Combination => _check.Combination?.Name;

    /// <summary>Effect over resistance.</summary>
    public double Utilisation => _check.Utilisation;

    /// <summary>Whether it holds.</summary>
    public bool Passes => !_check.Fails;

    /// <summary>What would help, where it fails.</summary>
    public string? Advice => _check.Advice?.ToString();

    internal Check Check => _check;
}
