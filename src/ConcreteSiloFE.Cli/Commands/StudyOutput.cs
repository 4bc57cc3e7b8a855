using System.CommandLine;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli.Commands;

/// <summary>Gives a study of the product its options for output: a table to print, and a page with its plots.</summary>
internal sealed class StudyOutput
{
    private readonly Option<TableFormat> _format = CommonOptions.Format();
    private readonly Option<string> _page = new("--report")
    {
        Description = "Also write the study and its plots to this HTML file.",
        HelpName = "FILE",
    };
    private readonly Option<string> _language = new("--language")
    {
        Description = "Language of that page.",
        DefaultValueFactory = _ => "en",
    };
    private readonly Terminal _terminal;

    public StudyOutput(Command command, Terminal terminal)
    {
        _terminal = terminal;
        command.Add(_format);
        command.Add(_page);
        command.Add(_language);
    }

    /// <param name="text">Printed in place of the table, unless a format is asked for.</param>
    public void Write(ParseResult parsed, Table table, IEnumerable<Block> blocks, string? text = null)
    {
        if (parsed.GetValue(_page) is { } path)
        {
            if (Path.GetExtension(path).ToUpperInvariant() is not (".HTML" or ".HTM"))
            {
                throw new InputException(new InputError(_page.Name, $"'{path}' must end in .html."));
            }

            Save(
                path,
                new PageWriter(parsed.GetRequiredValue(_language)).Page(Phrase.Of($"The stored product"), blocks)
            );
        }

        if (text is not null && parsed.GetResult(_format) is not { Implicit: false })
        {
            _terminal.Out.Write(text);
        }
        else
        {
            _terminal.Print(table, parsed.GetValue(_format));
        }
    }

    private void Save(string path, string page)
    {
        try
        {
            File.WriteAllText(path, page);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new InputError(_page.Name, $"The file cannot be written: {error.Message}"));
        }
    }
}
