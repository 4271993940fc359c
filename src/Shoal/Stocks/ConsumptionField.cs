namespace Shoal.Stocks;

/// <summary>What each age class eats in each region and period: intake times numbers times time.</summary>
internal sealed class ConsumptionField
{
    private readonly Func<int, int, Intake[]> _intakes;
    private readonly double[]? _mortality;
    private readonly bool _blendsWithNextClass;

    /// <param name="stock">The numbers.</param>
    /// <param name="options">Prey energy, the factor on numbers and the rule for deaths.</param>
    /// <param name="intakes">For a period and region, the intake of each of the assessment's classes.</param>
    /// <param name="followsGrowth">Whether the intakes already average over the period's growth.</param>
    public ConsumptionField(
        Assessment stock, ConsumptionOptions options, Func<int, int, Intake[]> intakes, bool followsGrowth)
    {
        (Stock, Options, _intakes) = (stock, options, intakes);
        _blendsWithNextClass = options.Deaths == DeathsInPeriod.Growing && !followsGrowth;
        if (options.Deaths != DeathsInPeriod.Ignore)
        {
            _mortality = stock.TotalMortality ?? throw new InputException(
                $"Deaths within a period cannot be counted: {stock.MortalitySource}.");
        }
    }

    public Assessment Stock { get; }

    public ConsumptionOptions Options { get; }

    /// <summary>False where only the sums over ages are right, because the maturity ogive is unknown.</summary>
    public bool ResolvesAges { get; private init; } = true;

    public static ConsumptionField Of(Assessment stock, KirbyBudget budget, ConsumptionOptions options)
    {
        if (!stock.HasMaturity)
        {
            return FromAdultBiomass(stock, budget, options);
        }

        var intakes = new Intake[stock.Classes.Count];
        for (int i = 0; i < intakes.Length; i++)
        {
            intakes[i] = new Intake(budget.JoulesEatenPerDay(stock.Classes[i]));
        }

        return new ConsumptionField(stock, options, (_, _) => intakes, followsGrowth: false);
    }

    /// <summary>
    /// The intake of each of the assessment's classes, in the order of <see cref="Assessment.Classes"/>.
    /// </summary>
    public Intake[] Intakes(int period, int region) => _intakes(period, region);

    /// <summary>Tonnes of prey that each of a period's classes eats in a region, in the order of its numbers.</summary>
    public CaseValues[] PreyT(int period, int region)
    {
        Intake[] intakes = Intakes(period, region);
        var prey = new CaseValues[Stock.ClassesPerPeriod];
        for (int slot = 0; slot < prey.Length; slot++)
        {
            int own = Stock.Periods[period].FirstClass + slot;
            (double asOwn, double asNext) = FishDays(period, region, slot);
            prey[slot] = Tonnes(
                intakes[own].JoulesPerDay.Times(asOwn).Plus(intakes[Stock.Classes[own].Next].JoulesPerDay, asNext));
        }

        return prey;
    }

    /// <summary>The prey behind the joules that the assessed numbers eat.</summary>
    public CaseValues Tonnes(CaseValues joules) =>
        joules.Times(Options.NumbersFactor).Over(Options.PreyJoulesPerGram).Times(1e-6);

    /// <summary>Fish-days that a class spends eating its own ration, and the next class's.</summary>
    public (double AsOwn, double AsNext) FishDays(int period, int region, int slot)
    {
        double fishDays = Stock.Numbers(period, region)[slot] * Stock.Periods[period].Days;
        if (_mortality is null)
        {
            return (fishDays, 0);
        }

        // The integrals of exp(-Z s) and s exp(-Z s) over the period, by their series where Z is small.
        double z = _mortality[Stock.Offset(period, region) + slot];
        bool small = z < 1e-4;
        double alive = small ? 1 - (z / 2) + (z * z / 6) : (1 - Math.Exp(-z)) / z;
        double late = small ? 0.5 - (z / 3) + (z * z / 8) : (alive - Math.Exp(-z)) / z;
        return _blendsWithNextClass ? (fishDays * (alive - late), fishDays * late) : (fishDays * alive, 0);
    }

    // Spawning is proportional to mature weight, so any ogive that gives the adult biomass gives the right total.
    private static ConsumptionField FromAdultBiomass(Assessment stock, KirbyBudget budget, ConsumptionOptions options)
    {
        if (stock.AdultBiomassT is not { } adults || options.Deaths != DeathsInPeriod.Ignore)
        {
            throw new InputException(
                "Maturity at age is needed and was not found. Give it with --maturity: a .par file, "
                + "or a table with the columns age and maturity.");
        }

        CaseValues[] immature = [.. stock.Classes.Select(fish => budget.JoulesEatenPerDay(fish with { Maturity = 0 }))];
        CaseValues[] mature = [.. stock.Classes.Select(fish => budget.JoulesEatenPerDay(fish with { Maturity = 1 }))];
        return new ConsumptionField(stock, options, Blend, followsGrowth: false) { ResolvesAges = false };

        Intake[] Blend(int period, int region)
        {
            double biomass = stock.BiomassT(period, region);
            double share = biomass > 0 ? adults[(period * stock.Regions.Count) + region] / biomass : 0;
            var intakes = new Intake[mature.Length];
            for (int i = 0; i < intakes.Length; i++)
            {
                intakes[i] = new Intake(immature[i].Times(1 - share).Plus(mature[i], share));
            }

            return intakes;
        }
    }
}
