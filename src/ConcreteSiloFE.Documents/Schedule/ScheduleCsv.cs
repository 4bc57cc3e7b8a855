using System.Text;
using ConcreteSiloFE.Documents.Tables;

namespace ConcreteSiloFE.Documents.Schedule;

/// <summary>Writes schedule.csv.</summary>
internal static class ScheduleCsv
{
    private static readonly ImmutableArray<Column> Columns =
    [
        new("member"),
        new("mark"),
        new("diameter", "mm", 0),
        new("total", "", 0),
        new("length", "mm", 0),
        new("shape"),
        new("mass", "kg", 3),
        new("members", "", 0),
        new("each", "", 0),
        new("a", "mm", 0),
        new("b", "mm", 0),
        new("c", "mm", 0),
        new("d", "mm", 0),
        new("e", "mm", 0),
        new("drawing"),
        new("revision"),
        new("status"),
    ];

    public static void Write(BarSchedule schedule, Stream stream)
    {
        object?[] Cells(ScheduleRow row) =>
            [
                row.Line.Member.Name,
                row.Mark,
                row.Shape.Diameter,
                row.Line.Total,
                row.Shape.Length,
                row.ShapeCode,
                Math.Round(row.Line.Mass, 3),
                row.Line.Member.Count,
                row.Line.NumberInEach,
                row.Shape.A,
                row.Shape.B,
                row.Shape.C,
                row.Shape.D,
                row.Shape.EOrR,
                row.Drawing,
                schedule.Project.TitleBlock.Revision,
                schedule.Status,
            ];

        var table = new Table("Bar schedule", Columns, [.. schedule.Rows.Select(Cells)]);
        stream.Write(Encoding.UTF8.GetBytes(TablePrinter.ToText(table, TableFormat.Csv)));
    }
}
