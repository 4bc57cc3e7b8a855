using System.Text.RegularExpressions;
using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;
using static ConcreteSiloFE.Documents.Tests.Input.Samples;

namespace ConcreteSiloFE.Documents.Tests.Input;

internal sealed class MessageTests
{
    [TestCase(
        "wall_thickness: 0.2",
        "wall_thickness: 200",
        "line 8: cells.wall_thickness: 200 m is out of range. Allowed: 0.05 to 2 m. If you meant mm"
    )]
    [TestCase(
        "wall_thickness: 0.2",
        "wall_thikness: 0.2",
        "line 8: cells.wall_thikness: 'wall_thikness' is not a known key here. Did you mean 'wall_thickness'?"
    )]
    [TestCase("wall_thickness: 0.2", "wall_thickness: 1,200", "line 8: cells.wall_thickness: '1,200' is ambiguous")]
    [TestCase(
        "wall_thickness: 0.2",
        "wall_thickness: 0.2 kN",
        "'0.2 kN' has the unit 'kN', which does not fit. Allowed: m, cm, mm"
    )]
    [TestCase("wall_thickness: 0.2", "wall_thickness: .nan", "'.nan' is not a number")]
    [TestCase("wall_thickness: 0.2", "wall_thickness: 1e999", "not a finite number")]
    [TestCase("wall_thickness: 0.2", "wall_thickness: 0.2.5", "'0.2.5' is not a number")]
    [TestCase("wall_thickness: 0.2", "wall_thickness: [0.2]", "Found a list, where one value is expected")]
    [TestCase(
        "wall_thickness: 0.2",
        "wall_thickness:0.2",
        "line 8: 'wall_thickness:0.2' is not valid YAML. Put a space after the colon."
    )]
    [TestCase("  wall_thickness: 0.2\n", "", "line 5: cells.wall_thickness: This is missing.")]
    [TestCase("class: C30/37", "class: C30/37\n  poisson: 0.2-", "concrete.poisson: '0.2-' is not a plain number")]
    [TestCase("shape: circular", "rows: 1.5", "line 6: cells.rows: '1.5' is not a whole number")]
    [TestCase(
        "type: hopper",
        "type: hoper",
        "line 11: bottom.type: 'hoper' is not known. Did you mean 'hopper'? "
            + "Allowed: hopper, slab, ground, inverted-cone."
    )]
    [TestCase("imposed: 2.5", "imposed:", "line 19: roof.imposed: This has no value.")]
    [TestCase("imposed: 2.5", "imposed: 2.5\n  Imposed: 3", "line 20: roof.imposed: This key is repeated")]
    [TestCase("  imposed: 2.5", "imposed: 2.5", "It is known as roof.imposed")]
    [TestCase(
        "name: Bragança test",
        "name: Silo: north",
        "line 2: 'name: Silo: north' is not valid YAML. Put a value that has a colon in quotes"
    )]
    [TestCase("format: 1", "annex PT", "line 1: 'annex PT' is not valid YAML. Write each key as 'key: value'.")]
    [TestCase("format: 1", "format: 2\nspaceships: 3", "line 1: format: The file has format 2, which is newer")]
    [TestCase("format: 1", "annex: DE", "line 1: annex: 'DE' is neither a built-in annex nor a file")]
    [TestCase(
        "format: 1",
        "assumed: [roof.imposd]",
        "assumed[1]: 'roof.imposd' is not a key that has a value in this project. Did you mean 'roof.imposed'?"
    )]
    [TestCase("format: 1", "design:\n  diameters: 10,12", "design.diameters: This list is ambiguous")]
    [TestCase("format: 1", "design:\n  diameters: [10,5, 12]", "line 2: This list is ambiguous")]
    [TestCase(
        "height: 6.43",
        "height: 6.43\n  beam:\n    depth: 1\n\twidth: 1",
        "line 19: This line is indented with a tab"
    )]
    [TestCase("name: wheat", "name: corn", "'corn' is not a known solid. Did you mean 'maize'?")]
    [TestCase(
        "  wall_height: 18",
        "  wall_height: 18000\nopenings: [{ part: roof, width: 0.8, height: 0.8, x: 9 }]",
        "cells.wall_height"
    )]
    [TestCase(
        "0.2\n  wall_height: 18",
        "200\n  wall_height: 18\nopenings: [{ part: roof, width: 0.8, height: 0.8, x: 1 }]",
        "cells.wall_thickness"
    )]
    [TestCase("roof:", "---\nroof:", "line 17: A second YAML document starts here.")]
    public void One_mistake_gives_one_message_that_says_where_and_what(string good, string bad, string expected) =>
        Assert.That(
            Errors(Silo.With(good, bad)).Select(error => error.ToString()),
            Has.Exactly(1).Items.And.All.Contains(expected)
        );

    [Test]
    public void Every_mistake_is_reported_at_once_in_the_order_of_the_file()
    {
        string text = Silo.With("C30/37", "C31/37").With("0.88", "wide").With("imposed", "impsed").With("6.43", "6430");

        Assert.That(
            Errors(text).Select(error => (error.Key, error.Location![^7..])),
            Is.EqualTo(
                new[]
                {
                    ("concrete.class", " line 4"),
                    ("bottom.outlet", "line 13"),
                    ("support.height", "line 16"),
                    ("roof.impsed", "line 19"),
                }
            )
        );
    }

