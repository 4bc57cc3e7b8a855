using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Messages;

internal enum NoticeKind
{
    Warning,

    /// <summary>A part or a rule that applies, but that the program does not cover.</summary>
    NotChecked,

    /// <summary>A choice that the program made for the user.</summary>
    Assumption,
}

/// <summary>Something that whoever signs for the results must be told.</summary>
internal sealed record Notice(NoticeKind Kind, Phrase Text)
{
    /// <summary>The entry of the catalogue, for what is not checked.</summary>
    public Omission? Omission { get; private init; }

    /// <summary>A warning that the verdict may be wrong. It comes first, and is shown beside the verdict.</summary>
    public bool CastsDoubt { get; private init; }

    public static Notice Doubt(FormattableString text) => Warning(text) with { CastsDoubt = true };

    public static Notice Warning(FormattableString text) => new(NoticeKind.Warning, Phrase.Of(text));

    public static Notice NotChecked(Omission what, FormattableString text) => NotChecked(what, Phrase.Of(text));

    public static Notice NotChecked(Omission what, Phrase text) => new(NoticeKind.NotChecked, text) { Omission = what };

    public static Notice Assumption(FormattableString text) => new(NoticeKind.Assumption, Phrase.Of(text));
}
