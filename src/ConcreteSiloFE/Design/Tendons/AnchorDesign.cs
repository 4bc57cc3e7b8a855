using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Eurocodes.En1992.Prestress;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading.Prestress;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Design.Tendons;

/// <summary>The closed links behind each anchor of a band. Sizes are in mm.</summary>
/// <param name="Bursting">The number of links over the length of the prism.</param>
/// <param name="Spalling">The number of further links at its face.</param>
internal sealed record AnchorLinks(HoopTendons Band, double Diameter, int Bursting, int Spalling);

/// <summary>The concrete and the links at the anchors of tendons in buttresses.</summary>
internal sealed class AnchorDesign(MemberStage stage)
{
    private const double SmallestLink = 10;

    /// <summary>Concrete must pass between the links, so they lie at least this far apart, in mm.</summary>
    private const double ClosestLinks = 60;

    /// <summary>The force spreads no further than this many plates up the buttress, 6.7.</summary>
    private const double WidestSpread = 3;

    private static readonly Formula Provided = new(
        Clause.Mechanics,
        "Two legs of each link",
        "A_s",
        "mm²",
        (double n, double phi) => n * Math.PI * Math.Pow(phi, 2) / 2
    );

    public ImmutableArray<AnchorLinks> Links()
    {
        HoopTendons[] bands = [.. stage.Silo.Loads.Tendons.Where(band => band.Path.Buttress is not null)];
        if (bands.Length == 0)
        {
            return [];
        }

        Bearing(bands.MaxBy(band => ZoneOf(band).BearingUtilisation(Fcd(band)))!);
        AnchorLinks[] links = [.. bands.Select(Choose)];
        AnchorLinks heaviest = links.MaxBy(each => ZoneOf(each.Band).AgainstBursting(Fyd))!;
        if (!stage.IsNewWork)
        {
            double needed = ZoneOf(heaviest.Band).AgainstBursting(Fyd);
            stage.Notices.Add(
                Notice.NotChecked(
                    Omission.AnchorBars,
                    $"The bars behind the anchors. Each needs {needed:0} mm² against bursting, in both directions."
                )
            );
            return [];
        }

        Record(
            CheckKind.Bursting,
            PrestressClauses.Bursting,
            heaviest,
            heaviest.Bursting,
            ZoneOf(heaviest.Band).AgainstBursting
        );
        Record(
            CheckKind.Spalling,
            PrestressClauses.Spalling,
            heaviest,
            heaviest.Spalling,
            ZoneOf(heaviest.Band).AgainstSpalling
        );
        return [.. links];
    }

    private double Fyd => stage.Materials.Persistent.Fyd;

    private static AnchorZone ZoneOf(HoopTendons band)
    {
        Buttress buttress = band.Path.Buttress!;
        double height = Math.Min(band.Path.Turns * band.Spacing, WidestSpread * buttress.Plate);
        return new AnchorZone(
            band.Profile.Jack,
            buttress.Plate.ToMillimetres(),
            band.Path.Duct,
            buttress.Projection.ToMillimetres(),
            height.ToMillimetres()
        );
    }

    private double Fcd(HoopTendons band) => stage.Materials.AtStrength(band.Path.Input.ConcreteStrength).Persistent.Fcd;

    private void Bearing(HoopTendons band)
    {
        var trace = new Trace();
        double used = ZoneOf(band).BearingUtilisation(Fcd(band), trace);
        stage.Checks.Add(
            new Check(
                CheckKind.AnchorBearing,
                PrestressClauses.Bearing,
                TendonChecks.PlaceOf(Component.Buttress, band),
                used
            )
            {
                // The plate is sized to meet it.
                IsDetailing = band.Path.Input.AnchorPlate is null,
                Steps = trace.Steps,
                Advice =
                    used <= 1
                        ? null
                        : Phrase.Of($"Use a larger anchor plate or more buttresses, or stress stronger concrete."),
            }
        );
    }

    private AnchorLinks Choose(HoopTendons band)
    {
        AnchorZone zone = ZoneOf(band);
        IReadOnlyList<double> sizes = stage.Silo.Project.Design.Diameters;
        AnchorLinks[] options =
        [
            .. from size in sizes.Where(size => size >= Math.Min(SmallestLink, sizes.Max())).Order()
            let each = Provided.Of(null, 1, size)
            select new AnchorLinks(
                band,
                size,
                Math.Max((int)Math.Ceiling(zone.AgainstBursting(Fyd) / each), 2),
                (int)Math.Ceiling(zone.AgainstSpalling(Fyd) / each)
            ),
        ];
        return options.FirstOrDefault(
            links => (links.Bursting + links.Spalling) * ClosestLinks <= zone.Depth,
            options[^1]
        );
    }

    private void Record(
        CheckKind kind,
        Clause clause,
        AnchorLinks links,
        int count,
        Func<double, Trace?, double> needed
    )
    {
        var trace = new Trace();
        Place place = TendonChecks.PlaceOf(Component.Buttress, links.Band);
        stage.Detail(kind, clause, place, needed(Fyd, trace), Provided.Of(trace, count, links.Diameter), "mm²", trace);
    }
}
