using Shoal.Cli.Hosting;
using Shoal.Coupling;
using Shoal.Stocks;

namespace Shoal.Cli.Stocks;

/// <summary>Reads one assessment and applies every chosen budget to it.</summary>
internal sealed record StockJob(StockInput Input, ConsumptionOptions Options, IReadOnlyList<StockBudget> Budgets)
{
    public static List<StockJob> For(IReadOnlyList<StockInput> stocks, BudgetOptions budgets, Run run) =>
        [.. stocks.Zip(
            SelectionOptions.For(stocks, run), (stock, options) => new StockJob(stock, options, budgets.For(stock)))];

    public StockJobResult Execute()
    {
        List<string> notes = [];
        Assessment stock = Input.Read(notes.Add);
        try
        {
            StockEstimate[] estimates =
                [.. Budgets.Select(budget => budget.Estimate(Input.Name, Input.Species, stock, Options))];
            return new StockJobResult(estimates, [.. stock.Warnings], [.. notes]);
        }
        catch (InputException unusable)
        {
            throw new InputException($"{Input.Name}: {unusable.Message}", unusable);
        }
    }
}

internal sealed record StockJobResult(StockEstimate[] Estimates, string[] Warnings, string[] Notes);
