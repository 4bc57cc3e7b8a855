using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using ConcreteSiloFE.Documents.Clauses;
using ConcreteSiloFE.Documents.Report.Typesetting;
using ConcreteSiloFE.Eurocodes.Tracing;
using Fluid;
using Fluid.Values;

namespace ConcreteSiloFE.Documents.Report.Pages;

/// <summary>Fills the Liquid templates. Every value is escaped, unless a template asks for it <c>raw</c>.</summary>
internal sealed class PageWriter
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private static readonly Lazy<FluidParser> Parser = new(() => new FluidParser());

    private readonly Templates _templates;

    private readonly Dictionary<string, IFluidTemplate> _parsed = new(StringComparer.Ordinal);
    private readonly BlockViews _views;
    private readonly TemplateOptions _options;

    /// <summary>Refuses a language that is not known, and an office's template that cannot be parsed.</summary>
    public PageWriter(string language = "en", string? templateFolder = null)
    {
        _templates = new Templates(templateFolder);
        Language = _templates.Speak(language);
        _views = new BlockViews(Language);
        _options = new TemplateOptionsBuilder()
            .WithCultureInfo(CultureInfo.InvariantCulture)
            .WithStrictFilters()
            .WithFileProvider(new Includes(_templates))
            .AddValueConverter(value => value is Block or Phrase ? ObjectValue.Create(value) : null)
            .AddFilter("t", Translate)
            .AddFilter("show", (input, _, context) => Markup(Show(input.ToObjectValue(context))))
            .AddFilter("css", (input, _, context) => Markup(Html.CssString(input.ToStringValue(context))))
            .AddFilter("file", (input, _, context) => Markup(_templates.Read(input.ToStringValue(context))))
            .Build();
        foreach (string name in _templates.CustomNames)
        {
            Parsed(name);
        }
    }

    public Language Language { get; }

    /// <summary>The rules that are shown as verified by the office.</summary>
    public OfficeMarks? Marks
    {
        get => _views.Marks;
        set => _views.Marks = value;
    }

    /// <summary>A self-contained page of blocks, in the report's style.</summary>
    public string Page(Phrase title, IEnumerable<Block> blocks) =>
        Render("page.liquid", new TemplateData { ["title"] = Language.Say(title), ["blocks"] = blocks.ToArray() });

    public string Render(string template, TemplateData view)
    {
        var context = new TemplateContext(_options);
        context.SetValue("language", Language.Code);
        foreach ((string name, object? value) in view)
        {
            context.SetValue(name, FluidValue.Create(value, _options));
        }

        try
        {
            return Parsed(template).Render(context, Encoder);
        }
        catch (Exception error)
            when (_templates.AreCustom
                && error is FluidException or ParseException or FormatException or InvalidOperationException
            )
        {
            throw Templates.Refusal($"{template}, or a template that it includes, cannot be filled: {error.Message}");
        }
    }

    private static ValueTask<FluidValue> Markup(string html) => new(StringValue.Create(html, false));

    private IFluidTemplate Parsed(string name)
    {
        if (!_parsed.TryGetValue(name, out IFluidTemplate? template))
        {
            _parsed[name] = Parser.Value.TryParse(_templates.Read(name), out template, out string? error)
                ? template
                : throw Templates.Refusal($"{name} is not valid Liquid: {error}");
        }

        return template;
    }

    private ValueTask<FluidValue> Translate(FluidValue input, FilterArguments arguments, TemplateContext context)
    {
        IEnumerable<object?> values = Enumerable
            .Range(0, arguments.Count)
            .Select(index => arguments.At(index).ToObjectValue(context))
            .Select(value =>
                value switch
                {
                    decimal number => Figures.Significant((double)number),
                    string text => Language.Verbatim(text),
                    _ => value,
                }
            );
        Phrase phrase = input.ToObjectValue(context) as Phrase ?? new Phrase(input.ToStringValue(context), [.. values]);
        return new ValueTask<FluidValue>(StringValue.Create(Language.Say(phrase)));
    }

    private string Show(object? shown)
    {
        switch (shown)
        {
            case Block block:
                (string template, TemplateData view) = _views.Of(block);
                return Render($"blocks/{template}.liquid", view);
            case System.Collections.IEnumerable blocks and not string:
                return string.Concat(blocks.Cast<object>().Select(Show));
            default:
                return "";
        }
    }

    private sealed class Includes(Templates templates) : ITemplateFileProvider
    {
        public ValueTask<TemplateSourceInfo> GetFileInfoAsync(
            string subpath,
            TemplateContext context,
            CancellationToken cancellationToken
        )
        {
            byte[] text = Encoding.UTF8.GetBytes(
                templates.Read(Path.HasExtension(subpath) ? subpath : subpath + ".liquid")
            );
            return new(
                new TemplateSourceInfo(
                    DateTimeOffset.UnixEpoch,
                    _ => new ValueTask<Stream>(new MemoryStream(text)),
                    subpath
                )
            );
        }
    }
}
