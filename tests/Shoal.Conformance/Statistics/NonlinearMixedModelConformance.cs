using System.Text.Json.Nodes;
using Shoal.Cohorts;
using Shoal.Statistics;

namespace Shoal.Conformance.Statistics;

/// <summary>The nlme fits of data that are not feeding trials; the others run through the command.</summary>
public sealed class NonlinearMixedModelConformance
{
    [Theory]
    [InlineData(0, "orange.csv", "Tree", "age", "circumference", new[] { 0 }, new[] { 200, 0.002, 30 })]
    [InlineData(1, "orange.csv", "Tree", "age", "circumference", new[] { 0 }, new[] { 200.0, 700, 400 })]
    [InlineData(2, "soybean.csv", "Plot", "Time", "weight", new[] { 0, 1 }, new[] { 20.0, 50, 10 })]
    public void Fit_matches_nlme(int index, string file, string id, string x, string y, int[] random, double[] start)
    {
        JsonNode nlme =
            JsonNode.Parse(File.ReadAllText(Prerequisites.Shared("cohort/reference/logistic_fits.json")))![index]!;
        IReadOnlyList<CsvRow> rows = CsvRow.ReadAll(Prerequisites.Shared($"cohort/data/{file}"));
        var problem = new NonlinearProblem(
            index == 0 ? LogisticCurve.Instance : new MidpointLogistic(),
            [.. rows.Select(row => row.Number(x))],
            [.. rows.Select(row => row.Number(y))],
            new Grouping(new int[rows.Count], ["all"]),
            [new("id", Grouping.Of([.. rows.Select(row => row[id])]))],
            random,
            Correlated: false);

        NonlinearFit fit = NonlinearMixedModel.Fit(problem, start)!;

        Assert.True(fit.Converged);
        Near.Absolute((double)nlme["loglik"]!, -fit.Solution.Deviance / 2, 0.05, "logLik");
        Near.Relative((double)nlme["sigma"]!, fit.Solution.Sigma, 0.01, "sigma");
        for (int k = 0; k < 3; k++)
        {
            double error = (double)nlme["fixed"]![k]!["se_vcov"]!;
            Near.Absolute((double)nlme["fixed"]![k]!["estimate"]!, fit.Solution.Coefficients[k], 0.05 * error);
            Near.Relative(error, fit.Solution.StandardError(k), 0.01, "SE");
        }

        for (int k = 0; k < random.Length; k++)
        {
            Near.Relative((double)nlme["random"]!["id"]!["sd"]![k]!, fit.VarianceComponents[k].Value, 0.01, "SD");
        }
    }

    /// <summary>Asym / (1 + exp((xmid - x) / scal)).</summary>
    private sealed class MidpointLogistic : ICurve
    {
        public IReadOnlyList<string> ParameterNames { get; } = ["Asym", "xmid", "scal"];

        public double Evaluate(double x, ReadOnlySpan<double> parameters, Span<double> gradient)
        {
            double scaled = (x - parameters[1]) / parameters[2], share = Distributions.Logistic(scaled);
            gradient[0] = share;
            gradient[1] = -parameters[0] * share * (1 - share) / parameters[2];
            gradient[2] = gradient[1] * scaled;
            return parameters[0] * share;
        }
    }
}
