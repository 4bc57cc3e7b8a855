namespace ConcreteSiloFE.Design.Shells;

/// <summary>What the design or the check of one region came to.</summary>
internal interface IRegionResult
{
    BarRegion Bars();

    /// <summary>By the index of the design point. One that is given twice takes the higher utilisation.</summary>
    IEnumerable<(int Point, PointDesign Design)> Points();
}
