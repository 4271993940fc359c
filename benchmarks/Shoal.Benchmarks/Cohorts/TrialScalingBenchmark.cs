namespace Shoal.Benchmarks.Cohorts;

/// <summary>How <c>cohort fit --logistic</c> scales with the number of fish and of threads.</summary>
internal sealed class TrialScalingBenchmark : IBenchmark
{
    public string Name => "cohort-scaling";

    public void Run(Bench bench)
    {
        string[] lines = File.ReadAllLines(bench.Shared(SalmonTrial.File));
        string path = Path.Combine(bench.Scratch, "trial.csv");
        foreach (int copies in (int[])[1, 10, 100])
        {
            IEnumerable<string> rows = Enumerable.Range(0, copies)
                .SelectMany(copy => lines.Skip(1).Select(line => $"c{copy}_{line}"));
            File.WriteAllLines(path, rows.Prepend(lines[0]));
            foreach (string threads in copies == 10 ? ["1", "2"] : (string[])["1"])
            {
                bench.Report(
                    $"The salmon trial x {copies} ({copies * (lines.Length - 1):N0} weighings), --threads {threads}",
                    bench.Shoal(
                        [.. SalmonTrial.FitArguments(path), "--threads", threads], runs: copies == 100 ? 1 : 3));
            }
        }
    }
}
