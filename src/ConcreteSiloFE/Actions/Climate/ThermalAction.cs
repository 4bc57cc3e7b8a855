using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Climate;

/// <summary>
/// Temperatures. Each compartment warms the faces that it touches, so the gradients of two warm neighbours cancel.
/// </summary>
internal sealed class ThermalAction(Project project, SiloGeometry silo, Thermal thermal, ActionLog log)
{
    /// <summary>Of concrete, per kelvin: EN 1992-1-1 3.1.3.</summary>
    private const double Expansion = 1e-5;

    private static readonly Clause OfConcrete = new("EN 1992-1-1", "3.1.3", Standing.A);

    private readonly Trace _trace = new();
    private readonly List<Working> _workings = [];

    private double Strain => thermal.CrackingFactor * Expansion;

    public void Add(ImmutableArray<CompartmentTerms> compartments)
    {
        _trace.Given(OfConcrete, "Thermal expansion", "alpha", Expansion, "1/K");
        _trace.Given(Clause.Mechanics, "Reduction for cracking", "k_cr", thermal.CrackingFactor, "");
        log.Notices.Add(
            Notice.Assumption(
                $"""
                Thermal forces are {thermal.CrackingFactor:0.00} of those in uncracked concrete
                (thermal.cracking_factor).
                """
            )
        );
        AddGradients(compartments.Where(terms => !terms.Use.Solids.IsEmpty || project.Product is null));
        AddUniform();
        WeatherTemperatures.Add(thermal, Strain, log, _trace);
        if (thermal.WallCooling > 0)
        {
            AddCooling(compartments.Where(terms => !terms.Use.Solids.IsEmpty));
        }

        log.AddParameters("thermal", _trace.Steps);
        log.Topics.Add(
            new ActionTopic(
                ActionKind.Thermal,
                Phrase.Of($"Temperature"),
                [new Working(Phrase.Of($"In the storage wall"), _trace.Steps), .. _workings],
                []
            )
        );
    }

    private void AddGradients(IEnumerable<CompartmentTerms> compartments)
    {
        if (
            thermal.OutsideTemperature is not { } outside
            || (thermal.FillingTemperature ?? thermal.ProductTemperature) is not { } given
        )
        {
            return;
        }

        (double product, double air) = thermal.FillingTemperature is null
            ? (given, given)
            : WallTemperature.AfterHotFilling(given, _trace);
        WallTemperature.AgainstProduct(product, outside, silo.WallThickness, _trace);
        WallTemperature.AgainstAir(air, outside, silo.WallThicknessAt(silo.TopLevel), _trace);
        double hotness = thermal.FillingTemperature is null ? WallTemperature.Hotness(given, _trace) : 1;
        DescribeAir(hotness);
        (double Product, double Air) Across(double thickness) =>
            (
                WallTemperature.AgainstProduct(product, outside, thickness),
                WallTemperature.AgainstAir(air, outside, thickness)
            );

        // A large block has one low fill, for its hot air alone. Air that is only warm is milder than a full cell.
        bool Counts(CompartmentTerms fill) => fill.HasProductLoads || hotness > 0 || FillLevels.AreStepped(silo);
        bool differs = product != outside || air != outside;
        foreach (CompartmentTerms fill in differs ? compartments.SelectMany(terms => terms.AllFills).Where(Counts) : [])
        {
            var hotAir = new HotAir(silo, fill.Use, hotness);
            fill.Thermal.Add(
                log.AddCase(
                    ActionKind.Thermal,
                    fill.CaseName("thermal"),
                    new TemperatureChange(Strain, (place, at) => WarmingOf(fill.Use, hotAir, place, at, Across))
                )
            );
            if (!fill.HasProductLoads)
            {
                fill.Add(discharge: false, "hot-air");
            }
        }

        log.Notices.Add(
            Notice.Assumption(
                $"""
                A compartment may be warm at any fill, or not.
                An empty one, and the far face of a warm wall, are at the outside temperature.
                """
            )
        );
        if (product != outside && silo.Cells.Length > 1)
        {
            AddLongStorage([.. compartments], product - outside, Across);
        }

        if (product > 100)
        {
            log.Notices.Add(
                Notice.NotChecked(
                    Omission.HotMaterials,
                    $"The loss of strength and stiffness of concrete and steel against a product at {product:0} °C."
                )
            );
        }
    }

    /// <summary>Takes the walls between full compartments up to the product's temperature.</summary>
    private void AddLongStorage(
        ImmutableArray<CompartmentTerms> full,
        double excess,
        Func<double, (double Product, double Air)> across
    )
    {
        if (thermal.LongStorage != true)
        {
            log.Notices.Add(
                thermal.LongStorage is null
                    ? Notice.NotChecked(
                        Omission.LongStorage,
                        $"""
                        Long storage, in which the walls between warm compartments reach the temperature of the
                        product. Set thermal.long_storage to true or false.
                        """
                    )
                    : Notice.Assumption(
                        $"The product cools before the inner walls reach its temperature (thermal.long_storage)."
                    )
            );
            return;
        }

        Dictionary<int, double> surfaces = full.ToDictionary(
            terms => terms.Use.Compartment.Index,
            terms => terms.Use.SurfaceLevel
        );
        bool Touches(Compartment? side, Vec3 at) => side is not null && at.Z < surfaces.GetValueOrDefault(side.Index);
        Warming At(ShellPlace place, Vec3 at) =>
            place.Panel.Part == Part.Wall && Touches(place.Inner, at) && Touches(place.Outer, at)
                ? new Warming(excess - across(HeatPath(place, silo.ThicknessOf(place.Panel.Wall, at.Z))).Product)
                : default;
        log.LongStorage = (
            full,
            log.AddCase(ActionKind.Thermal, "thermal/long-storage", new TemperatureChange(Strain, At))
        );
        log.Notices.Add(
            Notice.Assumption(
                $"In long storage every compartment is full and warm, and the inner walls are as warm as the product."
            )
        );
    }

