using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>A finished view and the paper that it covers.</summary>
internal sealed record DrawnView(View View, ImmutableArray<Entity> Entities, Box Bounds)
{
    public static DrawnView Of(View view)
    {
        ImmutableArray<Entity> entities = view.Finish();
        return new(view, entities, Entity.Bounds(entities));
    }
}

/// <summary>Arranges views in reading order: each as high, and then as far to the left, as it will go.</summary>
internal static class SheetPacker
{
    private const double Gap = 14;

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
