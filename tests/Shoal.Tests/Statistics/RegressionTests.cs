using Shoal.Statistics;

namespace Shoal.Tests.Statistics;

public sealed class RegressionTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.1, 1.4)]
    [InlineData(0.5, 4)]
    [InlineData(0.9, 12.8)]
    [InlineData(1, 16)]
    public void Quantiles_interpolate_between_order_statistics(double probability, double expected) =>
        Near.Relative(expected, Descriptive.Quantile([8, 1, 16, 2, 4], probability), 1e-14);

    [Fact]
    public void A_sample_too_small_for_a_statistic_gives_NaN()
    {
        Assert.Equal(double.NaN, Descriptive.Mean([]));
        Assert.Equal(double.NaN, Descriptive.Variance([3]));
        Assert.Equal(double.NaN, Descriptive.Median([]));
    }

    [Fact]
    public void A_line_has_the_textbook_estimates_even_far_from_the_origin()
    {
        LeastSquaresFit fit = LeastSquares.Line([1e6 + 1, 1e6 + 2, 1e6 + 3, 1e6 + 4], [1, 3, 2, 6]);

        Near.Relative(1.4, fit.Coefficients[1], 1e-9);
        Near.Relative(2.1, fit.ResidualVariance, 1e-9);
        Near.Relative(Math.Sqrt(2.1 / 5), fit.StandardErrors[1], 1e-9);
        Near.Relative(0.7, fit.RSquared, 1e-9);
    }

    [Fact]
    public void A_column_that_others_explain_gets_no_coefficient()
    {
        LeastSquaresFit fit = LeastSquares.Line([0.1, 0.1, 0.1], [1, 2, 6]);

        Assert.Equal(1, fit.Rank);
        Near.Relative(3, fit.Coefficients[0], 1e-14);
        Assert.Equal(double.NaN, fit.Coefficients[1]);
    }

    /// <summary>The expected values are those of shapiro.test in R 4.2.2.</summary>
    [Fact]
    public void The_Shapiro_Wilk_test_matches_R_in_each_range_of_sample_size()
    {
        Check([1, 2, 4, 9], 0.8946862708, 0.4051472112);
        Check([148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236], 0.7888146948, 0.006703814057);
        Check([.. Enumerable.Range(1, 40).Select(i => (double)i * i)], 0.8992901087, 0.001823048746);

        static void Check(double[] values, double w, double p)
        {
            ShapiroWilk test = ShapiroWilk.Test(values)!;
            Near.Relative(w, test.W, 1e-8, "W");
            Near.Relative(p, test.PValue, 1e-7, "p");
        }
    }

    [Fact]
    public void Logistic_regression_on_two_groups_gives_their_log_odds()
    {
        var fit = LogisticRegression.Fit([0, 0, 0, 1, 1, 1, 1], [true, false, false, true, true, true, false])!;

        Near.Relative(Math.Log(0.5), fit.Intercept, 1e-9);
        Near.Relative(Math.Log(6), fit.Slope, 1e-9);
        Near.Relative(Math.Sqrt(1.5), fit.InterceptError, 1e-9);
    }

    [Fact]
    public void Outcomes_that_the_covariate_separates_have_no_estimate() =>
        Assert.Null(LogisticRegression.Fit([1, 2, 3, 4], [false, true, true, true]));
}
