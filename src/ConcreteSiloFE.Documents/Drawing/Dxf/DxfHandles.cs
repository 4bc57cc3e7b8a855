using System.Globalization;

namespace ConcreteSiloFE.Documents.Drawing.Dxf;

/// <summary>Gives out the handles of one file. Those that other records point to are fixed.</summary>
internal sealed class DxfHandles
{
    public const string NoOwner = "0";
    public const string RootDictionary = "1";
    public const string Groups = "2";
    public const string Layouts = "3";
    public const string PlotStyles = "4";
    public const string NormalPlotStyle = "5";
    public const string ModelLayout = "6";
    public const string SheetLayout = "7";
    public const string ModelSpace = "8";
    public const string PaperSpace = "9";
    public const string TextStyle = "A";

    private int last = 0x1F;

    public string Next() => (++last).ToString("X", CultureInfo.InvariantCulture);
}
