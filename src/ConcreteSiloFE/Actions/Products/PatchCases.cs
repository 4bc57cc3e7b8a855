using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>Adds a load case of one solid at one fill.</summary>
internal delegate Term CaseAdder(string name, params IEnumerable<Load> loads);

/// <summary>
/// The patch loads of one solid in one compartment, which go with the state of largest normal pressure.
/// </summary>
/// <param name="silo">The silo.</param>
/// <param name="compartment">The compartment.</param>
/// <param name="allowed">The solid at its allowed fill.</param>
/// <param name="placed">How many stores in the silo have placed patches.</param>
internal sealed class PatchCases(SiloGeometry silo, Compartment compartment, StoredSolid allowed, int placed)
{
    private const int Budget = 192;

    private readonly (int Angles, int Bands, int Sets) _layout = Layout(allowed, placed);

    /// <summary>For each set of bands that the solid reaches, the choice of its angle.</summary>
    private readonly List<(int Set, Term AnyAngle)> _sets = [];

    private double Side => Math.Min(PatchLoads.Side(allowed.Column.Dc), allowed.WallHeight);

    /// <summary>Whether patches are placed one by one, rather than spread over the wall.</summary>
    public static bool ArePlaced(SiloGeometry silo, StoredSolid stored) =>
        stored.Cpe() > 0
        && (
            stored.Options.Patch == PatchMethod.Explicit
            || (stored.Column.IsCircular && (stored.ActionClass == 3 || !silo.HasRoof))
        );

    /// <summary>
    /// The angles of the patches, the bands of height s that cover the wall, and the cases per angle that they share.
    /// The bands stay where they are whatever the fill.
    /// </summary>
    public static (int Angles, int Bands, int Sets) Layout(StoredSolid stored, int placed)
    {
        int angles =
            !stored.Column.IsCircular ? 1
            : placed <= 2 ? 8
            : 4;
        int bands = (int)Math.Ceiling(stored.WallHeight / PatchLoads.Side(stored.Column.Dc));
        return (angles, bands, Math.Min(bands, Math.Max(3, Budget / (Math.Max(1, placed) * angles))));
    }

    public static double ThinnestWall(SiloGeometry silo) =>
        silo.WallLevels.Where(level => level >= silo.FootLevel).Min(silo.WallThicknessAt);

    public static bool IsThin(SiloGeometry silo, StoredSolid stored) =>
        stored.Column.IsCircular && stored.Column.Dc / ThinnestWall(silo) > PatchLoads.ThickWallLimit;

    public (Term Filling, Term Discharge) AddAtAllowedFill(CaseAdder addCase)
    {
        if (!ArePlaced(silo, allowed))
        {
            return (
                Uniform(allowed, "filling", allowed.Cpf(), addCase),
                Uniform(allowed, "discharge", DischargeShare(allowed), addCase)
            );
        }

        _sets.AddRange(
            from set in Enumerable.Range(0, _layout.Sets)
            where BandsOf(set).Any(band => Pressure(allowed, band) > 0)
            let angles = Enumerable.Range(0, _layout.Angles).Select(step => 180.0 * step / _layout.Angles)
            select (set, Term.OneOf(angles.Select(angle => Placed(angle, set, addCase))))
        );
        return WithFilling(allowed, Term.OneOf(_sets.Select(entry => entry.AnyAngle)).OrNothing());
    }

    /// <summary>Placed patches are those of the allowed fill, each scaled to the pressure at its level.</summary>
    public (Term Filling, Term Discharge) AddAtPartFill(StoredSolid stored, CaseAdder addCase)
    {
        if (!ArePlaced(silo, stored) || _sets.Count == 0)
        {
            return WithFilling(stored, Uniform(stored, "discharge", DischargeShare(stored), addCase));
        }

        IEnumerable<Term> scaled =
            from entry in _sets
            let share = BandsOf(entry.Set)
                .Where(band => Pressure(allowed, band) > 0)
                .Max(band => Pressure(stored, band) / Pressure(allowed, band))
            where share > 0
            select entry.AnyAngle.Times(share);
        return WithFilling(stored, Term.OneOf(scaled).OrNothing());
    }

    private static double DischargeShare(StoredSolid stored) => stored.Cpe() * stored.DischargeFactors().Ch;

    /// <summary>The patches of filling have the same form, and are a share of those of discharge.</summary>
    private static (Term Filling, Term Discharge) WithFilling(StoredSolid stored, Term discharge) =>
        (stored.Cpf() > 0 ? discharge.Times(stored.Cpf() / DischargeShare(stored)) : Term.Nothing, discharge);

    private IEnumerable<int> BandsOf(int set) =>
        Enumerable.Range(0, _layout.Bands).Where(band => band % _layout.Sets == set);

    /// <summary>The height of a band's lower edge above the foot of the wall.</summary>
    private double Start(int band) => band * (allowed.WallHeight - Side) / Math.Max(1, _layout.Bands - 1);

    private double Pressure(StoredSolid stored, int band) =>
        DischargeShare(stored)
        * stored.State(Purpose.MaxNormal, discharge: false).Normal(stored.Column.Hc - Start(band) - (Side / 2));

    private Term Uniform(StoredSolid stored, string state, double share, CaseAdder addCase)
    {
        double spread = stored.Column.IsCircular
            ? PatchLoads.UniformFactor(stored.Column.Dc, ThinnestWall(silo))
            : PatchLoads.NonCircularShare;

        // The substitute on a thin wall raises the friction too.
        double friction = IsThin(silo, stored) ? share : 0;
        ProductState filling = stored.State(Purpose.MaxNormal, discharge: false);
        Traction At(SurfacePoint point)
        {
            double pressure = filling.Normal(silo.FootLevel + stored.Column.Hc - point.Level);
            return new Traction(spread * share * pressure, friction * filling.Filling.Solid.Mu * pressure);
        }

        return share > 0 ? addCase($"{state}/patch", new WallTraction(compartment, At)).OrNothing() : Term.Nothing;
    }

    private Term Placed(double angle, int set, CaseAdder addCase)
    {
        WallTraction InBand(int band)
        {
            double from = silo.FootLevel + Start(band);
            double to = from + Side;
            double pressure = Pressure(allowed, band);
            return new WallTraction(
                compartment,
                point => new Traction(point.Level >= from && point.Level < to ? pressure * ShareAt(point, angle) : 0),
                new Sampling(16, from, to)
            );
        }

        string name = FormattableString.Invariant($"discharge/patch-{set + 1}");
        return addCase(
            allowed.Column.IsCircular ? FormattableString.Invariant($"{name}-at-{angle}") : name,
            BandsOf(set).Select(InBand)
        );
    }

    private double ShareAt(SurfacePoint point, double angle) =>
        !allowed.Column.IsCircular ? PatchLoads.NonCircularShare
        : Math.Abs(Math.IEEERemainder(point.Angle - angle, 180)) < PatchLoads.Arc / 2 ? 1
        : -PatchLoads.InwardShare;
}
