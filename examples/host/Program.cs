// Finds the wall thickness of least cost, and writes the report and drawings of that silo.
using System.Globalization;
using ConcreteSiloFE;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;

// Made-up prices, in place: put in your own.
const double PricePerCubicMetre = 140;
const double PricePerKilogram = 1.6;
const string Folder = "least-cost-results";
double[] thicknesses = [0.16, 0.20, 0.24, 0.28];

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
using var stop = new CancellationTokenSource();
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = true;
    stop.Cancel();
};

try
{
    Project project = args is [string path] ? ProjectFile.Load(path) : WheatBin();

    SiloResult? cheapest = thicknesses
        .Select(thickness => Design(project with { Cells = project.Cells with { WallThickness = thickness } }))
        .Where(result => result?.Status == SiloStatus.Pass)
        .MinBy(result => Cost(result!));
    if (cheapest is null)
    {
        Console.WriteLine("No thickness passes every check.");
        return 1;
    }

    Describe(cheapest);
    OutputFolder.Write(cheapest, Folder, cancellationToken: stop.Token);
    Console.WriteLine(
        $"Least cost: {cheapest.Analysis.Project.Cells.WallThickness:0.00} m. Its report and drawings are in {Folder}."
    );
    return 0;
}
catch (InputException refusal)
{
    Console.Error.WriteLine(refusal.Message);
    return 2;
}
catch (OperationCanceledException)
{
    return 130;
}

SiloResult? Design(Project trial)
{
    // A thickness may not fit the rest of the silo, such as the pitch of its cells.
    if (SiloAnalysis.Validate(trial) is [InputError first, ..])
    {
        Console.WriteLine($"{trial.Cells.WallThickness:0.00} m: {first.Key}: {first.Message}");
        return null;
    }

    SiloResult result = SiloAnalysis.Run(trial, cancellationToken: stop.Token).Design(cancellationToken: stop.Token);
    string quantities = $"{result.Analysis.ConcreteVolume:0.0} m³ of concrete and {result.SteelMass:0} kg of steel";
    Console.WriteLine($"{trial.Cells.WallThickness:0.00} m: {quantities} cost {Cost(result):0}. {result.Status}.");
    return result;
}

// Every stage is open to a host: the model, the forces and the bars.
static void Describe(SiloResult result)
{
    SiloModel model = result.Analysis.Model;
    Console.WriteLine(
        $"{model.Shells.Count} shells, {model.LoadCases.Count} load cases, {model.Combinations.Count} combinations."
    );

    var hoopTension = new SiloForces(Nh: 1);
    (SiloDesignPoint point, SiloExtreme worst) = result
        .Analysis.Points.Where(point => point.Part == "wall")
        .Select(point => (Point: point, Worst: point.Largest("uls", hoopTension)))
        .MaxBy(found => found.Worst.Forces.Nh);
    Console.WriteLine($"The greatest hoop force is {worst.Forces.Nh:0} kN/m, at level {point.Position.Z:0.0} m.");
    Console.WriteLine($"It acts with {worst.Forces.Mh:0.0} kNm/m, under {worst.Combination}.");

    foreach (
        IGrouping<int, ScheduledBars> size in result.Schedule.GroupBy(bars => bars.Diameter).OrderBy(size => size.Key)
    )
    {
        Console.WriteLine($"Ø{size.Key}: {size.Sum(bars => bars.Count)} bars, {size.Sum(bars => bars.Mass):0} kg.");
    }
}

static double Cost(SiloResult result) =>
    result.Analysis.ConcreteVolume * PricePerCubicMetre + result.SteelMass!.Value * PricePerKilogram;

// A rectangular bin carries its product in bending, so a thicker wall saves steel.
static Project WheatBin() =>
    new()
    {
        Name = "Wheat bin of least cost",
        Concrete = new Concrete { Class = "C30/37" },
        Cells = new Cells
        {
            Shape = CellShape.Rectangular,
            InnerLength = 5,
            InnerWidth = 5,
            WallThickness = 0.2,
            WallHeight = 14,
        },
        Bottom = new Bottom { Type = BottomType.Ground },
        Product = new Product { Name = "wheat" },
    };
