using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Studies.Solids;

/// <summary>A converging bottom. Heights run up from its apex.</summary>
/// <param name="HalfAngle">The wall's angle to the vertical.</param>
/// <param name="Height">From the apex to the transition.</param>
/// <param name="OutletHeight">From the apex to the outlet.</param>
/// <param name="Plane">A wedge; otherwise a cone or pyramid.</param>
internal sealed record Funnel(double HalfAngle, double Height, double OutletHeight, bool Plane);

/// <summary>A product in a cell, as the classical theories see them.</summary>
/// <param name="UnitWeight">γ, in kN/m³.</param>
/// <param name="Friction">The friction angles.</param>
/// <param name="K">The measured or tabulated lateral pressure ratio.</param>
/// <param name="HydraulicRadius">Area over perimeter.</param>
/// <param name="Width">The largest inscribed circle.</param>
/// <param name="Depth">From the equivalent surface to the foot of the wall.</param>
/// <param name="Hopper">Null for a flat bottom.</param>
internal sealed record BinShape(
    double UnitWeight,
    Friction Friction,
    double K,
    double HydraulicRadius,
    double Width,
    double Depth,
    Funnel? Hopper
);

/// <summary>Pressures in kPa: normal to the wall, along it, and the mean vertical stress.</summary>
internal readonly record struct Pressures(double Normal, double Friction, double Vertical);

/// <summary>
/// Pressures against depth on a wall, or against height above the apex in a hopper; or else why there are none.
/// </summary>
internal sealed record Profile(Func<double, Pressures>? At, Phrase? Fault)
{
    public static Profile Of(Func<double, Pressures> at) => new(at, null);

    public static Profile Refused(Phrase fault) => new(null, fault);
}

/// <summary>
/// What one theory gives for one state. <paramref name="Hopper"/> is null where it says nothing of hoppers, or there is
/// none.
/// </summary>
internal sealed record PressureTheory(string Name, string State, Profile Wall, Profile? Hopper)
{
    public string Label => $"{Name} {State}";
}
