using System.Globalization;
using System.Text.Json;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Workbench.Tests;

internal sealed class DescribeTests : BrowserFixture
{
    [Test]
    public async Task A_template_becomes_two_cells_by_following_its_errors()
    {
        await Open(project: null);
        await Find("silo").ClickAsync();
        await Find("cells.columns").FillAsync("2");
        await Button("Use 6.4 m").Last.ClickAsync();
        await Expect(Find("cells.pitch")).ToHaveValueAsync("6.4");
        await Button("Use 1.8 m").Last.ClickAsync();
        await Find("cell:A2").ClickAsync();

        await Expect(Find("picked")).ToContainTextAsync("A2: 28.27 m²");
        await Sees("through A2");
        await Save();
        Assert.That(
            ProjectFile.Load(Folder.PathOf("silo.yaml")).Cells,
            Has.Property("Columns").EqualTo(2).And.Property("Pitch").EqualTo(6.4)
        );
    }

    [Test]
    public async Task No_pitch_is_suggested_from_a_thickness_that_was_refused()
    {
        await Open(Small.Replace("  pitch: 3.4\n", "", StringComparison.Ordinal));
        await Expect(Button("Use 3.4 m").Last).ToBeVisibleAsync();

        await Find("cells.wall_thickness").FillAsync("200");

        await Sees("Cells › Wall thickness: 200 m is out of range");
        await Expect(Page.Locator(".problems button.small")).ToHaveCountAsync(0);
    }

    [Test]
    public async Task The_fields_of_other_shapes_are_hidden_unless_they_hold_a_value()
    {
        await Open();
        await Expect(Find("cells.inner_length")).ToBeHiddenAsync();

        await Find("cells.shape").SelectOptionAsync("rectangular");

        await Expect(Find("cells.inner_length")).ToBeVisibleAsync();
        await Expect(Find("cells.layout")).ToBeHiddenAsync();
        await Expect(Find("cells.pitch")).ToBeVisibleAsync();
    }

    [Test]
    public async Task Every_picture_follows_an_edit_and_the_pressure_is_that_of_Janssen()
    {
        await Open();
        string[] before = await Pictures();

        await Find("cells.wall_height").FillAsync("12");
        await Find("cells.inner_diameter").FillAsync("2,8");
        await Expect(Find("picked")).ToContainTextAsync("6.16 m²");

        // Wheat on a D2 wall, by EN 1991-4 Table E.1: the upper K and the lower μ.
        (double k, double mu, double hydraulicRadius) = (0.54 * 1.11, 0.38 / 1.16, 2.8 / 4);
        double janssen = 9 * hydraulicRadius / mu * (1 - Math.Exp(-12 * k * mu / hydraulicRadius));
        await Expect(Find("phf")).ToContainTextAsync(janssen.ToString("0.0", CultureInfo.InvariantCulture));
        Assert.That((await Pictures()).Intersect(before), Is.Empty);
    }

    [TestCase("6x", "does not fit")]
    [TestCase("-", "is not a number")]
    [TestCase("600", "out of range")]
    [TestCase("6: [", "'6: ['")]
    public async Task A_bad_value_shows_its_error_in_place_and_keeps_the_last_good_picture(string typed, string error)
    {
        await Open();
        string[] before = await Pictures();

        await Find("cells.wall_height").FillAsync(typed);

        await Expect(Page.Locator("[id='about-cells.wall_height']")).ToContainTextAsync(error);
        await Expect(Find("cells.wall_height")).ToHaveAttributeAsync("aria-invalid", "true");
        await Sees("The last good picture");
        Assert.That(await Pictures(), Is.EqualTo(before));
    }

