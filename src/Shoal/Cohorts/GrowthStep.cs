namespace Shoal.Cohorts;

/// <summary>One step of a projection.</summary>
/// <param name="DayFrom">When it starts.</param>
/// <param name="DayTo">When it ends.</param>
/// <param name="Line">The growth over the step.</param>
/// <param name="Fitted">The masses that the line was fitted to.</param>
/// <param name="Retention">The chance of staying through the whole fitted interval; null for certainty.</param>
/// <param name="Fraction">The part of the fitted interval that the step covers.</param>
internal sealed record GrowthStep(
    double DayFrom, double DayTo, GrowthLine Line, FittedRange Fitted, RetentionCurve? Retention, double Fraction = 1)
{
    /// <summary>A power of mass runs wild beyond the data, so there the SD keeps its value at their edge.</summary>
    public double SdG(double massG) => Line.SdG(Math.Clamp(massG, Fitted.SmallestG, Fitted.LargestG));

    public double Survival(double massG) => Retention is null ? 1 : Math.Pow(Retention.At(massG), Fraction);

    /// <summary>The start of this step, with each fish growing at an even rate from one census to the next.</summary>
    public GrowthStep Until(double day)
    {
        double share = (day - DayFrom) / (DayTo - DayFrom);
        return this with { DayTo = day, Line = Line.Scaled(share), Fraction = Fraction * share };
    }

    /// <summary>The same growth once more, straight afterwards.</summary>
    public GrowthStep Repeated() => this with { DayFrom = DayTo, DayTo = DayTo + (DayTo - DayFrom) };
}
