using System.Globalization;
using Shoal.FoodWebs;
using Shoal.Formats.FoodWebs;
using Shoal.Formats.Tables;

namespace Shoal.Benchmarks.FoodWebs;

/// <summary>setupVertical2 for 500 years on real columns, beside the FEISTY package's Fortran.</summary>
internal sealed class FoodWebBenchmark : IBenchmark
{
    public string Name => "foodweb";

    public void Run(Bench bench)
    {
        string[] globe = File.ReadAllLines(bench.Shared("foodweb/data/global_forcing_1deg.csv"));
        string Sample(int every)
        {
            string path = Path.Combine(bench.Scratch, $"every-{every}.csv");
            File.WriteAllLines(path, globe.Where((_, line) => line % every == 0));
            return path;
        }

        string sample = Sample(151);
        var request =
            new ColumnRequest(new(FoodWebSetup.Vertical2), FoodWebSetup.Vertical2, ReadOptions.Default, _ => { });
        WaterColumn[] columns = [.. ColumnSource.ReadColumns(sample, request).Cases.Select(row => row.Column)];
        ColumnResult[] results = [];
        double seconds = Bench.WarmCpuSeconds(() => results = Array.ConvertAll(columns, FoodWebModel.Run), runs: 3);
        double setUp =
            Bench.WarmCpuSeconds(() => Array.ForEach(columns, c => _ = new Shoal.FoodWebs.Dynamics.FoodWeb(c)));
        bench.Report(
            $"Every 151st column of the globe ({columns.Length}), warm",
            $"{1000 * seconds / columns.Length:F2} CPU ms a column, "
            + $"of which set-up {1000 * setUp / columns.Length:F2}");

        ComparePeer(bench, "SHOAL_PEER_FEISTY", "FEISTY as R builds it", sample, results, seconds);
        ComparePeer(bench, "SHOAL_PEER_FEISTY_NATIVE", "FEISTY with -O3 -march=native", sample, results, seconds);
        TimeCommand(bench, sample, columns.Length, threads: 1);
        TimeCommand(bench, Sample(15), (globe.Length - 1) / 15, threads: 1);
        TimeCommand(bench, Sample(15), (globe.Length - 1) / 15, threads: 2);
        KernelPeak.Report(bench);
    }

    private static void ComparePeer(
        Bench bench, string variable, string peer, string sample, ColumnResult[] results, double seconds)
    {
        if (Bench.PeerPath(variable) is not { } library)
        {
            bench.Missing(peer, $"set {variable} to an R library that holds FEISTY 1.0.0");
            return;
        }

        string output = Path.Combine(bench.Scratch, "feisty.txt");
        bench.Process("Rscript", Bench.Script("FoodWebs/feisty.R"), library, sample, output);
        double[][] rows =
            [.. File.ReadLines(output).Select(
                line => Array.ConvertAll(line.Split(' '), cell => double.Parse(cell, CultureInfo.InvariantCulture)))];
        bench.Ratio($"Against {peer}", rows.Sum(row => row[0]), seconds);
        double Difference(bool steady) => rows.Zip(results).Where(pair => pair.Second.IsSteady == steady).Max(pair =>
            pair.Second.Groups.Select((group, g) => Math.Abs(group.Biomass - pair.First[g + 1])).Max()
            / Math.Max(pair.Second.TotalBiomass, 0.001));
        bench.Agreement("Largest difference over total biomass, steady columns", Difference(true), 1e-3);
        bench.Agreement("The same in the other columns", Difference(false), 1e-2);
    }

    private static void TimeCommand(Bench bench, string table, int columns, int threads)
    {
        ProcessCost cost = bench.Shoal(["foodweb", "run", table, "--no-report", "--threads", $"{threads}"], runs: 1);
        bench.Report(
            $"The whole command, {columns} columns, --threads {threads}",
            $"{cost.CpuSeconds:F2} CPU s, {cost.WallSeconds:F2} s wall, {cost.PeakMegabytes:F0} MB");
    }
}
