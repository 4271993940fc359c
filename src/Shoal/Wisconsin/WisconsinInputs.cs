namespace Shoal.Wisconsin;

/// <summary>The input series of a run, as users of Fish Bioenergetics 4.0 keep them.</summary>
/// <param name="Temperature">°C.</param>
/// <param name="Diet">Each prey's share of the diet by weight.</param>
/// <param name="PreyEnergy">Each prey's J/g.</param>
internal sealed record WisconsinInputs(DaySeries Temperature, DaySeries Diet, DaySeries PreyEnergy)
{
    /// <summary>Each prey's indigestible share.</summary>
    public DaySeries? Indigestible { get; init; }

    /// <summary>The fish's own J/g.</summary>
    public DaySeries? PredatorEnergy { get; init; }

    /// <summary>
    /// The shares that die of natural causes and of fishing over each span of days with the same value.
    /// </summary>
    public DaySeries? Mortality { get; init; }

    /// <summary>The share of weight shed each day.</summary>
    public DaySeries? Spawning { get; init; }

    /// <summary>
    /// Whether to leave out the small cross term that Fish Bioenergetics 4.0 adds to the two mortalities.
    /// </summary>
    public bool ExactMortality { get; init; }

    /// <summary>The conditions of each day from the first to the last, both included.</summary>
    public WisconsinDay[] Days(int firstDay, int lastDay)
    {
        foreach (DaySeries? series in new[]
        {
            Temperature,
            Diet,
            PreyEnergy,
            Indigestible,
            PredatorEnergy,
            Mortality,
            Spawning,
        })
        {
            series?.RequireCovers(firstDay, lastDay);
        }

        int[] energyColumns = ColumnsOfPrey(PreyEnergy);
        int[] indigestibleColumns = Indigestible is null ? [] : ColumnsOfPrey(Indigestible);
        var days = new WisconsinDay[lastDay - firstDay + 1];
        double[] natural = DailyRates(0, firstDay, days.Length), fishing = DailyRates(1, firstDay, days.Length);
        for (int i = 0; i < days.Length; i++)
        {
            int day = firstDay + i;
            days[i] = new WisconsinDay(Temperature.Linear(0, day), OverDiet(PreyEnergy, energyColumns, day))
            {
                IndigestibleShare = Indigestible is null ? 0 : OverDiet(Indigestible, indigestibleColumns, day),
                SpawnedShare = Spawning?.Held(0, day) ?? 0,
                BodyJoulesPerGram = PredatorEnergy?.Linear(0, day) ?? 0,
                EveningBodyJoulesPerGram = PredatorEnergy?.Linear(0, day + 1),
                Mortality = natural[i] + fishing[i] + (ExactMortality ? 0 : natural[i] * fishing[i]),
            };
        }

        return days;
    }

    /// <summary>
    /// For each prey of the diet, its column in another series: by name where the names agree, else by place.
    /// </summary>
    public int[] ColumnsOfPrey(DaySeries other)
    {
        int[] byName = Array.ConvertAll(Diet.Names, prey =>
            Array.FindIndex(other.Names, name => name.Equals(prey, StringComparison.OrdinalIgnoreCase)));
        if (!byName.Contains(-1))
        {
            return byName;
        }

        bool inSameOrder = other.Names.Length == byName.Length
            && byName.Index().All(prey => prey.Item < 0 || prey.Item == prey.Index);
        return inSameOrder ? [.. Enumerable.Range(0, byName.Length)] : throw new InputException(
            $"The prey of {other.Source} ({string.Join(", ", other.Names)}) do not match those of {Diet.Source} "
            + $"({string.Join(", ", Diet.Names)}).");
    }

    private double OverDiet(DaySeries byPrey, int[] columns, int day)
    {
        double sum = 0;
        for (int prey = 0; prey < columns.Length; prey++)
        {
            sum += Diet.Linear(prey, day) * byPrey.Linear(columns[prey], day);
        }

        return sum;
    }

    // A share dies over a whole span, so the daily rate depends on how many simulated days the span has.
    private double[] DailyRates(int cause, int firstDay, int count)
    {
        double[] rates = new double[count];
        for (int start = 0, end = 0; Mortality is not null && start < count; start = end)
        {
            double share = Mortality.Held(cause, firstDay + start);
            while (end < count && Mortality.Held(cause, firstDay + end) == share)
            {
                end++;
            }

            rates.AsSpan(start..end).Fill(-Math.Log(1 - share) / (end - start));
        }

        return rates;
    }
}
