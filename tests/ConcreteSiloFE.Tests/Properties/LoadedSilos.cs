using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Properties;

/// <summary>Small silos of every form under any of the actions, from a seed, with sizes that could be built.</summary>
internal sealed class LoadedSilos(int seed)
{
    private static readonly string[] Solids = ["wheat", "maize", "cement", "sand", "flour", "coal"];

    private readonly Random _random = new(seed);

    public static Project Of(int seed)
    {
        var silos = new LoadedSilos(seed);
        Project project = Enumerable
            .Range(0, 1000)
            .Select(_ => silos.Next())
            .First(candidate => SiloAnalysis.Validate(candidate).Count == 0);

        // Half of the silos ask for a coarser mesh than the default.
        double size = Spacing.DefaultSize(GeometryBuilder.Build(project));
        double coarseness = silos.Chance(0.5) ? 1 : silos.Between(1, 2);
        return project with { Mesh = new MeshOptions { Size = Math.Round(coarseness * size, 3) } };
    }

    private Project Next()
    {
        Cells cells = NextCells();
        double span = cells.InnerDiameter ?? Math.Min(cells.InnerLength!.Value, cells.InnerWidth!.Value);
        Bottom bottom = NextBottom(cells, span);
        Support? support = bottom.Type == BottomType.Ground ? null : NextSupport(cells, bottom);
        Roof? roof = Chance(0.75)
            ? new Roof
            {
                Thickness = Between(0.2, 0.3),
                Permanent = Between(0, 2),
                Imposed = Between(1, 5),
            }
            : null;
        return new Project
        {
            Concrete = new Concrete { Class = Chance(0.5) ? "C30/37" : "C35/45" },
            Cells = cells,
            Bottom = bottom,
            Support = support,
            Roof = roof,
            Openings = [.. NextOpenings(support?.Height ?? 0, span, roof is not null)],
            Foundation = NextFoundation(),
            Product = NextProduct(span),
            Wind = Chance(0.4) ? new Wind { BasicVelocity = Between(22, 30), Terrain = "II" } : null,
            Snow = roof is not null && Chance(0.3) ? new Snow { GroundLoad = Between(0.5, 2) } : null,
            Thermal = Chance(0.35) ? NextThermal() : null,
            Seismic = Chance(0.15) ? new Seismic { Type1 = Between(0.5, 1.5), Ground = "B" } : null,
            Loads = roof is not null && Chance(0.25) ? [NextForce(span)] : [],
        };
    }

    private Cells NextCells()
    {
        double t = Between(0.2, 0.3);
        (int rows, int columns) = _random.NextDouble() switch
        {
            < 0.7 => (1, 1),
            < 0.94 => (1, 2),
            _ => (2, 2),
        };
        var cells = new Cells
        {
            Rows = rows,
            Columns = columns,
            WallThickness = t,
            WallHeight = Between(4, 8),
        };
        if (Chance(0.4))
        {
            return cells with
            {
                Shape = CellShape.Rectangular,
                InnerLength = Between(2.5, 4),
                InnerWidth = Between(2.5, 4),
            };
        }

        double diameter = Between(3.5, 6.5);
        return columns == 1
            ? cells with
            {
                InnerDiameter = diameter,
            }
            : cells with
            {
                InnerDiameter = diameter,
                Pitch = diameter + t + Between(0, 0.4),
                JointWidth = diameter * Between(0.2, 0.35),
            };
    }

    private Bottom NextBottom(Cells cells, double span) =>
        _random.Next(5) switch
        {
            0 or 1 => new Bottom { Type = BottomType.Ground },
            2 => new Bottom { Type = BottomType.Slab, Thickness = Between(0.35, 0.55) },
            _ => new Bottom
            {
                Type = BottomType.Hopper,
                Shape = cells.Shape == CellShape.Rectangular && Chance(0.3) ? HopperShape.Wedge : null,
                HalfAngle = Between(35, 55),
                Outlet = Between(0.4, 0.8),
                Thickness = Between(0.2, 0.3),
                OutletEccentricity = Chance(0.3) ? span * Between(0.05, 0.3) : 0,
                OutletAngle = 45 * _random.Next(8),
            },
        };

    private Support NextSupport(Cells cells, Bottom bottom)
    {
        bool columns = Chance(0.5);
        bool centre = bottom.Type == BottomType.Slab && Chance(0.3);
        bool lone = cells.Columns == 1 && cells.Shape == CellShape.Circular;
        return new Support
        {
            Type = columns ? SupportType.Columns : SupportType.Walls,
            Height = Between(2.5, 5),
            Size = columns || centre ? Between(0.45, 0.7) : null,
            Count = columns && lone && Chance(0.5) ? 2 * _random.Next(2, 5) : null,
            CentreColumn = centre,
            Beam = columns && Chance(0.5) ? new SupportBeam { Width = 0.5, Depth = 0.8 } : null,
        };
    }

    private IEnumerable<Opening> NextOpenings(double foot, double span, bool roofed)
    {
        if (Chance(0.3))
        {
            yield return new Opening
            {
                Cell = "A1",
                Angle = Between(0, 360),
                Width = Between(0.6, 1.5),
                Height = Between(0.8, 2),
                Level = Chance(0.5) ? 0 : foot + 1,
            };
        }

        if (roofed && Chance(0.25))
        {
            yield return new Opening
            {
                Part = OpeningPart.Roof,
                Width = Between(0.5, 1),
                Height = Between(0.5, 1),
                X = span * Between(-0.2, 0.2),
                Y = span * Between(-0.2, 0.2),
            };
        }
    }

    private Foundation NextFoundation() =>
        Chance(0.3)
            ? new Foundation
            {
                Type = FoundationType.Raft,
                Thickness = Between(0.5, 0.9),
                SubgradeModulus = 30000,
            }
            : new Foundation { Type = Chance(0.7) ? FoundationType.Fixed : FoundationType.Pinned };

    private Product NextProduct(double span) =>
        new()
        {
            Name = Solids[_random.Next(Solids.Length)],
            FillingEccentricity = Chance(0.25) ? span * Between(0.05, 0.3) : 0,
            FillingAngle = 30 * _random.Next(12),
        };

    private Thermal NextThermal() =>
        Chance(0.5)
            ? new Thermal { ProductTemperature = Between(25, 45), OutsideTemperature = Between(-5, 10) }
            : new Thermal { FillingTemperature = Between(50, 80), OutsideTemperature = Between(-5, 10) };

    private UserLoad NextForce(double span) =>
        new()
        {
            Name = "drive",
            Action = LoadAction.Imposed,
            On = "roof",
            Force = Between(20, 120),
            X = span * Between(-0.3, 0.3),
            Y = span * Between(-0.3, 0.3),
            Plate = Chance(0.7) ? Between(0.15, 0.5) : null,
        };

    private bool Chance(double share) => _random.NextDouble() < share;

    private double Between(double low, double high) => Math.Round(double.Lerp(low, high, _random.NextDouble()), 2);
}
