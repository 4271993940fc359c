namespace Shoal.Tests.Uncertainty;

public sealed class UncertainRunTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public void The_interval_of_a_monotone_result_is_the_result_at_the_parameters_quantiles()
    {
        Fit("drawn", "--temperature", "uniform(24, 28)", "--draws", "200");
        Fit("low", "--temperature", "24.1");
        Fit("middle", "--temperature", "26");

        CsvRow drawn = CsvRow.ReadAll(_folder["drawn/intervals/fish.csv"])[0];
        Near.Relative(FirstFish("low").Number("f"), drawn.Number("f_upper"), 1e-3);
        Assert.Equal(File.ReadAllText(_folder["middle/fish.csv"]), File.ReadAllText(_folder["drawn/fish.csv"]));
    }

    [Fact]
    public void The_parameter_with_the_larger_effect_ranks_first()
    {
        Fit("out", "--temperature", "normal(26, 0.001)", "--set", "p_Am=lognormal(88, 0.05)", "--draws", "32");

        CsvRow first = CsvRow.ReadAll(_folder["out/uncertainty_drivers.csv"]).First(row => row["quantity"] == "mean_f");
        Assert.Equal("p_Am", first["parameter"]);
    }

    [Fact]
    public void Draws_outside_a_parameters_range_are_counted_and_left_out()
    {
        CliResult run = Fit("out", "--temperature", "uniform(20, 45)", "--draws", "20");

        Assert.Contains("4 of 20 draws were refused", run.Messages);
        Assert.Equal(16, CsvRow.ReadAll(_folder["out/uncertainty.csv"])[0].Whole("draws"));
    }

    [Theory]
    [InlineData("lhs")]
    [InlineData("sobol")]
    public void Draws_shard_to_the_same_bytes(string sampling) => CliResult.ShardsMergeToTheSameFiles(
        "tags", "fit", "--no-daily", "--temperature", "normal(26, 1)", "--draws", "8", "--sampling", sampling);

    public void Dispose() => _folder.Dispose();

    private CsvRow FirstFish(string name) => CsvRow.ReadAll(_folder[$"{name}/fish.csv"])[0];

    private CliResult Fit(string name, params string[] options) =>
        CliResult.Succeeds(["tags", "fit", "--no-daily", "--no-report", "--out", _folder[name], .. options]);
}
