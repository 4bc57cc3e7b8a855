using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>Shear along a level joint, at every point of a band of wall that holds one.</summary>
internal sealed class ConstructionJointCheck(Situation situation, ShellSection section, DesignStrengths strengths)
    : SectionCheck(CheckKind.ConstructionJoint, MemberClauses.Interface, situation, false)
{
    private const double SameLevel = 1e-6;

    private readonly double _ties = ConstructionJoint.TieStrength(section, strengths);

    /// <summary>A slipform stops at the foundation, the bottom and the roof. Other forms may stop anywhere.</summary>
    public static bool IsNeeded(AnalysedSilo silo, Region region)
    {
        SiloGeometry geometry = silo.Geometry;
        bool Holds(double level) => region.FromLevel - SameLevel <= level && level <= region.ToLevel + SameLevel;
        bool holdsStop = Holds(0) || Holds(geometry.FootLevel) || (geometry.HasRoof && Holds(geometry.TopLevel));
        return region.Part.IsWall() && (holdsStop || !silo.Project.Design.Slipformed);
    }

    public override void Evaluate(in ShellForces forces, Span<double> utilisations) =>
        utilisations[0] = ConstructionJoint.Utilisation(forces, _ties, section.Thickness, strengths);

    public override UtilisationBound NewBound() => new ConstructionJointBound(_ties, section.Thickness, strengths);

    public override void Explain(in ShellForces forces, int output, Trace trace) =>
        ConstructionJoint.Utilisation(forces, _ties, section.Thickness, strengths, trace);
}
