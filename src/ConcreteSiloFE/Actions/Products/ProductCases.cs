using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>The load cases and states of one solid in one compartment, at one fill.</summary>
internal sealed class ProductCases(CompartmentTerms terms, StoredSolid stored, ActionLog log)
{
    public const string LongFaces = "long-faces";
    public const string Eccentric = "eccentric";

    private readonly CompartmentUse _use = terms.Use;

    // The first solid keeps the plain names.
    private readonly string _suffix = terms.Use.Solids[0] == stored ? "" : "/" + stored.Solid.Name;

    public void Add(PatchCases patches)
    {
        (Term onFilling, Term onDischarge) = terms.Level is null
            ? patches.AddAtAllowedFill(AddCase)
            : patches.AddAtPartFill(stored, AddCase);
        Term eccentric = AddEccentricFilling();
        foreach (ProductState state in stored.States.Where(IsNeeded))
        {
            Term symmetric = AddSymmetric(state, state.PurposeName);
            Term patch = state.Purpose switch
            {
                Purpose.MaxNormal => state.Discharge ? onDischarge : onFilling,
                Purpose.MaxFriction => patches.AddFriction(stored, state, AddCase),
                _ => Term.Nothing,
            };
            terms.Add(state.Discharge, state.PurposeName + _suffix, symmetric, patch);
            if (state is { Purpose: Purpose.MaxFriction, Discharge: false } && eccentric != Term.Nothing)
            {
                terms.Add(false, Eccentric + _suffix, symmetric, eccentric);
            }
        }

        if (stored.IsFluidised)
        {
            terms.Add(
                false,
                FluidLoad.Name + _suffix,
                AddCase(FluidLoad.Name, new FluidLoad(_use, stored.Solid.UnitWeight))
            );
        }

        if (stored.DischargeOnLongFaces() is { } steep)
        {
            terms.Add(true, LongFaces + _suffix, AddSymmetric(steep, LongFaces));
        }

        foreach (
            (string size, FlowChannel channel) in terms.Level?.Height == FillLevels.Lowest ? [] : stored.FlowChannels()
        )
        {
            AddFlowChannel(size, channel);
        }
    }

    /// <summary>Between the limits of the classes, the largest friction only grows with the fill.</summary>
    private bool IsNeeded(ProductState state) =>
        terms.Level switch
        {
            null => true,
            { IsWallOnly: true } => state.Purpose == Purpose.MaxNormal && state.Discharge == stored.DischargeDiffers,
            { IsClassLimit: var isLimit } => (!state.Discharge || stored.DischargeDiffers)
                && (isLimit || state.Purpose != Purpose.MaxFriction),
        };

    private double Depth(SurfacePoint point) => _use.SurfaceLevel - point.Level;

    private Term AddCase(string name, params IEnumerable<Load> loads) =>
        log.AddCase(ActionKind.Product, terms.CaseName(name + _suffix), loads);

    private Term AddEccentricFilling()
    {
        if (terms.Level is { IsClassLimit: false } || stored.EccentricFilling() is not { } extra)
        {
            return Term.Nothing;
        }

        double entry = stored.Column.Hc / 4;
        return AddCase(
            $"filling/{Eccentric}",
            new WallTraction(
                _use.Compartment,
                point => new Traction(0, extra.Friction(Depth(point), entry)),
                new Sampling(8)
            )
        );
    }

    private Term AddSymmetric(ProductState state, string name) =>
        AddCase(
            $"{state.StateName}/{name}",
            new WallTraction(_use.Compartment, point => new Traction(
                state.Normal(Depth(point)),
                state.Friction(Depth(point))
            )),
            new BottomLoad(_use.Compartment, state)
        );

    private double Unevenness(FlowChannel channel, SurfacePoint point, double direction) =>
        channel.Normal(Depth(point), 180) is > 0 and var still
            ? channel.Normal(Depth(point), Plan.Between(point.Angle, direction)) / still
            : 1;

    private void AddFlowChannel(string size, FlowChannel channel)
    {
        ProductState still = stored.State(Purpose.FlowChannel, discharge: false);
        List<double> directions = [];
        directions.AddRange(
            _use.Compartment.Outlets.Where(outlet =>
                    (stored.Column with { OutletEccentricity = outlet.Eccentricity }).HasEccentricOutlet
                )
                .Select(outlet => outlet.Angle)
        );

        if (stored.Column.HasEccentricTop && stored.Column.Aspect > 4)
        {
            // Fines gather under the inlet and coarse grains opposite, and either may flow first.
            directions.AddRange([stored.Options.FillingAngle, stored.Options.FillingAngle + 180]);
        }

        directions = [.. directions.Select(Degrees.Normalise).DistinctBy(angle => Math.Round(angle))];
        foreach (double direction in directions)
        {
            string name = FormattableString.Invariant(
                $"{still.PurposeName}{size}{(directions.Count > 1 ? $"-at-{Math.Round(direction)}" : "")}"
            );
            terms.Add(
                true,
                name + _suffix,
                AddCase(
                    $"discharge/{name}",
                    new WallTraction(
                        _use.Compartment,
                        point =>
                        {
                            double normal = channel.Normal(Depth(point), Plan.Between(point.Angle, direction));
                            return new Traction(normal, still.Filling.Solid.Mu * normal);
                        },
                        new Sampling(8, ToLevel: _use.SurfaceLevel)
                    ),
                    new BottomLoad(_use.Compartment, still)
                    {
                        Unevenness = point => Unevenness(channel, point, direction),
                    }
                )
            );
        }
    }
}
