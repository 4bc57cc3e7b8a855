using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Documents.Input.Templates;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Input;

/// <summary>
/// Seeded damage to valid files gives a result or a refusal with a place, and never any other exception.
/// </summary>
internal sealed class MutationTests
{
    private static readonly int Rounds = Environment.GetEnvironmentVariable("SILOFE_MUTATIONS") == "many" ? 50 : 1;

    private static readonly string[] Pieces =
    [
        "",
        "0",
        "-1",
        "1",
        "2",
        "50",
        "0.05",
        "1e308",
        "1e-320",
        "99999999999",
        "NaN",
        "~",
        "[]",
        "{}",
        "[",
        "}",
        "\"",
        "'",
        ":",
        ": ",
        ",",
        ";",
        "\t",
        "\n",
        "- ",
        "#",
        "&a ",
        "*a",
        "!!map ",
        "? ",
        "|",
        "---\n",
        "%",
        "\\",
        "\0",
        "é",
        "😀",
        "A1",
        "A1-B2",
        "Z99",
        "true",
        "<<: ",
    ];

    [Test]
    public void A_damaged_project_file([Values("block", "rectangular", "ground")] string kind) =>
        Mutate("silo.yaml", File.ReadAllText(KeptProjectTests.PathOf($"{kind}.yaml")), 200, path =>
            ProjectFile.Load(path)
        );

    [Test]
    public void A_damaged_annex() => Mutate("annex.yaml", BuiltInAnnexes.Text("PT"), 150, path => AnnexFile.Read(path));

    [Test]
    public void A_damaged_table() =>
        Mutate("f.csv", "Forces\nid;nx [kN/m];mx\n\"a\";1,5;-2\nb;3;4,25\n", 500, path => TableFile.Read<Forces>(path));

    [Test]
    public void A_damaged_workbook()
    {
        byte[] workbook = ProjectWorkbook.Write(Samples.Load(Samples.Silo));
        Try(
            "silo.xlsx",
            25,
            path => ProjectFile.Load(path),
            random =>
            {
                using var copy = new MemoryStream();
                copy.Write(workbook);
                using (var zip = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
                {
                    using Stream part = zip.Entries[random.Next(zip.Entries.Count)].Open();
                    string xml = new StreamReader(part, leaveOpen: true).ReadToEnd();
                    part.SetLength(0);
                    part.Write(Encoding.UTF8.GetBytes(Damage(xml, random)));
                }

                return copy.ToArray()[..(int)(random.Next(10) == 0 ? random.NextInt64(copy.Length) : copy.Length)];
            }
        );
    }

    private static void Mutate(string name, string text, int count, Action<string> read) =>
        Try(name, count, read, random =>
            Encoding.UTF8.GetBytes(
                Enumerable.Range(0, random.Next(1, 4)).Aggregate(text, (damaged, _) => Damage(damaged, random))
            )
        );

    private static void Try(string name, int count, Action<string> read, Func<Random, byte[]> damaged)
    {
        using var folder = new ScratchFolder();
        folder.Write("pressures.csv", File.ReadAllBytes(KeptProjectTests.PathOf("pressures.csv")));
        int refused = 0;
        for (int seed = 0; seed < count * Rounds; seed++)
        {
            string path = folder.Write(name, damaged(new Random(seed)));
            try
            {
                read(path);
            }
            catch (InputException refusal)
            {
                refused++;
                Assert.That(
                    refusal.Errors,
                    Is.Not.Empty.And.All.Property(nameof(InputError.Location)).Not.Null,
                    $"seed {seed}"
                );
            }
            catch (Exception crash)
            {
                Assert.Fail($"Seed {seed}: {crash}\n{File.ReadAllText(path)}");
            }
        }

        Assert.That(refused, Is.InRange(1, count * Rounds - 1), "Some damage must be harmless, and some not.");
    }

    private static string Damage(string text, Random random)
    {
        string piece = Pieces[random.Next(Pieces.Length)];
        int at = random.Next(text.Length + 1);
        List<string> lines = [.. text.Split('\n')];
        int line = random.Next(lines.Count);
        MatchCollection values = Regex.Matches(text, @"(?<=[:;,>""] ?)[\w./-]+");
        switch (random.Next(8))
        {
            case 0:
                return text.Insert(at, piece);
            case 1:
                return text.Remove(at, Math.Min(random.Next(1, 20), text.Length - at));
            case 2:
                lines.RemoveAt(line);
                return string.Join('\n', lines);
            case 3:
                lines.Insert(random.Next(lines.Count), lines[line]);
                return string.Join('\n', lines);
            default:
                Match? value = values.Count > 0 ? values[random.Next(values.Count)] : null;
                return value is null ? text[..at] : text.Remove(value.Index, value.Length).Insert(value.Index, piece);
        }
    }
}
