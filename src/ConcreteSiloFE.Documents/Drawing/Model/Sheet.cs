namespace ConcreteSiloFE.Documents.Drawing.Model;

/// <summary>A sheet of paper lying on its side, in mm.</summary>
internal sealed record Paper(string Name, double Width, double Height)
{
    /// <summary>Width of the strip on the right that holds the notes and the title block.</summary>
    public const double StripWidth = 130;

    public static readonly Paper A3 = new("A3", 420, 297);
    public static readonly Paper A2 = new("A2", 594, 420);
    public static readonly Paper A1 = new("A1", 841, 594);
    public static readonly Paper A0 = new("A0", 1189, 841);

    /// <summary>The frame of EN ISO 5457, with its wider filing margin.</summary>
    public Box Frame => new(20, 10, Width - 10, Height - 10);

    public Box Strip => Frame with { Left = Frame.Right - StripWidth };

    /// <summary>The room for views, with their dimensions, call-outs and titles.</summary>
    public Box Room => (Frame with { Right = Strip.Left }).Grown(-6);
}

/// <summary>A finished drawing. In a DXF file, the views at 1 : <paramref name="Scale"/> are full size.</summary>
internal sealed record Sheet(string Number, string Title, Paper Paper, double Scale, ImmutableArray<Entity> Entities)
{
    /// <summary>The file's name, without an extension.</summary>
    public required string FileName { get; init; }

    /// <summary>The bar marks that are called out, once for each call-out.</summary>
    public ImmutableArray<string> Marks { get; init; } = [];

    /// <summary>The members whose bars are shown.</summary>
    public ImmutableArray<string> Members { get; init; } = [];

    public IEnumerable<Text> Texts => Entities.SelectMany(entity => entity.Exploded()).OfType<Text>();
}
