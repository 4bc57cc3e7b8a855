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
        if (
            project.Product is null
            && (asked.HighestFill || asked.Remedies || asked.EmptyInterstices || asked.Products.Count > 0)
        )
        {
            return [new InputError("product", "Questions about the fill need a stored product.")];
        }

        IEnumerable<InputError> errors = asked
            .Products.Where(name => !SolidsTable.SameName(name, Everything) && Known(project, name) is null)
            .Select(name => new InputError(
                "--products",
                $"'{name}' is not a known solid. Use all, or {string.Join(", ", Solids(project))}."
            ));
        return asked.EmptyInterstices && !silo.Compartments.Any(compartment => compartment.IsBetween)
            ? errors.Append(new InputError("--empty-interstices", "The silo has no interstices."))
            : errors;
    }

    /// <param name="project">The silo as it is used.</param>
    /// <param name="silo">Its geometry.</param>
    /// <param name="asGiven">How it fares.</param>
    /// <param name="asked">Questions that pass <see cref="Validate"/>.</param>
    /// <param name="checkAgain">Analyses a changed project and checks the same bars.</param>
    /// <param name="guess">A quicker check of another fill, of which only the failures are sure.</param>
    public static OwnerAnswers Answer(
        Project project,
        SiloGeometry silo,
        Verdict asGiven,
        OwnerQuestions asked,
        Func<Project, Verdict> checkAgain,
        Func<Project, Verdict>? guess = null
    )
    {
        var answers = new OwnerAnswers(asGiven) { Fills = asGiven.Passes == true ? AllowedFill.Of(project, silo) : [] };
        if (asked.HighestFill || asked.Remedies)
        {
            FillSearch search = SearchOf(project, silo, asGiven, checkAgain, guess);
            FillLimit highest = search.Highest(verdict => verdict.Worst);
            answers = answers with
            {
                CoversPartFills = FillLevels.AreStepped(silo),
                IsHeldByTable = Ceiling(project, silo) < silo.WallHeight,
                HighestFill = highest,
                HighestFillForStrength = search.Highest(verdict => verdict.WorstStrength),
                Fills =
                    highest.Height is { } height && asGiven.IsComplete
                        ? AllowedFill.Of(FilledTo(project, height), silo)
                        : [],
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

    /// <summary>The search for one fill in all compartments.</summary>
    public static FillSearch SearchOf(
        Project project,
        SiloGeometry silo,
        Verdict asGiven,
        Func<Project, Verdict> check,
        Func<Project, Verdict>? guess
    )
    {
        var search = new FillSearch(
            Ceiling(project, silo),
            height => check(FilledTo(project, height)),
            guess is null ? null : height => guess(FilledTo(project, height))
        );
        if (project.Compartments.All(compartment => compartment.FillHeight is null))
        {
            search.Know(project.Product!.FillHeight ?? silo.WallHeight, asGiven);
        }

        return search;
    }

    /// <summary>The top of the wall, or less where a table of pressures does not reach so deep.</summary>
    public static double Ceiling(Project project, SiloGeometry silo) =>
        project
            .Loads.Where(load =>
                load.Table.Count > 0
                && CompartmentUse.Of(project, silo)[silo.FindCompartment(load.On)!.Index].Solids.Length > 0
            )
            .Select(load => load.Table.Max(row => row.Depth))
            .Append(silo.WallHeight)
            .Min();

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
    public static Project FilledTo(Project project, double height) =>
        project with
        {
            Product = project.Product! with { FillHeight = height },
            Compartments = [.. project.Compartments.Select(own => own with { FillHeight = null })],
        };

    public static Project WithoutInterstices(Project project, SiloGeometry silo) =>
        project with
        {
            Compartments =
            [
                .. project.Compartments,
                .. silo
                    .Compartments.Where(compartment => compartment.IsBetween)
                    .Select(interstice => new CompartmentOptions { Name = interstice.Name, Empty = true }),
            ],
        };
}
