using ConcreteSiloFE.Actions.Climate;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>What holds young concrete, and so which of its shortenings it does not share.</summary>
internal enum Holder
{
    /// <summary>It shares none.</summary>
    Foundation,

    /// <summary>They share the seasons.</summary>
    Walls,

    /// <summary>It shares the seasons and the drying.</summary>
    LiftBelow,
}

/// <param name="X">The highest R = σ/(E ε) of a region, along its hoops or along x.</param>
internal readonly record struct RestraintBy(Holder Holder, double X, double Y);

/// <summary>The cracks that early heat and shrinkage open in a region, as the shell model restrains it.</summary>
internal sealed class EarlyCracking(RestraintOptions options, ImmutableArray<RestraintBy> holders, bool isHeldAtEnds)
{
    /// <summary>Null for a raft, which the model does not restrain as the ground does.</summary>
    public static EarlyCracking? Of(AnalysedSilo silo, SiloMaterials materials, Region region)
    {
        if (region.Part == Part.Raft)
        {
            return null;
        }

        List<RestraintBy> holders = [];
        double fullyHeld = 1000 * materials.Concrete.Ecm * RestraintCases.Shortening * region.Thickness;
        int[] cases =
        [
            .. Enumerable.Range(0, silo.Loads.Cases.Length).Where(n => RestraintCases.Holds(silo.Loads.Cases[n])),
        ];
        Resultants[][] atPoints =
        [
            .. region.Points.Select(silo.ForcesAt).Select(all => Array.ConvertAll(cases, n => all[n])),
        ];
        foreach ((int n, int index) in cases.Index())
        {
            Resultants[] forces = [.. atPoints.Select(point => point[n]).DefaultIfEmpty()];
            Holder holder =
                silo.Loads.Cases[index].Name == RestraintCases.OnFoundation ? Holder.Foundation : Holder.Walls;
            holders.Add(
                new RestraintBy(holder, forces.Max(at => at.Nh) / fullyHeld, forces.Max(at => at.Nv) / fullyHeld)
            );
        }

        bool startsOnBottom = region.Part == Part.Wall && region.FromLevel <= silo.Geometry.FootLevel + 1e-6;
        if (region.Part.IsWall() && (startsOnBottom || !silo.Project.Design.Slipformed))
        {
            holders.Add(new RestraintBy(Holder.LiftBelow, 1, 0));
        }

        bool isPlane = region.Part.IsFlat() || region.Zones[0].Panel.Wall is OpenWall;
        return new EarlyCracking(silo.Project.Restraint, [.. holders], isPlane && silo.Project.Restraint.HeldAtEnds);
    }

    /// <summary>The crack width at the face of a layer, over its limit.</summary>
    public double Utilisation(DesignBasis basis, ShellSection section, int layer, Trace? trace)
    {
        (double h, ConcreteMaterial concrete) = (section.Thickness, basis.Materials.Concrete);
        bool alongX = ShellSection.IsX(layer);

        // A single layer serves both faces.
        BarLayer bars = section.Pair(layer).IsSingle
            ? section[layer] with
            {
                Area = section[layer].Area / 2,
                Axis = Math.Max(section[layer].Axis, h - section[layer].Axis),
            }
            : section[layer];
        double AlongEdge(RestraintBy by, Trace? steps) => EdgeStrain(by, alongX, h, concrete, steps);
        RestraintBy worst = holders.DefaultIfEmpty().MaxBy(by => AlongEdge(by, null));
        bool endsGovern =
            isHeldAtEnds
            && (alongX || basis.Part.IsFlat())
            && RestraintCracking.BetweenEnds(bars.Area, h, concrete) > AlongEdge(worst, null);
        double strain = endsGovern
            ? RestraintCracking.BetweenEnds(bars.Area, h, concrete, trace)
            : AlongEdge(worst, trace);
        double spacing = RestraintCracking.CrackSpacing(bars, h, basis.Materials.Persistent, trace);
        double width = RestraintCracking.Width(spacing, strain, trace);
        return Utilisations.Ratio(trace, RestraintCracking.Edge, ("w_k", width), ("w_max", Limit(basis, h, trace)));
    }

    /// <summary>These cracks go through the section, so a tight silo has the limit of EN 1992-3.</summary>
    private static double Limit(DesignBasis basis, double thickness, Trace? trace)
    {
        if (basis.TightnessClass > 0)
        {
            trace?.Given(Clause.Mechanics, "Head of liquid at the foot of the zone", "h_D", basis.Head, "mm");
        }

        double tight =
            basis.TightnessClass > 0
                ? Cracking.TightLimit(basis.Head, thickness, basis.Materials.Annex.Service, trace)
                : double.PositiveInfinity;
        return Trace.Show(
            trace,
            Clause.Mechanics,
            "Limit on the crack width",
            "w_max",
            Math.Min(basis.CrackLimit, tight),
            "mm"
        );
    }

    private double EdgeStrain(RestraintBy by, bool alongX, double thickness, ConcreteMaterial concrete, Trace? trace)
    {
        double restraint = alongX ? by.X : by.Y;
        _ = by.Holder switch
        {
            Holder.Foundation => Trace.Show(
                trace,
                Clause.Mechanics,
                "Restraint by the foundation, σ/(E ε) in the shell model",
                "R",
                restraint,
                ""
            ),
            Holder.Walls => Trace.Show(
                trace,
                Clause.Mechanics,
                "Restraint by the walls, σ/(E ε) in the shell model",
                "R",
                restraint,
                ""
            ),
            _ => Trace.Show(trace, Clause.Own, "Restraint by the hardened concrete below", "R", restraint, ""),
        };
        double hydration = options.HydrationFall is { } given
            ? Trace.Show(trace, Clause.Mechanics, "Fall from the peak of hydration, as given", "T_1", given, "K")
            : RestraintCracking.HydrationFall(thickness, trace);
        double seasonal = by.Holder == Holder.Foundation ? options.SeasonalFall : 0;
        trace?.Given(Clause.Mechanics, "Seasonal fall that the support does not share", "T_2", seasonal, "K");
        double drying =
            by.Holder == Holder.LiftBelow
                ? 0
                : RestraintCracking.DryingShrinkage(concrete, thickness, options.Humidity, trace);
        return RestraintCracking.AlongEdge(
            restraint,
            RestraintCracking.FreeStrain(concrete, hydration, seasonal, drying, trace),
            trace
        );
    }
}
