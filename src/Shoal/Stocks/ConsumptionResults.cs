namespace Shoal.Stocks;

/// <summary>Every stock's consumption by every budget, with the ensembles and sums that they make.</summary>
internal sealed class ConsumptionResults
{
    /// <param name="estimates">For each stock, its budgets in the same order.</param>
    /// <param name="asEnsembles">
    /// Whether the assessments of one species are alternatives, and not stocks that add up.
    /// </param>
    /// <param name="fillEarlyYears">Whether a stock that starts late enters the sum with its mean until then.</param>
    public ConsumptionResults(IReadOnlyList<StockEstimate> estimates, bool asEnsembles, bool fillEarlyYears)
    {
        Estimates = estimates;
        foreach (IGrouping<BudgetLabel, StockEstimate> budget in estimates.GroupBy(estimate => estimate.Budget))
        {
            List<StockGroup> groups =
            [
                .. budget.GroupBy(one => asEnsembles ? one.Species : one.Stock)
                    .Select(group => new StockGroup(group.Key, [.. group])),
            ];
            List<StockSum> sums = groups.Count > 1
                ? StockSum.ByYear(groups.ConvertAll(group => (group.Name, group.Years)), fillEarlyYears)
                : [];
            Budgets.Add(new BudgetResults(budget.Key, groups, sums));
        }
    }

    public IReadOnlyList<StockEstimate> Estimates { get; }

    public List<BudgetResults> Budgets { get; } = [];

    public IEnumerable<StockGroup> Groups => Budgets.SelectMany(budget => budget.Groups);
}

/// <summary>All the stocks by one budget.</summary>
/// <param name="Label">The budget.</param>
/// <param name="Groups">The stocks.</param>
/// <param name="Sums">Their sum in each year that they share; empty for a single stock.</param>
internal sealed record BudgetResults(BudgetLabel Label, List<StockGroup> Groups, List<StockSum> Sums)
{
    /// <summary>The mean year of the one stock or of the sum; null if the stocks share no year.</summary>
    public MeanYear? Mean { get; } =
        Groups.Count == 1 ? Groups[0].Mean : Sums.Count > 0 ? MeanYear.Of(Sums.ConvertAll(sum => sum.Total)) : null;
}