    /// <summary>In a joint, heat flows through both walls and the concrete between them.</summary>
    private double HeatPath(ShellPlace place, double thickness) =>
        place is { InJoint: true, Panel.Part: Part.Wall }
            ? Math.Max(thickness, silo.Graph.JointsOf(place.Panel.Wall!.Owner).Min(joint => joint.Neck))
            : thickness;

    private void DescribeAir(double hotness)
    {
        if (hotness == 1)
        {
            return;
        }

        WallTemperature.AirShare(hotness, silo.WallHeight / 2, silo.Compartments[0].Dc, _trace);
        var advice = Phrase.Of($"If the product comes in hot, give thermal.filling_temperature.");
        log.Notices.Add(
            Notice.Assumption(
                $"The product warms the air above it through its surface alone, so less at a low fill. {advice}"
            )
        );
    }

    private Warming WarmingOf(
        CompartmentUse use,
        HotAir hotAir,
        ShellPlace place,
        Vec3 at,
        Func<double, (double Product, double Air)> across
    )
    {
        Part part = place.Panel.Part;
        bool inner = place.Inner?.Index == use.Compartment.Index && part is Part.Wall or Part.Hopper or Part.Roof;
        bool outer =
            place.Outer?.Index == use.Compartment.Index
            && (
                part is Part.Wall or Part.Slab or Part.Hopper
                || (part == Part.Raft && silo.BottomType == BottomType.Ground)
            );
        if (!inner && !outer)
        {
            return default;
        }

        double thickness = part switch
        {
            Part.Wall => silo.ThicknessOf(place.Panel.Wall, at.Z),
            Part.Roof => silo.RoofThickness!.Value,
            Part.Raft => silo.Raft!.Thickness,
            Part.Hopper => place.Panel.Owner!.ShellThickness!.Value,
            _ => silo.BottomThickness!.Value,
        };

        double path = HeatPath(place, thickness);
        (double product, double air) = across(path);
        double difference = part switch
        {
            Part.Roof => hotAir.InRoof(air),
            Part.Wall => hotAir.InWall(at.Z, product, air),
            _ => product,
        };
        double inShell = difference * thickness / path;
        return inner ? new Warming(difference - (inShell / 2), inShell) : new Warming(inShell / 2, -inShell);
    }

    private void AddUniform()
    {
        List<Term> changes = [];
        foreach (
            (string name, double change) in new[] { ("rise", thermal.UniformRise), ("fall", -thermal.UniformFall) }
        )
        {
            if (change != 0)
            {
                changes.Add(
                    log.AddCase(
                        ActionKind.Thermal,
                        $"thermal/{name}",
                        new TemperatureChange(Strain, (place, _) =>
                            new Warming(place.Panel.Part == Part.Raft ? 0 : change)
                        )
                    )
                );
            }
        }

        if (changes.Count > 0)
        {
            log.Include(ActionKind.Thermal, Term.OneOf(changes).OrNothing());
        }
        else
        {
            log.Notices.Add(
                Notice.Assumption(
                    $"No uniform change of temperature is applied (thermal.uniform_rise and uniform_fall)."
                )
            );
        }
    }

    private void AddCooling(IEnumerable<CompartmentTerms> compartments)
    {
        double modulus = 1000 * SiloMaterials.Of(project).Concrete.Ecm;
        double Pressure(StoredSolid stored, double thickness, Trace? trace = null)
        {
            double radius = (stored.Column.Dc + thickness) / 2;
            var wall = new CoolingWall(radius, thickness, modulus, Expansion, thermal.WallCooling);
            return WallTemperature.CoolingPressure(
                stored.Solid,
                stored.State(Purpose.MaxVertical, discharge: false).Pvft,
                wall,
                trace
            );
        }

        HashSet<StoredSolid> explained = [];
        foreach (CompartmentTerms terms in compartments)
        {
            CompartmentUse use = terms.Use;
            if (use.Compartment.Shape != CompartmentShape.Circular)
            {
                log.Notices.Add(
                    Notice.NotChecked(
                        Omission.CoolingWalls,
                        $"Walls that cool onto the contents of a compartment that is not circular."
                    )
                );
                continue;
            }

            double thickness = silo.ThicknessOf(use.Compartment, silo.FootLevel);
            StoredSolid stored = use.Solids.MaxBy(candidate => Pressure(candidate, thickness))!;
            var trace = new Trace();
            Pressure(stored, thickness, trace);
            log.AddParameters(use.Compartment.Name, trace.Steps);
            if (explained.Add(stored))
            {
                _workings.Add(
                    new Working(
                        Phrase.Of($"The wall of {use.Compartment.Name} cooling onto {stored.Solid.Name}"),
                        trace.Steps
                    )
                );
            }

            foreach (CompartmentTerms fill in terms.AllFills.Where(fill => fill.HasProductLoads))
            {
                double pressure = fill.Use.Solids.Max(candidate => Pressure(candidate, thickness));
                Traction At(SurfacePoint point) => new(point.Level < fill.Use.SurfaceLevel ? pressure : 0);
                fill.Thermal.Add(
                    log.AddCase(ActionKind.Thermal, fill.CaseName("cooling"), new WallTraction(use.Compartment, At))
                );
            }
        }
    }
}
