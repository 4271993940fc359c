namespace Shoal.Wisconsin;

/// <summary>What the target of a run is.</summary>
public enum WisconsinMode
{
    /// <summary>Find the constant p that gives this final weight, in g.</summary>
    Weight,

    /// <summary>Find the constant p that gives this total consumption, in g.</summary>
    Consumption,

    /// <summary>Eat this share p of the maximum consumption.</summary>
    Proportion,

    /// <summary>Eat this percentage of body weight a day.</summary>
    RationPercent,

    /// <summary>Eat this many grams a day.</summary>
    RationGrams,
}
