using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Given;

/// <summary>
/// The loads that need no standard: self-weight, those of the <c>roof</c> section, and the user's own.
/// </summary>
internal sealed class GivenLoads(
    Project project,
    SiloGeometry silo,
    ImmutableArray<CompartmentTerms> compartments,
    ActionLog log
)
{
    public void AddWeights()
    {
        log.Include(ActionKind.SelfWeight, log.AddCase(ActionKind.SelfWeight, "self-weight", new SelfWeight()));
        Term OnRoof(ActionKind action, double pressure) =>
            log.AddWeight(action, $"roof/{action.Key()}", new RoofPressure(pressure));
        if (project.Roof is { Permanent: > 0 and var permanent })
        {
            log.Include(ActionKind.Permanent, OnRoof(ActionKind.Permanent, permanent));
        }

        if (project.Roof is { Imposed: > 0 and var imposed })
        {
            log.Include(ActionKind.Imposed, OnRoof(ActionKind.Imposed, imposed).OrNothing());
        }
    }

    public void AddOwn()
    {
        foreach (UserLoad load in project.Loads)
        {
            ActionKind action = Enum.Parse<ActionKind>(load.Action.ToString());
            CompartmentTerms? terms = silo.FindCompartment(load.On) is { } compartment
                ? compartments[compartment.Index]
                : null;
            Load applied = LoadOf(load, terms?.Use);
            Term term = load.IsOnRoof
                ? log.AddWeight(action, load.Name.Trim(), applied)
                : log.AddCase(action, load.Name.Trim(), applied);
            if (action == ActionKind.Product)
            {
                AddState(load, terms!, term);
                foreach (CompartmentTerms part in terms!.PartFills.Where(part => part.HasProductLoads))
                {
                    string name = load.Name.Trim() + part.FillName;
                    AddState(
                        load,
                        part,
                        load.Table.Count == 0 ? term : log.AddCase(action, name, LoadOf(load, part.Use))
                    );
                }
            }
            else if (action == ActionKind.Accidental)
            {
                log.Accidents.Add((load.Name.Trim(), action, term));
                if (terms is not null && load is { Pressure: > 0, FromLevel: null, ToLevel: null })
                {
                    log.Notices.Add(
                        Notice.Doubt(
                            $"""
                            The accidental load {load.Name} acts on the walls alone. An explosion also lifts the roof
                            and presses on the bottom: give it as product.explosion_pressure.
                            """
                        )
                    );
                }
            }
            else
            {
                // A settlement is permanent, but may not have happened yet.
                log.Include(
                    action,
                    action == ActionKind.Permanent && load.Settlement is null ? term : term.OrNothing()
                );
            }

            if (load.Settlement is not null)
            {
                log.Notices.Add(
                    Notice.Assumption(
                        $"The settlement {load.Name} strains uncracked concrete, with no relief by creep."
                    )
                );
            }
        }
    }

    /// <summary>The bottom carries the weight that the given friction leaves, in a case of its own.</summary>
    private void AddState(UserLoad load, CompartmentTerms terms, Term onWalls)
    {
        CompartmentUse use = terms.Use;
        string name = load.Name.Trim();
        if (use.Solids is not [var stored, ..])
        {
            log.Notices.Add(
                Notice.NotChecked(
                    Omission.TableBottomLoad,
                    $"The load on the bottom that goes with {name}, as {use.Compartment.Name} has no product."
                )
            );
            terms.Add(true, name, onWalls);
            return;
        }

        Term onBottom = log.AddCase(
            ActionKind.Product,
            $"{name}{terms.FillName}/bottom",
            new RemainingWeight(use.Compartment, stored, LoadOf(load, use))
        );
        log.Notices.Add(
            Notice.Assumption(
                $"""
                {name} is one more state of discharge of {use.Compartment.Name}.
                With it, the bottom carries the weight of {stored.Solid.Name} that its wall friction leaves.
                """
            )
        );
        terms.Add(true, name, onWalls, onBottom);
    }

    private Load LoadOf(UserLoad load, CompartmentUse? use)
    {
        if (load.Settlement is { } settlement)
        {
            return new Settlement(settlement / 1000, load.Shape, load.Angle);
        }

        if (use is null)
        {
            return RoofPatch.Of(load, silo) is { } patch
                ? new RoofPatchLoad(patch)
                : new RoofPressure(load.Pressure!.Value);
        }

        if (load.Pressure is { } pressure)
        {
            (double from, double to) = (load.FromLevel ?? silo.FootLevel, load.ToLevel ?? silo.TopLevel);
            var sampling = new Sampling(load is { FromLevel: null, ToLevel: null } ? 2 : 16, from, to);
            return new WallTraction(
                use.Compartment,
                point => new Traction(point.Level >= from && point.Level <= to ? pressure : 0),
                sampling
            );
        }

        var table = new PressureTable(load.Table);
        return new WallTraction(
            use.Compartment,
            point => point.Level <= use.SurfaceLevel ? table.At(use.SurfaceLevel - point.Level, point.Angle) : default,
            new Sampling(4)
        );
    }
}
