using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Design.Tendons;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Design.Members;

/// <summary>The stage that follows the design of the shells: members, joints, stability and the foundation.</summary>
internal static class MemberDesigner
{
    private const string Stage = "Checking members and stability";

    public static MemberDesign Design(AnalysedSilo silo, ShellDesign shells, RunControl control) =>
        Run(new MemberStage(silo, shells, null, control), control);

    /// <summary>The same checks for the bars of a silo that stands.</summary>
    public static MemberDesign Check(AnalysedSilo silo, ShellDesign shells, Existing existing, RunControl control) =>
        Run(new MemberStage(silo, shells, existing, control), control);

    /// <summary>The same for a designer's own bars, which are then ready to be detailed.</summary>
    public static MemberDesign Adopt(AnalysedSilo silo, ShellDesign shells, Existing own, RunControl control) =>
        Run(new MemberStage(silo, shells, own, control) { IsNewWork = true }, control) with
        {
            Ties = GivenStacks.Ties(own, silo.Geometry),
            Corners = GivenStacks.Of(own.CornerBars, silo.Geometry),
        };

    private static MemberDesign Run(MemberStage stage, RunControl control)
    {
        control.Report(Stage);
        var frame = new FrameMembers(stage);
        var design = new MemberDesign
        {
            Columns = frame.Columns(),
            Beams = frame.Beams(),
            Punching = new PunchingChecks(stage).Links(),
        };

        control.Report(Stage, 0.3);
        design = design with
        {
            Ties = new JointChecks(stage).Ties(),
            Corners = new CornerChecks(stage).Bars(),
            Trimming = new TrimmingDesign(stage).Choose(),
        };

        control.Report(Stage, 0.6);
        var walls = new WallChecks(stage);
        walls.Buckling();
        walls.HopperRings();
        new RoofChecks(stage).Deflection();
        new RoofPunching(stage).Check();

        new TendonChecks(stage).Check();
        design = design with { Anchors = new AnchorDesign(stage).Links() };
        control.Report(Stage, 0.9);
        var foundation = new FoundationChecks(stage);
        foundation.Overturning();
        design = design with { Raft = foundation.Raft(), Piles = foundation.Piles() };
        stage.Notices.AddRange(DesignNotices.Unmet(stage.Checks.Where(check => check.IsDetailing)));
        return design with
        {
            Checks = [.. stage.Checks],
            Notices = [.. stage.Notices.Distinct()],
            WithoutBars = [.. stage.WithoutBars],
        };
    }
}
