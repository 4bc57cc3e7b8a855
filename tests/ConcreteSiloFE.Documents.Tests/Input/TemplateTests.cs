using System.Text.Json;
using System.Text.RegularExpressions;
using ConcreteSiloFE.Documents.Input.Binding;
using ConcreteSiloFE.Documents.Input.Templates;
using ConcreteSiloFE.Documents.Input.Text;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Tests.Input;

internal sealed class TemplateTests
{
    [Test]
    public void The_starter_applies_no_action_that_depends_on_the_site()
    {
        Project project = StarterProject.Load();

        Assert.That(new object?[] { project.Wind, project.Snow, project.Thermal, project.Seismic }, Is.All.Null);
        Assert.That(project.Product!.Name, Is.EqualTo("wheat"));
    }

    [Test]
    public void The_starter_s_site_actions_read_once_their_comment_marks_are_removed()
    {
        string text = Regex.Replace(
            StarterProject.Yaml(),
            @"^# (wind|snow|thermal|seismic):.*\n(.+\n)+",
            block => Regex.Replace(block.Value, "(?m)^# ", ""),
            RegexOptions.Multiline
        );

        Project project = Samples.Load(text);

        Assert.That(new object?[] { project.Wind, project.Snow, project.Thermal, project.Seismic }, Is.All.Not.Null);
    }

    [Test]
    public void The_schema_has_the_ranges_choices_and_required_keys()
    {
        JsonElement sections = JsonElement.Parse(ProjectSchema.Json()).GetProperty("properties");
        JsonElement cells = sections.GetProperty("cells");

        Assert.That(
            cells.GetProperty("required").Deserialize<string[]>(),
            Is.EqualTo(new[] { "wall_thickness", "wall_height" })
        );
        Assert.That(
            cells.GetProperty("properties").GetProperty("wall_thickness").GetProperty("maximum").GetDouble(),
            Is.EqualTo(2)
        );
        Assert.That(
            cells.GetProperty("properties").GetProperty("shape").GetProperty("enum").Deserialize<string[]>(),
            Is.EqualTo(new[] { "circular", "rectangular", "hexagonal", "octagonal", "plan" })
        );
    }

    [Test]
    public void Every_key_has_help_and_every_number_a_range()
    {
        static IEnumerable<KeyInfo> Keys(Type record) =>
            KeyNames
                .AllPaths(record)
                .SelectMany(item => (item.Key.Shape.IsTable ? Keys(item.Key.Shape.Item!.Type) : []).Prepend(item.Key));

        IEnumerable<KeyInfo> lacking = Keys(typeof(Project))
            .Where(key =>
                key.Rules.Help.Length == 0
                || (
                    (key.Shape.Item ?? key.Shape).Kind is ValueKind.Number or ValueKind.Integer
                    && !double.IsFinite(key.Rules.Max - key.Rules.Min)
                )
            );

        Assert.That(lacking.Select(key => key.Name), Is.Empty);
    }

    [Test]
    public void Every_unit_reads_its_own_symbol([Values] Unit unit) =>
        Assert.That(UnitConversion.Convert(1.5, UnitSymbols.Of(unit), unit), Is.EqualTo(1.5));
}
