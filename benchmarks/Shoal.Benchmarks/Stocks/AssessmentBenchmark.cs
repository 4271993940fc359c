using System.Globalization;
using Shoal.Formats.Text;

namespace Shoal.Benchmarks.Stocks;

/// <summary>
/// The whole of <c>stock consume</c> on the 2023 yellowfin assessment, beside FLR4MFCL reading that file.
/// </summary>
internal sealed class AssessmentBenchmark : IBenchmark
{
    private const string Report = "stock/data/mfcl/yft2023/plot-11.par.rep.gz";
    private const string Par = "stock/data/mfcl/yft2023/11.par.gz";
    private const int Periods = 280;
    private const int EnsembleSize = 48;

    public string Name => "stock-peer";

    public void Run(Bench bench)
    {
        ProcessCost shoal = Enumerable.Range(0, 7).Select(i => Consume(bench, $"yft-{i}", bench.Shared(Report)))
            .OrderBy(cost => cost.CpuSeconds).ElementAt(3);
        bench.Report("yft2023, gzip, whole process", shoal);
        string plain = Stretched(bench, 1);
        BesidePeer(bench, plain, shoal);

        foreach (int times in new[] { 1, 10, 40 })
        {
            string path = Stretched(bench, times);
            bench.Report(
                $"{times} times the periods ({new FileInfo(path).Length >> 20} MB)",
                Consume(bench, $"long-{times}", path, "--maturity", bench.Shared(Par)));
        }

        foreach (string threads in new[] { "1", "2" })
        {
            string[] members = [.. Enumerable.Repeat(bench.Shared(Report), EnsembleSize)];
            bench.Report(
                $"An ensemble of {EnsembleSize} on {threads} thread(s)",
                Consume(bench, $"threads-{threads}", [.. members, "--ensemble", "--threads", threads]));
        }
    }

    private static ProcessCost Consume(Bench bench, string folder, params string[] arguments) =>
        bench.Shoal(
            ["stock", "consume", .. arguments, "--species", "yellowfin", "--no-report", "--out", folder], runs: 1);

    private static void BesidePeer(Bench bench, string report, ProcessCost shoal)
    {
        if (Bench.PeerPath("SHOAL_PEER_FLR4MFCL") is not { } library)
        {
            bench.Missing(
                "FLR4MFCL", "install it and FLCore in an R library, and set SHOAL_PEER_FLR4MFCL to that folder");
            return;
        }

        string[] printed =
            bench.Process("Rscript", Bench.Script("Stocks/read_rep.R"), library, report).Output.Split(' ');
        bench.Ratio("FLR4MFCL reading alone, over Shoal's whole process", Parse(printed[0]), shoal.CpuSeconds);
        string[][] table =
            [.. File.ReadLines(Path.Combine(bench.Scratch, "yft-0", "budgets.csv")).Select(line => line.Split(','))];
        double biomass = Parse(table[1][Array.IndexOf(table[0], "biomass_t")]);
        bench.Agreement("Relative difference in mean biomass", Math.Abs((biomass / Parse(printed[1])) - 1), 1e-9);
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The report with its history repeated: every block that has a row for each period grows.</summary>
    private static string Stretched(Bench bench, int times)
    {
        string path = Path.Combine(bench.Scratch, $"times-{times}.rep");
        using var writer = new StreamWriter(path);
        string heading = "";
        List<string> rows = [];
        foreach (string line in TextFile.Lines(bench.Shared(Report)).Append("# End"))
        {
            if (!line.StartsWith('#'))
            {
                rows.Add(heading == "# Number of time periods" ? $"{Periods * times}" : line);
                continue;
            }

            for (int copy = 0; copy < (rows.Count == Periods ? times : 1); copy++)
            {
                rows.ForEach(writer.WriteLine);
            }

            rows.Clear();
            writer.WriteLine(heading = line);
        }

        return path;
    }
}
