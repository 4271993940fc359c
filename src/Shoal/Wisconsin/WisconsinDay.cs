namespace Shoal.Wisconsin;

/// <summary>What a fish meets on one day.</summary>
/// <param name="TemperatureC">The water's temperature.</param>
/// <param name="PreyJoulesPerGram">The energy density of the diet as a whole.</param>
public readonly record struct WisconsinDay(double TemperatureC, double PreyJoulesPerGram)
{
    /// <summary>The share of the diet that cannot be digested; used where EGEQ is 3.</summary>
    public double IndigestibleShare { get; init; }

    /// <summary>The share of its weight that the fish sheds as eggs or milt.</summary>
    public double SpawnedShare { get; init; }

    /// <summary>The fish's own energy density in the morning; needed where PREDEDEQ is 1.</summary>
    public double BodyJoulesPerGram { get; init; }

    /// <summary>The same in the evening; null if it does not change.</summary>
    public double? EveningBodyJoulesPerGram { get; init; }

    /// <summary>The cohort's instantaneous mortality: its number is multiplied by exp(-this) in the day.</summary>
    public double Mortality { get; init; }
}
