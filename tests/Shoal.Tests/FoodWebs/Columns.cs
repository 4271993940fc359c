using CsCheck;
using Shoal.FoodWebs;

namespace Shoal.Tests.FoodWebs;

/// <summary>Random water columns that reach every variant of the equations.</summary>
internal static class Columns
{
    public static Gen<WaterColumn> Any { get; } = Gen.Select(
        Gen.Enum<FoodWebSetup>(), Gen.OneOf(Gen.Double[20, 300], Gen.Double[300, 5000]), Gen.Double[5, 200],
        Gen.Double[-1, 28],
        Gen.Int[3, 20], Gen.Int[0, 3],
        (setup, depthM, production, surfaceC, stages, variant) => new WaterColumn(setup)
        {
            DepthM = depthM,
            ZooplanktonProduction = production,
            SurfaceTemperatureC = surfaceC,
            BottomTemperatureC = surfaceC / 3,
            Stages = stages,
            Region = 1 + variant,
            FishingPerYear = 0.1 * variant,
            WithSquid = variant == 1 && setup.ResolvesDepth() ? true : null,
            SmallZooplanktonBiomass = variant == 2 ? 3 : null,
            LargeZooplanktonBiomass = variant == 2 ? 2 : null,
            Changes = new() { LogisticResources = variant == 3 && setup != FoodWebSetup.Squid },
        });
}
