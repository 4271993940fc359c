using Shoal.Stocks;

namespace Shoal.Formats.StockSynthesis;

/// <summary>Numbers at age in the years of the fit, at the start and in the middle of each season.</summary>
internal sealed class SynthesisNumbers
{
    private const double FishPerUnit = 1000;

    private readonly SynthesisTable _table;
    private readonly Dictionary<Key, double[]> _start = [], _middle = [];
    private readonly int _seasons;

    public SynthesisNumbers(SynthesisTable table, int seasons)
    {
        (_table, _seasons) = (table, seasons);
        (int area, int morph, int year) = (table.Column("Area"), table.Column("Morph"), table.Column("Yr", "Year"));
        (int season, int moment, int era) = (table.Column("Seas"), table.Column("Beg/Mid"), table.Column("Era"));
        Ages = table.ColumnCount - era - 1;
        foreach (SynthesisTable.Row row in table.Rows.Where(row => row.Text(era) == "TIME"))
        {
            double[] fish = new double[Ages];
            for (int age = 0; age < Ages; age++)
            {
                fish[age] = FishPerUnit * row.Number(era + 1 + age);
            }

            var key = new Key(
                row.Whole(year, -100_000, 100_000),
                row.Whole(season, 1, seasons),
                row.Whole(area, 1, 10_000),
                row.Whole(morph, 1, 100_000));
            if (!(row.Text(moment) == "B" ? _start : _middle).TryAdd(key, fish))
            {
                throw row.Error("this area, morph, year and season are repeated");
            }
        }

        Areas = [.. _start.Keys.Select(key => key.Area).Distinct().Order()];
        Steps = [.. _start.Keys.Select(key => (key.Year, key.Season)).Distinct().Order()];
        RequireEveryStep();
    }

    public int Ages { get; }

    public int[] Areas { get; }

    public (int Year, int Season)[] Steps { get; }

    public StockPeriod[] Periods(double[] seasonYears, int classesPerSeason) =>
        Array.ConvertAll(Steps, step => new StockPeriod(
        step.Year,
        step.Season,
        StockPeriod.DaysPerYear * seasonYears[step.Season - 1],
        FirstClass: (step.Season - 1) * classesPerSeason));

    /// <summary>By period, area, morph and age. A morph that never lives in an area has no fish there.</summary>
    public double[] AtStart(int[] morphs) =>
        _start.Keys.Select(key => key.Morph).Except(morphs).Any()
            ? throw _table.Error("it has a morph that the table of biology lacks")
            : Flatten(_start, morphs);

    /// <summary>Z per season, from the fall in numbers over its first half; null if those are not given.</summary>
    public double[]? TotalMortality(int[] morphs)
    {
        double[] start = Flatten(_start, morphs), middle = Flatten(_middle, morphs);
        double[] mortality =
            [.. start.Zip(middle, (before, after) => before > 0 ? Math.Max(0, 2 * Math.Log(before / after)) : 0)];
        return Array.TrueForAll(mortality, double.IsFinite) ? mortality : null;
    }

    private double[] Flatten(Dictionary<Key, double[]> rows, int[] morphs)
    {
        double[] none = new double[Ages];
        return
        [
            .. from step in Steps
               from area in Areas
               from morph in morphs
               from fish in rows.GetValueOrDefault(new Key(step.Year, step.Season, area, morph), none)
               select fish,
        ];
    }

    private void RequireEveryStep()
    {
        if (Steps.Length == 0 || Ages < 1)
        {
            throw _table.Error("it has no numbers at the start of a season in the era TIME");
        }

        long series = _start.Keys.Select(key => (key.Area, key.Morph)).Distinct().Count();
        long steps = ((long)Steps[^1].Year - Steps[0].Year + 1) * _seasons;
        if (_start.Count != series * steps)
        {
            throw _table.Error(
                $"found {_start.Count} rows for the start of a season; expected {series * steps}, one for each area, "
                + $"morph and season from {Steps[0].Year} to {Steps[^1].Year}");
        }
    }

    private readonly record struct Key(int Year, int Season, int Area, int Morph);
}
