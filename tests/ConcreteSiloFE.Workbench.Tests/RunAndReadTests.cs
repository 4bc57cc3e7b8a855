using System.Globalization;
using System.IO.Compression;
using System.Text.Json;

namespace ConcreteSiloFE.Workbench.Tests;

internal sealed class RunAndReadTests : BrowserFixture
{
    private const string Surveyed =
        Small
        + """
            existing:
              bars:
                - { part: wall, direction: hoop, face: central, diameter: 6, spacing: 400 }
                - { part: wall, direction: vertical, face: central, diameter: 10, spacing: 200 }

            """;

    [Test]
    public async Task A_design_gives_the_summary_of_the_command_line_and_every_view_of_it()
    {
        await Open();
        await Run("design");

        Assert.That(Silofe("run", "silo.yaml", "--out", "typed"), Is.Zero);
        Assert.That(Output("silo-results/summary.json"), Is.EqualTo(Output("typed/summary.json")));
        await Expect(Find("verdict")).ToHaveTextAsync("Passes");

        using var summary = JsonDocument.Parse(Output("typed/summary.json"));
        JsonElement check = summary
            .RootElement.GetProperty("checks")
            .EnumerateArray()
            .Last(each =>
                each.GetProperty("combination").GetString() is not null
                && each.GetProperty("x").ValueKind == JsonValueKind.Number
            );
        await Find($"checks:{check.GetProperty("id")}").ClickAsync();
        ILocator facts = Page.Locator(".check-detail > dl");
        await Expect(facts).ToContainTextAsync(check.GetProperty("combination").GetString()!);
        await Expect(facts)
            .ToContainTextAsync(
                check.GetProperty("utilisation").GetDouble().ToString("0.00", CultureInfo.InvariantCulture)
            );
        await Expect(Find("working").Locator("math").First).ToBeVisibleAsync();
        await Expect(Page.Locator(".check-place .marker")).ToBeVisibleAsync();

        await Find("views:model").ClickAsync();
        IFrameLocator model = Page.FrameLocator("iframe");
        await model.Locator("#viewer-field").SelectOptionAsync(new SelectOptionValue { Label = "max nh" });
        await Expect(model.Locator("#viewer-legend")).ToContainTextAsync("max nh (kN/m)");
        await Expect(model.Locator("#viewer-field")).ToContainTextAsync("Provided, hoop outer");

        await Find("views:sheets").ClickAsync();
        await Find("checks:2").ClickAsync();
        await Page.WaitForFunctionAsync("() => document.querySelector('.sheet-frame img').naturalWidth > 0");
        string sheet = await Download(Page.GetByText("Download this sheet"));
        Assert.That(Path.GetFileName(sheet), Does.StartWith("03-"));
        Assert.That(File.ReadAllText(sheet), Is.EqualTo(Output($"typed/drawings/{Path.GetFileName(sheet)}")));

        Assert.That(File.ReadAllText(await Download(Page.GetByText("All sheets"))), Does.StartWith("%PDF"));

        await Find("limits").ClickAsync();
        await Sees("Actions that the project leaves out");

        await Find("views:files").ClickAsync();
        using ZipArchive all = await ZipFile.OpenReadAsync(await Download(Page.GetByText("Download all")));
        Assert.That(
            all.Entries.Select(entry => entry.FullName),
            Is.SupersetOf(new[] { "report.html", "schedule.xlsx" })
        );
    }

    [Test]
    public async Task Results_are_marked_when_the_input_moves_on_and_the_next_run_stands_beside_them()
    {
        await Open(Surveyed);
        await Run("check");
        Assert.That(Silofe("check", "silo.yaml", "--out", "typed"), Is.EqualTo(1));
        Assert.That(Output("silo-check/summary.json"), Is.EqualTo(Output("typed/summary.json")));
        await Expect(Find("verdict")).ToHaveTextAsync("Fails");
        await Expect(Find("stale")).ToHaveCountAsync(0);

        await Change("cells.wall_height", "5");
        await Find("steps:read").ClickAsync();
        await Expect(Find("stale")).ToContainTextAsync("older than the input");

        await Run("check");
        await Expect(Find("stale")).ToHaveCountAsync(0);
        await Find("views:compare").ClickAsync();
        await Sees("Cells › Wall height 6 m 5 m");

        // Five sixths of the height is five sixths of the concrete.
        await Expect(Page.Locator("tr", new() { HasText = "m³" })).ToContainTextAsync("−16.7 %");
    }

