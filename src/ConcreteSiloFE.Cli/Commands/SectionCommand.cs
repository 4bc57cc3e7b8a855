using System.CommandLine;
using ConcreteSiloFE.Documents;
using static System.FormattableString;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary><c>silofe section</c>: designs shell forces that came from another program.</summary>
internal static class SectionCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FORCES")
        {
            Description = "A CSV file with id nx ny nxy mx my mxy vx vy, in kN/m and kNm/m.",
        };
        var thickness = new Option<string>("--thickness")
        {
            Description = "Thickness of the shell, in m.",
            Required = true,
        };
        var concrete = new Option<string>("--concrete")
        {
            Description = "Strength class, such as C30/37.",
            Required = true,
        };
        var steel = new Option<string>("--steel")
        {
            Description = "Grade of the bars.",
            DefaultValueFactory = _ => "B500B",
        };
        var axis = new Option<string>("--axis-distance")
        {
            Description = "From each face to the axis of its bars, in mm.",
            Required = true,
        };
        var axisY = new Option<string>("--axis-distance-y")
        {
            Description = "The same for the y bars, if at another depth.",
        };
        var annex = new Option<string>("--annex")
        {
            Description = "National annex: EN or PT.",
            DefaultValueFactory = _ => "EN",
        };
        Option<TableFormat> format = CommonOptions.Format();
        var command = new Command("section", "Design shell forces that came from another program.")
        {
            file,
            thickness,
            concrete,
            steel,
            axis,
            axisY,
            annex,
            format,
        };
        command.SetAction(parsed =>
        {
            var options = new SectionOptions(
                parsed.GetRequiredValue(thickness),
                parsed.GetRequiredValue(axis),
                parsed.GetRequiredValue(concrete)
            )
            {
                AxisDistanceY = parsed.GetValue(axisY),
                Steel = parsed.GetRequiredValue(steel),
                Annex = parsed.GetRequiredValue(annex),
            };
            return terminal.Print(
                ForceFile.Design(parsed.GetRequiredValue(file), options, terminal.Cancellation),
                parsed.GetValue(format)
            );
        });
        return command;
    }
}
