using System.Runtime.Intrinsics;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Design;

/// <summary>
/// The search skips what a bound rules out, so each bound is held against the check that it stands for.
/// </summary>
internal sealed class BoundTests
{
    private const int Sections = 60;
    private const int GroupsOnEach = 30;

    /// <summary>Smaller utilisations are rounding.</summary>
    private const double Nothing = 1e-5;

    private static readonly double[] Diameters = [8, 10, 12, 16, 20, 25];
    private static readonly string[] Classes = ["C20/25", "C30/37", "C50/60", "C70/85"];

    [Test]
    public void No_bound_is_under_its_check_and_most_are_close([Range(1, 4)] int seed)
    {
        var random = new Random(seed);
        List<(string Kind, double Bound, double Exact, bool IsClose)> found = [];
        for (int n = 0; n < Sections; n++)
        {
            (DesignBasis basis, SectionBars bars) = AnySection(random);
            ShellForces[][] groups =
            [
                .. Enumerable.Range(0, GroupsOnEach).Select(_ => AnyForces(random, bars.Section)),
            ];
            foreach (SectionCheck check in basis.LayerRules(bars).Concat(basis.SectionRules(bars)))
            {
                found.AddRange(
                    check.NewBound() is { } bound ? groups.SelectMany(forces => Compare(check, bound, forces)) : []
                );
            }
        }

        Assert.That(found.Where(each => !(each.Bound >= each.Exact - Nothing)).Take(10), Is.Empty);
        Assert.That(found.DistinctBy(each => each.Kind).Count(), Is.GreaterThanOrEqualTo(9));
        foreach (var alike in found.Where(each => each is { IsClose: true, Bound: <= 1 }).GroupBy(each => each.Kind))
        {
            double close = alike.Average(each => each.Bound <= each.Exact + 0.05 ? 1 : 0);
            Assert.That(close, Is.GreaterThan(0.9), alike.Key);
        }
    }

    private static IEnumerable<(string, double, double, bool)> Compare(
        SectionCheck check,
        UtilisationBound bound,
        ShellForces[] forces
    )
    {
        Vector256<float> Row(int force) => Vector256.Create([.. forces.Select(each => (float)each.ToArray()[force])]);
        var bounds = new Vector256<float>[check.Outputs];
        bound.Evaluate(new EightForces(Row(0), Row(1), Row(2), Row(3), Row(4), Row(5), Row(6), Row(7)), bounds);
        return Enumerable
            .Range(0, forces.Length)
            .SelectMany(
                _ => Enumerable.Range(0, check.Outputs),
                (lane, output) =>
                    (
                        check.Kind.Id,
                        (double)bounds[output][lane],
                        check.Evaluate(forces[lane], output),
                        bound.IsClose(output)
                    )
            );
    }

    private static (DesignBasis, SectionBars) AnySection(Random random)
    {
        Project bare = Silos.Cylinder(8, 0.2, 20);
        Project project = bare with
        {
            Concrete = new Concrete { Class = random.GetItems(Classes, 1)[0], Exposure = "XD1" },
            Design = new DesignOptions
            {
                TightnessClass = random.Next(2),
                ShearRule = random.Next(4) == 0 ? 2023 : 2004,
            },
        };
        double h = 150 + (10 * random.Next(60));
        BarLayer Layer(int layer) =>
            BarLayer.Of(
                random.GetItems(Diameters, 1)[0],
                100 + (25 * random.Next(9)),
                ShellSection.IsX(layer) ? 30 : 50
            );
        FaceTension Tension() => new(2 * random.NextDouble(), random.NextDouble(), random.NextDouble());
        Situation[] situations = [Situation.Uls, Situation.Characteristic, Situation.QuasiPermanent];
        var basis = new DesignBasis(SiloMaterials.Of(project), project.Design, Part.Wall, h, 9000, [.. situations])
        {
            HasConstructionJoint = true,
            FaceTension = [Tension(), Tension(), Tension(), Tension()],
        };
        return (basis, new SectionBars(ShellSection.Of(h, Layer), random.Next(4) == 0 ? new Links(8, 150, 150) : null));
    }

    /// <summary>
    /// Each force is absent, slight, or about as large as the section can take. Single precision holds them exactly.
    /// </summary>
    private static ShellForces[] AnyForces(Random random, ShellSection section)
    {
        double h = section.Thickness;
        double pull = 0.2 * (section.X.Area + section.Y.Area);
        double Any(double size) =>
            (float)(size * ((2 * random.NextDouble()) - 1) * random.GetItems([0, 0.02, 0.3, 1], 1)[0]);
        double Axial() => Any(1) is var share && share > 0 ? (float)(share * pull) : (float)(share * 14 * h);
        double moment = 0.3 * pull * h / 1000;
        return
        [
            .. Enumerable
                .Range(0, EightForces.Lanes)
                .Select(_ => new ShellForces(
                    Axial(),
                    Axial(),
                    Any(pull / 2),
                    Any(moment),
                    Any(moment),
                    Any(moment / 2),
                    Any(0.4 * h),
                    Any(0.4 * h)
                )),
        ];
    }
}
