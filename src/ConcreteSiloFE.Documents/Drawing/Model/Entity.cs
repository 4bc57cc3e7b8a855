using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Drawing.Model;

/// <summary>Something drawn. Lengths are mm on paper; angles are degrees, anticlockwise.</summary>
internal abstract record Entity(Layer Layer)
{
    public static Box Bounds(IEnumerable<Entity> entities) =>
        Box.Around(entities.SelectMany(entity => entity.Outline()));

    /// <summary>A chain of points that follows the entity closely enough for layout.</summary>
    public abstract IEnumerable<Xy> Outline();

    public abstract Entity Moved(Xy by);

    /// <summary>The plain entities that show this one on paper.</summary>
    public virtual IEnumerable<Entity> Exploded() => [this];
}

internal sealed record Line(Layer Layer, Xy From, Xy To) : Entity(Layer)
{
    public override IEnumerable<Xy> Outline() => [From, To];

    public override Entity Moved(Xy by) => this with { From = From + by, To = To + by };
}

/// <summary>An arc that runs anticlockwise from <paramref name="Start"/>; a sweep of 360 is a circle.</summary>
internal sealed record Arc(Layer Layer, Xy Centre, double Radius, double Start, double Sweep) : Entity(Layer)
{
    public bool IsCircle => Sweep >= 360 - 1e-9;

    public static Arc Between(Layer layer, Xy centre, double radius, double from, double to) =>
        new(layer, centre, radius, Degrees.Normalise(Math.Min(from, to)), Math.Min(Math.Abs(to - from), 360));

    public Xy At(double share) => Centre + Xy.Polar(Radius, Start + (share * Sweep));

    public override IEnumerable<Xy> Outline()
    {
        int steps = Math.Max(1, (int)Math.Ceiling(Sweep / (Radius > 10 ? 5 : 30)));
        return Enumerable.Range(0, steps + 1).Select(i => At((double)i / steps));
    }

    public override Entity Moved(Xy by) => this with { Centre = Centre + by };
}

internal sealed record Polyline(Layer Layer, ImmutableArray<Xy> Points, bool Closed = false) : Entity(Layer)
{
    public override IEnumerable<Xy> Outline() => Closed ? Points.Append(Points[0]) : Points;

    public override Entity Moved(Xy by) => this with { Points = [.. Points.Select(point => point + by)] };
}

/// <summary>A filled circle, such as a bar in section.</summary>
internal sealed record Dot(Layer Layer, Xy Centre, double Radius) : Entity(Layer)
{
    public override IEnumerable<Xy> Outline() => Box.Centred(Centre, 2 * Radius, 2 * Radius).Corners;

    public override Entity Moved(Xy by) => this with { Centre = Centre + by };
}

/// <summary>A filled triangle, such as an arrowhead.</summary>
internal sealed record Triangle(Layer Layer, Xy A, Xy B, Xy C) : Entity(Layer)
{
    public static Triangle Arrowhead(Layer layer, Xy tip, Xy direction, double length = 2.2)
    {
        Xy back = length * direction.Unit;
        return new(layer, tip, tip - back + (0.18 * back.Left), tip - back - (0.18 * back.Left));
    }

    public override IEnumerable<Xy> Outline() => [A, B, C, A];

    public override Entity Moved(Xy by) => this with { A = A + by, B = B + by, C = C + by };
}

/// <summary>A symbol that is defined once and placed many times.</summary>
internal sealed record SymbolBlock(string Name, ImmutableArray<Entity> Entities);

internal sealed record Insert(Layer Layer, SymbolBlock Block, Xy At) : Entity(Layer)
{
    public override IEnumerable<Xy> Outline() => Exploded().SelectMany(entity => entity.Outline());

    public override Entity Moved(Xy by) => this with { At = At + by };

    public override IEnumerable<Entity> Exploded() => Block.Entities.SelectMany(entity => entity.Moved(At).Exploded());
}
