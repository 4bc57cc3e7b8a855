using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Projects;
using nietras.SeparatedValues;

namespace ConcreteSiloFE.Documents.Issues;

/// <summary>Writes marks.json, and finds the marks of an earlier issue.</summary>
internal static class RegisterFile
{
    public const string Name = "marks.json";

    /// <summary>Issues from before marks.json have their marks here alone.</summary>
    private const string Schedule = "schedule.csv";

    private const string WayOut =
        "Nothing was written. Restore it, name another issue with --previous, or use --new-marks.";
    private const int Format = 1;

    private static readonly string[] Sizes = ["a", "b", "c", "d", "e"];

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",
        IgnoreReadOnlyProperties = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static void Write(MarkRegister register, Stream stream) =>
        JsonSerializer.Serialize(stream, new SealedRegister(Format, register, Checksum(register)), Json);

    /// <summary>The marks of the issue in a folder; null if it holds none, and need not.</summary>
    /// <exception cref="InputException">The issue is damaged, is of another project, or is missing.</exception>
    public static MarkRegister? Read(string folder, Project? project, bool mustExist)
    {
        (string path, string schedule) = (Path.Combine(folder, Name), Path.Combine(folder, Schedule));
        MarkRegister? register =
            File.Exists(path) ? FromJson(path)
            : File.Exists(schedule) ? FromSchedule(schedule, mustExist)
            : null;
        if (register is null && mustExist)
        {
            throw InputFile.Refusal(folder, $"--previous needs the output folder of a run, with its {Name}.");
        }

        if (project is not null && register?.IsOf(project) == false)
        {
            string job = register.Job is null ? "" : $", job {register.Job}";
            throw InputFile.Refusal(
                path,
                $"This issue is of another project (\"{register.Name}\"{job}), and nothing was written. "
                    + "Name another folder, or use --new-marks. "
                    + $"If the project was renamed, correct name and job in {Name}."
            );
        }

        return register;
    }

    /// <summary>Of the marks alone, so that the name of a project can be corrected by hand.</summary>
    private static string Checksum(MarkRegister register)
    {
        IEnumerable<string> lines = register.Marks.Select(mark =>
            FormattableString.Invariant($"{mark.Mark}|{mark.Bar}|{mark.Total}|{mark.Before}")
        );
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))));
    }

    private static InputException Damaged(string path, string cause) =>
        InputFile.Refusal(path, $"The previous issue is damaged: {cause}. {WayOut}");

    /// <summary>Not as an input, since the next issue may take its place.</summary>
    private static byte[] BytesOf(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            byte[] bytes =
                file.Length <= InputLimits.WorkbookBytes
                    ? new byte[file.Length]
                    : throw Damaged(path, "it is far too large");
            file.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw InputFile.Refusal(path, $"The previous issue cannot be read. {error.Message}");
        }
    }

    private static MarkRegister FromJson(string path)
    {
        SealedRegister? file;
        try
        {
            using var bytes = new MemoryStream(BytesOf(path));
            file = JsonSerializer.Deserialize<SealedRegister>(bytes, Json);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw Damaged(path, "this is not a whole list of marks");
        }

        if (file is not { Format: Format, Issue.Marks: { IsDefault: false } marks } || marks.Any(mark => mark is null))
        {
            throw Damaged(path, "this is not a list of marks that this version reads");
        }

        return file.Checksum == Checksum(file.Issue) && IsOneToOne(marks)
            ? file.Issue
            : throw Damaged(path, "its marks have been changed since it was written");
    }

    private static bool IsOneToOne(IReadOnlyList<RegisteredMark> marks) =>
        marks.DistinctBy(mark => mark.Mark).Count() == marks.Count
        && marks.DistinctBy(mark => mark.Bar).Count() == marks.Count;

    private static MarkRegister? FromSchedule(string path, bool mustBeOurs)
    {
        string text = Encoding.UTF8.GetString(BytesOf(path)).TrimStart('\uFEFF');
        if (!text.StartsWith("member,mark,diameter,", StringComparison.Ordinal))
        {
            return mustBeOurs ? throw Damaged(path, "this is not a bar schedule") : null;
        }

        List<RegisteredMark> rows = [];
        string revision = "";
        try
        {
            using SepReader reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromText(text);
            foreach (SepReader.Row row in reader)
            {
                rows.Add(MarkOf(row));
                revision = row["revision"].ToString();
            }
        }
        catch (Exception error)
            when (error is FormatException or OverflowException or InvalidDataException or KeyNotFoundException)
        {
            throw Damaged(path, FormattableString.Invariant($"row {rows.Count + 2} cannot be read"));
        }

        RegisteredMark[] marks =
        [
            .. rows.GroupBy(row => (row.Mark, row.Bar))
                .Select(same => same.First() with { Total = same.Sum(row => row.Total) })
                .OrderBy(mark => mark.Mark),
        ];
        return IsOneToOne(marks)
            ? new MarkRegister(null, null, revision, null, [.. marks])
            : throw Damaged(path, "a mark stands for two bars, or a bar has two marks");
    }

    private static RegisteredMark MarkOf(SepReader.Row row)
    {
        static int Whole(ReadOnlySpan<char> text) => int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);
        (int mark, int code) = (Whole(row["mark"].Span), Whole(row["shape"].Span));
        string label = Detailing.BarMark.Label(code);
        string bar = MarkRegister.Describe(
            Whole(row["diameter"].Span),
            label,
            Whole(row["length"].Span),
            row[Sizes].ToStringsArray()
        );

        // Its angles are not known, so no new bar can be shown to be the same.
        bar = code == 99 ? FormattableString.Invariant($"{bar} as mark {mark}") : bar;
        return new RegisteredMark(mark, bar, Whole(row["total"].Span), 0);
    }

    private sealed record SealedRegister(int Format, MarkRegister Issue, string Checksum);
}
