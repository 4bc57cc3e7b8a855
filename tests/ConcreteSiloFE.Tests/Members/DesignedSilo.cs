using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Members;

/// <summary>A project taken as far as the members stage.</summary>
internal sealed record DesignedSilo(AnalysedSilo Silo, ShellDesign Shells, MemberDesign Members)
{
    public static DesignedSilo Of(Project project)
    {
        Assert.That(ProjectValidator.Check(project), Is.Empty);
        AnalysedSilo silo = Silos.Model(project).Analyse().Silo;
        ShellDesign shells = ShellDesigner.Design(silo, RunControl.Quiet);
        return new DesignedSilo(silo, shells, MemberDesigner.Design(silo, shells, RunControl.Quiet));
    }

    public Check this[string title] =>
        Members.Checks.Where(check => check.Title == title).MaxBy(check => check.Utilisation)!;

    public DesignedSilo With(Existing bars) =>
        this with
        {
            Members = MemberDesigner.Check(Silo, Shells, bars, RunControl.Quiet),
        };

    /// <summary>A value from the steps of a check.</summary>
    public double Value(string title, string symbol) => this[title].Steps.Last(step => step.Symbol == symbol).Value;

    /// <summary>What a step of a check was given.</summary>
    public double Argument(string title, string symbol, int index) =>
        this[title].Steps.Last(step => step.Symbol == symbol).Arguments[index];
}
