namespace Shoal.Stocks;

/// <summary>The mean fish of one age, sex and growth pattern at the start of a period, and its growth in it.</summary>
/// <param name="Age">The age as the assessment numbers it.</param>
/// <param name="Sex">Pooled where the assessment does not separate the sexes.</param>
/// <param name="LengthCm">Fork length.</param>
/// <param name="WeightKg">Wet weight.</param>
/// <param name="Maturity">The share that spawns, 0 to 1; NaN where the assessment's files do not give it.</param>
/// <param name="Days">The length of the period.</param>
internal sealed record AgeClass(int Age, Sex Sex, double LengthCm, double WeightKg, double Maturity, double Days)
{
    public double LengthGainCm { get; init; }

    public double WeightGainKg { get; init; }

    /// <summary>The index, in <see cref="Assessment.Classes"/>, of the class that these fish enter next.</summary>
    public int Next { get; init; }

    /// <summary>
    /// Links classes that are one period apart: each grows into the next, and the last, a plus group, stays as it is.
    /// </summary>
    /// <param name="ages">One sex's classes, youngest first.</param>
    /// <param name="firstIndex">Where the first of them stands among all the assessment's classes.</param>
    public static AgeClass[] InSuccession(IReadOnlyList<AgeClass> ages, int firstIndex = 0)
    {
        var linked = new AgeClass[ages.Count];
        for (int age = 0; age < linked.Length; age++)
        {
            int next = Math.Min(age + 1, linked.Length - 1);
            linked[age] = ages[age] with
            {
                LengthGainCm = Math.Max(0, ages[next].LengthCm - ages[age].LengthCm),
                WeightGainKg = Math.Max(0, ages[next].WeightKg - ages[age].WeightKg),
                Next = firstIndex + next,
            };
        }

        return linked;
    }
}
