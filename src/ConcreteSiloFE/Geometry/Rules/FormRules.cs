using ConcreteSiloFE.Geometry.Generators;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry.Rules;

/// <summary>Which keys each form of silo needs, which it cannot take, and which forms go together.</summary>
internal sealed class FormRules
{
    private const int MostColumns = 50;
    private const int MostRows = 26;

    private readonly List<InputError> _errors = [];
    private readonly Project _project;

    private FormRules(Project project) => _project = project;

    private bool IsCircular => _project.Cells.AreRound;

    private bool IsMixed => IsCircular && _project.Cells.Walls.Count > 0;

    private bool IsRectangular => _project.Cells.Shape == CellShape.Rectangular;

    private bool IsBlock =>
        _project.Cells.RowCount * _project.Cells.ColumnCount > 1 || _project.Cells.Circles.Count > 1;

    public static IEnumerable<InputError> Check(Project project)
    {
        var rules = new FormRules(project);
        if (project.Cells.Shape == CellShape.Plan)
        {
            rules.CheckPlan(project.Cells);
        }
        else
        {
            rules.CheckCells(project.Cells);
        }

        rules.CheckSteps(project.Cells);
        rules.CheckBottom(project.Bottom);
        rules.CheckSupport(project.Support);
        rules.CheckFoundation(project.Foundation);
        rules.CheckRoof(project.Roof);
        rules.CheckOpenings();
        if (rules._errors.Count == 0 && rules.IsCircular && GeometryBuilder.OutgrowsLattice(project))
        {
            rules._errors.AddRange(PlanRules.Check(GeometryBuilder.SketchOf(project)));
        }

        return rules._errors;
    }

    private void CheckPlan(Cells cells)
    {
        (string Key, bool IsGiven)[] ofPatterns =
        [
            ("columns", cells.Columns != 1),
            ("rows", cells.Rows != 1),
            ("inner_diameter", cells.InnerDiameter is not null),
            ("inner_length", cells.InnerLength is not null),
            ("inner_width", cells.InnerWidth is not null),
            ("inner_lengths", cells.InnerLengths.Count > 0),
            ("inner_widths", cells.InnerWidths.Count > 0),
            ("pitch", cells.Pitch is not null),
            ("omit", cells.Omit.Count > 0),
            ("layout", cells.Layout != CellLayout.Square),
            ("pockets", cells.Pockets),
        ];
        foreach ((string key, _) in ofPatterns.Where(entry => entry.IsGiven))
        {
            Refuse($"cells.{key}", "it does not go with cells.shape plan; leave it out");
        }

        _errors.AddRange(PlanRules.Check(cells));
    }

    private void CheckCells(Cells cells)
    {
        if (cells.Walls.Count + cells.Circles.Count + cells.Names.Count > 0)
        {
            Refuse("cells.shape", "cells.walls, circles and names go only with the shape plan");
        }

        string round = IsCircular || IsRectangular ? "circular cells" : "hexagons and octagons, across their flats";
        Wanted(!IsRectangular, "cells.inner_diameter", cells.InnerDiameter, round);
        CheckSizes("inner_length", cells.InnerLength, cells.InnerLengths, ("columns", cells.Columns, MostColumns));
        CheckSizes("inner_width", cells.InnerWidth, cells.InnerWidths, ("rows", cells.Rows, MostRows));
        if (!IsCircular || IsBlock)
        {
            Wanted(
                IsCircular,
                "cells.pitch",
                cells.Pitch,
                "a block of circular cells",
                "; cells that touch are inner_diameter + 2 × wall_thickness apart"
            );
            Wanted(
                IsCircular,
                "cells.joint_width",
                cells.JointWidth,
                "a block of circular cells",
                "; to start with, try 0.3 × inner_diameter"
            );
        }

        HashSet<string> names = new(
            from row in Enumerable.Range(0, cells.RowCount)
            from column in Enumerable.Range(0, cells.ColumnCount)
            select RowsAndColumns.NameOf(row, column),
            StringComparer.OrdinalIgnoreCase
        );
        foreach (string name in cells.Omit.Where(name => !names.Contains(name)))
        {
            Refuse(
                "cells.omit",
                $"\"{name}\" is no cell of this block, "
                    + $"which runs from A1 to {RowsAndColumns.NameOf(cells.RowCount - 1, cells.ColumnCount - 1)}"
            );
        }

        if (names.IsSubsetOf(cells.Omit))
        {
            Refuse("cells.omit", "it leaves no cell");
        }

        CheckLayout(cells);
    }

