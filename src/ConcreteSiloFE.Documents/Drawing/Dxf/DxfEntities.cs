using System.Globalization;
using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Dxf;

/// <summary>
/// The BLOCKS and ENTITIES sections. Model space is the sheet enlarged by its scale, so that the main views are full
/// size.
/// </summary>
internal sealed class DxfEntities
{
    private readonly DxfHandles handles;
    private readonly double scale;
    private readonly List<(string Name, string Handle)> blockRecords = [];
    private int dimensions;

    public DxfEntities(Sheet sheet, DxfHandles handles)
    {
        this.handles = handles;
        scale = sheet.Scale;
        Define("*Model_Space", DxfHandles.ModelSpace, []);
        Define("*Paper_Space", DxfHandles.PaperSpace, []);
        foreach (Entity entity in sheet.Entities)
        {
            Write(Entities, entity, DxfHandles.ModelSpace);
        }

        // The first viewport of a layout stands for the paper itself.
        Viewport(sheet.Paper, id: 1, magnification: 1);
        Viewport(sheet.Paper, id: 2, magnification: scale);
    }

    public DxfTags Blocks { get; } = new();

    public DxfTags Entities { get; } = new();

    public IReadOnlyList<(string Name, string Handle)> BlockRecords => blockRecords;

    private void Define(string name, string record, IEnumerable<Entity> content)
    {
        blockRecords.Add((name, record));
        var block = new DxfTags();
        Start(block, "BLOCK", record, "0", "AcDbBlockBegin")
            .Add(2, name)
            .Add(70, name.StartsWith("*D", StringComparison.Ordinal) ? 1 : 0)
            .Point3(10, default)
            .Add(3, name)
            .Add(1, "");
        foreach (Entity entity in content)
        {
            Write(block, entity, record);
        }

        Blocks.Add(Start(block, "ENDBLK", record, "0", "AcDbBlockEnd"));
    }

    private DxfTags Start(DxfTags tags, string type, string owner, string layer, string subclass)
    {
        tags.Start(type, handles.Next(), owner).Subclass("AcDbEntity");
        return (owner == DxfHandles.PaperSpace ? tags.Add(67, 1) : tags).Add(8, layer).Subclass(subclass);
    }

    private void Write(DxfTags tags, Entity entity, string owner)
    {
        DxfTags Begin(string type, string subclass) => Start(tags, type, owner, entity.Layer.Name, subclass);
        switch (entity)
        {
            case Line line:
                Begin("LINE", "AcDbLine").Point3(10, scale * line.From).Point3(11, scale * line.To);
                break;
            case Arc { IsCircle: true } circle:
                Begin("CIRCLE", "AcDbCircle").Point3(10, scale * circle.Centre).Add(40, scale * circle.Radius);
                break;
            case Arc arc:
                Begin("ARC", "AcDbCircle")
                    .Point3(10, scale * arc.Centre)
                    .Add(40, scale * arc.Radius)
                    .Subclass("AcDbArc")
                    .Add(50, arc.Start)
                    .Add(51, (arc.Start + arc.Sweep) % 360);
                break;
            case Polyline polyline:
                Begin("LWPOLYLINE", "AcDbPolyline").Add(90, polyline.Points.Length).Add(70, polyline.Closed ? 1 : 0);
                polyline.Points.ToList().ForEach(point => tags.Point2(10, scale * point));
                break;
            case Dot dot:
                // A ring of two half circles, as wide as the dot's radius.
                Begin("LWPOLYLINE", "AcDbPolyline")
                    .Add(90, 2)
                    .Add(70, 1)
                    .Add(43, scale * dot.Radius)
                    .Point2(10, scale * (dot.Centre - (dot.Radius / 2, 0)))
                    .Add(42, 1.0)
                    .Point2(10, scale * (dot.Centre + (dot.Radius / 2, 0)))
                    .Add(42, 1.0);
                break;
            case Triangle triangle:
                Begin("SOLID", "AcDbTrace")
                    .Point3(10, scale * triangle.A)
                    .Point3(11, scale * triangle.B)
                    .Point3(12, scale * triangle.C)
                    .Point3(13, scale * triangle.C);
                break;
            case Text text:
                Begin("TEXT", "AcDbText")
                    .Point3(10, scale * text.Start)
                    .Add(40, scale * text.Height)
                    .Add(1, DxfTags.Encode(text.Value))
                    .Add(50, text.Angle)
                    .Add(7, "Standard")
                    .Add(72, (int)text.Align)
                    .Point3(11, scale * text.At)
                    .Subclass("AcDbText")
                    .Add(73, 0);
                break;
            case Insert insert:
                Begin("INSERT", "AcDbBlockReference").Add(2, BlockName(insert.Block)).Point3(10, scale * insert.At);
                break;
            case Dimension dimension:
                Write(Begin("DIMENSION", "AcDbDimension"), dimension);
                break;
            default:
                throw new NotSupportedException($"{entity.GetType().Name} has no DXF form.");
        }
    }

    private string BlockName(SymbolBlock block)
    {
        string name = PlainText.Slug(block.Name);
        if (!blockRecords.Exists(record => record.Name == name))
        {
            Define(name, handles.Next(), block.Entities);
        }

        return name;
    }

    private void Write(DxfTags tags, Dimension dimension)
    {
        const int OwnsItsBlock = 32;
        const int TextWasMoved = 128;
        string block = string.Create(CultureInfo.InvariantCulture, $"*D{++dimensions}");
        Define(block, handles.Next(), dimension.Exploded());
        Xy textMiddle = dimension.Label.At + (Text.Normal / 2 * dimension.Along.Left);
        tags.Add(2, block)
            .Point3(10, scale * dimension.LineEnd)
            .Point3(11, scale * textMiddle)
            .Add(70, OwnsItsBlock + (dimension.TextShift == default ? 0 : TextWasMoved))
            .Add(71, 5)
            .Add(42, dimension.Measured * scale / dimension.Scale)
            .Add(1, DxfTags.Encode(dimension.Template))
            .Add(3, DxfTables.DimensionStyle(dimension.Scale))
            .Subclass("AcDbAlignedDimension")
            .Point3(13, scale * dimension.From)
            .Point3(14, scale * dimension.To)
            .Add(50, dimension.Angle)
            .Subclass("AcDbRotatedDimension");
    }

    private void Viewport(Paper paper, int id, double magnification)
    {
        const int ZoomLocked = 16384;
        Xy centre = (paper.Width / 2, paper.Height / 2);
        Start(Entities, "VIEWPORT", DxfHandles.PaperSpace, "0", "AcDbViewport")
            .Point3(10, centre)
            .Add(40, paper.Width)
            .Add(41, paper.Height)
            .Add(68, id)
            .Add(69, id)
            .Point2(12, magnification * centre)
            .Point2(13, default)
            .Point2(14, (10, 10))
            .Point2(15, (10, 10))
            .Point3(16, default, 1)
            .Point3(17, default)
            .Add(42, 50.0)
            .Add(43, 0.0)
            .Add(44, 0.0)
            .Add(45, magnification * paper.Height)
            .Add(50, 0.0)
            .Add(51, 0.0)
            .Add(72, 1000)
            .Add(90, id == 1 ? 0 : ZoomLocked)
            .Add(1, "")
            .Add(281, 0)
            .Add(71, 1)
            .Add(74, 0)
            .Point3(110, default)
            .Point3(111, (1, 0))
            .Point3(112, (0, 1))
            .Add(79, 0)
            .Add(146, 0.0);
    }
}
