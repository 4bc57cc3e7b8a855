using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Assessment;

namespace ConcreteSiloFE.Tests.Design;

/// <summary>Small silos that are analysed and designed once for all the tests of design and assessment.</summary>
internal static class DesignedSilos
{
    private static readonly Lazy<AnalysedSilo> LazyBlock = new(() =>
        Analyse(
            Silos.Block(16) with
            {
                Bottom = new Bottom
                {
                    Type = BottomType.Hopper,
                    HalfAngle = 52.64,
                    Outlet = 0.88,
                    Thickness = 0.25,
                },
                Support = new Support { Height = 5 },
                Roof = new Roof
                {
                    Thickness = 0.2,
                    Permanent = 1.5,
                    Imposed = 2.5,
                },
                Product = new Product { Name = "wheat" },
                Wind = new Wind { BasicVelocity = 30, Terrain = "III" },
                Snow = new Snow { GroundLoad = 0.6 },
                Thermal = new Thermal { ProductTemperature = 40, OutsideTemperature = 10 },
                Seismic = new Seismic { Type1 = 0.8, Ground = "B" },
                Mesh = new MeshOptions { Size = 1.2 },
            }
        )
    );

    private static readonly Lazy<ShellDesign> LazyBlockDesign = new(() =>
        ShellDesigner.Design(Block, RunControl.Quiet)
    );

    /// <summary>Four cells of the Bragança section and their interstice, under every action.</summary>
    public static AnalysedSilo Block => LazyBlock.Value;

    public static ShellDesign BlockDesign => LazyBlockDesign.Value;

    /// <summary>
    /// A cylinder 10 m wide and 9 m high under a pressure of its own, which gives a hoop force of 5 m times that
    /// pressure.
    /// </summary>
    public static Project Tank(double pressure, LoadAction action = LoadAction.Imposed) =>
        Silos.Cylinder(10, 0.2, 9) with
        {
            Foundation = new Foundation { Type = FoundationType.Pinned },
            Loads =
            [
                new UserLoad
                {
                    Name = "test",
                    Action = action,
                    On = "A1",
                    Pressure = pressure,
                },
            ],
            Mesh = new MeshOptions { Size = 1.5 },
        };

    /// <summary>A check then has the same regions as the design. Local bars would cut them into patches.</summary>
    public static ShellDesign WithEvenBars(AnalysedSilo silo)
    {
        Project even = silo.Project with { Design = silo.Project.Design with { ExtraBars = false } };
        return ShellDesigner.Design(silo with { Project = even }, RunControl.Quiet);
    }

    /// <summary>The designed regions that pass, but in which a check of the same bars finds a failure.</summary>
    public static IEnumerable<string> FailedAgain(AnalysedSilo silo, ShellDesign design) =>
        from patch in Assessor.Check(silo, GivenBars.From(design), RunControl.Quiet, verdictOnly: true).Regions
        where patch.Utilisation > 1 && design.Of(patch.Zones[0])!.Utilisation <= 1
        select $"{patch.Part} {patch.FromLevel} {patch.Sector}: {patch.Utilisation}";

    public static AnalysedSilo Analyse(Project project)
    {
        return Silos.Model(project).Analyse().Silo;
    }
}
