using System.Globalization;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>
/// The drawings of a project. Views go in; numbered sheets with frame, notes and title block come out.
/// </summary>
/// <param name="stamp">What every sheet says in place of the project's status.</param>
internal sealed class SheetSet(Project project, Language language, Phrase? stamp = null)
{
    private readonly SheetFrame sheetFrame = new(project, language, stamp);
    private readonly List<Sheet> sheets = [];

    public SheetSet(Project project)
        : this(project, Language.English) { }

    public Language Language => language;

    public ImmutableArray<Sheet> Sheets => [.. sheets];

    /// <summary>
    /// Puts the views on the smallest paper up to A1 that holds them all, or else on as many sheets as they need.
    /// </summary>
    /// <param name="name">For the file, such as <c>walls-A1</c>.</param>
    /// <param name="title">For the title block.</param>
    /// <param name="views">In reading order. The first sets the sheet's main scale.</param>
    /// <param name="notes">Sentences, which are numbered and wrapped.</param>
    public void Add(string name, string title, IEnumerable<View> views, IEnumerable<string> notes)
    {
        ImmutableArray<Entity> noteLines = sheetFrame.Notes(notes);
        double stripHeight = Entity.Bounds(noteLines).Height + sheetFrame.Height + 12;
        List<(Paper Paper, DrawnView[] Pictures)> pages = [];
        DrawnView[] rest = SheetPacker.Joined(views.Select(DrawnView.Of), Paper.A1.Room);
        while (rest.Length > 0)
        {
            Paper paper = Choose(rest, stripHeight);
            DrawnView[] taken = SheetPacker.Take(rest, paper.Room);
            pages.Add((paper, taken));
            rest = [.. rest.Where(picture => !taken.Any(own => own.View == picture.View))];
        }

        for (int i = 0; i < pages.Count; i++)
        {
            string own = pages.Count > 1 ? language.Format($"{title} ({i + 1} of {pages.Count})") : title;
            sheets.Add(Compose(name, own, pages[i].Paper, pages[i].Pictures, noteLines));
        }
    }

    private static Paper Choose(DrawnView[] pictures, double stripHeight)
    {
        bool Holds(Paper paper, int count) =>
            paper.Strip.Height >= stripHeight && SheetPacker.Pack(pictures, paper.Room).Length >= count;
        Box first = pictures[0].Bounds;
        return Array.Find([Paper.A3, Paper.A2, Paper.A1], paper => Holds(paper, pictures.Length))
            ?? Array.Find([Paper.A1, Paper.A0], paper => Holds(paper, 1))
            ?? new Paper(
                "Oversize",
                Math.Max(Paper.A0.Width, Math.Ceiling(first.Width + Paper.StripWidth + 50)),
                Math.Max(Paper.A0.Height, Math.Ceiling(Math.Max(first.Height, stripHeight) + 40))
            );
    }

    private Sheet Compose(string name, string title, Paper paper, DrawnView[] pictures, ImmutableArray<Entity> notes)
    {
        string serial = (project.TitleBlock.FirstNumber + sheets.Count).ToString("00", CultureInfo.InvariantCulture);
        string number = PlainText.OneLine(project.TitleBlock.DrawingPrefix) + serial;
        double[] scales =
        [
            .. pictures.Where(picture => picture.View.ToScale).Select(picture => picture.View.Scale).Distinct(),
        ];
        IEnumerable<Entity> drawn = pictures
            .Zip(SheetPacker.Pack(pictures, paper.Room))
            .SelectMany(pair =>
                pair.First.Entities.Select(entity => entity.Moved(pair.Second.Centre - pair.First.Bounds.Centre))
            );
        IEnumerable<Entity> frame = sheetFrame.Draw(paper, number, title, scales);
        IEnumerable<Entity> placedNotes = notes.Select(line => line.Moved((paper.Strip.Left, paper.Strip.Top)));
        return new Sheet(number, title, paper, scales.FirstOrDefault(1), [.. frame, .. placedNotes, .. drawn])
        {
            FileName = $"{serial}-{PlainText.Slug(name).ToLowerInvariant()}",
            Marks = [.. pictures.SelectMany(picture => picture.Views).SelectMany(view => view.Marks)],
            Members =
            [
                .. pictures
                    .SelectMany(picture => picture.Views)
                    .Select(view => view.Member)
                    .OfType<string>()
                    .Distinct(),
            ],
        };
    }
}