    [Test]
    public void A_value_that_cannot_be_read_brings_no_other_message_with_it(
        [Values("block", "rectangular", "ground")] string kind
    )
    {
        string text = File.ReadAllText(KeptProjectTests.PathOf($"{kind}.yaml"))
            .Replace("pressures.csv", KeptProjectTests.PathOf("pressures.csv"));

        IEnumerable<IReadOnlyList<InputError>> refusals = Regex
            .Matches(text, @"(?<=\w: )[\w./-]+(?=\n)")
            .Select(value => Errors(text.Remove(value.Index, value.Length).Insert(value.Index, "[[]]")));

        Assert.That(refusals.Where(errors => errors.Count != 1).Select(errors => string.Join(" | ", errors)), Is.Empty);
    }

    [Test]
    public void A_rule_between_keys_is_placed_at_its_key()
    {
        InputError error = Errors(Silo.With("outlet: 0.88", "outlet: 7")).Single();

        Assert.That(error.ToString(), Does.Contain("silo.yaml, line 13: bottom.outlet: "));
    }

    [TestCase("id,nx,mx\na,1,200,3", "line 2: '3' stands in a column that has no name. If numbers have decimal commas")]
    [TestCase("id;nx;mx\na;1,200;3", "line 2: nx: '1,200' is ambiguous")]
    [TestCase("id;nx;mx\na;1.200;3", "line 2: nx: '1.200' is ambiguous")]
    [TestCase("id;nx;mx\na;1.200;3,5", "line 2: nx: '1.200' is ambiguous")]
    [TestCase("id,nx,mx\na,\"1,200\",3.5", "line 2: nx: '1,200' is ambiguous")]
    [TestCase("Title\n\nid,nx,mx\n\"a\nb\",1,2\n\nc,x,3", "line 7: nx: 'x' is not a number")]
    [TestCase("id,nx,mx\na,,3", "line 2: nx: This is missing.")]
    [TestCase("id,nx,mx\na,NaN,3", "line 2: nx: 'NaN' is not a number")]
    [TestCase("id,nx,mx\n\"a,1,3\nb,1,3", "line 2: A quotation mark on this line is never closed.")]
    [TestCase("id,nx,nx\na,1,2", "line 1: The column 'nx' is repeated.")]
    [TestCase("id,mx\na,1", "line 1: The column 'nx' is missing.")]
    [TestCase("id,nx,mxx\na,1,2", "line 1: 'mxx' is not a known column. Did you mean 'mx'?")]
    [TestCase("id,nx [kPa]\na,1", "line 1: The unit 'kPa' does not fit the column 'nx'.")]
    [TestCase("a,1,2", "No header was found. A row must name the columns: id, nx, mx.")]
    [TestCase("id,nx,mx\n", "The table has no rows under its header.")]
    [TestCase("", "The table is empty.")]
    public void A_mistake_in_a_table_is_placed_at_its_line(string text, string expected)
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("forces.csv", text);

        Assert.That(
            () => TableFile.Read<Forces>(path),
            Throws.TypeOf<InputException>().With.Message.StartsWith(path).And.Message.Contains(expected)
        );
    }

    [Test]
    public void Mistakes_in_the_files_that_a_project_names_are_reported_with_its_own()
    {
        IReadOnlyList<InputError> errors = Errors(
            Silo.With("0.88", "wide") + LoadFromTable + "annex: mine.yaml",
            ("p.csv", "depth;pressure\n0;0\n18;high"),
            ("mine.yaml", BuiltInAnnexes.Text("EN").With("  alpha_cc:", "  # alpha_cc:"))
        );

        Assert.That(
            errors.Select(error => error.ToString()),
            Has.Exactly(3)
                .Items.And.One.Contains("silo.yaml, line 13: bottom.outlet")
                .And.One.Contains("p.csv, line 3: loads[1].table[2].pressure")
                .And.One.Match(@"mine\.yaml, line \d+: concrete\.alpha_cc: This is missing")
        );
    }

    [TestCase(new byte[0], "The file is empty.")]
    [TestCase(new byte[] { 0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, 1 }, "This is not text")]
    [TestCase(new byte[] { 0x0A, 0xD1, 0xE8, 0xEB, 0xEE, 0xF1 }, "line 2: The letters on this line cannot be read")]
    [TestCase(new byte[] { 0xC3, 0xA7, 0x20, 0xE7 }, "neither UTF-8 nor Windows-1252")]
    [TestCase(new byte[] { 0xD0, 0xCF, 0x11, 0xE0, 0xA1 }, "old Excel file")]
    [TestCase(new byte[] { 0x50, 0x4B, 3, 4, 0 }, "not an .xlsx workbook")]
    public void A_file_of_another_kind_is_named_as_such(byte[] bytes, string expected)
    {
        using var folder = new ScratchFolder();

        Assert.That(
            () => ProjectFile.Load(folder.Write("silo.yaml", bytes)),
            Throws.TypeOf<InputException>().With.Message.Contains(expected)
        );
    }

    [Test]
    public void A_missing_file_and_a_folder_are_refused()
    {
        using var folder = new ScratchFolder();

        Assert.That(
            () => ProjectFile.Load(folder.PathOf("none.yaml")),
            Throws.TypeOf<InputException>().With.Message.Contains("no such file")
        );
        folder.Write("silo.yaml", Silo);
        Assert.That(
            () => ProjectFile.Load(folder.PathOf("silo")),
            Throws.Exception.With.Message.EndsWith("Did you mean 'silo.yaml'?")
        );
        Assert.That(
            () => ProjectFile.Load(folder.Root),
            Throws.TypeOf<InputException>().With.Message.Contains("This is a folder")
        );
    }
}
