namespace ConcreteSiloFE.Messages;

/// <summary>
/// The catalogue of what a run may list as not checked, in the order of that list: what is peculiar to the silo first.
/// A member's name in kebab case is its id in summary.json and docs/clauses.md, so never rename one.
/// </summary>
internal enum Omission
{
    // What the project leaves out.
    MissingBars,
    CornerBars,
    TrimmingBars,
    ActionsLeftOut,
    TableBottomLoad,
    RaftLimits,
    SnowDrift,

    // Rules for some silos only.
    SecondOrderTilt,
    Overturning,
    SlenderColumns,
    PartFills,
    FlowChannel,
    EccentricFilling,
    Fluidised,
    DustExplosion,
    HotMaterials,
    LongStorage,
    CoolingWalls,
    VortexShedding,
    DuctileDetailing,
    WallLinks,
    TightnessLiner,
    SmoothBarLaps,
    ColumnHeads,
    AddedLayers,
    AnchorBars,
    LinerFixings,
    SlabOutlets,
    Steelwork,
    PileDesign,
    Bearing,
    SeismicSway,

    // Rules for most silos.
    GivenLaps,
    Deterioration,
    Foundation,
    Ground,
    EarlyCracking,
    BendsAndLaps,
    BarClashes,
    UnevenGround,
    EarthPressure,
    OutletFlow,
    OperatingLoads,
    InternalStructures,
    FatigueAndWear,
    SunAndGradient,
    TallNeighbours,
    ExceptionalDrifts,
    FireImpactConstruction,
}
