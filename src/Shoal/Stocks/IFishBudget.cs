namespace Shoal.Stocks;

/// <summary>The energy budget of one fish: what the mean fish of an age class eats in a day.</summary>
internal interface IFishBudget
{
    /// <summary>
    /// Whether an intake is the mean over a period of growth, and not the rate at the period's start.
    /// </summary>
    bool FollowsGrowth { get; }

    Intake Intake(AgeClass fish, double temperatureC);
}

/// <summary>What one fish eats.</summary>
/// <param name="JoulesPerDay">The energy of the prey swallowed; NaN if the budget has no answer.</param>
/// <param name="FeedingLevel">The share of the most that the fish can eat; NaN if the budget has no such limit.</param>
/// <param name="Limit">Why the budget cannot serve this class as assessed, and what stands in; null if it can.</param>
internal readonly record struct Intake(CaseValues JoulesPerDay, double FeedingLevel = double.NaN, string? Limit = null);
