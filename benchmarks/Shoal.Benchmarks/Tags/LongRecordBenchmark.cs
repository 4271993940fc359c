using System.Globalization;

namespace Shoal.Benchmarks.Tags;

/// <summary>Time and memory to read one simulated tag that sampled every five seconds for over a year.</summary>
internal sealed class LongRecordBenchmark : IBenchmark
{
    public string Name => "tags-long-record";

    public void Run(Bench bench)
    {
        string path = Path.Combine(bench.Scratch, "1-Series.csv");
        foreach (int rows in (int[])[1_000_000, 10_000_000])
        {
            Simulate(path, rows);
            ProcessCost cost = bench.Shoal(["tags", "read", path, "--out", "read"], runs: 3);
            bench.Report(
                $"{rows:N0} rows ({new FileInfo(path).Length >> 20} MB), with the report (under 200 MB)", cost);

            long counted = File.ReadLines(Path.Combine(bench.Scratch, "read", "daily.csv")).Skip(1)
                .Sum(line => long.Parse(line.Split(',')[2], CultureInfo.InvariantCulture));
            bench.Agreement("Samples not counted", Math.Abs(rows - counted), 0);
        }
    }

    private static void Simulate(string path, int rows)
    {
        using var file = new StreamWriter(path);
        file.WriteLine("DeployID,Ptt,Source,Instr,Day,Time,Depth,Temperature");
        for (int row = 0; row < rows; row++)
        {
            DateTime time = new DateTime(2020, 1, 1).AddSeconds(5.0 * row);
            double depth = 100 + (100 * Math.Sin(row / 300.0));
            file.WriteLine($"1,1,Archive,Mk9,{time:dd-MMM-yyyy},{time:HH:mm:ss},{depth:F1},{28 - (depth / 20):F2}");
        }
    }
}
