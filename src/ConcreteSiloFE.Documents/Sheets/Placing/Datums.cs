using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Documents.Sheets.Placing;

/// <summary>The datum from which each kind of view is set out on site.</summary>
internal sealed class Datums(Language language)
{
    public Datum OfWall(SiloGeometry silo, Member wall, MemberView view)
    {
        double degree = (view.Period / 360).ToMillimetres();
        bool hasLevelBars = view.Groups.Any(group => group.Lines[0].From.U != group.Lines[0].To.U);
        string[] sentences =
            view.Period > 0
                ?
                [
                    language.Format($"Angles run anticlockwise from +x, seen from above, and so does each hoop."),
                    language.Format($"1° is {degree:0.0} along the middle of the wall."),
                ]
                :
                [
                    language.Format(
                        $"x runs along the middle of the wall, from the centre of the junction on the left."
                    ),
                    .. silo
                        .Walls.OfType<OpenWall>()
                        .Where(own => hasLevelBars && own.Name == wall.Places[0])
                        .Select(own => Ends(silo, own)),
                ];
        return new(string.Join(' ', sentences)) { Period = view.Period, HasLevels = true };
    }

    public Datum OfOpening(MemberView view) =>
        new(language.Format($"x runs along the middle of the wall, to the right from the centre of the opening."))
        {
            Origin = BarPen.BoundsOf(view).Centre,
            HasLevels = true,
        };

    public Datum OfHopperFace() =>
        new(
            language.Format($"x runs to the right from the line drawn up the face, and y up the slope from the outlet.")
        )
        {
            EdgeRule = language.Format($"Lines that follow the edge cross the hip to the far cover of the next face."),
        };

    /// <summary>The slab of one compartment is drawn about its centre, and has no grid.</summary>
    public Datum OfSlab(SiloGeometry silo, Member slab)
    {
        string edge = language.Format(
            $"Lines that follow the edge end at its cover, and their laps share what is over."
        );
        if (silo.FindCompartment(slab.Places[0]) is not null)
        {
            return new(language.Format($"x and y are measured from the centre of the compartment."))
            {
                EdgeRule = edge,
            };
        }

        GridLine? First(bool atX) => silo.Graph.Grid.FirstOrDefault(line => line.IsAtX == atX);
        (Phrase x, Phrase y) = (
            Language.Verbatim(First(atX: true)?.Label ?? "0"),
            Language.Verbatim(First(atX: false)?.Label ?? "0")
        );
        return new(language.Format($"x is measured to the right from grid line {x}, and y up from {y}."))
        {
            EdgeRule = edge,
            Origin = (First(atX: true)?.At ?? 0, First(atX: false)?.At ?? 0),
        };
    }

    private string Ends(SiloGeometry silo, OpenWall wall)
    {
        Phrase At(Vec3 end) =>
            silo.Graph.CornerAt(end).CarriesOn(wall) ? Phrase.Of($"run straight on")
            : silo.Graph.CornerAt(end).After(wall).Turn > 0 ? Phrase.Of($"turn to the inner side")
            : Phrase.Of($"turn to the outer side");
        return language.Format($"Level bars that reach it {At(wall.Start)}, and on the right they {At(wall.End)}.");
    }
}
