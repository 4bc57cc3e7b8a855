using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Documents.Input;

/// <summary>A piece of any input file before it is given a meaning, with its file and line or cell.</summary>
internal abstract record InputNode(string Location);

/// <summary>One value, as it was typed.</summary>
internal sealed record ScalarNode(string Location, string Text) : InputNode(Location)
{
    /// <summary>The value of a workbook cell that holds a number, which needs no parsing.</summary>
    public double? Number { get; init; }

    /// <summary>The unit that stands beside the value or at the head of its column.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Why a workbook cell has no usable value.</summary>
    public string? Problem { get; init; }

    public bool IsDate { get; init; }

    /// <summary>
    /// Spreadsheets write semicolons where the comma is the decimal mark, so that a point may group thousands.
    /// </summary>
    public bool IsBetweenSemicolons { get; init; }

    /// <summary>YAML's explicit <c>null</c>, which leaves a key out.</summary>
    public bool IsNull { get; init; }

    public bool IsBlank => Text.Length == 0 && Problem is null;
}

internal sealed record ListNode(string Location, IReadOnlyList<InputNode> Items) : InputNode(Location)
{
    /// <summary>Warnings about the units of the table that it was read from.</summary>
    public ImmutableArray<Notice> Doubts { get; init; } = [];
}

internal sealed record MapNode(string Location, IReadOnlyList<MapEntry> Entries) : InputNode(Location);

internal sealed record MapEntry(string Name, string Location, InputNode Value);
