using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using ConcreteSiloFE.Documents;

namespace ConcreteSiloFE.Cli;

/// <summary>Arguments and options that several commands share. Numbers are read the same way in every locale.</summary>
internal static class CommonOptions
{
    public static Argument<string> Project() =>
        new("PROJECT") { Description = "The project file: YAML or a workbook." };

    public static Option<TableFormat> Format() =>
        new("--format")
        {
            Description = "How to print the table.",
            HelpName = "text|csv|json",
            DefaultValueFactory = _ => TableFormat.Text,
        };

    public static Option<double?> Number(string name, string description, bool required = false) =>
        new(name)
        {
            Description = description,
            Required = required,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result => Parse(result, name, result.Tokens[0].Value),
        };

    /// <summary>Numbers with commas between them; empty if the option is left out.</summary>
    public static Option<double[]> Numbers(string name, string description) =>
        new(name)
        {
            Description = description,
            CustomParser = result =>
                [
                    .. result
                        .Tokens.SelectMany(token => token.Value.Split(','))
                        .Select(text => Parse(result, name, text)),
                ],
        };

    private static double Parse(ArgumentResult result, string name, string text)
    {
        if (
            !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || !double.IsFinite(value)
        )
        {
            result.AddError($"{name}: found \"{text}\"; give a number with a decimal point, such as 12.5.");
        }

        return value;
    }
}
