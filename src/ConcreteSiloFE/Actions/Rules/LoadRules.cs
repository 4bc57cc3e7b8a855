using ConcreteSiloFE.Actions.Given;
using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;
using static ConcreteSiloFE.Actions.Rules.RuleText;

namespace ConcreteSiloFE.Actions.Rules;

/// <summary>The rules for the user's own <c>loads</c>.</summary>
internal sealed class LoadRules(Project project, SiloGeometry? silo)
{
    /// <summary>The rules that need each compartment's fill, and so a project that keeps the others.</summary>
    public static IEnumerable<InputError> CheckTables(Project project, SiloGeometry silo)
    {
        ImmutableArray<CompartmentUse> uses = CompartmentUse.Of(project, silo);
        foreach ((int index, UserLoad load) in project.Loads.Index().Where(entry => entry.Item.Table.Count > 0))
        {
            double depth = uses[silo.FindCompartment(load.On)!.Index].SurfaceLevel - silo.FootLevel;
            if (new PressureTable(load.Table).Problem(depth) is { } problem)
            {
                yield return new InputError(Entry("loads", index) + ".table", problem);
            }
        }
    }

    public IEnumerable<InputError> Check() =>
        project.Loads.SelectMany(
            (load, index) =>
            {
                string key = Entry("loads", index);
                IEnumerable<InputError> place =
                    load.IsOnRoof ? OnRoof(load, key)
                    : load.IsOnBase ? OnBase(load, key)
                    : OnWalls(load, key);
                return Name(load, index).Concat(place);
            }
        );

    /// <summary>The load must have exactly one of the sizes, and no key that its place and size do not use.</summary>
    private static IEnumerable<InputError> Keys(UserLoad load, string key, string[] sizes, params string[] others)
    {
        (string Key, object? Value)[] all =
        [
            ("pressure", load.Pressure),
            ("table", load.Table.Count > 0 ? load.Table : null),
            ("force", load.Force),
            ("line_load", load.LineLoad),
            ("settlement", load.Settlement),
            ("from_level", load.FromLevel),
            ("to_level", load.ToLevel),
            ("x", load.X),
            ("y", load.Y),
            ("to_x", load.ToX),
            ("to_y", load.ToY),
        ];
        List<string> given = [.. all.Where(entry => entry.Value is not null).Select(entry => entry.Key)];
        return given.Count(sizes.Contains) != 1
            ? [Error(key, $"A load on {Spelling.Quote(load.On)} takes exactly one of: {string.Join(", ", sizes)}.")]
            : given.Except(sizes).Except(others).Select(name => Error($"{key}.{name}", $"This load does not use it."));
    }

    private static IEnumerable<InputError> OnBase(UserLoad load, string key) =>
        load.Action is LoadAction.Permanent or LoadAction.Accidental
            ? Keys(load, key, ["settlement"])
            : [Error($"{key}.action", $"A settlement is permanent or accidental.")];

    private IEnumerable<InputError> Name(UserLoad load, int index)
    {
        string key = Entry("loads", index) + ".name";
        string name = load.Name.Trim();
        string[] taken = ["", "all", "self-weight", .. project.Loads.Take(index).Select(other => other.Name.Trim())];
        if (
            name.Split('/') is [var first, .., var last]
            && (
                last == "bottom"
                || first is "roof" or "wind" or "snow" or "thermal" or "seismic"
                || silo?.FindCompartment(first) is not null
            )
        )
        {
            yield return Error(
                key,
                $"{Spelling.Quote(name)} has the form of the program's own load cases. Write it without the slash."
            );
        }
        else if (name == ExplosionAction.Name && project.Product?.ExplosionPressure is not null)
        {
            yield return Error(key, $"product.explosion_pressure takes that name. Remove this load, or rename it.");
        }
        else if (taken.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            yield return Error(key, $"{Spelling.Quote(name)} is blank, or the name of another load case.");
        }
    }

    private List<InputError> OnWalls(UserLoad load, string key)
    {
        List<InputError> errors = [.. Compartment(silo, $"{key}.on", load.On, UserLoad.RoofName, UserLoad.BaseName)];
        errors.AddRange(
            Keys(load, key, ["pressure", "table"], load.Pressure is null ? [] : ["from_level", "to_level"])
        );
        if (silo is not null)
        {
            (double from, double to) = (load.FromLevel ?? silo.FootLevel, load.ToLevel ?? silo.TopLevel);
            if (from < silo.FootLevel - 0.005 || to > silo.TopLevel + 0.005 || from >= to)
            {
                errors.Add(
                    Error(
                        key,
                        $"""
                        Levels {from:0.###} to {to:0.###} m are not within the wall,
                        {silo.FootLevel:0.###} to {silo.TopLevel:0.###} m.
                        """
                    )
                );
            }
        }

        return errors;
    }

    private IEnumerable<InputError> OnRoof(UserLoad load, string key)
    {
        if (project.Roof is null || load.Action == LoadAction.Product)
        {
            return project.Roof is null
                ? [Error($"{key}.on", $"The silo has no roof.")]
                : [Error($"{key}.action", $"A product load acts on a compartment.")];
        }

        List<InputError> errors =
        [
            .. Keys(
                load,
                key,
                ["pressure", "force", "line_load"],
                load.Force is null ? ["x", "y", "to_x", "to_y"] : ["x", "y"]
            ),
        ];
        int given = new[] { load.X, load.Y, load.ToX, load.ToY }.Count(value => value is not null);
        if (errors.Count > 0 || (load.Pressure is not null && given == 0))
        {
            return errors;
        }

        if (given != (load.Force is null ? 4 : 2))
        {
            return
            [
                load.Force is null
                    ? Error(key, $"Give all of x, y, to_x and to_y.")
                    : Error(key, $"Give both x and y."),
            ];
        }

        (Vec3 start, Vec3 end) = (
            new(load.X!.Value, load.Y!.Value, 0),
            new(load.ToX ?? load.X.Value, load.ToY ?? load.Y.Value, 0)
        );
        if (
            (load.LineLoad is not null && start == end)
            || (load.Pressure is not null && (start.X == end.X || start.Y == end.Y))
        )
        {
            return [Error(key, $"From x, y to to_x, to_y it covers nothing.")];
        }

        Vec3[] corners = load.Pressure is null
            ? [start, end]
            : [start, end, start with { X = end.X }, start with { Y = end.Y }];
        return corners
            .Where(point => !IsOnRoof(point))
            .Take(1)
            .Select(point => Error(key, $"The point {point.X}, {point.Y} is not on the roof."));
    }

    private bool IsOnRoof(Vec3 point)
    {
        if (silo is null)
        {
            return true;
        }

        // A load may pass over the notches between circular cells, but not beside the block.
        double margin = (silo.WallThickness / 2) + 0.005;
        return silo.IsLoneCylinder
            ? silo.Cells[0].Contains(point, margin)
            : silo.Compartments.Any(face =>
                face.Inside is null
                    ? face.Bay.Grown(margin).Contains(point)
                    : silo.Cells[face.Index].Contains(point, margin)
            );
    }
}
