using System.Globalization;

namespace Shoal.Benchmarks.Cohorts;

/// <summary>What the benchmarks on the king salmon trial share.</summary>
internal static class SalmonTrial
{
    public const string File = "cohort/data/king_salmon_long.csv";
    public const string Out = "fit";

    public static string[] FitArguments(string trial) =>
        ["cohort", "fit", trial, "--logistic", "--no-report", "--quiet", "--out", Out];

    public static double[] Numbers(string text) =>
        Array.ConvertAll(text.Split(' '), number => double.Parse(number, CultureInfo.InvariantCulture));
}
