using MathNet.Numerics;

namespace Shoal.Statistics;

/// <summary>The densities and tail areas that Shoal's models and tests need.</summary>
internal static class Distributions
{
    private const double RootTwo = 1.4142135623730951;
    private const double RootTwoPi = 2.5066282746310002;

    public static double NormalDensity(double z) => Math.Exp(-0.5 * z * z) / RootTwoPi;

    /// <summary>The standard normal probability below <paramref name="z"/>, accurate far into the lower tail.</summary>
    public static double NormalBelow(double z) => 0.5 * SpecialFunctions.Erfc(-z / RootTwo);

    /// <summary>The standard normal probability of an interval, accurate in both tails.</summary>
    public static double NormalBetween(double lower, double upper) =>
        lower > 0 ? NormalBelow(-lower) - NormalBelow(-upper) : NormalBelow(upper) - NormalBelow(lower);

    public static double NormalQuantile(double probability) => -RootTwo * SpecialFunctions.ErfcInv(2 * probability);

    public static double ChiSquareAbove(double value, int degreesOfFreedom) =>
        value <= 0 ? 1 : SpecialFunctions.GammaUpperRegularized(degreesOfFreedom / 2.0, value / 2);

    /// <summary>The inverse of the logit.</summary>
    public static double Logistic(double logOdds) => 1 / (1 + Math.Exp(-logOdds));
}
