namespace Shoal.Stocks;

/// <summary>
/// A quantity in each of Kirby's (2005) three cases. The minimum and maximum put every assumption at its extreme at
/// once; they are not a confidence interval.
/// </summary>
/// <param name="Min">The case that gives the least consumption.</param>
/// <param name="Average">The case with every assumption at its middle value.</param>
/// <param name="Max">The case that gives the most consumption.</param>
public readonly record struct CaseValues(double Min, double Average, double Max)
{
    /// <summary>
    /// Halfway between the extremes: the solid line of Kirby's figures, and above <see cref="Average"/>.
    /// </summary>
    public double Midrange => (Min + Max) / 2;

    internal double Least => Math.Min(Average, Math.Min(Min, Max));

    internal double Greatest => Math.Max(Average, Math.Max(Min, Max));

    internal static CaseValues Same(double value) => new(value, value, value);

    internal CaseValues Plus(CaseValues other, double times = 1) =>
        new(Min + (other.Min * times), Average + (other.Average * times), Max + (other.Max * times));

    internal CaseValues Times(double factor) => new(Min * factor, Average * factor, Max * factor);

    internal CaseValues Times(CaseValues other) => new(Min * other.Min, Average * other.Average, Max * other.Max);

    internal CaseValues Over(CaseValues other) => new(Min / other.Min, Average / other.Average, Max / other.Max);
}
