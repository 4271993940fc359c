namespace Shoal.Tags;

/// <summary>A fitted fish on the morning of one day, and the rate at which it feeds then.</summary>
public readonly struct FeedingDay
{
    /// <summary>The calendar day.</summary>
    public DateOnly Date { get; internal init; }

    /// <summary>The temperature that drives the model, after filling and smoothing.</summary>
    public double TemperatureC { get; internal init; }

    /// <summary>The model's length.</summary>
    public double LengthCm { get; internal init; }

    /// <summary>The model's wet weight, without the reproduction buffer.</summary>
    public double WeightG { get; internal init; }

    /// <summary>Wet mass of food.</summary>
    public double FoodGramsPerDay { get; internal init; }

    /// <summary>The energy in that food, of which the fish assimilates the share kap_X.</summary>
    public double EnergyKjPerDay { get; internal init; }

    /// <summary>A day's food as a percentage of body weight.</summary>
    public double RationPercent => 100 * FoodGramsPerDay / WeightG;

    /// <summary>The mean of the day's samples; NaN if it has none.</summary>
    internal double MeasuredTemperatureC { get; init; }
}
