namespace ConcreteSiloFE.Fem.Elements;

/// <summary>
/// The isotropic law of a membrane or a plate, applied to three rows of strains (11, 22, engineering 12).
/// </summary>
/// <param name="Rigidity">E·t/(1 − ν²) for a membrane; E·t³/(12 (1 − ν²)) for a plate.</param>
/// <param name="Poisson">Poisson's ratio.</param>
internal readonly record struct PlaneStress(double Rigidity, double Poisson)
{
    public double ShearRigidity => 0.5 * (1 - Poisson) * Rigidity;

    /// <summary>The resultant from a unit strain in both directions.</summary>
    public double BiaxialRigidity => (1 + Poisson) * Rigidity;

    public void AddResultants(Span<double> resultants, double weight, Span<double> strains)
    {
        int n = strains.Length / 3;
        Dense.AddScaled(resultants, weight * Rigidity, strains[..(2 * n)]);
        Dense.AddScaled(resultants.Row(0, n), weight * Poisson * Rigidity, strains.Row(1, n));
        Dense.AddScaled(resultants.Row(1, n), weight * Poisson * Rigidity, strains.Row(0, n));
        Dense.AddScaled(resultants.Row(2, n), weight * ShearRigidity, strains.Row(2, n));
    }

    public void AddStiffness(Span<double> stiffness, double weight, Span<double> strains)
    {
        int n = strains.Length / 3;
        Span<double> resultants = stackalloc double[strains.Length];
        AddResultants(resultants, weight, strains);
        for (int row = 0; row < 3; row++)
        {
            Dense.AddOuter(stiffness, 1, strains.Row(row, n), resultants.Row(row, n));
        }
    }

    /// <summary>
    /// Adds a Gauss point's share to three rows of each corner's results, and to the loads of a unit free strain.
    /// </summary>
    public void AddPoint(
        Span<double> recovery,
        int firstResult,
        Span<double> loads,
        int point,
        double weight,
        Span<double> strains
    )
    {
        const int N = FlatQuad.Freedoms;
        for (int corner = 0; corner < 4; corner++)
        {
            Span<double> rows = recovery.Slice(((ShellElement.Resultants * corner) + firstResult) * N, 3 * N);
            AddResultants(rows, FlatQuad.Extrapolation(corner, point), strains);
        }

        Dense.AddScaled(loads, weight * BiaxialRigidity, strains.Row(0, N));
        Dense.AddScaled(loads, weight * BiaxialRigidity, strains.Row(1, N));
    }
}