    [Test]
    public async Task A_cancelled_or_failed_run_loses_nothing()
    {
        await Open(Surveyed + "annex: ours.yaml\n");
        await Sees("is neither a built-in annex");
        await Find("steps:run").ClickAsync();
        await Expect(Find("run:check")).ToBeDisabledAsync();

        Folder.Write("ours.yaml", "name: Ours\nbased_on: EN\n");
        await Change("cells.wall_height", "5");
        await Run("check");
        string summary = Output("silo-check/summary.json");
        Folder.Write("ours.yaml", "name: Ours\nbased_on: PT\n");
        await Expect(Find("stale")).ToBeVisibleAsync();

        await Change("mesh.size", "0.1");
        await Find("steps:run").ClickAsync();
        await Find("run:check").ClickAsync();
        await Sees("Meshing");
        await Button("Cancel").ClickAsync();
        await Sees("Cancelled.");

        Folder.Write("silo-results", "A file where the folder should be.");
        await Find("run:design").ClickAsync();
        await Sees("a folder is needed");

        await Find("steps:read").ClickAsync();
        await Expect(Find("verdict")).ToHaveTextAsync("Fails");
        Assert.That(Output("silo-check/summary.json"), Is.EqualTo(summary));
        Assert.That(Saved, Does.Contain("size: 0.1"));
    }

    [Test]
    public async Task Sizing_writes_a_new_project_and_a_renamed_project_keeps_its_folder()
    {
        await Open(Small + "sizing: { step: 0.05 }\n");
        await Run("size");
        await Sees("silo-sized.yaml");

        // Cells of 3 m need no more than the least thickness.
        Assert.That(Documents.ProjectFile.Load(Folder.PathOf("silo-sized.yaml")).Cells.WallThickness, Is.EqualTo(0.15));
        Assert.That(Saved, Does.Contain("wall_thickness: 0.20"));

        Folder.Write(
            "silo-results/marks.json",
            Output("silo-results/marks.json").Replace("Two cells", "Old name", StringComparison.Ordinal)
        );
        await Run("design");
        Assert.That(Output("silo-results/marks.json"), Does.Contain("Two cells"));
    }

    [TestCase("tendons")]
    [TestCase("liner")]
    public async Task Strengthening_writes_a_project_that_passes_and_leads_to_it(string method)
    {
        // One cell of 4 m, whose hoops carry about half of its wheat.
        string weak = Surveyed
            .Replace("columns: 2", "columns: 1", StringComparison.Ordinal)
            .Replace("inner_diameter: 3", "inner_diameter: 4", StringComparison.Ordinal);
        await Open(weak);
        await Run(method);
        await Expect(Find("verdict")).ToHaveTextAsync("Fails");
        Assert.That(Saved, Is.EqualTo(weak));

        await Button($"Open silo-{method}.yaml").ClickAsync();

        await Expect(Find("verdict")).ToHaveTextAsync("Passes");
        await Expect(Find("stale")).ToHaveCountAsync(0);
        Assert.That(Silofe("check", $"silo-{method}.yaml", "--out", "typed"), Is.Zero);
    }

    [Test]
    public async Task Results_that_were_found_on_disk_are_not_taken_for_current()
    {
        Folder.Write("silo.yaml", Surveyed);
        Silofe("check", "silo.yaml");
        await Open(Surveyed);

        await Find("steps:read").ClickAsync();

        await Expect(Find("verdict")).ToHaveTextAsync("Fails");
        await Expect(Find("stale")).ToContainTextAsync("may be older than the input");
    }

    private string Output(string name) => File.ReadAllText(Folder.PathOf(name));

    private async Task Change(string key, string value)
    {
        await Find("steps:describe").ClickAsync();
        await Find($"sections:{key.Split('.')[0]}").ClickAsync();
        await Find(key).FillAsync(value);
        await Expect(Find("saved")).ToHaveTextAsync("Not saved");
    }
}
