namespace Shoal.Stocks;

/// <summary>The three numbers in Kirby's (2005) budget that differ between species.</summary>
/// <param name="OxygenMgPerHour">Standard metabolism of a 1 kg fish, a_s.</param>
/// <param name="MassExponent">How standard metabolism scales with weight, b_s.</param>
/// <param name="SpawningIntervalDays">Days between batches of eggs, averaged over the year, I.</param>
public sealed record KirbySpecies(double OxygenMgPerHour, double MassExponent, double SpawningIntervalDays)
{
    /// <summary>Katsuwonus pelamis.</summary>
    public static KirbySpecies Skipjack { get; } = new(412.0, 0.563, 1.18);

    /// <summary>Thunnus albacares.</summary>
    public static KirbySpecies Yellowfin { get; } = new(286.8, 0.573, 1.93);

    /// <summary>Thunnus alalunga.</summary>
    public static KirbySpecies Albacore { get; } = new(293.0, 0.573, 19.44);
}
