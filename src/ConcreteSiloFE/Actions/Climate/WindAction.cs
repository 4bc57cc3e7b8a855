using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1991Wind;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Actions.Climate;

/// <summary>The wind's load cases: one direction at a time, with the internal pressure that is worse.</summary>
internal sealed class WindAction(SiloGeometry silo, Wind wind, ActionLog log)
{
    private static readonly ImmutableArray<(string Name, double Angle)> Axes =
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

    private readonly WindValues _values = silo.Project.NationalAnnex.Actions.Wind;

    public ImmutableArray<WindDirection> Add()
    {
        ImmutableArray<WindDirection> directions =
        [
            .. (silo is { IsCircular: true, Cells.Length: 1 } ? Axes.AddRange(Diagonals) : Axes).Select(
                entry => new WindDirection(silo, entry.Name, entry.Angle, ProfileOf(entry.Angle))
            ),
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

        log.Topics.Add(WindTopic.Of(directions));
        log.Notices.AddRange(Notices(directions[0]));
        return directions;
    }

    private WindProfile ProfileOf(double angle)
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
        );
    }

    private Term AddCases(WindDirection direction)
    {
        Term main = log.AddCase(ActionKind.Wind, $"wind/{direction.Name}", loads => Apply(loads, direction));
        if (silo.Project.Roof is null || !direction.HasInnerRoof)
        {
            return main;
        }

        // Turns the suction on zone I into pressure.
        return Term.AllOf(
            main,
            log.AddCase(ActionKind.Wind, $"wind/{direction.Name}/roof-down", loads =>
                    loads.OnRoof(point => new Traction(
                        direction.IsOnInnerRoof(point.Position) ? -2 * direction.OnRoof(point.Position) : 0
                    ))
                )
                .OrNothing()
        );
    }

    private void Apply(LoadBuilder loads, WindDirection direction)
    {
        Dictionary<Vec3, Cell> owners = loads
            .Mesh.Exterior.Select(facet => facet.Centre)
            .Distinct()
            .ToDictionary(centre => centre, centre => silo.Cells.MinBy(cell => (cell.Centre - centre).Length)!);
        loads.OnExterior(point => new Traction(
            direction.OnWall(owners[point.Facet.Centre], point.Position, -point.Normal)
        ));

        // The local pressures stay as they are, and a drag along the wind makes up the overall force.
        double missing = direction.WallForce - loads.Total.Dot(direction.Along);
        if (missing > 0 || !direction.IsLoneCylinder)
        {
            var trial = new LoadBuilder(loads.Mesh);
            trial.OnExterior(point => new Traction(0, 0, direction.PressureAt(point.Level) * direction.Along));
            double share = missing / trial.Total.Dot(direction.Along);
            loads.OnExterior(point => new Traction(0, 0, share * direction.PressureAt(point.Level) * direction.Along));
        }

        loads.OnRoof(point => new Traction(direction.OnRoof(point.Position)));
        if (direction.GalleryForce > 0)
        {
            loads.Spread(
                loads.Mesh.TopEdge,
                direction.GalleryForce * direction.Along,
                silo.Outline.Centre.At((silo.TopLevel + direction.Height) / 2)
            );
        }

        foreach (ColumnMesh column in loads.Mesh.Columns)
        {
            loads.OnNode(column.Head, direction.UndersideForce / loads.Mesh.Columns.Length * direction.Along);
        }
    }

    /// <summary>It is the same in every compartment, so it strains only the outer walls and the roof.</summary>
    private Term AddInternal(double peakPressure)
    {
        double[] coefficients =
            wind.InternalPressure is { } given ? [given]
            : silo.Project.Roof is null ? [-0.6]
            : [0.2, -0.4];
        List<Term> options = [Term.Nothing];
        foreach (double cpi in coefficients.Where(cpi => cpi != 0))
        {
            log.Notices.Add(
                Notice.Assumption($"The wind may raise an internal pressure, with cpi = {cpi:+0.00;−0.00}.")
            );
            options.Add(
                log.AddCase(ActionKind.Wind, cpi > 0 ? "wind/internal-pressure" : "wind/internal-suction", loads =>
                {
                    loads.OnExterior(_ => new Traction(-cpi * peakPressure));
                    loads.OnRoof(_ => new Traction(-cpi * peakPressure));
                })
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
            yield return Notice.Warning(
                $"""
                h/d = {slenderness:0.0} is beyond the wind coefficients of EN 1991-1-4 Table 7.1,
                which end at h/d = 5.
                """
            );
        }

        if (slenderness > 6)
        {
            yield return Notice.NotChecked(
                Omission.VortexShedding,
                $"Vortex shedding and gust resonance, as the silo is {slenderness:0.0} times as high as it is wide."
            );
        }
    }
}
