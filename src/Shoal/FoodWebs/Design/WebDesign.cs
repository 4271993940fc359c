namespace Shoal.FoodWebs.Design;

/// <summary>How a predator's preference depends on the size of its prey.</summary>
internal enum SizeKernel
{
    /// <summary>No preference but what the rules set.</summary>
    None,

    /// <summary>A log-normal preference averaged over the prey's size range.</summary>
    Integrated,

    /// <summary>A log-normal preference at the prey's mean mass; nothing larger than the predator is eaten.</summary>
    Gaussian,
}

/// <summary>What a rule acts on: the overlap by day, the overlap by night, or the finished preference.</summary>
internal enum Period
{
    Always,
    Day,
    Night,
}

/// <summary>Multiplies the preference of some predators for some prey by a factor, or replaces it.</summary>
internal sealed record PreferenceRule(Func<SizeClass, bool> Predator, Func<SizeClass, bool> Prey, double Value)
{
    public Period Period { get; init; }

    public bool Replaces { get; init; }
}

/// <summary>A food web in words: its groups, and the rules that give their preferences in one water column.</summary>
internal sealed record WebDesign(
    IReadOnlyList<GroupDesign> Groups, SizeKernel Kernel, IReadOnlyList<PreferenceRule> Rules)
{
    public double BenthosMassG { get; init; } = 0.25;

    public bool LogisticResources { get; init; }

    /// <summary>The masses at which a group with size classes of its own turns medium and large.</summary>
    public (double MediumG, double LargeG) StageMasses { get; init; } = (0.5, 250);
}
