using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Shoal.Deb.Calibration;
using Shoal.Formats.Deb;
using Shoal.Formats.Tables;

namespace Shoal.Benchmarks.Deb;

/// <summary>
/// Calibration of Pagellus acarne (11 parameters, 650 points) from a displaced start, beside DEBtool under Octave.
/// DEBtool's first round of 500 steps ends just below a loss of 0.0800.
/// </summary>
internal sealed class DebFitBenchmark : IBenchmark
{
    private const double TargetLoss = 0.0800;

    public string Name => "deb-fit";

    public void Run(Bench bench)
    {
        string data = bench.Shared("deb/data/calibration/Pagellus_acarne.json");
        string estimation = bench.Shared("deb/reference/debtool_estimation.json");
        using var reference = JsonDocument.Parse(File.ReadAllText(estimation));
        string[] fit =
        [
            "deb", "fit", data, "--out", "fit", "--quiet",
            .. reference.RootElement.GetProperty("start").EnumerateObject()
                .SelectMany(start => new[] { "--set", $"{start.Name}={start.Value}" }),
        ];
        string[] bare = [.. fit, "--no-report", "--no-intervals", "--threads", "1"];

        Timed simplex =
            Time(bench, "DEBtool's own method, one round", [.. bare, "--method", "nelder-mead", "--rounds", "1"]);
        Timed oneStart = Time(bench, "Least squares from the one start, to convergence", [.. bare, "--starts", "1"]);
        Timed search = Time(bench, "The default search of 8 starts", bare);
        Time(bench, "With profile intervals, one thread", [.. fit, "--no-report", "--threads", "1"]);
        Time(bench, "With profile intervals, two threads", [.. fit, "--no-report", "--threads", "2"]);
        string[] larger = [.. fit[..2], WithTenTimesThePoints(data, bench.Scratch), .. fit[3..]];
        Time(bench, "The same on one thread, ten times the points", [.. larger, "--no-report", "--threads", "1"]);
        Timed whole = Time(bench, "All defaults: intervals, figures and report", fit);
        bench.Agreement(
            "Shoal's loss above 0.0800", Math.Max(0, Math.Max(oneStart.Loss, simplex.Loss) - TargetLoss), 0);

        double warm = WarmSearchSeconds(data, reference.RootElement.GetProperty("start"));
        bench.Report("The search from one start alone, warm and in process", $"{warm:G3} CPU s");

        if (Bench.PeerPath("SHOAL_PEER_DEBTOOL") is not { } debtool || !bench.Succeeds("octave-cli", "--version"))
        {
            bench.Missing(
                "DEBtool under Octave",
                "install octave, and set SHOAL_PEER_DEBTOOL to the folder that Deb/debtool_fit.m describes");
            return;
        }

        ProcessCost peer = bench.Process(
            "octave-cli", "--norc", Bench.Script("Deb/debtool_fit.m"), debtool, data, estimation, "500");
        string[] printed = peer.Output.Split("RESULT ")[1].Split(' ', '\n');
        double peerLoss = double.Parse(printed[0], CultureInfo.InvariantCulture);
        bench.Report("DEBtool under Octave (MATLAB was not measured), one round", $"loss {peerLoss:F6}; {peer}");
        bench.Agreement("Loss after one round of Nelder-Mead, relative", Math.Abs(simplex.Loss / peerLoss - 1), 0.01);
        bench.Ratio("Whole process to a loss of 0.0800 or less, one start", peer.CpuSeconds, oneStart.CpuSeconds);
        bench.Ratio("The same with the default 8 starts", peer.CpuSeconds, search.CpuSeconds);
        bench.Ratio("The same with DEBtool's own method", peer.CpuSeconds, simplex.CpuSeconds);
        bench.Ratio("All defaults, against DEBtool's bare search", peer.CpuSeconds, whole.CpuSeconds);
        bench.Ratio(
            "The searches alone, without start-up", double.Parse(printed[1], CultureInfo.InvariantCulture), warm);
    }

    private static string WithTenTimesThePoints(string data, string folder)
    {
        JsonNode entry = JsonNode.Parse(File.ReadAllText(data))!;
        foreach (JsonObject set in entry["data"]!.AsArray().OfType<JsonObject>().Where(set => set["x"] is JsonArray))
        {
            foreach (string list in (string[])["x", "y", "weights"])
            {
                IEnumerable<JsonNode?> points = Enumerable.Repeat(set[list]!.AsArray(), 10).SelectMany(copy => copy);
                set[list] = new JsonArray([.. points.Select(point => point?.DeepClone())]);
            }
        }

        string path = Path.Combine(folder, "larger.json");
        File.WriteAllText(path, entry.ToJsonString());
        return path;
    }

    private static double WarmSearchSeconds(string data, JsonElement startValues)
    {
        const int Repeats = 20;
        var file = CalibrationFile.Read(data, ReadOptions.Default);
        var start = new Trial(file.Entry.ToSpecies(null, []).CopyValues(), []);
        foreach (JsonProperty value in startValues.EnumerateObject())
        {
            start[value.Name] = value.Value.GetDouble();
        }

        var problem = new CalibrationProblem("Pagellus acarne", start, file.Free!, file.Data, file.PseudoData!);
        return Bench.WarmCpuSeconds(() =>
        {
            for (int i = 0; i < Repeats; i++)
            {
                Calibrator.Fit(problem, new CalibrationOptions { Starts = 1, Intervals = false });
            }
        }) / Repeats;
    }

    private static Timed Time(Bench bench, string label, string[] arguments)
    {
        ProcessCost cost = bench.Shoal(arguments);
        string measures = File.ReadAllLines(Path.Combine(bench.Scratch, "fit", "measures.csv"))[1];
        double loss = double.Parse(measures.Split(',')[0], CultureInfo.InvariantCulture);
        bench.Report(label, $"loss {loss:F6}; {cost}");
        return new Timed(loss, cost.CpuSeconds);
    }

    private sealed record Timed(double Loss, double CpuSeconds);
}
