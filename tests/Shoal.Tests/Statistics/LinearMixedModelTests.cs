using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Shoal.Numerics;
using Shoal.Statistics;

namespace Shoal.Tests.Statistics;

public sealed class LinearMixedModelTests
{
    private const int Rows = 60;

    [Fact]
    public void Deviance_and_gradient_equal_those_of_the_full_covariance_matrix()
    {
        Gen.Select(Gen.Int[0, 100_000], Gen.Bool, Gen.Bool).Seeded().Sample(
            (seed, crossed, restricted) =>
            {
                var random = new SeededRandom(seed);
                double[] x = Noise(random), y = Noise(random);
                RandomEffect[] line = [new("1", Dense.Ones(Rows), 0), new("x", x, 0)];
                RandomFactor[] factors =
                [
                    new("fish", Groups(row => row / 5), line),
                    new("tank", Groups(row => crossed ? row % 4 : row / 15), line),
                    new("site", Groups(row => row / 30), [line[0], line[1] with { Term = 1 }]),
                ];
                var deviance = new ProfiledDeviance(
                    new OrthogonalDesign([line[0].Values, x], y),
                    factors,
                    new GroupLayout(factors),
                    restricted ? FitMethod.Reml : FitMethod.MaximumLikelihood);
                double[] theta = Noise(random)[..deviance.Parameters.Count], gradient = new double[theta.Length];
                double Plain(int index, double step) => PlainDeviance(
                    factors, deviance.Parameters.Factors([.. theta.Select((t, i) => i == index ? t + step : t)]),
                    x, y, restricted);

                Near.Absolute(Plain(0, 0), deviance.Evaluate(theta, gradient), 1e-9, "deviance");
                for (int i = 0; i < theta.Length; i++)
                {
                    Near.Absolute((Plain(i, 1e-5) - Plain(i, -1e-5)) / 2e-5, gradient[i], 1e-5, $"gradient {i}");
                }
            },
            iter: 8,
            threads: 1);
    }

    [Fact]
    public void A_balanced_design_gives_the_analysis_of_variance_estimates()
    {
        var random = new SeededRandom(3);
        double[] effects = Noise(random), y = [.. Noise(random).Select((e, row) => 2 * effects[row / 5] + e)];
        double within = y.Chunk(5).Average(group => Descriptive.Variance(group));
        double between = Descriptive.Variance([.. y.Chunk(5).Select(group => group.Average())]) - within / 5;

        MixedModelFit fit = LinearMixedModel.Fit("y ~ 1 + (1 | id)", Data(y), FitMethod.Reml);

        Near.Relative(Math.Sqrt(within), fit.Sigma, 1e-5);
        Near.Relative(Math.Sqrt(between), fit.VarianceComponents[0].Value, 1e-5);
    }

    [Fact]
    public void Groups_with_equal_means_give_a_singular_fit_with_zero_variance()
    {
        MixedModelFit fit = LinearMixedModel.Fit(
            "y ~ 1 + (1 | id)", Data([.. Enumerable.Range(0, Rows).Select(row => row % 5.0)]), FitMethod.Reml);

        Assert.True(fit is { IsSingular: true, Converged: true });
        Assert.Equal(0, fit.VarianceComponents[0].Value);
    }

    [Fact]
    public void A_response_that_never_varies_within_a_group_is_not_called_converged()
    {
        double[] y = [.. Enumerable.Range(0, Rows).Select(row => Math.Sqrt(row / 5))];

        Assert.False(LinearMixedModel.Fit("y ~ 1 + (1 | id)", Data(y), FitMethod.MaximumLikelihood).Converged);
    }

    [Fact]
    public void A_constant_covariate_is_dropped_and_named()
    {
        ModelData data = Data(Noise(new SeededRandom(1))).AddNumbers("heat", Enumerable.Repeat(26.1, Rows));

        MixedModelFit fit = LinearMixedModel.Fit("y ~ heat + x + (1 | id)", data, FitMethod.Reml);

        Assert.Equal(["heat"], fit.DroppedColumns);
        Assert.Equal(["(Intercept)", "x"], fit.FixedEffects.Select(effect => effect.Name));
    }

