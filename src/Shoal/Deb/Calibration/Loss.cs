using System.Runtime.CompilerServices;

namespace Shoal.Deb.Calibration;

/// <summary>The loss functions of Marques et al. (2019).</summary>
internal enum Loss
{
    SymmetricBounded,
    SymmetricUnbounded,
}

internal static class LossFunctions
{
    public static string Label(this Loss loss) => loss == Loss.SymmetricBounded ? "sb" : "su";

    /// <summary>Turns one set's predictions into residuals whose squares add up to its loss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ToResiduals(
        this Loss loss, ReadOnlySpan<double> data, ReadOnlySpan<double> weights, Span<double> predictions)
    {
        double dataSum = 0, predictedSum = 0;
        for (int i = 0; i < data.Length; i++)
        {
            dataSum += data[i];
            predictedSum += predictions[i];
        }

        double d = dataSum / data.Length, p = predictedSum / data.Length;
        double scale = loss == Loss.SymmetricBounded ? 1 / (d * d + p * p) : 1 / (d * d) + 1 / (p * p);
        for (int i = 0; i < data.Length; i++)
        {
            predictions[i] = Math.Sqrt(weights[i] * scale) * (predictions[i] - data[i]);
        }
    }

    public static double SumOfSquares(ReadOnlySpan<double> residuals)
    {
        double sum = 0;
        foreach (double residual in residuals)
        {
            sum += residual * residual;
        }

        return sum;
    }
}
