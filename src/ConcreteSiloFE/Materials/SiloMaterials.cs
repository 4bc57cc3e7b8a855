using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Existing;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Materials;

/// <summary>A project's concrete and steel, with what its exposure asks for.</summary>
internal sealed class SiloMaterials
{
    /// <summary>The bar size that the general cover allows for. Larger bars get more where bond asks for it.</summary>
    private const double UsualBar = 12;

    private readonly Project _project;
    private readonly double? _givenCover;

    private SiloMaterials(Project project, ConcreteMaterial concrete, SteelMaterial steel, Exposure exposure)
    {
        _project = project;
        Annex = project.NationalAnnex.Concrete;
        Concrete = concrete;
        Steel = steel;
        Exposure = exposure;
        Survey = new SurveyedMaterials(project);
        double? aggregate = project.Design.ShearRule == DesignOptions.SecondEdition ? project.Concrete.Aggregate : null;
        Persistent = new(concrete, steel, Annex, Survey.Persistent(Annex.Persistent)) { AggregateInShear = aggregate };
        Accidental = new(concrete, steel, Annex, Survey.OnCores(Annex.Accidental)) { AggregateInShear = aggregate };
        Seismic = new(concrete, steel, Annex, Survey.OnCores(Annex.Seismic)) { AggregateInShear = aggregate };
        Creep = project.Concrete.Creep;
        Aggregate = project.Concrete.Aggregate;
        _givenCover = project.Concrete.Cover;
    }

    private SiloMaterials(SiloMaterials other, ConcreteMaterial concrete)
        : this(other._project, concrete, other.Steel, other.Exposure) { }

    public ConcreteValues Annex { get; }

    public ConcreteMaterial Concrete { get; }

    public SteelMaterial Steel { get; }

    public Exposure Exposure { get; }

    public SurveyedMaterials Survey { get; }

    public DesignStrengths Persistent { get; }

    public DesignStrengths Accidental { get; }

    public DesignStrengths Seismic { get; }

    public double Creep { get; }

    /// <summary>Largest size of the aggregate, in mm.</summary>
    public double Aggregate { get; }

    /// <summary>Nominal cover to the outermost bars, in mm.</summary>
    public double Cover => CoverTo(UsualBar);

    /// <exception cref="InputException">A class or grade is unknown.</exception>
    public static SiloMaterials Of(Project project)
    {
        InputError[] errors = [.. Validate(project)];
        if (errors.Length > 0)
        {
            throw new InputException(errors);
        }

        ConcreteMaterial named = ConcreteMaterial.Find(project.Concrete.Class)!;
        double? measured = new SurveyedMaterials(project).Fck;
        string name = measured is null ? named.Name : FormattableString.Invariant($"fck {measured:0.#} MPa");
        SteelMaterial grade = SteelMaterial.Find(project.Steel.Grade)!;
        SteelMaterial steel = grade with
        {
            Fyk = project.Steel.MeasuredStrength ?? grade.Fyk,
            Smooth = project.Steel.Surface is { } surface ? surface == BarSurface.Smooth : grade.Smooth,
        };
        return new SiloMaterials(
            project,
            new ConcreteMaterial(name, measured ?? named.Fck, project.Concrete.Modulus),
            steel,
            ExposureOf(project)!
        );
    }

    /// <summary>
    /// The mistakes in the <c>concrete</c>, <c>steel</c> and <c>design</c> sections that ranges do not catch.
    /// </summary>
    public static IEnumerable<InputError> Validate(Project project)
    {
        if (ConcreteMaterial.Find(project.Concrete.Class) is null)
        {
            yield return new InputError(
                "concrete.class",
                $"'{project.Concrete.Class}' is not a strength class. "
                    + $"Use {string.Join(", ", ConcreteMaterial.Classes)}, "
                    + $"or an old grade such as {OldConcrete.Examples}."
            );
        }

        foreach (InputError error in new SurveyedMaterials(project).Validate())
        {
            yield return error;
        }

        if (ExposureOf(project) is null)
        {
            string known = string.Join(", ", project.NationalAnnex.Concrete.Exposures.Select(row => row.Name));
            yield return new InputError(
                "concrete.exposure",
                $"'{project.Concrete.Exposure}' sets no cover. Use {known}, and add XF or XA classes after a comma."
            );
        }

        if (SteelMaterial.Find(project.Steel.Grade) is null)
        {
            yield return new InputError(
                "steel.grade",
                $"'{project.Steel.Grade}' is not a known grade. Use {SteelMaterial.KnownGrades}."
            );
        }

        if (project.Design.Diameters.Count == 0)
        {
            yield return new InputError("design.diameters", "The list is empty. Give at least one bar size.");
        }

        if (project.Design.Spacings.Count == 0)
        {
            yield return new InputError("design.spacings", "The list is empty. Give at least one spacing.");
        }

        if (project.Design.ShearRule is not (DesignOptions.FirstEdition or DesignOptions.SecondEdition))
        {
            string found = FormattableString.Invariant($"found {project.Design.ShearRule}");
            yield return new InputError("design.shear_rule", $"{found}; give 2004 or 2023.");
        }

        foreach ((int index, PartBars lists) in project.Design.Parts.Index())
        {
            if (lists.Diameters.Count + lists.Spacings.Count == 0)
            {
                string key = FormattableString.Invariant($"design.parts[{index + 1}]");
                yield return new InputError(key, "It lists nothing. Give diameters, spacings or both.");
            }
        }
    }

    /// <summary>The same materials, with shear by the rule of 2023.</summary>
    public SiloMaterials WithShearOf2023()
    {
        Project changed = _project with { Design = _project.Design with { ShearRule = DesignOptions.SecondEdition } };
        return new SiloMaterials(changed, Concrete, Steel, Exposure);
    }

    /// <summary>A project whose concrete and steel are those of its liner, with the factors of new work.</summary>
    public static Project OfLiner(Project project, Liner liner) =>
        project with
        {
            Concrete = new Concrete
            {
                Class = liner.Concrete,
                Exposure = project.Concrete.Exposure,
                Cover = liner.Cover,
            },
            Steel = new Steel { Grade = liner.Steel },
            Assessment = null,
        };

    /// <summary>The same with a concrete of a lower fck, as it has at an early age. Null keeps it as it is.</summary>
    public SiloMaterials AtStrength(double? fck) =>
        fck < Concrete.Fck ? new SiloMaterials(this, new ConcreteMaterial(Concrete.Name, fck.Value)) : this;

    /// <summary>Nominal cover to an outermost bar of this size, in mm.</summary>
    public double CoverTo(double diameter) =>
        _givenCover ?? (5 * Math.Ceiling(Exposure.NominalCover(diameter, Annex) / 5));

    /// <summary>The properties, strengths and cover, step by step.</summary>
    public ImmutableArray<Step> Explain()
    {
        var trace = new Trace();
        Survey.Cores?.Fck(trace);
        Concrete.Explain(trace);
        trace.Given(En1992Clauses.SteelStrength, "Characteristic yield strength", "f_yk", Steel.Fyk, "MPa");
        Survey.Persistent(Annex.Persistent, trace);
        Persistent.Explain(trace);
        if (_givenCover is { } cover)
        {
            trace.Given(En1992Clauses.Cover, "Nominal cover, as given", "c_nom", cover, "mm");
        }
        else
        {
            Exposure.NominalCover(UsualBar, Annex, trace);
        }

        return trace.Steps;
    }

    private static Exposure? ExposureOf(Project project) =>
        Exposure.Find(project.Concrete.Exposure, project.Design.WorkingLife > 50, project.NationalAnnex.Concrete);
}
