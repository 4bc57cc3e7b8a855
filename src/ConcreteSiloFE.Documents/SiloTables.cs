using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Documents.Actions;
using ConcreteSiloFE.Documents.Report.Teaching;
using ConcreteSiloFE.Documents.Results;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Documents;

/// <summary>The tables of a silo's loads.</summary>
public enum LoadTable
{
    /// <summary>The product's pressures on the walls.</summary>
    Wall,

    /// <summary>Its pressures on the hoppers.</summary>
    Hopper,

    /// <summary>Its pressures on flat bottoms.</summary>
    Bottom,

    /// <summary>The wind's pressures.</summary>
    Wind,

    /// <summary>The values that the loads were worked out from.</summary>
    Parameters,

    /// <summary>The load cases.</summary>
    Cases,

    /// <summary>
    /// The force along the tendons. Bands without a spacing are designed first, which needs an analysis.
    /// </summary>
    Prestress,

    /// <summary>The pressures and angles of the flow channel in eccentric discharge.</summary>
    Channel,
}

/// <summary>Tables of a silo that need no design.</summary>
public static class SiloTables
{
    /// <summary>One table of loads. It needs no analysis.</summary>
    public static Printout Loads(SiloModel silo, LoadTable which)
    {
        ArgumentNullException.ThrowIfNull(silo);
        ActionSet actions = which is LoadTable.Prestress or LoadTable.Parameters
            ? silo.ActionsWithTendons(RunControl.Quiet)
            : silo.Actions;
        Table table = which switch
        {
            LoadTable.Wall => ActionTables.Wall(actions),
            LoadTable.Hopper => ActionTables.Hopper(actions),
            LoadTable.Bottom => ActionTables.Bottom(actions),
            LoadTable.Channel => ActionTables.Channel(actions),
            LoadTable.Wind => ActionTables.Wind(actions),
            LoadTable.Parameters => ActionTables.Parameters(actions),
            LoadTable.Prestress => TendonTables.Forces(actions.Loads.Tendons),
            _ => ActionTables.Cases(actions),
        };
        string[] remark =
            table.Rows.IsEmpty ? ["This project has no such loads."]
            : which == LoadTable.Parameters && actions.WindNeedsFrequency
                ? ["The wind's structural factor needs the analysis, and is 1 here. The report has its value."]
            : [];
        return new Printout(table) { Messages = [.. Printout.Warnings(actions.Notices), .. remark] };
    }

    /// <summary>The combinations and their factors; explained, each term with the table that it comes from.</summary>
    public static Printout Combinations(SiloModel silo, bool explained = false)
    {
        ArgumentNullException.ThrowIfNull(silo);
        ActionSet actions = silo.Actions;
        string[] warnings = Printout.Warnings(actions.Notices);
        string Write(TableFormat? format) =>
            TablePrinter.ToText(
                ActionTables.Combinations(actions, withZeros: format == TableFormat.Json),
                format ?? TableFormat.Text
            );
        return explained
            ? Explained(new CombinationExplanation(actions), warnings)
            : new Printout(Write) { Messages = warnings };
    }

    /// <summary>Periods and effective masses.</summary>
    /// <param name="silo">The silo.</param>
    /// <param name="full">With every compartment full, or else with all empty.</param>
    /// <param name="count">How many modes; null for 12, or more until they hold half the mass.</param>
    /// <param name="progress">Told of each stage.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public static Printout Modes(
        SiloModel silo,
        bool full = true,
        int? count = null,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(silo);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count ?? 1, nameof(count));
        Modes modes = silo.FindModes(full, count, SiloProgress.Control(progress, cancellationToken));
        Vec3 percent = 100 * Share(modes, modes.Items);
        string held = FormattableString.Invariant(
            $"These modes hold {percent.X:0} % in x and {percent.Y:0} % in y of the {modes.TotalMass.X:0} t that sway."
        );
        return new Printout(TableOf(modes)) { Messages = [held] };
    }

    internal static Printout Explained(CombinationExplanation explanation, string[] warnings) =>
        new(format =>
            format is null or TableFormat.Text
                ? explanation.ToText()
                : TablePrinter.ToText(explanation.ToTable(), format.Value)
        )
        {
            Messages = warnings,
        };

    private static Vec3 Share(Modes modes, IEnumerable<Mode> some)
    {
        Vec3 mass = some.Aggregate(default(Vec3), (sum, mode) => sum + mode.EffectiveMass);
        return new Vec3(mass.X / modes.TotalMass.X, mass.Y / modes.TotalMass.Y, mass.Z / modes.TotalMass.Z);
    }

    private static Table TableOf(Modes modes) =>
        new(
            "Natural modes, with effective masses as shares of the total",
            [
                new("mode", "", 0),
                new("period", "s", 4),
                new("frequency", "Hz", 3),
                new("mass_x", "", 4),
                new("mass_y", "", 4),
                new("mass_z", "", 4),
            ],
            [
                .. from entry in modes.Items.Index()
                let share = Share(modes, [entry.Item])
                select new object?[]
                {
                    entry.Index + 1,
                    entry.Item.Period,
                    entry.Item.Frequency,
                    share.X,
                    share.Y,
                    share.Z,
                },
            ]
        );

    /// <summary>A row for each set of thicknesses that was tried.</summary>
    public static Printout Trials(SiloSizing sizing)
    {
        ArgumentNullException.ThrowIfNull(sizing);
        object?[] Row(SizingTrial trial) =>
            [
                .. trial.Thicknesses.Cast<object>(),
                trial.Passes ? "pass" : "fail",
                Math.Round(trial.MaxUtilisation, 3),
                Math.Round(trial.ConcreteVolume, 2),
                Math.Round(trial.SteelMass / 1000, 3),
                Math.Round(trial.Cost),
                ReferenceEquals(trial, sizing.Cheapest),
            ];
        Column[] columns =
        [
            .. sizing.Keys.Select(key => new Column(key, "m", 3)),
            new("status"),
            new("utilisation", "", 3),
            new("concrete", "m³", 1),
            new("steel", "t", 1),
            new("cost", "", 0),
            new("chosen"),
        ];
        return new Printout(new Table("Thicknesses tried", [.. columns], [.. sizing.Trials.Select(Row)]));
    }
}
