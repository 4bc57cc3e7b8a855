using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Binding;

/// <summary>Finds the key that a typed name stands for.</summary>
internal static class KeyNames
{
    public static KeyInfo? Find(Type record, string typed)
    {
        ImmutableArray<KeyInfo> keys = KeyInfo.AllOf(record);
        return keys.FirstOrDefault(key => key.Name == typed)
            ?? keys.FirstOrDefault(key => Spelling.Match(typed, [key.Name, .. key.Rules.Aliases]) is not null);
    }

    /// <summary>
    /// The key at a dotted path, such as <c>support.beam.width</c>, with the path as the reference spells it.
    /// </summary>
    public static (KeyInfo Key, string Path)? FindPath(Type record, string typed)
    {
        string[] parts = typed.Split('.', 2);
        return (Find(record, parts[0]), parts.Length) switch
        {
            ({ } key, 1) => (key, key.Name),
            ({ Shape.Kind: ValueKind.Section } key, _) when FindPath(key.Shape.Type, parts[1]) is var (inner, path) => (
                inner,
                KeyInfo.Join(key.Name, path)
            ),
            _ => null,
        };
    }

    /// <summary>Every key of a record and of its sections, each section before its keys.</summary>
    public static IEnumerable<(KeyInfo Key, string Path)> AllPaths(Type record, string path = "")
    {
        foreach (KeyInfo key in KeyInfo.AllOf(record))
        {
            string own = KeyInfo.Join(path, key.Name);
            yield return (key, own);
            foreach (
                (KeyInfo, string) inner in key.Shape.Kind == ValueKind.Section ? AllPaths(key.Shape.Type, own) : []
            )
            {
                yield return inner;
            }
        }
    }

    /// <summary>
    /// Why a name is no key of <paramref name="record"/>, and where in <paramref name="root"/> it would be one.
    /// </summary>
    public static string Unknown(string typed, Type record, Type root)
    {
        string[] names = [.. KeyInfo.AllOf(record).Select(key => key.Name)];
        string[] homes =
        [
            .. AllPaths(root)
                .Where(item => Spelling.Match(typed, [item.Key.Name]) is not null)
                .Select(item => item.Path),
        ];
        string hint = Spelling.Suggestion(typed, names);
        if (hint.Length == 0 && homes.Length > 0)
        {
            hint = $" It is known as {string.Join(" or ", homes)}: check its section and indentation.";
        }

        return $"{Spelling.Quote(typed)} is not a known key here.{hint} Allowed: {string.Join(", ", names)}.";
    }
}
