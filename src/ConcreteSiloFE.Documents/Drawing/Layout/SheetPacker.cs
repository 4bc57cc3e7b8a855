using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>A finished view and the paper that it covers.</summary>
internal sealed record DrawnView(View View, ImmutableArray<Entity> Entities, Box Bounds)
{
    /// <summary>The view, and those that are attached to it.</summary>
    public ImmutableArray<View> Views { get; init; } = [View];

    public static DrawnView Of(View view)
    {
        ImmutableArray<Entity> entities = view.Finish();
        return new(view, entities, Entity.Bounds(entities));
    }

    /// <summary>This picture with another one, whose top left corner goes to a point.</summary>
    public DrawnView With(DrawnView other, Xy corner)
    {
        Xy shift = corner - (other.Bounds.Left, other.Bounds.Top);
        Box both = Box.Around([.. Bounds.Corners, .. other.Bounds.Corners.Select(point => point + shift)]);
        return new(View, [.. Entities, .. other.Entities.Select(entity => entity.Moved(shift))], both)
        {
            Views = [.. Views, .. other.Views],
        };
    }
}

/// <summary>Arranges views in reading order: each as high, and then as far to the left, as it will go.</summary>
internal static class SheetPacker
{
    private const double Gap = 14;

    /// <summary>Joins each attached view to the one before it, in the way that takes the least of a room.</summary>
    public static DrawnView[] Joined(IEnumerable<DrawnView> pictures, Box room)
    {
        List<DrawnView> joined = [];
        foreach (DrawnView picture in pictures)
        {
            Box own = picture.Bounds;
            Box last = joined.Count > 0 ? joined[^1].Bounds : default;
            (Xy Corner, Xy Size)[] ways =
            [
                ((last.Right + Gap, last.Top), (last.Width + Gap + own.Width, Math.Max(last.Height, own.Height))),
                (
                    (last.Centre.X - (own.Width / 2), last.Bottom - (Gap / 2)),
                    (Math.Max(last.Width, own.Width), last.Height + (Gap / 2) + own.Height)
                ),
            ];
            ways = [.. ways.Where(way => way.Size.X < room.Width && way.Size.Y < room.Height)];
            if (picture.View.IsAttached && joined.Count > 0 && ways.Length > 0)
            {
                joined[^1] = joined[^1].With(picture, ways.MinBy(way => way.Size.X * way.Size.Y).Corner);
            }
            else
            {
                joined.Add(picture);
            }
        }

        return [.. joined];
    }

    /// <summary>The pictures for one sheet: as many as fit in order, and later ones that fill its gaps.</summary>
    public static DrawnView[] Take(DrawnView[] pictures, Box room)
    {
        DrawnView[] taken = pictures[..Pack(pictures, room).Length];
        foreach (DrawnView filler in pictures[taken.Length..].Where(picture => picture.View.FillsGaps))
        {
            taken = Pack([.. taken, filler], room).Length > taken.Length ? [.. taken, filler] : taken;
        }

        return taken;
    }

    /// <summary>
    /// The place of each picture from the first on, up to one that does not fit. Together they are centred in the room.
    /// </summary>
    public static ImmutableArray<Box> Pack(IEnumerable<DrawnView> pictures, Box room)
    {
        List<Box> placed = [];
        foreach (Box size in pictures.Select(picture => picture.Bounds))
        {
            IEnumerable<Box> places =
                from top in placed.Select(box => box.Bottom - Gap).Append(room.Top).OrderDescending()
                from left in placed.Select(box => box.Right + Gap).Append(room.Left).Order()
                let place = new Box(left, top - size.Height, left + size.Width, top)
                where room.Contains(place) && !placed.Any(box => box.Grown(Gap - 0.01).Overlaps(place))
                select place;
            if (places.Take(1).ToArray() is not [Box found])
            {
                break;
            }

            placed.Add(found);
        }

        Xy shift = room.Centre - Box.Around(placed.SelectMany(box => box.Corners)).Centre;
        return [.. placed.Select(box => Box.Centred(box.Centre + shift, box.Width, box.Height))];
    }
}
