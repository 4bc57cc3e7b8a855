using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1991Snow;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Actions.Climate;

/// <summary>Snow on the roof: uniform, drifted and exceptional.</summary>
internal sealed class SnowAction(Project project, SiloGeometry silo, Snow snow, ActionLog log)
{
    private readonly SnowValues _values = project.NationalAnnex.Actions.Snow;
    private readonly Trace _trace = new();

    public void Add()
    {
        double sk = snow.Zone is { } zone
            ? SnowLoads.OnGround(_values.Zones[Spelling.Match(zone, _values.Zones.Keys)!], snow.Altitude!.Value, _trace)
            : SnowLoads.OnGround(snow.GroundLoad!.Value, _trace);
        double exposure = snow.Exposure switch
        {
            SnowExposure.Windswept => _values.Windswept,
            SnowExposure.Sheltered => _values.Sheltered,
            _ => _values.Normal,
        };
        double s = SnowLoads.OnRoof(_values, exposure, sk, _trace);
        if (!silo.IsCovered)
        {
            log.Notices.Add(Notice.Assumption($"Snow is not applied, as there is no roof."));
        }
        else if (sk > 0)
        {
            AddCases(sk, s);
        }

        if (snow.Altitude > 1500)
        {
            log.Notices.Add(
                Notice.Doubt(
                    $"The altitude of {snow.Altitude:0} m is outside the scope of EN 1991-1-3, which ends at 1500 m."
                )
            );
        }

        if (snow.Altitude is null)
        {
            double limit = project.NationalAnnex.Actions.Combinations.HighSnowAltitude;
            log.Notices.Add(
                Notice.Assumption($"For the combination factors of snow, the site lies no higher than {limit:0} m.")
            );
        }

        log.AddParameters("snow", _trace.Steps);
        log.Topics.Add(
            new ActionTopic(
                ActionKind.Snow,
                Phrase.Of($"Snow"),
                [new Working(Phrase.Of($"Load on the roof"), _trace.Steps)],
                []
            )
        );
    }

    private void AddCases(double sk, double s)
    {
        double Fetch(SnowObstacle obstacle) =>
            obstacle.X is null ? 0 : Math.Max(silo.Outline.SizeX, silo.Outline.SizeY);
        ImmutableArray<DriftAgainst> drifts =
        [
            .. snow.Obstacles.Select(obstacle =>
                DriftAgainst.Of(obstacle, SnowLoads.Drift(_values, obstacle.Height, sk, Fetch(obstacle), _trace))
            ),
        ];
        Term[] Drifted(string name, double uniform) =>
            drifts.IsEmpty
                ? []
                : [log.AddCase(ActionKind.Snow, name, new DriftedSnow(uniform, _values.FlatRoof, drifts))];

        Term even = log.AddWeight(ActionKind.Snow, "snow/uniform", new RoofPressure(s));
        log.Include(ActionKind.Snow, Term.OneOf([Term.Nothing, even, .. Drifted("snow/drift", s)]));
        if (drifts.IsEmpty && project.Wind?.Height > silo.TopLevel + 1)
        {
            log.Notices.Add(
                Notice.NotChecked(
                    Omission.SnowDrift,
                    $"Snow that drifts against what stands on the roof. Describe it under snow.obstacles."
                )
            );
        }

        if (snow.Exceptional)
        {
            double exceptional = SnowLoads.ExceptionalOnRoof(_values, s, _trace);
            Term term = log.AddCase(ActionKind.Snow, "snow/exceptional", new RoofPressure(exceptional));
            log.Accidents.Add(
                ("snow", ActionKind.Snow, Term.OneOf([term, .. Drifted("snow/exceptional-drift", exceptional)]))
            );
        }
    }
}
