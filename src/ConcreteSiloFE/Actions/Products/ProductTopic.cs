using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>Explains the loads of one solid in a group of like compartments.</summary>
internal sealed class ProductTopic(SiloGeometry silo, StoredSolid stored)
{
    private readonly SolidColumn _column = stored.Column;

    public ActionTopic Of(string names) =>
        new(
            ActionKind.Product,
            Phrase.Of($"{stored.Solid.Name} in {names}"),
            [
                new Working(Phrase.Of($"Class ({_column.Slenderness}) and factors"), Factors()),
                .. States(),
                .. Channels(),
                .. Eccentric(),
                .. Fluidised(),
            ],
            [.. Diagrams()]
        );

    public IEnumerable<Parameter> Parameters(string subject) =>
        Factors()
            .Select(step => new Parameter(
                subject,
                step.Symbol switch
                {
                    "A" => "area",
                    "U" => "perimeter",
                    "AAC" => "action_class",
                    "m" => "capacity",
                    _ => step.Symbol.Replace("_", "", StringComparison.Ordinal),
                },
                step.Value,
                step.Unit,
                step.Clause
            ))
            .Concat(
                stored
                    .Purposes.Select(purpose => stored.State(purpose, false))
                    .SelectMany(state =>
                        new Parameter[]
                        {
                            new(subject, $"K/{state.PurposeName}", state.Filling.Solid.K, "", SiloClauses.Properties),
                            new(subject, $"mu/{state.PurposeName}", state.Filling.Solid.Mu, "", SiloClauses.Properties),
                            new(subject, $"z0/{state.PurposeName}", state.Filling.Z0, "m", SiloClauses.A("5.2.1.1")),
                            new(subject, $"pvft/{state.PurposeName}", state.Pvft, "kPa", SiloClauses.A("6.1.2")),
                            new(subject, $"pv_bottom/{state.PurposeName}", state.OnFlat, "kPa", SiloClauses.A("6.2")),
                        }
                    )
            )
            .Concat(
                Eccentric()
                    .Select(working => working.Steps[^1])
                    .Select(step => new Parameter(subject, "nzSk/eccentric", step.Value, step.Unit, step.Clause))
            );

    private static Phrase NameOf(ProductState state) => Phrase.Of($"{state.StateName}/{state.PurposeName}");

    private ImmutableArray<Step> Factors()
    {
        var trace = new Trace();
        trace.Given(Clause.Mechanics, "Plan area", "A", _column.Area, "m²");
        trace.Given(Clause.Mechanics, "Perimeter", "U", _column.Perimeter, "m");
        trace.Given(Clause.Mechanics, "Inscribed diameter", "d_c", _column.Dc, "m");
        trace.Given(Clause.Mechanics, "Height of the equivalent surface", "h_c", _column.Hc, "m");
        trace.Given(SiloClauses.Properties, "Upper unit weight", "gamma", stored.Solid.UnitWeight, "kN/m³");
        trace.Given(Clause.Mechanics, "Capacity", "m", stored.Capacity, "t");
        trace.Given(SiloClauses.ActionClasses, "Action assessment class", "AAC", stored.ActionClass, "");
        stored.DischargeFactors(trace);
        stored.Cb(trace);
        trace.Given(Clause.Mechanics, "Patch load reference factor", "C_op", stored.Solid.PatchFactor, "");
        if (stored.HopperFriction is { } friction)
        {
            trace.Given(Clause.Mechanics, "Mean friction on the hopper", "mu_hm", friction, "");
        }

        stored.Cpf(trace);
        stored.Cpe(trace);
        ProductState discharge = stored.State(Purpose.MaxNormal, discharge: true);
        if (PatchCases.ArePlaced(silo, stored))
        {
            PatchLoads.Side(_column.Dc, trace);
            if (PatchCases.IsThin(silo, stored))
            {
                PatchLoads.OnThinWall(stored.Cpe() * discharge.Normal(_column.Hc), 0, trace);
            }
        }
        else if (PatchCases.IsThin(silo, stored) && stored.Cpe() > 0)
        {
            PatchLoads.ThinSubstitute(
                stored.Cpe(),
                discharge.Normal(_column.Hc),
                discharge.Friction(_column.Hc),
                trace
            );
        }
        else if (_column.IsCircular && stored.Cpe() > 0)
        {
            PatchLoads.UniformFactor(_column.Dc, PatchCases.ThinnestWall(silo, stored), trace);
        }

        return trace.Steps;
    }

