using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace ConcreteSiloFE.Documents.Workbooks;

/// <summary>
/// Removes the times and random names from a saved workbook, so that the same contents give the same bytes.
/// </summary>
internal static partial class WorkbookPackage
{
    private static readonly DateTimeOffset Epoch = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static Stream AddPart(ZipArchive package, string name)
    {
        ZipArchiveEntry entry = package.CreateEntry(name, CompressionLevel.Optimal);
        entry.LastWriteTime = Epoch;
        return entry.Open();
    }

    public static void CopyReproducibly(MemoryStream saved, Stream output)
    {
        var names = new Dictionary<string, string>();
        string Rename(Match random)
        {
            string folder = random.Value[..(random.Value.IndexOf('/', StringComparison.Ordinal) + 1)];
            names.TryAdd(random.Value, string.Create(CultureInfo.InvariantCulture, $"{folder}part{names.Count + 1}"));
            return names[random.Value];
        }

        using var source = new ZipArchive(saved, ZipArchiveMode.Read, leaveOpen: true);
        using var copy = new MemoryStream();
        using (var target = new ZipArchive(copy, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in source.Entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
            {
                using Stream from = entry.Open();
                using Stream to = AddPart(target, RandomName().Replace(entry.FullName, Rename));
                if (
                    Path.GetExtension(entry.Name) is ".xml" or ".rels" or ".psmdcp"
                    && entry.Name != "sharedStrings.xml"
                )
                {
                    using var reader = new StreamReader(from);
                    string xml = RandomName().Replace(reader.ReadToEnd(), Rename);
                    to.Write(
                        Encoding.UTF8.GetBytes(RepeatedRows().Replace(Timestamp().Replace(xml, ""), "$1$$$2:$$$3<"))
                    );
                }
                else
                {
                    from.CopyTo(to);
                }
            }
        }

        copy.WriteTo(output);
    }

    [GeneratedRegex("""R(?<="R)[0-9a-f]{16}(?=")|core-properties/[0-9a-f]{32}(?=\.psmdcp)""")]
    private static partial Regex RandomName();

    /// <summary>ClosedXML writes the rows that repeat on every page as 1:7, and LibreOffice takes only $1:$7.</summary>
    [GeneratedRegex("""(_xlnm\.Print_Titles"[^<]*!)([0-9]+):([0-9]+)<""")]
    private static partial Regex RepeatedRows();

    [GeneratedRegex("<dcterms:(created|modified)[^>]*>[^<]*</dcterms:(created|modified)>")]
    private static partial Regex Timestamp();
}
