using System.CommandLine;
using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Documents.Actions;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary><c>silofe loads</c>: prints loads, with no analysis.</summary>
internal static class LoadsCommand
{
    private enum LoadTable
    {
        Wall,
        Hopper,
        Bottom,
        Wind,
        Parameters,
        Cases,
    }

    public static Command Create(Terminal terminal)
    {
        Argument<string> project = CommonOptions.Project();
        var which = new Option<LoadTable>("--table")
        {
            Description = "Which loads to print.",
            HelpName = "wall|hopper|bottom|wind|parameters|cases",
            DefaultValueFactory = _ => LoadTable.Wall,
        };
        Option<TableFormat> format = CommonOptions.Format();
        var command = new Command("loads", "Print loads, with no analysis.") { project, which, format };
        command.SetAction(parsed =>
        {
            ActionSet actions = Read(parsed.GetRequiredValue(project), terminal);
            Table table = parsed.GetValue(which) switch
            {
                LoadTable.Wall => ActionTables.Wall(actions),
                LoadTable.Hopper => ActionTables.Hopper(actions),
                LoadTable.Bottom => ActionTables.Bottom(actions),
                LoadTable.Wind => ActionTables.Wind(actions),
                LoadTable.Parameters => ActionTables.Parameters(actions),
                _ => ActionTables.Cases(actions),
            };
            terminal.Print(table, parsed.GetValue(format));
            if (table.Rows.IsEmpty)
            {
                terminal.Say("This project has no such loads.");
            }

            return ExitCode.Pass;
        });
        return command;
    }

    /// <summary>The actions of a project file. Its warnings go to the terminal.</summary>
    public static ActionSet Read(string path, Terminal terminal)
    {
        ActionSet actions = ActionSet.Build(GeometryBuilder.Build(terminal.Load(path)));
        terminal.Warn(actions.Notices);
        return actions;
    }
}
