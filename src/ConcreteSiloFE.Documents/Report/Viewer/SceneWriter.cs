using System.Text.Json.Nodes;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Documents.Report.Viewer;

/// <summary>
/// Packs a scene for the viewer's scripts. Values take 16 bits, which is finer than the digits that are shown.
/// </summary>
internal sealed class SceneWriter(Scene scene, Language language)
{
    private const double LargestStored = 32000;

    private readonly double?[] _values = new double?[scene.Tiles.Length];
    private readonly ArrayPack _pack = new();
    private readonly CombinationPack _combinations = new(scene, language);

    public TemplateData Write()
    {
        var places = new Numbering<ScenePiece>(ReferenceEqualityComparer.Instance);
        var parts = new Numbering<string>();
        var index = new JsonObject
        {
            ["nodes"] = _pack.Add<float>(Components(scene.Nodes, value => (float)value)),
            ["spots"] = _pack.Add<int>(
                Components([.. scene.Tiles.Select(tile => tile.Spot)], value => (int)Math.Round(1000 * value))
            ),
            ["corners"] = _pack.Add<int>([
                .. scene.Tiles.SelectMany(tile => new[] { tile.N1, tile.N2, tile.N3, tile.N4 }),
            ]),
            ["place"] = _pack.Add<int>([.. scene.Tiles.Select(tile => places.Of(tile.Piece))]),
            ["part"] = _pack.Add<byte>([.. scene.Tiles.Select(tile => (byte)parts.Of(tile.Piece.Part))]),
            ["places"] = new JsonArray([.. places.Items.Select(Describe)]),
            ["parts"] = new JsonArray([
                .. parts.Items.Select(part => new JsonObject { ["key"] = part, ["name"] = language.Say(part) }),
            ]),
            ["fields"] = new JsonArray([.. scene.Fields.Select(Pack).OfType<JsonObject>()]),
            ["shapes"] = new JsonArray([.. scene.Shapes.Select(Pack).OfType<JsonObject>()]),
            ["combinations"] = _combinations.WriteTo(_pack),
            ["compartments"] = scene.Compartments.Length,
            ["cells"] = new JsonArray([
                .. scene.Cells.Select(cell => new JsonObject
                {
                    ["name"] = cell.Name,
                    ["x"] = cell.Centre.X,
                    ["y"] = cell.Centre.Y,
                }),
            ]),
            ["words"] = new JsonObject
            {
                ["displacement"] = language.Say("Displacement"),
                ["level"] = language.Say("level"),
                ["range"] = language.Say("Range in view"),
            },
        };

        // The default encoder writes < as \u003C, so no name can close the script element.
        return new TemplateData { ["index_html"] = index.ToJsonString(), ["data_html"] = _pack.ToBase64() };
    }

    private static T[] Components<T>(ImmutableArray<Vec3> vectors, Func<double, T> store)
    {
        var stored = new T[3 * vectors.Length];
        for (int index = 0; index < vectors.Length; index++)
        {
            Vec3 vector = vectors[index];
            (stored[3 * index], stored[(3 * index) + 1], stored[(3 * index) + 2]) = (
                store(vector.X),
                store(vector.Y),
                store(vector.Z)
            );
        }

        return stored;
    }

    private JsonObject Describe(ScenePiece place) =>
        new()
        {
            ["name"] = language.Say(place.Name),
            ["centre"] = place.Centre is { } centre ? new JsonArray(centre.X, centre.Y) : null,
        };

    private JsonObject? Pack(ResultField field)
    {
        double largest = -1;
        for (int tile = 0; tile < _values.Length; tile++)
        {
            _values[tile] = field.ValueAt(tile);
            largest = _values[tile] is { } known ? Math.Max(largest, Math.Abs(known)) : largest;
        }

        if (largest < 0)
        {
            return null;
        }

        // A step of the last digit shown, or a round multiple of it, keeps limits such as 1.00 exact and packs well.
        double step = Math.Pow(10, -field.Decimals);
        step *= Math.Max(1, Math.Ceiling(Math.Min(largest, field.Limit * 100 ?? 1e9) / step / LargestStored));
        var notes = new Numbering<string>();
        return new JsonObject
        {
            ["group"] = language.Say(field.Group),
            ["name"] = language.Say(field.Name),
            ["unit"] = field.Unit,
            ["decimals"] = field.Decimals,
            ["limit"] = field.Limit,
            ["step"] = step,
            ["values"] = _pack.Add<short>(
                Array.ConvertAll(_values, value =>
                    value is { } known ? Store(known, step, field.Limit) : short.MinValue
                )
            ),
            ["governing"] = field.GoverningAt is null
                ? null
                : _pack.Add<int>(_combinations.NumbersOf(field.GoverningAt)),
            ["note"] = field.NoteAt is null
                ? null
                : _pack.Add<short>([.. _values.Select((_, tile) => (short)notes.Of(field.NoteAt(tile) ?? ""))]),
            ["notes"] = new JsonArray([.. notes.Items.Select(note => JsonValue.Create(language.Say(note)))]),
        };
    }

    /// <summary>A value that fails stays a step above its limit, so that it never shows as passing.</summary>
    private static short Store(double value, double step, double? limit)
    {
        double kept = value > limit ? Math.Max(value, limit.Value + step) : value;
        return (short)Math.Clamp(Math.Round(kept / step), -LargestStored, LargestStored);
    }

    private JsonObject? Pack(Shape shape)
    {
        double step = shape.Moves.Max(move => move.Length) / LargestStored;
        return step <= 0
            ? null
            : new JsonObject
            {
                ["name"] = language.Say(shape.Name),
                ["step"] = step,
                ["moves"] = _pack.Add<short>(Components(shape.Moves, value => (short)Math.Round(value / step))),
            };
    }
}
