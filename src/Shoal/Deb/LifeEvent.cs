namespace Shoal.Deb;

/// <summary>The landmarks of a life, in order.</summary>
internal enum LifeEvent
{
    Egg,
    Hatch,

    /// <summary>First feeding.</summary>
    Birth,
    Metamorphosis,

    /// <summary>Full heat production.</summary>
    Thermogenesis,
    Puberty,

    /// <summary>The size that growth approaches at constant food.</summary>
    Ultimate,

    /// <summary>The reserve has run out.</summary>
    Death,
}

/// <summary>The stretches of life between which the equations switch.</summary>
internal enum LifeStage
{
    Embryo,

    /// <summary>Feeding and accelerating.</summary>
    Larva,
    Juvenile,
    Adult,
}

internal static class LifeEventNames
{
    public static string Label(this LifeEvent lifeEvent) => lifeEvent.ToString().ToLowerInvariant();
}

/// <summary>A fish's age, in days from the egg, and its state then.</summary>
internal readonly record struct Milestone(double Age, DebState State);
