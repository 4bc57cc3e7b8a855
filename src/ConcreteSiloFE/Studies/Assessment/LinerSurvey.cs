using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>The bars of a liner, and the sections that it makes with the old wall.</summary>
internal sealed class LinerSurvey
{
    /// <summary>Concrete must get behind the bars, so they keep this far from the old wall, in mm.</summary>
    public const double Gap = 20;

    /// <summary>Within this distance in m of a free end, the liner's vertical bars are not anchored.</summary>
    private const double EndZone = 1;

    private readonly Liner _input;
    private readonly SiloGeometry _silo;
    private readonly WallLiner _liner;

    private LinerSurvey(Project project, SiloGeometry silo, Existing existing)
    {
        (_input, _silo, _liner) = (project.Liner!, silo, silo.Liner!);
        Materials = SiloMaterials.Of(SiloMaterials.OfLiner(project, _input));
        Lifts = [.. _liner.Walls.SelectMany(wall => LiftsOf(wall, existing))];
    }

    public SiloMaterials Materials { get; }

    /// <summary>Wall by wall, from the bottom up.</summary>
    public ImmutableArray<LinerLift> Lifts { get; }

    public static LinerSurvey? Of(Project project, SiloGeometry silo, Existing existing) =>
        silo.Liner is null ? null : new(project, silo, existing);

    public static bool IsHoop(ExistingBars bars) => bars.Direction is BarRun.Hoop or BarRun.Horizontal or BarRun.X;

    public LinerLift? LiftAt(Region region)
    {
        double level = (region.FromLevel + region.ToLevel) / 2;
        return Lifts.FirstOrDefault(lift =>
            region.Part == Part.Wall
            && lift.Wall == region.Zones[0].Panel.Wall
            && level > lift.FromLevel
            && level <= lift.ToLevel
        );
    }

    /// <summary>
    /// The ways in which wall and liner may work together. Old hoops with short laps either hold the new ones to their
    /// own stress, since a ring strains as one, or are given up.
    /// </summary>
    public IEnumerable<(Lining Lining, ShellSection Section)> Sections(LaidPatch old, LinerLift lift)
    {
        (double t, double h) = (old.Thickness, old.Thickness + _input.Thickness.ToMillimetres());
        var sound = new BarQuality(Materials.Steel, Materials.Persistent.Fyd);
        List<BarLayer> Old(LayerStack stack) =>
            [
                .. stack.Layers.Select(layer =>
                    layer.Bars with
                    {
                        Axis = layer.AtTop ? layer.Bars.Axis : t - layer.Bars.Axis,
                    }
                ),
            ];
        List<BarLayer> New(LinerMesh mesh, BarQuality quality) =>
            [
                .. mesh.Axes.Select(axis => new BarLayer(mesh.Area, h - axis, mesh.Diameter, mesh.Spacing)
                {
                    Quality = quality,
                }),
            ];
        List<BarLayer> verticals = [.. Old(old.Y), .. IsAnchored(old.Patch.Region) ? New(lift.Verticals, sound) : []];
        (Lining, ShellSection) With(List<BarLayer> kept, BarQuality quality)
        {
            List<BarLayer> hoops = [.. kept, .. New(lift.Hoops, quality)];
            double oldShare = kept.Count == 0 ? 1 : kept.Sum(layer => layer.Area) / hoops.Sum(layer => layer.Area);
            return (new Lining(_input, Materials, lift, t, oldShare), Joint(t, h, hoops, verticals));
        }

        double weakest = Old(old.X).Min(layer => layer.Quality?.LapStress ?? double.PositiveInfinity);
        yield return With(Old(old.X), sound with { LapStress = Math.Min(sound.LapStress, weakest) });
        if (double.IsFinite(weakest) && !lift.Hoops.Axes.IsEmpty)
        {
            yield return With([], sound);
        }
    }

    public static IEnumerable<Notice> Notices(Project project)
    {
        yield return Notice.Assumption(
            $"""
            The liner is cast with the silo empty. Wall and liner both count as the weaker concrete, and the product
            presses as in the cell without it.
            """
        );
        yield return Notice.NotChecked(
            Omission.LinerFixings,
            $"""
            The resin of the liner's dowels and starters, which must bond as well as cast-in bars, and the liner's bars
            round openings.
            """
        );
        if (project.Product?.WallSurface is "D3")
        {
            yield return Notice.Warning(
                $"""
                The loads are for a rough wall (D3). Finish the liner as rough, or check with D2, which presses
                harder.
                """
            );
        }
    }

