using Shoal.Statistics;

namespace Shoal.Coupling.Trials;

/// <summary>A cohort on one day. The statistics cover its living fish, and are NaN if it has too few.</summary>
/// <param name="Fish">The fish that the statistics rest on.</param>
/// <param name="Starved">Fish of the trial that would have starved by this day.</param>
/// <param name="Unserved">Fish of the trial that lack a first mass or, by this day, a feeding level.</param>
internal sealed record CohortSize(int Fish, int Starved, int Unserved)
{
    public double MeanG { get; private init; } = double.NaN;

    public double SdG { get; private init; } = double.NaN;

    public double TenthPercentileG { get; private init; } = double.NaN;

    public double MedianG { get; private init; } = double.NaN;

    public double NinetiethPercentileG { get; private init; } = double.NaN;

    /// <summary>The mean gain since the first census.</summary>
    public double GainG { get; private init; } = double.NaN;

    /// <summary>The mean gross energy of a fish's feed since the first census.</summary>
    public double EatenJ { get; private init; } = double.NaN;

    public double ShareAtTarget { get; private init; } = double.NaN;

    public double CvPercent => 100 * SdG / MeanG;

    public static CohortSize Of(IReadOnlyList<ProjectedFish> fish, double? targetG)
    {
        List<ProjectedFish> living = [.. fish.Where(one => one.MassG > 0)];
        var counts = new CohortSize(
            living.Count, fish.Count(one => one.MassG == 0), fish.Count(one => double.IsNaN(one.MassG)));
        double[] masses = Descriptive.Sorted([.. living.Select(one => one.MassG)]);
        return living.Count == 0 ? counts : counts with
        {
            MeanG = Descriptive.Mean(masses),
            SdG = Descriptive.StandardDeviation(masses),
            TenthPercentileG = Descriptive.QuantileOfSorted(masses, 0.1),
            MedianG = Descriptive.QuantileOfSorted(masses, 0.5),
            NinetiethPercentileG = Descriptive.QuantileOfSorted(masses, 0.9),
            GainG = living.Average(one => one.MassG - one.StartG),
            EatenJ = living.Average(one => one.EatenJ),
            ShareAtTarget = targetG is null ? double.NaN : (double)masses.Count(g => g >= targetG) / masses.Length,
        };
    }

    /// <summary>Each statistic, moved this share of the way to another cohort's. The counts stay.</summary>
    public CohortSize Towards(CohortSize other, double share)
    {
        double Between(Func<CohortSize, double> value) => value(this) + (share * (value(other) - value(this)));
        return this with
        {
            MeanG = Between(size => size.MeanG),
            SdG = Between(size => size.SdG),
            TenthPercentileG = Between(size => size.TenthPercentileG),
            MedianG = Between(size => size.MedianG),
            NinetiethPercentileG = Between(size => size.NinetiethPercentileG),
            GainG = Between(size => size.GainG),
            EatenJ = Between(size => size.EatenJ),
            ShareAtTarget = Between(size => size.ShareAtTarget),
        };
    }
}

/// <summary>A fish at one census. Its mass is 0 once it has starved, and NaN if it cannot be followed.</summary>
internal readonly record struct ProjectedFish(double StartG, double MassG, double EatenJ);
