using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Benchmarks;

/// <summary>
/// A job for Code_Aster on the mesh of an exported CalculiX deck: DKT shells under their own weight, solved by MUMPS.
/// It serves only for timing, so the joints are plain bricks, which leaves the pattern of the matrix as it is.
/// </summary>
internal static class AsterJob
{
    /// <returns>The file to give to <c>run_aster</c>.</returns>
    public static string Write(ScratchFolder folder, string deck)
    {
        List<Card> cards = Read(deck);
        string mesh = folder.Write("job.mail", string.Join('\n', Mesh(cards)) + "\n");
        string commands = folder.Write("job.comm", Commands(cards));
        string limits = $"P time_limit 3000\nP memory_limit 14000\nP ncpus {Environment.ProcessorCount}";
        return folder.Write("job.export", $"{limits}\nF comm {commands} D 1\nF mail {mesh} D 20\n");
    }

    private static List<Card> Read(string deck)
    {
        List<Card> cards = [];
        foreach (string line in File.ReadLines(deck).Where(line => !line.StartsWith("**", StringComparison.Ordinal)))
        {
            string[] fields = line.Split(',', StringSplitOptions.TrimEntries);
            if (line.StartsWith('*'))
            {
                cards.Add(new Card(fields, []));
            }
            else
            {
                cards[^1].Rows.Add(fields);
            }
        }

        return cards;
    }

    private static IEnumerable<string> Mesh(List<Card> cards)
    {
        IEnumerable<string[]> RowsOf(string keyword) =>
            cards.Where(card => card.Is(keyword)).SelectMany(card => card.Rows);
        IEnumerable<string> Block(string head, IEnumerable<string> lines) => lines.Prepend(head).Append("FINSF");
        IEnumerable<string> Elements(Card card) =>
            Block(card["TYPE"] == "S4" ? "QUAD4" : "HEXA8", card.Rows.Select(row => $"M{string.Join(" N", row)}"))
                .Concat(Block($"GROUP_MA\n{card["ELSET"]}", card.Rows.Select(row => $"M{row[0]}")));

        return Block("COOR_3D", RowsOf("*NODE").Select(row => $"N{string.Join(' ', row)}"))
            .Concat(cards.Where(card => card.Is("*ELEMENT")).SelectMany(Elements))
            .Concat(Block("GROUP_NO\nBASE", RowsOf("*BOUNDARY").Select(row => $"N{row[0]}").Distinct()))
            .Append("FIN");
    }

    private static string Commands(List<Card> cards)
    {
        string Sets(string type) =>
            string.Join(
                ", ",
                cards.Where(card => card.Is("*ELEMENT") && card["TYPE"] == type).Select(card => $"'{card["ELSET"]}'")
            );
        IEnumerable<string> sections = cards
            .Where(card => card.Is("*SHELL SECTION"))
            .Select(card => $"_F(GROUP_MA='{card["ELSET"]}', EPAIS={card.Rows[0][0]}, VECTEUR=(0.31, 0.57, 0.76))");
        (string shells, string bricks, string plates) = (Sets("S4"), Sets("C3D8"), string.Join(", ", sections));
        return $"""
            DEBUT()
            mesh = LIRE_MAILLAGE(FORMAT='ASTER', UNITE=20)
            model = AFFE_MODELE(MAILLAGE=mesh, AFFE=[
                _F(GROUP_MA=groups, PHENOMENE='MECANIQUE', MODELISATION=kind)
                for kind, groups in [('DKT', [{shells}]), ('3D', [{bricks}])] if groups])
            plates = AFFE_CARA_ELEM(MODELE=model, COQUE=[{plates}])
            concrete = DEFI_MATERIAU(ELAS=_F(E=33e6, NU=0.2, RHO=2.55))
            materials = AFFE_MATERIAU(MAILLAGE=mesh, AFFE=_F(TOUT='OUI', MATER=concrete))
            held = AFFE_CHAR_CINE(MODELE=model, MECA_IMPO=_F(GROUP_NO='BASE', DX=0, DY=0, DZ=0, DRX=0, DRY=0, DRZ=0))
            weight = AFFE_CHAR_MECA(MODELE=model, PESANTEUR=_F(GRAVITE=9.81, DIRECTION=(0, 0, -1)))
            solved = MECA_STATIQUE(
                MODELE=model, CHAM_MATER=materials, CARA_ELEM=plates, OPTION='SANS',
                EXCIT=[_F(CHARGE=held), _F(CHARGE=weight)],
                SOLVEUR=_F(METHODE='MUMPS', RESI_RELA=-1.0, POSTTRAITEMENTS='SANS'))
            CALC_CHAMP(reuse=solved, RESULTAT=solved, GROUP_MA=[{shells}], CONTRAINTE='EFGE_ELNO')
            FIN()

            """;
    }

    /// <param name="Head">The keyword, and then its options.</param>
    private sealed record Card(string[] Head, List<string[]> Rows)
    {
        public string this[string option] =>
            Head.Single(field => field.StartsWith($"{option}=", StringComparison.Ordinal))[(option.Length + 1)..];

        public bool Is(string keyword) => Head[0] == keyword;
    }
}
