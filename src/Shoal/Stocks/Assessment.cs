namespace Shoal.Stocks;

/// <summary>
/// What an age-structured stock assessment estimates: numbers by period, region and age, and size at age.
/// </summary>
public sealed class Assessment
{
    private const double LongestFishCm = 600;
    private const double MostKgPerCubicCm = 1e-3;
    private const double HeaviestFishKg = 100_000;
    private const double MostFishInClass = 1e20;

    private readonly double[] _numbers;

    /// <param name="periods">In order of time.</param>
    /// <param name="regions">The regions' names.</param>
    /// <param name="classes">One set for the whole year, or one set after another for the seasons.</param>
    /// <param name="numbers">Fish at the start of each period: by period, then region, then class.</param>
    internal Assessment(StockPeriod[] periods, string[] regions, AgeClass[] classes, double[] numbers)
    {
        (Periods, Regions, Classes, _numbers) = (periods, regions, classes, numbers);
        ClassesPerPeriod = numbers.Length / (periods.Length * regions.Length);
        foreach (AgeClass fish in classes)
        {
            RequirePlausible(fish);
        }

        for (int row = 0; row < numbers.Length; row += ClassesPerPeriod)
        {
            RequireCountable(row);
        }
    }

    /// <summary>The regions' names; most assessments number them from 1.</summary>
    public IReadOnlyList<string> Regions { get; }

    /// <summary>What the reader found doubtful, such as biomass that differs from the file's own.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal IReadOnlyList<StockPeriod> Periods { get; }

    internal IReadOnlyList<AgeClass> Classes { get; }

    internal int ClassesPerPeriod { get; }

    /// <summary>The format and version, in words.</summary>
    internal string Format { get; init; } = "";

    /// <summary>
    /// Total mortality Z = M + F per period, laid out as the numbers; null if the files do not give it.
    /// </summary>
    internal double[]? TotalMortality { get; init; }

    /// <summary>Where <see cref="TotalMortality"/> comes from, or why it is missing.</summary>
    internal string MortalitySource { get; init; } = "the files give no total mortality";

    /// <summary>Tonnes of mature fish by period, then region: what stands in for a missing maturity ogive.</summary>
    internal double[]? AdultBiomassT { get; init; }

    internal bool HasMaturity => !double.IsNaN(Classes[0].Maturity);

    /// <summary>Fish in each of the period's classes at its start.</summary>
    internal ReadOnlySpan<double> Numbers(int period, int region) =>
        _numbers.AsSpan(Offset(period, region), ClassesPerPeriod);

    internal int Offset(int period, int region) => ((period * Regions.Count) + region) * ClassesPerPeriod;

    internal double BiomassT(int period, int region)
    {
        ReadOnlySpan<double> numbers = Numbers(period, region);
        int first = Periods[period].FirstClass;
        double kilograms = 0;
        for (int slot = 0; slot < numbers.Length; slot++)
        {
            kilograms += numbers[slot] * Classes[first + slot].WeightKg;
        }

        return kilograms / 1000;
    }

    private void RequireCountable(int row)
    {
        for (int cell = row; cell < row + ClassesPerPeriod; cell++)
        {
            if (_numbers[cell] > MostFishInClass)
            {
                int year = Periods[row / ClassesPerPeriod / Regions.Count].Year;
                throw new InputException(
                    $"A class holds {_numbers[cell]:G4} fish in {year}; expected at most {MostFishInClass}.");
            }
        }
    }

    private static void RequirePlausible(AgeClass fish)
    {
        string? problem = fish switch
        {
            { LengthCm: not >= 0 } or { WeightKg: not >= 0 } => "neither may be negative",
            { LengthCm: > LongestFishCm } => "the length may be in mm; give cm",
            { Maturity: < 0 or > 1.05 } => $"its maturity of {fish.Maturity} is not a fraction; it may be a percentage",
            // Tiny fish are exempt: assessments give them the mean weight of their first length bin.
            { LengthCm: > 20 } when fish.WeightKg > MostKgPerCubicCm * Math.Pow(fish.LengthCm, 3) =>
                "no fish is so heavy for its length; give weights in kg and lengths in cm",
            { WeightKg: > HeaviestFishKg } or { WeightGainKg: > HeaviestFishKg } => "no fish grows so heavy",
            { WeightKg: > 1, LengthCm: < 5 } => "the length may be in metres; give cm",
            _ => null,
        };
        if (problem is not null)
        {
            throw new InputException($"Age {fish.Age} is {fish.LengthCm} cm and {fish.WeightKg} kg: {problem}.");
        }
    }
}
