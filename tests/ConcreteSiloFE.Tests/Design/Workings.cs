using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Tests.Design;

/// <summary>Reads the working of a check as a checker with a calculator would.</summary>
internal static class Workings
{
    private const int PrintedDigits = 6;

    /// <summary>Symbols that need no step: the materials, and the constants of a clause or annex.</summary>
    private static readonly HashSet<string> Known =
    [
        "f_ck",
        "f_cd",
        "f_ctm",
        "f_ctk",
        "f_ctd",
        "f_yk",
        "f_yd",
        "E_s",
        "E_cm",
        "nu",
        "eta",
        "varphi",
        "n_p",
        "epsilon_c2",
        "epsilon_cu2",
        "epsilon_cs",
        "gamma_cE",
        "d_g",
        "C_Rd_c",
        "c_min",
        "c_w",
        "cot_theta_0",
        "mu",
        "k",
        "k_1",
        "k_2",
        "k_3",
        "k_4",
        "k_t",
        "k_x",
        "k_max",
        "beta_0",
        "theta_0",
        "rho_v",
        "rho_h",
        "rho_min",
        "rho_max",
        "s_0",
        "x_0",
        "w_5",
        "w_35",
        "j",
    ];

    /// <summary>What keeps the working from being followed to the utilisation.</summary>
    public static IEnumerable<string> Faults(Check check)
    {
        string where = $"{check.Title} at {check.Place}";
        List<double> printed = check.Cases is { } cases
            ? [0, 1, 2, .. cases.Columns.Select(column => cases.Sum[column.Component])]
            : [0, 1, 2];
        printed.AddRange(check.Bars.SelectMany(Numbers));
        if (check.Combination is not null && check.Cases is null)
        {
            yield return $"{where}: its forces have no table of load cases";
        }

        foreach (Step step in check.Steps)
        {
            foreach ((int i, double argument) in step.Arguments.Index())
            {
                string symbol = step.Expression!.Parameters[i].Name!;
                if (!Known.Contains(symbol) && !printed.Exists(value => IsSame(value, argument)))
                {
                    yield return $"{where}: {symbol} = {argument} in {step.Symbol} comes from nowhere";
                }
            }

            if (step.Expression is not null && Recomputed(step) is var result && !IsNear(result, step.Value))
            {
                yield return $"{where}: the inputs of {step.Symbol} give {result}, not {step.Value}";
            }

            printed.Add(step.Value);
        }

        Step? last = check.Steps.LastOrDefault();
        if (last?.Expression is null || !IsNear(Math.Min(last.Value, Check.NoResistance), check.Utilisation))
        {
            yield return $"{where}: it ends with {last?.Symbol} = {last?.Value}, not a formula for {check.Utilisation}";
        }
    }

    private static IEnumerable<double> Numbers(Phrase phrase) =>
        phrase.Values.OfType<double>().Concat(phrase.Values.OfType<Phrase>().SelectMany(Numbers));

    /// <summary>The search sums its load cases in single precision.</summary>
    private static bool IsSame(double a, double b) =>
        Math.Abs(Math.Abs(a) - Math.Abs(b)) <= (1e-5 * Math.Abs(a)) + 1e-3;

    private static bool IsNear(double a, double b) => Math.Abs(a - b) <= (0.003 * Math.Abs(b)) + 0.002;

    private static double Recomputed(Step step)
    {
        static object Printed(double value) =>
            double.Parse(
                value.ToString($"G{PrintedDigits}", System.Globalization.CultureInfo.InvariantCulture),
                System.Globalization.CultureInfo.InvariantCulture
            );
        Delegate formula = step.Expression!.Compile(preferInterpretation: true);
        return (double)formula.DynamicInvoke([.. step.Arguments.Select(Printed)])!;
    }
}
