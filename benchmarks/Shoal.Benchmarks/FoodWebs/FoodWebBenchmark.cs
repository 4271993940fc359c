using System.Globalization;
using Shoal.FoodWebs;
using Shoal.FoodWebs.Dynamics;
using Shoal.Formats.FoodWebs;
using Shoal.Formats.Tables;

namespace Shoal.Benchmarks.FoodWebs;

/// <summary>setupVertical2 for 500 years on real columns, beside the FEISTY package's Fortran.</summary>
internal sealed class FoodWebBenchmark : IBenchmark
{
    private static readonly (string Variable, string Peer)[] Builds =
    [
        ("SHOAL_PEER_FEISTY", "FEISTY's all-Fortran path as R builds it"),
        ("SHOAL_PEER_FEISTY_NATIVE", "the same with -O3 -march=native"),
    ];

    public string Name => "foodweb";

    public void Run(Bench bench)
    {
        (string table, WaterColumn[] columns) = Sample(bench, every: 151);
        ColumnResult[] results = [];
        double seconds = Bench.WarmCpuSeconds(() => results = Array.ConvertAll(columns, FoodWebModel.Run), runs: 3);
        double setUp = Bench.WarmCpuSeconds(() => Array.ForEach(columns, column => _ = new FoodWeb(column)));
        bench.Report(
            $"Every 151st column of the globe ({columns.Length}), warm",
            $"{1000 * seconds / columns.Length:F2} CPU ms a column, "
            + $"of which set-up {1000 * setUp / columns.Length:F2}");

        foreach ((string variable, string peer) in Builds)
        {
            if (Bench.PeerPath(variable) is not { } library)
            {
                bench.Missing(peer, $"set {variable} to an R library that holds FEISTY 1.0.0");
                continue;
            }

            double[][] rows = RunPeer(bench, library, table, "fortran");
            bench.Ratio($"Against {peer}", rows.Sum(row => row[0]), seconds);
            double[] differences = [.. results.Zip(rows, Difference).Order()];
            bench.Report(
                "Difference from that path over total biomass",
                $"median {differences[differences.Length / 2]:G2}, largest {differences[^1]:G2}");
        }

        CheckAnswers(bench);
        (string larger, WaterColumn[] more) = Sample(bench, every: 15);
        TimeCommand(bench, table, columns.Length, threads: 1);
        TimeCommand(bench, larger, more.Length, threads: 1);
        TimeCommand(bench, larger, more.Length, threads: 2);
        KernelPeak.Report(bench);
    }

    /// <summary>
    /// The package's all-Fortran path differs in some columns from its default path, and between its own builds.
    /// The default path, which the references come from, is the one that Shoal must agree with.
    /// </summary>
    private static void CheckAnswers(Bench bench)
    {
        if (Bench.PeerPath(Builds[0].Variable) is not { } library)
        {
            return;
        }

        (string table, WaterColumn[] columns) = Sample(bench, every: 4 * 151);
        ColumnResult[] results = Array.ConvertAll(columns, FoodWebModel.Run);
        ILookup<bool?, double> bySteadiness = results.Zip(RunPeer(bench, library, table, "default"))
            .ToLookup(pair => pair.First.IsSteady, pair => Difference(pair.First, pair.Second));
        bench.Agreement(
            $"Difference from the default path in {columns.Length} of them: steady", bySteadiness[true].Max(), 1e-3);
        bench.Agreement("The same, not steady", bySteadiness[false].Max(), 1e-2);
    }

    private static (string Table, WaterColumn[] Columns) Sample(Bench bench, int every)
    {
        string table = Path.Combine(bench.Scratch, $"every-{every}.csv");
        IEnumerable<string> globe = File.ReadLines(bench.Shared("foodweb/data/global_forcing_1deg.csv"));
        File.WriteAllLines(table, globe.Where((_, line) => line % every == 0));
        var request = new ColumnRequest(new(FoodWebSetup.Vertical2), null, ReadOptions.Default, _ => { });
        return (table, [.. ColumnSource.ReadColumns(table, request).Cases.Select(row => row.Column)]);
    }

    /// <summary>For each column, the CPU time and then the biomass of each group.</summary>
    private static double[][] RunPeer(Bench bench, string library, string table, string path)
    {
        string output = Path.Combine(bench.Scratch, "feisty.txt");
        bench.Process("Rscript", Bench.Script("FoodWebs/feisty.R"), library, table, output, path);
        static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
        return [.. File.ReadLines(output).Select(line => Array.ConvertAll(line.Split(' '), Number))];
    }

    private static double Difference(ColumnResult result, double[] peer) =>
        result.Groups.Select((group, g) => Math.Abs(group.Biomass - peer[g + 1])).Max()
        / Math.Max(result.TotalBiomass, 0.001);

    private static void TimeCommand(Bench bench, string table, int columns, int threads)
    {
        ProcessCost cost = bench.Shoal(["foodweb", "run", table, "--no-report", "--threads", $"{threads}"], runs: 1);
        bench.Report(
            $"The whole command, {columns} columns, --threads {threads}",
            $"{cost.CpuSeconds:F2} CPU s, {cost.WallSeconds:F2} s wall, {cost.PeakMegabytes:F0} MB");
    }
}