    [Test]
    public async Task Every_key_of_the_schema_has_its_place_in_the_forms()
    {
        await Open();
        using var schema = JsonDocument.Parse(File.ReadAllText(Repository.PathOf("templates/project.schema.json")));
        foreach (JsonProperty section in schema.RootElement.GetProperty("properties").EnumerateObject())
        {
            bool isTable = section.Value.TryGetProperty("items", out JsonElement entry);
            bool holdsKeys = (isTable ? entry : section.Value).TryGetProperty("properties", out JsonElement keys);
            await Find($"sections:{(holdsKeys ? section.Name : "project")}").ClickAsync();
            if (!holdsKeys)
            {
                await Expect(Find(section.Name)).ToBeVisibleAsync();
                continue;
            }

            if (await Find(section.Name).CountAsync() == 1 && (isTable || !await Find(section.Name).IsCheckedAsync()))
            {
                await Find(section.Name).ClickAsync();
            }

            foreach (JsonProperty key in keys.EnumerateObject())
            {
                await Expect(Find($"{section.Name}{(isTable ? "[1]" : "")}.{key.Name}")).ToHaveCountAsync(1);
            }
        }
    }

    [Test]
    public async Task A_plan_is_imported_once_the_layers_that_are_not_walls_are_hidden()
    {
        await Open();
        string plan = Drawn.With(
            Folder,
            """
            doc.units = 4
            for x, y in [(0, 0), (5400, 0), (10800, 0), (0, 5400)]:
                for radius in (2500, 2700):
                    space.add_circle((x + 70000, y - 900), radius)
            space.add_circle((0, 0), 9000, dxfattribs={"layer": "Yard"})
            """
        );

        await Page.SetInputFilesAsync("input[type=file]", plan);
        await Sees("no wall or joint links");
        await Expect(Find("use")).ToBeDisabledAsync();
        await Find("layer:Yard").UncheckAsync();
        await Find("use").ClickAsync();
        await Save();

        Cells cells = ProjectFile.Load(Folder.PathOf("silo.yaml")).Cells;
        Assert.That((cells.Columns, cells.Rows, cells.InnerDiameter, cells.Pitch), Is.EqualTo((3, 2, 5.0, 5.4)));
        Assert.That(cells.Omit, Is.EqualTo(new[] { "B2", "B3" }));
    }

    [Test]
    public async Task It_works_by_keyboard_and_fits_a_laptop()
    {
        await Open();
        await Page.Keyboard.PressAsync("Alt+1");
        while (!await Find("sections:cells").EvaluateAsync<bool>("tab => tab === document.activeElement"))
        {
            await Page.Keyboard.PressAsync("Tab");
        }

        await Page.Keyboard.PressAsync("ArrowUp");
        await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.TypeAsync("B400B");
        await Save();
        await Find("cell:A2").PressAsync("Enter");
        await Sees("through A2");
        await Expect(Find("cell:A2")).ToBeFocusedAsync();

        Assert.That(ProjectFile.Load(Folder.PathOf("silo.yaml")).Steel.Grade, Is.EqualTo("B400B"));
        Assert.That(
            await Page.Locator("main.describe")
                .EvaluateAsync<bool>("page => page.scrollWidth <= innerWidth && page.scrollHeight < innerHeight")
        );
    }

    [Test]
    public async Task A_Portuguese_browser_gets_labels_help_and_errors_in_Portuguese()
    {
        await Open(locale: "pt-PT");
        await Page.GetByLabel("Espessura da parede").FillAsync("fina");

        await Sees("'fina' não é um número. Permitido: 0.05 a 2 m.");
        await Sees("Desnecessário com uma só célula.");
        await Find("language").SelectOptionAsync("en");
        await Expect(Page.GetByLabel("Wall thickness")).ToHaveValueAsync("fina");
    }

    [Test]
    public async Task Users_text_stays_text()
    {
        const string Markup = "<img src=x class=stray> \"#: </script>";
        await Open();
        await Find("sections:project").ClickAsync();
        await Find("name").FillAsync(Markup);
        await Save();
        await Find("annex").FillAsync("<b class=stray>EN");

        await Sees("'<b class=stray>EN' is neither");
        await Expect(Page.Locator(".stray")).ToHaveCountAsync(0);
        Assert.That(ProjectFile.Load(Folder.PathOf("silo.yaml")).Name, Is.EqualTo(Markup));
    }

    private async Task<string[]> Pictures()
    {
        await Expect(Page.Locator(".preview svg")).ToHaveCountAsync(3);
        return await Page.Locator(".preview :is(canvas, svg)")
            .EvaluateAllAsync<string[]>("all => all.map(each => each.toDataURL?.() ?? each.outerHTML)");
    }
}
