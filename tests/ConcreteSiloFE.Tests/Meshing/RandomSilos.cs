using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Meshing;

/// <summary>Small silos of every form, from a seed. Only those that pass the validator are kept.</summary>
internal sealed class RandomSilos(int seed)
{
    private readonly Random _random = new(seed);

    public static Project Valid(int seed)
    {
        var silos = new RandomSilos(seed);
        return Enumerable
            .Range(0, 1000)
            .Select(_ => silos.Next())
            .First(project => !ProjectValidator.Check(project).Any());
    }

    private Project Next()
    {
        Cells cells = NextCells();
        double span = cells.InnerDiameter ?? Math.Min(cells.InnerLength!.Value, cells.InnerWidth!.Value);
        Bottom bottom = NextBottom(cells, span);
        Support? support = bottom.Type == BottomType.Ground ? null : NextSupport(cells, bottom);
        Roof? roof = Chance(0.7) ? new Roof { Thickness = Between(0.15, 0.3) } : null;
        double foot = support?.Height ?? 0;
        List<Opening> openings = [];
        if (Chance(0.4))
        {
            openings.Add(
                new Opening
                {
                    Cell = "A1",
                    Angle = Between(0, 360),
                    Width = Between(0.5, 1.5),
                    Height = Between(0.6, 2),
                    Level = Chance(0.5) ? 0 : foot + 1,
                }
            );
        }

        if (roof is not null && Chance(0.3))
        {
            openings.Add(
                new Opening
                {
                    Part = OpeningPart.Roof,
                    Width = Between(0.4, 1),
                    Height = Between(0.4, 1),
                    X = span * Between(-0.35, 0.35),
                    Y = span * Between(-0.2, 0.2),
                }
            );
        }

        return new Project
        {
            Concrete = new Concrete { Class = "C30/37" },
            Cells = cells with
            {
                WallSteps = Chance(0.3)
                    ? [new WallStep { FromLevel = foot + Between(1, 3), Thickness = 0.8 * cells.WallThickness }]
                    : [],
            },
            Bottom = bottom,
            Support = support,
            Roof = roof,
            Openings = openings,
            Foundation = Chance(0.4)
                ? new Foundation
                {
                    Type = FoundationType.Raft,
                    Thickness = Between(0.4, 1),
                    SubgradeModulus = 30000,
                    Overhang = Chance(0.3) ? 0 : null,
                }
                : new Foundation { Type = Chance(0.5) ? FoundationType.Fixed : FoundationType.Pinned },
            Mesh = new MeshOptions { Size = span * Between(0.15, 0.3) },
        };
    }

    private Cells NextCells()
    {
        double t = Between(0.15, 0.35);
        var cells = new Cells
        {
            Rows = _random.Next(1, 3),
            Columns = _random.Next(1, 4),
            WallThickness = t,
            WallHeight = Between(4, 7),
        };
        cells = cells with { Omit = cells.Rows * cells.Columns >= 4 && Chance(0.3) ? ["B2"] : [] };
        double diameter = Between(3, 9);
        return Chance(0.6)
            ? cells with
            {
                InnerDiameter = diameter,
                Pitch = diameter + t + (Chance(0.3) ? 0 : Between(0, 0.6)),
                JointWidth = diameter * Between(0.04, 0.4),
            }
            : cells with
            {
                Shape = CellShape.Rectangular,
                InnerLength = Between(2.5, 6),
                InnerWidth = Between(2.5, 6),
            };
    }

    private Bottom NextBottom(Cells cells, double span)
    {
        IntersticeHopper? interstice =
            cells.Pitch is not null && Chance(0.3)
                ? new IntersticeHopper { HalfAngle = Between(25, 50), Outlet = 0.3 }
                : null;
        return _random.Next(4) switch
        {
            0 => new Bottom { Type = BottomType.Ground },
            1 => new Bottom
            {
                Type = BottomType.Slab,
                Thickness = Between(0.25, 0.6),
                IntersticeHopper = interstice,
            },
            _ => new Bottom
            {
                Type = BottomType.Hopper,
                Shape = cells.Pitch is null && Chance(0.4) ? HopperShape.Wedge : null,
                HalfAngle = Between(25, 65),
                Outlet = Between(0.3, 1),
                Thickness = Between(0.15, 0.35),
                OutletEccentricity = Chance(0.3) ? span * Between(0, 0.4) : 0,
                OutletAngle = 45 * _random.Next(8),
                IntersticeHopper = interstice,
            },
        };
    }

    private Support NextSupport(Cells cells, Bottom bottom)
    {
        bool columns = Chance(0.5);
        bool centre = bottom.Type == BottomType.Slab && Chance(0.4);
        return new Support
        {
            Type = columns ? SupportType.Columns : SupportType.Walls,
            Height = Between(3, 8),
            Size = columns || centre ? Between(0.3, 0.8) : null,
            Count =
                !columns || Chance(0.5) ? null
                : cells.Rows * cells.Columns == 1 ? _random.Next(3, 9)
                : 8,
            Thickness = !columns && Chance(0.4) ? cells.WallThickness + 0.1 : null,
            CentreColumn = centre,
            Beam = Chance(0.3) ? new SupportBeam { Width = 0.5, Depth = 0.8 } : null,
        };
    }

    private bool Chance(double share) => _random.NextDouble() < share;

    private double Between(double low, double high) => Math.Round(double.Lerp(low, high, _random.NextDouble()), 2);
}
