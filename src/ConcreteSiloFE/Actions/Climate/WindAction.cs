using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1991Wind;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Actions.Climate;

/// <summary>The wind's load cases: one direction at a time, with the internal pressure that is worse.</summary>
internal sealed class WindAction(Project project, SiloGeometry silo, Wind wind, WindSway sway, ActionLog log)
{
    public static readonly ImmutableArray<(string Name, double Angle)> Axes =
    [
        ("+x", 0),
        ("+y", 90),
        ("-x", 180),
        ("-y", 270),
    ];
    private static readonly ImmutableArray<(string Name, double Angle)> Diagonals =
    [
        ("+x+y", 45),
        ("-x+y", 135),
        ("-x-y", 225),
        ("+x-y", 315),
    ];

    private readonly WindValues _values = project.NationalAnnex.Actions.Wind;

    private static readonly Clause Uneven = new("EN 1991-1-4", "7.1.2", Standing.C);

    public ImmutableArray<WindDirection> Add()
    {
        var site = new Trace();
        double leastHeight = TallNeighbour.ReferenceHeight(
            Math.Max(wind.Height ?? 0, silo.TopLevel),
            wind.NeighbourHeight ?? 0,
            wind.NeighbourWidth ?? (wind.NeighbourHeight ?? 0) / 2,
            wind.NeighbourDistance,
            site
        );
        if (!silo.IsLoneCylinder)
        {
            site.Given(Uneven, "Share of the windward pressure that an uneven wind keeps at one edge", "k_t", 0, "");
        }

        ImmutableArray<WindDirection> directions =
        [
            .. (silo.IsLoneCylinder ? Axes.AddRange(Diagonals) : Axes).Select(entry => new WindDirection(
                wind,
                _values,
                silo,
                entry.Name,
                entry.Angle,
                ProfileOf(entry.Angle, leastHeight),
                sway
            )),
        ];
        Term outside = Term.OneOf(directions.Select(AddCases));
        log.Include(
            ActionKind.Wind,
            Term.AllOf(outside, AddInternal(directions.Max(direction => direction.TopPressure))).OrNothing()
        );
        foreach (WindDirection direction in directions)
        {
            log.AddParameters($"wind/{direction.Name}", direction.Steps);
        }

        log.AddParameters("wind", site.Steps);
        log.Topics.Add(WindTopic.Of(directions, site.Steps));
        log.Notices.AddRange(Notices(directions[0]));
        if (directions.Any(direction => direction.MayShedVortices))
        {
            log.Notices.Add(
                Notice.NotChecked(
                    Omission.VortexShedding,
                    $"Vortex shedding, which the wind may bring into step with this slender silo (EN 1991-1-4 E.1)."
                )
            );
        }

        return directions;
    }

    private WindProfile ProfileOf(double angle, double leastHeight)
    {
        double velocity = wind.BasicVelocity ?? _values.Zones[Spelling.Match(wind.Zone!, _values.Zones.Keys)!];
        Hill? hill =
            wind.Orography is { } site
            && Axes.Any(axis => (site.Direction ?? axis.Name) == axis.Name && Plan.Between(axis.Angle, angle) < 46)
                ? new Hill(site.Height, site.UpwindLength, site.DownwindLength, site.Distance)
                : null;
        return new WindProfile(
            _values,
            _values.Terrains[Spelling.Match(wind.Terrain, _values.Terrains.Keys)!],
            velocity,
            (z, trace) => hill?.OrographyFactor(z, trace) ?? wind.OrographyFactor ?? 1
        )
        {
            LeastHeight = leastHeight,
        };
    }

    private Term AddCases(WindDirection direction)
    {
        Term main = log.AddCase(ActionKind.Wind, $"wind/{direction.Name}", new WindLoad(direction));
        if (!silo.IsLoneCylinder)
        {
            Term Lacking(string edge, int side) =>
                log.AddCase(ActionKind.Wind, $"wind/{direction.Name}/uneven-{edge}", new UnevenWind(direction, side));
            main = Term.AllOf(main, Term.OneOf(Term.Nothing, Lacking("left", 1), Lacking("right", -1)));
        }

        if (!silo.IsCovered || !direction.HasInnerRoof)
        {
            return main;
        }

        return Term.AllOf(
            main,
            log.AddCase(ActionKind.Wind, $"wind/{direction.Name}/roof-down", new InnerRoofPressure(direction))
                .OrNothing()
        );
    }

    /// <summary>It is the same in every compartment, so it strains only the outer walls and the roof.</summary>
    private Term AddInternal(double peakPressure)
    {
        double[] coefficients =
            wind.InternalPressure is { } given ? [given]
            : !silo.IsCovered ? [-0.6]
            : [0.2, -0.4];
        List<Term> options = [Term.Nothing];
        foreach (double cpi in coefficients.Where(cpi => cpi != 0))
        {
            log.Notices.Add(
                Notice.Assumption($"The wind may raise an internal pressure, with cpi = {cpi:+0.00;−0.00}.")
            );
            options.Add(
                log.AddCase(
                    ActionKind.Wind,
                    cpi > 0 ? "wind/internal-pressure" : "wind/internal-suction",
                    new OuterPressure(-cpi * peakPressure),
                    new RoofPressure(-cpi * peakPressure)
                )
            );
        }

        return Term.OneOf(options);
    }

    private IEnumerable<Notice> Notices(WindDirection direction)
    {
        if (wind.Height < silo.TopLevel - 0.005)
        {
            yield return Notice.Warning(
                $"wind.height is below the top of the silo, so {silo.TopLevel:0.00} m is used instead."
            );
        }

        if (direction.GalleryForce > 0)
        {
            yield return Notice.Assumption(
                $"The wind on what stands on the roof is spread over the tops of all the walls."
            );
        }

        if (direction.Height > silo.TopLevel && wind is { GalleryLength: null, GalleryWidth: null })
        {
            yield return Notice.Assumption(
                $"What stands on the roof is as long and as wide as the silo (wind.gallery_length and gallery_width)."
            );
        }

        double slenderness = direction.Height / Math.Min(silo.Outline.SizeX, silo.Outline.SizeY);
        if (slenderness > 5 && !direction.IsLoneCylinder)
        {
            yield return Notice.Doubt(
                $"""
                h/d = {slenderness:0.0} is beyond the wind coefficients of EN 1991-1-4 Table 7.1,
                which end at h/d = 5.
                """
            );
        }

        if (!sway.IsFactorGiven)
        {
            yield return Notice.Assumption(
                $"""
                The structural factor for wind is that of the full silo with a damping of δ = {wind.Damping:0.00#},
                and at least 1 (wind.damping).
                """
            );
        }
    }
}