    private void CheckLayout(Cells cells)
    {
        if (cells is { Layout: CellLayout.Square, Pockets: false })
        {
            return;
        }

        if (!IsCircular || !IsBlock)
        {
            Refuse(cells.Pockets ? "cells.pockets" : "cells.layout", "it goes only with a block of circular cells");
        }

        if (
            _errors.Count == 0
            && cells.Pitch > DrawnSketch.WidestPitch * (cells.InnerDiameter + (2 * cells.WallThickness))
        )
        {
            Refuse(
                "cells.pitch",
                Invariant($"found {cells.Pitch} m, which is too far for a joint between such circles")
            );
        }

        if (_errors.Count == 0)
        {
            PlanSketch circles = new RowsAndColumns(cells).Sketch() with { IsLattice = false };
            _errors.AddRange(
                DrawnWallRules.FirstFaults(
                    () => PlanRules.Check(circles),
                    () => cells.Pockets ? PlanRules.Check(OuterPockets.AddTo(circles)) : []
                )
            );
        }
    }

    private void CheckSteps(Cells cells)
    {
        double foot = _project.Support?.Height ?? 0;
        double below = foot;
        foreach ((int index, WallStep step) in cells.WallSteps.Index())
        {
            if (step.FromLevel < below + 0.5 || step.FromLevel > foot + cells.WallHeight - 0.5)
            {
                Refuse(
                    Invariant($"cells.wall_steps[{index + 1}].from_level"),
                    Invariant($"found {step.FromLevel} m; steps go upwards, ")
                        + "at least 0.5 m from each other and from the ends of the "
                        + Invariant($"storage wall (levels {foot:0.###} and {foot + cells.WallHeight:0.###} m)")
                );
            }

            below = Math.Max(below, step.FromLevel);
        }
    }

    /// <summary>Rectangular cells take one size along an axis, or a list of them.</summary>
    private void CheckSizes(
        string key,
        double? one,
        IReadOnlyList<double> list,
        (string Key, int Given, int Most) count
    )
    {
        if (list.Count == 0)
        {
            Wanted(IsRectangular, $"cells.{key}", one, "rectangular cells");
        }
        else if (!IsRectangular || one is not null)
        {
            Refuse($"cells.{key}s", $"it goes only with rectangular cells, in place of cells.{key}");
        }
        else if (list.Count > count.Most)
        {
            Refuse(
                $"cells.{key}s",
                Invariant($"found {list.Count} sizes; a block has at most {count.Most} {count.Key}")
            );
        }
        else if (count.Given != 1 && count.Given != list.Count)
        {
            Refuse($"cells.{key}s", Invariant($"found {list.Count} sizes, but cells.{count.Key} is {count.Given}"));
        }
    }

    private void CheckBottom(Bottom bottom)
    {
        bool hopper = bottom.Type == BottomType.Hopper;
        bool cone = bottom.Type == BottomType.InvertedCone;
        Wanted(hopper || cone, "bottom.half_angle", bottom.HalfAngle, cone ? "an inverted cone" : "a hopper");
        if (!bottom.IsSteel)
        {
            string what = cone ? "an inverted cone" : "a hopper or a slab";
            Wanted(bottom.Type != BottomType.Ground, "bottom.thickness", bottom.Thickness, what);
        }

        if (hopper)
        {
            Wanted(true, "bottom.outlet", bottom.LeastOutlet, "a hopper");
        }

        _errors.AddRange(BottomRules.OfKeys(_project));

        if (bottom.Shape is { } shape && (!hopper || IsCircular != (shape == HopperShape.Cone) || IsMixed))
        {
            Refuse(
                "bottom.shape",
                "a cone goes under circular cells, a pyramid or wedge under rectangular ones, "
                    + "each with bottom.type hopper"
            );
        }

        if (bottom.IntersticeHopper is not null && (bottom.Type == BottomType.Ground || !IsCircular || !IsBlock))
        {
            Refuse(
                "bottom.interstice_hopper",
                "it needs a block of circular cells, and a bottom.type other than ground"
            );
        }
    }

