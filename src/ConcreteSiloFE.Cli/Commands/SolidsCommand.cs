using System.CommandLine;
using ConcreteSiloFE.Documents.Input.Yaml;
using ConcreteSiloFE.Documents.Solids;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Solids;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary><c>silofe solids</c>: studies of the stored product.</summary>
internal static class SolidsCommand
{
    private static readonly Dictionary<string, Purpose?> Purposes = new()
    {
        ["mean"] = null,
        ["max-normal"] = Purpose.MaxNormal,
        ["max-friction"] = Purpose.MaxFriction,
        ["max-vertical"] = Purpose.MaxVertical,
    };

    public static Command Create(Terminal terminal) =>
        new("solids", "Study the stored product: K, pressure theories, hopper flow, measured pressures.")
        {
            Ratios(terminal),
            Product(terminal),
            Pressures(terminal),
            Flow(terminal),
            Compare(terminal),
        };

    private static Command Ratios(Terminal terminal)
    {
        Option<double?> inner = CommonOptions.Number(
            "--internal-friction",
            "Effective angle of internal friction, in degrees.",
            required: true
        );
        Option<double?> wall = CommonOptions.Number(
            "--wall-friction",
            "Angle of wall friction, in degrees.",
            required: true
        );
        Option<double?> innerDeviation = CommonOptions.Number(
            "--internal-deviation",
            "Standard deviation of the internal friction, in degrees."
        );
        Option<double?> wallDeviation = CommonOptions.Number(
            "--wall-deviation",
            "Standard deviation of the wall friction, in degrees."
        );
        var command = new Command("k", "Compare the rules for the lateral pressure ratio K.")
        {
            inner,
            wall,
            innerDeviation,
            wallDeviation,
        };
        var output = new StudyOutput(command, terminal);
        command.SetAction(parsed =>
        {
            double Deviation(Option<double?> option) =>
                (parsed.GetValue(option) ?? 0) is >= 0 and <= 30 and var value
                    ? value
                    : throw new InputException(
                        new InputError(option.Name, "Give a standard deviation from 0 to 30 degrees.")
                    );
            var mean = new Friction(parsed.GetValue(inner)!.Value, parsed.GetValue(wall)!.Value);
            var deviation = new Friction(Deviation(innerDeviation), Deviation(wallDeviation));
            output.Write(parsed, SolidsTables.Ratios(mean, deviation), SolidsBlocks.Ratios(mean, deviation));
        });
        return command;
    }

