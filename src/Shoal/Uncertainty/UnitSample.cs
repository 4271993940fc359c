using System.Numerics;
using Shoal.Numerics;

namespace Shoal.Uncertainty;

/// <summary>Seeded points that fill the open unit cube evenly, indexed by dimension and then by draw.</summary>
internal static class UnitSample
{
    private const int Bits = 32;

    /// <summary>In each dimension, one point falls in each of the equal strata (McKay et al. 1979).</summary>
    public static double[][] LatinHypercube(int dimensions, int draws, long seed) =>
    [
        .. Enumerable.Range(0, dimensions).Select(dimension =>
        {
            var random = new SeededRandom(seed, dimension);
            double[] points = [.. Enumerable.Range(0, draws).Select(stratum => (stratum + random.Uniform()) / draws)];
            random.Shuffle<double>(points);
            return points;
        }),
    ];

    /// <summary>
    /// Sobol's sequence with a random digital shift. The free initial direction numbers are seeded draws, so no table
    /// limits the dimensions. It is most even when the number of draws is a power of two.
    /// </summary>
    public static double[][] Sobol(int dimensions, int draws, long seed) =>
    [
        .. PrimitivePolynomials().Prepend(1u).Take(dimensions).Select((polynomial, dimension) =>
        {
            var random = new SeededRandom(seed, dimension);
            uint[] directions = Directions(polynomial, random);
            uint point = (uint)Math.ScaleB(random.Uniform(), Bits);
            double[] points = new double[draws];
            for (int draw = 0; draw < draws; draw++)
            {
                points[draw] = Math.ScaleB(point + 0.5, -Bits);
                point ^= directions[BitOperations.TrailingZeroCount(draw + 1)];
            }

            return points;
        }),
    ];

    private static uint[] Directions(uint polynomial, SeededRandom random)
    {
        int degree = BitOperations.Log2(polynomial);
        uint[] directions = new uint[Bits];
        for (int i = 0; i < Bits; i++)
        {
            if (degree == 0 || i < degree)
            {
                uint odd = degree == 0 ? 1 : (2 * (uint)random.Index(1 << i)) + 1;
                directions[i] = odd << (Bits - 1 - i);
                continue;
            }

            directions[i] = directions[i - degree] >> degree;
            for (int back = 1; back <= degree; back++)
            {
                directions[i] ^= ((polynomial >> (degree - back)) & 1) * directions[i - back];
            }
        }

        return directions;
    }

    /// <summary>Polynomials over GF(2), as bits, modulo which x has the greatest possible order.</summary>
    private static IEnumerable<uint> PrimitivePolynomials()
    {
        for (uint polynomial = 3; ; polynomial += 2)
        {
            uint top = 1u << BitOperations.Log2(polynomial), power = 1, order = 0;
            do
            {
                power <<= 1;
                power ^= (power & top) != 0 ? polynomial : 0;
                order++;
            }
            while (power != 1);

            if (order == top - 1)
            {
                yield return polynomial;
            }
        }
    }
}
