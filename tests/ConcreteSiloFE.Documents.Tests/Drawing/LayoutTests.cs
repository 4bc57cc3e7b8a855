using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Tests.Drawing;

internal sealed class LayoutTests
{
    [TestCase(30, 10, 600, 50)]
    [TestCase(30.1, 10, 600, 75)]
    [TestCase(0.1, 0.1, 600, 10)]
    public void The_scale_is_the_largest_standard_one_that_fits(
        double width,
        double height,
        double paper,
        double expected
    ) => Assert.That(Scales.Fit(width, height, paper, paper), Is.EqualTo(expected));

    [TestCase(6.43, "+6.430")]
    [TestCase(-0.0001, "±0.000")]
    [TestCase(-0.9, "-0.900")]
    public void Levels_are_signed_metres(double level, string expected) =>
        Assert.That(View.LevelName(level), Is.EqualTo(expected));

    [Test]
    public void Wrapping_loses_no_letter_and_keeps_the_width()
    {
        string text = "Laps are staggered " + new string('W', 60) + " between hoops.";
        ImmutableArray<string> lines = TextMetrics.Wrap(text, 2.5, 40);

        Assert.That(lines.Select(line => TextMetrics.Width(line, 2.5)), Is.All.LessThanOrEqualTo(40));
        Assert.That(
            string.Concat(lines).Where(letter => letter != ' '),
            Is.EqualTo(text.Where(letter => letter != ' '))
        );
    }

    [Test]
    public void The_check_finds_overlaps_and_what_leaves_the_frame()
    {
        Sheet sheet = SampleSheets.Everything() with
        {
            Entities =
            [
                new Text(Layer.Text, (100, 100), "first"),
                new Text(Layer.Text, (103, 97), "second", Angle: 90),
                new Text(Layer.Text, (100, 105), "clear", Align: Align.Right),
                new Text(Layer.Text, (405, 100), "outside"),
                new Line(Layer.Bar, (95, 106), (5, 106)),
            ],
        };

        string[] faults = [.. Legibility.Faults(sheet)];
        Assert.That(
            faults,
            Has.Length.EqualTo(3)
                .And.One.Match("'second'.*overlaps")
                .And.One.Match("'outside'.*off")
                .And.One.Match("BARS.*off")
        );
        Assert.That(Legibility.CrossedTexts(sheet).Single(), Does.Contain("'clear'"));
    }

    [Test]
    public void Crowded_labels_keep_clear_of_each_other([Range(1, 3)] int seed)
    {
        var random = new Random(seed);
        var view = new View("CROWD", 50);
        for (int i = 0; i < 40; i++)
        {
            view.Callout((2 * random.NextDouble(), 2 * random.NextDouble()), "24H12-07-150 OF\nLAP 600");
        }

        for (int i = 0; i < 5; i++)
        {
            view.DimensionX((0.1 * i, 0), (0.1 * (i + 1), 0), -10);
            view.Level((0, 1 + (0.05 * i)), -1);
        }

        Assert.That(Legibility.Faults(SampleSheets.Compose(view).Single()), Is.Empty);
    }

    [Test]
    public void Views_that_do_not_fit_go_on_further_and_larger_sheets()
    {
        static View Square(double side)
        {
            var view = View.Unscaled("SQUARE");
            view.Rectangle(Layer.Cut, (0, 0), (side, side));
            return view;
        }

        ImmutableArray<Sheet> sheets = SampleSheets.Compose(Square(400), Square(200), Square(700), Square(1500));

        Assert.That(sheets.Select(sheet => sheet.Paper.Name), Is.EqualTo(new[] { "A1", "A0", "Oversize" }));
        Assert.That(
            sheets.Select(sheet => sheet.FileName),
            Is.EqualTo(new[] { "01-sample-1-2", "02-sample-1-2", "03-sample-1-2" })
        );
        Assert.That(sheets.SelectMany(Legibility.Faults), Is.Empty);
    }

    [Test]
    public void Long_names_stay_inside_the_title_block()
    {
        string name = string.Concat(Enumerable.Repeat("Wm. Wwwwwww ", 200));
        var set = new SheetSet(
            SampleSheets.Project with
            {
                Name = name,
                TitleBlock = new()
                {
                    Client = name,
                    Site = name,
                    Revision = name,
                },
            }
        );
        set.Add("long", name, [new View(name[..100], 50)], []);

        Assert.That(Legibility.Faults(set.Sheets[0]).Concat(Legibility.CrossedTexts(set.Sheets[0])), Is.Empty);
    }

    [Test]
    public void Shading_covers_the_concrete_and_leaves_its_holes()
    {
        IEnumerable<Line> lines = Symbols.Shading(
            [
                [.. new Box(0, 0, 40, 30).Corners],
                [.. new Box(10, 10, 20, 20).Corners],
            ],
            0.5
        );

        Assert.That(0.5 * lines.Sum(line => (line.To - line.From).Length), Is.EqualTo(1200 - 100).Within(0.5).Percent);
    }
}
