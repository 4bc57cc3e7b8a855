using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Documents.Exchange;

/// <summary>
/// For programs that take only shells and beams: replaces each joint brick by webs on its two sides, which span from
/// wall to wall. They fill its width and take its vertical modulus, so that the joint's concrete carries vertical load
/// once.
/// </summary>
internal static class JointWebs
{
    /// <summary>Walls that overlap leave no infill, but must still be joined.</summary>
    private const double LeastShare = 0.1;

    public static ExchangeModel InPlaceOfBricks(ExchangeModel source)
    {
        FeModel model = source.Model;
        if (model.Cores.IsEmpty)
        {
            return source;
        }

        double poisson = model.Shells[0].Material.Poisson;
        List<Shell> webs = [];
        Dictionary<(int, int), int> webBetween = [];
        int[][] websOf = [.. model.Cores.Select(core => Sides(model, core, poisson).Select(Merge).ToArray())];

        return new ExchangeModel(
            source.Title,
            source.Grade,
            source.UnitWeight,
            model with
            {
                Shells = [.. model.Shells, .. webs.Select(web => Stocky(model, web))],
                Cores = [],
            },
            [.. source.ShellParts, .. webs.Select(_ => "joint")],
            [.. source.Cases.Select(loadCase => loadCase with { Loads = () => OnWebs(loadCase.Loads()) })]
        );

        int Merge(Shell half)
        {
            (int, int) key = (Math.Min(half.N1, half.N4), Math.Max(half.N1, half.N4));
            if (webBetween.TryAdd(key, webs.Count))
            {
                webs.Add(half with { Thickness = 0 });
            }

            int web = webBetween[key];
            webs[web] = webs[web] with { Thickness = Math.Round(webs[web].Thickness + half.Thickness, 6) };
            return model.Shells.Length + web;
        }

        LoadSet OnWebs(LoadSet loads)
        {
            IEnumerable<ShellStrain> strains =
                from strain in loads.CoreStrains
                from web in websOf[strain.Element]
                group strain.Strain by web into parts
                select new ShellStrain(parts.Key, parts.Average(), 0);
            return loads with { ShellStrains = [.. loads.ShellStrains, .. strains], CoreStrains = [] };
        }
    }

    /// <summary>
    /// The narrow webs of a fine mesh would let the cells slide past each other. So each is as thick as it is long,
    /// with a modulus that keeps its stiffness in its own plane.
    /// </summary>
    private static Shell Stocky(FeModel model, Shell web)
    {
        double thickness = Math.Max(web.Thickness, Math.Round((model.Nodes[web.N2] - model.Nodes[web.N1]).Length, 3));
        Material softer = web.Material with { E = Math.Round(web.Material.E * web.Thickness / thickness) };
        return web with { Thickness = thickness, Material = softer };
    }

    private static IEnumerable<Shell> Sides(FeModel model, Core core, double poisson)
    {
        // Going round the brick's first face, every other edge is one that lies across the joint's width.
        double Width(int edge) =>
            Math.Abs((model.Nodes[core.Nodes[edge + 1]] - model.Nodes[core.Nodes[edge]]).Dot(core.Along.Unit));
        int first = Width(0) < Width(1) ? 0 : 1;
        double thickness = 0.5 * Width(1 - first);
        var infill = new Material(Math.Round(Math.Max(core.Ec, LeastShare * core.Ea)), poisson);
        foreach (int edge in new[] { first, first + 2 })
        {
            (int a, int b) = (edge, (edge + 1) % 4);
            yield return new Shell(
                core.Nodes[a],
                core.Nodes[a + 4],
                core.Nodes[b + 4],
                core.Nodes[b],
                thickness,
                infill,
                core.Across,
                core.Along
            );
        }
    }
}
