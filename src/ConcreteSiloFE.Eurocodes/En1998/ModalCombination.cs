namespace ConcreteSiloFE.Eurocodes.En1998;

/// <summary>The complete quadratic combination of modal responses, EN 1998-1 4.3.3.3.2, at 5 % damping.</summary>
internal static class ModalCombination
{
    private const double Damping = 0.05;
    private const double RigidPeriod = 0.03;

    /// <summary>Der Kiureghian's coefficient for two modes of equal damping.</summary>
    public static double Correlation(double periodA, double periodB)
    {
        double r = Math.Min(periodA, periodB) / Math.Max(periodA, periodB);
        const double squared = Damping * Damping;
        return 8
            * squared
            * (1 + r)
            * Math.Pow(r, 1.5)
            / (Math.Pow(1 - (r * r), 2) + (4 * squared * r * Math.Pow(1 + r, 2)));
    }

    /// <summary>
    /// CQC with Gupta's rigid response. From the start of the plateau down to 0.03 s, a rising part of each mode
    /// follows the ground in phase, as the missing mass does, and these parts add up with their signs.
    /// </summary>
    public static double Combine(
        IReadOnlyList<double> periods,
        IReadOnlyList<double> responses,
        double missing,
        double plateauStart
    )
    {
        double[] rigid = [.. periods.Select(period => RigidShare(period, plateauStart))];
        double[] resonant =
        [
            .. responses.Select((response, mode) => Math.Sqrt(1 - (rigid[mode] * rigid[mode])) * response),
        ];
        return double.Hypot(
            Cqc(periods, resonant),
            missing + responses.Select((response, mode) => rigid[mode] * response).Sum()
        );
    }

    public static double Cqc(IReadOnlyList<double> periods, IReadOnlyList<double> responses)
    {
        double sum = 0;
        for (int i = 0; i < periods.Count; i++)
        {
            for (int j = 0; j < periods.Count; j++)
            {
                sum += Correlation(periods[i], periods[j]) * responses[i] * responses[j];
            }
        }

        return Math.Sqrt(Math.Max(sum, 0));
    }

    private static double RigidShare(double period, double plateauStart) =>
        period <= RigidPeriod ? 1
        : period >= plateauStart ? 0
        : Math.Log(plateauStart / period) / Math.Log(plateauStart / RigidPeriod);
}
