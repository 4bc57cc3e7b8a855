using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.En1998;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>One solid in one shape of compartment, and its loads by EN 1991-4.</summary>
internal sealed record StoredSolid(
    BulkSolid Solid,
    SolidColumn Column,
    Hopper? Hopper,
    Product Options,
    int? AskedClass
)
{
    /// <summary>The height to which the compartment could be filled, whatever is allowed.</summary>
    public double WallHeight { get; init; } = Column.Hc;

    /// <summary>The mean friction on the hopper or its lining. Null: that on the wall.</summary>
    public double? HopperFriction { get; init; }

    public InvertedCone? Cone { get; init; }

    /// <summary>Of its circular wall, where that is not the general one.</summary>
    public double? OwnThickness { get; init; }

    public double Weight =>
        Solid.UnitWeight * ((Column.Area * Column.Hc) + (Hopper?.Volume ?? 0) - (Cone?.VolumeUpTo(Column.Hc) ?? 0));

    /// <summary>In tonnes.</summary>
    public double Capacity => Weight / SeismicPressure.Gravity;

    /// <summary>From the flat bottom, or the hopper's apex, to the equivalent surface.</summary>
    public double Hb => Column.Hc + (Hopper?.Height ?? 0);

    public int LowestClass => Column.LowestClass(Capacity);

    /// <summary>The class belongs to the silo, so a lower fill does not lower it.</summary>
    public int ActionClass => AskedClass ?? Math.Max(2, Math.Max(LowestClass, FilledTo(WallHeight).LowestClass));

    /// <summary>The solid with the scatter that its action class takes.</summary>
    public BulkSolid DesignSolid => ActionClass == 1 ? Solid.WithMeanProperties() : Solid;

    /// <summary>The same, against the hopper.</summary>
    public BulkSolid HopperSolid =>
        HopperFriction is { } mean
            ? DesignSolid with
            {
                WallFriction = DesignSolid.WallFriction with { Mean = mean },
            }
            : DesignSolid;

    public bool UsesAnnexG => Hopper is not null && Options.HopperMethod == HopperMethod.AnnexG;

    /// <summary>A powder is taken as cohesive, 6.1.2.</summary>
    public bool HasDynamicLoads =>
        Options.DynamicLoads ?? (Solid.Interlocking || (Solid.IsPowder && Column.Slenderness == Slenderness.Slender));

    /// <summary>The named product is taken at the user's word. Of the other solids, only powders hold air.</summary>
    public bool IsFluidised =>
        Options.Fluidised == true && (Solid.IsPowder || SolidsTable.SameName(Solid.Name, Options.Name));

    public bool DischargeDiffers =>
        Column.Slenderness > Slenderness.Squat || HasSteepHopper || Options.MassFlow == true || Cpe() > 0;

    public HopperForm? HopperForm =>
        Hopper is { } hopper
            ? new HopperForm(
                hopper.HalfAngle,
                hopper.Height,
                hopper.Shape == HopperShape.Wedge
                    ? 1
                    : 1 + (Math.Min(hopper.TopX, hopper.TopY) / Math.Max(hopper.TopX, hopper.TopY))
            )
            : null;

    public bool HasSteepHopper => HopperForm is { } form && HopperPressures.IsSteep(form, HopperSolid);

    /// <summary>
    /// Where internal friction limits the wall friction, the bounds for a hopper give more vertical stress than those
    /// for the vertical load, and make a state of their own.
    /// </summary>
    public ImmutableArray<Purpose> Purposes =>
        Hopper is not null && DesignSolid.For(Purpose.HopperFilling).Mu < DesignSolid.For(Purpose.MaxVertical).Mu
            ? [Purpose.MaxNormal, Purpose.MaxFriction, Purpose.MaxVertical, Purpose.HopperFilling]
            : [Purpose.MaxNormal, Purpose.MaxFriction, Purpose.MaxVertical];

    /// <summary>Filling for each purpose, then discharge.</summary>
    public IEnumerable<ProductState> States =>
        Purposes.Select(purpose => State(purpose, false)).Concat(Purposes.Select(purpose => State(purpose, true)));

    public StoredSolid FilledTo(double height) => this with { Column = Column with { Hc = height } };

    /// <summary>The extra vertical force of 5.3.3; null where that clause does not apply.</summary>
    public EccentricFilling? EccentricFilling(Trace? trace = null) =>
        Column is { IsCircular: true, HasEccentricTop: true, Slenderness: not Slenderness.Slender } && ActionClass == 3
            ? new EccentricFilling(Column, Solid.For(Purpose.MaxFriction), trace)
            : null;

    public (double Ch, double Cw) DischargeFactors(Trace? trace = null) =>
        LoadFactors.Discharge(Column, ActionClass, Solid.PatchFactor, trace);

    public double Cb(Trace? trace = null) =>
        UsesAnnexG
            ? AnnexGPressures.Magnifier(HasDynamicLoads, trace)
            : LoadFactors.Bottom(ActionClass, HasDynamicLoads, trace);

    public double Cpf(Trace? trace = null) => PatchLoads.Filling(Column, ActionClass, Solid.PatchFactor, trace);

    public double Cpe(Trace? trace = null) => PatchLoads.Discharge(Column, ActionClass, Solid.PatchFactor, trace);

    /// <summary>
    /// The traces take the steps for the foot of the wall, and for the bottom. A given vertical stress replaces the
    /// state's own.
    /// </summary>
    public ProductState State(
        Purpose purpose,
        bool discharge,
        Trace? onWall = null,
        Trace? onBottom = null,
        double? verticalStress = null
    )
    {
        var wall = new WallPressures(Column, DesignSolid.For(purpose, onWall), onWall);
        if (onWall is not null)
        {
            wall.Normal(Column.Hc, onWall);
            wall.Friction(Column.Hc, onWall);
        }

        double pv = verticalStress ?? wall.Vertical(Column.Hc, onWall);
        double pvft = LoadFactors.AtTransition(Cb(), pv, onBottom);
        (double ch, double cw) = discharge ? DischargeFactors() : (1, 1);
        var state = new ProductState(discharge, purpose, wall, ch, cw, pvft);
        if (HopperForm is { } form)
        {
            return InHopper(state, form, pv, onBottom);
        }

        state = state with { OnFlat = LoadFactors.OnFlatBottom(Column, wall.Solid, pvft, onBottom) };
        return Cone is null ? state : OverCone(state, Cone, onBottom);
    }

    /// <summary>The stress on a flat bottom falls off up the cone as the vertical stress in the silo does.</summary>
    private ProductState OverCone(ProductState state, InvertedCone cone, Trace? trace)
    {
        var pressures = new ConePressures(cone.HalfAngle, HopperSolid.For(state.Purpose));
        pressures.Under(state.OnFlat, trace);
        double scale = state.OnFlat / state.Filling.Vertical(Column.Hc);
        return state with
        {
            OnCone = height =>
                pressures.Under(height < Column.Hc ? scale * state.Filling.Vertical(Column.Hc - height) : 0),
        };
    }

    /// <summary>
    /// Discharge from an oblong pyramid by the slope of its long faces, where that is steep: it peaks at the
    /// transition. Null otherwise.
    /// </summary>
    public ProductState? DischargeOnLongFaces(Trace? trace = null)
    {
        if (Hopper is not { Shape: HopperShape.Pyramid } hopper || hopper.TopX == hopper.TopY)
        {
            return null;
        }

        double width = Math.Min(hopper.TopX, hopper.TopY),
            slope = (width - hopper.OutletX) / 2 / hopper.Depth;
        HopperForm form = HopperForm!.Value with { HalfAngle = Degrees.Atan(slope), Height = width / 2 / slope };
        if (slope <= 0 || !HopperPressures.IsSteep(form, HopperSolid))
        {
            return null;
        }

        ProductState flat = State(Purposes[^1], discharge: true);
        ProductState state = InHopper(flat, form, flat.Filling.Vertical(Column.Hc), trace);

        // These faces have an apex of their own, further down.
        return state with
        {
            OnHopper = x => state.OnHopper!(x + form.Height - hopper.Height),
        };
    }

    /// <summary>The eccentric flow channels that must be checked, each with the end of its case's name.</summary>
    public IEnumerable<(string Suffix, FlowChannel Channel)> FlowChannels(Func<Trace?>? newTrace = null)
    {
        if (!Column.IsCircular || !Column.HasFlowChannel || ActionClass == 1)
        {
            return [];
        }

        var still = new WallPressures(Column, Solid.For(Purpose.FlowChannel));
        return ActionClass == 2
            ? [("", FlowChannel.Simplified(still, newTrace?.Invoke()))]
            : Column.National.ChannelSizes.Select(size =>
                (FormattableString.Invariant($"-{size}"), FlowChannel.OfSize(still, size, newTrace?.Invoke()))
            );
    }

    private ProductState InHopper(ProductState state, HopperForm form, double pv, Trace? trace)
    {
        bool steep = HopperPressures.IsSteep(form, HopperSolid);
        if (UsesAnnexG)
        {
            bool kick = state.Discharge && (Options.MassFlow ?? steep);
            SolidState solid = HopperSolid.For(state.Purpose);
            return state with { OnHopper = new AnnexGPressures(form, Column, solid, pv, Cb(), kick, trace).At };
        }

        var hopper = new HopperPressures(form, HopperSolid, state.Discharge, state.Pvft, trace);
        hopper.At(form.Height, trace);
        return state with { OnHopper = x => hopper.At(x), InEquilibrium = !(state.Discharge && steep) };
    }
}

/// <summary>
/// The symmetric loads of one state, in kPa, by the depth z on the wall and the height x above the hopper's apex.
/// </summary>
internal sealed record ProductState(
    bool Discharge,
    Purpose Purpose,
    WallPressures Filling,
    double Ch,
    double Cw,
    double Pvft
)
{
    /// <summary>The pressure on a flat bottom, or on the flat part round a hopper.</summary>
    public double OnFlat { get; init; } = Pvft;

    public Func<double, BottomStress>? OnHopper { get; init; }

    /// <summary>On an inverted cone, by the height above its base.</summary>
    public Func<double, BottomStress>? OnCone { get; init; }

    /// <summary>Whether the hopper's rule is one that balances the weight on it.</summary>
    public bool InEquilibrium { get; init; }

    public string StateName => Discharge ? "discharge" : "filling";

    public string PurposeName =>
        Purpose switch
        {
            Purpose.MaxNormal => "max-normal",
            Purpose.MaxFriction => "max-friction",
            Purpose.MaxVertical => "max-vertical",
            Purpose.FlowChannel => "flow-channel",
            _ => "max-hopper",
        };

    public double Normal(double z) => Ch * Filling.Normal(z);

    public double Friction(double z) => Cw * Filling.Friction(z);
}