    private static Command Product(Terminal terminal)
    {
        var file = new Argument<string>("TESTS")
        {
            Description =
                "A CSV file with unit_weight, repose_angle, internal_friction, "
                + "wall_friction or wall_friction_angle, and lateral_ratio.",
        };
        var name = new Option<string>("--name") { Description = "Name of the solid. Left out: that of the file." };
        var like = new Option<string>("--like")
        {
            Description = "A solid of Table E.1 that supplies what was not measured.",
        };
        var command = new Command(
            "product",
            "Turn shear-cell results into a block for the project file; with --format, into a table."
        )
        {
            file,
            name,
            like,
        };
        var output = new StudyOutput(command, terminal);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            var tests = new ShearCellTests(terminal.LoadTable<ShearCellTest>(path).Rows);
            OwnSolid solid = tests.Solid(
                parsed.GetValue(name) ?? Path.GetFileNameWithoutExtension(path),
                parsed.GetValue(like)
            );
            string block = YamlWriter.Section("product", new ProductBlock { Name = solid.Name, Solids = [solid] });
            output.Write(parsed, SolidsTables.Samples(tests), SolidsBlocks.Tests(tests), block);
            terminal.Warn(tests.Warnings());
        });
        return command;
    }

    private static Command Pressures(Terminal terminal)
    {
        Option<string> table = new Option<string>("--table")
        {
            Description = "Which pressures.",
            DefaultValueFactory = _ => "wall",
        }.AcceptOnlyFromAmong("wall", "hopper");
        var command = new Command("pressures", "Print the classical theories beside EN 1991-4.") { table };
        Func<ParseResult, ProductStudy> studyOf = AddStudy(command, terminal, withPurpose: true);
        var output = new StudyOutput(command, terminal);
        command.SetAction(parsed =>
        {
            ProductStudy study = studyOf(parsed);
            Table rows =
                parsed.GetValue(table) == "wall" ? SolidsTables.Wall(study)
                : study.Bin.Hopper is null
                    ? throw new InputException(new InputError("--table", $"{study.Compartment.Name} has no hopper."))
                : SolidsTables.Hopper(study);
            output.Write(parsed, rows, SolidsBlocks.Pressures(study));
        });
        return command;
    }

    private static Command Flow(Terminal terminal)
    {
        var command = new Command(
            "flow",
            "Find the pattern of flow, and the smallest outlet for the project's flow section."
        );
        Func<ParseResult, ProductStudy> studyOf = AddStudy(command, terminal, withPurpose: false);
        var output = new StudyOutput(command, terminal);
        command.SetAction(parsed =>
        {
            ProductStudy study = studyOf(parsed);
            OutletStudy outlet = study.Outlet();
            output.Write(parsed, SolidsTables.Flow(outlet), SolidsBlocks.Flow(outlet));
            terminal.Warn(OutletWarning.For(outlet, study.Compartment.Name));
        });
        return command;
    }

    private static Command Compare(Terminal terminal)
    {
        var command = new Command("compare", "Rank the theories against measured or simulated wall pressures.");
        Func<ParseResult, ProductStudy> studyOf = AddStudy(command, terminal, withPurpose: true);
        var file = new Argument<string>("PRESSURES")
        {
            Description = "A CSV file with depth and pressure, and optionally angle and friction.",
        };
        command.Add(file);
        var output = new StudyOutput(command, terminal);
        command.SetAction(parsed =>
        {
            ProductStudy study = studyOf(parsed);
            string path = parsed.GetRequiredValue(file);
            ImmutableArray<PressurePoint> table = terminal.LoadTable<PressurePoint>(path).Rows;
            ImmutableArray<PressurePoint> rows = study.Problem(table) is { } problem
                ? throw new InputException(new InputError("", problem) { Location = path })
                : study.OnWall(table);
            output.Write(
                parsed,
                SolidsTables.Fits(study.Compare(rows)),
                SolidsBlocks.Measured(study, Path.GetFileName(path), rows)
            );
        });
        return command;
    }

    private static Func<ParseResult, ProductStudy> AddStudy(Command command, Terminal terminal, bool withPurpose)
    {
        Argument<string> project = CommonOptions.Project();
        var compartment = new Option<string>("--compartment")
        {
            Description = "A cell or interstice. Left out: the first with a product.",
        };
        Option<string> purpose = new Option<string>("--purpose")
        {
            Description = "Bounds of the product's properties.",
            DefaultValueFactory = _ => "mean",
        }.AcceptOnlyFromAmong([.. Purposes.Keys]);
        command.Add(project);
        command.Add(compartment);
        if (withPurpose)
        {
            command.Add(purpose);
        }

        return parsed =>
            ProductStudy.Of(
                GeometryBuilder.Build(terminal.Load(parsed.GetRequiredValue(project))),
                parsed.GetValue(compartment)
            ) with
            {
                Bounds = withPurpose ? Purposes[parsed.GetRequiredValue(purpose)] : null,
            };
    }

    /// <summary>The keys of the <c>product</c> section that tests settle.</summary>
    private sealed record ProductBlock
    {
        [Key("The solid that the silo holds.")]
        public required string Name { get; init; }

        [Key("Solids of your own.")]
        public required IReadOnlyList<OwnSolid> Solids { get; init; }
    }
}
