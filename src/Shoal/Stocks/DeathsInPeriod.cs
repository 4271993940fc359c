namespace Shoal.Stocks;

/// <summary>How fish that die within a period are counted.</summary>
public enum DeathsInPeriod
{
    /// <summary>Every fish alive at the start eats for the whole period, as in Kirby (2005).</summary>
    Ignore,

    /// <summary>Numbers fall exponentially at the total mortality Z, so their mean is N (1 - exp(-Z)) / Z.</summary>
    Mean,

    /// <summary>As <see cref="Mean"/>, while the ration moves linearly to that of the next age class.</summary>
    Growing,
}
