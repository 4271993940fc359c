using System.Text.Json.Nodes;

namespace Shoal.Conformance.Cohorts;

public sealed class LifeCycleConformance
{
    private static readonly string[] IpmrRates =
    [
        "survival=-2,0.09", "growth=9,0.85", "growth_sd=3", "breeding=-10,0.25", "offspring=-1.5,0.04",
        "recruit_size=10", "recruit_sd=2.5", "mesh.lower=4", "mesh.upper=65", "mesh.cells=200",
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Vital_rates_give_the_life_cycle_of_ipmr(int index)
    {
        JsonObject ipmr =
            JsonNode.Parse(File.ReadAllText(Prerequisites.Shared("cohort/reference/lifecycle_ipmr.json")))!
            ["results"]![index]!.AsObject();
        string[] rates = [.. IpmrRates, $"mesh.eviction={ipmr["eviction"]}"];
        using var run = new CohortRun(["lifecycle", .. rates.SelectMany(rate => (string[])["--set", rate])]);

        CsvRow found = Assert.Single(run["lifecycle"]);
        foreach ((string name, JsonNode? value) in ipmr.Where(entry => entry.Key != "eviction"))
        {
            Near.Relative((double)value!, found.Number(name == "lambda_ipmr" ? "lambda" : name), 1e-7, name);
        }

        Assert.Contains("fall off the mesh", run.Messages);
    }

    [Fact]
    public void Traits_give_the_recomputed_DEB_model()
    {
        using var run = new CohortRun("lifecycle", CohortRun.Data("debipm_fish_traits"), "--no-kernels");

        run.Holds("lifecycle", CohortRun.Reference("debipm_computed"), 4, (_, size) => 1e-7 * size);
    }

    [Fact]
    public void A_finer_mesh_moves_lambda_as_it_does_in_the_recomputation()
    {
        using var run = new CohortRun(
            "lifecycle", CohortRun.Data("debipm_fish_traits"), "--no-kernels", "--feeding-level", "1", "--set",
            "mesh.cells=400");

        CsvRow[] expected = [.. CohortRun.Reference("debipm_computed").Where(row => row["feeding_level"] == "1")];
        Assert.Equal(expected.Length, run["lifecycle"].Count);
        Assert.All(expected.Zip(run["lifecycle"]), pair =>
            Near.Relative(pair.First.Number("lambda_400_cells"), pair.Second.Number("lambda"), 1e-7));
    }
}
