using System.Globalization;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Dxf;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Tests.Drawing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Tests.Arrangement;

internal sealed class GeneralArrangementTests
{
    private static readonly Dictionary<string, ImmutableArray<Sheet>> Sheets = Forms.All.ToDictionary(
        form => form.Key,
        form => Forms.Draw(form.Value)
    );

    private static IEnumerable<string> Names => Forms.All.Keys;

    [TestCaseSource(nameof(Names))]
    public void No_text_is_overlapped_crossed_or_off_the_frame(string form) =>
        Assert.That(
            Sheets[form].SelectMany(sheet => Legibility.Faults(sheet).Concat(Legibility.CrossedTexts(sheet))),
            Is.Empty
        );

    [TestCase("braganca")]
    [TestCase("rectangular")]
    public void The_raw_tags_follow_every_rule(string form) => Sheets[form].ToList().ForEach(DxfRules.AssertAll);

    [Test]
    public void The_audit_of_ezdxf_finds_nothing_to_repair() =>
        Assert.That(DxfFile.Audit(Sheets.Values.SelectMany(sheets => sheets)), Is.Empty);

    /// <summary>
    /// Oliveira (2019) gives the width of 13.94 m, the cone of 2.13 m and the 4.3 m below it; the rest are sums of the
    /// input.
    /// </summary>
    [Test]
    public void Every_dimension_of_Braganca_is_one_of_its_sizes()
    {
        Assert.That(Figures(Sheets["braganca"][0]), Is.EquivalentTo(new[] { 3430, 7080, 13940, 49340 }));
        Assert.That(
            Figures(Sheets["braganca"][1]),
            Is.EquivalentTo(
                new[] { 200, 250, 620, 880, 1900, 2130, 2790, 4300, 5180, 6460, 13940, 26940, 33570, 49340 }
            )
        );
    }

    [Test]
    public void The_plan_of_Braganca_has_true_circles_and_arcs()
    {
        Arc[] arcs = [.. Sheets["braganca"][0].Entities.OfType<Arc>().Where(arc => arc.Layer == Layer.Cut)];

        // On each of two plans: 14 inner faces, and two lengths of outer face for each of the 19 joints.
        Assert.That(
            arcs.Where(arc => arc.IsCircle).Select(arc => arc.Radius),
            Has.Exactly(28).Items.And.All.EqualTo(32.3).Within(1e-3)
        );
        Assert.That(
            arcs.Where(arc => !arc.IsCircle).Select(arc => arc.Radius),
            Has.Exactly(76).Items.And.All.EqualTo(34.3).Within(1e-3)
        );
    }

    [Test]
    public void The_walls_of_Braganca_leave_the_published_interstice()
    {
        var solid = new SiloSolid(GeometryBuilder.Build(Forms.All["braganca"]));
        double concrete = solid.PlanAt(20).Within(PlaneArea.Of(new Box(0, 0, 7.08, 7.08))).Area;

        Assert.That((7.08 * 7.08) - (Math.PI * 3.23 * 3.23) - concrete, Is.EqualTo(12.00).Within(0.02));
    }

    [Test]
    public void A_hopper_is_cut_with_its_thickness_square_to_its_face()
    {
        var solid = new SiloSolid(GeometryBuilder.Build(Forms.All["wedge"]));
        PlaneArea cut = solid.Section(new CuttingPlane("", (0, 0), (0, 1)));
        (Xy From, Xy To) face = cut.Inside((0, 5), (1.4, 5)).Single();

        // One metre below the transition, at 35 degrees.
        Assert.That(face.From.X, Is.EqualTo(1.5 - 0.7002).Within(1e-4));
        Assert.That(face.To.X - face.From.X, Is.EqualTo(0.25 / 0.81915).Within(1e-4));
    }

    [Test]
    public void A_door_takes_its_width_out_of_the_wall_up_to_its_head()
    {
        var solid = new SiloSolid(GeometryBuilder.Build(Forms.All["squat"]));

        // The clear width of 2.5 m is a chord of the inner face, and the jambs are radial.
        double inner = Forms.All["squat"].Cells.InnerDiameter!.Value / 2;
        double arc = 2 * (inner + 0.15) * Math.Asin(1.25 / inner);
        Assert.That(solid.PlanAt(3.1).Area - solid.PlanAt(2.9).Area, Is.EqualTo(arc * 0.3).Within(0.1).Percent);
    }

    [Test]
    public void Random_silos_get_legible_sheets()
    {
        var random = new Random(7);
        Project[] silos =
        [
            .. Enumerable
                .Range(0, 400)
                .Select(_ => Varied(random))
                .Where(silo => !ProjectValidator.Check(silo).Any())
                .Take(12),
        ];

        Assert.That(silos, Has.Length.EqualTo(12));
        Assert.That(silos.SelectMany(silo => Forms.Draw(silo)).SelectMany(Legibility.Faults), Is.Empty);
    }

    [TestCase("de-DE")]
    [TestCase("sv-SE")]
    [TestCase("tr-TR")]
    public void The_bytes_do_not_depend_on_the_culture(string culture)
    {
        string[] forms = ["eccentric", "squat"];
        byte[] written = SampleSheets.Bytes(
            stream => Write(forms.SelectMany(form => Forms.Draw(Forms.All[form])), stream),
            culture
        );

        Assert.That(
            written
                .AsSpan()
                .SequenceEqual(SampleSheets.Bytes(stream => Write(forms.SelectMany(form => Sheets[form]), stream)))
        );
    }

    private static void Write(IEnumerable<Sheet> sheets, Stream stream) =>
        sheets.ToList().ForEach(sheet => DxfWriter.Write(sheet, stream));

    private static IEnumerable<int> Figures(Sheet sheet) =>
        sheet
            .Entities.OfType<Dimension>()
            .Select(dimension => int.Parse(dimension.Label.Value, CultureInfo.InvariantCulture))
            .Distinct();

    /// <summary>The cells of one form at another size, on the bottom and supports of others.</summary>
    private static Project Varied(Random random)
    {
        Project Any() => Forms.All.Values.ElementAt(random.Next(Forms.All.Count));
        (Project cells, Project bottom) = (Any(), Any());
        double size = Math.Round(0.3 + (3 * random.NextDouble() * random.NextDouble()), 2);
        bool isBlock = cells.Cells.Columns > 1;
        return cells with
        {
            Cells = cells.Cells with
            {
                Columns = isBlock ? random.Next(2, 4) : 1,
                InnerDiameter = size * cells.Cells.InnerDiameter,
                InnerLength = size * cells.Cells.InnerLength,
                InnerWidth = size * cells.Cells.InnerWidth,
                Pitch = isBlock ? (size * cells.Cells.InnerDiameter) + (0.2 * random.Next(1, 5)) : null,
                JointWidth = size * cells.Cells.JointWidth,
                WallHeight = random.Next(3, 70),
            },
            Bottom = bottom.Bottom,
            Support = bottom.Support is null ? null : Any().Support,
            Foundation = Any().Foundation,
            Openings = Any().Openings,
        };
    }
}
