using System.Globalization;
using System.Text;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Exchange;

namespace ConcreteSiloFE.Documents.Schedule;

/// <summary>Writes schedule.abs for bending machines: a BVBS record of a flat shape (BF2D) for each mark.</summary>
internal static class BvbsWriter
{
    private const int LongestField = 40;

    public static void Write(BarSchedule schedule, Stream stream)
    {
        Projects.TitleBlock block = schedule.Project.TitleBlock;
        string job = string.IsNullOrWhiteSpace(block.Job) ? schedule.Project.Name : block.Job;

        // The format has no field for a status. The job's is the one that every tag shows.
        job = schedule.Stamp is { } stamp ? $"{stamp} {job}" : job;
        foreach (
            IGrouping<int, ScheduleRow> mark in schedule.Rows.GroupBy(row => row.Line.Mark).OrderBy(same => same.Key)
        )
        {
            ScheduleRow row = mark.First();
            BarShape shape = row.Shape;
            FormattableString[] header =
            [
                $"j{Field(job)}",
                $"r{Field(row.Drawing)}",
                $"i{Field(block.Revision)}",
                $"p{row.Mark}",
                $"l{shape.Length}",
                $"n{mark.Sum(same => same.Line.Total)}",
                $"e{shape.Mass:0.000}",
                $"d{shape.Diameter}",
                $"g{Field(schedule.Project.Steel.Grade)}",
                $"s{shape.Mandrel}",
                $"v{Field(block.DrawnBy)}",
            ];
            IEnumerable<FormattableString> geometry = shape.Legs.SelectMany(Geometry);
            stream.Write(Encoding.ASCII.GetBytes(Sealed($"BF2D@H{Join(header)}G{Join(geometry)}") + "\r\n"));
        }
    }

    /// <summary>The record with its checksum.</summary>
    public static string Sealed(string record) =>
        string.Create(CultureInfo.InvariantCulture, $"{record}C{96 - ((record.Sum(letter => letter) + 'C') % 32)}@");

    // In the guideline's fourth example, an arc of r400 and w90 is 628 mm long: the length is r times the angle.
    private static FormattableString[] Geometry(BarLeg leg) =>
        leg.Radius > 0
            ? [$"r{leg.Radius}", $"w{double.RadiansToDegrees((double)leg.Length / leg.Radius):0.##}", $"w{leg.Turn}"]
            : [$"l{leg.Length}", $"w{leg.Turn}"];

    private static string Join(IEnumerable<FormattableString> fields) =>
        string.Concat(fields.Select(field => FormattableString.Invariant(field) + "@"));

    /// <summary>Printable ASCII without the separator. Letters lose their accents.</summary>
    private static string Field(string? text)
    {
        IEnumerable<char> letters = AsciiText
            .Of(PlainText.OneLine(text ?? ""))
            .Select(letter => letter is '@' or > '~' ? '_' : letter);
        return string.Concat(letters.Take(LongestField));
    }
}
