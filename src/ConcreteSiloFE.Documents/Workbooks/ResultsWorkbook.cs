using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Workbooks;

/// <summary>Writes results.xlsx: a page of conventions, and then the tables.</summary>
internal static class ResultsWorkbook
{
    private static readonly ImmutableArray<object?[]> Conventions =
    [
        ["levels", "Up from the top of the foundation."],
        ["angles", "Anticlockwise from +x, about the cell's centre."],
        ["nh, nv, nhv", "Hoop, vertical and in-plane shear forces. Tension is positive."],
        ["mh, mv", "They stress the hoop and the vertical bars, and are positive with the outer face in tension."],
        ["shared walls", "A wall between two cells has its inner face towards the cell that it is listed under."],
        ["slabs", "Hoop is x, vertical is y, and the outer face is the top."],
        ["columns and beams", "x runs along the member, and z along its depth: upwards in a beam."],
        ["forces", "The extremes over all fill patterns, in each band of the cells that share their bars."],
        ["factors", "The forces in one row act together, under this sum of load cases."],
        ["reactions", "They act on the silo, along the global axes. Moments are about x, y on top of the foundation."],
        ["load resultants", "Moments are about the origin."],
    ];

    public static void Write(SiloResult result, IEnumerable<Table> tables, Stream stream)
    {
        object?[][] verdict =
        [
            ["status", result.IssueStatus.ToString()],
            ["verdict", result.StatusKey],
            .. result.DoubtNotices.Select(doubt => new object?[] { "warning", doubt.Text.ToString() }),
        ];
        Write(result.Analysis.Project, tables, stream, verdict);
    }

    public static void Write(Project project, IEnumerable<Table> tables, Stream stream, params object?[][] verdict)
    {
        var about = new Table(
            "About",
            [new("item"), new("meaning")],
            [
                ["project", project.Name],
                .. verdict,
                .. Conventions,
            ]
        );
        TableWorkbook.Write([about, .. tables.Where(table => table.Rows.Length > 0)], stream);
    }
}
