using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.Tracing;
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

    /// <summary>The directions in which the patch of a thin wall is tried. Two load cases make them all.</summary>
    private const int ThinDirections = 16;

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

    public static double ThinnestWall(SiloGeometry silo, StoredSolid stored) =>
        stored.OwnThickness ?? silo.WallLevels.Where(level => level >= silo.FootLevel).Min(silo.WallThicknessAt);

    public static bool IsThin(SiloGeometry silo, StoredSolid stored) =>
        stored.Column.IsCircular && PatchLoads.IsThin(stored.Column.Dc, ThinnestWall(silo, stored));

    public (Term Filling, Term Discharge) AddAtAllowedFill(CaseAdder addCase)
    {
        if (!ArePlaced(silo, allowed))
        {
            return (Uniform(allowed, discharge: false, addCase), Uniform(allowed, discharge: true, addCase));
        }

        _sets.AddRange(
            from set in Enumerable.Range(0, _layout.Sets)
            where BandsOf(set).Any(band => Pressure(allowed, band) > 0)
            select (set, Term.OneOf([.. OnThickWall(set, addCase), .. OnThinWall(set, addCase)]))
        );
        return WithFilling(allowed, Term.OneOf(_sets.Select(entry => entry.AnyAngle)).OrNothing());
    }

    /// <summary>Placed patches are those of the allowed fill, each scaled to the pressure at its level.</summary>
    public (Term Filling, Term Discharge) AddAtPartFill(StoredSolid stored, CaseAdder addCase)
    {
        if (!ArePlaced(silo, stored) || _sets.Count == 0)
        {
            Term discharge = Uniform(stored, discharge: true, addCase);
            return IsThin(silo, stored)
                ? (Uniform(stored, discharge: false, addCase), discharge)
                : WithFilling(stored, discharge);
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

    /// <summary>The substitute on a thin wall also raises the state of largest friction.</summary>
    public Term AddFriction(StoredSolid stored, ProductState state, CaseAdder addCase) =>
        IsThin(silo, stored) && !ArePlaced(silo, stored)
            ? Substitute(stored, state, $"{state.StateName}/patch-friction", addCase)
            : Term.Nothing;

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

    private bool IsThinAt(double level) =>
        allowed.Column.IsCircular && PatchLoads.IsThin(allowed.Column.Dc, silo.ThicknessOf(compartment, level));

    /// <summary>A band across a step in the wall may be both thin and thick.</summary>
    private int[] BandsOf(int set, bool thin) =>
        [
            .. from band in BandsOf(set)
            let foot = silo.FootLevel + Start(band)
            where IsThinAt(foot) == thin || IsThinAt(foot + Side) == thin
            select band,
        ];

    private Term Uniform(StoredSolid stored, bool discharge, CaseAdder addCase)
    {
        ProductState state = stored.State(Purpose.MaxNormal, discharge);
        return Substitute(stored, state, $"{state.StateName}/patch", addCase);
    }

    private Term Substitute(StoredSolid stored, ProductState state, string name, CaseAdder addCase)
    {
        double dc = stored.Column.Dc;
        double cp = state.Discharge ? stored.Cpe() : stored.Cpf();
        double spread = stored.Column.IsCircular
            ? PatchLoads.UniformFactor(dc, Math.Max(ThinnestWall(silo, stored), dc / PatchLoads.ThickWallLimit))
            : PatchLoads.NonCircularShare;
        Traction At(SurfacePoint point)
        {
            double depth = silo.FootLevel + stored.Column.Hc - point.Level;
            if (!IsThinAt(point.Level))
            {
                return new Traction(spread * cp * state.Normal(depth));
            }

            (double pressure, double friction) = PatchLoads.ThinSubstitute(
                cp,
                state.Normal(depth),
                state.Friction(depth)
            );
            return new Traction(pressure, friction);
        }

        return cp > 0 ? addCase(name, new WallTraction(compartment, At)).OrNothing() : Term.Nothing;
    }

    private Term[] OnThickWall(int set, CaseAdder addCase)
    {
        int[] bands = BandsOf(set, thin: false);
        IEnumerable<Term> cases =
            from step in Enumerable.Range(0, bands.Length > 0 ? _layout.Angles : 0)
            let angle = 180.0 * step / _layout.Angles
            let name = allowed.Column.IsCircular ? FormattableString.Invariant($"-at-{angle}") : ""
            select Placed(set, name, bands, point => ShareAt(point, angle), addCase);
        return [.. cases];
    }

    private IEnumerable<Term> OnThinWall(int set, CaseAdder addCase)
    {
        if (BandsOf(set, thin: true) is not { Length: > 0 } bands)
        {
            return [];
        }

        int Towards(string axis, double angle) =>
            Placed(set, $"/+{axis}", bands, point => PatchLoads.OnThinWall(1, point.Angle - angle), addCase).LoadCase;
        (int x, int y) = (Towards("x", 0), Towards("y", 90));
        return Enumerable
            .Range(0, ThinDirections)
            .Select(step => 360.0 * step / ThinDirections)
            .Select(angle => Term.AllOf(Term.Case(x, Degrees.Cos(angle)), Term.Case(y, Degrees.Sin(angle))));
    }

    private Term Placed(int set, string suffix, int[] bands, Func<SurfacePoint, double> shareAt, CaseAdder addCase)
    {
        WallTraction InBand(int band)
        {
            double from = silo.FootLevel + Start(band);
            double to = from + Side;
            double pressure = Pressure(allowed, band);
            return new WallTraction(
                compartment,
                point => new Traction(point.Level >= from && point.Level < to ? pressure * shareAt(point) : 0),
                new Sampling(16, from, to)
            );
        }

        return addCase(FormattableString.Invariant($"discharge/patch-{set + 1}{suffix}"), bands.Select(InBand));
    }

    private double ShareAt(SurfacePoint point, double angle) =>
        !allowed.Column.IsCircular ? PatchLoads.NonCircularShare
        : Math.Abs(Math.IEEERemainder(point.Angle - angle, 180)) < PatchLoads.Arc / 2 ? 1
        : -PatchLoads.InwardShare;
}
