using MathNet.Numerics.Distributions;

namespace Shoal.Uncertainty;

/// <summary>The distribution that a user gives for an uncertain parameter.</summary>
internal sealed class Prior
{
    public const string Forms =
        "normal(mean, sd), normal(mean, sd, min, max), lognormal(median, sd of the log), uniform(min, max), " +
        "loguniform(min, max), triangular(min, mode, max) or beta(a, b)";

    private readonly Func<double, double> _quantile;

    private Prior(string description, double median, Func<double, double> quantile) =>
        (Description, Median, _quantile) = (description, median, quantile);

    /// <summary>As it would be typed, such as <c>normal(80, 5)</c>.</summary>
    public string Description { get; }

    public double Median { get; }

    /// <summary>Null if the family is unknown or its arguments make no distribution.</summary>
    public static Prior? Of(string family, double[] arguments)
    {
        Func<double, double>? quantile = (family, arguments) switch
        {
            ("normal", [var mean, > 0 and var sd]) => p => Normal.InvCDF(mean, sd, p),
            ("normal", [var mean, > 0 and var sd, var min, var max]) => TruncatedNormal(mean, sd, min, max),
            ("lognormal", [> 0 and var median, > 0 and var sd]) => p => median * Math.Exp(Normal.InvCDF(0, sd, p)),
            ("uniform", [var min, var max]) when min < max => p => double.Lerp(min, max, p),
            ("loguniform", [> 0 and var min, var max]) when min < max => p => min * Math.Pow(max / min, p),
            ("triangular", [var min, var mode, var max]) when min <= mode && mode <= max && min < max =>
                p => Triangular.InvCDF(min, max, mode, p),
            ("beta", [> 0 and var a, > 0 and var b]) => p => Beta.InvCDF(a, b, p),
            _ => null,
        };
        return quantile is null
            ? null
            : new Prior($"{family}({string.Join(", ", arguments)})", quantile(0.5), quantile);
    }

    /// <summary>
    /// The value below which a share <paramref name="probability"/> lies; that share is inside (0, 1).
    /// </summary>
    public double Quantile(double probability) => _quantile(probability);

    private static Func<double, double>? TruncatedNormal(double mean, double sd, double min, double max)
    {
        double below = Normal.CDF(mean, sd, min), upTo = Normal.CDF(mean, sd, max);
        return upTo - below > 1e-9
            ? p => Math.Clamp(Normal.InvCDF(mean, sd, double.Lerp(below, upTo, p)), min, max)
            : null;
    }
}
