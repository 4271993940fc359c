using Shoal.FoodWebs.Design;

namespace Shoal.FoodWebs;

/// <summary>
/// The inputs of one FEISTY run. An input left null takes the setup's default, and one that the setup does not have
/// is not used. Production and detritus are in g wet weight/m²/yr.
/// </summary>
/// <param name="Setup">The configuration of the model.</param>
public sealed record WaterColumn(FoodWebSetup Setup)
{
    /// <summary>Bottom depth (depth).</summary>
    public double? DepthM { get; init; }

    /// <summary>Depth of the photic zone (photic).</summary>
    public double? PhoticDepthM { get; init; }

    /// <summary>Production of each zooplankton class that is not given one of its own (zoo_prod).</summary>
    public double? ZooplanktonProduction { get; init; }

    /// <summary>Production of small zooplankton (szprod). The squid setup takes only the common value.</summary>
    public double? SmallZooplanktonProduction { get; init; }

    /// <summary>Production of large zooplankton (lzprod). The squid setup takes only the common value.</summary>
    public double? LargeZooplanktonProduction { get; init; }

    /// <summary>Detritus that reaches the bottom (dfbot), a tenth of which becomes benthos.</summary>
    public double? BottomDetritusFlux { get; init; }

    /// <summary>Mean temperature of the top 100 m (Tp).</summary>
    public double? SurfaceTemperatureC { get; init; }

    /// <summary>Mean temperature from 500 to 1500 m (Tm); by default that of the bottom.</summary>
    public double? MidwaterTemperatureC { get; init; }

    /// <summary>Temperature at the bottom (Tb).</summary>
    public double? BottomTemperatureC { get; init; }

    /// <summary>Fishing mortality of fully selected sizes (Fmax).</summary>
    public double? FishingPerYear { get; init; }

    /// <summary>
    /// Whether squid are present (with_squid). In the two vertical setups they are an extension that has no published
    /// calibration.
    /// </summary>
    public bool? WithSquid { get; init; }

    internal double? BenthosProduction { get; init; }

    internal double? PhoticDetritusFlux { get; init; }

    internal double? SmallZooplanktonBiomass { get; init; }

    internal double? LargeZooplanktonBiomass { get; init; }

    internal double? Region { get; init; }

    internal double? Stages { get; init; }

    internal double? MaturityShare { get; init; }

    internal bool? DietSetsTemperature { get; init; }

    internal double? FishingSizeShare { get; init; }

    /// <summary>"all", "none", or group names joined by +.</summary>
    internal string? Fished { get; init; }

    internal double? ShelfDepthM { get; init; }

    internal double? VisualFactor { get; init; }

    internal double? SquidPredation { get; init; }

    internal double? SquidPreyRatio { get; init; }

    internal double? SquidGrowth { get; init; }

    internal double? SquidMaxMassG { get; init; }

    internal double? Years { get; init; }

    internal double? FromYear { get; init; }

    internal double? Tolerance { get; init; }

    internal WebChanges Changes { get; init; } = WebChanges.None;
}
