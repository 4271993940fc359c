using Shoal.Cli.Hosting;
using Shoal.Coupling;
using Shoal.Formats.Stocks;

namespace Shoal.Cli.Stocks;

/// <summary>The options that choose the budgets of one fish, and the temperatures that they work at.</summary>
internal sealed class BudgetOptions
{
    private static readonly string[] AllNames = ["kirby", "deb", "wisconsin"];

    private static readonly CommandOption<string[]> Budget = CommandOption.Texts(
        "--budget",
        "kirby|deb|wisconsin",
        "The energy budget of one fish. Several, or all, run side by side. [default: kirby]");

    private static readonly CommandOption<double?> Temperature = CommandOption.OptionalNumber(
        "--temperature",
        "C",
        "For deb and wisconsin, the water temperature in °C. [default: 26, and 18 for albacore]",
        ValueRange.WaterCelsius);

    private static readonly CommandOption<string?> Temperatures = CommandOption.Input(
        "--temperatures", "FILE", "The same from a table: temperature_c, and any of region, year, season and stock.");

    private static readonly CommandOption<double?> Warming = CommandOption.OptionalNumber(
        "--warming",
        "C",
        "Also run deb and wisconsin with this many °C added to every temperature. [default: none]",
        ValueRange.Between(-10, 10));

    private readonly Run _run;
    private readonly string[] _names;
    private readonly TemperatureTable? _table;
    private readonly DebBudgetOptions? _deb;
    private readonly WisconsinBudgetOptions? _wisconsin;

    public BudgetOptions(Run run)
    {
        (_run, _names) = (run, Names(run));
        if (run.Value(Temperature) is not null && run.Value(Temperatures) is not null)
        {
            throw new InputException("Give --temperature or --temperatures, not both.");
        }

        if (_names is ["kirby"]
            && Array.Find<CommandOption>([Temperature, Temperatures, Warming], IsGiven) is { } unused)
        {
            run.Warn(
                $"Kirby's budget has no temperature term, so {unused.Name} changes nothing. See --budget deb and "
                + "wisconsin.");
        }

        _table = run.Value(Temperatures) is { } path ? new TemperatureTable(path, run.Reading) : null;
        _deb = Uses("deb", DebBudgetOptions.Options) ? new DebBudgetOptions(run, Assumptions) : null;
        _wisconsin = Uses("wisconsin", WisconsinBudgetOptions.Options)
            ? new WisconsinBudgetOptions(run, Assumptions)
            : null;
    }

    public static CommandOption[] Options =>
        [Budget, Temperature, Temperatures, Warming, .. DebBudgetOptions.Options, .. WisconsinBudgetOptions.Options];

    public bool UsesDeb => _deb is not null;

    /// <summary>What the budgets made so far rest on, in sentences.</summary>
    public List<string> Assumptions { get; } = [];

    /// <summary>The chosen budgets for a stock, each followed by its warmed twin if there is a warming.</summary>
    public List<StockBudget> For(StockInput stock)
    {
        List<StockBudget> budgets = [];
        foreach (string name in _names)
        {
            budgets.Add(name switch
            {
                "kirby" => StockBudget.Of(KirbySettings.Budget(stock.Species, _run)),
                "deb" => _deb!.For(stock.Species, TemperaturesOf(stock)),
                _ => _wisconsin!.For(stock.Species, TemperaturesOf(stock)),
            });
            if (name != "kirby" && _run.Value(Warming) is { } warming and not 0)
            {
                budgets.Add(budgets[^1].Warmed(warming));
            }
        }

        return budgets;
    }

    private static string[] Names(Run run) => run.Value(Budget) is { Length: > 0 } given
        ?
        [
            .. given.Select(name => name.ToLowerInvariant()).SelectMany(name =>
                name == "all" ? AllNames
                : AllNames.Contains(name) ? [name]
                : throw run.Settings.Error(Budget.Key, "kirby, deb, wisconsin or all")).Distinct(),
        ]
        : ["kirby"];

    private bool IsGiven(CommandOption option) => _run.Settings.Has(option.Key);

    private bool Uses(string budget, CommandOption[] itsOptions) =>
        _names.Contains(budget) || (Array.Find(itsOptions, IsGiven) is { } stray
            ? throw new InputException($"{stray.Name} applies to --budget {budget} only.")
            : false);

    private StockTemperatures TemperaturesOf(StockInput stock)
    {
        StockTemperatures temperatures = _table?.For(stock.Name, stock.Species)
            ?? StockTemperatures.Everywhere(_run.Value(Temperature) ?? Assumed(stock.Species));
        Assumptions.Add($"The {stock.Species} live at {temperatures.Description}.");
        Assumptions.Add(
            "Raising the DEB and Wisconsin budgets to a stock is Shoal's own method. Their minimum and maximum "
            + "cases vary only the prey's energy and the numbers of fish.");
        return temperatures;
    }

    private double Assumed(string species)
    {
        double celsius = species switch
        {
            "skipjack" or "yellowfin" or "bigeye" => 26,
            "albacore" => 18,
            _ => throw new InputException(
                $"The budget needs the temperature that {species} live at: give --temperature or --temperatures."),
        };
        _run.Warn(
            $"No temperature is given, so {species} are assumed to live at {celsius} °C. Give --temperature or "
            + "--temperatures.");
        return celsius;
    }
}
