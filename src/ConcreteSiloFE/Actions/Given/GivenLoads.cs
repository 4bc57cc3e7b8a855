using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Given;

/// <summary>
/// The loads that need no standard: self-weight, those of the <c>roof</c> section, and the user's own.
/// </summary>
internal sealed class GivenLoads(SiloGeometry silo, ImmutableArray<CompartmentTerms> compartments, ActionLog log)
{
    public void AddWeights()
    {
        log.Include(
            ActionKind.SelfWeight,
            log.AddCase(ActionKind.SelfWeight, "self-weight", loads => loads.OnConcrete(_ => -Vec3.UnitZ))
        );
        Term OnRoof(ActionKind action, double pressure) =>
            log.AddCase(
                action,
                $"roof/{action.Key()}",
                loads => loads.OnRoof(_ => new Traction(pressure)),
                isWeight: true
            );
        if (silo.Project.Roof is { Permanent: > 0 and var permanent })
        {
            log.Include(ActionKind.Permanent, OnRoof(ActionKind.Permanent, permanent));
        }

        if (silo.Project.Roof is { Imposed: > 0 and var imposed })
        {
            log.Include(ActionKind.Imposed, OnRoof(ActionKind.Imposed, imposed).OrNothing());
        }
    }

    public void AddOwn()
    {
        foreach (UserLoad load in silo.Project.Loads)
        {
            ActionKind action = Enum.Parse<ActionKind>(load.Action.ToString());
            CompartmentTerms? terms = silo.FindCompartment(load.On) is { } compartment
                ? compartments[compartment.Index]
                : null;
            Term term = log.AddCase(
                action,
                load.Name.Trim(),
                loads => Apply(loads, load, terms?.Use),
                isWeight: load.IsOnRoof
            );
            if (action == ActionKind.Product)
            {
                AddState(load, terms!, term);
                foreach (CompartmentTerms part in terms!.PartFills.Where(part => part.HasProductLoads))
                {
                    string name = load.Name.Trim() + part.FillName;
                    AddState(
                        load,
                        part,
                        load.Table.Count == 0 ? term : log.AddCase(action, name, loads => Apply(loads, load, part.Use))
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
        if (use.Solids is not [var store, ..])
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

        Term onBottom = log.AddCase(ActionKind.Product, $"{name}{terms.FillName}/bottom", loads =>
        {
            var walls = new LoadBuilder(loads.Mesh);
            Apply(walls, load, use);
            double pv = Math.Max(0, (store.Solid.UnitWeight * store.Column.Hc) + (walls.Total.Z / store.Column.Area));
            BottomLoads.Apply(
                loads,
                use.Compartment,
                store.State(Purpose.MaxVertical, discharge: false, verticalStress: pv)
            );
        });
        log.Notices.Add(
            Notice.Assumption(
                $"""
                {name} is one more state of discharge of {use.Compartment.Name}.
                With it, the bottom carries the weight of {store.Solid.Name} that its wall friction leaves.
                """
            )
        );
        terms.Add(true, name, onWalls, onBottom);
    }

    private void Apply(LoadBuilder loads, UserLoad load, CompartmentUse? use)
    {
        if (load.Settlement is { } settlement)
        {
            Settle(loads, load, settlement / 1000);
        }
        else if (use is null)
        {
            RoofLoads.Apply(loads, load);
        }
        else if (load.Pressure is { } pressure)
        {
            (double from, double to) = (load.FromLevel ?? silo.FootLevel, load.ToLevel ?? silo.TopLevel);
            var sampling = new Sampling(load is { FromLevel: null, ToLevel: null } ? 2 : 16, from, to);
            loads.OnWalls(
                use.Compartment,
                point => new Traction(point.Level >= from && point.Level <= to ? pressure : 0),
                sampling
            );
        }
        else
        {
            var table = new PressureTable(load.Table);
            loads.OnWalls(
                use.Compartment,
                point =>
                    point.Level <= use.SurfaceLevel ? table.At(use.SurfaceLevel - point.Level, point.Angle) : default,
                new Sampling(4)
            );
        }
    }

    private static void Settle(LoadBuilder loads, UserLoad load, double difference)
    {
        List<Vec3> ground = [.. loads.Mesh.Ground.Select(node => loads.Mesh.Model.Nodes[node.Node])];
        Func<Vec3, double> FromMiddle(double angle)
        {
            Vec3 direction = Plan.Direction(angle);
            (double low, double high) = (ground.Min(direction.Dot), ground.Max(direction.Dot));
            return point => ((2 * direction.Dot(point)) - low - high) / (high - low);
        }

        (Func<Vec3, double> along, Func<Vec3, double> across) = (FromMiddle(load.Angle), FromMiddle(load.Angle + 90));
        loads.Settle(point =>
            difference
            * load.Shape switch
            {
                SettlementShape.Trough => 1 - Math.Pow(along(point), 2),
                SettlementShape.Saddle => (1 + Math.Pow(along(point), 2) - Math.Pow(across(point), 2)) / 2,
                _ => (1 + along(point)) / 2,
            }
        );
    }
}
