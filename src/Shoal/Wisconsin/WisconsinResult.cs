namespace Shoal.Wisconsin;

/// <summary>How a run of the Wisconsin model ended.</summary>
public enum WisconsinStatus
{
    /// <summary>The fish reached the last day, and any target was met.</summary>
    Ok,

    /// <summary>The fish ran out of energy; the totals stop on that day.</summary>
    Starved,

    /// <summary>No p meets the target; the totals are those of the p that comes closest.</summary>
    NoSolution,
}

/// <summary>The growth and consumption of one fish, and of the cohort that it stands for.</summary>
public sealed record WisconsinResult
{
    internal WisconsinResult(
        WisconsinStatus status, string? reason, double proportion, double finalGrams, double preyGrams, double joules)
    {
        (Status, Reason, Proportion) = (status, reason, proportion);
        (FinalGrams, ConsumptionGrams, ConsumptionJoules) = (finalGrams, preyGrams, joules);
    }

    /// <summary>Whether the totals answer the question asked.</summary>
    public WisconsinStatus Status { get; internal init; }

    /// <summary>Why not, or null.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The constant share p of maximum consumption; NaN where a ration was given.</summary>
    public double Proportion { get; }

    /// <summary>The weight after the last day.</summary>
    public double FinalGrams { get; }

    /// <summary>The prey that one fish eats.</summary>
    public double ConsumptionGrams { get; }

    /// <summary>The energy of that prey.</summary>
    public double ConsumptionJoules { get; }

    /// <summary>The share of the cohort that is alive after the last day.</summary>
    public double Survival { get; internal init; }

    /// <summary>The prey that the cohort eats, per fish that starts.</summary>
    public double CohortConsumptionGrams { get; internal init; }

    /// <summary>The highest p of any day.</summary>
    internal double HighestProportion { get; init; }

    /// <summary>The days that the fish lived through.</summary>
    internal int DaysLived { get; init; }
}
