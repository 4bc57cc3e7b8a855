using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>Answers the owner's questions by checking the same bars under other fills and products.</summary>
internal static class OwnerStudy
{
    private const string Everything = "all";

    /// <summary>The mistakes in the questions, to be refused before any work starts.</summary>
    public static IEnumerable<InputError> Validate(Project project, SiloGeometry silo, OwnerQuestions asked)
    {
        if (project.Product is null && (asked.HighestFill || asked.EmptyInterstices || asked.Products.Count > 0))
        {
            return [new InputError("product", "Questions about the fill need a stored product.")];
        }

        IEnumerable<InputError> errors = asked
            .Products.Where(name => !SolidsTable.SameName(name, Everything) && Known(project, name) is null)
            .Select(name => new InputError(
                "--products",
                $"'{name}' is not a known solid. Use all, or {string.Join(", ", Solids(project))}."
            ));
        return asked.EmptyInterstices && !silo.Interstices.Any()
            ? errors.Append(new InputError("--empty-interstices", "The silo has no interstices."))
            : errors;
    }

    /// <param name="project">The silo as it is used.</param>
    /// <param name="silo">Its geometry.</param>
    /// <param name="asGiven">How it fares.</param>
    /// <param name="asked">Questions that pass <see cref="Validate"/>.</param>
    /// <param name="checkAgain">Analyses a changed project and checks the same bars.</param>
    public static OwnerAnswers Answer(
        Project project,
        SiloGeometry silo,
        Verdict asGiven,
        OwnerQuestions asked,
        Func<Project, Verdict> checkAgain
    )
    {
        var answers = new OwnerAnswers(asGiven);
        if (asked.HighestFill)
        {
            var search = new FillSearch(silo.WallHeight, height => checkAgain(FilledTo(project, height)));
            if (project.Compartments.All(compartment => compartment.FillHeight is null))
            {
                search.Know(project.Product!.FillHeight ?? silo.WallHeight, answers.AsGiven);
            }

            answers = answers with
            {
                CoversPartFills = FillLevels.AreStepped(silo),
                HighestFill = search.Highest(verdict => verdict.Worst),
                HighestFillForStrength = search.Highest(verdict => verdict.WorstStrength),
            };
        }

        IEnumerable<string> products = asked.Products.SelectMany(name =>
            Known(project, name) is { } known ? [known] : Solids(project)
        );
        return answers with
        {
            WithEmptyInterstices = asked.EmptyInterstices ? checkAgain(WithoutInterstices(project, silo)) : null,
            Products = [.. products.Distinct().Select(name => TryProduct(project, name, checkAgain))],
        };
    }

    private static IEnumerable<string> Solids(Project project) =>
        SolidsTable
            .Names.Concat(project.Product!.Solids.Select(solid => solid.Name))
            .Distinct(StringComparer.OrdinalIgnoreCase);

    private static string? Known(Project project, string name) =>
        Solids(project).FirstOrDefault(known => SolidsTable.SameName(known, name));

    private static ProductVerdict TryProduct(Project project, string name, Func<Project, Verdict> check)
    {
        try
        {
            return new ProductVerdict(
                name,
                check(
                    project with
                    {
                        Product = project.Product! with { Name = name, Alternatives = [] },
                        Compartments =
                        [
                            .. project.Compartments.Select(compartment => compartment with { Products = [] }),
                        ],
                    }
                )
            );
        }
        catch (InputException refused)
        {
            return new ProductVerdict(name, null, refused.Errors[0].Message);
        }
    }

    /// <summary>Limits of single compartments are set aside, since the answer is given for all of them.</summary>
    private static Project FilledTo(Project project, double height) =>
        project with
        {
            Product = project.Product! with { FillHeight = height },
            Compartments = [.. project.Compartments.Select(own => own with { FillHeight = null })],
        };

    private static Project WithoutInterstices(Project project, SiloGeometry silo) =>
        project with
        {
            Compartments =
            [
                .. project.Compartments,
                .. silo.Interstices.Select(interstice => new CompartmentOptions
                {
                    Name = interstice.Name,
                    Empty = true,
                }),
            ],
        };
}
