using Shoal.Formats.Configuration;
using Shoal.Statistics;
using Shoal.Uncertainty;

namespace Shoal.Tests.Uncertainty;

public sealed class SamplingTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_stratum_of_every_dimension_gets_one_point(bool sobol)
    {
        double[][] sample = sobol ? UnitSample.Sobol(60, 256, 3) : UnitSample.LatinHypercube(60, 256, 3);

        Assert.All(
            sample, points => Assert.Equal(Enumerable.Range(0, 256), points.Select(p => (int)(p * 256)).Order()));
        Assert.InRange(Descriptive.Correlation(sample[3], sample[4]), -0.2, 0.2);
    }

    [Fact]
    public void Sobols_first_two_dimensions_fill_every_square()
    {
        double[][] sample = UnitSample.Sobol(2, 256, 9);

        Assert.Equal(256, sample[0].Zip(sample[1], (x, y) => ((int)(x * 16), (int)(y * 16))).Distinct().Count());
    }

    [Fact]
    public void No_two_Sobol_dimensions_move_together()
    {
        double[][] sample = UnitSample.Sobol(20, 256, 1);

        Assert.All(
            sample.SelectMany(
                (first, i) => sample.Skip(i + 1).Select(second => Descriptive.Correlation(first, second))),
            correlation => Assert.InRange(correlation, -0.2, 0.2));
    }

    // The expected quantiles are R's qnorm, qlnorm and qbeta, or closed forms.
    [Theory]
    [InlineData("normal(80, 5)", 0.975, 89.79981992270027)]
    [InlineData("Normal(0, 1, 0, 40)", 0.5, 0.6744897501960817)]
    [InlineData("lognormal(2, 0.5)", 0.975, 5.328816523105796)]
    [InlineData("loguniform(1, 100)", 0.5, 10)]
    [InlineData("triangular(0, 1, 4)", 0.25, 1)]
    [InlineData("beta(2, 1)", 0.25, 0.5)]
    public void A_distribution_has_its_textbook_quantiles(string text, double share, double expected) =>
        Near.Relative(expected, UncertainValues.ParsePrior(text)!.Quantile(share), 1e-9);

    [Theory]
    [InlineData("normal(1)")]
    [InlineData("normal(1, -1)")]
    [InlineData("uniform(2, 1)")]
    [InlineData("cauchy(0, 1)")]
    public void An_impossible_distribution_is_not_read(string text) => Assert.Null(UncertainValues.ParsePrior(text));

    [Fact]
    public void Drivers_are_ranked_by_their_share_of_the_variance()
    {
        double[][] x = UnitSample.LatinHypercube(3, 2000, 1);
        double[] y = [.. x[0].Zip(x[1], (a, b) => (3 * a) - (4 * b))];

        var summary = DrawSummary.Of(
            "y", "", 0, y, new Dictionary<string, double[]> { ["a"] = x[0], ["b"] = x[1], ["c"] = x[2] });

        Assert.Equal(["b", "a", "c"], summary.Drivers.Select(driver => driver.Parameter));
        Near.Absolute(-0.8, summary.Drivers[0].Coefficient, 0.03);
        Near.Absolute(0.6, summary.Drivers[1].Coefficient, 0.03);
    }
}
