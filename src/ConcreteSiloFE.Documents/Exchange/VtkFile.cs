using System.Security;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Documents.Exchange;

/// <summary>
/// Writes a grid in the two forms that ParaView tells apart by extension: XML (.vtu) and legacy (.vtk).
/// </summary>
internal static class VtkFile
{
    public static void WriteXml(VtkGrid grid, Stream stream)
    {
        using var file = new RecordWriter(stream, " ");
        file.Line("""<?xml version="1.0" encoding="UTF-8"?>""");
        file.Line("""<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian"><UnstructuredGrid>""");
        file.Keyword($"""<Piece NumberOfPoints="{grid.Points.Length}" NumberOfCells="{grid.Cells.Length}">""");
        file.Line("<Points>");
        Array("Float64", "points", 3, grid.Points.Cast<object>());
        file.Line("</Points><Cells>");
        int end = 0;
        Array("Int32", "connectivity", 1, grid.Cells.Select(cell => cell.Nodes));
        Array("Int32", "offsets", 1, grid.Cells.Select(cell => (object)(end += cell.Nodes.Length)));
        Array("UInt8", "types", 1, grid.Cells.Select(cell => (object)cell.Type));
        file.Line("</Cells><PointData>");
        grid.PointFields.ForEach(field => Array("Float64", field.Name, field.Components, Tuples(field)));
        file.Line("</PointData><CellData>");
        grid.CellFields.ForEach(field => Array("Float64", field.Name, field.Components, Tuples(field)));
        file.Line("</CellData></Piece></UnstructuredGrid></VTKFile>");

        void Array(string type, string name, int components, IEnumerable<object> tuples)
        {
            string escaped = SecurityElement.Escape(
                string.Concat(name.Select(letter => char.IsControl(letter) ? ' ' : letter))
            );
            file.Keyword(
                $"""<DataArray type="{type}" Name="{escaped}" NumberOfComponents="{components}" format="ascii">"""
            );
            WriteAll(file, tuples);
            file.Line("</DataArray>");
        }
    }

    public static void WriteLegacy(VtkGrid grid, Stream stream)
    {
        using var file = new RecordWriter(stream, " ");
        file.Line("# vtk DataFile Version 3.0");
        file.Line($"ConcreteSiloFE: {RecordWriter.Plain(grid.Title)}");
        file.Line("ASCII");
        file.Line("DATASET UNSTRUCTURED_GRID");
        file.Record("POINTS", grid.Points.Length, "double");
        WriteAll(file, grid.Points.Cast<object>());
        file.Record("CELLS", grid.Cells.Length, grid.Cells.Sum(cell => cell.Nodes.Length + 1));
        WriteAll(file, grid.Cells.Select(cell => cell.Nodes.Prepend(cell.Nodes.Length)));
        file.Record("CELL_TYPES", grid.Cells.Length);
        WriteAll(file, grid.Cells.Select(cell => (object)cell.Type));
        Fields("POINT_DATA", grid.Points.Length, grid.PointFields);
        Fields("CELL_DATA", grid.Cells.Length, grid.CellFields);

        void Fields(string where, int count, List<VtkField> fields)
        {
            file.Record(where, count);
            file.Record("FIELD", "results", fields.Count);
            foreach (VtkField field in fields)
            {
                // The legacy reader decodes percent escapes in names.
                file.Record(Uri.EscapeDataString(field.Name), field.Components, count, "double");
                WriteAll(file, Tuples(field));
            }
        }
    }

    private static IEnumerable<object> Tuples(VtkField field) =>
        field.Components == 1
            ? field.Values.Cast<object>()
            : field.Values.Chunk(3).Select(v => (object)new Vec3(v[0], v[1], v[2]));

    private static void WriteAll(RecordWriter file, IEnumerable<object> tuples)
    {
        foreach (object tuple in tuples)
        {
            file.Record(tuple);
        }
    }
}
