namespace Shoal.Statistics;

/// <summary>Sample statistics as R defines them. One that the sample is too small for is NaN.</summary>
internal static class Descriptive
{
    public static double Mean(ReadOnlySpan<double> values)
    {
        if (values.IsEmpty)
        {
            return double.NaN;
        }

        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        // The second pass removes the rounding of the first, so that equal values give exactly that value.
        double mean = sum / values.Length, leftOver = 0;
        foreach (double value in values)
        {
            leftOver += value - mean;
        }

        return double.IsFinite(mean) ? mean + leftOver / values.Length : mean;
    }

    /// <summary>With the divisor n - 1.</summary>
    public static double Variance(ReadOnlySpan<double> values) => Covariance(values, values);

    public static double StandardDeviation(ReadOnlySpan<double> values) => Math.Sqrt(Variance(values));

    /// <summary>With the divisor n - 1.</summary>
    public static double Covariance(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(y.Length, x.Length);
        double meanX = Mean(x), meanY = Mean(y), sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += (x[i] - meanX) * (y[i] - meanY);
        }

        return x.Length < 2 ? double.NaN : sum / (x.Length - 1);
    }

    /// <summary>Pearson's r; NaN if either sample is constant.</summary>
    public static double Correlation(ReadOnlySpan<double> x, ReadOnlySpan<double> y) =>
        Covariance(x, y) / (StandardDeviation(x) * StandardDeviation(y));

    /// <summary>The moment coefficient m3 / m2^1.5.</summary>
    public static double Skewness(ReadOnlySpan<double> values)
    {
        double mean = Mean(values), second = 0, third = 0;
        foreach (double value in values)
        {
            double deviation = value - mean;
            second += deviation * deviation;
            third += deviation * deviation * deviation;
        }

        return third / values.Length / Math.Pow(second / values.Length, 1.5);
    }

    public static double Median(ReadOnlySpan<double> values) => Quantile(values, 0.5);

    /// <summary>R's default quantile (type 7 of Hyndman and Fan 1996) of values in any order.</summary>
    public static double Quantile(ReadOnlySpan<double> values, double probability) =>
        QuantileOfSorted(Sorted(values), probability);

    /// <summary>As <see cref="Quantile"/>, for several quantiles of one sample. A NaN in it gives NaN.</summary>
    public static double QuantileOfSorted(ReadOnlySpan<double> ascending, double probability)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(probability);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(probability, 1);
        if (ascending.IsEmpty || double.IsNaN(ascending[0]))
        {
            return double.NaN;
        }

        double position = probability * (ascending.Length - 1);
        int below = (int)position;
        return position == below || ascending[below] == ascending[below + 1]
            ? ascending[below]
            : double.Lerp(ascending[below], ascending[below + 1], position - below);
    }

    /// <summary>An ascending copy, with any NaN first.</summary>
    public static double[] Sorted(ReadOnlySpan<double> values)
    {
        double[] sorted = values.ToArray();
        Array.Sort(sorted);
        return sorted;
    }
}
