using Shoal.Cli.Hosting;
using Shoal.Reports.Stocks;
using Shoal.Stocks;

namespace Shoal.Cli.Stocks;

/// <summary>What a run says, warns of and declares about its stocks.</summary>
internal static class StockSummary
{
    public static void AddTo(Run run, ConsumptionResults results)
    {
        foreach (StockEstimate estimate in results.Estimates)
        {
            Warn(run, estimate);
        }

        if (results.Budgets[0].Mean is null)
        {
            run.Warn("The stocks have no whole year in common, so they are not summed. See --fill-early-years.");
        }

        foreach (string sentence in StockSentences.Of(results))
        {
            run.Say(sentence);
        }

        MeanYear? first = results.Budgets[0].Mean;
        run.Headline("prey_t_per_year", first?.PreyT.Average ?? double.NaN, "t/year");
        run.Headline("energy_gj_per_year", first?.EnergyGJ.Average ?? double.NaN, "GJ/year");
        run.Headline("biomass_t", first?.BiomassT ?? double.NaN, "t");
        run.Headline("qb_per_year", first?.PreyPerBiomass.Average ?? double.NaN, "1/year");
        foreach (BudgetResults other in results.Budgets.Skip(1))
        {
            string name = other.Label.Name + (other.Label.WarmingC == 0 ? "" : "_warmed");
            run.Headline($"prey_t_per_year_{name}", other.Mean?.PreyT.Average ?? double.NaN, "t/year");
        }
    }

    private static void Warn(Run run, StockEstimate estimate)
    {
        StockConsumption stock = estimate.Consumption;
        foreach (YearConsumption year in stock.ByYear.Where(year => !year.IsComplete))
        {
            run.Warn(
                $"{estimate.Stock}: {year.Year} is incomplete ({year.Days:F0} days), so it has no yearly consumption.");
        }

        if (double.IsNaN(stock.ByAge[0].PreyT.Average))
        {
            run.Warn(
                $"{estimate.Stock}: there is no .par beside the report, so maturity at age is unknown. Totals "
                + "come from its adult biomass; for results by age give --maturity.");
        }

        CaseValues prey = stock.Mean().PreyT;
        if (prey.Average < prey.Min || prey.Average > prey.Max)
        {
            run.Warn(
                $"{estimate.Stock}: the average case lies outside the extreme cases. Set min.u, max.PED and the "
                + "like to match.");
        }

        foreach (string limit in StockSentences.Limits(estimate))
        {
            run.Warn(limit);
        }
    }
}