    private IEnumerable<Working> States()
    {
        foreach (Purpose purpose in stored.Purposes)
        {
            var wall = new Trace();
            yield return new Working(
                Phrase.Of($"{NameOf(stored.State(purpose, false, onWall: wall))}, at the foot of the wall"),
                wall.Steps
            );
        }

        bool dischargeDiffers = stored.HasSteepHopper || stored.Options.MassFlow == true;
        foreach (bool discharge in dischargeDiffers ? [false, true] : new[] { false })
        {
            var bottom = new Trace();
            ProductState state = stored.State(stored.Purposes[^1], discharge, onBottom: bottom);
            yield return new Working(Phrase.Of($"{NameOf(state)}, on the bottom"), bottom.Steps);
        }

        var steep = new Trace();
        if (stored.DischargeOnLongFaces(steep) is not null)
        {
            yield return new Working(Phrase.Of($"{"discharge/" + ProductCases.LongFaces}, on the bottom"), steep.Steps);
        }
    }

    private IEnumerable<Working> Eccentric()
    {
        var trace = new Trace();
        if (stored.EccentricFilling(trace)?.At(_column.Hc, trace) is not null)
        {
            string name = $"filling/{ProductCases.Eccentric}";
            yield return new Working(Phrase.Of($"{name}, at the foot of the wall"), trace.Steps);
        }
    }

    private IEnumerable<Working> Fluidised()
    {
        if (stored.IsFluidised)
        {
            var trace = new Trace();
            FluidisedPowder.Pressure(stored.Solid.UnitWeight, _column.Hc, trace);
            yield return new Working(Phrase.Of($"{FluidLoad.Name}, at the foot of the wall"), trace.Steps);
        }
    }

    private List<Working> Channels()
    {
        List<Working> workings = [];
        Trace trace = new();
        foreach ((string size, FlowChannel channel) in stored.FlowChannels(() => trace = new Trace()))
        {
            channel.InChannel(_column.Hc, trace);
            channel.AtEdge(_column.Hc, trace);
            workings.Add(
                new Working(Phrase.Of($"{"discharge/flow-channel" + size}, at the foot of the wall"), trace.Steps)
            );
        }

        return workings;
    }

    private IEnumerable<Diagram> Diagrams()
    {
        List<ProductState> states = [.. stored.States];
        var pressure = new DiagramAxis(Phrase.Of($"Pressure"), "kPa");
        Curve ByDepth(Phrase name, Func<double, double> value) =>
            new(name, [.. Curve.Steps(0, _column.Hc).Select(z => (value(z), z))]);
        yield return new Diagram(
            Phrase.Of($"Pressures on the wall"),
            pressure,
            new DiagramAxis(Phrase.Of($"Depth z"), "m", Downwards: true),
            [
                .. states
                    .Where(state => state.Purpose == Purpose.MaxNormal)
                    .Select(state => ByDepth(Phrase.Of($"ph, {NameOf(state)}"), state.Normal)),
                .. states
                    .Where(state => state.Purpose == Purpose.MaxFriction)
                    .Select(state => ByDepth(Phrase.Of($"pw, {NameOf(state)}"), state.Friction)),
                .. states
                    .Where(state => state is { Purpose: Purpose.MaxVertical, Discharge: false })
                    .Select(state => ByDepth(Phrase.Of($"pv, {NameOf(state)}"), z => state.Filling.Vertical(z))),
                .. Fluidised()
                    .Select(_ =>
                        ByDepth(Phrase.Of($"ph, {FluidLoad.Name}"), z =>
                            FluidisedPowder.Pressure(stored.Solid.UnitWeight, z)
                        )
                    ),
            ]
        );

        if (stored.Hopper is { } hopper)
        {
            Curve ByHeight(Phrase name, Func<double, double> value) =>
                new(name, [.. Curve.Steps(hopper.OutletAboveApex, hopper.Height).Select(x => (value(x), x))]);
            yield return new Diagram(
                Phrase.Of($"Pressures on the hopper"),
                pressure,
                new DiagramAxis(Phrase.Of($"Height x above the apex"), "m"),
                [
                    .. states
                        .Where(state => state.Purpose == stored.Purposes[^1])
                        .SelectMany(state =>
                            new[]
                            {
                                ByHeight(Phrase.Of($"pn, {NameOf(state)}"), x => state.OnHopper!(x).Pn),
                                ByHeight(Phrase.Of($"pt, {NameOf(state)}"), x => state.OnHopper!(x).Pt),
                            }
                        ),
                ]
            );
        }

        ImmutableArray<Curve> channels =
        [
            .. stored
                .FlowChannels()
                .Select(entry => new Curve(
                    Phrase.Of($"{"discharge/flow-channel" + entry.Suffix}"),
                    [.. Curve.Steps(0, 180, 360).Select(angle => (angle, entry.Channel.Normal(_column.Hc, angle)))]
                )),
        ];
        if (!channels.IsEmpty)
        {
            yield return new Diagram(
                Phrase.Of($"Eccentric discharge, at the foot of the wall"),
                new DiagramAxis(Phrase.Of($"Angle from the channel"), "°"),
                pressure,
                channels
            );
        }
    }
}