    private void CheckSupport(Support? support)
    {
        Wanted(_project.Bottom.Type != BottomType.Ground, "support", support, "a bottom.type of hopper or slab");
        if (support is null)
        {
            return;
        }

        if (support.InnerFrame)
        {
            CheckFrame(support);
            return;
        }

        bool columns = support.Type == SupportType.Columns;
        Wanted(columns || support.CentreColumn, "support.size", support.Size, "columns");
        if (columns)
        {
            Wanted(false, "support.thickness", support.Thickness, "support walls");
        }
        else
        {
            Wanted(false, "support.count", support.Count, "columns");
        }

        if (support.Count is { } count && (IsCircular ? IsBlock && count % 4 != 0 : count is not (4 or 8)))
        {
            Refuse(
                "support.count",
                Invariant($"found {count}; a circular block takes a multiple of 4, and rectangular cells 4 or 8")
            );
        }

        if (support.CentreColumn && _project.Bottom.Type != BottomType.Slab)
        {
            Refuse("support.centre_column", "it goes only with bottom.type slab");
        }
    }

    private void CheckFrame(Support support)
    {
        if (
            !IsCircular
            || IsMixed
            || !_project.Bottom.IsSteel
            || support.Type != SupportType.Walls
            || support.CentreColumn
        )
        {
            Refuse(
                "support.inner_frame",
                "it needs circular cells, bottom.material steel, support.type walls, and no centre column"
            );
        }

        Wanted(true, "support.size", support.Size, "the columns of an inner frame");
        Wanted(true, "support.beam", support.Beam, "an inner frame");
    }

    private void CheckFoundation(Foundation foundation)
    {
        bool raft = foundation.Type == FoundationType.Raft;
        bool piles = foundation.Type == FoundationType.Piles;
        Wanted(raft || piles, "foundation.thickness", foundation.Thickness, piles ? "a pile cap" : "a raft");
        Wanted(raft, "foundation.subgrade_modulus", foundation.SubgradeModulus, "a raft");
        Wanted(piles, "foundation.piles", foundation.Piles, "foundation.type piles");
        if (!raft)
        {
            Wanted(false, "foundation.allowed_pressure", foundation.AllowedPressure, "a raft");
        }

        if (!raft && !piles)
        {
            Wanted(false, "foundation.overhang", foundation.Overhang, "a raft");
            Wanted(false, "foundation.allowed_settlement", foundation.AllowedSettlement, "a raft");
            Wanted(false, "foundation.allowed_tilt", foundation.AllowedTilt, "a raft");
        }

        if (foundation.Piles is { } given && given.Spacing is null == (given.Positions.Count == 0))
        {
            Refuse("foundation.piles", "give either spacing or positions");
        }
    }

    private void CheckRoof(Roof? roof)
    {
        if (roof is { Type: not RoofType.Steel })
        {
            Wanted(true, "roof.thickness", roof.SlabThickness, "a roof slab");
        }

        if (roof is { Type: not RoofType.Cone })
        {
            Wanted(false, "roof.slope", roof.Slope, "roof.type cone");
        }

        if (roof is { Type: not RoofType.Beams })
        {
            Wanted(false, "roof.beams", roof.Beams, "roof.type beams");
        }

        if (
            roof?.Type == RoofType.Cone
            && (!IsCircular || IsBlock || IsMixed || GeometryBuilder.OutgrowsLattice(_project))
        )
        {
            Refuse(
                "roof.type",
                "a cone covers a single circular cell, with at most one hopper. Use a slab, beams or steel"
            );
        }
    }

    private void CheckOpenings()
    {
        foreach ((int index, Opening opening) in _project.Openings.Index())
        {
            string key = Invariant($"openings[{index + 1}]");
            bool inWall = opening.Part == OpeningPart.Wall;
            Wanted(opening.Diameter is null, $"{key}.width", opening.GivenWidth, "an opening with no diameter");
            Wanted(opening.Diameter is null, $"{key}.height", opening.GivenHeight, "an opening with no diameter");
            Wanted(inWall, $"{key}.angle", opening.Angle, "an opening in a wall");
            if (inWall)
            {
                Wanted(false, $"{key}.x", opening.X, "an opening in the roof");
                Wanted(false, $"{key}.y", opening.Y, "an opening in the roof");
                continue;
            }

            Wanted(false, $"{key}.level", opening.Level, "an opening in a wall");
            if (_project.Roof is null)
            {
                Refuse($"{key}.part", "it is in the roof, but the project has no roof section");
            }
            else if (_project.Roof.Type == RoofType.Steel)
            {
                Refuse($"{key}.part", "it is in a steel roof, which is not designed; leave it out");
            }
        }
    }

    private void Wanted(bool wanted, string key, object? value, string what, string hint = "")
    {
        if (wanted != (value is not null))
        {
            Refuse(key, wanted ? $"missing; it is needed for {what}{hint}" : $"it goes only with {what}; leave it out");
        }
    }

    private void Refuse(string key, string message) => _errors.Add(new InputError(key, message + "."));
}
