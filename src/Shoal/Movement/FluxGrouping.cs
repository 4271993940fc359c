namespace Shoal.Movement;

/// <summary>What is added up when age classes are pooled.</summary>
public enum FluxWeighting
{
    /// <summary>Fish, which is what an assessment moves.</summary>
    Numbers,

    /// <summary>Tonnes, as the R package seamove does.</summary>
    Biomass,
}

/// <summary>
/// How fluxes are pooled into movement matrices. The order of the groups is the order of the output. Whatever is
/// left null takes everything that the fluxes hold, one to a group.
/// </summary>
public sealed class FluxGrouping
{
    /// <summary>The years to pool.</summary>
    public IReadOnlyList<int>? Years { get; init; }

    /// <summary>The quarters, 1 to 4, of each movement period.</summary>
    public IReadOnlyList<IReadOnlyList<int>>? Seasons { get; init; }

    /// <summary>The age classes, counted from 0, of each age group.</summary>
    public IReadOnlyList<IReadOnlyList<int>>? AgeGroups { get; init; }

    /// <summary>The regions, counted from 0, that merge into each region of the matrices.</summary>
    public IReadOnlyList<IReadOnlyList<int>>? RegionGroups { get; init; }

    /// <summary>Numbers unless set.</summary>
    public FluxWeighting Weighting { get; init; }

    /// <summary>The weight of each age class, in place of the one that came with the fluxes.</summary>
    public IReadOnlyDictionary<int, double>? WeightsKg { get; init; }
}
