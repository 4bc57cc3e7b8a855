namespace ConcreteSiloFE.Checks;

/// <summary>What is checked. The ids are in the outputs, so none may change.</summary>
/// <param name="Title">In English. The report translates it, and no logic reads it.</param>
internal sealed record CheckKind(string Id, string Title)
{
    // Shells
    public static readonly CheckKind RequiredSteel = new("required-steel", "Steel required");
    public static readonly CheckKind Bending = new("bending", "Bending and axial force");
    public static readonly CheckKind Struts = new("struts", "Concrete struts");
    public static readonly CheckKind Shear = new("shear", "Transverse shear");
    public static readonly CheckKind ConstructionJoint = new("construction-joint", "Shear along construction joints");
    public static readonly CheckKind CrackWidth = new("crack-width", "Crack width");
    public static readonly CheckKind EarlyCracking = new("early-cracking", "Cracking by early heat and shrinkage");
    public static readonly CheckKind Tightness = new("tightness", "Tightness");
    public static readonly CheckKind SteelStress = new("steel-stress", "Steel stress");
    public static readonly CheckKind ConcreteStress = new("concrete-stress", "Concrete stress");
    public static readonly CheckKind LongTermStress = new("long-term-stress", "Long-term concrete stress");
    public static readonly CheckKind MinimumSteel = new("minimum-steel", "Minimum steel");
    public static readonly CheckKind MaximumSteel = new("maximum-steel", "Maximum steel");
    public static readonly CheckKind BarSpacing = new("bar-spacing", "Bar spacing");
    public static readonly CheckKind RoomForBars = new("room-for-bars", "Room for the bars");

    // Columns and beams
    public static readonly CheckKind BiaxialBending = new("biaxial-bending", "Axial force with biaxial bending");
    public static readonly CheckKind MemberStruts = new("member-struts", "Struts in shear and torsion");
    public static readonly CheckKind MemberLinks = new("member-links", "Links in shear and torsion");
    public static readonly CheckKind SmallestBar = new("smallest-bar", "Smallest bar");
    public static readonly CheckKind LargestBarSpacing = new("largest-bar-spacing", "Largest bar spacing");
    public static readonly CheckKind RoomBetweenBars = new("room-between-bars", "Room between bars");
    public static readonly CheckKind LinkSpacing = new("link-spacing", "Spacing of links");
    public static readonly CheckKind LinkSize = new("link-size", "Size of links");
    public static readonly CheckKind BarsHeld = new("bars-held", "Bars held by links");
    public static readonly CheckKind LegSpacing = new("leg-spacing", "Spacing of legs");
    public static readonly CheckKind MinimumLinks = new("minimum-links", "Minimum links");

    // Punching
    public static readonly CheckKind Punching = new("punching", "Punching");
    public static readonly CheckKind PunchingAtFace = new("punching-at-face", "Punching at the column's face");
    public static readonly CheckKind PunchingAtPlate = new("punching-at-plate", "Punching at the edge of the plate");

    // Junctions and openings
    public static readonly CheckKind JointTies = new("joint-ties", "Ties across the joint");
    public static readonly CheckKind JointShear = new("joint-shear", "Shear along the joint");
    public static readonly CheckKind CornerBars = new("corner-bars", "Diagonal bars in the corners");
    public static readonly CheckKind HopperRing = new("hopper-ring", "Ring force at the top of the hopper");
    public static readonly CheckKind TrimmingAlongWidth = new("trimming-along-width", "Trimming bars along the width");
    public static readonly CheckKind TrimmingAlongHeight = new(
        "trimming-along-height",
        "Trimming bars along the height"
    );

    // Prestress
    public static readonly CheckKind LockOffStress = new("lock-off-stress", "Tendon stress after lock-off");
    public static readonly CheckKind TendonStress = new("tendon-stress", "Tendon stress in service");
    public static readonly CheckKind StressAtStressing = new("stress-at-stressing", "Concrete stress at stressing");
    public static readonly CheckKind Decompression = new("decompression", "Decompression");
    public static readonly CheckKind AnchorBearing = new("anchor-bearing", "Bearing under the anchor plate");
    public static readonly CheckKind Bursting = new("bursting", "Bursting behind the anchor");
    public static readonly CheckKind Spalling = new("spalling", "Spalling at the anchor");

    // Silos that stand
    public static readonly CheckKind Laps = new("laps", "Laps of the bars");
    public static readonly CheckKind LinerInterface = new("liner-interface", "Interface of the liner");
    public static readonly CheckKind LinerSteel = new("liner-steel", "Least steel in the liner");

    // Stability and the ground
    public static readonly CheckKind ShellBuckling = new("shell-buckling", "Buckling as a shell");
    public static readonly CheckKind Slenderness = new("slenderness", "Effective length over thickness");
    public static readonly CheckKind Deflection = new("deflection", "Deflection");
    public static readonly CheckKind Overturning = new("overturning", "Overturning");
    public static readonly CheckKind Toppling = new("toppling", "Toppling on the ground");
    public static readonly CheckKind BearingPressure = new("bearing-pressure", "Bearing pressure");
    public static readonly CheckKind BearingResistance = new("bearing-resistance", "Bearing resistance of the ground");
    public static readonly CheckKind Sliding = new("sliding", "Sliding on the ground");
    public static readonly CheckKind Uplift = new("uplift", "Uplift of the raft");
    public static readonly CheckKind PileCompression = new("pile-compression", "Compression of a pile");
    public static readonly CheckKind PileTension = new("pile-tension", "Tension in a pile");
    public static readonly CheckKind PileShear = new("pile-shear", "Sideways force on a pile");
    public static readonly CheckKind PilePunching = new("pile-punching", "Punching of the cap by a pile");
    public static readonly CheckKind PunchingAtPile = new("punching-at-pile", "Punching at the pile's face");
    public static readonly CheckKind Settlement = new("settlement", "Settlement");
    public static readonly CheckKind Tilt = new("tilt", "Tilt");

    public static readonly CheckKind SwaySensitivity = new("sway-sensitivity", "Second-order sway in an earthquake");

    // The run itself
    public static readonly CheckKind Equilibrium = new("equilibrium", "Equilibrium of the model");
    public static readonly CheckKind BarsFit = new("bars-fit", "Bars fit in the concrete");
}
