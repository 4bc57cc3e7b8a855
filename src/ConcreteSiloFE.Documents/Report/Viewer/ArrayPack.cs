using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace ConcreteSiloFE.Documents.Report.Viewer;

/// <summary>Gathers arrays into one compressed block, which scripts/scene.js unpacks.</summary>
internal sealed class ArrayPack
{
    private readonly List<byte> _bytes = [];

    /// <summary>Adds the values, and says where they are.</summary>
    public JsonObject Add<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        var where = new JsonObject
        {
            ["array"] = typeof(T).Name,
            ["offset"] = _bytes.Count,
            ["length"] = values.Length,
        };
        _bytes.AddRange(MemoryMarshal.AsBytes(values));

        // A script's typed array must start on a multiple of its item's size.
        _bytes.AddRange(new byte[(4 - (_bytes.Count % 4)) % 4]);
        return where;
    }

    public string ToBase64()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, new ZLibCompressionOptions { CompressionLevel = 2 }, leaveOpen: true))
        {
            gzip.Write(CollectionsMarshal.AsSpan(_bytes));
        }

        return Convert.ToBase64String(packed.GetBuffer(), 0, (int)packed.Length);
    }
}
