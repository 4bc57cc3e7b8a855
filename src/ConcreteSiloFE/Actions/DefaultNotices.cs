using ConcreteSiloFE.Actions.Combining;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions;

/// <summary>
/// Names each section that is left out, and each key at a default that another value would make worse.
/// </summary>
internal static class DefaultNotices
{
    public static IEnumerable<Notice> Of(Project project, SiloGeometry silo)
    {
        return
        [
            .. project.Product is { } product ? Of(project, product) : LeftOut(Phrase.Of($"The stored product")),
            .. project.Wind is { } wind ? Of(wind) : LeftOut(Phrase.Of($"Wind")),
            .. project.Snow is { } snow ? Of(project, snow) : LeftOut(Phrase.Of($"Snow")),
            .. project.Thermal is { } thermal ? Of(project, silo, thermal) : LeftOut(Phrase.Of($"Temperature")),
            .. project.Seismic is { } seismic ? Of(seismic) : LeftOut(Phrase.Of($"Earthquake")),
            .. Assume(project.Soil is { Uniform: true }, $"The ground does not settle unevenly (soil.uniform)."),
            .. Assume(
                project.Soil?.PressesOn(project.Foundation) == false,
                $"No earth or groundwater presses on the silo (soil.depth)."
            ),
            .. Assume(project.Roof is { Imposed: 0 }, $"No imposed load acts on the whole roof (roof.imposed)."),
            .. Assume(project.Roof is { Permanent: 0 }, $"The roof has no finishes or services (roof.permanent)."),
            .. Assume(
                project.Combinations.ReliabilityFactor == 1,
                $"The consequences class is CC2, with KFI = 1 (combinations.reliability_factor)."
            ),
            .. Assume(
                project.Combinations.Expression is null && new FactorTable(project).SplitsExpression,
                $"The annex takes expressions 6.10a and 6.10b, which give less than 6.10 (combinations.expression)."
            ),
        ];
    }

    private static IEnumerable<Notice> LeftOut(Phrase action) =>
        Assume(true, $"{action} is not applied, as the project leaves it out.");

    private static IEnumerable<Notice> Assume(bool holds, FormattableString text) =>
        holds ? [Notice.Assumption(text)] : [];

    private static IEnumerable<Notice> Of(Project project, Product product) =>
        [
            .. Assume(
                product.WallSurface == "D2",
                $"""
                The wall's surface is D2. A smoother one takes more pressure,
                and a rougher one more friction (product.wall_surface).
                """
            ),
            .. Assume(
                project.Bottom is { Type: BottomType.Hopper, WallSurface: null } && project.Flow?.WallFriction is null,
                $"The hopper has the surface of the wall. A smoother lining raises its pressure (bottom.wall_surface)."
            ),
            .. Assume(product.FillingEccentricity == 0, $"Filling is central (product.filling_eccentricity)."),
            .. Assume(
                project.Bottom is { OutletEccentricity: 0, Outlets.Count: 0, Type: not BottomType.InvertedCone },
                $"Discharge is central (bottom.outlet_eccentricity)."
            ),
        ];

    private static IEnumerable<Notice> Of(Wind wind) =>
        [
            .. Assume(
                wind.NeighbourHeight is not null,
                $"No structure nearby is higher than {wind.NeighbourHeight:0.#} m (wind.neighbour_height)."
            ),
            .. Assume(wind is { Orography: null, OrographyFactor: null }, $"The site is flat (wind.orography)."),
            .. Assume(wind.Height is null, $"Nothing that stands on the roof catches the wind (wind.height)."),
        ];

    private static IEnumerable<Notice> Of(Project project, Snow snow) =>
        project.Roof is null
            ? []
            :
            [
                .. Assume(
                    snow.Exposure == SnowExposure.Normal,
                    $"The site is not sheltered, which would add snow (snow.exposure)."
                ),
                .. Assume(!snow.Exceptional, $"No exceptional snow falls (snow.exceptional)."),
                .. Assume(
                    snow.ExceptionalDrifts == false,
                    $"The site has no exceptional drifts (snow.exceptional_drifts)."
                ),
                .. Assume(snow.Obstacles.Count == 0, $"Nothing on the roof makes the snow drift (snow.obstacles)."),
            ];

    private static IEnumerable<Notice> Of(Project project, SiloGeometry silo, Thermal thermal) =>
        [
            .. Assume(
                (thermal.ProductTemperature ?? thermal.FillingTemperature) is null,
                $"The product is at the outside temperature (thermal.product_temperature)."
            ),
            .. Assume(
                thermal.WallCooling == 0 && silo.Rings.Any(),
                $"The wall does not cool onto its contents (thermal.wall_cooling)."
            ),
            .. Assume(
                (thermal.UniformRise == 0) != (thermal.UniformFall == 0),
                $"The uniform temperature changes one way only (thermal.uniform_rise and uniform_fall)."
            ),
            .. Assume(
                thermal.Psi2 is null && new FactorTable(project).Psi(ActionKind.Thermal, 2).Value == 0,
                $"No heat enters the crack widths, as ψ2 = 0. For a product that stays hot, set thermal.psi2."
            ),
        ];

    private static IEnumerable<Notice> Of(Seismic seismic) =>
        [
            .. Assume(seismic.Importance == "II", $"The importance class is II (seismic.importance)."),
            .. Assume(
                seismic.BehaviourFactor == 1.5,
                $"The earthquake is reduced by a behaviour factor of 1.5 (seismic.behaviour_factor)."
            ),
            .. Assume(
                (seismic.Type1 > 0 || seismic.Zone1 is not null) != (seismic.Type2 > 0 || seismic.Zone2 is not null),
                $"Only one type of spectrum is applied (seismic.type1 and type2)."
            ),
        ];
}
