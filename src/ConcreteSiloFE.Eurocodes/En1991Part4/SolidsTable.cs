using System.Globalization;

namespace ConcreteSiloFE.Eurocodes.En1991Part4;

/// <summary>The solids of EN 1991-4 Table E.1.</summary>
internal static class SolidsTable
{
    private static readonly ImmutableArray<Dictionary<string, string>> Rows = Read();

    public static IEnumerable<string> Names => Rows.Select(row => row["name"]);

    /// <summary>Names match whatever their case, spaces and hyphens.</summary>
    public static bool SameName(string a, string b) =>
        Letters(a).Equals(Letters(b), StringComparison.OrdinalIgnoreCase);

    /// <summary>The solid on a wall of surface D1, D2 or D3, or null if the table does not list it.</summary>
    public static BulkSolid? Find(string name, string wallSurface)
    {
        if (Rows.FirstOrDefault(row => SameName(row["name"], name)) is not { } row)
        {
            return null;
        }

        double Number(string column) => double.Parse(row[column], CultureInfo.InvariantCulture);
        return new BulkSolid
        {
            Name = row["name"],
            UnitWeight = Number("gamma_u"),
            LowerUnitWeight = Number("gamma_l"),
            ReposeAngle = Number("phi_r"),
            InternalFriction = new(Number("phi_im"), Number("a_phi")),
            LateralRatio = new(Number("K_m"), Number("a_K")),
            WallFriction = new(Number("mu_" + wallSurface.ToUpperInvariant()), Number("a_mu")),
            PatchFactor = Number("C_op"),
            DustExplosion = row["dust_explosion"] == "yes",
            IsPowder =
                row["name"]
                    is "alumina"
                        or "cement"
                        or "coal powdered"
                        or "flyash"
                        or "lime hydrated"
                        or "limestone powder"
                        or "flour",
            Interlocking = row["interlocking"] == "yes",
        };
    }

    private static string Letters(string name) =>
        string.Concat(name.Where(letter => letter is not (' ' or '-' or '_')));

    private static ImmutableArray<Dictionary<string, string>> Read()
    {
        using var reader = new StreamReader(
            typeof(SolidsTable).Assembly.GetManifestResourceStream(typeof(SolidsTable), "solids.csv")!
        );
        string[] lines = reader
            .ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] columns = lines[0].Split(',');
        return
        [
            .. lines
                .Skip(1)
                .Select(line => columns.Zip(line.Split(',')).ToDictionary(cell => cell.First, cell => cell.Second)),
        ];
    }
}
