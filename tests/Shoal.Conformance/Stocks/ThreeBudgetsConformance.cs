using static Shoal.Conformance.Stocks.StockRun;

namespace Shoal.Conformance.Stocks;

public sealed class ThreeBudgetsConformance
{
    [Theory]
    [InlineData("mfcl/yft2023")]
    [InlineData("ss3/io_skipjack")]
    public void On_real_assessments_every_budget_feeds_every_class_and_its_totals_are_conserved(string folder)
    {
        using var run = new StockRun(
            Data(folder), "--species", "yellowfin", "--budget", "all", "--temperature", "26", "--deaths", "growing");

        Assert.Equal(3, run["budgets"].Count);
        Assert.All(run["by_age"], row => Assert.True(row.Number("ration_average_g_d") > 0));
        foreach (CsvRow budget in run["budgets"])
        {
            List<double> Prey(string table) =>
                [.. run[table].Where(row => row["budget"] == budget["budget"])
                    .Select(row => row.Number("q_average_t"))];

            Near.Relative(budget.Number("q_average_t"), Prey("by_year").Average(), 1e-12);
            Near.Relative(budget.Number("q_average_t"), Prey("by_age").Sum(), 1e-12);
            Near.Relative(Prey("by_year").Sum(), Prey("by_year_region").Sum(), 1e-12);
        }
    }
}
