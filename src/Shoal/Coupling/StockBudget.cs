using Shoal.Stocks;

namespace Shoal.Coupling;

/// <summary>The energy budget of one fish, with the water that it lives in, ready to be raised to a stock.</summary>
/// <param name="Label">Which budget it is, and what is added to every temperature.</param>
/// <param name="Fish">The budget.</param>
/// <param name="UnassimilatedShare">The share of the prey's energy that the fish cannot use; NaN if it varies.</param>
/// <param name="Temperatures">Null for Kirby's budget, which has no temperature term.</param>
internal sealed record StockBudget(
    BudgetLabel Label, IFishBudget Fish, double UnassimilatedShare, StockTemperatures? Temperatures)
{
    public static StockBudget Of(KirbyBudget kirby) =>
        new(BudgetLabel.Kirby, kirby, 1 - kirby.Assimilation.Average, null);

    public StockBudget Warmed(double byC) => this with { Label = Label with { WarmingC = byC } };

    /// <summary>What each class eats in each region and period. The field is for one thread.</summary>
    public ConsumptionField Field(Assessment stock, ConsumptionOptions options)
    {
        if (Fish is KirbyBudget kirby)
        {
            return ConsumptionField.Of(stock, kirby, options);
        }

        Temperatures!.RequireSeasonsOf(stock);
        var intakes = new IntakesByTemperature(stock.Classes, Fish);
        return new ConsumptionField(
            stock,
            options,
            (period, region) =>
                intakes.At(Temperatures.At(stock.Periods[period], stock.Regions[region]) + Label.WarmingC),
            Fish.FollowsGrowth);
    }

    public StockEstimate Estimate(string name, string species, Assessment stock, ConsumptionOptions options)
    {
        var tally = new ConsumptionTally(Field(stock, options));
        return new StockEstimate(name, species, Label, tally.Result(Fish as KirbyBudget))
        {
            Sensitivity = Fish is KirbyBudget kirby ? KirbySensitivity.Rank(tally, kirby) : [],
            UnassimilatedShare = UnassimilatedShare,
            MortalitySource = stock.MortalitySource,
            Format = stock.Format,
        };
    }
}
