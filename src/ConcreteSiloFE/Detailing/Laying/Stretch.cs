using ConcreteSiloFE.Checks.Shells;

namespace ConcreteSiloFE.Detailing.Laying;

/// <summary>A length of wall or hopper over which the vertical bars of one face do not change.</summary>
internal sealed record Stretch(double From, double To, Spaced Bars, Band Band)
{
    /// <summary>α6, with all bars lapped at one section.</summary>
    public const double LapOverAnchorage = 1.5;

    public double Length => To - From;

    /// <summary>
    /// Joins bands with the same bars, and carries heavier bars on wherever that takes less steel than a lap.
    /// </summary>
    public static List<Stretch> Of(IEnumerable<Band> bands, Face face, Func<int, double> lap)
    {
        List<Stretch> stretches = [.. bands.Select(band => new Stretch(band.From, band.To, band.Vertical(face), band))];
        double Saving(int i)
        {
            (Stretch a, Stretch b) = (stretches[i], stretches[i + 1]);
            (Stretch heavy, Stretch light) = a.Bars.Area >= b.Bars.Area ? (a, b) : (b, a);
            if (a.Band.Thickness != b.Band.Thickness || !heavy.Bars.Covers(light.Bars))
            {
                return -1;
            }

            return (lap(heavy.Bars.Diameter) * heavy.Bars.Area) - (light.Length * (heavy.Bars.Area - light.Bars.Area));
        }

        while (
            Enumerable.Range(0, stretches.Count - 1).Where(i => Saving(i) > 0).Order(Cheapest(stretches)).ToArray()
                is [int best, ..]
        )
        {
            (Stretch a, Stretch b) = (stretches[best], stretches[best + 1]);
            stretches[best] = (a.Bars.Area >= b.Bars.Area ? a : b) with { From = a.From, To = b.To };
            stretches.RemoveAt(best + 1);
        }

        return stretches;
    }

    /// <summary>
    /// Where the bars of this stretch end and those of the next begin. The heavier bars run on by a lap, so that they
    /// are fully anchored where they are needed; at a step, those of the thinner wall do. Bars that do not pair up lap
    /// by more (8.7.2(3)).
    /// </summary>
    public (double End, double NextStart) LapWith(Stretch next, Func<int, double> lapOf)
    {
        double apart = Bars.Spacing == next.Bars.Spacing ? 0 : Math.Min(Bars.Pitch, next.Bars.Pitch) / 2;
        (int smaller, int larger) = (
            Math.Min(Bars.Diameter, next.Bars.Diameter),
            Math.Max(Bars.Diameter, next.Bars.Diameter)
        );

        // Side by side, the bars pass no more than the force of the smaller, and the larger is anchored in full.
        bool pairUp = apart == 0 && Band.Thickness == next.Band.Thickness;
        double lap = pairUp ? Math.Max(lapOf(smaller), lapOf(larger) / LapOverAnchorage) : lapOf(larger) + apart;
        double step = (Band.Thickness - next.Band.Thickness) / 2;
        return step switch
        {
            > 0 => (To - Band.Cover, To - Band.Cover - lap - step),
            < 0 => (To + Band.Cover + lap - step, To + Band.Cover),
            _ => Bars.Area >= next.Bars.Area ? (To + lap, To) : (To, To - lap),
        };
    }

    /// <summary>The joins that add least steel come first, so that like bands are joined before any other.</summary>
    private static Comparer<int> Cheapest(List<Stretch> stretches)
    {
        double Step(int i) => Math.Abs(stretches[i].Bars.Area - stretches[i + 1].Bars.Area);
        return Comparer<int>.Create((i, j) => Step(i).CompareTo(Step(j)));
    }
}