    [Theory]
    [InlineData("y ~ x * diet + (1|id)", "(Intercept) x dietb x:dietb")]
    [InlineData("y ~ 0 + diet + diet:x + (1|id)", "dieta dietb dieta:x dietb:x")]
    [InlineData("y ~ x - 1 + (1|id)", "x")]
    public void Columns_are_coded_and_named_as_in_R(string formula, string names)
    {
        MixedModelFit fit = LinearMixedModel.Fit(formula, Data(Noise(new SeededRandom(1))), FitMethod.Reml);

        Assert.Equal(names.Split(' '), fit.FixedEffects.Select(effect => effect.Name));
    }

    [Theory]
    [InlineData("y ~ x", "needs a random term")]
    [InlineData("y x + (1|id)", "needs one ~")]
    [InlineData("y ~ z + (1|id)", "numeric column 'z'")]
    [InlineData("y ~ x^2 + (1|id)", "Cannot read 'x^2'")]
    [InlineData("y ~ x + (x||id)", "Cannot read the random term")]
    [InlineData("y ~ x + (1|row)", "needs repeated rows")]
    [InlineData("x ~ x + (1|id)", "exactly")]
    [InlineData("log(y) ~ x + (1|id)", "expected a finite number")]
    public void A_model_that_cannot_be_fitted_is_refused(string formula, string message)
    {
        ModelData data = Data(Noise(new SeededRandom(1))).AddFactor("row", Labels(row => $"{row}"));

        var error = Assert.Throws<InputException>(() => LinearMixedModel.Fit(formula, data, FitMethod.Reml));

        Assert.Contains(message, error.Message);
    }

    private static double PlainDeviance(RandomFactor[] factors, double[][] t, double[] x, double[] y, bool restricted)
    {
        Matrix<double> covariance = Matrix<double>.Build.DenseIdentity(Rows);
        foreach ((RandomFactor factor, double[] entries) in factors.Zip(t))
        {
            Matrix<double> z = Matrix<double>.Build.DenseOfColumnArrays(factor.Effects.Select(e => e.Values))
                * Matrix<double>.Build.DenseOfRowMajor(factor.Width, factor.Width, entries);
            int[] level = factor.Groups.LevelOfRow;
            covariance += Matrix<double>.Build.Dense(Rows, Rows, (i, j) =>
                level[i] == level[j] ? z[i, 0] * z[j, 0] + z[i, 1] * z[j, 1] : 0);
        }

        var cholesky = covariance.Cholesky();
        Matrix<double> design = Matrix<double>.Build.DenseOfColumnArrays(Dense.Ones(Rows), x);
        Vector<double> response = Vector<double>.Build.Dense(y);
        Matrix<double> information = design.Transpose() * cholesky.Solve(design);
        Vector<double> residual = response - design * information.Solve(design.Transpose() * cholesky.Solve(response));
        int freedom = restricted ? Rows - 2 : Rows;
        return cholesky.DeterminantLn + (restricted ? Math.Log(information.Determinant()) : 0)
            + freedom * (1 + Math.Log(2 * Math.PI * (residual * cholesky.Solve(residual)) / freedom));
    }

    private static ModelData Data(double[] y) => new ModelData()
        .AddNumbers("y", y)
        .AddNumbers("x", Noise(new SeededRandom(99)))
        .AddFactor("id", Labels(row => $"{row / 5}"))
        .AddFactor("diet", Labels(row => row < 30 ? "b" : "a"));

    private static string[] Labels(Func<int, string> label) => [.. Enumerable.Range(0, Rows).Select(label)];

    private static Grouping Groups(Func<int, int> level) => Grouping.Of(Labels(row => $"{level(row)}"));

    private static double[] Noise(SeededRandom random) => [.. Enumerable.Range(0, Rows).Select(_ => random.Normal())];
}