    /// <param name="layers">With their axes from the outer face.</param>
    private static BarPair PairOf(List<BarLayer> layers, double h)
    {
        BarLayer Side(bool top) =>
            layers.FindAll(layer => layer.Axis <= h / 2 == top) is { Count: > 0 } own
                ? ExtraBars.Joined([.. own.Select(layer => layer with { Axis = top ? layer.Axis : h - layer.Axis })])
                : default;
        return new BarPair(Side(top: true), Side(top: false));
    }

    private ShellSection Joint(double t, double h, List<BarLayer> hoops, List<BarLayer> verticals)
    {
        SteelLayer[] Steel(bool alongX, List<BarLayer> layers)
        {
            SteelLayer[] all =
            [
                .. layers
                    .OrderBy(layer => layer.Axis)
                    .Select(layer => new SteelLayer(alongX, layer.Area, (h / 2) - layer.Axis)
                    {
                        Quality = layer.Quality,
                    }),
            ];
            return all is [var only] ? [only, new SteelLayer(alongX, 0, 0)] : [all[0], all[^1], .. all[1..^1]];
        }

        (SteelLayer[] x, SteelLayer[] y) = (Steel(true, hoops), Steel(false, verticals));
        return new ShellSection(h, PairOf(hoops, h), PairOf(verticals, h))
        {
            Concrete = [new ConcreteLayer(t), new ConcreteLayer(h - t, Materials.Concrete)],
            Bars = [.. x[..2], .. y[..2], .. x[2..], .. y[2..]],
        };
    }

    /// <summary>At the foot of the wall, starters are drilled into what it stands on.</summary>
    private bool IsAnchored(Region region) =>
        region.ToLevel <= _liner.ToLevel - EndZone + BarMap.SameLevel
        && (_liner.FromLevel <= _silo.FootLevel || region.FromLevel >= _liner.FromLevel + EndZone - BarMap.SameLevel);

    private IEnumerable<LinerLift> LiftsOf(RingWall wall, Existing existing)
    {
        ExistingBars[] own =
        [
            .. existing.Bars.Where(bars =>
                bars.Part == BarPart.Liner
                && (bars.Cells.Count == 0 || bars.Cells.Any(name => _silo.FindCell(name) == wall.Owner))
            ),
        ];
        double[] levels =
        [
            .. own.SelectMany(bars => new[] { bars.FromLevel, bars.ToLevel })
                .OfType<double>()
                .Where(level =>
                    level > _liner.FromLevel + BarMap.SameLevel && level < _liner.ToLevel - BarMap.SameLevel
                )
                .Concat([_liner.FromLevel, _liner.ToLevel])
                .Distinct()
                .Order(),
        ];
        foreach ((double from, double to) in levels.Zip(levels.Skip(1)))
        {
            ExistingBars[] here =
            [
                .. own.Where(bars => !(bars.FromLevel > (from + to) / 2) && !(bars.ToLevel < (from + to) / 2)),
            ];
            ExistingBars? hoops = here.LastOrDefault(IsHoop);
            yield return new LinerLift(
                wall,
                from,
                to,
                MeshOf(hoops, null),
                MeshOf(here.LastOrDefault(bars => !IsHoop(bars)), hoops)
            );
        }
    }

    /// <summary>Vertical bars lie behind the hoops.</summary>
    private LinerMesh MeshOf(ExistingBars? bars, ExistingBars? inFront)
    {
        if (bars is null)
        {
            return LinerMesh.None;
        }

        (double t, double behind) = (_input.Thickness.ToMillimetres(), (inFront?.Diameter ?? 0) + (bars.Diameter / 2));
        (double inner, double outer) = (Materials.Cover + behind, t - Gap - behind);
        return new LinerMesh(
            bars.Diameter,
            bars.Spacing,
            bars.Face switch
            {
                BarPosition.Inner => [inner],
                BarPosition.Outer => [outer],
                BarPosition.Central =>
                [
                    Math.Max((t / 2) + (inFront is null ? 0 : behind - (inFront.Diameter / 2)), inner),
                ],
                _ => [inner, outer],
            }
        );
    }
}
