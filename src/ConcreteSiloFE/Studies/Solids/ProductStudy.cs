using ConcreteSiloFE.Actions.Given;
using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Studies.Solids;

/// <summary>
/// How far a theory lies from given pressures, in kPa. The bias is positive where the theory is higher.
/// </summary>
internal sealed record TheoryFit(PressureTheory Theory, double? RootMeanSquare, double? Bias);

/// <summary>One product in one compartment of a project.</summary>
internal sealed record ProductStudy(Project Project, Compartment Compartment, StoredSolid Stored)
{
    public const string Eurocode = "en1991-4";

    /// <summary>The bounds of the properties that every theory takes; null for the means.</summary>
    public Purpose? Bounds { get; init; }

    public BulkSolid Solid => Stored.Solid;

    public SolidState State => Source.DesignSolid.For(Bounds ?? Purpose.MaxNormal);

    public BinShape Bin =>
        new(
            State.Gamma,
            new Friction(State.PhiI, Degrees.Atan(State.Mu)),
            State.K,
            Compartment.Area / Compartment.Perimeter,
            Compartment.Dc,
            Stored.Column.Hc,
            Stored.Hopper is { } hopper
                ? new Funnel(hopper.HalfAngle, hopper.Height, hopper.OutletAboveApex, hopper.Shape == HopperShape.Wedge)
                : null
        );

    private StoredSolid Source => Bounds is null ? Stored with { Solid = Stored.Solid.WithMeanProperties() } : Stored;

    /// <summary>Every different pairing of product and compartment.</summary>
    public static IEnumerable<ProductStudy> All(Project project, SiloGeometry silo) =>
        CompartmentUse
            .Of(project, silo)
            .SelectMany(use => use.Solids.Select(stored => new ProductStudy(project, use.Compartment, stored)))
            .DistinctBy(study => study.Stored);

    /// <summary>The first product of a compartment, or of the first compartment that holds one.</summary>
    public static ProductStudy Of(Project project, SiloGeometry silo, string? compartment)
    {
        Compartment? named = compartment is null
            ? null
            : silo.FindCompartment(compartment)
                ?? throw new InputException(
                    new InputError(
                        "--compartment",
                        $"'{compartment}' is not a compartment. "
                            + $"Use {string.Join(", ", silo.Compartments.Select(known => known.Name))}."
                    )
                );
        return Find(project, silo, named)
            ?? throw new InputException(
                new InputError("product", $"{named?.Name ?? "The silo"} holds no product to study.")
            );
    }

    public static ProductStudy? Find(Project project, SiloGeometry silo, Compartment? compartment) =>
        CompartmentUse
            .Of(project, silo)
            .Where(use => (compartment is null || use.Compartment == compartment) && !use.Solids.IsEmpty)
            .Select(use => new ProductStudy(project, use.Compartment, use.Solids[0]))
            .FirstOrDefault();

    /// <summary>EN 1991-4 first, then the classical theories.</summary>
    public ImmutableArray<PressureTheory> Theories() =>
        [ByEurocode(discharge: false), ByEurocode(discharge: true), .. new ClassicalTheories(Bin).All()];

    /// <summary>The rows of a table of pressures that lie on the wall, to the nearest centimetre.</summary>
    public ImmutableArray<PressurePoint> OnWall(IEnumerable<PressurePoint> table) =>
        [.. table.Where(row => row.Depth >= 0 && row.Depth <= Stored.Column.Hc + 0.005)];

    /// <summary>Why a table cannot stand for the pressures on this wall; null if it can.</summary>
    public string? Problem(IReadOnlyList<PressurePoint> table) =>
        new PressureTable(table).Problem(Stored.Column.Hc)
        ?? (OnWall(table).IsEmpty ? "No row of the table lies on the wall." : null);

    /// <summary>The theories, the nearest first. Each row counts once, whatever its angle.</summary>
    public ImmutableArray<TheoryFit> Compare(ImmutableArray<PressurePoint> rows) =>
        [
            .. Theories()
                .Select(theory =>
                {
                    double[]? errors = theory.Wall.At is { } at
                        ? [.. rows.Select(row => at(row.Depth).Normal - row.Pressure)]
                        : null;
                    return new TheoryFit(
                        theory,
                        errors is null ? null : Math.Sqrt(errors.Average(error => error * error)),
                        errors?.Average()
                    );
                })
                .OrderBy(fit => fit.RootMeanSquare ?? double.PositiveInfinity),
        ];

    /// <summary>With the upper friction angles and the lower unit weight, which flow worst.</summary>
    public OutletStudy Outlet()
    {
        Flow flow = (IsMainProduct ? Project.Flow : null) ?? new Flow();
        Hopper? hopper = Stored.Hopper;
        double inner = flow.InternalFriction ?? Solid.InternalFriction.Mean * Solid.InternalFriction.Factor;
        double mean = hopper is null ? Solid.WallFriction.Mean : HopperLining.OnSurface(Project, Solid.Name);
        double wall = flow.WallFriction ?? Math.Min(inner, Degrees.Atan(mean * Solid.WallFriction.Factor));
        double? length = hopper is null ? null : Math.Max(hopper.OutletX, hopper.OutletY);
        double? flatOutlet = Compartment.IsBetween ? null : Project.Bottom.LeastOutlet;
        double? width = hopper is null ? flatOutlet : Math.Min(hopper.OutletX, hopper.OutletY);

        // The ends of a slot shorter than three widths help to carry an arch.
        OutletShape shape =
            hopper is null || hopper.Shape == HopperShape.Cone ? OutletShape.Round
            : length >= 3 * width ? OutletShape.Slot
            : OutletShape.Square;
        return new OutletStudy
        {
            Friction = new Friction(inner, wall),
            UnitWeight = flow.UnitWeight ?? Solid.LowerUnitWeight ?? Solid.UnitWeight,
            Shape = shape,
            HalfAngle = hopper is null ? 90 : Flattest(hopper, shape),
            Outlet = width,
            SlotLength = length,
            Function = flow.Function.Count > 0 ? new FlowFunction(flow.Function) : null,
            ParticleSize = flow.ParticleSize / 1000,
            FillingStress = Stored.State(Purpose.MaxVertical, discharge: false).Filling.Vertical(Stored.Column.Hc),
        };
    }

    /// <summary>The <c>flow</c> section describes this product, and not its alternatives.</summary>
    private bool IsMainProduct => SolidsTable.SameName(Solid.Name, Stored.Options.Name);

    private static double Flattest(Hopper hopper, OutletShape shape)
    {
        double x = ((hopper.TopX - hopper.OutletX) / 2) + Math.Abs(hopper.Offset.X);
        double y = ((hopper.TopY - hopper.OutletY) / 2) + Math.Abs(hopper.Offset.Y);
        double reach = shape switch
        {
            OutletShape.Round => ((hopper.TopX - hopper.OutletX) / 2) + hopper.Offset.Length,
            OutletShape.Square => double.Hypot(x, y),
            _ => Math.Max(x, y),
        };
        return Degrees.Atan2(reach, hopper.Depth);
    }

    private PressureTheory ByEurocode(bool discharge)
    {
        ProductState state = Source.State(Bounds ?? Purpose.MaxNormal, discharge);
        return new PressureTheory(
            Eurocode,
            state.StateName,
            Profile.Of(z => new Pressures(state.Normal(z), state.Friction(z), state.Filling.Vertical(z))),
            state.OnHopper is { } at ? Profile.Of(x => new Pressures(at(x).Pn, at(x).Pt, at(x).Pv)) : null
        );
    }
}
