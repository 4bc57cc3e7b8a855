using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Projects;

/// <summary>One mistake in the input.</summary>
/// <param name="Key">
/// The key's path, such as <c>cells.pitch</c> or <c>loads[1].on</c> (lists count from 1); empty if there is none.
/// </param>
/// <param name="Message">What was found, and what is allowed.</param>
public sealed record InputError(string Key, string Message)
{
    /// <summary>The file with its line or cell, where the input came from a file.</summary>
    public string? Location { get; init; }

    /// <summary>The mistake of a word that is none of the choices. It suggests the nearest.</summary>
    public static InputError UnknownChoice(string key, string found, IEnumerable<string> choices) =>
        new(key, KeyChecks.UnknownChoice(found, [.. choices]));

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(": ", new[] { Location, Key, Message }.Where(part => !string.IsNullOrEmpty(part)));
}

/// <summary>The input was refused, and nothing was computed or written.</summary>
public sealed class InputException : Exception
{
    /// <summary>Refuses an input for these mistakes.</summary>
    public InputException(params IEnumerable<InputError> errors) => Errors = [.. errors];

    /// <summary>Every mistake that was found.</summary>
    public IReadOnlyList<InputError> Errors { get; }

    /// <inheritdoc/>
    public override string Message => string.Join(Environment.NewLine, Errors);

    internal static InputException For(string key, string message) => new(new InputError(key, message));

    internal static void ThrowIfAny(IReadOnlyList<InputError> errors)
    {
        if (errors.Count > 0)
        {
            throw new InputException(errors);
        }
    }
}
