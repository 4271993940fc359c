namespace Shoal.Cohorts;

/// <summary>Why a fish left a trial before its end.</summary>
public enum Fate
{
    /// <summary>It stayed, or the record does not say.</summary>
    Unrecorded,

    /// <summary>It died.</summary>
    Died,

    /// <summary>It was culled, sampled or otherwise taken out.</summary>
    Removed,
}

/// <summary>One weighing of one tagged fish.</summary>
/// <param name="FishId">Unique in the whole trial.</param>
/// <param name="Treatment">The ration, diet or other treatment that the fish is under.</param>
/// <param name="Day">Days since the trial began.</param>
/// <param name="MassG">Wet mass in grams.</param>
public sealed record Weighing(string FishId, string Treatment, double Day, double MassG)
{
    /// <summary>The tank, if known. The same label under another treatment is another tank.</summary>
    public string? Tank { get; init; }

    /// <summary>What the fish ate on that day, in grams.</summary>
    public double? FeedIntakeG { get; init; }

    /// <summary>The water temperature.</summary>
    public double? TemperatureC { get; init; }

    /// <summary>A label shared by weighings that belong together although their days differ.</summary>
    public string? Census { get; init; }

    /// <summary>Why the fish left the trial. It may stand on any of the fish's weighings.</summary>
    public Fate Fate { get; init; }

    /// <summary>The line of the file that it came from, or 0.</summary>
    internal int Line { get; init; }
}
