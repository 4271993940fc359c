using System.Globalization;

namespace Shoal.Benchmarks.Cohorts;

/// <summary>
/// The whole process of <c>cohort fit --logistic</c> on the salmon, beside nlme's fit of the same model.
/// </summary>
internal sealed class LogisticBenchmark : IBenchmark
{
    public string Name => "cohort-nlme";

    public void Run(Bench bench)
    {
        string trial = bench.Shared(SalmonTrial.File);
        ProcessCost shoal = bench.Shoal(SalmonTrial.FitArguments(trial), runs: 9);
        bench.Report("shoal cohort fit --logistic --no-report, 8,286 weighings", shoal);
        if (!bench.Succeeds("Rscript", "-e", "library(nlme)"))
        {
            bench.Missing("R's nlme", "install r-cran-nlme");
            return;
        }

        ProcessCost nlme = bench.Process("Rscript", Bench.Script("Cohorts/nlme_logistic.R"), trial);
        bench.Report("nlme, whole process", nlme);
        bench.Ratio("Whole process against nlme", nlme.CpuSeconds, shoal.CpuSeconds);

        // nlme's default controls stop short of the fixed point, by up to 0.3 standard errors.
        double[] peer = SalmonTrial.Numbers(nlme.Output);
        IEnumerable<double> own = File.ReadLines(Path.Combine(bench.Scratch, SalmonTrial.Out, "logistic.csv")).Skip(1)
            .Take(9).Select(line => double.Parse(line.Split(',')[1], CultureInfo.InvariantCulture));
        bench.Agreement(
            "Largest difference in a fixed effect, in standard errors",
            own.Select((estimate, i) => Math.Abs(estimate - peer[i]) / peer[9 + i]).Max(),
            0.3);
    }
}
