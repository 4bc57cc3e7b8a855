using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Report.Pages;

/// <summary>Something to show on a page. Each kind is laid out by its template under <c>blocks/</c>.</summary>
internal abstract record Block;

/// <summary>A heading within a section. Level 1 is the highest.</summary>
internal sealed record Heading(Phrase Text, int Level = 1) : Block;

internal sealed record Paragraph(Phrase Text) : Block
{
    public static Paragraph Of(FormattableString text) => new(Phrase.Of(text));
}

internal sealed record Bullets(ImmutableArray<Phrase> Items) : Block;

/// <summary>Steps, each with its clause, formula, numbers and result.</summary>
internal sealed record Calculation(Phrase Title, ImmutableArray<Step> Steps) : Block;

/// <summary>Blocks that stay folded on screen until asked for. They are printed in full.</summary>
internal sealed record Fold(Phrase Title, ImmutableArray<Block> Blocks) : Block
{
    public bool StartsOpen { get; init; }

    /// <summary>The name by which a <see cref="Link"/> finds it.</summary>
    public string? Id { get; init; }
}

/// <summary>A cell of a table that leads to a <see cref="Fold"/>.</summary>
internal sealed record Link(Phrase Text, string Id);

/// <summary>A cell of a table that holds a symbol, named as in a formula.</summary>
internal sealed record Symbol(string Name);

/// <summary>A cell of a table that holds a key or a value as it is typed in the project.</summary>
internal sealed record Typed(string Text, string Unit = "");

/// <summary>Figures side by side.</summary>
internal sealed record Gallery(ImmutableArray<Block> Blocks) : Block;

/// <summary>A finished SVG picture, such as a sheet of drawings.</summary>
internal sealed record Picture(Phrase Title, string Svg) : Block
{
    /// <summary>The name of the paper that a sheet is printed on, such as A1.</summary>
    public string? Paper { get; init; }
}

/// <summary>How a row stands out.</summary>
internal enum Mark
{
    None,
    Governs,
    Fails,
    Assumed,
}

/// <summary>
/// The head of a column. Words that start with $ are a symbol: <c>$p_h</c>. Negative decimals give four digits.
/// </summary>
internal sealed record Head(string Words, string Unit = "", int Decimals = 2)
{
    /// <summary>The words are a key of our files, and are not translated.</summary>
    public bool IsKey { get; init; }
}

/// <summary>
/// A row. Text stays as it is; a <see cref="Phrase"/> or an enum is translated; a <see cref="Clause"/> shows its
/// standing.
/// </summary>
internal sealed record Row(params object?[] Cells)
{
    public Mark Mark { get; init; }
}

internal sealed record Grid(Phrase Title, ImmutableArray<Head> Heads, ImmutableArray<Row> Rows) : Block
{
    /// <summary>A table that a command prints, under its own keys.</summary>
    public static Grid From(Table table) =>
        new(
            Language.Words(table.Title),
            [.. table.Columns.Select(column => new Head(column.Key.Replace('_', ' '), column.Unit, column.Decimals))],
            [.. table.Rows.Select(cells => new Row([.. cells.Select(Translatable)]))]
        );

    private static object? Translatable(object? cell) => cell is string name ? Phrase.Of($"{name}") : cell;
}

/// <summary>The clause of a check, and what else its working rests on.</summary>
/// <param name="Weaker">The lowest standing among its steps, if that is lower than the clause's own.</param>
internal sealed record Basis(Clause Clause, Standing? Weaker, bool UsesOwnRules);
