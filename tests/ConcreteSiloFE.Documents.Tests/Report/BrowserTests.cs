using System.Globalization;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.TestSupport;
using Microsoft.Playwright;

namespace ConcreteSiloFE.Documents.Tests.Report;

/// <summary>Opens the report in the Chromium on PATH, with the network switched off.</summary>
internal sealed class BrowserTests
{
    private readonly List<string> _complaints = [];
    private ScratchFolder? _folder;
    private IPlaywright? _playwright;
    private IBrowser? _browser;
    private IPage _page = null!;

    private ILocator Canvas => _page.Locator("#viewer-canvas");

    [OneTimeSetUp]
    public async Task Open()
    {
        string chromium = OutsideProgram.Find("chromium");
        _folder = new ScratchFolder();
        string address = new Uri(_folder.Write("report.html", Reports.English)).AbsoluteUri;
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = chromium, Args = ["--disable-gpu"] }
        );
        _page = await _browser.NewPageAsync(
            new()
            {
                Offline = true,
                ViewportSize = new() { Width = 1100, Height = 900 },
            }
        );
        _page.SetDefaultTimeout(180_000);
        _page.PageError += (_, error) => _complaints.Add(error);
        _page.Console += (_, message) => _complaints.Add(message.Text);
        _page.Request += (_, request) =>
        {
            if (request.Url != address && !request.Url.StartsWith("data:", StringComparison.Ordinal))
            {
                _complaints.Add($"It asked for {request.Url}.");
            }
        };
        await _page.GotoAsync(address);
        await _page.WaitForSelectorAsync("#viewer-canvas[data-drawn]");
    }

    [OneTimeTearDown]
    public async Task Close()
    {
        await (_browser?.DisposeAsync() ?? default);
        _playwright?.Dispose();
        _folder?.Dispose();
    }

    [TearDown]
    public void Nothing_reaches_the_console_or_the_network() => Assert.That(_complaints, Is.Empty);

    [Test]
    public async Task Switching_the_field_changes_the_legend_and_the_picture()
    {
        await ColourBy("Utilisation");
        string before = await Picture();

        await ColourBy("max nh");

        Assert.That(await _page.InnerTextAsync("#viewer-legend strong"), Is.EqualTo("max nh (kN/m)"));
        Assert.That(await Picture(), Is.Not.EqualTo(before));
    }

    [Test]
    public async Task A_click_shows_the_values_the_combination_and_the_fill_pattern_of_that_point()
    {
        await _page.ClickAsync("#viewer-home");
        await ColourBy("max nh");
        await Picture();

        await Canvas.ClickAsync(
            new()
            {
                Position = new() { X = 420, Y = 260 },
            }
        );

        Assert.That(await _page.InnerTextAsync("#viewer-place"), Does.Match("^wall A[12], "));
        string cell = (await _page.InnerTextAsync("#viewer-place"))[5..7];
        Assert.That(await _page.InnerTextAsync("#viewer-combination"), Does.StartWith("ULS 6.10"));
        Assert.That(
            await _page.InnerTextAsync("#viewer-terms"),
            Does.Contain($"{cell}/discharge/max-normal").And.Contain(Reports.AwkwardName)
        );
        Assert.That(
            await _page.GetAttributeAsync($"#viewer-plan [data-index='{cell[1] - '1'}']", "class"),
            Is.EqualTo("compartment discharge")
        );
        Assert.That(await _page.InnerTextAsync("#viewer-values .current"), Does.Match(@"max nh\s+\d+\.\d kN/m"));
    }

    [Test]
    public async Task The_largest_utilisation_in_the_view_is_that_of_the_design()
    {
        double expected = Reports.Design.Shells.Points.Max(point => point.Utilisation);
        await ColourBy("Utilisation");

        await _page.ClickAsync("#viewer-largest");

        string shown = await _page.InnerTextAsync("#viewer-values .current .n");
        Assert.That(double.Parse(shown, CultureInfo.InvariantCulture), Is.EqualTo(expected).Within(0.005));
    }

    [Test]
    public async Task Turning_zooming_hiding_cutting_and_deforming_each_change_the_picture()
    {
        Func<Task>[] changes =
        [
            () => _page.ClickAsync("#viewer-home"),
            () =>
                Canvas.DragToAsync(
                    Canvas,
                    new()
                    {
                        SourcePosition = new() { X = 100, Y = 100 },
                        TargetPosition = new() { X = 160, Y = 130 },
                    }
                ),
            () => _page.ClickAsync("#viewer-in"),
            () => _page.UncheckAsync("#viewer-parts [name=roof]"),
            () => _page.FillAsync("#viewer-level", "9"),
            () => _page.SelectOptionAsync("#viewer-shape", "1"),
        ];
        HashSet<string> pictures = [];
        foreach (Func<Task> change in changes)
        {
            await change();
            pictures.Add(await Picture());
        }

        await _page.ReloadAsync();
        await _page.WaitForSelectorAsync("#viewer-canvas[data-drawn]");
        Assert.That(pictures, Has.Count.EqualTo(changes.Length));
    }

    [Test]
    public async Task A_name_that_looks_like_markup_appears_as_typed()
    {
        string[] inDrawings = await _page.EvaluateAsync<string[]>(
            """
            () => [...document.querySelectorAll("#drawings img")].map(image => {
              const bytes = Uint8Array.from(atob(image.src.split(",")[1]), letter => letter.charCodeAt(0));
              return new DOMParser().parseFromString(new TextDecoder().decode(bytes), "image/svg+xml")
              .documentElement.textContent;
            })
            """
        );

        Assert.That(await _page.TitleAsync(), Is.EqualTo(Reports.AwkwardName));
        Assert.That(await _page.InnerTextAsync("h1"), Is.EqualTo(Reports.AwkwardName));
        Assert.That(await _page.InnerTextAsync("header p"), Does.Contain($"Client: {Reports.AwkwardName}"));
        Assert.That(await _page.InnerTextAsync("#input"), Does.Contain(Reports.AwkwardName));
        Assert.That(await _page.TextContentAsync("#reactions"), Does.Contain(Reports.AwkwardName));
        Assert.That(inDrawings, Is.Not.Empty.And.All.Contain(Reports.AwkwardName));
        Assert.That(await _page.Locator("b").CountAsync(), Is.Zero);
    }

    [Test]
    public async Task A_check_in_the_verdict_leads_to_its_working()
    {
        Check worst = Reports.Design.AllChecks.Where(check => check.Counts).MaxBy(check => check.Utilisation)!;

        await _page.Locator("#verdict td a").First.ClickAsync();

        Assert.That(await _page.InnerTextAsync(":target"), Does.Contain(worst.Steps[0].Title));
    }

    [Test]
    public async Task On_A4_nothing_is_wider_than_the_page()
    {
        // The sheets of the drawings print on larger paper.
        const int printableWidth = 672;
        await _page.EmulateMediaAsync(new() { Media = Media.Print });
        await _page.SetViewportSizeAsync(printableWidth, 1000);

        string[] cutOff = await _page.EvaluateAsync<string[]>(
            """
            () => {
              dispatchEvent(new Event("beforeprint"));
              const outside = (inner, outer) => inner.left < outer.left - 1 || inner.right > outer.right + 1;
              const frameOf = each => (each.closest("svg.plot") ?? document.body).getBoundingClientRect();
              const found = [...document.querySelectorAll("table, math, img:not(.sheet img), svg.plot text")]
                .filter(each => outside(each.getBoundingClientRect(), frameOf(each)))
                .map(each => `${each.tagName}: ${each.textContent.replace(/\s+/g, " ").slice(0, 80)}`);
              dispatchEvent(new Event("afterprint"));
              return found;
            }
            """
        );

        await _page.EmulateMediaAsync(new() { Media = Media.Screen });
        await _page.SetViewportSizeAsync(1100, 900);
        Assert.That(string.Join('\n', cutOff), Is.Empty);
    }

    private Task<IReadOnlyList<string>> ColourBy(string field) =>
        _page.SelectOptionAsync("#viewer-field", new SelectOptionValue { Label = field });

    /// <summary>The view once it has come to rest, when it is drawn at twice the size.</summary>
    private async Task<string> Picture()
    {
        await _page.EvaluateAsync(
            "() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"
        );
        await _page.WaitForFunctionAsync("() => document.getElementById('viewer-canvas').width > 1000");
        return await Canvas.EvaluateAsync<string>("canvas => canvas.toDataURL()");
    }
}
