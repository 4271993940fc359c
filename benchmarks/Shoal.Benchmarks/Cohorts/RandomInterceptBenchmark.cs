using Shoal.Statistics;

namespace Shoal.Benchmarks.Cohorts;

/// <summary>
/// A random-intercept model of the salmon trial repeated 100 times, beside lme4. Both time the fit alone.
/// </summary>
internal sealed class RandomInterceptBenchmark : IBenchmark
{
    private const int Copies = 100;

    public string Name => "cohort-lmer";

    public void Run(Bench bench)
    {
        string trial = bench.Shared(SalmonTrial.File);
        ModelData large = Repeated(trial, Copies), small = Repeated(trial, Copies / 10);
        TimeSpan before = Environment.CpuUsage.TotalTime;
        MixedModelFit fit = Fit(large);
        double firstSeconds = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        bench.Report($"{fit.RowCount:N0} rows, first fit with JIT", $"{firstSeconds:G3} CPU s");
        bench.Report($"{fit.RowCount:N0} rows, warm", $"{Bench.WarmCpuSeconds(() => Fit(large), runs: 3):G3} CPU s");
        bench.Report($"{fit.RowCount / 10:N0} rows, warm", $"{Bench.WarmCpuSeconds(() => Fit(small)):G3} CPU s");
        if (!bench.Succeeds("Rscript", "-e", "library(lme4)"))
        {
            bench.Missing("R's lme4", "install r-cran-lme4");
            return;
        }

        double[] lmer = SalmonTrial.Numbers(
            bench.Process("Rscript", Bench.Script("Cohorts/lmer_intercept.R"), trial, $"{Copies}").Output);
        bench.Ratio("First fit against lmer", lmer[0], firstSeconds);
        bench.Agreement("Difference in the REML log-likelihood", Math.Abs(fit.LogLikelihood - lmer[1]), 1e-4);
    }

    private static MixedModelFit Fit(ModelData data) =>
        LinearMixedModel.Fit("log(mass_g) ~ t100 * treatment + (1 | id)", data, FitMethod.Reml);

    private static ModelData Repeated(string trial, int copies)
    {
        string[][] one = [.. File.ReadLines(trial).Skip(1).Select(line => line.Split(','))];
        string[][] rows = [.. Enumerable.Repeat(one, copies).SelectMany(copy => copy)];
        return new ModelData()
            .AddFactor("id", [.. rows.Select((row, index) => $"{index / one.Length} {row[0]}")])
            .AddFactor("treatment", [.. rows.Select(row => row[1])], "60S", "80S")
            .AddNumbers("t100", rows.Select(row => SalmonTrial.Numbers(row[2])[0] / 100))
            .AddNumbers("mass_g", rows.Select(row => SalmonTrial.Numbers(row[3])[0]));
    }
}
