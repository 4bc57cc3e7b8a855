namespace ConcreteSiloFE.Loading;

/// <summary>
/// A value that depends on the level alone, worked out once for a whole ring of faces. It is for one thread.
/// </summary>
internal sealed class ByLevel<T>(Func<double, T> at)
{
    private readonly Dictionary<double, T> _known = [];
    private (double Level, T Value) _latest = (double.NaN, default!);

    public T this[double level]
    {
        get
        {
            if (level != _latest.Level)
            {
                _latest = (level, _known.TryGetValue(level, out T? value) ? value : _known[level] = at(level));
            }

            return _latest.Value;
        }
    }
}
