using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>
/// The eccentricity that imperfections and second-order effects add to the vertical compression of a wall. It applies
/// to straight walls, and beside the openings of curved ones. Elsewhere a curved wall is stiff until it buckles as a
/// shell.
/// </summary>
/// <param name="given">The section of a wall that stands; null where the bars are yet to be chosen.</param>
internal sealed class WallSlenderness(AnalysedSilo analysed, SiloMaterials materials, ShellSection? given = null)
{
    /// <summary>
    /// The quasi-permanent share of the design compression: 1/1.35 of self-weight, and 0.8/1.5 of the product.
    /// </summary>
    public const double LastingShare = 0.65;

    // The wall runs on above and below an opening, and so restrains both ends of the jamb.
    private static readonly Formula Jamb = new(Clause.Own, "Effective length of the jamb", "l_0", "m", (double h_o) =>
        0.7 * h_o
    );

    private static readonly Formula Added = new(
        En1992Clauses.Bending,
        "Eccentricity added to the side s; the whole is at least e0",
        "e",
        "m",
        (double e_i, double e_2, double e_0, double s, double m_v, double n_v) =>
            Math.Abs(m_v / n_v) < e_0 ? Math.Max(e_i + e_2, e_0 + (s * m_v / n_v)) : e_i + e_2
    );

    private static readonly Formula Bent = new(
        Clause.Mechanics,
        "With that eccentricity, from here on",
        "m_v",
        "kNm/m",
        (double m_v, double s, double e, double n_v) => m_v - (s * e * n_v)
    );

    private readonly SiloGeometry _silo = analysed.Geometry;
    private readonly MemberValues _annex = analysed.Project.NationalAnnex.Members;

    /// <summary>The point as part of a column one metre wide; null where the wall does not act as one.</summary>
    public Strut? StrutAt(DesignPoint point, Trace? trace = null)
    {
        if (!point.Panel.Part.IsWall())
        {
            return null;
        }

        double height = point.Panel.Part == Part.Support ? _silo.FootLevel : _silo.TopLevel - _silo.FootLevel;
        double jamb = _silo
            .WallOpenings.Where(opening => IsBeside(point, opening))
            .Select(opening => opening.Height)
            .DefaultIfEmpty()
            .Max();
        double length =
            point.Panel.Wall is OpenWall wall && wall.ShellRadius(point.Thickness) is null
                ? PanelLength(wall, point.Panel.Part, height, trace)
                : 0;
        if (jamb > 0)
        {
            trace?.Given(Clause.Mechanics, "Height of the opening", "h_o", jamb, "m");
            length = Math.Max(length, Jamb.Of(trace, jamb));
        }

        double depth = Math.Max(point.Thickness / 2, point.Thickness - AxisOfVerticals().ToMetres());
        return length == 0
            ? null
            : new Strut(
                height,
                length,
                1,
                point.Thickness,
                depth,
                materials.Annex.Limits.WallVertical,
                LastingShare * materials.Creep
            )
            {
                SteelIsKnown = false,
            };
    }

    /// <summary>ei + e2 in m, under nv in kN/m. It holds for any amount of steel.</summary>
    public double Eccentricity(Strut strut, double nv, DesignStrengths strengths, Trace? trace = null) =>
        nv >= 0
            ? 0
            : SecondOrder.ImperfectionEccentricity(strut, _annex, trace)
                + SecondOrder.Eccentricity(strut, -nv, strengths, _annex, trace);

    /// <summary>The steps from the mv of a combination to the one that is checked, bent to one side.</summary>
    public void Show(Trace trace, Strut strut, double nv, double mv, int side, DesignStrengths strengths)
    {
        SecondOrder.Show(trace, strut);
        double imperfection = SecondOrder.ImperfectionEccentricity(strut, _annex, trace);
        double second = SecondOrder.Eccentricity(strut, -nv, strengths, _annex, trace);
        double least = SecondOrder.LeastEccentricity(strut.Depth, trace);
        trace.Given(Clause.Mechanics, "Side to which the wall bends: 1 pulls the outer face", "s", side, "");
        Bent.Of(trace, mv, side, Added.Of(trace, imperfection, second, least, side, mv, nv), nv);
    }

    /// <summary>
    /// In mm. A single layer has no spread, and bars yet to be chosen may be the largest, behind the largest hoops.
    /// </summary>
    private double AxisOfVerticals()
    {
        if (given is { Y: var bars })
        {
            return bars.IsSingle ? double.PositiveInfinity : (bars.Top.Axis + bars.Bottom.Axis) / 2;
        }

        double largest = analysed.Project.Design.Diameters.Max();
        return materials.CoverTo(largest) + (1.5 * largest);
    }

    private double PanelLength(OpenWall wall, Part part, double height, Trace? trace)
    {
        // A wall with a free top buckles like the lower half of one twice as high.
        double held = part == Part.Wall && !_silo.HasRoof ? 2 * height : height;
        double foot = part == Part.Support ? 0 : _silo.FootLevel;
        WallOpening[] openings =
        [
            .. _silo.WallOpenings.Where(hole => hole.Wall == wall && hole.Sill < foot + height && hole.Head > foot),
        ];
        if (!_silo.Graph.CornerAt(wall.Start).Holds || !_silo.Graph.CornerAt(wall.End).Holds)
        {
            return Trace.Show(
                trace,
                Clause.Own,
                "Effective length of a wall that no cross wall holds",
                "l_0",
                held,
                "m"
            );
        }

        double whole = SecondOrder.PanelLength(held, wall.Length, trace);

        // 12.6.5.1: large openings leave piers that are held on three sides, or on two between a pair of them.
        if (
            !openings.Any(hole => hole.Height > height / 3)
            && openings.Sum(hole => hole.Width * hole.Height) <= height * wall.Length / 10
        )
        {
            return whole;
        }

        double pier = openings.Max(hole => Math.Max(hole.Along, wall.Length - hole.Along) - (hole.Width / 2));
        return Math.Max(whole, openings.Length > 1 ? held : SecondOrder.PierLength(held, pier, trace));
    }

    private static bool IsBeside(DesignPoint point, WallOpening opening)
    {
        if (point.Panel.Wall != opening.Wall || point.Level < opening.Sill || point.Level > opening.Head)
        {
            return false;
        }

        if (opening.Wall is not RingWall ring)
        {
            return true;
        }

        double fromJamb =
            (double.DegreesToRadians(Plan.Between(point.Angle, opening.Angle)) * ring.Radius) - (opening.Width / 2);
        return fromJamb <= Math.Sqrt(ring.Radius * point.Thickness);
    }
}
