using System.Numerics;
using System.Runtime.CompilerServices;

namespace Shoal.Statistics;

/// <summary>
/// Linear algebra in place on spans, with matrices stored by row. The mixed models factor a tiny matrix for each fish
/// at each step, where a library's matrix objects would cost far more than the arithmetic.
/// </summary>
internal static class Dense
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Vector<double> lanes = Vector<double>.Zero;
        int i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            lanes += new Vector<double>(a[i..]) * new Vector<double>(b[i..]);
        }

        double sum = Vector.Sum(lanes);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>target += factor * source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        int i = 0;
        for (; i <= target.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(target[i..]) + factor * new Vector<double>(source[i..])).CopyTo(target[i..]);
        }

        for (; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(Span<double> values, double factor)
    {
        foreach (ref double value in values)
        {
            value *= factor;
        }
    }

    /// <summary>
    /// Replaces the lower triangle of a symmetric matrix by its Cholesky factor, and returns the log of the matrix's
    /// determinant: not finite unless the matrix is positive definite.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Cholesky(Span<double> matrix, int size)
    {
        double logDeterminant = 0, product = 1;
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double sum = matrix[i * size + j];
                for (int k = 0; k < j; k++)
                {
                    sum -= matrix[i * size + k] * matrix[j * size + k];
                }

                matrix[i * size + j] = j < i ? sum / matrix[j * size + j] : Math.Sqrt(sum);
            }

            // One logarithm serves many pivots, as long as their product stays in range.
            product *= matrix[i * size + i];
            if (product is > 1e100 or < 1e-100)
            {
                (logDeterminant, product) = (logDeterminant + Math.Log(product), 1);
            }
        }

        return 2 * (logDeterminant + Math.Log(product));
    }

    /// <summary>Solves L x = b in place, for the lower triangle L of <paramref name="factor"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SolveLower(ReadOnlySpan<double> factor, Span<double> vector)
    {
        int size = vector.Length;
        for (int i = 0; i < size; i++)
        {
            double sum = vector[i];
            for (int k = 0; k < i; k++)
            {
                sum -= factor[i * size + k] * vector[k];
            }

            vector[i] = sum / factor[i * size + i];
        }
    }

    /// <summary>The inverse of L L', for the lower triangle L of <paramref name="factor"/>.</summary>
    public static double[] InverseFromCholesky(ReadOnlySpan<double> factor, int size)
    {
        double[] solved = Identity(size), inverse = new double[size * size];
        for (int i = 0; i < size; i++)
        {
            SolveLower(factor, solved.AsSpan(i * size, size));
            for (int j = 0; j <= i; j++)
            {
                inverse[i * size + j] = inverse[j * size + i] =
                    Dot(solved.AsSpan(i * size, size), solved.AsSpan(j * size, size));
            }
        }

        return inverse;
    }

    public static double[] Multiply(ReadOnlySpan<double> square, ReadOnlySpan<double> vector)
    {
        double[] product = new double[vector.Length];
        for (int i = 0; i < product.Length; i++)
        {
            product[i] = Dot(square.Slice(i * vector.Length, vector.Length), vector);
        }

        return product;
    }

    public static double[] Identity(int size)
    {
        double[] matrix = new double[size * size];
        for (int i = 0; i < size; i++)
        {
            matrix[i * size + i] = 1;
        }

        return matrix;
    }

    public static double[] Ones(int length)
    {
        double[] ones = new double[length];
        Array.Fill(ones, 1);
        return ones;
    }
}
