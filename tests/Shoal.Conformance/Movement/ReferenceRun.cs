using Shoal.Formats.Seapodym;
using Shoal.Formats.Tables;
using Shoal.Movement;

namespace Shoal.Conformance.Movement;

/// <summary>A run of seapodym_fluxes in the reference material, and the tolerances for matching it.</summary>
internal sealed class ReferenceRun(string name)
{
    public static TheoryData<string> Names => ["tiny", "channels", "ring", "skj_boxes", "alb_polygons"];

    public string Parameters { get; } = Prerequisites.Shared($"movement/reference/{name}/par.xml");

    public string Expected { get; } = Prerequisites.Shared($"movement/reference/{name}/expected");

    public MovementScenario Scenario => SeapodymFiles.ReadScenario(Parameters);

    /// <summary>To 1e-5 relative plus 1e-12 of the row's sum: the peer's files have six digits.</summary>
    public void AssertFluxes(RegionalFluxes actual)
    {
        RegionalFluxes expected = FluxFolder.Read(Expected, ReadOptions.Default);
        Assert.Equal(expected.Quarters, actual.Quarters);
        Assert.Equal(expected.Ages.Count, actual.Ages.Count);
        int regions = expected.RegionNames.Count;
        foreach ((AgeFluxes peer, AgeFluxes ours) in expected.Ages.Zip(actual.Ages))
        {
            Assert.Equal(
                (peer.MeanAgeMonths, peer.LengthCm, peer.WeightKg), (ours.MeanAgeMonths, ours.LengthCm, ours.WeightKg));
            foreach ((double[] row, double[] found) in Rows(peer).Zip(Rows(ours)))
            {
                for (int to = 0; to < regions; to++)
                {
                    Near.Absolute(row[to], found[to], 1e-5 * row[to] + 1e-12 * row.Sum(), $"flux of age {peer.Number}");
                }
            }
        }

        IEnumerable<double[]> Rows(AgeFluxes age) => age.Tonnes.SelectMany(block => block.Chunk(regions));
    }

    public static double[] Level(DymFile file, int level)
    {
        var values = new double[file.Columns * file.Rows];
        file.Read(level, values);
        return values;
    }
}
