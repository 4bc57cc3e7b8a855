using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Tests.Solver;

internal sealed class BlockLanczosTests
{
    // The operator is H·D·H with a reflection H, so its eigenvalues are those of the diagonal D. They come in pairs.
    [Test]
    public void A_rounded_basis_finds_known_eigenvalues_as_well_as_a_full_one(
        [Values(BasisBlock.FewestRowsToRound - 1, BasisBlock.FewestRowsToRound + 1)] int size
    )
    {
        const int Wanted = 12;
        static double Eigenvalue(int index) => Math.Pow(1 + (index / 2), -1.5);
        using var lanczos = new BlockLanczos(size, Wanted, 2);
        double[] column = new double[size];
        void Reflect()
        {
            double twiceMean = 2 * column.Average();
            column = Array.ConvertAll(column, value => value - twiceMean);
        }

        while (!lanczos.IsDone)
        {
            for (int n = 0; n < VectorBlock.Width; n++)
            {
                column = [.. column.Select((_, row) => lanczos.Source[row, n])];
                Reflect();
                column = [.. column.Select((value, row) => Eigenvalue(row) * value)];
                Reflect();
                for (int row = 0; row < size; row++)
                {
                    lanczos.Product[row, n] = column[row];
                }
            }

            lanczos.Advance(default);
        }

        Assert.That(
            lanczos.Eigenvalues,
            Is.EqualTo(Enumerable.Range(0, Wanted).Select(Eigenvalue)).Within(1e-4).Percent
        );
    }
}
